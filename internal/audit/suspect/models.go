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
	name  string
	score func(*corpus.Tree) float64
	share float64
	gold  func() float64
	known map[*Change]float64
}

const marginWeight, marginLimit = 0.3, 10

// NewMargin takes the model's log score of a tree. Models err alike, so each of
// several has only its share of the say.
func NewMargin(name string, gold *corpus.Tree, score func(*corpus.Tree) float64, share float64) *Margin {
	return &Margin{name, score, share, sync.OnceValue(func() float64 { return score(gold) }), map[*Change]float64{}}
}

func (m *Margin) margin(c *Change) float64 {
	if _, ok := m.known[c]; !ok {
		m.known[c] = m.score(c.Tree) - m.gold()
	}
	return m.known[c]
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
	brackets []Bracket
	trimmed  map[Bracket]bool
	trimmer
}

const parseWeight = 0.7

// NewParse takes a parse of the gold tree's words, and its share as [NewMargin] does.
func NewParse(name string, gold, parse *corpus.Tree, p *profile.Profile, share float64) *Parse {
	e := &Parse{name: name, share: share, brackets: Brackets(parse), trimmed: map[Bracket]bool{}, trimmer: newTrimmer(gold, p)}
	e.brackets = slices.DeleteFunc(e.brackets, func(b Bracket) bool { return b.End >= len(e.trimmer) })
	for _, b := range e.brackets {
		e.trimmed[e.trim(b)] = true
	}
	return e
}

// A trimmer counts the words that are not punctuation before each place.
type trimmer []int

func newTrimmer(gold *corpus.Tree, p *profile.Profile) trimmer {
	t := trimmer{0}
	for i, w := range gold.Words() {
		t = append(t, t[i])
		if !p.IsPunctuation(w.Label) {
			t[i+1]++
		}
	}
	return t
}

// trim ignores where punctuation is attached, as scores do.
func (t trimmer) trim(b Bracket) Bracket {
	if !b.IsTag {
		b.Span = span.Span{Start: t[b.Start], End: t[b.End]}
	}
	return b
}

// side is 1 if the parse has all that a change gains and nothing that it loses, and -1 for the reverse.
func (p *Parse) side(c *Change) float64 {
	agreed := p.has(c.Gained) + len(c.Lost) - p.has(c.Lost)
	return 2*float64(agreed)/float64(len(c.Gained)+len(c.Lost)) - 1
}

func (p *Parse) has(brackets []Bracket) (n int) {
	for _, b := range brackets {
		if p.trimmed[p.trim(b)] {
			n++
		}
	}
	return n
}

// Propose implements [Proposer].
func (p *Parse) Propose() []Bracket { return p.brackets }

// Weigh implements [Evidence].
func (p *Parse) Weigh(c *Change) float64 { return parseWeight * p.share * p.side(c) }

// Reasons implements [Evidence].
func (p *Parse) Reasons(c *Change) []string {
	if p.side(c) < 1 {
		return nil
	}
	return []string{p.name + " parses it so"}
}
