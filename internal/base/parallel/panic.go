package parallel

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// A Panic describes a recovered panic.
type Panic struct{ Value, Stack string }

func (p Panic) String() string { return "panic: " + p.Value + "\n\n" + p.Stack }

var panicHandler atomic.Pointer[func(Panic)]

// OnPanic has handle called for a panic in any guarded goroutine, until stop is
// called. Without a handler, a panic ends the process as usual.
func OnPanic(handle func(Panic)) (stop func()) {
	panicHandler.Store(&handle)
	return func() { panicHandler.Store(nil) }
}

// Guard passes a panic to the handler of OnPanic, and must be deferred. The goroutine
// then blocks forever, so that whatever waits for it cannot use an incomplete result.
func Guard() {
	handle := panicHandler.Load()
	if handle == nil {
		return
	}
	if value := recover(); value != nil {
		(*handle)(Panic{fmt.Sprint(value), string(debug.Stack())})
		select {}
	}
}

// Go runs f in a guarded goroutine.
func Go(f func()) {
	go func() {
		defer Guard()
		f()
	}()
}

// A Group is a sync.WaitGroup whose goroutines are guarded.
type Group struct{ running sync.WaitGroup }

// Go runs f in a guarded goroutine.
func (g *Group) Go(f func()) {
	g.running.Go(func() {
		defer Guard()
		f()
	})
}

// Wait waits for every function given to Go to return.
func (g *Group) Wait() { g.running.Wait() }
