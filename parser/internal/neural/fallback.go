package neural

import (
	"cmp"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// withoutGrammar returns the tree of the phrases whose odds have the highest product.
// There always is one, whatever is pinned.
func (m *Model) withoutGrammar(b *beliefs, tokens []engine.Token) *corpus.Tree {
	words := make([]*corpus.Tree, len(tokens))
	for i, t := range tokens {
		words[i] = &corpus.Tree{Label: cmp.Or(t.Tag, m.labels.tags.names[likeliest(b.tags[i])]), Word: t.Word}
	}
	return &corpus.Tree{Label: m.labels.phrases.names[b.root], Children: compatible(m.candidates(b), words).trees}
}

// A candidate is a span with its best chain, and then with the best trees under it.
type candidate struct {
	start, end int
	chain      []string
	gain       float64
	trees      []*corpus.Tree
}

// candidates lists the spans that gain anything, or are pinned.
func (m *Model) candidates(b *beliefs) (all []candidate) {
	for _, s := range b.spans {
		limit := b.limit(s.start, s.end)
		pinned := len(limit.Pinned) > 0
		if !pinned && slices.Max(s.phrases) <= threshold {
			continue
		}
		var best []int
		most := math.Inf(-1)
		for _, chain := range m.labels.chains {
			if !allows(limit, chain) || !pinned && !slices.ContainsFunc(chain, func(id int) bool { return s.phrases[id] > threshold }) {
				continue
			}
			total := 0.0
			for _, id := range chain {
				total += math.Log(odds(s.phrases[id]))
			}
			if total > most {
				best, most = chain, total
			}
		}
		c := candidate{start: s.start, end: s.end, gain: most}
		for _, id := range slices.Concat(slices.DeleteFunc(slices.Clone(limit.Pinned), func(id int) bool { return slices.Contains(best, id) }), best) {
			c.chain, c.gain = append(c.chain, m.labels.phrases.names[id]), max(c.gain, unlikely)
		}
		all = append(all, c)
	}
	return all
}

// compatible returns the row of trees over the words that gains most. It is CKY
// over the few spans that are candidates, the short ones first.
func compatible(candidates []candidate, words []*corpus.Tree) candidate {
	slices.SortStableFunc(candidates, func(a, b candidate) int { return (a.end - a.start) - (b.end - b.start) })
	ending := make([][]*candidate, len(words)+1)
	best, last := make([]float64, len(words)+1), make([]*candidate, len(words)+1)
	cover := func(start, end int) (row candidate) {
		best[start] = 0
		for j := start + 1; j <= end; j++ {
			best[j], last[j] = best[j-1], nil
			for _, c := range ending[j] {
				if c.start >= start && best[c.start]+c.gain > best[j] {
					best[j], last[j] = best[c.start]+c.gain, c
				}
			}
		}
		for j := end; j > start; j-- {
			if c := last[j]; c != nil {
				row.trees, j = append(row.trees, c.trees[0]), c.start+1
			} else {
				row.trees = append(row.trees, words[j-1])
			}
		}
		slices.Reverse(row.trees)
		row.gain = best[end]
		return row
	}
	for i := range candidates {
		c := &candidates[i]
		inside := cover(c.start, c.end)
		c.trees, c.gain = inside.trees, c.gain+inside.gain
		for _, label := range slices.Backward(c.chain) {
			c.trees = []*corpus.Tree{{Label: label, Children: c.trees}}
		}
		ending[c.end] = append(ending[c.end], c)
	}
	return cover(0, len(words))
}
