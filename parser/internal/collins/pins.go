package collins

import (
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
)

// A Constraint is a phrase that the tree must have, or must not.
type Constraint struct {
	Start, End int
	Label      string
	Forbidden  bool
}

// maxPins is how many labels on one span the decoder keeps track of, a bit each.
const maxPins = 3

// limits turns constraints into what they say of each span, or returns nil.
func (m *Model) limits(constraints []Constraint, choices [][]coarse.Choice) []coarse.Limit {
	if len(constraints) == 0 {
		return nil
	}
	n := len(choices)
	limits := make([]coarse.Limit, span(0, n+1))
	for _, c := range constraints {
		if c.Forbidden {
			continue
		}
		for j := 1; j <= n; j++ {
			for i := range j {
				if i < c.Start && c.Start < j && j < c.End || c.Start < i && i < c.End && c.End < j {
					limits[span(i, j)].Closed = true
				}
			}
		}
		l := &limits[span(c.Start, c.End)]
		if id, known := m.phraseID[c.Label]; known && len(l.Pinned) < maxPins && !slices.Contains(l.Pinned, int(id)) {
			l.Pinned = append(l.Pinned, int(id))
		}
	}
	isMark := func(i int) bool { return i >= 0 && i < n && m.class[choices[i][0].Tag] == punctuation }
	for _, c := range constraints {
		id, known := m.phraseID[c.Label]
		if !c.Forbidden || !known {
			continue
		}
		// The same phrase with a comma more or less would be no other answer.
		for _, i := range around(c.Start, isMark) {
			for _, j := range around(c.End, isMark) {
				if i < j && j-i < n || i == c.Start && j == c.End {
					if l := &limits[span(i, j)]; !slices.Contains(l.Pinned, int(id)) {
						l.Forbidden = append(l.Forbidden, int(id))
					}
				}
			}
		}
	}
	return limits
}

// around lists the places between words that only punctuation parts from at.
func around(at int, isMark func(int) bool) []int {
	places := []int{at}
	for i := at; isMark(i); i++ {
		places = append(places, i+1)
	}
	for i := at - 1; isMark(i); i-- {
		places = append(places, i)
	}
	return places
}

// possible gives a step that training never showed a small chance under
// constraints. The user knows better, and may have pinned just such a phrase.
func (d *decoder) possible(p float32) float32 {
	if p == 0 && d.mask.limits != nil {
		return 1e-6
	}
	return p
}

// meet returns the signature that a step leads to over a pinned span. It adds to
// the pins that the item has met the one that the step completes, if any.
func (d *decoder) meet(to int32, met uint8) int32 {
	s := d.signatures[to]
	if i := slices.Index(d.pinned, int(s.parent)); i >= 0 && s.stage == complete {
		met |= 1 << i
	}
	return d.internMet(s.state, s.stage, s.hasVerb, s.head, met)
}

// obeys reports whether an item of the open cell holds all that is pinned there.
func (c *chart) obeys(id int32) bool {
	return c.signatures[c.items[id].signature].met == 1<<len(c.pinned)-1
}
