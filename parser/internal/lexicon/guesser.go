package lexicon

import (
	"math"
	"math/rand/v2"
	"slices"
)

// A guesser is a log-linear model of P(tag | features).
type guesser struct {
	tags    int            // how many there are
	names   []string       // of the features
	index   map[string]int // of each name in names
	weights []float32      // for each feature, a row with a weight for each tag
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

// trainGuesser runs stochastic gradient descent, in an order that is the same every time.
// To limit overfitting, it makes few passes and ignores the features that occur only once.
func trainGuesser(examples []example, tags int) guesser {
	const (
		passes    = 5
		firstRate = 0.15
	)
	names := repeatedFeatures(examples)
	g := newGuesser(names, make([]float32, len(names)*tags), tags)
	rows := make([][]int, len(examples))
	for i, e := range examples {
		rows[i] = g.rows(e.features)
	}
	random := rand.New(rand.NewPCG(1, 2)) //nolint:gosec // a fixed shuffle
	gradient := make([]float64, tags)
	for pass := range passes {
		rate := firstRate / float64(1+pass)
		for _, i := range random.Perm(len(examples)) {
			// The gradient of -log P(right tag) is P(tag), less 1 for the right tag.
			g.softmax(rows[i], gradient)
			gradient[examples[i].tag]--
			g.descend(rows[i], gradient, rate)
		}
	}
	return g
}

// repeatedFeatures lists the features that occur at least twice.
func repeatedFeatures(examples []example) (names []string) {
	count := map[string]int{}
	for _, e := range examples {
		for _, f := range e.features {
			count[f]++
			if count[f] == 2 {
				names = append(names, f)
			}
		}
	}
	return names
}

// descend moves the weights in some rows against the gradient of each tag.
func (g guesser) descend(rows []int, gradient []float64, rate float64) {
	const negligible = 1e-3
	for tag, slope := range gradient {
		if math.Abs(slope) > negligible {
			for _, row := range rows {
				g.weights[row+tag] -= float32(rate * slope)
			}
		}
	}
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

// softmax sets p[tag] to exp(score of tag) / Σ exp(score), where a score is a sum over the rows.
func (g guesser) softmax(rows []int, p []float64) {
	clear(p)
	for _, row := range rows {
		for t, w := range g.weights[row : row+len(p)] {
			p[t] += float64(w)
		}
	}
	top := slices.Max(p)
	sum := 0.0
	for t := range p {
		p[t] = math.Exp(p[t] - top)
		sum += p[t]
	}
	for t := range p {
		p[t] /= sum
	}
}
