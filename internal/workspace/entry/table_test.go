package entry_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

const cat = "( (SENT (NP (DET Le) (NC chat)) (VN (V dort))))"

// newTable has the sentence twice, and one column.
func newTable(t *testing.T) *entry.Table {
	t.Helper()
	file, err := corpus.Read("x", strings.NewReader(cat+"\n"+cat+"\n"))
	testenv.Must(t, err)
	scheme := profile.Detect(file.Sentences)
	checker := check.New(&corpus.Corpus{Files: []*corpus.File{file}}, check.Options{Profile: scheme})
	return entry.NewTable(file.Sentences, checker, scheme, 1)
}

// rewritten returns an entry's state with one text replaced by another.
func rewritten(t *testing.T, e *entry.Entry, old, now string) entry.State {
	t.Helper()
	sentence, err := e.WithSource(strings.Replace(e.Source, old, now, 1))
	testenv.Must(t, err)
	return entry.State{Sentence: sentence}
}

func replaceFirst(table *entry.Table, states ...entry.State) []int {
	return table.Replace([]entry.Replacement{{Place: 0, States: states}}, func() {})
}

func perfectParse(e *entry.Entry) *parsed.Parse {
	return &parsed.Parse{Output: parsed.Output{Skeleton: parsed.NewSkeleton(e.Tree)}}
}

func TestACorrectedSentenceKeepsItsFold(t *testing.T) {
	table := newTable(t)
	original := table.Entry(0)
	foldsOfNewWords := map[int]bool{}
	for noun := range strings.FieldsSeq("chien roi mur lac vin") {
		replaceFirst(table, rewritten(t, original, "chat", noun))
		corrected := table.Entry(0)
		if corrected.Fold != original.Fold {
			t.Errorf("with %s it is in fold %d, whose model has seen it", noun, corrected.Fold)
		}
		foldsOfNewWords[entry.FoldOf(corrected.Searchable)] = true
	}
	if len(foldsOfNewWords) < 2 {
		t.Fatal("the new words all have one fold, so this shows nothing")
	}
}

func TestAStaleParseIsNotAttached(t *testing.T) {
	edits := map[string]func(*entry.Entry) entry.State{
		"another word": func(e *entry.Entry) entry.State { return rewritten(t, e, "chat", "chien") },
		"a pin": func(e *entry.Entry) entry.State {
			return entry.State{Sentence: e.Sentence, Pins: []pin.Pin{{Kind: pin.Tag, End: 1, Label: "V"}}}
		},
	}
	for name, edit := range edits {
		table := newTable(t)
		old := table.Entry(0)
		replaceFirst(table, edit(old))
		if table.SetParse(old, 0, perfectParse(old)) || table.Entry(0).Parses[0] != nil {
			t.Errorf("after %s, the parse of the old sentence is attached", name)
		}
		if !table.SetParse(table.Entry(0), 0, perfectParse(old)) {
			t.Errorf("after %s, a new parse is refused", name)
		}
	}
}

func TestAnEditKeepsTheParsesOfTheSameInput(t *testing.T) {
	table := newTable(t)
	table.SetParse(table.Entry(0), 0, perfectParse(table.Entry(0)))

	replaceFirst(table, rewritten(t, table.Entry(0), "(NP", "(AP"))
	if p := table.Entry(0).Parses[0]; p == nil || p.F1() == 0 || p.F1() == 100 {
		t.Errorf("after a new label, the parse is not scored against it: %+v", p)
	}
	replaceFirst(table, rewritten(t, table.Entry(0), "chat", "chien"))
	if table.Entry(0).Parses[0] != nil {
		t.Error("after a new word, the old parse stays")
	}
}

func TestPiecesKeepTheirIndicesAndTheirOrder(t *testing.T) {
	table := newTable(t)
	whole := table.Entry(0).State
	ids := func() (all []string) {
		for _, e := range table.Entries() {
			all = append(all, e.ID)
		}
		return all
	}

	changed := replaceFirst(table, whole, whole)
	if !slices.Equal(ids(), []string{"x-1", "x-1bis", "x-2"}) || !slices.Equal(changed, []int{2}) {
		t.Errorf("after a split: %v, with %v changed", ids(), changed)
	}
	replaceFirst(table, whole)
	if !table.Entry(2).Gone || table.Len() != 2 {
		t.Errorf("after its undo: %v", ids())
	}
	replaceFirst(table, whole, whole)
	if piece := table.Entry(2); piece.Gone || piece.ID != "x-1bis" {
		t.Errorf("after its redo, the piece is %s", piece.ID)
	}
}

func TestAMarkDecidesTheStatus(t *testing.T) {
	table := newTable(t)
	corrected := rewritten(t, table.Entry(0), "chat", "chien")
	for mark, want := range map[journal.Mark]entry.Status{
		"":                entry.Corrected,
		journal.Reviewed:  entry.Reviewed,
		journal.Flagged:   entry.Flagged,
		journal.Discarded: entry.Discarded,
	} {
		corrected.Mark = mark
		replaceFirst(table, corrected)
		if got := table.Entry(0).Status; got != want {
			t.Errorf("%q gives %s", mark, got)
		}
	}
}
