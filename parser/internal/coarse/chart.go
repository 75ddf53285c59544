package coarse

import (
	"context"
	"math"
	"slices"
)

// A Choice is a tag that a word may have.
type Choice struct {
	Tag int
	// Weight is proportional to P(word | tag).
	Weight float64
	// Posterior is set by Run.
	Posterior float64
}

// A Limit is what the user's constraints say of one span.
type Limit struct {
	// Closed is set if the span crosses a pinned one.
	Closed            bool
	Pinned, Forbidden []int // labels
}

// weight discourages a phrase as a child over a span that is pinned for another.
// It does not rule it out, since the pinned one may be under it.
func (l *Limit) weight(label int) float64 {
	if len(l.Pinned) > 0 && !slices.Contains(l.Pinned, label) {
		return 1e-5
	}
	return 1
}

// forbid zeroes the scores of the forbidden phrases.
func (l *Limit) forbid(scores []float64, tags int) {
	for _, label := range l.Forbidden {
		scores[label-tags] = 0
	}
}

var unlimited Limit

func (c *Chart) limit(i, j int) *Limit {
	if c.limits == nil {
		return &unlimited
	}
	return &c.limits[span(i, j)]
}

// A wordSlot is a slot that one word can fill, with one of its choices.
type wordSlot struct {
	*slot
	choice    int
	weight    float64
	posterior float64
}

// A word lists its slots in the order of their parents.
type word struct {
	slots  []wordSlot
	family []int
}

// A Chart holds the inside and outside scores of one sentence. Its memory is
// reused for the next.
//
// A prefix is the first children of a phrase. Each span has a row of scores for
// the slots of phrases, followed by those of one word beside it:
//
//	ending:  the prefixes over the span whose last child fills the slot;
//	waiting: the prefixes over the span, times the chance that the slot is next.
type Chart struct {
	g      *Grammar
	words  []word
	limits []Limit // by span, or nil
	width  int     // of a row

	ending, waiting, dWaiting []float64 // [span][width]
	// The inside score of each slot's child, and the outside score it has there.
	child, childOutside []float64 // [span][slot]
	inside, outside     []float64 // [span][phrase]

	scratch []float64
	live    []liveSlot
}

func resize(buffer []float64, n int) []float64 { return slices.Grow(buffer[:0], n)[:n] }

func (c *Chart) reset(g *Grammar, choices [][]Choice) {
	c.g, c.width = g, 0
	c.words = slices.Grow(c.words[:0], len(choices))[:len(choices)]
	for i := range c.words {
		w := &c.words[i]
		w.slots, w.family = w.slots[:0], w.family[:0]
		for k, choice := range choices[i] {
			for s := range g.tagSlots[choice.Tag] {
				w.slots = append(w.slots, wordSlot{slot: &g.tagSlots[choice.Tag][s], choice: k, weight: choice.Weight})
			}
		}
		slices.SortStableFunc(w.slots, func(a, b wordSlot) int { return a.parent - b.parent })
		for s := 0; len(w.family) <= g.phrases; {
			for s < len(w.slots) && w.slots[s].parent < len(w.family) {
				s++
			}
			w.family = append(w.family, s)
		}
		c.width = max(c.width, len(g.slots)+len(w.slots))
	}
	spans := span(0, len(choices)+1)
	c.ending, c.waiting, c.dWaiting = resize(c.ending, spans*c.width), resize(c.waiting, spans*c.width), resize(c.dWaiting, spans*c.width)
	c.child, c.childOutside = resize(c.child, spans*len(g.slots)), resize(c.childOutside, spans*len(g.slots))
	c.inside, c.outside = resize(c.inside, spans*g.phrases), resize(c.outside, spans*g.phrases)
	c.scratch = resize(c.scratch, c.width+2*g.phrases)
	clear(c.dWaiting)
	clear(c.childOutside)
}

func span(i, j int) int { return j*(j-1)/2 + i }

func row(table []float64, width, i, j int) []float64 {
	at := span(i, j) * width
	return table[at : at+width : at+width]
}

// Run fills the chart and the posteriors of the choices. It reports false if
// the grammar has no tree for the sentence, or if ctx is done.
func (c *Chart) Run(ctx context.Context, g *Grammar, choices [][]Choice, limits []Limit) bool {
	c.reset(g, choices)
	c.limits = limits
	n := len(choices)
	for j := 1; j <= n; j++ {
		for i := j - 1; i >= 0; i-- {
			c.fillInside(i, j)
		}
		if ctx.Err() != nil {
			return false
		}
	}
	total := 0.0
	for p, inside := range row(c.inside, g.phrases, 0, n) {
		total += g.root[p] * inside
	}
	if total < 1e-290 || math.IsInf(total, 0) || math.IsNaN(total) {
		return false
	}
	for j := n; j >= 1; j-- {
		for i := range j {
			c.fillOutside(i, j, total)
		}
		for _, s := range c.words[j-1].slots {
			choices[j-1][s.choice].Posterior += s.posterior
		}
	}
	return true
}

// Posterior returns the expected number of phrases with this label over [i,j).
func (c *Chart) Posterior(i, j, label int) float64 {
	at := span(i, j)*c.g.phrases + label - c.g.tags
	return c.inside[at] * c.outside[at]
}

// Parents calls f with each label under which a phrase over [i,j) has a
// posterior of at least threshold.
func (c *Chart) Parents(i, j, label int, threshold float64, f func(parent int)) {
	at := span(i, j) * len(c.g.slots)
	for _, s := range c.g.uses[label-c.g.tags] {
		if c.child[at+s]*c.childOutside[at+s] >= threshold {
			f(c.g.tags + c.g.slots[s].parent)
		}
	}
}

// WordParents is Parents for the i-th word with one of its choices.
func (c *Chart) WordParents(i, choice int, threshold float64, f func(parent int)) {
	for _, s := range c.words[i].slots {
		if s.choice == choice && s.posterior >= threshold {
			f(c.g.tags + s.parent)
		}
	}
}
