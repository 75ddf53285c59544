package neural

import "github.com/ftbtui/ftbtui/parser/internal/kernel"

// An lstm is the state of one bidirectional layer in a pass. In each row, the columns of the
// left-to-right direction come first.
type lstm struct {
	in dropout
	// These have the rows of the pass.
	gates, cell, out kernel.Matrix
	before           kernel.Matrix // the masked output of the previous step
	dIn              kernel.Matrix
	// These have a row for each sentence, so that one product advances them all by a step.
	states, sums, dCell kernel.Matrix

	masks [2][][]float32 // by direction and sentence: the dropout of the state
	zero  kernel.Matrix  // the cell before the first step
}

// A direction is one half of an lstm.
type direction struct {
	gates, cell, out, before kernel.Matrix
	backwards                bool
}

// direction returns half d of the layer, whose hidden width is h.
func (l *lstm) direction(d, h int) direction {
	return direction{
		gates:     l.gates.Columns(4*h*d, 4*h),
		cell:      l.cell.Columns(h*d, h),
		out:       l.out.Columns(h*d, h),
		before:    l.before.Columns(h*d, h),
		backwards: d == 1,
	}
}

// row returns the row of the pass that the direction reads at step t of a sentence.
func (d direction) row(s *sentence, t int) int {
	if d.backwards {
		return s.start + len(s.features) - 1 - t
	}
	return s.start + t
}

func (l *lstm) cellBefore(d direction, s *sentence, t int) []float32 {
	if t == 0 {
		return l.zero.Row(0)
	}
	return d.cell.Row(d.row(s, t-1))
}

// withStep returns the sentences that are long enough to have a step t. The longest come first.
func withStep(sentences []*sentence, t int) []*sentence {
	for len(sentences) > 0 && len(sentences[len(sentences)-1].features) <= t {
		sentences = sentences[:len(sentences)-1]
	}
	return sentences
}

// forward runs the layer over the rows of x, and returns its output.
func (l *lstm) forward(p *pass, layer int, x kernel.Matrix) kernel.Matrix {
	w := p.net.lstms[layer]
	h := p.net.hidden
	l.gates.Resize(x.Rows, 8*h)
	w.input.apply(l.gates, l.in.forward(p, x))
	l.cell.Resize(x.Rows, 2*h)
	l.out.Resize(x.Rows, 2*h)
	l.before.Reset(x.Rows, 2*h)
	l.zero.Reset(1, h)
	for k, recurrent := range w.recurrent {
		d := l.direction(k, h)
		l.masks[k] = l.masks[k][:0]
		for _, s := range p.sentences {
			l.masks[k] = append(l.masks[k], p.dropoutMasks.state.draw(s, h))
		}
		for t := range p.sentences[0].features {
			active := withStep(p.sentences, t)
			l.states.Resize(len(active), h)
			l.sums.Reset(len(active), 4*h)
			if t > 0 {
				for i, s := range active {
					mask(l.states.Row(i), d.out.Row(d.row(s, t-1)), l.masks[k][i])
					copy(d.before.Row(d.row(s, t)), l.states.Row(i))
				}
				kernel.Mul(l.sums, l.states, recurrent.Matrix)
			}
			for i, s := range active {
				r := d.row(s, t)
				kernel.Add(d.gates.Row(r), l.sums.Row(i))
				kernel.Cell(d.gates.Row(r), l.cellBefore(d, s, t), d.cell.Row(r), d.out.Row(r))
			}
		}
	}
	return l.out
}

// backward returns the gradient of the input. It overwrites dOut, and replaces gates with
// their gradient.
func (l *lstm) backward(p *pass, layer int, dOut kernel.Matrix) kernel.Matrix {
	w := p.net.lstms[layer]
	h := p.net.hidden
	for k, recurrent := range w.recurrent {
		d := l.direction(k, h)
		dOut := dOut.Columns(h*k, h)
		l.dCell.Reset(len(p.sentences), h)
		for t := len(p.sentences[0].features) - 1; t >= 0; t-- {
			active := withStep(p.sentences, t)
			l.sums.Resize(len(active), 4*h)
			for i, s := range active {
				r := d.row(s, t)
				kernel.CellBack(d.gates.Row(r), l.cellBefore(d, s, t), d.cell.Row(r), dOut.Row(r), l.dCell.Row(i))
				copy(l.sums.Row(i), d.gates.Row(r))
			}
			if t == 0 {
				break
			}
			l.states.Reset(len(active), h)
			kernel.Mul(l.states, l.sums, recurrent.transposed)
			for i, s := range active {
				mask(l.states.Row(i), l.states.Row(i), l.masks[k][i])
				kernel.Add(dOut.Row(d.row(s, t-1)), l.states.Row(i))
			}
		}
		p.uses[recurrent.id] = use{x: d.before, dy: d.gates}
	}
	p.backThrough(w.input, &l.dIn, l.in.out, l.gates)
	return l.in.backward(l.dIn)
}
