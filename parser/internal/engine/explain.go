package engine

import (
	"math"

	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// An Event is one step of a derivation.
type Event struct {
	// Span is the words that the step is about.
	span.Span
	// Text names the outcome and its context.
	Text string
	// Factor is what the step multiplies the tree's score by: a probability or,
	// for a word, the ratio of two.
	Factor float64
	// Levels holds the training counts behind Factor, from the longest context to the shortest.
	Levels []Level
}

// A Level says that training showed an outcome Seen times, Of those that it showed the context.
type Level struct {
	Seen, Of int
	Key      Key
}

// A Key identifies an outcome in a context, within one model.
type Key [3]uint64

// Never is the factor of a step that the model rules out.
const Never = 1e-30

// Score returns the log of the product of the events, as in Parse.Score.
func Score(events []Event) (score float64) {
	for _, e := range events {
		score += math.Log(e.Factor)
	}
	return score
}
