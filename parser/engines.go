package parser

import (
	"context"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/collins"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/neural"
	"github.com/ftbtui/ftbtui/parser/internal/pcfg"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

func (s settings) rules(p *profile.Profile) *profile.Profile {
	if s.Thesis {
		return p.AsThesis()
	}
	return p
}

func (s settings) train(ctx context.Context, trees []*corpus.Tree, p *profile.Profile, opts TrainOptions) (engine.Engine, error) {
	switch s.Kind {
	case PCFG:
		return pcfg.Train(ctx, trees, p, s.Rare)
	case Neural:
		return neural.Train(ctx, trees, s.rules(p), neural.Options{Seed: opts.Seed, Epochs: opts.Epochs, Progress: opts.Progress})
	}
	return collins.Train(ctx, trees, s.rules(p), s.variant())
}

func (s settings) decode(r *wire.Reader, p *profile.Profile) (engine.Engine, error) {
	switch s.Kind {
	case PCFG:
		return pcfg.Decode(r, p, s.Rare)
	case Neural:
		return neural.Decode(r, s.rules(p))
	}
	return collins.Decode(r, s.rules(p), s.variant())
}
