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
	proposable = 0.01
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
		if proposals[i] = (collins.Proposal{Belief: x, Factor: x.Probability}); !x.IsTag {
			proposals[i].Factor = odds(x.Probability)
		}
	}
	return m.grammar.Choose(ctx, in, proposals)
}
