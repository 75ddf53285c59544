package workspace

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/parser"
)

// A job is one sentence under one column.
type job struct{ sentence, column int }

// A scheduler holds the state of the background work.
type scheduler struct {
	ctx         context.Context //nolint:containedctx // the lifetime of the work that Start began
	cancel      context.CancelFunc
	running     parallel.Group
	training    atomic.Int32
	cacheFailed atomic.Bool

	mu       sync.Mutex
	wake     *sync.Cond
	restored bool  // the cached parses are in
	focus    int   // the sentence on screen, or -1
	wanted   []int // the rows on screen
	queue    []job // all the rest, in an order that needs few models at a time
	busy     map[job]bool
	resident []*slot // whose models are in memory, most recently used last
	capacity int     // how many may be

	setAside     []job // whose models are far off
	modelArrived bool  // since those were set aside
}

func (s *scheduler) stop() {
	if s.cancel == nil {
		return
	}
	s.mu.Lock()
	s.cancel()
	s.wake.Broadcast()
	s.mu.Unlock()
	s.running.Wait()
}

// load starts to fetch a slot's model unless that has begun, and drops the
// least recently used beyond the capacity.
func (s *scheduler) load(sl *slot, fetch func(context.Context, *slot) (*parser.Model, error)) *loading {
	s.mu.Lock()
	defer s.mu.Unlock()
	if err := s.ctx.Err(); err != nil {
		l := &loading{done: make(chan struct{}), err: err}
		close(l.done)
		return l
	}
	s.resident = append(slices.DeleteFunc(s.resident, func(other *slot) bool { return other == sl }), sl)
	if i := slices.IndexFunc(s.resident, func(old *slot) bool { return !old.isFar() }); i >= 0 && len(s.resident) > s.capacity {
		s.resident[i].current = nil
		s.resident = slices.Delete(s.resident, i, i+1)
	}
	if sl.current == nil {
		ctx, stop := context.WithCancel(s.ctx)
		l := &loading{done: make(chan struct{}), stop: stop}
		sl.current = l
		s.running.Go(func() {
			defer close(l.done)
			defer stop()
			parallel.Background()
			l.model, l.err = fetch(ctx, sl)
		})
	}
	return sl.current
}
