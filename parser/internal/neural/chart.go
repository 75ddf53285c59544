package neural

import (
	"math"

	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// A chart sums over all trees, of any branching. The weight of a tree is the
// product of those of the spans that it has phrases over.
type chart struct {
	words int
	// These are numbered by engine.SpanIndex. A marginal is the probability of a phrase there.
	weight, marginal []float64
	// An item is a phrase or a word, and a row is one item or more. row is indexed by
	// start and then end, and item the other way, so that inner loops read both in order.
	row, item []float64
	// splits holds, span after span, the share of each place where its last item may begin.
	splits []float32
}

func (c *chart) reset(words int) {
	spans := engine.SpanCount(words)
	square := (words + 1) * (words + 1)
	c.words = words
	c.weight = engine.Resize(c.weight, spans)
	c.marginal = engine.Resize(c.marginal, spans)
	c.row = engine.Resize(c.row, square)
	c.item = engine.Resize(c.item, square)
	c.splits = engine.Resize(c.splits, c.allSplits()+kernel.Lanes)
}

// allSplits counts the ways to cut a span in two, over all spans.
func (c *chart) allSplits() int { return (c.words - 1) * c.words * (c.words + 1) / 6 }

// inside returns the log of the sum of the weights of all trees. It keeps the logs of:
//
//	several(i, j) = Σ row(i, k) · item(k, j)
//	item(i, j)    = weight(i, j) · several(i, j), or 1 + weight(i, j) over one word
//	row(i, j)     = item(i, j) + several(i, j)
func (c *chart) inside() float64 {
	size := c.words + 1
	splits := c.splits
	for j := 1; j <= c.words; j++ {
		word := math.Log(1 + c.weight[engine.SpanIndex(j-1, j)])
		c.item[j*size+j-1] = word
		c.row[(j-1)*size+j] = word
		for i := j - 2; i >= 0; i-- {
			rows := c.row[i*size+i+1 : i*size+j]
			items := c.item[j*size+i+1 : j*size+j]
			top := math.Inf(-1)
			for k, row := range rows {
				if x := row + items[k]; x > top {
					top = x
				}
			}
			for k, row := range rows {
				splits[k] = float32(row + items[k] - top)
			}
			kernel.Exp(splits[:kernel.Pad(len(rows))], 1)
			total := sum(splits[:len(rows)])
			for k := range rows {
				splits[k] /= total
			}
			several := top + math.Log(float64(total))
			w := c.weight[engine.SpanIndex(i, j)]
			c.item[j*size+i] = several + math.Log(w)
			c.row[i*size+j] = several + math.Log(1+w)
			splits = splits[len(rows):]
		}
	}
	return c.row[c.words]
}

// outside sets the marginals. It hands the probability of each row and item down to its parts.
func (c *chart) outside() {
	clear(c.row)
	clear(c.item)
	size := c.words + 1
	at := c.allSplits()
	c.row[c.words] = 1
	for j := c.words; j > 0; j-- {
		for i := range j {
			w := c.weight[engine.SpanIndex(i, j)]
			row, item := c.row[i*size+j], c.item[j*size+i]
			if i == j-1 {
				c.marginal[engine.SpanIndex(i, j)] = (row + item) * w / (1 + w)
				break
			}
			c.marginal[engine.SpanIndex(i, j)] = row * w / (1 + w)
			if w > 0 {
				c.marginal[engine.SpanIndex(i, j)] += item
			}
			at -= j - i - 1
			if several := row + item; several > 1e-9 {
				for k, share := range c.splits[at:][:j-i-1] {
					c.row[i*size+i+1+k] += several * float64(share)
					c.item[j*size+i+1+k] += several * float64(share)
				}
			}
		}
	}
}
