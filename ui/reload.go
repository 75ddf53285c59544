package ui

import (
	"slices"
	"time"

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
	return a.overlay == nil && a.waiting == nil && a.saving == nil && a.exports == 0 && !isTyping &&
		!a.editor.running.Load() && a.editor.file.Load() == nil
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
			a.warn(name + " has changed, and cannot be read again: " + err.Error() + ". Your edits are still saved.")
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
	position, was := a.position.now, a.sentence()
	position.Sentence = ""
	if was != nil {
		position.Sentence = sameSentence(was, a.ws.Entries(), next.Entries())
	}
	a.dropWorkspace()
	a.show(next, position)
	if left := next.Unapplied(); left != "" {
		a.warn(name + " has changed, and was read again. Not applied: " + left + "; {conflicts} shows why.")
	} else {
		a.say(name + " has changed, and was read again.")
	}
}

// dropWorkspace forgets all that the screens know of the workspace, but not how they look.
func (a *app) dropWorkspace() {
	for _, t := range []*task{&a.list.search, &a.compare.parsing, &a.analysis.working, &a.suspects.working, &a.matches.finding} {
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
