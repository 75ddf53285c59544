package sentences

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// This file holds the ways in which other screens move through the list.

// Select selects a sentence, if it is listed.
func (s *Screen) Select(index int) {
	if row := slices.Index(s.rows, index); row >= 0 {
		s.list.Select(row, len(s.rows))
	}
}

// SelectForOpening is Select for a sentence that is about to be opened. It cancels any
// search, so that the rows stay as they are behind Compare.
func (s *Screen) SelectForOpening(index int) {
	s.search.Stop()
	s.Select(index)
}

// PositionOf returns the place of a sentence in the list, if it is the selected one.
func (s *Screen) PositionOf(index int) (screen.ListPosition, bool) {
	row := s.list.Selected()
	isSelected := len(s.rows) > 0 && s.rows[row] == index
	return screen.ListPosition{Row: row, Rows: len(s.rows), Filter: s.filter}, isSelected
}

// OpenNeighbour opens the sentence after the open one if by is 1, or before it if by is -1.
func (s *Screen) OpenNeighbour(open, by int) {
	isAtEnd := s.list.Selected()+by >= len(s.rows)
	// A filter on scores may match more sentences by now, as parses have kept arriving.
	mayHaveGrown := isAtEnd && s.query.UsesScores && slices.Contains(s.rows, open)
	if s.wanted != nil || mayHaveGrown {
		s.refreshThen(toSameSentence, func() { s.openNeighbour(open, by) })
	} else {
		s.openNeighbour(open, by)
	}
}

func (s *Screen) openNeighbour(open, by int) {
	row := s.list.Selected()
	// An undo can open a sentence that is not in the list. The selected one then comes next.
	if len(s.rows) == 0 || s.rows[row] == open {
		row += by
	}
	switch {
	case row < 0:
		s.host.Warn("This is the first sentence of the list.")
	case row >= len(s.rows):
		s.host.Warn("This is the last sentence of the list.")
	default:
		s.list.Select(row, len(s.rows))
		s.links.Open(s.rows[row])
	}
}

// SelectNext selects and returns the first sentence for which isWanted holds. It starts at
// the selected one and wraps around the end. It returns nil if there is none.
func (s *Screen) SelectNext(isWanted func(*entry.Entry) bool) *entry.Entry {
	for n := range len(s.rows) {
		row := (s.list.Selected() + n) % len(s.rows)
		if e := s.entryAt(row); isWanted(e) {
			s.list.Select(row, len(s.rows))
			return e
		}
	}
	return nil
}

// FollowEdit selects the sentence that an edit has changed. After a split or a join it first
// brings the rows up to date, so that no key can act on a sentence that is gone.
func (s *Screen) FollowEdit(index int) {
	ws := s.host.Workspace()
	isGone := func(index int) bool { return ws.Sentences.Entry(index).Gone }
	if slices.ContainsFunc(s.rows, isGone) || s.corpusSize != ws.Sentences.Len() {
		s.corpusSize = ws.Sentences.Len()
		s.rows = slices.DeleteFunc(s.rows, isGone)
		s.list.Select(s.list.Selected(), len(s.rows))
		s.refreshNow(toSameSentence)
	}
	s.Select(index)
}

// Record stores the filter and the order in a position.
func (s *Screen) Record(p *location.Position) {
	p.Filter = s.filter
	p.Sort = s.storedOrder()
	p.Reversed = s.order.Descending
}

// Restore applies the filter, the order and the sentence of a position. Once the rows are
// ready it opens the sentence with reopen, if it was open and still exists.
func (s *Screen) Restore(p location.Position, reopen func(index int)) {
	s.filter = p.Filter
	s.order = s.orderStoredAs(p.Sort)
	s.order.Descending = p.Reversed

	entries := s.host.Workspace().Sentences.Entries()
	row := slices.IndexFunc(entries, func(e *entry.Entry) bool { return e.ID == p.Sentence })
	s.list.Select(row, len(entries))
	finish := func() {
		if row >= 0 && p.Open {
			reopen(entries[row].Index)
		}
	}
	if p.Filter == "" && p.Sort == "" && !p.Reversed {
		finish()
		return
	}
	// A filter on scores finds the sentence only once its parses are back.
	s.wanted = &entries[s.list.Selected()].Index
	s.refreshThen(toSameSentence, finish)
}
