package parser

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/collins"
)

// A Kind names a parsing model.
type Kind string

const (
	// PCFG is the plain treebank grammar, decoded exactly.
	PCFG Kind = "pcfg"
	// Model1 is Collins's Model 1: lexicalised, with distance.
	Model1 Kind = "model1"
	// Model2 is Collins's Model 2, which adds subcat frames to Model1.
	Model2 Kind = "model2"
	// SisterHead conditions each modifier on its sister instead of the head.
	SisterHead Kind = "sister-head"
	// BigramFlat is Bigram under clauses, and Model2 elsewhere.
	BigramFlat Kind = "bigram-flat"
	// Bigram is Model2 with each modifier conditioned on the label of the one before it.
	Bigram Kind = "bigram"
	// BigramVNG is Bigram with a label of its own for a VN that holds its subject.
	BigramVNG Kind = "bigram-vng"
	// Neural is a span parser over a BiLSTM: the most accurate, and the one that takes
	// minutes to train. Its parses have functions, and come with beliefs.
	Neural Kind = "neural"
)

var variants = map[Kind]collins.Variant{
	Model1:     {},
	Model2:     {Subcats: true},
	SisterHead: {Memory: collins.Sister},
	BigramFlat: {Subcats: true, Memory: collins.FlatLabel},
	Bigram:     {Subcats: true, Memory: collins.Label},
	BigramVNG:  {Subcats: true, Memory: collins.Label, Clitics: true},
}

// Kinds lists the kinds that can be trained. Later releases may add to it.
func Kinds() []Kind {
	return []Kind{PCFG, Model1, Model2, SisterHead, BigramFlat, Bigram, BigramVNG, Neural}
}

// A Switch is an option that may be left to its default.
type Switch uint8

// The positions of a Switch.
const (
	Default Switch = iota
	On
	Off
)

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
	// Progress is told now and then what share of a long training is done.
	Progress func(done float64)
}

// settings are the options with their defaults filled in, as a model file holds them.
type settings struct {
	Kind      Kind    `json:"kind"`
	Thesis    bool    `json:"thesis"`
	Raised    bool    `json:"raised"`
	BaseNPs   bool    `json:"base_nps"`
	Expanded  bool    `json:"expanded"`
	Beam      float64 `json:"beam"` // 0 for the engine's own, and -1 for none
	Rare      int     `json:"rare"`
	Smoothing float64 `json:"smoothing"`
}

func (o TrainOptions) settings() (settings, error) {
	s := settings{
		Kind: cmp.Or(o.Kind, Model2), Thesis: o.Thesis, Raised: o.RaiseCoordination.or(o.Thesis), BaseNPs: o.BaseNPs.or(o.Thesis),
		Expanded: o.ExpandCompounds, Beam: o.Beam, Rare: o.RareWords, Smoothing: cmp.Or(o.Smoothing, 8),
	}
	if o.Thesis {
		s.Beam, s.Rare, s.Smoothing = cmp.Or(o.Beam, 1e5), cmp.Or(o.RareWords, 6), cmp.Or(o.Smoothing, 5)
	}
	if err := checkBeam(s.Beam); err != nil {
		return s, err
	}
	if o.Epochs < 0 {
		return s, fmt.Errorf("the number of epochs cannot be %d", o.Epochs)
	}
	s.setBeam(s.Beam)
	if !slices.Contains(Kinds(), s.Kind) {
		return s, fmt.Errorf("unknown kind of model %q", s.Kind)
	}
	return s, s.check()
}

func checkBeam(beam float64) error {
	if beam != 0 && (beam < 1 || math.IsNaN(beam)) {
		return fmt.Errorf("the beam is a ratio of 1 or more, such as 1e4, not %v", beam)
	}
	return nil
}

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
		s.Beam = -1
	}
}

func (s settings) beam() float64 {
	if s.Beam == -1 {
		return math.Inf(1)
	}
	return s.Beam
}

func (s settings) variant() collins.Variant {
	v := variants[s.Kind]
	v.BaseNPs, v.Rare, v.Smoothing = s.BaseNPs, s.Rare, float32(s.Smoothing)
	return v
}
