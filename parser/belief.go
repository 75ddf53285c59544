package parser

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A Belief is the probability that the tokens from Start up to End are a phrase
// with a label or, if IsTag, that the one token has it as its tag.
type Belief struct {
	Start, End  int
	Label       string
	IsTag       bool
	Probability float64
}

// beliefsOf returns an engine's beliefs about whole tokens. starts is that of expand, or nil.
func beliefsOf(own []engine.Belief, starts []int) []Belief {
	beliefs := slices.Grow([]Belief(nil), len(own))
	for _, b := range own {
		if starts != nil {
			start, opens := slices.BinarySearch(starts, b.Start)
			end, closes := slices.BinarySearch(starts, b.End)
			tag, isCompound := strings.CutSuffix(b.Label, transform.CompoundSuffix)
			if !opens || !closes || isCompound && end-start > 1 {
				continue
			}
			b.Start, b.End, b.Label, b.IsTag = start, end, tag, b.IsTag || isCompound
		}
		beliefs = append(beliefs, Belief(b))
	}
	return beliefs
}

// addPiece adds the beliefs about a piece of n tokens, but for that in its root.
func addPiece(beliefs, piece []Belief, at, n int, root string) []Belief {
	for _, b := range piece {
		if b.IsTag || b.End-b.Start < n || b.Label != root {
			b.Start, b.End = at+b.Start, at+b.End
			beliefs = append(beliefs, b)
		}
	}
	return beliefs
}
