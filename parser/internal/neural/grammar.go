package neural

import (
	"context"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/collins"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// grammarVariant is the Collins model that chooses the tree. The network scores each span alone, and
// could accept a prepositional phrase without a preposition, whereas a grammar scores a phrase's
// children. It is the bigram model without subcat frames, which here would only cost time.
var grammarVariant = collins.Variant{Memory: collins.Label, Smoothing: 8}

const (
	// minProposed is the probability above which the grammar may choose a label.
	minProposed = 0.02
	// neutralProbability is the probability at which a phrase neither helps a tree nor harms it.
	neutralProbability = 0.3
)

// phraseFactor returns what a phrase of probability p multiplies a tree's score by: its odds,
// divided by the odds at neutralProbability.
func phraseFactor(p float64) float64 {
	p = max(minProbability/10, min(p, 1-minProbability/10))
	return p / (1 - p) * (1 - neutralProbability) / neutralProbability
}

// choose returns the tree for which the product of the grammar's probability and
// the network's factors is highest, or nil if the grammar allows none.
func (m *Model) choose(ctx context.Context, b *beliefs, in engine.Input) (*corpus.Tree, error) {
	likely := b.list(m.labels, in.Tokens, minProposed)
	proposals := make([]collins.Proposal, len(likely))
	for i, x := range likely {
		proposals[i] = collins.Proposal{Belief: x, Factor: x.Probability}
		if !x.IsTag {
			proposals[i].Factor = phraseFactor(x.Probability)
		}
	}
	return m.grammar.Choose(ctx, in, proposals)
}

// raiseChosen raises the low probabilities in a tree that the grammar has chosen. In held-out
// sentences such labels are right more often than the network alone says.
func (b *beliefs) raiseChosen(tree *corpus.Tree, l *labels) {
	const (
		leastTag = 0.64 // the probability that a chosen tag is raised to
		lift     = 0.35 // a chosen phrase gains lift·(1-p)²
	)
	for i, w := range tree.Words() {
		if id, known := l.tags.ids[w.Label]; known && b.tags[i][id] < leastTag {
			tags := b.tags[i]
			rest := (1 - leastTag) / (1 - tags[id])
			for k := range tags {
				tags[k] *= rest
			}
			tags[id] = leastTag
		}
	}
	eachChain(tree, func(start, end int, names []string) {
		if phrases := b.over(start, end); phrases != nil {
			for _, id := range l.numbered(names) {
				phrases[id] += lift * (1 - phrases[id]) * (1 - phrases[id])
			}
		}
	})
}
