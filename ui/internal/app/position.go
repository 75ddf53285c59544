package app

import (
	"time"

	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// A positionKeeper saves the user's place soon after it changes, so that it survives even a crash.
type positionKeeper struct {
	current, saved location.Position
	isSaveDue      bool
}

// notePosition records where the user is, and schedules a save if that has changed.
func (a *app) notePosition() {
	const delay = 2 * time.Second
	keeper := &a.position
	// On a screen without a current sentence, the last one stays.
	p := location.Position{Sentence: keeper.current.Sentence}
	if e := a.Sentence(); e != nil {
		p.Sentence = e.ID
		p.Open = a.front == screen.Compare
	}
	a.sentences.Record(&p)
	a.compare.Record(&p)
	keeper.current = p
	if keeper.current != keeper.saved && !keeper.isSaveDue {
		keeper.isSaveDue = true
		a.After(delay, a.savePosition)
	}
}

func (a *app) savePosition() {
	ws, p := a.ws, a.position.current
	a.position.saved = p
	a.position.isSaveDue = false
	a.writing.Go(func() { _ = ws.Leave(p) }) // only the last attempt, on quitting, reports a failure
}

func (a *app) restorePosition(p location.Position) {
	a.position.current = p
	a.compare.RestoreView(p.View)
	a.sentences.Restore(p, func(index int) { a.compare.OpenAtWord(index, p.Word) })
}
