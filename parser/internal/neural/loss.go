package neural

import (
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// gold is what a training sentence should be given.
type gold struct {
	tags []int
	root int
	// chains holds, by engine.SpanIndex, 1 + the chain of each span that has one.
	chains    []uint16
	roles     []role
	functions []int
}

// An objective weighs the losses beside that of the tree.
type objective struct {
	tags, heads, functions float32
	// negligible is the gradient below which a span or a node is not followed back.
	// Most are, after the first epochs.
	negligible float64
}

var defaultObjective = objective{tags: 1, heads: 0.5, functions: 0.5, negligible: 1e-3}

// rectified gathers the rows of a hidden layer that have a gradient.
type rectified struct{ hidden, dScores, dHidden kernel.Matrix }

func (r *rectified) reset(w *weights) {
	r.hidden.Resize(0, w.inputs())
	r.dScores.Resize(0, w.Cols)
}

// add returns a new row of each matrix, to be filled.
func (r *rectified) add() (hidden, dScores []float32) {
	n := r.hidden.Rows
	r.hidden.Resize(n+1, r.hidden.Cols)
	r.dScores.Resize(n+1, r.dScores.Cols)
	clear(r.dScores.Row(n))
	return r.hidden.Row(n), r.dScores.Row(n)
}

// backward leaves in dHidden the gradients of the sums that were rectified.
func (r *rectified) backward(t *tape, w *weights) {
	t.back(w, &r.dHidden, r.hidden, r.dScores)
	for i := range r.hidden.Rows {
		kernel.RectifyBack(r.dHidden.Row(i), r.hidden.Row(i))
	}
}

// A source is where a row of rectified came from: two rows of the pass, and some of a table.
type source struct {
	first, second int
	table         []int
}

// learn fills the tape with the gradient of the sentences' loss, and returns the loss.
func (p *pass) learn(sentences []*sentence, o objective) (loss float64) {
	n := p.net
	p.uses = engine.Resize(p.uses, len(n.all))
	for i := range p.uses {
		p.uses[i] = use{lookups: p.uses[i].lookups[:0]}
	}
	if len(sentences) == 0 {
		return 0
	}
	p.forward(sentences)
	p.dFences.Reset(p.fences.Rows, p.fences.Cols)
	p.dWords.Reset(p.words.Rows, p.words.Cols)
	p.spans.reset(n.chains)
	p.roles.reset(n.functions)
	var spans, roles []source
	for _, s := range sentences {
		loss += p.treeLoss(s, o, &spans) + p.tagLoss(s, o) + p.headLoss(s, o) + p.functionLoss(s, o, &roles)
	}
	p.spans.backward(&p.tape, n.chains)
	p.spread(p.spans.dHidden, spans, n.opens.of(p.dFences), n.closes.of(p.dFences), n.lengths)
	p.roles.backward(&p.tape, n.functions)
	p.spread(p.roles.dHidden, roles, n.holder.of(p.dWords), n.governor.of(p.dWords), n.contexts)
	p.backward()
	return loss
}

func (p *pass) spread(gradients kernel.Matrix, sources []source, first, second kernel.Matrix, table *weights) {
	for i, from := range sources {
		d := gradients.Row(i)
		kernel.Add(first.Row(from.first), d)
		kernel.Add(second.Row(from.second), d)
		for _, row := range from.table {
			p.looked(table, row, d)
		}
	}
}

var lengthRows = func() (rows [lengthClasses]int) {
	for i := range rows {
		rows[i] = i
	}
	return rows
}()

// treeLoss is -log P(tree). Its gradient in a score is the chain's marginal, less 1 for gold.
func (p *pass) treeLoss(s *sentence, o objective, sources *[]source) (loss float64) {
	n, fences, dFences := p.net, s.rows(p.fences), s.rows(p.dFences)
	p.scoreSpans(s)
	p.weighSpans(s.words(), 1)
	loss = p.chart.inside()
	p.chart.outside()
	clear(p.pairs.products.Data)
	for j := 1; j <= s.words(); j++ {
		for i := range j {
			at := engine.SpanIndex(i, j)
			marginal, chain := p.chart.marginal[at], int(s.gold.chains[at])-1
			if marginal <= o.negligible && chain < 0 {
				continue
			}
			hidden, d := p.spans.add()
			n.spanLayer(hidden, fences, i, j)
			for c, weight := range p.scores.Row(at)[:len(n.labels.chains)] {
				d[c] = weight * float32(marginal/p.chart.weight[at])
			}
			if chain >= 0 {
				loss -= math.Log(float64(p.scores.Row(at)[chain]))
				d[chain]--
				marginal--
			}
			p.pairs.products.Row(i)[j] = float32(marginal) * pairScale
			*sources = append(*sources, source{s.start + i, s.start + j, lengthRows[lengthClass(j-i):][:1]})
		}
	}
	p.pairs.backward(n.leftKey.of(dFences), n.endKey.of(dFences), n.leftKey.of(fences), n.endKey.of(fences))
	return loss
}

// softmax replaces the first n scores with probabilities, and the rest with 0.
func softmax(scores []float32, n int, scale float32) {
	top := slices.Max(scores[:n])
	for i := range scores {
		scores[i] -= top
	}
	kernel.Exp(scores, scale)
	clear(scores[n:])
	kernel.Blend(scores, scores, 1/sum(scores), 0)
}

// choiceLoss is -weight · log P(answer) among n. It replaces the scores with their gradient.
func choiceLoss(scores []float32, n, answer int, scale, weight float32) float64 {
	softmax(scores, n, scale)
	loss := -math.Log(float64(scores[answer]))
	scores[answer]--
	kernel.Blend(scores, scores, weight*scale, 0)
	return loss * float64(weight)
}

// tagLoss includes that of the root's label, which the entry before the words chooses.
func (p *pass) tagLoss(s *sentence, o objective) (loss float64) {
	n, words, dWords := p.net, s.rows(p.words), s.rows(p.dWords)
	choose := func(among part, row, count, answer int) {
		d := among.of(dWords).Row(row)
		copy(d, among.of(words).Row(row))
		loss += choiceLoss(d, count, answer, 1, o.tags)
	}
	choose(n.roots, 0, len(n.labels.phrases.names), s.gold.root)
	for i, tag := range s.gold.tags {
		choose(n.tags, 1+i, len(n.labels.tags.names), tag)
	}
	return loss
}

// headLoss has each word choose the one that it depends on, by the profile's head
// rules. Parsing makes no use of that, but the states learn what attaches to what.
func (p *pass) headLoss(s *sentence, o objective) (loss float64) {
	n, words, dWords := p.net, s.rows(p.words).Slice(0, 1+s.words()), s.rows(p.dWords).Slice(0, 1+s.words())
	heads := make([]int, words.Rows)
	for _, r := range s.gold.roles {
		if r.head != r.governor {
			heads[1+r.head] = 1 + r.governor
		}
	}
	p.pairs.forward(n.dependent.of(words), n.head.of(words))
	clear(p.pairs.products.Row(0))
	for i := 1; i < words.Rows; i++ {
		loss += choiceLoss(p.pairs.products.Row(i), words.Rows, heads[i], pairScale, o.heads)
	}
	p.pairs.backward(n.dependent.of(dWords), n.head.of(dWords), n.dependent.of(words), n.head.of(words))
	return loss
}

func (p *pass) functionLoss(s *sentence, o objective, sources *[]source) (loss float64) {
	p.scoreRoles(s, s.gold.roles)
	for i, answer := range s.gold.functions {
		r, scores := &s.gold.roles[i], p.scores.Row(i)
		loss += choiceLoss(scores, len(p.net.labels.functions.names), answer, 1, o.functions)
		if float64(-scores[answer]) > o.negligible {
			hidden, d := p.roles.add()
			copy(hidden, p.hidden.Row(i))
			copy(d, scores)
			*sources = append(*sources, source{s.start + 1 + r.head, s.start + 1 + r.governor, r.contexts[:]})
		}
	}
	return loss
}
