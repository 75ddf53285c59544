// Package belief reads the probabilities that a model gives to the phrases and
// tags of a sentence.
package belief

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser"
)

// Sure is the probability below which a label is doubtful.
const Sure = 0.8

// A Set holds the beliefs about one sentence. What it lacks is all but ruled out.
type Set []parser.Belief

// Of returns the probability of a phrase or a tag.
func (s Set) Of(at span.Span, label string, isTag bool) (p float64) {
	for _, b := range s {
		if b.Start == at.Start && b.End == at.End && b.IsTag == isTag && b.Label == label {
			p += b.Probability
		}
	}
	return min(p, 1)
}

// At lists the phrases or the tags of a span, the likeliest first.
func (s Set) At(at span.Span, isTag bool) Set {
	isElsewhere := func(b parser.Belief) bool { return b.Start != at.Start || b.End != at.End || b.IsTag != isTag }
	own := slices.DeleteFunc(slices.Clone(s), isElsewhere)
	slices.SortStableFunc(own, func(a, b parser.Belief) int { return cmp.Compare(b.Probability, a.Probability) })
	return own
}

// In yields each node of a tree, with the belief in it.
func (s Set) In(tree *corpus.Tree) iter.Seq2[*corpus.Tree, parser.Belief] {
	return func(yield func(*corpus.Tree, parser.Belief) bool) {
		spans := span.Of(tree)
		for n := range tree.All() {
			at := spans[n]
			b := parser.Belief{Start: at.Start, End: at.End, Label: n.Label, IsTag: n.IsWord()}
			b.Probability = s.Of(at, b.Label, b.IsTag)
			if !yield(n, b) {
				return
			}
		}
	}
}

// Doubt is how many of a tree's phrases and tags the model expects to be wrong.
func (s Set) Doubt(tree *corpus.Tree) (wrong float64) {
	for _, b := range s.In(tree) {
		wrong += 1 - b.Probability
	}
	return wrong
}

// Percent shows a probability. Only a certainty reads 100%.
func Percent(p float64) string {
	if p < 1 {
		p = min(p, 0.99)
	}
	return fmt.Sprintf("%.0f%%", 100*p)
}
