package neural

import (
	"math/rand/v2"

	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// A maskPool is a long random mask, of which any stretch can be used as a short one. Drawing a
// stretch takes one random number instead of hundreds.
type maskPool []float32

func newMaskPool(rate float64, random *rand.Rand) maskPool {
	s := make(maskPool, 1<<14)
	for i := range s {
		if random.Float64() >= rate {
			s[i] = float32(1 / (1 - rate))
		}
	}
	return s
}

// draw returns a mask of n values, or nil if there is no dropout.
func (m maskPool) draw(s *sentence, n int) []float32 {
	if m == nil {
		return nil
	}
	return m[s.random.IntN(len(m)-n):][:n]
}

// dropoutMasks holds the masks for training. In parsing both are nil.
type dropoutMasks struct {
	between maskPool // for what one layer gives the next
	state   maskPool // for an LSTM's state, with one mask for a whole sentence
}

// mask sets dst to x times a mask, or to x if the mask is nil.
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
			m := p.dropoutMasks.between.draw(s, x.Cols)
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
