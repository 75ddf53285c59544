package neural

import (
	"math/bits"

	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

const lengthClasses = 14

// lengthClass tells short spans apart exactly, and long ones roughly.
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
func (n *network) spanLayer(h []float32, fences kernel.Matrix, i, j int) {
	kernel.Rectify(h, fences.Row(i)[n.opens.from:], fences.Row(j)[n.closes.from:], n.lengths.Row(lengthClass(j-i)))
}

// scoreSpans gives each span a row of scores, for its chains, and leaves in pairs
// a score that they all share:
//
//	s(i, j, chain) = w(chain) · relu(open(i) + close(j) + length(j - i)) + u(i) · v(j)
func (p *pass) scoreSpans(s *sentence) {
	n, fences := p.net, s.rows(p.fences)
	p.pairs.forward(n.leftKey.of(fences), n.endKey.of(fences))
	p.scores.Resize(engine.SpanCount(s.words()), n.chains.Cols)
	for j := 1; j <= s.words(); j++ {
		p.hidden.Resize(j, n.span)
		for i := range j {
			n.spanLayer(p.hidden.Row(i), fences, i, j)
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
			row, shared := p.scores.Row(engine.SpanIndex(i, j)), p.pairs.products.Row(i)[j]*pairScale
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
