package workspace

import (
	"context"
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/parser"
)

// A neural model takes minutes, and all the cores. So one is trained at a time, by
// a worker of its own, and no other work waits for it.

// isFar reports whether a slot's model is minutes away.
func (s *slot) isFar() bool { return s.kind == parser.Neural && !s.trained.Load() }

func (w *Workspace) slotOf(j job) *slot { return w.columns[j.column].slot(w.Entry(j.sentence).fold) }

// trainingJob picks a job for the sake of its model: that of the sentence on
// screen or, once the quick models have parsed everything, any.
func (w *Workspace) trainingJob() (job, bool) {
	s := &w.parsing
	isFar := func(j job) bool { return w.pending(j) && w.slotOf(j).isFar() }
	if len(s.setAside) > 0 && !isFar(s.setAside[0]) || s.modelArrived {
		s.queue, s.setAside, s.modelArrived = slices.Concat(s.setAside, s.queue), nil, false
		s.wake.Broadcast()
	}
	for k := range w.columns {
		if j := (job{s.focus, k}); s.restored && j.sentence >= 0 && isFar(j) {
			return j, true
		}
	}
	if len(s.queue) == 0 && len(s.setAside) > 0 {
		return s.setAside[0], true
	}
	return job{}, false
}

// fetch takes a model from the cache, or trains it.
func (w *Workspace) fetch(ctx context.Context, s *slot) (*parser.Model, error) {
	defer w.arrived(s)
	if m := s.key().Model(); m != nil {
		return m, nil
	}
	w.parsing.training.Add(1)
	defer w.parsing.training.Add(-1)
	w.signal()
	m, err := parser.Train(ctx, s.sentences(), parser.TrainOptions{Kind: s.kind, Profile: w.opts.Profile, Progress: func(done float64) {
		if percent := int32(100 * done); s.percent.Swap(percent) != percent {
			w.signal()
			if l := w.learning(); l.Of > 0 && w.opts.Learning != nil {
				w.opts.Learning(l)
			}
		}
	}})
	if err != nil && w.training == nil {
		return nil, fmt.Errorf("no model without this sentence (%w); try --train", err)
	}
	if err == nil {
		w.reportCache(s.key().StoreModel(m))
	}
	return m, err
}

// arrived lets the jobs go on that were set aside for a model.
func (w *Workspace) arrived(sl *slot) {
	s := &w.parsing
	s.mu.Lock()
	defer s.mu.Unlock()
	if !sl.trained.Swap(true) && s.wake != nil {
		s.modelArrived = true
		s.wake.Broadcast()
	}
	w.signal()
}

// A Learning is the state of a column whose models take long to train.
type Learning struct {
	Column string
	// Model counts from 1 the one in training, Of so many, and Percent is its progress.
	Model, Of, Percent int
}

func (l Learning) String() string {
	if l.Of == 1 {
		return fmt.Sprintf("training %s %d%%", l.Column, l.Percent)
	}
	return fmt.Sprintf("training %s %d/%d %d%%", l.Column, l.Model, l.Of, l.Percent)
}

// learning returns the zero value unless such a model is in training.
func (w *Workspace) learning() Learning {
	for _, c := range w.columns {
		slots := *c.slots.Load()
		far := slices.DeleteFunc(slices.Clone(slots), func(s *slot) bool { return !s.isFar() })
		if i := slices.IndexFunc(far, func(s *slot) bool { return s.percent.Load() > 0 }); i >= 0 {
			return Learning{c.name, len(slots) - len(far) + 1, len(slots), int(far[i].percent.Load())}
		}
	}
	return Learning{}
}

// draftSlot returns the model for a draft, or nil if that would be a long wait. The
// fold of a new sentence changes with each key, and any model will do for it.
func (c *column) draftSlot(d *Draft) *slot {
	if own := c.slot(d.fold); !own.isFar() {
		return own
	}
	slots := *c.slots.Load()
	if i := slices.IndexFunc(slots, func(s *slot) bool { return !s.isFar() }); i >= 0 && d.Edit == nil {
		return slots[i]
	}
	return nil
}
