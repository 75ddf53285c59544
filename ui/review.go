package ui

import (
	"errors"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

func reviewActions() []action {
	marking := when(writable, onSentence)
	mark := func(m journal.Mark) func(*app) { return func(a *app) { toggleMark(a, m) } }
	return []action{
		{on: everywhere, name: "reviewed", keys: "y", help: "mark the sentence reviewed, or unmark it", hint: "reviewed", run: mark(journal.Reviewed), needs: marking},
		{on: everywhere, name: "flag", keys: "!", help: "flag the sentence, or unflag it", run: mark(journal.Flagged), needs: marking},
		{on: everywhere, name: "discard", keys: "D", help: "discard the sentence, or take it back", run: mark(journal.Discarded), needs: marking},
		{on: everywhere, name: "note", keys: "o", help: "write a note on the sentence", run: openNote, needs: marking},
		{on: everywhere, name: "next-unreviewed", keys: "Y", help: "go to the list's next sentence without a mark", run: nextUnreviewed},
		{on: everywhere, name: "corrections", keys: "C", help: "list the corrections, and revert any", run: openCorrections},
		{on: everywhere, name: "retrain", keys: "ctrl+t", help: "retrain the models on the corrected corpus", run: retrain},
		{on: everywhere, name: "merge", keys: "ctrl+o", help: "merge another person's journal", run: openMerge, needs: when(writable)},
		{
			on: everywhere, name: "conflicts", keys: "V", help: "show the conflicts and orphans, and choose",
			run: openConflicts, needs: when(hasConflicts),
		},
	}
}

// sentence returns the one on screen or selected, or nil.
func (a *app) sentence() *workspace.Entry {
	switch l := &a.list; {
	case a.screen == onCompare && a.compare.index >= 0:
		return a.ws.Entry(a.compare.index)
	case a.screen == onList && len(l.rows) > 0:
		return a.ws.Entry(l.rows[l.cursor])
	}
	return nil
}

func onSentence(a *app) string {
	if a.sentence() == nil {
		return "This is for a sentence of the corpus."
	}
	return ""
}

func toggleMark(a *app, m journal.Mark) {
	e := a.sentence()
	next, what := e.State, "mark it "+string(m)
	next.Mark = m
	if e.Mark == m {
		next.Mark, what = "", "unmark it"
	}
	o, err := a.ws.SaveState(e, next, what)
	a.edited("Saved", o, err)
	if err == nil && next.Mark != "" {
		a.message.Text += a.withKeys(" {next-unreviewed} goes to the next unreviewed one.")
	}
}

func openNote(a *app) {
	e := a.sentence()
	a.overlay = &prompt{
		title: "Note on " + e.ID, about: "It is kept with your corrections, not in the corpus. Leave it empty to remove it.", field: newField("> ", e.Note, ""),
		accept: func(a *app, note string) error {
			next, what := e.State, "note "+text.Quote(note)
			next.Note = text.Clean(note)
			if next.Note == e.Note {
				return nil
			} else if note == "" {
				what = "remove the note"
			}
			o, err := a.ws.SaveState(e, next, what)
			if err == nil {
				a.edited("Saved", o, nil)
			}
			return err
		},
	}
}

func nextUnreviewed(a *app) {
	l := &a.list
	here := a.sentence()
	for n := range len(l.rows) {
		row := (l.cursor + n) % len(l.rows)
		if e := a.ws.Entry(l.rows[row]); e.Mark == "" && (here == nil || e.Index != here.Index) {
			l.cursor = row
			if a.screen == onCompare {
				a.compare.open(a, e.Index)
			}
			return
		}
	}
	a.say("Every other sentence of the list has a mark.")
}

func retrain(a *app) {
	if err := a.ws.Retrain(); err != nil {
		a.warn(capitalise(err.Error()) + ".")
		return
	}
	a.progress = a.ws.Progress()
	a.compare.sync(a)
	a.say("Retraining on the corrected corpus, in the background.")
}

func openMerge(a *app) {
	p := &prompt{
		title: "Merge the journal",
		about: "The path of another person's journal.jsonl, or of their workspace. It is only read.",
		field: newField("> ", "", ""),
	}
	p.accept = func(a *app, path string) error {
		if path == "" {
			return errors.New("type the journal's path")
		}
		ws := a.ws
		run := func() (workspace.Outcome, error) { return ws.Merge(typedPath(path)) }
		// Their journal may be of any size.
		a.save("Merging", manySentences, run, func(a *app, o workspace.Outcome, err error) {
			if err != nil {
				a.overlay, p.problem = p, err
				return
			}
			a.edited("Done", workspace.Outcome{What: o.What, Index: o.Index}, nil)
			if o.AddsConflict {
				openConflicts(a)
			}
		})
		return nil
	}
	a.overlay = p
}

// unappliedNote returns a sentence to add to a message, which counts the conflicts and
// orphans, or "" if there are none.
func (a *app) unappliedNote() string {
	left := a.ws.Unapplied()
	if left == "" {
		return ""
	}
	return " Not applied: " + left + "; {conflicts} shows why."
}

func hasConflicts(a *app) string {
	if len(a.ws.Conflicts()) == 0 {
		return "There is no conflict."
	}
	return ""
}
