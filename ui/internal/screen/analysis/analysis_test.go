package analysis

import (
	"slices"
	"testing"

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
	if !slices.Equal(list.subset.Sentences, []int{1}) || len(list.subset.Errors) != 1 {
		t.Errorf("got %+v", list.subset)
	}
}

func TestThereIsNoAnalysisWithoutModels(t *testing.T) {
	h := screentest.New(t, flat)
	h.Do("analysis", New(h, &fakeList{}, nil).OpenAction())
	h.Expect(nil, "There are no parses")
}
