package entry

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
)

// A Replacement is all that is to stand at a place.
type Replacement struct {
	Place  int
	States []State
}

// Replace puts states at some places, and returns the indices of the entries that have
// changed. It calls done for each place, from any goroutine.
func (t *Table) Replace(replacements []Replacement, done func()) (changed []int) {
	old := t.layout.Load()
	newCounts := map[int]int{}
	for _, r := range replacements {
		if len(r.States) != len(old.indices(r.Place)) {
			newCounts[r.Place] = len(r.States)
		}
	}
	next := old.with(newCounts)
	changedAt := make([][]int, len(replacements))
	parallel.Each(len(replacements), func(i int) {
		r := replacements[i]
		for piece, index := range next.indices(r.Place) {
			cell := next.cells[index]
			position := history.Position{Place: r.Place, Piece: piece}
			if e := t.successor(cell.Load(), index, position, r.States[piece]); e != nil {
				cell.Store(e)
				changedAt[i] = append(changedAt[i], index)
			}
		}
		done()
	})
	t.layout.Store(next)
	for place, count := range newCounts {
		indices := old.indices(place)
		for _, index := range indices[min(count, len(indices)):] {
			gone := *t.Entry(index)
			gone.Gone = true
			next.cells[index].Store(&gone)
		}
	}
	return slices.Concat(changedAt...)
}

// successor returns the entry that gives a state to an old one, or nil if that is no
// change. For a new piece, old is nil.
func (t *Table) successor(old *Entry, index int, at history.Position, s State) *Entry {
	// Pins and notes do not change what the checker finds, which is most of the work.
	if old != nil && !old.Gone && old.Source == s.Source && old.Mark == s.Mark {
		e := *old
		e.Pins = pin.Reconcile(s.Pins, old.Tree)
		e.Note = s.Note
		if e.Equal(old.State) {
			return nil
		}
		e.Parses = make([]*parsed.Parse, t.columns)
		t.keepParses(&e, old)
		return &e
	}
	original := t.unedited[at.Place].Original
	if id := original.ID + history.PieceSuffix(original, at.Piece); s.ID != id {
		renamed := *s.Sentence
		renamed.ID = id
		s.Sentence = &renamed
	}
	e := t.Variant(&Entry{Index: index, Position: at, Original: original}, s)
	t.keepParses(e, old)
	return e
}

// keepParses gives an edited sentence the parses that it had, scored against its new
// tree, if the parsers would get the same input.
func (t *Table) keepParses(e, old *Entry) {
	hasArrived := func(p *parsed.Parse) bool { return p != nil }
	if old == nil || !slices.ContainsFunc(old.Parses, hasArrived) {
		return
	}
	in := e.Input()
	if !in.Equal(old.Input()) {
		return
	}
	for column, p := range old.Parses {
		e.Parses[column] = p.Scored(e.Tree, in.Tokens, t.profile)
	}
}
