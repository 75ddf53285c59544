package neural

import "github.com/ftbtui/ftbtui/parser/internal/kernel"

// An lstm is the state of one layer in a pass. In each row, the direction that
// reads from the left comes before the other.
type lstm struct {
	in                       dropout
	gates, cell, out, before kernel.Matrix
	masks                    [2][][]float32 // on the state, for each sentence
	// These have a row for each sentence, so that one product steps them all.
	states, sums, dCell kernel.Matrix
	zero                kernel.Matrix
	dIn                 kernel.Matrix
}

// A direction is one half of an lstm.
type direction struct {
	gates, cell, out, before kernel.Matrix
	backwards                bool
}

func (l *lstm) direction(d, h int) direction {
	return direction{l.gates.Columns(4*h*d, 4*h), l.cell.Columns(h*d, h), l.out.Columns(h*d, h), l.before.Columns(h*d, h), d == 1}
}

// row is where a sentence is at step t.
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

// reaching returns the sentences that have a step t.
func reaching(sentences []*sentence, t int) []*sentence {
	for len(sentences) > 0 && len(sentences[len(sentences)-1].features) <= t {
		sentences = sentences[:len(sentences)-1]
	}
	return sentences
}

func (l *lstm) forward(p *pass, layer int, x kernel.Matrix) kernel.Matrix {
	w, h := p.net.lstms[layer], p.net.hidden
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
			l.masks[k] = append(l.masks[k], p.noise.state.draw(s, h))
		}
		for t := range p.sentences[0].features {
			active := reaching(p.sentences, t)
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

// backward returns the gradient of the input. It spoils dOut, and leaves in gates their gradient.
func (l *lstm) backward(p *pass, layer int, dOut kernel.Matrix) kernel.Matrix {
	w, h := p.net.lstms[layer], p.net.hidden
	for k, recurrent := range w.recurrent {
		d, dOut := l.direction(k, h), dOut.Columns(h*k, h)
		l.dCell.Reset(len(p.sentences), h)
		for t := len(p.sentences[0].features) - 1; t >= 0; t-- {
			active := reaching(p.sentences, t)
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
	p.back(w.input, &l.dIn, l.in.out, l.gates)
	return l.in.backward(l.dIn)
}
