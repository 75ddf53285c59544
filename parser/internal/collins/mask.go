package collins

import (
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
)

// A labelSet holds labels modulo 64. In a larger grammar it lets too many pass,
// which costs only time.
type labelSet uint64

func (s labelSet) has(l label) bool { return s>>(l%64)&1 != 0 }
func (s *labelSet) add(l int)       { *s |= 1 << (l % 64) }

// A mask holds the coarse grammar's verdict on each span and group: the
// posterior of the likeliest phrase that such an item can grow into, or 0 if
// that is below the threshold.
type mask struct {
	chart     *coarse.Chart  // nil allows everything
	limits    []coarse.Limit // by span, or nil
	threshold float64
	groups    int
	promise   []float32 // at [span*groups+group]
	open      []bool    // whether a span has any promise
}

// The items of one phrase label and stage form a group. Words are group 0.
func (s *symbols) group(l label, st stage) int32 {
	if s.isTag(l) {
		return 0
	}
	return 1 + stages*(int32(l)-int32(s.tags)) + int32(st)
}

func (k *mask) fill(m *Model, words int, chart *coarse.Chart, threshold float64) {
	k.chart, k.threshold, k.groups = chart, threshold, 1+stages*m.phrases()
	spans := words * (words + 1) / 2
	k.promise = slices.Grow(k.promise[:0], spans*k.groups)[:spans*k.groups]
	k.open = slices.Grow(k.open[:0], spans)[:spans]
	for j := words; j > 0; j-- {
		for i := range j {
			row, open := k.row(i, j), false
			row[0] = 1
			for p, g := m.tags, 1; g < len(row); p, g = p+1, g+stages {
				whole := k.posterior(i, j, p)
				toLeft := whole
				if i > 0 {
					toLeft = larger(whole, k.row(i-1, j)[g+int(growingLeft)])
				}
				toRight := toLeft
				if j < words {
					toRight = larger(toLeft, k.row(i, j+1)[g+int(growingRight)])
				}
				row[g+int(complete)], row[g+int(growingLeft)], row[g+int(growingRight)] = whole, toLeft, toRight
				open = open || toRight > 0
			}
			k.open[span(i, j)] = open && !k.limit(i, j).Closed
		}
	}
}

// larger is max without its care for NaN, which is slow.
func larger(a, b float32) float32 {
	if a > b {
		return a
	}
	return b
}

func (k *mask) row(i, j int) []float32 { return k.promise[span(i, j)*k.groups:][:k.groups] }

func (k *mask) limit(i, j int) coarse.Limit {
	if k.limits == nil {
		return coarse.Limit{}
	}
	return k.limits[span(i, j)]
}

// unguided reports whether the coarse grammar has no say over a span.
func (k *mask) unguided(i, j int) bool {
	return k.chart == nil || k.limits != nil && k.limits[span(i, j)].Pinned != nil
}

func (k *mask) posterior(i, j, phrase int) float32 {
	if k.limits != nil && (k.limit(i, j).Closed || slices.Contains(k.limit(i, j).Forbidden, phrase)) {
		return 0
	}
	if k.unguided(i, j) {
		return 1
	}
	if p := k.chart.Posterior(i, j, phrase); p >= k.threshold {
		return float32(min(p, 1))
	}
	return 0
}

// parents returns the labels that a phrase over [i,j) may stand under.
func (k *mask) parents(i, j int, phrase label) (set labelSet) {
	if k.unguided(i, j) {
		return ^set
	}
	k.chart.Parents(i, j, int(phrase), k.threshold, set.add)
	return set
}

// wordParents is parents for the i-th word with one of its tags.
func (k *mask) wordParents(i, choice int) (set labelSet) {
	if k.unguided(i, i+1) {
		return ^set
	}
	k.chart.WordParents(i, choice, k.threshold, set.add)
	return set
}
