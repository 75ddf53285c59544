package parser

import (
	"slices"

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

// beliefsOf converts an engine's beliefs. starts is nil unless compounds were expanded, in which
// case only the beliefs about whole tokens are kept.
func beliefsOf(fromEngine []engine.Belief, starts partStarts) []Belief {
	beliefs := slices.Grow([]Belief(nil), len(fromEngine))
	for _, b := range fromEngine {
		bracket, ok := b.Bracket, true
		if starts != nil {
			bracket, ok = starts.contractBracket(bracket)
		}
		if ok {
			beliefs = append(beliefs, Belief{
				Start:       bracket.Start,
				End:         bracket.End,
				Label:       bracket.Label,
				IsTag:       bracket.IsTag,
				Probability: b.Probability,
			})
		}
	}
	return beliefs
}
