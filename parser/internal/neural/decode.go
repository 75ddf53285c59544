package neural

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// threshold is the probability above which a phrase is worth having. The expected
// F1 is highest at about half of F1 itself.
const threshold = 0.44

// gain is the log of the odds of a phrase, over those at the threshold.
func gain(p float64) float64 {
	p = max(unlikely/10, min(p, 1-unlikely/10))
	return math.Log(p / (1 - p) * (1 - threshold) / threshold)
}

// Parse returns the tree of the phrases that gain most. It is not the likeliest
// tree as a whole, but can be expected to have more of its brackets right.
func (m *Model) Parse(ctx context.Context, in engine.Input) (engine.Parse, error) {
	p := m.read(in.Tokens)
	defer m.passes.Put(p)
	b, err := m.believe(ctx, p, in)
	if err != nil {
		return engine.Parse{}, err
	}
	words := make([]*corpus.Tree, len(in.Tokens))
	score := math.Log(float64(b.roots[b.root]))
	for i, t := range in.Tokens {
		tag := likeliest(b.tags[i])
		words[i], score = &corpus.Tree{Label: cmp.Or(t.Tag, m.labels.tags.names[tag]), Word: t.Word}, score+math.Log(float64(b.tags[i][tag]))
	}
	best := compatible(m.candidates(b), words)
	root := &corpus.Tree{Label: m.labels.phrases.names[b.root], Children: best.trees}

	roles := m.labels.roles(root, m.profile)
	p.scoreRoles(p.sentences[0], roles)
	for i, r := range roles {
		r.node.Function = m.labels.functions.names[likeliest(p.scores.Row(i)[:len(m.labels.functions.names)])]
	}
	return engine.Parse{Tree: root, Score: score + best.gain, Beliefs: b.list(m.labels, in.Tokens, unlikely)}, nil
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
				total += gain(s.phrases[id])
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
