package coarse

import (
	"math"
	"testing"

	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// The grammar has the tags 0 and 1, and phrases 2 and 3 that nest ambiguously.
func TestPosteriorsAreConsistent(t *testing.T) {
	g := New(2, 2, []Step{
		{Edge, Edge, 2, 1},
		{2, Edge, 0, 5}, {2, 0, 3, 3}, {2, 3, 3, 1}, {2, 3, Edge, 3}, {2, 0, Edge, 2},
		{3, Edge, 1, 4}, {3, 1, 2, 4}, {3, 2, Edge, 4},
	})
	words := make([][]engine.Choice, 7)
	for i := range words {
		words[i] = []engine.Choice{{Tag: i % 2, Weight: 2}, {Tag: 1 - i%2, Weight: 0.5}}
	}
	var c Chart
	if !c.Run(t.Context(), g, words, nil, Pruning{Beam: 1e-9, Threshold: 1e-3}) {
		t.Fatal("no tree")
	}
	for i := range words {
		choices := c.Word(i)
		sum := choices[0].Posterior + choices[1].Posterior
		if math.Abs(float64(sum)-1) > 1e-3 || choices[0].Posterior < 0.5 {
			t.Errorf("word %d: %+v", i, choices)
		}
	}
	root := c.Phrases(0, 7)[0].Posterior
	inner := c.Phrases(2, 5)[0].Posterior
	if root < 0.999 || inner <= 0 || inner >= 1 {
		t.Errorf("root %v, inner phrase %v", root, inner)
	}
}
