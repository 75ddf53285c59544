package collins

import (
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A mask says which items are worth building. For each span and group it holds the posterior of
// the likeliest phrase that such an item can grow into, or 0 if that is below the threshold.
type mask struct {
	chart     *coarse.Chart // nil if the coarse grammar is not used
	limits    engine.Limits
	groups    int
	posterior []float32         // at [span*groups+group]
	open      []bool            // by span: whether any phrase's group has a posterior
	certain   []coarse.Marginal // by phrase: marginals that allow everything

	// These are set by decoder.propose. proposed is empty unless another parser proposes phrases.
	proposed []coarse.Marginal // by span and phrase
	factors  []float64         // by span and phrase
	parents  []coarse.Set      // by word and label: see allowedParents
}

// wordGroup is the group of all words.
const wordGroup = 0

// group numbers the items that have one phrase label and one stage.
func (m *Model) group(l label, st stage) int32 {
	if m.isTag(l) {
		return wordGroup
	}
	return 1 + stages*(int32(l)-int32(m.TagCount)) + int32(st)
}

// fill computes the mask of a sentence. It goes from long spans to short ones, since a growing
// item takes the best posterior of the spans that it can reach.
func (k *mask) fill(m *Model, words int, chart *coarse.Chart, threshold float32) {
	k.reset(m, words, chart)
	offTheSentence := k.posterior[engine.SpanCount(words)*k.groups:]
	phrases := m.traits[m.TagCount:len(m.Names)]
	for j := words; j > 0; j-- {
		for i := range j {
			// These are the rows of the spans that are one word longer, on each side.
			leftRow, rightRow := offTheSentence, offTheSentence
			if i > 0 {
				leftRow = k.row(i-1, j)
			}
			if j < words {
				rightRow = k.row(i, j+1)
			}
			row := k.row(i, j)
			limit := k.limits.At(i, j)
			marginals := k.marginals(i, j)
			open := false
			row[wordGroup] = 1
			for p, t := range phrases {
				whole := marginals[int(t.plain)-m.TagCount].Posterior
				if whole < threshold || limit.Closed || slices.Contains(limit.Forbidden, int(t.plain)) {
					whole = 0
				} else if whole > 1 {
					whole = 1
				}
				g := 1 + stages*p
				toLeft := larger(whole, leftRow[g+int(growingLeft)])
				toRight := larger(toLeft, rightRow[g+int(growingRight)])
				row[g+int(complete)] = whole
				row[g+int(growingLeft)] = toLeft
				row[g+int(growingRight)] = toRight
				open = open || toRight > 0
			}
			k.open[engine.SpanIndex(i, j)] = open && !limit.Closed
		}
	}
}

// reset sizes the mask. It adds a last row of zeros, for the spans that run off the sentence.
func (k *mask) reset(m *Model, words int, chart *coarse.Chart) {
	spans := engine.SpanCount(words)
	k.chart = chart
	k.groups = 1 + stages*m.phrases()
	k.open = engine.Resize(k.open, spans)
	k.posterior = engine.Resize(k.posterior, (spans+1)*k.groups)
	clear(k.posterior[spans*k.groups:])
	k.certain = engine.Resize(k.certain, m.phrases())
	for p := range k.certain {
		k.certain[p] = coarse.Marginal{Posterior: 1, Parents: coarse.Everything}
	}
}

// larger is the built-in max without its handling of NaN, which is slow.
func larger(a, b float32) float32 {
	if a > b {
		return a
	}
	return b
}

// row returns the posteriors of a span, by group.
func (k *mask) row(i, j int) []float32 {
	return k.posterior[engine.SpanIndex(i, j)*k.groups:][:k.groups]
}

// guided reports whether the coarse grammar prunes a span. It never prunes a pinned one.
func (k *mask) guided(i, j int) bool { return k.chart != nil && k.limits.At(i, j).Pinned == nil }

// marginals returns the marginals of the phrases over a span, from whichever source prunes it.
func (k *mask) marginals(i, j int) []coarse.Marginal {
	if k.guided(i, j) {
		return k.chart.Phrases(i, j)
	}
	if len(k.proposed) > 0 {
		return k.proposed[engine.SpanIndex(i, j)*len(k.certain):][:len(k.certain)]
	}
	return k.certain
}
