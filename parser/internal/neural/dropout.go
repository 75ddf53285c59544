package neural

import (
	"math/rand/v2"

	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// A supply is a long random mask, of which any stretch serves as a short one. That
// takes one random number instead of hundreds.
type supply []float32

func newSupply(rate float64, random *rand.Rand) supply {
	s := make(supply, 1<<14)
	for i := range s {
		if random.Float64() >= rate {
			s[i] = float32(1 / (1 - rate))
		}
	}
	return s
}

func (m supply) draw(s *sentence, n int) []float32 {
	if m == nil {
		return nil
	}
	return m[s.random.IntN(len(m)-n):][:n]
}

// noise is the dropout of training. It is empty in parsing.
type noise struct {
	// between is for what one layer gives the next. A mask of state lasts a whole sentence.
	between, state supply
}

func mask(dst, x, by []float32) {
	if by == nil {
		copy(dst, x)
	} else {
		kernel.Mask(dst, x, by)
	}
}

// A dropout masks the rows of a matrix, and then those of its gradient.
type dropout struct {
	out   kernel.Matrix
	masks [][]float32
}

func (d *dropout) forward(p *pass, x kernel.Matrix) kernel.Matrix {
	d.out.Resize(x.Rows, x.Cols)
	d.masks = d.masks[:0]
	for _, s := range p.sentences {
		for i := range s.features {
			m := p.noise.between.draw(s, x.Cols)
			d.masks = append(d.masks, m)
			mask(d.out.Row(s.start+i), x.Row(s.start+i), m)
		}
	}
	return d.out
}

func (d *dropout) backward(gradient kernel.Matrix) kernel.Matrix {
	for i, m := range d.masks {
		mask(gradient.Row(i), gradient.Row(i), m)
	}
	return gradient
}
