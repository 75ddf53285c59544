package neural

import (
	"math"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

func TestTheChartEqualsASumOverAllTrees(t *testing.T) {
	const words = 5
	var c chart
	var spans []span.Span
	c.reset(words)
	for j := 1; j <= words; j++ {
		for i := range j {
			spans = append(spans, span.Span{Start: i, End: j})
			c.weight[engine.SpanIndex(i, j)] = float64((3*i+5*j)%7) / 2
		}
	}
	total := 0.0
	having := make([]float64, len(spans)) // by span: the weight of the trees that have it
	for set := range 1 << len(spans) {
		var tree []span.Span
		weight := 1.0
		for k, s := range spans {
			if set>>k&1 == 1 {
				tree = append(tree, s)
				weight *= c.weight[k]
				if slices.ContainsFunc(tree, s.Crosses) {
					weight = 0
				}
			}
		}
		total += weight
		for k := range spans {
			having[k] += weight * float64(set>>k&1)
		}
	}
	if got := c.inside(); math.Abs(got-math.Log(total)) > 1e-4 {
		t.Errorf("the log of the sum is %v, want %v", got, math.Log(total))
	}
	c.outside()
	for k, s := range spans {
		if math.Abs(c.marginal[k]-having[k]/total) > 1e-4 {
			t.Errorf("%v has %v, want %v", s, c.marginal[k], having[k]/total)
		}
	}
}

func TestADeepTreeDoesNotOverflowTheChart(t *testing.T) {
	var c chart
	c.reset(engine.MaxWords)
	for at := range c.weight {
		c.weight[at] = 1e-13
	}
	for i := range c.words {
		c.weight[engine.SpanIndex(i, c.words)] = pinnedWeight
	}
	c.inside()
	c.outside()
	for i := range c.words {
		if p := c.marginal[engine.SpanIndex(i, c.words)]; !(math.Abs(p-1) < 1e-4) {
			t.Fatalf("the span from %d has %v", i, p)
		}
	}
}
