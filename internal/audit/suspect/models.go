package suspect

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Margin is the evidence of a held-out model that can score any tree.
type Margin struct {
	name      string
	score     func(*corpus.Tree) float64
	share     float64
	goldScore func() float64      // computed at its first call
	margins   map[*Change]float64 // those computed so far
}

const (
	marginWeight = 0.3
	marginLimit  = 10
)

// NewMargin takes a function that gives the model's log score of a tree. share scales the weight
// of the evidence: models make similar errors, so each of several counts for less.
func NewMargin(name string, gold *corpus.Tree, score func(*corpus.Tree) float64, share float64) *Margin {
	return &Margin{
		name:      name,
		score:     score,
		share:     share,
		goldScore: sync.OnceValue(func() float64 { return score(gold) }),
		margins:   map[*Change]float64{},
	}
}

// margin is how much higher the model scores the changed tree than the gold one.
func (m *Margin) margin(c *Change) float64 {
	if _, ok := m.margins[c]; !ok {
		m.margins[c] = m.score(c.Tree) - m.goldScore()
	}
	return m.margins[c]
}

// Weigh implements [Evidence].
func (m *Margin) Weigh(c *Change) float64 {
	return marginWeight * m.share * bounded(m.margin(c), marginLimit)
}

// Reasons implements [Evidence].
func (m *Margin) Reasons(c *Change) []string {
	switch ratio := math.Exp(m.margin(c)); {
	case ratio < 2:
		return nil
	case ratio < 1000:
		return []string{fmt.Sprintf("%s finds the fix %.0f times likelier", m.name, ratio)}
	case ratio < 1e6:
		return []string{m.name + " finds the fix thousands of times likelier"}
	}
	return []string{m.name + " finds the fix millions of times likelier"}
}

// A Parse is the evidence of a held-out parse, which may side with the fix or with gold.
type Parse struct {
	name     string
	share    float64
	brackets []span.Bracket
	trimmed  map[span.Bracket]bool
	punctuationTrimmer
}

const parseWeight = 0.7

// NewParse takes a parse of the gold tree's words, and its share as [NewMargin] does.
func NewParse(name string, gold, parse *corpus.Tree, p *profile.Profile, share float64) *Parse {
	e := &Parse{
		name:               name,
		share:              share,
		trimmed:            map[span.Bracket]bool{},
		punctuationTrimmer: newPunctuationTrimmer(gold, p),
	}
	e.brackets = slices.DeleteFunc(span.Brackets(parse), e.isPastEnd)
	for _, b := range e.brackets {
		e.trimmed[e.trim(b)] = true
	}
	return e
}

// agreement is 1 if the parse has all that a change gains and nothing that it loses, -1 for the
// reverse, and in between otherwise.
func (p *Parse) agreement(c *Change) float64 {
	agreed := p.count(c.Gained) + len(c.Lost) - p.count(c.Lost)
	return 2*float64(agreed)/float64(len(c.Gained)+len(c.Lost)) - 1
}

// count returns how many of some brackets the parse has.
func (p *Parse) count(brackets []span.Bracket) (n int) {
	for _, b := range brackets {
		if p.trimmed[p.trim(b)] {
			n++
		}
	}
	return n
}

// Propose implements [Proposer].
func (p *Parse) Propose() []span.Bracket { return p.brackets }

// Weigh implements [Evidence].
func (p *Parse) Weigh(c *Change) float64 { return parseWeight * p.share * p.agreement(c) }

// Reasons implements [Evidence].
func (p *Parse) Reasons(c *Change) []string {
	if p.agreement(c) < 1 {
		return nil
	}
	return []string{p.name + " parses it so"}
}
