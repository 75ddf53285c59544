package parsing

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/parser"
)

// ErrNoModel is for a column that has only a file of parses.
var ErrNoModel = errors.New("these parses come from a file, without their model")

// Model waits for the model with which a column parses a fold. Giving up does not stop its
// training, which the next caller will want.
func (p *Parsers) Model(ctx context.Context, column, fold int) (*parser.Model, error) {
	return p.model(ctx, p.columns[column].slot(fold))
}

func (p *Parsers) model(ctx context.Context, s *slot) (*parser.Model, error) {
	if s.permanent != nil {
		return s.permanent, nil
	}
	if s.file != nil {
		return nil, ErrNoModel
	}
	l := p.scheduler.load(s, p.fetch)
	select {
	case <-l.done:
		return l.model, l.err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// fetch takes a slot's model from the cache, or trains it.
func (p *Parsers) fetch(ctx context.Context, s *slot) (*parser.Model, error) {
	defer p.opts.Changed()
	defer p.scheduler.markTrained(s)
	if model := s.key().Model(); model != nil {
		return model, nil
	}
	p.trainings.Add(1)
	defer p.trainings.Add(-1)
	p.opts.Changed()
	model, err := parser.Train(ctx, s.sentences(), parser.TrainOptions{
		Kind:     s.kind,
		Profile:  p.opts.ProfileName,
		Progress: func(done float64) { p.reportTraining(s, int32(100*done)) },
	})
	if err != nil && p.opts.Training == nil {
		return nil, fmt.Errorf("no model without this sentence (%w); try --train", err)
	}
	if err != nil {
		return nil, err
	}
	p.reportCacheFailure(s.key().StoreModel(model))
	return model, nil
}

func (p *Parsers) reportTraining(s *slot, percent int32) {
	if s.percent.Swap(percent) == percent {
		return
	}
	p.opts.Changed()
	if t := p.LongTraining(); t.Of > 0 && p.opts.OnTraining != nil {
		p.opts.OnTraining(t)
	}
}

// reportCacheFailure warns of the first error in writing to the cache. err may be nil.
func (p *Parsers) reportCacheFailure(err error) {
	if err != nil && !p.cacheFailed.Swap(true) {
		p.opts.Warn("models and parses will not be kept for the next run: " + err.Error())
	}
}

// A Training is the progress of a column whose models take long to train.
type Training struct {
	Column string
	// Model counts from 1 the one in training, Of so many, and Percent is its progress.
	Model, Of, Percent int
}

func (t Training) String() string {
	if t.Of == 1 {
		return fmt.Sprintf("training %s %d%%", t.Column, t.Percent)
	}
	return fmt.Sprintf("training %s %d/%d %d%%", t.Column, t.Model, t.Of, t.Percent)
}

// LongTraining returns the zero value unless such a model is in training.
func (p *Parsers) LongTraining() Training {
	for _, c := range p.columns {
		slots := *c.slots.Load()
		untrained := slices.DeleteFunc(slices.Clone(slots), func(s *slot) bool { return !s.needsLongTraining() })
		for _, s := range untrained {
			if percent := int(s.percent.Load()); percent > 0 {
				trained := len(slots) - len(untrained)
				return Training{Column: c.name, Model: trained + 1, Of: len(slots), Percent: percent}
			}
		}
	}
	return Training{}
}
