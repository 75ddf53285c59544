package app

import (
	"context"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// A wait is slow work on whose result the next keys depend.
type wait struct {
	cancel    context.CancelFunc
	cancelled screen.Result // applied if the user cancels; may be nil
	heldKeys  []tea.KeyMsg
}

var waitMessage = screen.Message{Text: "Working… esc cancels.", Kind: screen.Waiting}

// Waiting and Await implement screen.Background.

func (a *app) Waiting() bool { return a.waiting != nil }

func (a *app) Await(work screen.Work, cancelled screen.Result) {
	a.stopWaiting()
	ctx, cancel := context.WithCancel(a.ctx)
	done := make(chan screen.Result, 1)
	parallel.Go(func() { done <- work(ctx) })
	select {
	case result := <-done:
		cancel()
		result.Apply()
		return
	case <-time.After(screen.LongestPause):
	}

	w := &wait{cancel: cancel, cancelled: cancelled}
	a.waiting = w
	a.Show(waitMessage)
	a.Spawn(func() screen.Result {
		result := <-done
		return func() {
			if a.waiting != w {
				return // it was cancelled or replaced
			}
			a.stopWaiting()
			result.Apply()
			a.replay(w.heldKeys)
		}
	})
}

func (a *app) stopWaiting() {
	if a.waiting == nil {
		return
	}
	a.waiting.cancel()
	a.waiting = nil
	if a.message.Kind == screen.Waiting {
		a.clearMessage()
	}
}

// keyWhileWaiting holds a key until the wait ends. Esc cancels the wait instead, and drops the held keys.
func (a *app) keyWhileWaiting(k tea.KeyMsg) {
	w := a.waiting
	if k.Type == tea.KeyEsc {
		a.stopWaiting()
		w.cancelled.Apply()
		return
	}
	w.heldKeys = append(w.heldKeys, k)
	a.Show(waitMessage)
}
