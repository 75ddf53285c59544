package neural

import (
	"math/rand/v2"

	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// A sentence is the input of the network.
type sentence struct {
	// features has an entry for each word, and one before and one after them.
	features [][]int32
	// gold and random are set in training.
	gold   *gold
	random *rand.Rand
	start  int // its first row in the pass
}

func (s *sentence) words() int { return len(s.features) - 2 }

// rows returns the sentence's own rows of a matrix of the pass.
func (s *sentence) rows(m kernel.Matrix) kernel.Matrix { return m.Slice(s.start, len(s.features)) }

// A pass takes some sentences through the network and, in training, back. Its
// matrices have a row for each entry of each sentence, and are reused from one batch to the next.
type pass struct {
	net          *network
	dropoutMasks dropoutMasks
	sentences    []*sentence // the longest first

	embedded kernel.Matrix
	lstms    [layers]lstm
	top      dropout
	// Row k of a sentence's boundaries is the position before word k: the left-to-right state of
	// the entry before it, and the right-to-left state of the entry after it.
	boundaries        kernel.Matrix
	fenceposts, words kernel.Matrix // the outputs of network.fencepost and network.word
	hidden, scores    kernel.Matrix // of one sentence's spans, or nodes
	pairs             bilinear
	chart             chart
	tape
}

// forward leaves the projections of the sentences in fenceposts and words.
func (p *pass) forward(sentences []*sentence) {
	n := p.net
	rows := 0
	for _, s := range sentences {
		s.start = rows
		rows += len(s.features)
	}
	p.sentences = sentences
	p.embedded.Reset(rows, n.embedding)
	for _, s := range sentences {
		for i, features := range s.features {
			for _, f := range features {
				kernel.Add(p.embedded.Row(s.start+i), n.embeddings.Row(int(f)))
			}
		}
	}
	x := p.embedded
	for i := range p.lstms {
		x = p.lstms[i].forward(p, i, x)
	}
	x = p.top.forward(p, x)
	p.boundaries.Reset(rows, x.Cols)
	for _, s := range sentences {
		for r := s.start; r <= s.start+s.words(); r++ {
			copy(p.boundaries.Row(r), x.Row(r)[:n.hidden])
			copy(p.boundaries.Row(r)[n.hidden:], x.Row(r + 1)[n.hidden:])
		}
	}
	p.fenceposts.Resize(rows, n.fencepost.Cols)
	n.fencepost.apply(p.fenceposts, p.boundaries)
	p.words.Resize(rows, n.word.Cols)
	n.word.apply(p.words, x)
}

// backward back-propagates dFenceposts and dWords down to the embeddings.
func (p *pass) backward() {
	n := p.net
	p.backThrough(n.word, &p.dTop, p.top.out, p.dWords)
	p.backThrough(n.fencepost, &p.dBoundaries, p.boundaries, p.dFenceposts)
	for _, s := range p.sentences {
		for r := s.start; r <= s.start+s.words(); r++ {
			kernel.Add(p.dTop.Row(r)[:n.hidden], p.dBoundaries.Row(r))
			kernel.Add(p.dTop.Row(r + 1)[n.hidden:], p.dBoundaries.Row(r)[n.hidden:])
		}
	}
	d := p.top.backward(p.dTop)
	for i := layers - 1; i >= 0; i-- {
		d = p.lstms[i].backward(p, i, d)
	}
	for _, s := range p.sentences {
		for i, features := range s.features {
			for _, f := range features {
				p.recordLookup(n.embeddings, int(f), d.Row(s.start+i))
			}
		}
	}
}

// A tape holds the gradients that a pass has computed, for the optimiser to add up.
type tape struct {
	uses                                   []use // by the id of the weights
	dFenceposts, dWords, dTop, dBoundaries kernel.Matrix
	spans, roles                           activeRows
}

// A use holds the gradient of one set of weights. For a layer it is xᵀ·dy, where x is the input and
// dy the gradient of the output. For a table it is a list of lookups.
type use struct {
	x, dy   kernel.Matrix
	lookups []lookup
}

// A lookup is the gradient from one use of a table's row.
type lookup struct {
	row      int
	gradient []float32
}

func (t *tape) recordLookup(table *weights, row int, gradient []float32) {
	t.uses[table.id].lookups = append(t.uses[table.id].lookups, lookup{row, gradient})
}

// backThrough records the use of a layer, and sets dx to the gradient of its input.
func (t *tape) backThrough(w *weights, dx *kernel.Matrix, x, dy kernel.Matrix) {
	t.uses[w.id] = use{x: x, dy: dy}
	dx.Reset(x.Rows, x.Cols)
	kernel.Mul(*dx, dy, w.transposed)
}
