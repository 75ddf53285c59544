package belief_test

import (
	"math"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

var set = belief.Set{
	{Start: 0, End: 1, Label: "V", IsTag: true, Probability: 0.25},
	{Start: 0, End: 1, Label: "NC", IsTag: true, Probability: 0.75},
	{Start: 0, End: 1, Label: "NP", Probability: 0.5},
	{Start: 1, End: 2, Label: ",", IsTag: true, Probability: 1},
	{Start: 0, End: 2, Label: "SENT", Probability: 1},
}

func TestDoubtIsTheExpectedNumberOfWrongLabels(t *testing.T) {
	tree, err := corpus.ParseTree("(SENT (NP (NC ferme)) (AP (, ,)))")
	testenv.Must(t, err)
	if got := set.Doubt(tree); math.Abs(got-(0.5+0.25+1)) > 1e-9 {
		t.Errorf("got %v", got)
	}
}

func TestTheLikeliestComesFirst(t *testing.T) {
	if got := set.At(span.Span{End: 1}, true); !slices.Equal(got, belief.Set{set[1], set[0]}) {
		t.Errorf("got %v", got)
	}
}

func TestASetSurvivesPacking(t *testing.T) {
	if got := set.Pack().Unpack(); !slices.Equal(got, set) {
		t.Errorf("got %v", got)
	}
}

func TestOnlyACertaintyReadsAHundred(t *testing.T) {
	if got := belief.Percent(0.9999) + " " + belief.Percent(1); got != "99% 100%" {
		t.Error(got)
	}
}
