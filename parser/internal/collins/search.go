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
	groupBeam float64        // the same within a group of which the coarse grammar is sure
	cellSize  int
	unseen    float32 // the chance of a step that training never showed
}

const unseen = 1e-6

var exhaustive = search{beam: math.Inf(1), groupBeam: math.Inf(1), cellSize: math.MaxInt32}

// searchOf widens all the pruning together with the beam.
func searchOf(beam float64) search {
	width := beam / DefaultBeam
	return search{
		guide: coarse.Pruning{Beam: 1e-5 / width, Threshold: min(0.1, 5e-4/math.Sqrt(width))},
		beam:  beam, groupBeam: beam / 3, cellSize: 40 + int(10*max(0, math.Log10(width))),
	}
}

// searches returns those to try in turn, until one finds a tree.
func searches(in engine.Input) []search {
	if math.IsInf(in.Beam, 1) {
		return []search{exhaustive}
	}
	beam, n := cmp.Or(in.Beam, DefaultBeam), len(in.Tokens)
	first, wider := searchOf(beam), searchOf(beam*20)
	// The time of a retry grows with the square of its cells' size, and the cube of the length.
	wider.cellSize = min(wider.cellSize, 2400/n)
	unguided := search{beam: 1e5, groupBeam: 1e2, cellSize: min(40, 3+20000/(n*n)), unseen: unseen}
	if slices.ContainsFunc(in.Pins, func(p pin.Pin) bool { return p.Label != "" }) {
		// The user knows better than the model, and may have pinned a phrase that it
		// never saw. The coarse grammar reads from the left, and cannot see that coming.
		first.guide.Beam, first.unseen = first.guide.Beam*1e-6, unseen
		wider.guide.Beam, wider.unseen = wider.guide.Beam*1e-6, unseen
		return []search{first, wider, unguided}
	}
	// A search that fails twice has seldom lost the tree: more often there is none.
	lenient := first
	lenient.guide.Beam, lenient.cellSize, lenient.unseen = wider.guide.Beam/100, wider.cellSize, unseen
	return []search{first, wider, lenient, unguided}
}
