package workspace

import "github.com/ftbtui/ftbtui/internal/workspace/history"

// A Correction is what one standing edit did to one sentence, or to those of a join.
type Correction = history.Correction

// Corrections lists them all, oldest first.
func (w *Workspace) Corrections() []Correction { return w.history.Corrections() }

// Versions returns a correction's sentences before it and after it.
func (w *Workspace) Versions(c Correction) (before, after []State) {
	was, now := w.history.Versions(c)
	return statesOf(was), statesOf(now)
}

// Index returns the sentence that now has a correction's words, or -1 if they are gone.
func (w *Workspace) Index(c Correction) int {
	at, found := w.history.Locate(c)
	if !found {
		return -1
	}
	return w.layout.Load().indices(at.Place)[at.Piece]
}

// Revert takes back one correction, and keeps those made since. It is an edit
// like any other.
func (w *Workspace) Revert(c Correction) (Outcome, error) {
	return w.record(func() (history.Result, error) { return w.history.Revert(c) })
}
