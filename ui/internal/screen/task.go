package screen

import (
	"context"
	"time"
)

// LongestPause is how long the screen may stand still for work that is usually instant.
const LongestPause = 200 * time.Millisecond

// Work is something slow, to run on another goroutine. It should stop when ctx is done.
type Work func(ctx context.Context) Result

// A Result is what background work returns: a change to make to the screens, back on
// their own goroutine. Nil changes nothing.
type Result func()

// Apply makes the change, if there is one.
func (r Result) Apply() {
	if r != nil {
		r()
	}
}

// A Task runs one piece of work at a time: starting another replaces the one under way.
// The zero Task is idle.
type Task struct{ cancel context.CancelFunc }

// Start stops the work under way, and runs work in the background.
func (t *Task) Start(background Background, work Work) {
	t.Stop()
	ctx, cancel := context.WithCancel(background.Context())
	t.cancel = cancel
	background.Spawn(func() Result {
		result := work(ctx)
		return func() {
			if ctx.Err() == nil {
				t.Stop()
				result.Apply()
			}
		}
	})
}

// Stop cancels the work under way. Its result is never applied, even if it is already
// computed, so work need not check for cancellation before it returns.
func (t *Task) Stop() {
	if t.Running() {
		t.cancel()
		t.cancel = nil
	}
}

// Running reports whether there is work whose result has not been applied yet.
func (t *Task) Running() bool { return t.cancel != nil }

// RedrawWhileRunning redraws the screen a few times a second until the task ends, so that
// a count of its progress moves.
func (t *Task) RedrawWhileRunning(background Background) {
	if t.Running() {
		background.After(200*time.Millisecond, func() { t.RedrawWhileRunning(background) })
	}
}
