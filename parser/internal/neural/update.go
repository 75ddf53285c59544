package neural

import (
	"math"
	"math/rand/v2"

	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// An optimiser updates a network from the tapes of a batch. It takes the tapes in
// order, so the result is the same however the batch was divided among cores.
type optimiser struct {
	shares  []share
	average []kernel.Matrix // by the id of the weights
}

// A share is what one core updates at a time: some columns of a layer, or every
// so many rows of a table.
type share struct {
	*weights
	columns            part
	residue            int
	mean, square, sums kernel.Matrix
	seen               []bool
}

const shareColumns, tableShares = 128, 4

func newOptimiser(n *network, random *rand.Rand) *optimiser {
	o := &optimiser{}
	for _, w := range n.all {
		n.initialise(w, random)
		o.average = append(o.average, kernel.New(w.Rows, w.Cols))
		add := func(s share, rows int) {
			s.weights, s.seen = w, make([]bool, rows)
			s.mean, s.square, s.sums = kernel.New(rows, s.columns.width), kernel.New(rows, s.columns.width), kernel.New(rows, s.columns.width)
			o.shares = append(o.shares, s)
		}
		for residue := 0; w.table && residue < tableShares; residue++ {
			add(share{columns: part{0, w.Cols}, residue: residue}, w.Rows/tableShares+1)
		}
		for from := 0; !w.table && from < w.Cols; from += shareColumns {
			add(share{columns: part{from, min(shareColumns, w.Cols-from)}}, w.Rows)
		}
	}
	return o
}

func (n *network) initialise(w *weights, random *rand.Rand) {
	w.Matrix = kernel.New(w.Rows, w.Cols)
	spread := 1 / math.Sqrt(float64(w.inputs()))
	if w.table {
		spread = 0.1
	}
	for i := range w.inputs() {
		for j := range w.Cols {
			w.Row(i)[j] = float32(random.NormFloat64() * spread)
		}
	}
	if w == n.chains { // few spans are phrases
		for j := range w.Cols {
			w.Row(w.Rows - 1)[j] = -4
		}
	}
	if !w.table {
		w.transposed = kernel.New(w.Cols, w.inputs())
		kernel.Transpose(w.transposed, w.Slice(0, w.inputs()))
	}
}

// gradient adds that of a share of a layer to sums.
func (s *share) gradient(passes []*pass) {
	for _, p := range passes {
		if u := p.uses[s.id]; u.x.Rows > 0 {
			dy := s.columns.of(u.dy)
			kernel.MulTransposed(s.sums.Slice(0, s.inputs()), u.x, dy)
			for i := 0; s.bias && i < dy.Rows; i++ {
				kernel.Add(s.sums.Row(s.Rows-1), dy.Row(i))
			}
		}
	}
}

func (s *share) updateLayer(passes []*pass, step kernel.Step) {
	s.gradient(passes)
	own := s.columns.of(s.Matrix)
	for i := range own.Rows {
		kernel.Adam(own.Row(i), s.sums.Row(i), s.mean.Row(i), s.square.Row(i), step)
	}
	kernel.Transpose(s.transposed.Slice(s.columns.from, own.Cols), own.Slice(0, s.inputs()))
}

// updateTable leaves alone the rows that the batch did not use.
func (s *share) updateTable(passes []*pass, step kernel.Step) {
	var used []int
	for _, p := range passes {
		for _, l := range p.uses[s.id].lookups {
			if i := l.row / tableShares; l.row%tableShares == s.residue {
				kernel.Add(s.sums.Row(i), l.gradient)
				if !s.seen[i] {
					s.seen[i], used = true, append(used, i)
				}
			}
		}
	}
	for _, i := range used {
		kernel.Adam(s.Row(i*tableShares+s.residue), s.sums.Row(i), s.mean.Row(i), s.square.Row(i), step)
		s.seen[i] = false
	}
}

// blend moves the average of the weights a share of the way to what they are now.
func (o *optimiser) blend(n *network, share float32) {
	for _, w := range n.all {
		kernel.Blend(o.average[w.id].Data, w.Data, 1-share, share)
	}
}

// finish gives the network its average weights, as a model file will hold them.
func (o *optimiser) finish(n *network) {
	for _, w := range n.all {
		w.Matrix, w.transposed = o.average[w.id], kernel.Matrix{}
		for i, x := range w.Data {
			w.Data[i] = widen(narrow(x))
		}
	}
}
