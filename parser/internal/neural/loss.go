package neural

import (
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// gold holds the right answers for a training sentence.
type gold struct {
	tags []int
	root int
	// chains holds, by engine.SpanIndex, 1 + the chain of each span that has one.
	chains    []uint16
	roles     []role
	functions []int
}

// An objective gives the weights of the other losses, relative to the tree's.
type objective struct {
	tags, heads, functions float32
	// negligible is the gradient below which a span or a node is not back-propagated.
	// After the first epochs, most are below it.
	negligible float64
}

var defaultObjective = objective{tags: 1, heads: 0.5, functions: 0.5, negligible: 1e-3}

// activeRows collects those rows of a rectified hidden layer whose gradient is not negligible.
type activeRows struct{ hidden, dScores, dHidden kernel.Matrix }

func (r *activeRows) reset(w *weights) {
	r.hidden.Resize(0, w.inputs())
	r.dScores.Resize(0, w.Cols)
}

// add returns a new row of each matrix, to be filled.
func (r *activeRows) add() (hidden, dScores []float32) {
	n := r.hidden.Rows
	r.hidden.Resize(n+1, r.hidden.Cols)
	r.dScores.Resize(n+1, r.dScores.Cols)
	clear(r.dScores.Row(n))
	return r.hidden.Row(n), r.dScores.Row(n)
}

// backward leaves in dHidden the gradients of the layer's pre-activations.
func (r *activeRows) backward(t *tape, w *weights) {
	t.backThrough(w, &r.dHidden, r.hidden, r.dScores)
	for i := range r.hidden.Rows {
		kernel.RectifyBack(r.dHidden.Row(i), r.hidden.Row(i))
	}
}

// A source lists what was added up to make a row of activeRows: two rows of the pass, and some
// rows of a table.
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
	p.dFenceposts.Reset(p.fenceposts.Rows, p.fenceposts.Cols)
	p.dWords.Reset(p.words.Rows, p.words.Cols)
	p.spans.reset(n.chains)
	p.roles.reset(n.functions)
	var spans, roles []source
	for _, s := range sentences {
		loss += p.treeLoss(s, o, &spans) + p.tagLoss(s, o) + p.headLoss(s, o) + p.functionLoss(s, o, &roles)
	}
	p.spans.backward(&p.tape, n.chains)
	p.backToSources(p.spans.dHidden, spans, n.spanStart.of(p.dFenceposts), n.spanEnd.of(p.dFenceposts), n.lengths)
	p.roles.backward(&p.tape, n.functions)
	p.backToSources(p.roles.dHidden, roles, n.roleHead.of(p.dWords), n.governor.of(p.dWords), n.contexts)
	p.backward()
	return loss
}

// backToSources adds each row of d to the gradients of its sources.
func (p *pass) backToSources(d kernel.Matrix, sources []source, first, second kernel.Matrix, table *weights) {
	for i, from := range sources {
		gradient := d.Row(i)
		kernel.Add(first.Row(from.first), gradient)
		kernel.Add(second.Row(from.second), gradient)
		for _, row := range from.table {
			p.recordLookup(table, row, gradient)
		}
	}
}

// lengthRows holds 0, 1, 2 and so on, so that a source can list one row without allocating.
var lengthRows = func() (rows [lengthClasses]int) {
	for i := range rows {
		rows[i] = i
	}
	return rows
}()

// treeLoss is -log P(tree). Its gradient with respect to a chain's score is the chain's marginal,
// minus 1 if the chain is in the gold tree.
func (p *pass) treeLoss(s *sentence, o objective, sources *[]source) (loss float64) {
	n := p.net
	fenceposts, dFenceposts := s.rows(p.fenceposts), s.rows(p.dFenceposts)
	p.scoreSpans(s)
	p.weighSpans(s.words(), 1)
	loss = p.chart.inside()
	p.chart.outside()
	clear(p.pairs.products.Data)
	for j := 1; j <= s.words(); j++ {
		for i := range j {
			at := engine.SpanIndex(i, j)
			marginal := p.chart.marginal[at]
			chain := int(s.gold.chains[at]) - 1 // the gold one, or -1
			if marginal <= o.negligible && chain < 0 {
				continue
			}
			hidden, d := p.spans.add()
			n.spanLayer(hidden, fenceposts, i, j)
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
	dStart, dEnd := n.startKey.of(dFenceposts), n.endKey.of(dFenceposts)
	p.pairs.backward(dStart, dEnd, n.startKey.of(fenceposts), n.endKey.of(fenceposts))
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

// tagLoss is the loss of the tags, and of the root's label, which is predicted from the entry
// before the first word.
func (p *pass) tagLoss(s *sentence, o objective) (loss float64) {
	n := p.net
	words, dWords := s.rows(p.words), s.rows(p.dWords)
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

// headLoss is the loss of predicting each word's governor, as the profile's head rules give it.
// Parsing does not use this prediction, but learning it teaches the states about attachment.
func (p *pass) headLoss(s *sentence, o objective) (loss float64) {
	n := p.net
	words, dWords := s.rows(p.words).Slice(0, 1+s.words()), s.rows(p.dWords).Slice(0, 1+s.words())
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

// functionLoss is the loss of the functions of the gold tree's nodes.
func (p *pass) functionLoss(s *sentence, o objective, sources *[]source) (loss float64) {
	p.scoreRoles(s, s.gold.roles)
	for i, answer := range s.gold.functions {
		r := &s.gold.roles[i]
		scores := p.scores.Row(i)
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
