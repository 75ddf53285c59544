package coarse

import (
	"math"
	"testing"
)

// The grammar has the tags 0 and 1, and phrases 2 and 3 that nest ambiguously.
func TestPosteriorsAreConsistent(t *testing.T) {
	g := New(2, 2, []Step{
		{Edge, Edge, 2, 1},
		{2, Edge, 0, 5}, {2, 0, 3, 3}, {2, 3, 3, 1}, {2, 3, Edge, 3}, {2, 0, Edge, 2},
		{3, Edge, 1, 4}, {3, 1, 2, 4}, {3, 2, Edge, 4},
	})
	words := make([][]Choice, 7)
	for i := range words {
		words[i] = []Choice{{Tag: i % 2, Weight: 2}, {Tag: 1 - i%2, Weight: 0.5}}
	}
	var c Chart
	if !c.Run(t.Context(), g, words, nil) {
		t.Fatal("no tree")
	}
	for i, choices := range words {
		if sum := choices[0].Posterior + choices[1].Posterior; math.Abs(sum-1) > 1e-3 || choices[0].Posterior < 0.5 {
			t.Errorf("word %d: %+v", i, choices)
		}
	}
	if root, inner := c.Posterior(0, 7, 2), c.Posterior(2, 5, 2); root < 0.999 || inner <= 0 || inner >= 1 {
		t.Errorf("root %v, inner phrase %v", root, inner)
	}
}
