package parser_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

func TestKindsKeepTheirOrder(t *testing.T) {
	released := []parser.Kind{
		"pcfg", "model1", "model2", "sister-head", "bigram-flat", "bigram", "bigram-vng", "neural",
	}
	if got := parser.Kinds(); !slices.Equal(got[:len(released)], released) {
		t.Errorf("got %v", got)
	}
}

func TestAnUnknownKindHasNoAbilities(t *testing.T) {
	for _, kind := range []parser.Kind{"", "nosuch"} {
		if got := kind.Abilities(); got != (parser.Abilities{}) {
			t.Errorf("%q has %+v", kind, got)
		}
	}
}

func TestEachKindHasTheAbilitiesThatItDeclares(t *testing.T) {
	// The tree has functions and a trace, for the kinds that can learn them.
	const tree = "(SENT (NP-SUJ (DET Le) (NC chat)) (VN (V mange)) (NP-OBJ (-NONE- *T*)) (PONCT .))\n"
	file, err := corpus.Read("abilities.mrg", strings.NewReader(strings.Repeat(tree, 20)))
	testenv.Must(t, err)

	for _, kind := range parser.Kinds() {
		// A Result cannot hold arcs, so no kind may declare them.
		var observed parser.Abilities
		opts := parser.TrainOptions{Kind: kind, Epochs: 10, Progress: func(float64) { observed.TrainsSlowly = true }}
		m, err := parser.Train(t.Context(), file.Sentences, opts)
		testenv.Must(t, err)

		r := parse(t, m, "Le", "chat", "mange", ".")
		observed.Probabilities = len(r.Beliefs) > 0
		observed.Functions = transform.WithoutFunctions(r.Tree).String() != r.Tree.String()
		observed.Explanations = len(m.Explain(r.Tree)) > 0
		for node := range r.Tree.All() {
			observed.Traces = observed.Traces || node.Empty
		}
		if declared := kind.Abilities(); observed != declared {
			t.Errorf("%s declares %+v, and shows %+v", kind, declared, observed)
		}
	}
}
