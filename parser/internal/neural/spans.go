package neural

import (
	"math/bits"

	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

const lengthClasses = 14

// lengthClass gives each short length a class of its own, and groups longer ones by their logarithm.
func lengthClass(words int) int {
	if words < 8 {
		return words - 1
	}
	return min(bits.Len(uint(words*words)), lengthClasses-1)
}

// A bilinear holds the products of each row of one matrix with each of another.
type bilinear struct {
	products, transposed kernel.Matrix
}

func (b *bilinear) forward(x, y kernel.Matrix) {
	b.transposed.Reset(y.Cols, kernel.Pad(y.Rows))
	kernel.Transpose(b.transposed, y)
	b.products.Reset(x.Rows, b.transposed.Cols)
	kernel.Mul(b.products, x, b.transposed)
}

// backward adds to dx and dy, once the products have been replaced with their gradient.
func (b *bilinear) backward(dx, dy, x, y kernel.Matrix) {
	d := b.products.Columns(0, y.Rows)
	kernel.Mul(dx, d, y)
	kernel.MulTransposed(dy, d, x)
}

// spanLayer sets h to the hidden layer of the span from i to j.
func (n *network) spanLayer(h []float32, fenceposts kernel.Matrix, i, j int) {
	start := fenceposts.Row(i)[n.spanStart.from:]
	end := fenceposts.Row(j)[n.spanEnd.from:]
	kernel.Rectify(h, start, end, n.lengths.Row(lengthClass(j-i)))
}

// scoreSpans gives each span a row of scores, one for each chain. It leaves in pairs the
// last term of the full score, which is the same for all chains:
//
//	s(i, j, chain) = w(chain) · relu(start(i) + end(j) + length(j - i)) + u(i) · v(j)
func (p *pass) scoreSpans(s *sentence) {
	n := p.net
	fenceposts := s.rows(p.fenceposts)
	p.pairs.forward(n.startKey.of(fenceposts), n.endKey.of(fenceposts))
	p.scores.Resize(engine.SpanCount(s.words()), n.chains.Cols)
	for j := 1; j <= s.words(); j++ {
		p.hidden.Resize(j, n.span)
		for i := range j {
			n.spanLayer(p.hidden.Row(i), fenceposts, i, j)
		}
		n.chains.apply(p.scores.Slice(engine.SpanIndex(0, j), j), p.hidden)
	}
}

// weighSpans replaces the scores with their exponentials, and gives the chart their
// sums. A temperature above 1 makes the model less sure.
func (p *pass) weighSpans(words int, temperature float32) {
	p.chart.reset(words)
	for j := 1; j <= words; j++ {
		for i := range j {
			row := p.scores.Row(engine.SpanIndex(i, j))
			shared := p.pairs.products.Row(i)[j] * pairScale
			for c := range row {
				row[c] += shared
			}
			kernel.Exp(row, 1/temperature)
			p.chart.weight[engine.SpanIndex(i, j)] = float64(sum(row[:len(p.net.labels.chains)]))
		}
	}
}

// pairScale keeps the products of two projections as small as other scores.
const pairScale = 0.125

func sum(x []float32) (total float32) {
	for _, v := range x {
		total += v
	}
	return total
}
