// Package corrections keeps the entries of a corpus in step with its history. Each change
// goes to the journal first, and is shown only once it is on disk.
package corrections

import (
	"fmt"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// Options say what a Store keeps in step.
type Options struct {
	Table   *entry.Table
	History *history.History
	// Journals are those of the history. The first is written to.
	Journals []*journal.Journal
	// ReadOnly says why edits cannot be saved, or is nil.
	ReadOnly error
	// Changed is told the indices of the entries that a change has replaced.
	Changed func(indices []int)
	// Warn is told what the user should know.
	Warn func(message string)
}

// A Store saves edits, and takes them back. One goroutine at a time may change it.
type Store struct {
	opts      Options
	conflicts atomic.Pointer[[]*Conflict]
	// These count the places of the change under way.
	placesDone, placesToDo atomic.Int64
}

// New applies the history's corrections to the table, and warns of those that do not apply.
func New(opts Options) *Store {
	s := &Store{opts: opts}
	s.updateEntries(opts.History.Places())
	for _, note := range opts.History.Notes() {
		opts.Warn(note)
	}
	s.warnOfConflicts()
	return s
}

// ReadOnly says why edits cannot be saved, or returns nil.
func (s *Store) ReadOnly() error { return s.opts.ReadOnly }

// JournalPath returns the file that holds the corrections.
func (s *Store) JournalPath() string { return s.opts.Journals[0].Path() }

// SkippedLines counts the lines of the journals that could not be read.
func (s *Store) SkippedLines() (n int) {
	for _, j := range s.opts.Journals {
		n += j.Skipped
	}
	return n
}

// A Change puts some states where some neighbouring entries stand: one for one, two for
// one in a split, or one for two in a join.
type Change struct {
	Old []*entry.Entry
	Now []entry.State
}

// An Outcome says what an edit did.
type Outcome struct {
	What string
	// Index is the sentence, or -1 if there were several.
	Index int
	// AddsConflict is set if there are more conflicts than before.
	AddsConflict bool
}

// Save makes some changes as one undo step. It refuses them all if one of their entries
// has been edited since it was handed out.
func (s *Store) Save(what string, changes ...Change) (Outcome, error) {
	revisions := make([]history.Revision, len(changes))
	for i, change := range changes {
		for _, e := range change.Old {
			current := s.opts.Table.Entry(e.Index)
			if current.Gone || !current.Equal(e.State) {
				return Outcome{}, fmt.Errorf("not saved: %s has been edited meanwhile", e.ID)
			}
			revisions[i].Old = append(revisions[i].Old, e.Position)
		}
		for _, state := range change.Now {
			revisions[i].Now = append(revisions[i].Now, history.State(state))
		}
	}
	return s.perform(func() (history.Result, error) { return s.opts.History.Commit(what, revisions) })
}

// Undo takes back the latest edit of the files that are open.
func (s *Store) Undo() (Outcome, error) { return s.perform(s.opts.History.Undo) }

// Redo restores the edit that was undone last.
func (s *Store) Redo() (Outcome, error) { return s.perform(s.opts.History.Redo) }

// UndoSize says roughly how many sentences Undo would work on.
func (s *Store) UndoSize() int { return s.opts.History.UndoSize() }

// RedoSize says the same of Redo.
func (s *Store) RedoSize() int { return s.opts.History.RedoSize() }

// Saving says how far the change under way has come, from 0 to 1. Any goroutine may ask.
func (s *Store) Saving() float64 {
	total := s.placesToDo.Load()
	if total == 0 {
		return 0
	}
	return min(1, float64(s.placesDone.Load())/float64(total))
}

// perform runs an operation of the history, and only then shows its result.
func (s *Store) perform(operation func() (history.Result, error)) (Outcome, error) {
	if s.opts.ReadOnly != nil {
		return Outcome{}, fmt.Errorf("not saved: the workspace is read-only: %w", s.opts.ReadOnly)
	}
	s.placesToDo.Store(0)
	result, err := operation()
	if err != nil {
		return Outcome{}, err
	}
	conflictsBefore := len(s.Conflicts())
	changed := s.updateEntries(result.Places)
	return Outcome{
		What:         result.What,
		Index:        s.subjectOf(result, changed),
		AddsConflict: len(s.Conflicts()) > conflictsBefore,
	}, nil
}

// subjectOf returns the index of the one sentence that an operation was about, or -1.
func (s *Store) subjectOf(result history.Result, changed []int) int {
	if !result.IsLocal || len(result.Places) == 0 {
		return -1
	}
	if len(changed) > 0 {
		return changed[0]
	}
	if entries := s.opts.Table.At(result.Places[0]); len(entries) > 0 {
		return entries[0].Index
	}
	return -1
}

// updateEntries makes those at some places what the history says, and returns the indices of those that change.
func (s *Store) updateEntries(places []int) (changed []int) {
	replacements := make([]entry.Replacement, len(places))
	for i, place := range places {
		replacements[i] = entry.Replacement{Place: place, States: entry.StatesOf(s.opts.History.At(place))}
	}
	s.placesDone.Store(0)
	s.placesToDo.Store(int64(len(places)))
	changed = s.opts.Table.Replace(replacements, func() { s.placesDone.Add(1) })
	s.conflicts.Store(new(s.opts.History.Conflicts()))
	s.opts.Changed(changed)
	return changed
}
