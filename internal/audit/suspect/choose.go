package suspect

import (
	"math"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/syntax/edit"
)

// An errorType is a kind of error, whatever its words: ADJ for NC, or a PP left out of its NP.
// It serves only as a key.
type errorType string

func (g *goldTree) errorTypeOf(c *Change) errorType {
	var parts []string
	for _, s := range c.Fix {
		from, to := g.nodes[s.node].Label, s.label
		switch {
		case s.op == wrap:
			from = ""
		case s.op == move && s.move.Up > 0:
			to = "out of " + g.parent(s.node).Label
		case s.op == move:
			to = "into " + edit.Parent(c.Tree, c.node).Label
		}
		parts = append(parts, from, to)
	}
	return errorType(strings.Join(parts, "\x00"))
}

const (
	// evenOdds is the score at which a fix is taken to be as likely right as wrong.
	evenOdds = 6.5
	// priorOccurrences is how often a type of error is supposed to occur, before any is found.
	priorOccurrences = 2
	// rounds is how many times the errors are counted, each time from the previous counts.
	rounds = 3
)

// Choose takes what Examine returned for each tree. It returns the likeliest error of each tree
// that has one, by the tree's index.
//
// Annotators repeat their errors, and each repeat makes the others look right to the counts and
// the models. To make up for that, Choose favours the types of error that seem common in the
// other trees.
func Choose(candidates [][]Suspect) map[int]Suspect {
	elsewhere := occurrencesElsewhere(candidates)
	chosen := map[int]Suspect{}
	for i, suspects := range candidates {
		for k, s := range suspects {
			s.Score += recurrenceBonus(elsewhere[i][k])
			if elsewhere[i][k] >= 2*priorOccurrences {
				s.Why = append(slices.Clip(s.Why), "the same slip seems to recur in this corpus")
			}
			if s.Score > chosen[i].Score {
				chosen[i] = s
			}
		}
	}
	return chosen
}

// occurrencesElsewhere estimates, for each candidate, how often its type of error occurs in the
// other trees. Like expectation maximisation, it alternates between counting and rescoring.
func occurrencesElsewhere(candidates [][]Suspect) [][]float64 {
	elsewhere := make([][]float64, len(candidates))
	for i, suspects := range candidates {
		elsewhere[i] = make([]float64, len(suspects))
	}
	for range rounds {
		inCorpus := map[errorType]float64{}
		inTree := make([]map[errorType]float64, len(candidates))
		for i, suspects := range candidates {
			inTree[i] = expectedErrors(suspects, elsewhere[i])
			for t, n := range inTree[i] {
				inCorpus[t] += n
			}
		}
		for i, suspects := range candidates {
			for k, s := range suspects {
				elsewhere[i][k] = inCorpus[s.errorType] - inTree[i][s.errorType]
			}
		}
	}
	return elsewhere
}

// recurrenceBonus is what a fix's score gains if its type of error occurs so often in other trees.
func recurrenceBonus(elsewhere float64) float64 { return math.Log1p(elsewhere / priorOccurrences) }

// expectedErrors returns the probability that one tree has each type of error. It supposes that
// the tree is either right, which has odds of 1, or needs exactly one of its fixes.
func expectedErrors(suspects []Suspect, elsewhere []float64) map[errorType]float64 {
	p := map[errorType]float64{}
	total := 1.0
	for k, s := range suspects {
		odds := math.Exp(s.Score + recurrenceBonus(elsewhere[k]) - evenOdds)
		p[s.errorType] += odds
		total += odds
	}
	for t := range p {
		p[t] /= total
	}
	return p
}
