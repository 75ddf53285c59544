// Package engine is what the kinds of parser have in common: their input, their
// answer, and the meaning of a constraint.
package engine

import (
	"context"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

// MaxWords bounds a sentence, since a chart's memory grows with its square.
const MaxWords = 130

// An Engine is a trained parser. It is safe for concurrent use.
type Engine interface {
	// Parse returns the best tree over one to MaxWords tokens. Its only error is
	// that of ctx.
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
	Encode(w *wire.Writer)
}

// A Token is a word to parse, with the tag that it must have, if any.
type Token struct{ Word, Tag string }

// An Input is one sentence to parse.
type Input struct {
	Tokens      []Token
	Constraints []Constraint
	// Beam is the ratio of the best item of a span to the worst that is kept. At
	// 0 the engine chooses, and at +Inf it prunes nothing.
	Beam float64
}

// A Parse is an engine's answer.
type Parse struct {
	Tree *corpus.Tree
	// Score is the log of the tree's probability, up to a constant of the words,
	// if the engine has one.
	Score float64
	// Partial is set if no search found a tree, and Tree is a row of fragments.
	Partial bool
	// Improvised is set if the search had to allow steps that the model rules out.
	Improvised bool
	// Beliefs are given by the engines that have them.
	Beliefs []Belief
}

// A Belief is the probability of a phrase or, if IsTag, of a word's tag.
type Belief struct {
	Start, End  int
	Label       string
	IsTag       bool
	Probability float64
}

// A Choice is a tag that a word may have.
type Choice struct {
	Tag int
	// Weight is proportional to P(word | tag).
	Weight float64
}

// Span numbers the span from word i up to word j. There are Span(0, n+1) of them.
func Span(i, j int) int { return j*(j-1)/2 + i }

// Resize returns a slice of n elements, which may hold old values.
func Resize[T any](buffer []T, n int) []T { return slices.Grow(buffer[:0], n)[:n] }

// Fragments covers n words with as few pieces as it can, under one root. Any word
// is a piece, and so is each span for which found holds.
func Fragments(n int, label string, found func(i, j int) bool, piece func(i, j int) *corpus.Tree) *corpus.Tree {
	count, from := make([]int, n+1), make([]int, n+1)
	for j := 1; j <= n; j++ {
		count[j], from[j] = count[j-1]+1, j-1
		for i := range j {
			if count[i]+1 < count[j] && found(i, j) {
				count[j], from[j] = count[i]+1, i
			}
		}
	}
	root := &corpus.Tree{Label: label}
	for j := n; j > 0; j = from[j] {
		if t := piece(from[j], j); t.Label == label && !t.IsWord() {
			root.Children = slices.Insert(root.Children, 0, t.Children...)
		} else {
			root.Children = slices.Insert(root.Children, 0, t)
		}
	}
	return root
}
