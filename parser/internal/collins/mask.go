package collins

import (
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A mask holds the coarse grammar's verdict on each span and group: the
// posterior of the likeliest phrase that such an item can grow into, or 0 if
// that is below the threshold.
type mask struct {
	chart   *coarse.Chart // nil allows everything
	limits  engine.Limits
	groups  int
	promise []float32 // at [span*groups+group]
	open    []bool    // whether a span has any promise
	certain []coarse.Verdict
	// proposed, unless it is empty, holds another parser's verdicts by span and phrase.
	proposed []coarse.Verdict
	factors  []float64    // likewise
	above    []coarse.Set // by word and label: see mayBeUnder
}

// The items of one phrase label and stage form a group. Words are group 0.
func (m *Model) group(l label, st stage) int32 {
	if m.isTag(l) {
		return 0
	}
	return 1 + stages*(int32(l)-int32(m.TagCount)) + int32(st)
}

func (k *mask) fill(m *Model, words int, chart *coarse.Chart, threshold float32) {
	k.chart, k.groups = chart, 1+stages*m.phrases()
	spans := engine.SpanCount(words)
	// One more row stands for the spans that run off the sentence.
	k.promise, k.open = engine.Resize(k.promise, (spans+1)*k.groups), engine.Resize(k.open, spans)
	nothing := k.promise[spans*k.groups:]
	clear(nothing)
	k.certain = engine.Resize(k.certain, m.phrases())
	for p := range k.certain {
		k.certain[p] = coarse.Verdict{Posterior: 1, Parents: coarse.Everything}
	}
	phrases := m.traits[m.TagCount:len(m.Names)]
	for j := words; j > 0; j-- {
		for i := range j {
			row, wider, longer := k.row(i, j), nothing, nothing
			if i > 0 {
				wider = k.row(i-1, j)
			}
			if j < words {
				longer = k.row(i, j+1)
			}
			limit, verdicts, open := k.limits.At(i, j), k.verdicts(i, j), false
			row[0] = 1
			for p, t := range phrases {
				g, whole := 1+stages*p, verdicts[int(t.plain)-m.TagCount].Posterior
				if whole < threshold || limit.Closed || slices.Contains(limit.Forbidden, int(t.plain)) {
					whole = 0
				} else if whole > 1 {
					whole = 1
				}
				toLeft := larger(whole, wider[g+int(growingLeft)])
				toRight := larger(toLeft, longer[g+int(growingRight)])
				row[g+int(complete)], row[g+int(growingLeft)], row[g+int(growingRight)] = whole, toLeft, toRight
				open = open || toRight > 0
			}
			k.open[engine.SpanIndex(i, j)] = open && !limit.Closed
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

func (k *mask) row(i, j int) []float32 { return k.promise[engine.SpanIndex(i, j)*k.groups:][:k.groups] }

// guided reports whether the coarse grammar has a say over a span.
func (k *mask) guided(i, j int) bool { return k.chart != nil && k.limits.At(i, j).Pinned == nil }

func (k *mask) verdicts(i, j int) []coarse.Verdict {
	if k.guided(i, j) {
		return k.chart.Phrases(i, j)
	}
	if len(k.proposed) > 0 {
		return k.proposed[engine.SpanIndex(i, j)*len(k.certain):][:len(k.certain)]
	}
	return k.certain
}
