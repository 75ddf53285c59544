package suspect

import (
	"fmt"
	"math"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// A Confidence is the evidence of a held-out model that gives each phrase and tag a probability.
type Confidence struct {
	name string
	trimmer
	likely        []Bracket
	probabilities map[Bracket]float64
}

// The weight is low because the same model's margin is heard too.
const confidenceWeight, confidenceLimit = 0.15, 10

// NewConfidence takes the beliefs about the gold tree's words.
func NewConfidence(name string, gold *corpus.Tree, beliefs belief.Set, p *profile.Profile) *Confidence {
	e := &Confidence{name: name, trimmer: newTrimmer(gold, p), probabilities: map[Bracket]float64{}}
	for _, x := range beliefs {
		b := Bracket{Label: x.Label, IsTag: x.IsTag}
		b.Start, b.End = x.Start, x.End
		if b.End >= len(e.trimmer) {
			continue
		}
		e.probabilities[e.trim(b)] += x.Probability
		if x.Probability > 0.5 {
			e.likely = append(e.likely, b)
		}
	}
	return e
}

func (e *Confidence) of(b Bracket) float64 {
	const least = 5e-4 // half of what a model lists
	return max(least, min(e.probabilities[e.trim(b)], 1-least))
}

func (e *Confidence) logOdds(b Bracket) float64 {
	p := e.of(b)
	return math.Log(p / (1 - p))
}

// Propose implements [Proposer].
func (e *Confidence) Propose() []Bracket { return e.likely }

// Weigh implements [Evidence]. The brackets of one fix rise and fall together, so
// their odds are averaged, and not multiplied.
func (e *Confidence) Weigh(c *Change) float64 {
	sum := 0.0
	for _, b := range c.Gained {
		sum += e.logOdds(b)
	}
	for _, b := range c.Lost {
		sum -= e.logOdds(b)
	}
	return confidenceWeight * bounded(sum/float64(len(c.Gained)+len(c.Lost)), confidenceLimit)
}

// Reasons implements [Evidence].
func (e *Confidence) Reasons(c *Change) []string {
	percent := func(b Bracket) string { return belief.Percent(e.of(b)) }
	switch {
	case len(c.Lost) == 0:
		return []string{fmt.Sprintf("%s gives the %s %s", e.name, c.Gained[0].Label, percent(c.Gained[0]))}
	case len(c.Gained) == 0:
		return []string{fmt.Sprintf("%s gives the %s only %s", e.name, c.Lost[0].Label, percent(c.Lost[0]))}
	}
	return []string{fmt.Sprintf("%s gives the new %s %s, and the old %s %s", e.name, c.Gained[0].Label, percent(c.Gained[0]), c.Lost[0].Label, percent(c.Lost[0]))}
}
