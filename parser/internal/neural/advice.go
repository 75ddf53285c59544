package neural

import (
	"context"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/collins"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// adviser is the bigram model, without the frames that would only cost time here.
// It counts what the network generalises, so the two err in different places.
var adviser = collins.Variant{Memory: collins.Label, Smoothing: 8}

const (
	// advice multiplies the odds of a phrase that the adviser has, and divides those of the others.
	advice = 1.7
	// proposable is the probability above which the adviser may choose a label.
	proposable = 0.02
)

// consult has the adviser choose a tree among the likely phrases, and weighs the
// spans again with that. It reports whether they have changed.
func (m *Model) consult(ctx context.Context, p *pass, b *beliefs, tokens []engine.Token) (bool, error) {
	proposed := b.list(m.labels, tokens, proposable)
	if !slices.ContainsFunc(proposed, func(x engine.Belief) bool { return !x.IsTag && x.Probability < 0.9 && x.Probability > 0.1 }) {
		return false, nil // no advice could change the tree
	}
	tree, err := m.adviser.Choose(ctx, tokens, proposed)
	if tree == nil {
		return false, err
	}
	eachChain(tree, func(start, end int, names []string) {
		at := engine.Span(start, end)
		weights := p.scores.Row(at)[:len(m.labels.chains)]
		if before := sum(weights); before > 0 {
			weights[m.labels.chain(names)] *= advice * advice
			p.chart.weight[at] *= float64(sum(weights) / before)
		}
	})
	for at := range p.chart.weight {
		p.chart.weight[at] /= advice
	}
	return true, nil
}
