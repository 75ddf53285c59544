package engine

import "slices"

// A Constraint is a phrase that the tree must have, or must not. Without a label
// it only keeps phrases from crossing its span.
type Constraint struct {
	Start, End int
	Label      string
	Forbidden  bool
}

// MaxPins is how many labels on one span a decoder keeps track of, a bit each.
const MaxPins = 3

// A Limit is what the constraints say of one span.
type Limit struct {
	// Closed is set if the span crosses a pinned one.
	Closed            bool
	Pinned, Forbidden []int // labels
}

// Meet adds a label to the set of pins that a chain of unary phrases has met.
func (l *Limit) Meet(met uint8, label int) uint8 {
	if i := slices.Index(l.Pinned, label); i >= 0 {
		met |= 1 << i
	}
	return met
}

// All is the set of all the pins.
func (l *Limit) All() uint8 { return 1<<len(l.Pinned) - 1 }

// Limits holds a Limit for each span, or is nil.
type Limits []Limit

var unlimited Limit

// At returns the limit of a span, which must not be changed.
func (l Limits) At(i, j int) *Limit {
	if l == nil {
		return &unlimited
	}
	return &l[Span(i, j)]
}

// NewLimits applies constraints to a sentence. phrase numbers a label, and marks
// says which of its words are punctuation.
func NewLimits(constraints []Constraint, marks []bool, phrase func(string) (int, bool)) Limits {
	if len(constraints) == 0 {
		return nil
	}
	n := len(marks)
	limits := make(Limits, Span(0, n+1))
	for _, c := range constraints {
		if c.Forbidden {
			continue
		}
		for inside := c.Start + 1; inside < c.End; inside++ {
			for i := range c.Start {
				limits.At(i, inside).Closed = true
			}
			for j := c.End + 1; j <= n; j++ {
				limits.At(inside, j).Closed = true
			}
		}
		l := limits.At(c.Start, c.End)
		if id, known := phrase(c.Label); known && len(l.Pinned) < MaxPins && !slices.Contains(l.Pinned, id) {
			l.Pinned = append(l.Pinned, id)
		}
	}
	for _, c := range constraints {
		id, known := phrase(c.Label)
		if !c.Forbidden || !known {
			continue
		}
		// The same phrase with a comma more or less would be no other answer.
		for _, i := range around(c.Start, marks) {
			for _, j := range around(c.End, marks) {
				if i < j && j-i < n || i == c.Start && j == c.End {
					if l := limits.At(i, j); !slices.Contains(l.Pinned, id) {
						l.Forbidden = append(l.Forbidden, id)
					}
				}
			}
		}
	}
	return limits
}

// around lists the places between words that only punctuation parts from at.
func around(at int, marks []bool) []int {
	places := []int{at}
	for i := at; i < len(marks) && marks[i]; i++ {
		places = append(places, i+1)
	}
	for i := at - 1; i >= 0 && marks[i]; i-- {
		places = append(places, i)
	}
	return places
}
