package neural

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

const (
	// The temperatures calibrate the probabilities: a network is too sure of itself.
	treeTemperature, tagTemperature = 1.5, 1.3
	// minProbability is the probability below which a belief is not worth listing.
	minProbability = 1e-3
	// pinnedWeight is the weight of a pinned span, against 1 for its absence.
	pinnedWeight = 1e9
)

// beliefs are the probabilities of one sentence's labels.
type beliefs struct {
	tags  [][]float32 // by word and tag
	roots []float32   // by phrase
	root  int         // the likeliest of roots
	// spans holds those that may well have a phrase, in the order of engine.SpanIndex.
	spans  []spanBelief
	limits engine.Limits
}

// A spanBelief holds the probability of each phrase over a span.
type spanBelief struct {
	span.Span
	phrases []float64
}

// computeBeliefs turns the scores of a pass into probabilities, given that the pins hold.
func (m *Model) computeBeliefs(p *pass, in engine.Input) *beliefs {
	s := p.sentences[0]
	n := m.network
	b := &beliefs{}
	isPunctuation := make([]bool, s.words())
	for i, t := range in.Tokens {
		tags := n.tags.of(p.words).Row(1 + i)
		softmax(tags, len(m.labels.tags.names), 1/tagTemperature)
		b.tags = append(b.tags, tags)
		isPunctuation[i] = text.IsPunctuation(t.Word)
	}
	b.limits = engine.NewLimits(in.Pins, isPunctuation, func(label string) (int, bool) {
		id, ok := m.labels.phrases.ids[label]
		return id, ok
	})
	b.chooseRoot(n.roots.of(p.words).Row(0), len(m.labels.phrases.names))

	p.scoreSpans(s)
	p.weighSpans(s.words(), treeTemperature)
	for j := 1; j <= s.words(); j++ {
		for i := range j {
			if l := b.limit(i, j); l.Closed || len(l.Pinned)+len(l.Forbidden) > 0 {
				at := engine.SpanIndex(i, j)
				p.chart.weight[at] = m.labels.constrain(p.scores.Row(at), l)
			}
		}
	}
	b.sumTrees(p, m.labels)
	return b
}

// sumTrees runs inside-outside on the chart of a pass, and fills spans.
func (b *beliefs) sumTrees(p *pass, l *labels) {
	p.chart.inside()
	p.chart.outside()
	for j := 1; j <= p.chart.words; j++ {
		for i := range j {
			if at := engine.SpanIndex(i, j); p.chart.marginal[at] >= minProbability {
				phrases := l.phraseMarginals(p.scores.Row(at), p.chart.marginal[at])
				b.spans = append(b.spans, spanBelief{Span: span.Span{Start: i, End: j}, phrases: phrases})
			}
		}
	}
}

// over returns the probabilities of the phrases over a span, or nil if all are unlikely.
func (b *beliefs) over(start, end int) []float64 {
	compare := func(s spanBelief, index int) int { return engine.SpanIndex(s.Start, s.End) - index }
	at, found := slices.BinarySearchFunc(b.spans, engine.SpanIndex(start, end), compare)
	if !found {
		return nil
	}
	return b.spans[at].phrases
}

// chooseRoot sets roots and root from the scores of the root's label.
func (b *beliefs) chooseRoot(scores []float32, phrases int) {
	whole := b.limits.At(0, len(b.tags))
	for _, id := range whole.Forbidden {
		scores[id] = -pinnedWeight
	}
	softmax(scores, phrases, 1/tagTemperature)
	b.roots = scores[:phrases]
	b.root = likeliest(scores)
}

func likeliest(scores []float32) int { return max(0, slices.Index(scores, slices.Max(scores))) }

// limit returns the limit on a span's chain. A chain over the whole sentence is below the root, so
// it must not have the root's label, and need not satisfy a pin that the root does.
func (b *beliefs) limit(i, j int) engine.Limit {
	l := *b.limits.At(i, j)
	if j-i == len(b.tags) {
		l.Pinned = slices.DeleteFunc(slices.Clone(l.Pinned), func(id int) bool { return id == b.root })
		l.Forbidden = append(slices.Clip(l.Forbidden), b.root)
	}
	return l
}

// allows reports whether a chain has no forbidden label and, if any is pinned, a pinned one.
func allows(l engine.Limit, chain []int) bool {
	hasOneOf := func(labels []int) bool {
		return slices.ContainsFunc(chain, func(id int) bool { return slices.Contains(labels, id) })
	}
	if l.Closed || hasOneOf(l.Forbidden) {
		return false
	}
	return len(l.Pinned) == 0 || hasOneOf(l.Pinned)
}

// constrain clears the weights of the chains that a limit rules out, and returns the span's weight.
func (l *labels) constrain(weights []float32, limit engine.Limit) float64 {
	for c, chain := range l.chains {
		if !allows(limit, chain) {
			weights[c] = 0
		}
	}
	if len(limit.Pinned) > 0 {
		return pinnedWeight
	}
	return float64(sum(weights[:len(l.chains)]))
}

// phraseMarginals divides the probability of a span among its phrases.
func (l *labels) phraseMarginals(weights []float32, marginal float64) []float64 {
	phrases := make([]float64, len(l.phrases.names))
	share := marginal / float64(sum(weights[:len(l.chains)]))
	for c, chain := range l.chains {
		for _, id := range chain {
			phrases[id] += share * float64(weights[c])
		}
	}
	return phrases
}

// list returns the beliefs whose probability is least or more. A fixed tag or a pinned phrase has
// probability 1.
func (b *beliefs) list(l *labels, tokens []engine.Token, least float64) []engine.Belief {
	all := make([]engine.Belief, 0, 4*len(tokens))
	add := func(start, end int, label string, isTag bool, p float64) {
		if p >= least {
			bracket := span.Bracket{Span: span.Span{Start: start, End: end}, Label: label, IsTag: isTag}
			all = append(all, engine.Belief{Bracket: bracket, Probability: min(p, 1)})
		}
	}
	for i, t := range tokens {
		if t.Tag != "" {
			add(i, i+1, t.Tag, true, 1)
			continue
		}
		for id, name := range l.tags.names {
			add(i, i+1, name, true, float64(b.tags[i][id]))
		}
	}
	// A phrase over the whole sentence may be the root, or else be below it.
	whole := make([]float64, len(b.roots))
	for _, s := range b.spans {
		for id, p := range s.phrases {
			if slices.Contains(b.limits.At(s.Start, s.End).Pinned, id) {
				p = 1
			}
			if s.End-s.Start == len(tokens) {
				whole[id] = p
			} else {
				add(s.Start, s.End, l.phrases.names[id], false, p)
			}
		}
	}
	for id, p := range b.roots {
		add(0, len(tokens), l.phrases.names[id], false, float64(p)+whole[id]*float64(1-p))
	}
	return all
}
