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

// A registration is all that this package knows about one kind of parser.
type registration struct {
	name      Kind
	abilities Abilities
	defaults  defaults
	// train learns a parser from trees that hold only tagged words and labelled phrases.
	train func(ctx context.Context, trees []*corpus.Tree, s setup) (engine.Engine, error)
	// decode reads what the parser's Encode method wrote.
	decode func(r *wire.Reader, s setup) (engine.Engine, error)
}

// registry has one entry for each kind, in the order of [Kinds]. To add a kind, implement
// engine.Engine in a new package under parser/internal, and add an entry here.
var registry = []registration{
	{
		name:      PCFG,
		abilities: Abilities{Explanations: true},
		defaults:  standardDefaults,
		train: func(ctx context.Context, trees []*corpus.Tree, s setup) (engine.Engine, error) {
			return pcfg.Train(ctx, trees, s.profile, s.Rare)
		},
		decode: func(r *wire.Reader, s setup) (engine.Engine, error) {
			return pcfg.Decode(r, s.profile, s.Rare)
		},
	},
	collinsKind(Model1, collins.Variant{}),
	collinsKind(Model2, collins.Variant{Subcats: true}),
	collinsKind(SisterHead, collins.Variant{Memory: collins.Sister}),
	collinsKind(BigramFlat, collins.Variant{Subcats: true, Memory: collins.FlatLabel}),
	collinsKind(Bigram, collins.Variant{Subcats: true, Memory: collins.Label}),
	collinsKind(BigramVNG, collins.Variant{Subcats: true, Memory: collins.Label, Clitics: true}),
	{
		name:      Neural,
		abilities: Abilities{TrainsSlowly: true, Probabilities: true, Functions: true, Explanations: true},
		defaults:  standardDefaults,
		train: func(ctx context.Context, trees []*corpus.Tree, s setup) (engine.Engine, error) {
			opts := neural.Options{Seed: s.seed, Epochs: s.epochs, Progress: s.progress}
			return neural.Train(ctx, trees, s.rules(), opts)
		},
		decode: func(r *wire.Reader, s setup) (engine.Engine, error) {
			return neural.Decode(r, s.rules())
		},
	},
}

// collinsKind returns the registration of one variant of Collins's parser.
func collinsKind(name Kind, base collins.Variant) registration {
	variant := func(s setup) collins.Variant {
		v := base
		v.BaseNPs = s.BaseNPs
		v.Rare = s.Rare
		v.Smoothing = float32(s.Smoothing)
		return v
	}
	return registration{
		name:      name,
		abilities: Abilities{Explanations: true},
		defaults:  standardDefaults,
		train: func(ctx context.Context, trees []*corpus.Tree, s setup) (engine.Engine, error) {
			return collins.Train(ctx, trees, s.rules(), variant(s))
		},
		decode: func(r *wire.Reader, s setup) (engine.Engine, error) {
			return collins.Decode(r, s.rules(), variant(s))
		},
	}
}

// lookUp returns the registration of a kind, and whether it has one.
func lookUp(kind Kind) (registration, bool) {
	for _, r := range registry {
		if r.name == kind {
			return r, true
		}
	}
	return registration{}, false
}

// A setup is what a registration needs to train a parser or to decode one.
type setup struct {
	settings
	profile *profile.Profile

	// These are set only for training: a model file does not hold them.
	seed     uint64
	epochs   int
	progress func(done float64)
}

// rules returns the profile with the head and argument rules that the settings ask for.
func (s setup) rules() *profile.Profile {
	if s.Thesis {
		return s.profile.AsThesis()
	}
	return s.profile
}
