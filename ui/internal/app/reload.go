package app

import (
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// watchInterval is how often the files are checked for changes.
const watchInterval = 500 * time.Millisecond

// A reloader is the state of reading the corpus and the journal again when another program changes them.
type reloader struct {
	// changedFile names a file that has changed, or is empty.
	changedFile string
	// lastFailure is the last error in reading again. The same error is not shown twice in a row.
	lastFailure string
}

// watchFiles checks the files after a pause. Every outcome of that calls it again.
func (a *app) watchFiles() {
	ws := a.ws
	pause := watchInterval
	if a.reloader.lastFailure != "" {
		pause *= 6 // each attempt reads the whole corpus
	}
	a.After(pause, func() {
		a.Spawn(func() screen.Result {
			changedFile := ws.Outdated()
			return func() { a.filesChecked(changedFile) }
		})
	})
}

func (a *app) filesChecked(changedFile string) {
	a.reloader.changedFile = changedFile
	switch {
	case changedFile == "":
		a.reloader.lastFailure = "" // a file that could not be read has been put back
		a.watchFiles()
	case a.isIdle():
		a.reload()
	default:
		a.watchFiles()
	}
}

// isIdle reports whether the user has nothing under way that a reload would drop.
func (a *app) isIdle() bool {
	isEditing := a.overlay != nil || a.compare.HasUnsavedWork() || a.editor.file.Load() != nil
	isAnalysing := a.front == screen.Analysis || a.sentences.IsNarrowed()
	isWorking := a.holdsKeys() || a.exports > 0
	return !isEditing && !isAnalysing && !isWorking
}

func (a *app) reload() {
	old, ctx := a.ws, a.ctx
	a.spawnToFinish(func() screen.Result {
		next, err := old.Reopen(ctx)
		a.incoming.Store(next) // so that it is closed even if the user quits before the result is applied
		return func() { a.reloaded(a.incoming.Swap(nil), err) }
	})
}

func (a *app) reloaded(next *workspace.Workspace, err error) {
	switch {
	case err != nil:
		if a.reloader.lastFailure != err.Error() && a.ctx.Err() == nil {
			a.Warn(a.reloader.changedFile + " has changed, and cannot be read again. Your edits are still saved. " +
				widget.Capitalise(err.Error()))
		}
		a.reloader.lastFailure = err.Error()
		a.watchFiles()
	case !a.isIdle() || next.Outdated() != "":
		// The user has begun something meanwhile, or has saved an edit that the new workspace lacks.
		a.closeInBackground(next)
		a.watchFiles()
	default:
		a.switchTo(next)
	}
}

// switchTo replaces the workspace, and keeps the user's place in it.
func (a *app) switchTo(next *workspace.Workspace) {
	message := a.reloader.changedFile + " has changed, and was read again."
	position, isLost := a.positionIn(next)
	node := a.compare.Cursor()

	a.resetScreens()
	a.closeInBackground(a.ws)
	a.position = positionKeeper{}
	a.reloader = reloader{}
	a.noticesShown = 0
	a.generation++
	a.useWorkspace(next, position)
	a.compare.RevealLike(node)

	warnings := a.unappliedNote()
	if isLost {
		warnings = " The sentence that you were on was not found again." + warnings
	}
	if warnings == "" {
		a.Say(message)
	} else {
		a.Warn(message + warnings)
	}
}

// positionIn returns the user's position in a workspace that was read again. If the sentence is
// lost, that is on the list, at the row where the sentence was.
func (a *app) positionIn(next *workspace.Workspace) (position location.Position, isLost bool) {
	position = a.position.current
	position.Sentence = ""
	current := a.Sentence()
	if current == nil {
		return position, false
	}
	position.Sentence = idAfterReload(current, a.ws.Sentences.Entries(), next.Sentences.Entries())
	if position.Sentence != "" {
		return position, false
	}
	position.Open = false
	if entries := next.Sentences.Entries(); len(entries) > 0 {
		row := slices.Index(screen.Indexes(a.ws.Sentences.Entries()), current.Index)
		position.Sentence = entries[widget.Clamp(row, len(entries))].ID
	}
	return position, true
}

// closeInBackground closes a workspace without waiting for its workers to stop. The workspace that
// stays open holds the lock, and reports any error with that when it is closed itself.
func (a *app) closeInBackground(ws *workspace.Workspace) {
	a.writing.Go(func() { _ = ws.Close() })
}

// idAfterReload returns the id that a sentence has after a reload, or "" if that is unknown. Ids
// shift when sentences are inserted, so it goes by the words. Among several copies of the sentence
// it goes by their order, provided that their number has not changed.
func idAfterReload(e *entry.Entry, before, after []*entry.Entry) string {
	hasOtherWords := func(other *entry.Entry) bool { return other.Searchable != e.Searchable }
	oldCopies := slices.DeleteFunc(before, hasOtherWords)
	newCopies := slices.DeleteFunc(after, hasOtherWords)
	i := slices.IndexFunc(oldCopies, func(other *entry.Entry) bool { return other.Index == e.Index })
	if i < 0 || len(oldCopies) != len(newCopies) {
		return ""
	}
	return newCopies[i].ID
}
