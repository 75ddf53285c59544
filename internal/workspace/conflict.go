package workspace

import (
	"fmt"
	"os"

	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A Conflict is a correction that is not applied, and waits for the user's choice.
type Conflict = history.Conflict

// Conflicts returns those that are not resolved, orphans included. Any goroutine may ask.
func (w *Workspace) Conflicts() []*Conflict {
	if all := w.conflicts.Load(); all != nil {
		return *all
	}
	return nil
}

// Unapplied counts the conflicts and orphans in words, or returns "" if there are none.
func (w *Workspace) Unapplied() string { return history.Summary(w.Conflicts()) }

// reportConflicts gives a notice of each, unless they are many.
func (w *Workspace) reportConflicts() {
	const most = 10
	all := w.Conflicts()
	for _, c := range all[:min(most, len(all))] {
		w.notify(true, fmt.Sprintf("conflict: %s: %s; not applied: %s", c.ID, c.Why, c.What))
	}
	if len(all) > most {
		w.notify(true, "in all, "+w.Unapplied()+" are not applied; export --as table lists them")
	}
}

// Sides returns the version that stands in a conflict, and the other. For an orphan,
// the first is the sentence that was corrected.
func (w *Workspace) Sides(c *Conflict) [2][]State {
	sides := w.history.Sides(c)
	return [2][]State{statesOf(sides[0]), statesOf(sides[1])}
}

// Resolve makes side 0 or 1 of a conflict stand, as an edit that can be undone.
func (w *Workspace) Resolve(c *Conflict, side int) (Outcome, error) {
	return w.record(func() (history.Result, error) { return w.history.Resolve(c, side == 1) })
}

// Merge takes in the corrections of another journal, or of a workspace, as one undo step.
func (w *Workspace) Merge(path string) (Outcome, error) {
	if _, err := os.Stat(path); err != nil {
		return Outcome{}, err
	}
	j, err := journal.Read(path)
	if err != nil {
		return Outcome{}, err
	}
	o, err := w.record(func() (history.Result, error) { return w.history.Merge(j, path) })
	if err == nil {
		w.warnAbout(j)
	}
	return o, err
}
