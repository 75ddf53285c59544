package share

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// page returns a report that has s in every place where a corpus or a user can put text.
func page(t *testing.T, s string, rows int) string {
	t.Helper()
	table := analysis.Table{Title: "Labels", Note: s, Headings: []string{"label", s}}
	cells := []analysis.Cell{{Text: s}, {Text: "25.0", Share: 0.25, About: s}}
	for range rows {
		table.Rows = append(table.Rows, analysis.Row{Cells: cells})
	}
	var b strings.Builder
	testenv.Must(t, Report{Corpus: s, Filter: s, Caveats: []string{s}, Tables: []analysis.Table{table}}.Write(&b))
	return b.String()
}

func TestTheReportEscapes(t *testing.T) {
	plain := page(t, "WORD", 1)
	for _, s := range hostile {
		got := page(t, s, 1)
		if !isPrintable(got) {
			t.Errorf("%q leaves a control character in the page", s)
		}
		if html.UnescapeString(got) != strings.ReplaceAll(plain, "WORD", text.Printable(s)) {
			t.Errorf("%q does not come back from:\n%s", s, got)
		}
		for _, markup := range []string{"<", ">", `"`} {
			if strings.Count(got, markup) != strings.Count(plain, markup) {
				t.Errorf("%q adds a %s", s, markup)
			}
		}
	}
}

func TestTheReportLoadsNothing(t *testing.T) {
	loadsSomething := regexp.MustCompile(`<script|<link|src=|url\(|@import|href="[^#]`)
	if found := loadsSomething.FindString(page(t, "NP", 1)); found != "" {
		t.Errorf("the page has %s", found)
	}
}

func TestALongTableIsFoldedAndKeepsEveryRow(t *testing.T) {
	got := page(t, "NP", shownRows+2)
	contains(t, got, "2 more rows")
	if strings.Count(got, `style="width:25.0%"`) != shownRows+2 {
		t.Errorf("bars are missing from:\n%s", got)
	}
}

func TestCaveatsCountTheSentencesThatTheyConcern(t *testing.T) {
	seen := &parsed.Parse{Output: parsed.Output{Seen: true, Raised: true}}
	absent := &parsed.Parse{Output: parsed.Output{Absent: true}}
	sentences := []*analysis.Sentence{
		{Parses: []*parsed.Parse{seen, absent}, IsCorrected: true},
		{Parses: []*parsed.Parse{seen, nil}},
	}
	var got caveats
	got.addForSentences(sentences)
	got.addForColumn(sentences, 0, "a")
	got.addForColumn(sentences, 1, "b")
	want := caveats{
		"The trees are those of the corpus with 1 sentence corrected.",
		"The figures are incomplete: parsing had 1 sentence to go.",
		"a was trained on 2 sentences of these, which flatters it.",
		"a writes no COORD, and is scored without that bracket.",
		"b has no tree for 1 sentence, which its scores leave out.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
