package suspect

import (
	"fmt"
	"math"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Confidence is the evidence of a held-out model that gives each phrase and tag a probability.
type Confidence struct {
	name string
	punctuationTrimmer
	likely        []span.Bracket
	probabilities map[span.Bracket]float64
}

const (
	// The weight is low because the same model also gives a Margin.
	confidenceWeight = 0.15
	confidenceLimit  = 10
)

// NewConfidence takes the beliefs about the gold tree's words.
func NewConfidence(name string, gold *corpus.Tree, beliefs belief.Set, p *profile.Profile) *Confidence {
	e := &Confidence{
		name:               name,
		punctuationTrimmer: newPunctuationTrimmer(gold, p),
		probabilities:      map[span.Bracket]float64{},
	}
	for _, x := range beliefs {
		b := span.Bracket{Span: span.Span{Start: x.Start, End: x.End}, Label: x.Label, IsTag: x.IsTag}
		if e.isPastEnd(b) {
			continue
		}
		e.probabilities[e.trim(b)] += x.Probability
		if x.Probability > 0.5 {
			e.likely = append(e.likely, b)
		}
	}
	return e
}

// probability is never quite 0 or 1, so that odds are finite.
func (e *Confidence) probability(b span.Bracket) float64 {
	const least = 5e-4 // half of the lowest probability that a model lists
	return max(least, min(e.probabilities[e.trim(b)], 1-least))
}

func (e *Confidence) logOdds(b span.Bracket) float64 {
	p := e.probability(b)
	return math.Log(p / (1 - p))
}

// Propose implements [Proposer].
func (e *Confidence) Propose() []span.Bracket { return e.likely }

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
	percent := func(b span.Bracket) string { return belief.Percent(e.probability(b)) }
	switch {
	case len(c.Lost) == 0:
		return []string{fmt.Sprintf("%s gives the %s %s", e.name, c.Gained[0].Label, percent(c.Gained[0]))}
	case len(c.Gained) == 0:
		return []string{fmt.Sprintf("%s gives the %s only %s", e.name, c.Lost[0].Label, percent(c.Lost[0]))}
	}
	gained, lost := c.Gained[0], c.Lost[0]
	return []string{fmt.Sprintf("%s gives the new %s %s, and the old %s %s",
		e.name, gained.Label, percent(gained), lost.Label, percent(lost))}
}
