package collins

import (
	"cmp"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// DefaultBeam is the width of the first search, unless the input sets another.
const DefaultBeam = 1e4

// A search is one setting of the pruning.
type search struct {
	guide     coarse.Pruning // zero to do without the coarse grammar
	beam      float64        // the ratio of the best item of a span to the worst kept
	groupBeam float64        // the same ratio within a group whose posterior is 1
	cellSize  int            // the most items that a cell keeps at each stage
	unseen    float32        // the chance of a step that training never showed
}

// unseen is search.unseen in the searches that allow such steps.
const unseen = 1e-6

// exhaustive prunes nothing.
var exhaustive = search{beam: math.Inf(1), groupBeam: math.Inf(1), cellSize: math.MaxInt32}

// searchWithBeam returns a search in which all the pruning is as wide as the beam.
func searchWithBeam(beam float64) search {
	width := beam / DefaultBeam
	return search{
		guide:     coarse.Pruning{Beam: 1e-5 / width, Threshold: min(0.1, 5e-4/math.Sqrt(width))},
		beam:      beam,
		groupBeam: beam / 3,
		cellSize:  40 + int(10*max(0, math.Log10(width))),
	}
}

// searches returns the searches to try in turn, until one finds a tree.
func searches(in engine.Input) []search {
	if math.IsInf(in.Beam, 1) {
		return []search{exhaustive}
	}
	beam := cmp.Or(in.Beam, DefaultBeam)
	n := len(in.Tokens)
	first := searchWithBeam(beam)
	wider := searchWithBeam(beam * 20)
	// The time of a retry grows with the square of its cells' size, and the cube of the length.
	wider.cellSize = min(wider.cellSize, 2400/n)
	unguided := search{beam: 1e5, groupBeam: 1e2, cellSize: min(40, 3+20000/(n*n)), unseen: unseen}
	if slices.ContainsFunc(in.Pins, func(p pin.Pin) bool { return p.Label != "" }) {
		return []search{first.forPins(), wider.forPins(), unguided}
	}
	// If two searches fail, the model has usually no tree at all, and a wider beam would not
	// help. So the third allows the steps that training never showed.
	lenient := first
	lenient.guide.Beam = wider.guide.Beam / 100
	lenient.cellSize = wider.cellSize
	lenient.unseen = unseen
	return []search{first, wider, lenient, unguided}
}

// forPins relaxes a search for a sentence with pins. A pinned phrase may need steps that training
// never showed. The coarse grammar also needs a far wider beam: it reads from left to right, and
// would prune the unlikely analyses that a pin further on requires.
func (s search) forPins() search {
	s.guide.Beam *= 1e-6
	s.unseen = unseen
	return s
}
