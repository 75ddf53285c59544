package neural

import (
	"cmp"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// withoutGrammar returns the tree whose phrases have the highest product of factors. It is for
// when the grammar allows no tree, and always finds one, whatever is pinned.
func (m *Model) withoutGrammar(b *beliefs, tokens []engine.Token) *corpus.Tree {
	words := make([]*corpus.Tree, len(tokens))
	for i, t := range tokens {
		tag := cmp.Or(t.Tag, m.labels.tags.names[likeliest(b.tags[i])])
		words[i] = &corpus.Tree{Label: tag, Word: t.Word}
	}
	return &corpus.Tree{Label: m.labels.phrases.names[b.root], Children: bestCover(m.candidates(b), words)}
}

// A candidate is a span with its best chain of labels.
type candidate struct {
	span.Span
	chain []string
	// gain is the log of the chain's factors. bestCover adds the gain of the phrases under it.
	gain float64
	tree *corpus.Tree // set by bestCover
}

// candidates lists the spans that are pinned, or have a phrase that helps a tree.
func (m *Model) candidates(b *beliefs) (all []candidate) {
	for _, s := range b.spans {
		limit := b.limit(s.Start, s.End)
		if len(limit.Pinned) == 0 && slices.Max(s.phrases) <= neutralProbability {
			continue
		}
		best, gain := m.bestChain(s.phrases, limit)
		// The pinned labels that the chain lacks go above it.
		isInChain := func(id int) bool { return slices.Contains(best, id) }
		missing := slices.DeleteFunc(slices.Clone(limit.Pinned), isInChain)
		c := candidate{Span: s.Span, gain: gain}
		for _, id := range slices.Concat(missing, best) {
			c.chain = append(c.chain, m.labels.phrases.names[id])
			c.gain = max(c.gain, minProbability) // above 0, so that it beats having no phrase
		}
		all = append(all, c)
	}
	return all
}

// bestChain returns the allowed chain with the highest gain, given the probabilities of a span's
// phrases. Unless the span is pinned, one of the chain's phrases must help a tree.
func (m *Model) bestChain(phrases []float64, limit engine.Limit) (best []int, bestGain float64) {
	helps := func(id int) bool { return phrases[id] > neutralProbability }
	bestGain = math.Inf(-1)
	for _, chain := range m.labels.chains {
		isWanted := len(limit.Pinned) > 0 || slices.ContainsFunc(chain, helps)
		if !isWanted || !allows(limit, chain) {
			continue
		}
		gain := 0.0
		for _, id := range chain {
			gain += math.Log(phraseFactor(phrases[id]))
		}
		if gain > bestGain {
			best, bestGain = chain, gain
		}
	}
	return best, bestGain
}

// bestCover returns the row of trees over the words that has the highest gain. It is CKY over
// the few spans that are candidates, the short ones first.
func bestCover(candidates []candidate, words []*corpus.Tree) []*corpus.Tree {
	slices.SortStableFunc(candidates, func(a, b candidate) int { return (a.End - a.Start) - (b.End - b.Start) })
	ending := make([][]*candidate, len(words)+1) // by end: the candidates that have their tree
	best := make([]float64, len(words)+1)        // by end: the gain of the best row
	last := make([]*candidate, len(words)+1)     // by end: that row's last tree, or nil for a word
	cover := func(start, end int) (row []*corpus.Tree, gain float64) {
		best[start] = 0
		for j := start + 1; j <= end; j++ {
			best[j] = best[j-1]
			last[j] = nil
			for _, c := range ending[j] {
				if c.Start >= start && best[c.Start]+c.gain > best[j] {
					best[j] = best[c.Start] + c.gain
					last[j] = c
				}
			}
		}
		for j := end; j > start; {
			if c := last[j]; c != nil {
				row = append(row, c.tree)
				j = c.Start
			} else {
				row = append(row, words[j-1])
				j--
			}
		}
		slices.Reverse(row)
		return row, best[end]
	}
	for i := range candidates {
		c := &candidates[i]
		row, gain := cover(c.Start, c.End)
		for _, label := range slices.Backward(c.chain) {
			row = []*corpus.Tree{{Label: label, Children: row}}
		}
		c.tree = row[0]
		c.gain += gain
		ending[c.End] = append(ending[c.End], c)
	}
	row, _ := cover(0, len(words))
	return row
}
