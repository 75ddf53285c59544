package workspace

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/workspace/cache"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// residentWords bounds the memory of the models, by the words they were trained on.
const residentWords = 1_000_000

// maxWorkers bounds the memory of the charts.
const maxWorkers = 8

// Start begins to train and to parse, until Close.
func (w *Workspace) Start(ctx context.Context) {
	s := &w.parsing
	s.ctx, s.cancel = context.WithCancel(ctx)
	s.wake, s.busy = sync.NewCond(&s.mu), map[job]bool{}
	words := 1
	for _, e := range w.unedited {
		words += e.Length
	}
	s.capacity = max(2*len(w.columns), residentWords/words)
	s.running.Go(func() {
		parallel.Background()
		w.restoreParses()
		w.Usage()
		w.signal()
		if w.history != nil && w.readOnly == nil {
			w.history.Prepare()
		}
		w.tokenizer()
		cache.Prune()
	})
	// The sentence on screen has workers of its own, so it never waits its turn.
	for range w.columns {
		s.running.Go(func() { w.work(w.focusJob) })
	}
	s.running.Go(func() { w.work(w.trainingJob) })
	for range min(parallel.Cores(), maxWorkers) {
		s.running.Go(func() {
			parallel.Background()
			w.work(w.backgroundJob)
		})
	}
}

// Prefer has a sentence parsed first, and some others next.
func (w *Workspace) Prefer(focus int, others []int) {
	s := &w.parsing
	s.mu.Lock()
	defer s.mu.Unlock()
	s.focus, s.wanted = focus, others
	if s.wake != nil {
		s.wake.Broadcast()
	}
}

// restoreParses takes what the cache has, and queues the rest.
func (w *Workspace) restoreParses() {
	var queue []job
	entries, first := w.Entries(), w.unedited[0].fold
	cached := map[*slot]map[string]string{}
	for n := range folds {
		fold := (first + n) % folds
		for _, c := range w.columns {
			if sl := c.slot(fold); cached[sl] == nil {
				cached[sl] = sl.key().Parses()
				if sl.isFar() && sl.key().HasModel() {
					sl.trained.Store(true)
				}
			}
		}
		for _, e := range entries {
			if e.fold == fold && w.parsing.ctx.Err() == nil {
				queue = w.restore(e, cached, queue)
			}
		}
		w.signal()
	}
	s := &w.parsing
	s.mu.Lock()
	defer s.mu.Unlock()
	s.queue, s.restored = append(s.queue, queue...), true
	s.wake.Broadcast()
}

func (w *Workspace) restore(e *Entry, cached map[*slot]map[string]string, queue []job) []job {
	in := e.Input()
	name := inputName(in)
	for k, c := range w.columns {
		sl := c.slot(e.fold)
		p := decodeParse(cached[sl][name])
		if sl.given != nil {
			p = sl.given.find(in.Tokens)
		}
		if p == nil || !w.setParse(e, k, sl, w.scored(p, e.Tree, in.Tokens)) {
			queue = append(queue, job{e.Index, k})
		}
	}
	return queue
}

// forgetParses drops those of the trained columns, whose models have changed.
func (w *Workspace) forgetParses() {
	s := &w.parsing
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, cell := range w.layout.Load().cells {
		e := *cell.Load()
		e.Parses = slices.Clone(e.Parses)
		for k, c := range w.columns {
			if c.kind != "" {
				e.Parses[k] = nil
			}
		}
		cell.Store(&e)
	}
	for _, sl := range s.resident {
		if sl.isFar() {
			sl.current.stop()
		}
	}
	s.queue, s.setAside = nil, nil
	if s.wake != nil && s.ctx.Err() == nil {
		s.running.Go(w.restoreParses)
	}
}

// work does the jobs that next gives it, and sleeps when there is none.
func (w *Workspace) work(next func() (job, bool)) {
	s := &w.parsing
	s.mu.Lock()
	defer s.mu.Unlock()
	for s.ctx.Err() == nil {
		j, ok := next()
		if !ok {
			s.wake.Wait()
			continue
		}
		s.busy[j] = true
		s.mu.Unlock()
		done := w.do(j)
		s.mu.Lock()
		delete(s.busy, j)
		if !done {
			s.queue = append(s.queue, j)
		}
		s.wake.Broadcast()
	}
}

// do reports false if the sentence was edited meanwhile, and must be parsed again.
func (w *Workspace) do(j job) bool {
	e := w.Entry(j.sentence)
	in, sl := e.Input(), w.columns[j.column].slot(e.fold)
	p := w.scored(w.parse(w.parsing.ctx, sl, in), e.Tree, in.Tokens)
	if p.HasTree() && sl.given == nil {
		w.reportCache(sl.key().StoreParse(inputName(in), p.encode()))
	}
	defer w.signal()
	return w.setParse(e, j.column, sl, p)
}

// setParse gives a parse to the sentence that e was, unless that has been edited
// or the model replaced.
func (w *Workspace) setParse(e *Entry, column int, from *slot, p *Parse) bool {
	w.parsing.mu.Lock()
	defer w.parsing.mu.Unlock()
	for cell := w.layout.Load().cells[e.Index]; ; {
		now := cell.Load()
		if now.Sentence != e.Sentence || !slices.Equal(now.Pins, e.Pins) || w.columns[column].slot(e.fold) != from {
			return false
		}
		next := *now
		next.Parses = slices.Clone(now.Parses)
		next.Parses[column] = p
		if cell.CompareAndSwap(now, &next) {
			return true
		}
	}
}

// keepParses gives an edited sentence the parses that it had, if the parsers
// would get the same input.
func (w *Workspace) keepParses(e, old *Entry) {
	if old == nil || !slices.ContainsFunc(old.Parses, func(p *Parse) bool { return p != nil }) {
		return
	}
	if in := e.Input(); old.Input().equal(in) {
		for k, p := range old.Parses {
			e.Parses[k] = w.scored(p, e.Tree, in.Tokens)
		}
	}
}

// enqueue has sentences parsed, if they need it.
func (w *Workspace) enqueue(indices []int) {
	s := &w.parsing
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.wake == nil {
		return
	}
	for _, i := range indices {
		for k := range w.columns {
			s.queue = append(s.queue, job{i, k})
		}
	}
	s.wake.Broadcast()
}

func (w *Workspace) pending(j job) bool {
	return w.Entry(j.sentence).Parses[j.column] == nil && !w.parsing.busy[j]
}

func (w *Workspace) focusJob() (job, bool) {
	for k := range w.columns {
		if j := (job{w.parsing.focus, k}); j.sentence >= 0 && w.pending(j) && !w.slotOf(j).isFar() {
			return j, true
		}
	}
	return job{}, false
}

func (w *Workspace) backgroundJob() (job, bool) {
	s := &w.parsing
	if !s.restored || w.focusIsWaiting() {
		return job{}, false
	}
	// Rows on screen come from every fold. If not all models fit in memory,
	// fetching theirs would push out those that the queue is using.
	for _, i := range s.wanted {
		for k, c := range w.columns {
			sl := c.slot(w.Entry(i).fold)
			if j := (job{i, k}); w.pending(j) && !sl.isFar() && (s.capacity >= folds*len(w.columns) || sl.current != nil || sl.loaded != nil) {
				return j, true
			}
		}
	}
	for len(s.queue) > 0 {
		j := s.queue[0]
		s.queue = s.queue[1:]
		if !w.pending(j) {
			continue
		}
		if !w.slotOf(j).isFar() {
			return j, true
		}
		s.setAside = append(s.setAside, j)
		if len(s.queue) == 0 {
			s.wake.Broadcast()
		}
	}
	return job{}, false
}

func (w *Workspace) focusIsWaiting() bool {
	for k := range w.columns {
		if j := (job{w.parsing.focus, k}); j.sentence >= 0 && w.Entry(j.sentence).Parses[k] == nil && !w.slotOf(j).isFar() {
			return true
		}
	}
	return false
}

// Progress is the state of the whole corpus.
type Progress struct {
	Training        bool
	Learning        Learning
	Parsed, ToParse int
	// Scores sums, for each column, the parsed sentences that are not discarded.
	Scores                                 []score.Counts
	Corrected, Discarded, Errors, Reviewed int
}

// Progress goes through the whole corpus.
func (w *Workspace) Progress() Progress {
	entries := w.Entries()
	p := Progress{Training: w.parsing.training.Load() > 0, Learning: w.learning(), ToParse: len(entries) * len(w.columns), Scores: make([]score.Counts, len(w.columns))}
	for _, e := range entries {
		switch e.Status {
		case Discarded:
			p.Discarded++
		case Error:
			p.Errors++
		}
		if e.IsCorrected() {
			p.Corrected++
		}
		if e.Mark == journal.Reviewed {
			p.Reviewed++
		}
		for k, parse := range e.Parses {
			if parse == nil {
				continue
			}
			p.Parsed++
			if e.Status != Discarded {
				p.Scores[k].Add(parse.Counts)
			}
		}
	}
	return p
}

// ParseAll starts the background work, unless that has begun, and waits until
// every column has parsed every sentence. The workspace must then be closed.
func (w *Workspace) ParseAll(ctx context.Context, progress func(done, of int)) error {
	if w.parsing.cancel == nil {
		w.parsing.focus = -1
		w.Start(ctx)
	}
	for tick := time.Tick(100 * time.Millisecond); ; {
		p := w.Progress()
		progress(p.Parsed, p.ToParse)
		if p.Parsed == p.ToParse {
			return nil
		}
		select {
		case <-tick:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}
