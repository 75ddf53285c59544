package pcfg

import (
	"math"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

func TestRulesHaveTheirRelativeFrequency(t *testing.T) {
	var trees []*corpus.Tree
	for _, b := range []string{
		"(SENT (NP (NPP Luc)) (VN (V mange)) (NP (DET une) (NC soupe)))",
		"(SENT (NP (NPP Luc)) (VN (V dort)))",
	} {
		tree, err := corpus.ParseTree(b)
		testenv.Must(t, err)
		trees = append(trees, tree)
	}
	m, err := Train(t.Context(), trees, profile.Fine(), 0)
	testenv.Must(t, err)
	want := map[string]float64{
		"NP → NPP":         2.0 / 3,
		"VN → V":           1,
		"NP → DET NC":      1.0 / 3,
		"SENT → NP VN NP":  0.5,
		"the root is SENT": 1,
	}
	rules := m.Explain(trees[0])[4:]
	for _, e := range rules {
		if math.Abs(e.Factor-want[e.Text]) > 1e-9 || len(rules) != len(want) {
			t.Errorf("%s has %v", e.Text, e.Factor)
		}
	}
	sums := map[int]float64{}
	for _, p := range m.prefixes {
		for _, r := range p.rules {
			sums[r.parent] += math.Exp(r.score)
		}
	}
	for parent, sum := range sums {
		if math.Abs(sum-1) > 1e-9 {
			t.Errorf("the rules of label %d sum to %v", parent, sum)
		}
	}
}

func TestTheLikeliestTreeThatThePinsAllowIsFound(t *testing.T) {
	const high = "(SENT (VN (V mange)) (NP (NC pain)) (PP (P sans) (NP (NC sel))))"
	const low = "(SENT (VN (V mange)) (NP (NC pain) (PP (P sans) (NP (NC sel)))))"
	var trees []*corpus.Tree
	for _, b := range []string{high, high, low} {
		tree, err := corpus.ParseTree(b)
		testenv.Must(t, err)
		trees = append(trees, tree)
	}
	m, err := Train(t.Context(), trees, profile.Fine(), 0)
	testenv.Must(t, err)
	tokens := []engine.Token{{Word: "mange"}, {Word: "pain"}, {Word: "sans"}, {Word: "sel"}}
	tests := []struct {
		pins []pin.Pin
		want string
	}{
		{nil, high},
		{[]pin.Pin{{Kind: pin.Bracket, Start: 1, End: 4, Label: "NP"}}, low},
		{[]pin.Pin{{Kind: pin.Forbidden, Start: 1, End: 2, Label: "NP"}}, low},
	}
	for _, test := range tests {
		p, err := m.Parse(t.Context(), engine.Input{Tokens: tokens, Pins: test.pins})
		if err != nil || p.Tree.String() != test.want {
			t.Errorf("%v: got %s, %v", test.pins, p.Tree, err)
		}
	}
}
