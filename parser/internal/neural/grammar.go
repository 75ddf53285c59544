package neural

import (
	"context"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/collins"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// grammar is the bigram model, without the frames that would only cost time here.
// The network judges each span alone, and would let a PP go without its preposition;
// the grammar knows what a phrase is made of.
var grammar = collins.Variant{Memory: collins.Label, Smoothing: 8}

const (
	// proposable is the probability above which the grammar may choose a label.
	proposable = 0.02
	// threshold is the probability at which a phrase neither helps a tree nor harms it.
	threshold = 0.3
)

// odds is the factor of a phrase: its odds, over those at the threshold.
func odds(p float64) float64 {
	p = max(unlikely/10, min(p, 1-unlikely/10))
	return p / (1 - p) * (1 - threshold) / threshold
}

// choose returns the tree for which the product of the grammar's probability and
// the network's factors is highest, or nil if the grammar allows none.
func (m *Model) choose(ctx context.Context, b *beliefs, in engine.Input) (*corpus.Tree, error) {
	likely := b.list(m.labels, in.Tokens, proposable)
	proposals := make([]collins.Proposal, len(likely))
	for i, x := range likely {
		proposals[i] = (collins.Proposal{Belief: x, Factor: x.Probability})
		if !x.IsTag {
			proposals[i].Factor = odds(x.Probability)
		}
	}
	return m.grammar.Choose(ctx, in, proposals)
}

// heed raises the low probabilities in a tree that the grammar has chosen. In held-out
// sentences such labels are right more often than the network alone says.
func (b *beliefs) heed(tree *corpus.Tree, l *labels) {
	const leastTag, lift = 0.64, 0.35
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
