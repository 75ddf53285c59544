package analysis

import (
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestLabelsAreCountedInTheBandOfTheirProbability(t *testing.T) {
	gold, err := corpus.ParseTree("(SENT (NP (NC a)) (V b))")
	testenv.Must(t, err)
	parse, err := corpus.ParseTree("(SENT (AP (NC a)) (NC b))")
	testenv.Must(t, err)
	got := bandsOf(gold, parse, belief.Set{
		{End: 2, Label: "SENT", Probability: 1},
		{End: 1, Label: "AP", Probability: 0.25},
		{End: 1, Label: "NP", Probability: 0.5},
		{End: 1, Label: "NC", IsTag: true, Probability: 0.75},
		{Start: 1, End: 2, Label: "NC", IsTag: true, Probability: 0.75},
	})
	want := bands{
		phraseNodes: {
			0: {count: 1, right: 1, expectedRight: 1},
			7: {count: 1, right: 0, expectedRight: 0.25},
		},
		tagNodes: {4: {count: 2, right: 1, expectedRight: 1.5}},
	}
	if *got != want {
		t.Errorf("got %v, want %v", *got, want)
	}
}
