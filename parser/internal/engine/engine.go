// Package engine is what the kinds of parser have in common: the interface that each
// implements, their input and their result, and helpers for charts and for pins.
package engine

import (
	"context"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

// MaxWords is the longest sentence that an engine parses. A chart's memory grows with
// the square of the length.
const MaxWords = 130

// An Engine is a trained parser. It is safe for concurrent use.
type Engine interface {
	// Parse returns the best tree over one to MaxWords tokens. It fails only if ctx is done.
	Parse(ctx context.Context, in Input) (Parse, error)
	// Explain returns the events of the likeliest derivation of a tree, which must
	// hold only tagged words and labelled phrases.
	Explain(tree *corpus.Tree) []Event
	// Keys lists the keys of the events that training would count in such a tree.
	Keys(tree *corpus.Tree) []Key
	// Tags lists the tags of the training corpus, in order.
	Tags() []string
	// Root is the commonest label of a root phrase.
	Root() string
	// Encode writes the parser's part of a model file.
	Encode(w *wire.Writer)
}

// A Token is a word to parse, with the tag that it must have, if any.
type Token struct{ Word, Tag string }

// An Input is one sentence to parse.
type Input struct {
	Tokens []Token
	// Pins are the phrases that the tree must have, or must not. A pin.Bracket without
	// a label only keeps phrases from crossing its span. Tags are fixed in Tokens, not here.
	Pins []pin.Pin
	// Beam is the ratio of the best item of a span to the worst that is kept. At
	// 0 the engine chooses, and at +Inf it prunes nothing.
	Beam float64
}

// A Parse is an engine's answer.
type Parse struct {
	Tree *corpus.Tree
	// Score is the log of the tree's probability, plus a constant that depends only on
	// the words. An engine that has no such score leaves it 0.
	Score float64
	// Partial is set if no search found a tree, and Tree is a row of fragments.
	Partial bool
	// Improvised is set if the search had to allow steps that the model rules out.
	Improvised bool
	// Beliefs is nil if the engine computes no probabilities of labels.
	Beliefs []Belief
}

// A Belief is the probability of a phrase or, if IsTag, of a word's tag.
type Belief struct {
	span.Bracket
	Probability float64
}

// A Choice is a tag that a word may have.
type Choice struct {
	Tag int
	// Weight is proportional to P(word | tag).
	Weight float64
}
