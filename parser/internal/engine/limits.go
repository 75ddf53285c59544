package engine

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// MaxPins is the most labels pinned on one span that a decoder keeps track of.
const MaxPins = 3

// A Limit is what the pins demand of one span.
type Limit struct {
	// Closed is set if the span crosses a pinned one, so that no phrase may cover it.
	Closed bool
	// Pinned and Forbidden list the labels that the span must have, and must not.
	Pinned, Forbidden []int
}

// A PinSet is a subset of a span's pinned labels: bit i stands for Limit.Pinned[i].
// Decoders use it to record which pins a chain of unary phrases has satisfied.
type PinSet uint8

// Satisfy returns the set with a label added, if that label is pinned on the span.
func (l *Limit) Satisfy(satisfied PinSet, label int) PinSet {
	if i := slices.Index(l.Pinned, label); i >= 0 {
		satisfied |= 1 << i
	}
	return satisfied
}

// AllPins returns the set of all the labels that are pinned on the span.
func (l *Limit) AllPins() PinSet { return 1<<len(l.Pinned) - 1 }

// Limits holds a Limit for each span, by SpanIndex. It is nil for a sentence without pins.
type Limits []Limit

var unlimited Limit

// At returns the limit of a span. The caller must not change it.
func (l Limits) At(i, j int) *Limit {
	if l == nil {
		return &unlimited
	}
	return &l[SpanIndex(i, j)]
}

// NewLimits works out what some pins demand of each span of a sentence. isPunctuation has an
// entry for each word. phraseID returns the number of a phrase label, and whether it has one.
func NewLimits(pins []pin.Pin, isPunctuation []bool, phraseID func(string) (int, bool)) Limits {
	if len(pins) == 0 {
		return nil
	}
	words := len(isPunctuation)
	limits := make(Limits, SpanCount(words))
	for _, p := range pins {
		if p.Kind != pin.Bracket {
			continue
		}
		limits.closeCrossing(p.Span(), words)
		l := limits.At(p.Start, p.End)
		if id, known := phraseID(p.Label); known && len(l.Pinned) < MaxPins && !slices.Contains(l.Pinned, id) {
			l.Pinned = append(l.Pinned, id)
		}
	}
	for _, p := range pins {
		if id, known := phraseID(p.Label); known && p.Kind == pin.Forbidden {
			limits.forbid(p.Span(), id, isPunctuation)
		}
	}
	return limits
}

// closeCrossing closes every span that crosses a pinned one.
func (l Limits) closeCrossing(pinned span.Span, words int) {
	for inside := pinned.Start + 1; inside < pinned.End; inside++ {
		for i := range pinned.Start {
			l.At(i, inside).Closed = true
		}
		for j := pinned.End + 1; j <= words; j++ {
			l.At(inside, j).Closed = true
		}
	}
}

// forbid rules out a label over a span. It also rules it out over the spans that differ only
// by punctuation at their edges, since a user would see those as the same phrase. It does not
// extend to the whole sentence in this way, nor to a span on which the label is pinned.
func (l Limits) forbid(forbidden span.Span, label int, isPunctuation []bool) {
	for _, i := range equivalentEdges(forbidden.Start, isPunctuation) {
		for _, j := range equivalentEdges(forbidden.End, isPunctuation) {
			isExact := i == forbidden.Start && j == forbidden.End
			isPartOfSentence := i < j && j-i < len(isPunctuation)
			if !isExact && !isPartOfSentence {
				continue
			}
			if limit := l.At(i, j); !slices.Contains(limit.Pinned, label) {
				limit.Forbidden = append(limit.Forbidden, label)
			}
		}
	}
}

// equivalentEdges returns at, and the positions that only punctuation separates from it.
func equivalentEdges(at int, isPunctuation []bool) []int {
	positions := []int{at}
	for i := at; i < len(isPunctuation) && isPunctuation[i]; i++ {
		positions = append(positions, i+1)
	}
	for i := at - 1; i >= 0 && isPunctuation[i]; i-- {
		positions = append(positions, i)
	}
	return positions
}
