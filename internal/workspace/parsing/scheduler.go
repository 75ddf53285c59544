package parsing

import (
	"context"
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/parser"
)

// maxResidentWords bounds the memory of the models, by the words that they were trained on.
const maxResidentWords = 1_000_000

// maxBackgroundWorkers bounds the memory of the charts.
const maxBackgroundWorkers = 8

// A job is one sentence under one column.
type job struct{ sentence, column int }

// A scheduler runs three kinds of worker. They differ only in how they pick a job (jobs.go).
//
//   - A focus worker for each column parses the sentence on screen, which thus never waits its turn.
//   - Background workers, at low priority, parse the rows on screen and then the queue.
//   - One training worker takes the jobs whose model needs long training. That uses all the
//     cores, so one such model is trained at a time, and no other worker waits for it.
type scheduler struct {
	table   *entry.Table
	columns []*column

	ctx     context.Context //nolint:containedctx // the lifetime of the work that start began
	cancel  context.CancelFunc
	running parallel.Group

	mu sync.Mutex
	// wake is signalled whenever a worker may find a job. It is nil before start.
	wake *sync.Cond
	// isRestored is set once the cached parses are in.
	isRestored bool
	focus      int   // the sentence on screen, or -1
	visible    []int // the rows on screen
	queue      []job // all the rest
	busy       map[job]bool
	// deferred has the jobs of the queue whose models need long training. hasNewModel is
	// set if a model has arrived since they were put there.
	deferred    []job
	hasNewModel bool
	// resident has the slots whose models are in memory, the most recently used last. It holds at most capacity.
	resident []*slot
	capacity int
}

// start runs restore, and the workers. do does a job, and reports false if it must be done again.
func (s *scheduler) start(ctx context.Context, do func(context.Context, job) bool, restore func()) {
	s.ctx, s.cancel = context.WithCancel(ctx)
	s.wake = sync.NewCond(&s.mu)
	s.busy = map[job]bool{}
	words := 1
	for _, e := range s.table.Unedited() {
		words += e.Length
	}
	s.capacity = max(2*len(s.columns), maxResidentWords/words)

	s.running.Go(restore)
	for range s.columns {
		s.running.Go(func() { s.work(s.focusJob, do) })
	}
	s.running.Go(func() { s.work(s.trainingJob, do) })
	for range min(parallel.Cores(), maxBackgroundWorkers) {
		s.running.Go(func() {
			parallel.Background()
			s.work(s.backgroundJob, do)
		})
	}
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

// work does the jobs that next gives it, and sleeps when there is none. It calls next with the mutex held.
func (s *scheduler) work(next func() (job, bool), do func(context.Context, job) bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for s.ctx.Err() == nil {
		j, found := next()
		if !found {
			s.wake.Wait()
			continue
		}
		s.busy[j] = true
		s.mu.Unlock()
		isDone := do(s.ctx, j)
		s.mu.Lock()
		delete(s.busy, j)
		if !isDone {
			s.queue = append(s.queue, j)
		}
		s.wake.Broadcast()
	}
}

func (s *scheduler) prefer(focus int, visible []int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.focus = focus
	s.visible = visible
	if s.wake != nil {
		s.wake.Broadcast()
	}
}

func (s *scheduler) enqueue(indices []int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.wake == nil {
		return // start will find them
	}
	for _, index := range indices {
		for column := range s.columns {
			s.queue = append(s.queue, job{sentence: index, column: column})
		}
	}
	s.wake.Broadcast()
}

// finishRestoring queues the jobs that the cache could not answer, and lets the background workers begin.
func (s *scheduler) finishRestoring(missing []job) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.queue = append(s.queue, missing...)
	s.isRestored = true
	s.wake.Broadcast()
}

// deliver gives a parse to the sentence that it was made for. It reports false if that has
// been edited since, or if the model has been replaced.
func (s *scheduler) deliver(madeFor *entry.Entry, column int, madeBy *slot, parse *parsed.Parse) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.columns[column].slot(madeFor.Fold) == madeBy && s.table.SetParse(madeFor, column, parse)
}

// restart drops the parses of some columns, whose slots have been replaced, and runs restore again.
func (s *scheduler) restart(columns []int, restore func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.wake == nil {
		return // nothing has been parsed yet
	}
	s.table.DropParses(columns)
	for _, old := range s.resident {
		if old.needsLongTraining() {
			old.loading.stop()
		}
	}
	s.queue = nil
	s.deferred = nil
	if s.ctx.Err() == nil {
		s.running.Go(restore)
	}
}

// A loading is a model on its way. It has arrived, or failed to, once done is closed.
type loading struct {
	done  chan struct{}
	stop  context.CancelFunc
	model *parser.Model
	err   error
}

// load starts to fetch a slot's model, unless that has begun.
func (s *scheduler) load(sl *slot, fetch func(context.Context, *slot) (*parser.Model, error)) *loading {
	s.mu.Lock()
	defer s.mu.Unlock()
	if err := s.ctx.Err(); err != nil {
		failed := &loading{done: make(chan struct{}), err: err}
		close(failed.done)
		return failed
	}
	s.markUsed(sl)
	if sl.loading != nil {
		return sl.loading
	}
	ctx, stop := context.WithCancel(s.ctx)
	l := &loading{done: make(chan struct{}), stop: stop}
	sl.loading = l
	s.running.Go(func() {
		defer close(l.done)
		defer stop()
		parallel.Background()
		l.model, l.err = fetch(ctx, sl)
	})
	return l
}

// markUsed makes a slot the most recently used. If there are then too many, it drops the
// least recently used model that is not in a long training.
func (s *scheduler) markUsed(sl *slot) {
	s.resident = slices.DeleteFunc(s.resident, func(other *slot) bool { return other == sl })
	s.resident = append(s.resident, sl)
	oldest := slices.IndexFunc(s.resident, func(old *slot) bool { return !old.needsLongTraining() })
	if oldest >= 0 && len(s.resident) > s.capacity {
		s.resident[oldest].loading = nil
		s.resident = slices.Delete(s.resident, oldest, oldest+1)
	}
}

// markTrained lets the jobs go on that were deferred for a slot's model.
func (s *scheduler) markTrained(sl *slot) {
	s.mu.Lock()
	defer s.mu.Unlock()
	wasTrained := sl.isTrained.Swap(true)
	if !wasTrained && s.wake != nil {
		s.hasNewModel = true
		s.wake.Broadcast()
	}
}
