package ui

import (
	"context"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/draw"
)

// longestPause is how long the screen may stand still for work that is usually instant.
const longestPause = 200 * time.Millisecond

// A wait is slow work whose result the next keys depend on. They are held until it
// comes, except for esc, which cancels the work and drops them.
type wait struct {
	cancel    context.CancelFunc
	cancelled result // what esc does besides, or nil
	keys      []tea.KeyMsg
}

var waitMessage = draw.Span{Text: "Working… esc cancels.", Style: draw.Accent}

// await applies the result of work before any later key. If the work is quick, that
// is before await returns. Otherwise the screen goes on, and keys are held.
func (a *app) await(work func(context.Context) result, cancelled result) {
	a.stopWaiting()
	ctx, cancel := context.WithCancel(a.ctx)
	done := make(chan result, 1)
	parallel.Go(func() { done <- work(ctx) })
	select {
	case apply := <-done:
		cancel()
		a.apply(apply)
		return
	case <-time.After(longestPause):
	}
	w := &wait{cancel: cancel, cancelled: cancelled}
	a.waiting, a.message = w, waitMessage
	a.spawn(func() result {
		apply := <-done
		return func(a *app) {
			if a.waiting != w {
				return
			}
			a.stopWaiting()
			a.apply(apply)
			for _, k := range w.keys {
				a.key(k)
			}
		}
	})
}

func (a *app) stopWaiting() {
	if a.waiting == nil {
		return
	}
	a.waiting.cancel()
	a.waiting = nil
	if a.message == waitMessage {
		a.message = draw.Span{}
	}
}

func (w *wait) key(a *app, k tea.KeyMsg) {
	if k.Type != tea.KeyEsc {
		w.keys = append(w.keys, k)
		a.message = waitMessage
		return
	}
	a.stopWaiting()
	a.apply(w.cancelled)
}
