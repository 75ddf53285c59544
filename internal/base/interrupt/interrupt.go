// Package interrupt turns the signals that ask a process to end into the
// cancellation of a context. A signal that was ignored when the process started,
// as SIGHUP is under nohup, stays ignored.
package interrupt

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"syscall"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
)

// A watcher receives the signals for one context.
type watcher struct {
	keyboard chan os.Signal // ctrl+c, which can be left to a child process
	others   chan os.Signal

	mu      sync.Mutex
	stopped bool
}

type watcherKey struct{}

// Context returns a context that the first SIGINT, SIGTERM or SIGHUP cancels. A
// second signal ends the process at once, even during a blocked read. If parent
// already comes from Context, no second signal handler is installed.
func Context(parent context.Context) (context.Context, context.CancelFunc) {
	if parent.Value(watcherKey{}) != nil {
		return context.WithCancel(parent)
	}
	w := &watcher{keyboard: make(chan os.Signal, 1), others: make(chan os.Signal, 1)}
	notify(w.keyboard, os.Interrupt)
	notify(w.others, syscall.SIGTERM, syscall.SIGHUP)
	ctx, cancel := context.WithCancel(context.WithValue(parent, watcherKey{}, w))
	stop := func() {
		w.stop()
		cancel()
	}
	parallel.Go(func() {
		select {
		case <-w.keyboard:
		case <-w.others:
		case <-ctx.Done():
		}
		stop()
	})
	return ctx, stop
}

func (w *watcher) stop() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.stopped = true
	signal.Stop(w.keyboard)
	signal.Stop(w.others)
}

func (w *watcher) resume() {
	w.mu.Lock()
	defer w.mu.Unlock()
	if !w.stopped {
		notify(w.keyboard, os.Interrupt)
	}
}

// Shield keeps even a second signal from ending the process, until stop is called.
func Shield() (stop func()) { return catch(os.Interrupt, syscall.SIGTERM, syscall.SIGHUP) }

// LeaveToChild runs a child process that shares the terminal. Meanwhile ctrl+c and
// ctrl+\, which the terminal sends to both, neither cancel ctx nor end this process.
func LeaveToChild(ctx context.Context, run func() error) error {
	defer catch(os.Interrupt, syscall.SIGQUIT)()
	if w, ok := ctx.Value(watcherKey{}).(*watcher); ok {
		signal.Stop(w.keyboard)
		defer w.resume()
	}
	// This second catch is stopped before the watcher resumes. Stopping it waits for
	// pending signals, so the ctrl+c that ended the child cannot reach the watcher.
	defer catch(os.Interrupt)()
	return run()
}

// catch discards signals until stop is called. Unlike signal.Ignore, it is not
// inherited by a child process.
func catch(signals ...os.Signal) (stop func()) {
	dropped := make(chan os.Signal, 1)
	notify(dropped, signals...)
	return func() { signal.Stop(dropped) }
}

// notify is signal.Notify for those of the signals that are not ignored.
func notify(c chan<- os.Signal, signals ...os.Signal) {
	for _, s := range signals {
		if !signal.Ignored(s) {
			signal.Notify(c, s)
		}
	}
}
