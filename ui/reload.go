package ui

import (
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// watchInterval is how often the files are looked at.
const watchInterval = 500 * time.Millisecond

// A reloader reads the corpus and the journal again when another program changes them.
type reloader struct {
	// outdated names a file that has changed, or is empty.
	outdated string
	// failure is the last error in reading again, which is shown once.
	failure string
}

// watchFiles runs for as long as a workspace is open.
func (a *app) watchFiles() {
	ws := a.ws
	pause := watchInterval
	if a.reloader.failure != "" {
		pause *= 6 // each attempt reads the whole corpus
	}
	a.after(pause, func(a *app) {
		a.spawn(func() result {
			outdated := ws.Outdated()
			return func(a *app) {
				a.reloader.outdated = outdated
				if outdated == "" {
					a.reloader.failure = "" // the file was put back as it was
				}
				if outdated == "" || !a.isIdle() {
					a.watchFiles()
					return
				}
				a.reload()
			}
		})
	})
}

// isIdle reports whether the user has nothing under way that a reload would drop.
func (a *app) isIdle() bool {
	isTyping := a.screen == onCompare && a.compare.draft != nil
	isSelecting := a.screen == onCompare && a.compare.anchor != compare.Span{}
	isAnalysing := a.screen == onAnalysis || a.list.within != nil
	isWorking := a.waiting != nil || a.saving != nil || a.exports > 0
	isInEditor := a.editor.file.Load() != nil
	return a.overlay == nil && !isTyping && !isSelecting && !isAnalysing && !isWorking && !isInEditor
}

func (a *app) reload() {
	old, ctx := a.ws, a.ctx
	done := make(chan result, 1)
	a.writing.Go(func() {
		next, err := old.Reopen(ctx)
		a.incoming.Store(next)
		done <- func(a *app) { a.reloaded(a.incoming.Swap(nil), err) }
	})
	a.spawn(func() result { return <-done })
}

func (a *app) reloaded(next *workspace.Workspace, err error) {
	name := a.reloader.outdated
	if err != nil {
		if a.reloader.failure != err.Error() && a.ctx.Err() == nil {
			a.warn(name + " has changed, and cannot be read again. Your edits are still saved. " +
				capitalise(err.Error()))
		}
		a.reloader.failure = err.Error()
		a.watchFiles()
		return
	}
	// The user may have begun something, or saved an edit that the new workspace has missed.
	if !a.isIdle() || next.Outdated() != "" {
		a.retire(next)
		a.watchFiles()
		return
	}
	position, isLost := a.positionIn(next)
	cursor := a.compare.Cursor
	a.dropWorkspace()
	a.show(next, position)
	if a.compare.Cursor != nil && cursor != nil {
		a.compare.revealTwin(cursor)
	}

	message := name + " has changed, and was read again."
	warnings := a.unappliedNote()
	if isLost {
		warnings = " The sentence that you were on was not found again." + warnings
	}
	if warnings == "" {
		a.say(message)
	} else {
		a.warn(message + warnings)
	}
}

// positionIn returns the user's position in a workspace that was read again. If the
// sentence is lost, that is the list, at the row where the sentence was.
func (a *app) positionIn(next *workspace.Workspace) (position workspace.Position, isLost bool) {
	position = a.position.now
	position.Sentence = ""
	was := a.sentence()
	if was == nil {
		return position, false
	}
	position.Sentence = sameSentence(was, a.ws.Entries(), next.Entries())
	if position.Sentence != "" {
		return position, false
	}
	position.Open = false
	if after := next.Entries(); len(after) > 0 {
		row := slices.Index(indices(a.ws.Entries()), was.Index)
		position.Sentence = after[clamp(row, len(after))].ID
	}
	return position, true
}

// revealTwin moves the cursor to the gold node with the span and label of a node from
// before a reload. A key that was meant for a phrase must not act on its first word.
func (c *compareScreen) revealTwin(old *compare.Node) {
	for _, n := range c.Columns[0].Nodes {
		if n.Span() == old.Span() && n.IsWord() == old.IsWord() && n.Tree.Label == old.Tree.Label {
			c.reveal(n)
			return
		}
	}
}

// dropWorkspace forgets all that the screens know of the workspace, but not how they look.
func (a *app) dropWorkspace() {
	for _, t := range []*task{
		&a.list.search, &a.compare.parsing, &a.analysis.working, &a.suspects.working, &a.matches.finding,
	} {
		t.stop()
	}
	a.retire(a.ws)
	next := compareScreen{foldAgreeing: a.compare.foldAgreeing, lastText: a.compare.lastText}
	next.Functions = a.compare.Functions
	a.list, a.compare, a.analysis, a.suspects = listScreen{}, next, analysisScreen{}, suspectList{}
	a.matches, a.proposal, a.position, a.reloader = matchCache{}, proposal{}, positionKeeper{}, reloader{}
	a.screen, a.notices = onList, 0
	a.generation++
}

// retire closes a workspace in the background, since its workers may take a moment to stop.
func (a *app) retire(ws *workspace.Workspace) {
	a.writing.Go(func() { _ = ws.Close() }) // the one that stays open keeps the lock, and reports on it
}

// sameSentence returns the id that a sentence has after a reload, or "". Ids shift when
// sentences are inserted, and the next key must not land on another sentence.
func sameSentence(e *workspace.Entry, before, after []*workspace.Entry) string {
	differs := func(other *workspace.Entry) bool { return other.Searchable != e.Searchable }
	before, after = slices.DeleteFunc(before, differs), slices.DeleteFunc(after, differs)
	i := slices.IndexFunc(before, func(other *workspace.Entry) bool { return other.Index == e.Index })
	if i < 0 || len(before) != len(after) {
		return ""
	}
	return after[i].ID
}
