package query_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

var columns = []string{"model2", "bigram"}

func entries(t *testing.T) []*entry.Entry {
	t.Helper()
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"x.mrg": `
(SENT (NP-SUJ (DET L’) (NC École)) (PP (P de) (NP (NPP Saint-Lô))))
(SENT (NP (DET le) (NC gouvernement)) (ET news) (P+D au_cœur_du) (NC débat))
(SENT (NP (NC leçon)) dort)`})
	w, err := workspace.Open(t.Context(), workspace.Options{Paths: []string{dir}})
	testenv.Must(t, err)
	defer w.Close()
	parse := func(matched, crossing int) *parsed.Parse {
		return &parsed.Parse{Counts: score.Counts{Gold: 10, Test: 10, Matched: matched, Crossing: crossing}}
	}
	all := w.Sentences.Entries()
	all[0].Parses = []*parsed.Parse{parse(10, 0), parse(7, 2)}
	all[1].Parses = []*parsed.Parse{parse(8, 0), parse(9, 0)}
	all[2].Parses = []*parsed.Parse{nil, nil}
	return all
}

func numbers(entries []*entry.Entry) (s string) {
	for _, e := range entries {
		s += strings.TrimPrefix(e.ID, "x-")
	}
	return s
}

func TestFilters(t *testing.T) {
	all := entries(t)
	for filter, want := range map[string]string{
		"":                   "123",
		"ECOLE":              "1",
		"l'éc":               "1",
		"lo":                 "1",
		"saint-lo":           "1",
		"coeur":              "2",
		"le":                 "23",
		`"le"`:               "2",
		"cole":               "1",
		"ole":                "",
		`"coeur du debat"`:   "2",
		`"debat du"`:         "",
		"le -debat":          "3",
		"gouvrenement":       "2",
		"gouvren":            "2",
		"gvernmnt":           "2",
		"zzzzz":              "",
		"is:discarded":       "3",
		"is:disc":            "3",
		"-is:discarded":      "12",
		"is:corrected":       "",
		"is:clean,discarded": "123",
		"Tree:SENT":          "123",
		"is:":                "123",
		"len>4":              "2",
		"len >= 4":           "12",
		"len>":               "123",
		"len!=2 le":          "2",
		"cross>0":            "1",
		"f1<80":              "1",
		"f1<=80":             "12",
		"model2<90":          "2",
		"model2.cross>0":     "",
		"model2>bigram":      "1",
		"bigram>model2":      "2",
		"tag:ET":             "2",
		"tag:et,npp":         "12",
		"tag:P+D":            "2",
		"phrase:PP":          "1",
		"function:suj":       "1",
		"id:2":               "2",
		"id:x-3":             "3",
		"file:y":             "",
	} {
		q, err := query.Parse(filter, columns, profile.Fine())
		testenv.Must(t, err)
		found, err := q.Run(t.Context(), all, query.NewVocabulary(all))
		if got := numbers(found); err != nil || got != want {
			t.Errorf("%s: got %q, want %q", filter, got, want)
		}
	}
}

func TestErrorsSuggest(t *testing.T) {
	for filter, want := range map[string]string{
		"is:discraded":  "discarded?",
		"tga:ET":        "tag?",
		"modle2>bigram": "model2?",
		"size>3":        "there are len",
	} {
		_, err := query.Parse(filter, columns, profile.Fine())
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", filter, err)
		}
	}
}

func TestMarks(t *testing.T) {
	q, err := query.Parse(`"du debat" tag:DET`, columns, profile.Fine())
	testenv.Must(t, err)
	if got := q.Marks(entries(t)[1], nil); !slices.Equal(got, []bool{true, false, false, true, true}) {
		t.Errorf("got %v", got)
	}
}

func TestSort(t *testing.T) {
	for order, want := range map[query.Order]string{
		{Descending: true}:                             "321",
		{Field: query.Status}:                          "312",
		{Field: query.Length}:                          "312",
		{Field: query.Text}:                            "123",
		{Field: query.F1}:                              "213",
		{Field: query.F1, Column: 1, Descending: true}: "213",
		{Field: query.Crossing, Column: 1}:             "213",
	} {
		all := entries(t)
		order.Sort(all)
		if numbers(all) != want {
			t.Errorf("%+v: got %s, want %s", order, numbers(all), want)
		}
	}
}
