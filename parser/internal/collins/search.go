package collins

import (
	"math"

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
}

var (
	unguided   = search{coarse.Pruning{}, 1e5, 1e2, 40}
	exhaustive = search{coarse.Pruning{}, math.Inf(1), math.Inf(1), math.MaxInt32}
)

// searchOf widens all the pruning together with the beam.
func searchOf(beam float64) search {
	width := beam / DefaultBeam
	return search{
		guide: coarse.Pruning{Beam: 1e-5 / width, Threshold: min(0.1, 5e-4/math.Sqrt(width))},
		beam:  beam, groupBeam: beam / 3, cellSize: 40 + int(10*max(0, math.Log10(width))),
	}
}

// searches returns those to try in turn, until one finds a tree.
func searches(in engine.Input, pinned bool) []search {
	beam := in.Beam
	switch {
	case math.IsInf(beam, 1):
		return []search{exhaustive}
	case beam == 0:
		beam = DefaultBeam
	}
	first := searchOf(beam)
	if pinned {
		// The coarse grammar reads from the left, and cannot see a pin coming.
		first.guide.Beam *= 1e-6
	}
	return []search{first, searchOf(beam * 30), searchOf(beam * 1e5), unguided}
}
