package lexicon

import (
	"math"
	"math/rand/v2"
	"slices"
)

// A guesser is a log-linear model of P(tag | features).
type guesser struct {
	tags    int
	names   []string
	index   map[string]int
	weights []float32 // a row of tags for each feature
}

type example struct {
	features []string
	tag      int
}

func newGuesser(names []string, weights []float32, tags int) guesser {
	g := guesser{tags: tags, names: names, weights: weights, index: make(map[string]int, len(names))}
	for i, name := range names {
		g.index[name] = i
	}
	return g
}

// trainGuesser runs stochastic gradient descent, in an order that is the same
// every time. Few passes and the dropping of unique features keep it from
// learning the examples by heart.
func trainGuesser(examples []example, tags int) guesser {
	count := map[string]int{}
	var names []string
	for _, e := range examples {
		for _, f := range e.features {
			count[f]++
			if count[f] == 2 {
				names = append(names, f)
			}
		}
	}
	g := newGuesser(names, make([]float32, len(names)*tags), tags)
	rows := make([][]int, len(examples))
	for i, e := range examples {
		rows[i] = g.rows(e.features)
	}
	random := rand.New(rand.NewPCG(1, 2)) //nolint:gosec // a fixed shuffle
	p := make([]float64, tags)
	const passes, firstRate = 5, 0.15
	for pass := range passes {
		rate := firstRate / float64(1+pass)
		for _, i := range random.Perm(len(examples)) {
			g.softmax(rows[i], p)
			p[examples[i].tag]--
			for t, gradient := range p {
				if math.Abs(gradient) > 1e-3 {
					for _, row := range rows[i] {
						g.weights[row+t] -= float32(rate * gradient)
					}
				}
			}
		}
	}
	return g
}

// rows returns where the weights of the known features start.
func (g guesser) rows(features []string) []int {
	rows := make([]int, 0, len(features))
	for _, f := range features {
		if i, ok := g.index[f]; ok {
			rows = append(rows, i*g.tags)
		}
	}
	return rows
}

func (g guesser) predict(features []string) []float64 {
	p := make([]float64, g.tags)
	g.softmax(g.rows(features), p)
	return p
}

func (g guesser) softmax(rows []int, p []float64) {
	clear(p)
	for _, row := range rows {
		for t, w := range g.weights[row : row+len(p)] {
			p[t] += float64(w)
		}
	}
	top, sum := slices.Max(p), 0.0
	for t := range p {
		p[t] = math.Exp(p[t] - top)
		sum += p[t]
	}
	for t := range p {
		p[t] /= sum
	}
}
