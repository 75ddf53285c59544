package corrections

import (
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
)

// A Correction is what one edit that is not undone did to one sentence, or to those of a join.
type Correction = history.Correction

// Corrections lists them all, oldest first.
func (s *Store) Corrections() []Correction { return s.opts.History.Corrections() }

// Versions returns a correction's sentences before it and after it.
func (s *Store) Versions(c Correction) (before, after []entry.State) {
	was, now := s.opts.History.Versions(c)
	return entry.StatesOf(was), entry.StatesOf(now)
}

// Index returns the sentence that now has a correction's words, or -1 if they are gone.
func (s *Store) Index(c Correction) int {
	at, found := s.opts.History.Locate(c)
	if !found {
		return -1
	}
	return s.opts.Table.At(at.Place)[at.Piece].Index
}

// Revert takes back one correction, and keeps those made since. It is an edit like any other.
func (s *Store) Revert(c Correction) (Outcome, error) {
	return s.perform(func() (history.Result, error) { return s.opts.History.Revert(c) })
}

// Describe says what a correction did, and whether it is applied.
func Describe(c Correction) string {
	switch {
	case !c.IsApplied:
		return "not applied: " + c.What
	case c.IsGone:
		return "no longer in the corpus: " + c.What
	}
	return c.What
}
