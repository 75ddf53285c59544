package corrections

import (
	"fmt"
	"os"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// mostWarnings is how many conflicts, or damaged lines of a journal, are named one by one.
const mostWarnings = 10

// A Conflict is a correction that is not applied, and waits for the user's choice.
type Conflict = history.Conflict

// Conflicts returns those that are not resolved, orphans included. Any goroutine may ask.
func (s *Store) Conflicts() []*Conflict { return *s.conflicts.Load() }

// Unapplied counts the conflicts and orphans in words, or returns "" if there are none.
func (s *Store) Unapplied() string { return history.Summary(s.Conflicts()) }

func (s *Store) warnOfConflicts() {
	all := s.Conflicts()
	for _, c := range all[:min(mostWarnings, len(all))] {
		s.opts.Warn(fmt.Sprintf("conflict: %s: %s; not applied: %s", c.ID, c.Why, c.What))
	}
	if len(all) > mostWarnings {
		s.opts.Warn("in all, " + s.Unapplied() + " are not applied; export --as table lists them")
	}
}

// Sides returns the version that is shown in a conflict, and the other. For an orphan,
// the first is the sentence that was corrected.
func (s *Store) Sides(c *Conflict) [2][]entry.State {
	sides := s.opts.History.Sides(c)
	return [2][]entry.State{entry.StatesOf(sides[0]), entry.StatesOf(sides[1])}
}

// Resolve keeps side 0 or 1 of a conflict, as an edit that can be undone.
func (s *Store) Resolve(c *Conflict, side int) (Outcome, error) {
	return s.perform(func() (history.Result, error) { return s.opts.History.Resolve(c, side == 1) })
}

// Merge takes in the corrections of another journal, or of a workspace, as one undo step.
func (s *Store) Merge(path string) (Outcome, error) {
	if _, err := os.Stat(path); err != nil {
		return Outcome{}, err
	}
	theirs, err := journal.Read(path)
	if err != nil {
		return Outcome{}, err
	}
	outcome, err := s.perform(func() (history.Result, error) { return s.opts.History.Merge(theirs, path) })
	if err == nil {
		WarnOfDamage(theirs, s.opts.Warn)
	}
	return outcome, err
}

// WarnOfDamage tells of the lines of a journal that could not be read.
func WarnOfDamage(j *journal.Journal, warn func(message string)) {
	for _, warning := range j.Warnings[:min(mostWarnings, len(j.Warnings))] {
		warn(warning)
	}
	if more := len(j.Warnings) - mostWarnings; more > 0 {
		warn(j.Path() + ": " + text.Count(more, "more line") + " could not be read")
	}
}
