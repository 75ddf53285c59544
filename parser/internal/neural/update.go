package neural

import (
	"math"
	"math/rand/v2"

	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// An optimiser updates a network from the tapes of a batch. It takes the tapes in
// order, so the result is the same however the batch was divided among cores.
type optimiser struct {
	shards  []shard
	average []kernel.Matrix // by the id of the weights
}

// A shard is what one core updates at a time: some columns of a layer, or some rows of a table.
type shard struct {
	*weights
	columns      part
	residue      int           // a table's shard has the rows that equal it modulo tableShards
	mean, square kernel.Matrix // Adam's moments
	sums         kernel.Matrix // the gradient
	seen         []bool        // by row of sums: whether the batch has used it
}

func newShard(w *weights, rows int, columns part, residue int) shard {
	return shard{
		weights: w,
		columns: columns,
		residue: residue,
		mean:    kernel.New(rows, columns.width),
		square:  kernel.New(rows, columns.width),
		sums:    kernel.New(rows, columns.width),
		seen:    make([]bool, rows),
	}
}

const (
	shardColumns = 128 // the width of a layer's shards
	tableShards  = 4   // the number of a table's shards
)

// newOptimiser gives a network its first weights, and divides them into shards.
func newOptimiser(n *network, random *rand.Rand) *optimiser {
	o := &optimiser{}
	for _, w := range n.all {
		n.initialise(w, random)
		o.average = append(o.average, kernel.New(w.Rows, w.Cols))
		if w.table {
			for residue := range tableShards {
				o.shards = append(o.shards, newShard(w, w.Rows/tableShards+1, part{0, w.Cols}, residue))
			}
			continue
		}
		for from := 0; from < w.Cols; from += shardColumns {
			columns := part{from, min(shardColumns, w.Cols-from)}
			o.shards = append(o.shards, newShard(w, w.Rows, columns, 0))
		}
	}
	return o
}

// initialise gives weights their memory and their random first values.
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
	if w == n.chains { // a low bias, since few spans are phrases
		for j := range w.Cols {
			w.Row(w.Rows - 1)[j] = -4
		}
	}
	if !w.table {
		w.transposed = kernel.New(w.Cols, w.inputs())
		kernel.Transpose(w.transposed, w.Slice(0, w.inputs()))
	}
}

// gradient adds to sums the gradient of a layer's shard.
func (s *shard) gradient(passes []*pass) {
	for _, p := range passes {
		if u := p.uses[s.id]; u.x.Rows > 0 {
			dy := s.columns.of(u.dy)
			kernel.MulTransposed(s.sums.Slice(0, s.inputs()), u.x, dy)
			if s.bias {
				for i := range dy.Rows {
					kernel.Add(s.sums.Row(s.Rows-1), dy.Row(i))
				}
			}
		}
	}
}

// updateLayer takes a step on a layer's shard, and brings its transpose up to date.
func (s *shard) updateLayer(passes []*pass, step kernel.Step) {
	s.gradient(passes)
	own := s.columns.of(s.Matrix)
	for i := range own.Rows {
		kernel.Adam(own.Row(i), s.sums.Row(i), s.mean.Row(i), s.square.Row(i), step)
	}
	kernel.Transpose(s.transposed.Slice(s.columns.from, own.Cols), own.Slice(0, s.inputs()))
}

// updateTable takes a step on the rows of a table's shard that the batch used.
func (s *shard) updateTable(passes []*pass, step kernel.Step) {
	var used []int
	for _, p := range passes {
		for _, l := range p.uses[s.id].lookups {
			if i := l.row / tableShards; l.row%tableShards == s.residue {
				kernel.Add(s.sums.Row(i), l.gradient)
				if !s.seen[i] {
					s.seen[i] = true
					used = append(used, i)
				}
			}
		}
	}
	for _, i := range used {
		kernel.Adam(s.Row(i*tableShards+s.residue), s.sums.Row(i), s.mean.Row(i), s.square.Row(i), step)
		s.seen[i] = false
	}
}

// blend moves the average of the weights a share of the way to their current values.
func (o *optimiser) blend(n *network, share float32) {
	for _, w := range n.all {
		kernel.Blend(o.average[w.id].Data, w.Data, 1-share, share)
	}
}

// finish gives the network its average weights, rounded as a model file will hold them.
func (o *optimiser) finish(n *network) {
	for _, w := range n.all {
		w.Matrix = o.average[w.id]
		w.transposed = kernel.Matrix{}
		for i, x := range w.Data {
			w.Data[i] = fromBfloat16(toBfloat16(x))
		}
	}
}
