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
	// unlikely is the probability below which a belief is not worth listing.
	unlikely = 1e-3
	// certain is the weight of a pinned span, against 1 for its absence.
	certain = 1e9
)

// beliefs are the probabilities of one sentence's labels.
type beliefs struct {
	tags  [][]float32
	roots []float32
	root  int
	// spans are in the order of engine.SpanIndex.
	spans  []spanBelief
	limits engine.Limits
}

type spanBelief struct {
	start, end int
	phrases    []float64
}

// believe reads the probabilities off a pass, given that the constraints hold.
func (m *Model) believe(p *pass, in engine.Input) *beliefs {
	s, n, b := p.sentences[0], m.network, &beliefs{}
	marks := make([]bool, s.words())
	for i, t := range in.Tokens {
		tags := n.tags.of(p.words).Row(1 + i)
		softmax(tags, len(m.labels.tags.names), 1/tagTemperature)
		b.tags, marks[i] = append(b.tags, tags), text.IsMark(t.Word)
	}
	b.limits = engine.NewLimits(in.Pins, marks, func(label string) (int, bool) {
		id, ok := m.labels.phrases.ids[label]
		return id, ok
	})
	b.chooseRoot(n.roots.of(p.words).Row(0), len(m.labels.phrases.names))

	p.scoreSpans(s)
	p.weighSpans(s.words(), treeTemperature)
	for j := 1; j <= s.words(); j++ {
		for i := range j {
			if l := b.limit(i, j); l.Closed || len(l.Pinned)+len(l.Forbidden) > 0 {
				p.chart.weight[engine.SpanIndex(i, j)] = m.labels.constrain(p.scores.Row(engine.SpanIndex(i, j)), l)
			}
		}
	}
	b.sumTrees(p, m.labels)
	return b
}

func (b *beliefs) sumTrees(p *pass, l *labels) {
	p.chart.inside()
	p.chart.outside()
	for j := 1; j <= p.chart.words; j++ {
		for i := range j {
			if at := engine.SpanIndex(i, j); p.chart.marginal[at] >= unlikely {
				b.spans = append(b.spans, spanBelief{i, j, l.spread(p.scores.Row(at), p.chart.marginal[at])})
			}
		}
	}
}

// over returns the probabilities of the phrases over a span, or nil if all are unlikely.
func (b *beliefs) over(start, end int) []float64 {
	at, found := slices.BinarySearchFunc(b.spans, engine.SpanIndex(start, end), func(s spanBelief, at int) int { return engine.SpanIndex(s.start, s.end) - at })
	if !found {
		return nil
	}
	return b.spans[at].phrases
}

func (b *beliefs) chooseRoot(scores []float32, phrases int) {
	whole := b.limits.At(0, len(b.tags))
	for _, id := range whole.Forbidden {
		scores[id] = -certain
	}
	softmax(scores, phrases, 1/tagTemperature)
	b.roots, b.root = scores[:phrases], likeliest(scores)
}

func likeliest(scores []float32) int { return max(0, slices.Index(scores, slices.Max(scores))) }

// limit is that of a span's chain. Over the whole sentence it must not repeat the root.
func (b *beliefs) limit(i, j int) engine.Limit {
	l := *b.limits.At(i, j)
	if j-i == len(b.tags) {
		l.Pinned = slices.DeleteFunc(slices.Clone(l.Pinned), func(id int) bool { return id == b.root })
		l.Forbidden = append(slices.Clip(l.Forbidden), b.root)
	}
	return l
}

func allows(l engine.Limit, chain []int) bool {
	return !l.Closed && !slices.ContainsFunc(chain, func(id int) bool { return slices.Contains(l.Forbidden, id) }) &&
		(len(l.Pinned) == 0 || slices.ContainsFunc(chain, func(id int) bool { return slices.Contains(l.Pinned, id) }))
}

// constrain clears the weights of the chains that a limit rules out, and returns that of the span.
func (l *labels) constrain(weights []float32, limit engine.Limit) float64 {
	for c, chain := range l.chains {
		if !allows(limit, chain) {
			weights[c] = 0
		}
	}
	if len(limit.Pinned) > 0 {
		return certain
	}
	return float64(sum(weights[:len(l.chains)]))
}

// spread divides the probability of a span among its phrases.
func (l *labels) spread(weights []float32, marginal float64) []float64 {
	phrases, share := make([]float64, len(l.phrases.names)), marginal/float64(sum(weights[:len(l.chains)]))
	for c, chain := range l.chains {
		for _, id := range chain {
			phrases[id] += share * float64(weights[c])
		}
	}
	return phrases
}

// list returns the labels of some probability or more. A fixed tag or a pinned phrase is certain.
func (b *beliefs) list(l *labels, tokens []engine.Token, least float64) []engine.Belief {
	all := make([]engine.Belief, 0, 4*len(tokens))
	add := func(start, end int, label string, isTag bool, p float64) {
		if p >= least {
			all = append(all, engine.Belief{Bracket: span.Bracket{Span: span.Span{Start: start, End: end}, Label: label, IsTag: isTag}, Probability: min(p, 1)})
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
	whole := make([]float64, len(b.roots))
	for _, s := range b.spans {
		for id, p := range s.phrases {
			if slices.Contains(b.limits.At(s.start, s.end).Pinned, id) {
				p = 1
			}
			if s.end-s.start == len(tokens) {
				whole[id] = p
			} else {
				add(s.start, s.end, l.phrases.names[id], false, p)
			}
		}
	}
	for id, p := range b.roots {
		add(0, len(tokens), l.phrases.names[id], false, float64(p)+whole[id]*float64(1-p))
	}
	return all
}
