package screen

import (
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// ManySentences is the size from which an edit takes longer than a key may.
const ManySentences = 200

// An Operation changes the workspace.
type Operation func() (workspace.Outcome, error)

// A Completion receives what an Operation returned.
type Completion func(workspace.Outcome, error)

// Report returns the Completion that only shows the outcome, after a verb such as "Saved".
func Report(h Host, verb string) Completion {
	return func(o workspace.Outcome, err error) { h.Edited(verb, o, err) }
}

// Undo undoes the last edit, and then calls done.
func Undo(h Host, done Completion) {
	ws := h.Workspace()
	h.Save("Undoing", ws.UndoSize(), ws.Undo, done)
}

// Redo redoes the last edit that was undone, and then calls done.
func Redo(h Host, done Completion) {
	ws := h.Workspace()
	h.Save("Redoing", ws.RedoSize(), ws.Redo, done)
}

// ToggleMark gives a sentence a mark, or removes that mark if the sentence has it.
func ToggleMark(ws *workspace.Workspace, e *workspace.Entry, mark journal.Mark) (workspace.Outcome, error) {
	next := e.State
	if e.Mark == mark {
		next.Mark = ""
		return ws.SaveState(e, next, "unmark it")
	}
	next.Mark = mark
	return ws.SaveState(e, next, "mark it "+string(mark))
}
