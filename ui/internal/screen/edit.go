package screen

import (
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// ManySentences is the size from which an edit takes longer than a key may.
const ManySentences = 200

// An Operation changes the workspace.
type Operation func() (corrections.Outcome, error)

// A Completion receives what an Operation returned.
type Completion func(corrections.Outcome, error)

// Report returns the Completion that only shows the outcome, after a verb such as "Saved".
func Report(h Host, verb string) Completion {
	return func(o corrections.Outcome, err error) { h.Edited(verb, o, err) }
}

// Undo undoes the last edit, and then calls done.
func Undo(h Host, done Completion) {
	ws := h.Workspace()
	h.Save("Undoing", ws.History.UndoSize(), ws.History.Undo, done)
}

// Redo redoes the last edit that was undone, and then calls done.
func Redo(h Host, done Completion) {
	ws := h.Workspace()
	h.Save("Redoing", ws.History.RedoSize(), ws.History.Redo, done)
}

// ToggleMark gives a sentence a mark, or removes that mark if the sentence has it.
func ToggleMark(ws *workspace.Workspace, e *entry.Entry, mark journal.Mark) (corrections.Outcome, error) {
	next := e.State
	if e.Mark == mark {
		next.Mark = ""
		return ws.Editor.SaveState(e, next, "unmark it")
	}
	next.Mark = mark
	return ws.Editor.SaveState(e, next, "mark it "+string(mark))
}
