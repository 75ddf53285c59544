package suspect

import (
	"math"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/syntax/edit"
)

// A slip is a kind of error, whatever its words: ADJ for NC, a PP left out of its NP.
type slip string

func (g *gold) slipOf(c *Change) slip {
	var parts []string
	for _, s := range c.Fix {
		from, to := g.nodes[s.node].Label, s.label
		switch {
		case s.op == wrap:
			from = ""
		case s.op == move && s.move.Up > 0:
			to = "out of " + g.nodes[g.parents[s.node]].Label
		case s.op == move:
			to = "into " + edit.Parent(c.Tree, c.node).Label
		}
		parts = append(parts, from, to)
	}
	return slip(strings.Join(parts, "\x00"))
}

const (
	// even is the score at which a fix is taken to be as likely right as wrong.
	even = 6.5
	// usualSlips is how often a slip is supposed to occur, before any is found.
	usualSlips = 2
	// rounds is how many times the slips are counted, each from the last scores.
	rounds = 3
)

// Choose takes what Examine returned for each tree, and returns the likeliest error
// of those that have one, by their index.
//
// Annotators repeat their slips, and the repeats vouch for one another in every
// count and model. So it estimates how often each slip occurs in the other trees,
// as expectation maximisation would, and takes that for the prior of its fixes.
func Choose(candidates [][]Suspect) map[int]Suspect {
	elsewhere := make([][]float64, len(candidates))
	for i, fixes := range candidates {
		elsewhere[i] = make([]float64, len(fixes))
	}
	for range rounds {
		all, own := map[slip]float64{}, make([]map[slip]float64, len(candidates))
		for i, fixes := range candidates {
			own[i] = expectedSlips(fixes, elsewhere[i])
			for s, n := range own[i] {
				all[s] += n
			}
		}
		for i, fixes := range candidates {
			for k, f := range fixes {
				elsewhere[i][k] = all[f.slip] - own[i][f.slip]
			}
		}
	}
	chosen := map[int]Suspect{}
	for i, fixes := range candidates {
		for k, f := range fixes {
			n := elsewhere[i][k]
			f.Score += recurrence(n)
			if n >= 2*usualSlips {
				f.Why = append(slices.Clip(f.Why), "the same slip seems to recur in this corpus")
			}
			if f.Score > chosen[i].Score {
				chosen[i] = f
			}
		}
	}
	return chosen
}

func recurrence(elsewhere float64) float64 { return math.Log1p(elsewhere / usualSlips) }

// expectedSlips shares out one tree between its fixes and its being right.
func expectedSlips(fixes []Suspect, elsewhere []float64) map[slip]float64 {
	odds, total := map[slip]float64{}, 1.0
	for k, f := range fixes {
		o := math.Exp(f.Score + recurrence(elsewhere[k]) - even)
		odds[f.slip] += o
		total += o
	}
	for s := range odds {
		odds[s] /= total
	}
	return odds
}
