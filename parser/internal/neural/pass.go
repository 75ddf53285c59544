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
// matrices have a row for each entry of each sentence, and are used again.
type pass struct {
	net       *network
	noise     noise
	sentences []*sentence // the longest first

	embedded kernel.Matrix
	lstms    [layers]lstm
	top      dropout
	// Row k of gaps is the place before word k, seen from both sides.
	gaps, fences, words kernel.Matrix
	hidden, scores      kernel.Matrix // of one sentence's spans, or nodes
	pairs               bilinear
	chart               chart
	tape
}

// forward leaves the projections of the sentences in fences and words.
func (p *pass) forward(sentences []*sentence) {
	n, rows := p.net, 0
	for _, s := range sentences {
		s.start, rows = rows, rows+len(s.features)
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
	p.gaps.Reset(rows, x.Cols)
	for _, s := range sentences {
		for r := s.start; r <= s.start+s.words(); r++ {
			copy(p.gaps.Row(r), x.Row(r)[:n.hidden])
			copy(p.gaps.Row(r)[n.hidden:], x.Row(r + 1)[n.hidden:])
		}
	}
	p.fences.Resize(rows, n.fence.Cols)
	n.fence.apply(p.fences, p.gaps)
	p.words.Resize(rows, n.word.Cols)
	n.word.apply(p.words, x)
}

// backward takes dFences and dWords down to the embeddings.
func (p *pass) backward() {
	n := p.net
	p.back(n.word, &p.dTop, p.top.out, p.dWords)
	p.back(n.fence, &p.dGaps, p.gaps, p.dFences)
	for _, s := range p.sentences {
		for r := s.start; r <= s.start+s.words(); r++ {
			kernel.Add(p.dTop.Row(r)[:n.hidden], p.dGaps.Row(r))
			kernel.Add(p.dTop.Row(r + 1)[n.hidden:], p.dGaps.Row(r)[n.hidden:])
		}
	}
	d := p.top.backward(p.dTop)
	for i := layers - 1; i >= 0; i-- {
		d = p.lstms[i].backward(p, i, d)
	}
	for _, s := range p.sentences {
		for i, features := range s.features {
			for _, f := range features {
				p.looked(n.embeddings, int(f), d.Row(s.start+i))
			}
		}
	}
}

// A tape holds what a pass found of the gradient of each of the weights.
type tape struct {
	uses                         []use
	dFences, dWords, dTop, dGaps kernel.Matrix
	spans, roles                 rectified
}

// A use of a layer gives it the gradient xᵀ·dy. That of a table is a list of rows.
type use struct {
	x, dy   kernel.Matrix
	lookups []lookup
}

type lookup struct {
	row      int
	gradient []float32
}

func (t *tape) looked(table *weights, row int, gradient []float32) {
	t.uses[table.id].lookups = append(t.uses[table.id].lookups, lookup{row, gradient})
}

// back records the use of a layer, and sets dx to the gradient of its input.
func (t *tape) back(w *weights, dx *kernel.Matrix, x, dy kernel.Matrix) {
	t.uses[w.id] = use{x: x, dy: dy}
	dx.Reset(x.Rows, x.Cols)
	kernel.Mul(*dx, dy, w.transposed)
}
