package sentences

import (
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/screen/screentest"
)

const threeSentences = `(SENT (NP (DET Le) (NC chat)) (VN (V mange)))
(SENT (VN (V pars)))
(SENT (NP (DET Le) (ADJ petit) (NC chien)) (VN (V dort)))
`

func newList(t *testing.T, links Links) (*screentest.Host, *Screen) {
	t.Helper()
	h := screentest.New(t, threeSentences, threeSentences)
	s := New(h, links)
	s.Load()
	return h, s
}

func expectRows(t *testing.T, s *Screen, want ...int) {
	t.Helper()
	if !slices.Equal(s.rows, want) {
		t.Errorf("the rows are %v, want %v", s.rows, want)
	}
}

func TestACommandWaitsForTheRowsOfTheFilter(t *testing.T) {
	opened := -1
	h, s := newList(t, Links{Open: func(index int) { opened = index }})
	s.SetFilter("chien")
	h.Do("open", s.Actions()...)
	if opened != 2 {
		t.Errorf("opened sentence %d", opened)
	}
}

func TestClearingTheFilterKeepsTheSentence(t *testing.T) {
	h, s := newList(t, Links{})
	s.SetFilter("chien")
	h.Finish()
	h.Expect(s, "1 found")
	h.Do("clear-filter", s.Actions()...)
	h.Finish()
	h.Expect(s, "x-1", "▸x-3")
}

func TestStoredOrdersKeepTheirNames(t *testing.T) {
	for _, name := range []string{"status", "length", "m1 F1", "m1 crossing", "text"} {
		_, s := newList(t, Links{})
		s.Restore(location.Position{Sort: name, Reversed: true}, nil)
		var p location.Position
		s.Record(&p)
		if p.Sort != name || !p.Reversed {
			t.Errorf("%s is stored again as %+v", name, p)
		}
	}
}

func TestRestoringSortsAndSelects(t *testing.T) {
	h, s := newList(t, Links{})
	s.Restore(location.Position{Sort: "length", Sentence: "x-1"}, nil)
	expectRows(t, s, 1, 0, 2)
	h.Expect(s, "▸x-1")
}

func TestGoingBackFromASubsetRestoresTheFilter(t *testing.T) {
	h, s := newList(t, Links{})
	s.SetFilter("le")
	wentBack := false
	s.NarrowUnfiltered(screen.Subset{About: "it rains", Sentences: []int{1}, Back: func() { wentBack = true }}, 2)
	h.Expect(s, "1 sentence where it rains", "▸x-2")
	h.Do("clear-filter", s.Actions()...)
	expectRows(t, s, 0, 2)
	if !wentBack || s.Sentence().Index != 2 {
		t.Errorf("went back: %v, to %s", wentBack, s.Sentence().ID)
	}
}

func TestTheTextStartsNearAMatchThatWouldNotFit(t *testing.T) {
	h, s := newList(t, Links{})
	s.SetFilter("dort")
	h.Finish()
	for width, want := range map[int]string{80: "Le", 10: "… "} {
		if got := s.textCell(s.Sentence(), width)[0].Text; got != want {
			t.Errorf("in %d columns it starts with %q", width, got)
		}
	}
}

func TestMatchesThatComeLateAreAnnounced(t *testing.T) {
	announced := false
	h, s := newList(t, Links{MatchesFound: func() { announced = true }})
	s.SetFilter("NP < NC")
	h.Finish()
	s.MatchOpenTree(nil)
	tree := s.Sentence().Tree
	s.findMatchesLater(tree)
	h.Finish()
	if !announced || len(s.Matches(tree)) != 1 {
		t.Errorf("announced: %v; the matches are %v", announced, s.Matches(tree))
	}
}
