package analysis

import (
	"image"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/screen/screentest"
)

const (
	flat   = "(SENT (VN (V part)) (NP (NC lundi)) (PP (P en) (NP (NC train))))\n"
	nested = "(SENT (VN (V part)) (NP (NC lundi) (PP (P en) (NP (NC train)))))\n"
	other  = "(SENT (VN (V pars)))\n"
)

type fakeList struct {
	filter string
	subset screen.Subset
}

func (l *fakeList) Filter() string              { return l.filter }
func (*fakeList) Vocabulary() *query.Vocabulary { return query.NewVocabulary(nil) }
func (l *fakeList) Narrow(to screen.Subset)     { l.subset = to }
func (*fakeList) Widen()                        {}

func TestAFigureLeadsToTheFilteredSentencesBehindIt(t *testing.T) {
	h := screentest.New(t, other+flat, other+nested)
	list := &fakeList{filter: "len>1"}
	s := New(h, list, nil)
	h.Do("analysis", s.OpenAction())
	h.Do("next-table", s.Actions()...)
	h.Expect(s, "The figures are being worked out.")

	h.Finish()
	h.Do("next-table", s.Actions()...)
	h.Expect(s, "1 sentence len>1", "PP attachment")
	h.Do("list-sentences", s.Actions()...)
	if got := list.subset.Sentences; !slices.Equal(got, []int{1}) {
		t.Errorf("the listed sentences are %v", got)
	}
	if got := list.subset.Errors; len(got) != 1 || got[0].Column != -1 {
		t.Errorf("the name of a row gives the error filters %+v, and not one for any column", got)
	}
}

func TestTheCursorFollowsItsRowWhateverItsName(t *testing.T) {
	table := func(classes ...string) []analysis.Table {
		var rows []analysis.Row
		for _, class := range classes {
			key := analysis.RowKey{Errors: diagnose.Kind{Class: class}}
			rows = append(rows, analysis.Row{Key: key, Cells: []analysis.Cell{{Text: "the same name"}}})
		}
		return []analysis.Table{{Headings: []string{"cause"}, Rows: rows}}
	}
	s := New(screentest.New(t, flat), &fakeList{}, nil)
	s.show(nil, table("a", "b", "c", "d"))
	s.moveTo(image.Pt(0, 1))
	s.show(nil, table("a", "c", "b", "d"))
	if got := s.cursor().Y; got != 2 {
		t.Errorf("the cursor is on row %d, want 2", got)
	}
}

func TestThereIsNoAnalysisWithoutModels(t *testing.T) {
	h := screentest.New(t, flat)
	h.Do("analysis", New(h, &fakeList{}, nil).OpenAction())
	h.Expect(nil, "There are no parses")
}
