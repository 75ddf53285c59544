package parser

import (
	"cmp"
	"fmt"
	"math"
)

// A Switch is an option that may be left to its default.
type Switch uint8

// The positions of a Switch.
const (
	Default Switch = iota
	On
	Off
)

// or reports whether the switch is on, given what its default is.
func (s Switch) or(byDefault bool) bool { return s == On || s == Default && byDefault }

// TrainOptions are the settings of [Train]. A zero field takes its default, and a
// kind ignores the settings that it has no use for.
type TrainOptions struct {
	// Kind defaults to Model2.
	Kind Kind
	// Profile is the name of a built-in profile (ftb28, ftb13, penn) or the path
	// of a profile file. By default it is detected from the sentences.
	Profile string
	// Thesis takes the head and argument rules of Arun (2004), and its settings as
	// the defaults: raised coordination, base NPs, Beam 1e5, RareWords 6, Smoothing 5.
	Thesis bool
	// RaiseCoordination trains on trees without COORD, so that parses have none.
	RaiseCoordination Switch
	// BaseNPs gives the NPs that have no NP child a model of their own.
	BaseNPs Switch
	// ExpandCompounds has the model see a compound as a phrase over its parts.
	// Parses still hold it as one word.
	ExpandCompounds bool
	// Beam is the ratio of the best analysis of a span to the worst that a search
	// keeps: 1 or more, or +Inf to prune nothing.
	Beam float64
	// RareWords is the count below which a word is known only by its spelling. At
	// 1 every word of the corpus counts, with its spelling to smooth it.
	RareWords int
	// Smoothing is the factor k in λ = c / (c + ku), the weight of a context seen c
	// times with u different outcomes.
	Smoothing float64
	// Seed decides all that is random in the training of a Neural model.
	Seed uint64
	// Epochs is how many times a Neural model sees the corpus. By default a larger
	// corpus gets fewer.
	Epochs int
	// Progress is called from time to time with the share of training that is done, by
	// the kinds with [Abilities.TrainsSlowly].
	Progress func(done float64)
}

// settings are the options with their defaults filled in, as a model file holds them.
type settings struct {
	Kind      Kind    `json:"kind"`
	Thesis    bool    `json:"thesis"`
	Raised    bool    `json:"raised"`
	BaseNPs   bool    `json:"base_nps"`
	Expanded  bool    `json:"expanded"`
	Beam      float64 `json:"beam"` // 0 for the engine's own, or noBeam
	Rare      int     `json:"rare"`
	Smoothing float64 `json:"smoothing"`
}

// noBeam stands for an infinite beam in settings, since JSON has no infinity.
const noBeam = -1

// defaults are the values of the options that are left at zero.
type defaults struct {
	beam      float64 // 0 lets the engine choose
	rareWords int
	smoothing float64
}

var (
	standardDefaults = defaults{smoothing: 8}
	// thesisDefaults are those of Arun (2004). TrainOptions.Thesis selects them for any kind.
	thesisDefaults = defaults{beam: 1e5, rareWords: 6, smoothing: 5}
)

// resolve checks the options, fills in their defaults, and finds the kind that they name.
func (o TrainOptions) resolve() (settings, registration, error) {
	name := cmp.Or(o.Kind, Model2)
	kind, isKnown := lookUp(name)
	byDefault := kind.defaults
	if o.Thesis {
		byDefault = thesisDefaults
	}
	s := settings{
		Kind:      name,
		Thesis:    o.Thesis,
		Raised:    o.RaiseCoordination.or(o.Thesis),
		BaseNPs:   o.BaseNPs.or(o.Thesis),
		Expanded:  o.ExpandCompounds,
		Rare:      cmp.Or(o.RareWords, byDefault.rareWords),
		Smoothing: cmp.Or(o.Smoothing, byDefault.smoothing),
	}
	beam := cmp.Or(o.Beam, byDefault.beam)
	if err := checkBeam(beam); err != nil {
		return s, kind, err
	}
	s.setBeam(beam)
	if o.Epochs < 0 {
		return s, kind, fmt.Errorf("the number of epochs cannot be %d", o.Epochs)
	}
	if !isKnown {
		return s, kind, fmt.Errorf("unknown kind of model %q", name)
	}
	return s, kind, s.check()
}

func checkBeam(beam float64) error {
	if beam != 0 && (beam < 1 || math.IsNaN(beam)) {
		return fmt.Errorf("the beam is a ratio of 1 or more, such as 1e4, not %v", beam)
	}
	return nil
}

// check returns an error if a number is out of range.
func (s settings) check() error {
	switch {
	case s.Rare < 0:
		return fmt.Errorf("the rare-word threshold cannot be %d", s.Rare)
	case s.Smoothing <= 0 || s.Smoothing > 1e6 || math.IsNaN(s.Smoothing):
		return fmt.Errorf("the smoothing factor is above 0 and at most 1e6, not %v", s.Smoothing)
	}
	return checkBeam(s.beam())
}

func (s *settings) setBeam(beam float64) {
	s.Beam = beam
	if math.IsInf(beam, 1) {
		s.Beam = noBeam
	}
}

func (s settings) beam() float64 {
	if s.Beam == noBeam {
		return math.Inf(1)
	}
	return s.Beam
}
