package collins

import (
	"math"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/profile"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func train(t *testing.T, v Variant, brackets ...string) *Model {
	t.Helper()
	var trees []*corpus.Tree
	for _, b := range brackets {
		tree, err := corpus.ParseTree(b)
		testenv.Must(t, err)
		trees = append(trees, tree)
	}
	p, err := profile.Load("ftb28")
	testenv.Must(t, err)
	m, err := Train(t.Context(), trees, p, v)
	testenv.Must(t, err)
	return m
}

// In these trees, avec depends on mange and sans on the noun.
var tiny3 = []string{
	"(SENT (NP-SUJ (NPP Luc)) (VN (V mange)) (NP-OBJ (DET une) (NC soupe)) (PP-MOD (P avec) (NP (NC plaisir))))",
	"(SENT (NP-SUJ (NPP Luc)) (VN (V mange)) (NP-OBJ (DET une) (NC soupe) (PP (P sans) (NP (NC sel)))))",
	"(SENT (NP-SUJ (NPP Luc)) (VN (V dort)))",
}

func near(a, b float32) bool { return math.Abs(float64(a-b)) < 1e-5 }

func TestWordsDecideAnAttachment(t *testing.T) {
	for _, v := range []Variant{{}, {Bigram: true}} {
		m := train(t, v, tiny3...)
		for preposition, want := range map[string]string{
			"avec": "(SENT (NP (NPP Luc)) (VN (V mange)) (NP (DET une) (NC soupe)) (PP (P avec) (NP (NC pain))))",
			"sans": "(SENT (NP (NPP Luc)) (VN (V mange)) (NP (DET une) (NC soupe) (PP (P sans) (NP (NC pain)))))",
		} {
			p, err := m.Parse(t.Context(), []Token{{Word: "Luc"}, {Word: "mange"}, {Word: "une"}, {Word: "soupe"}, {Word: preposition}, {"pain", "NC"}})
			if err != nil || p.Tree.String() != want {
				t.Errorf("%+v: got %s, %v", v, p.Tree, err)
			}
		}
	}
}

func TestSubcatByHand(t *testing.T) {
	m := train(t, Variant{}, tiny3...)
	dort := lexeme{m.wordID["dort"], m.tagID["V"]}
	frames := m.subcat(m.phraseID["SENT"], m.phraseID["VN"], dort, right)
	// With dort: 1 of 1, λ = 1/(1+5). Both shorter contexts give 1 of 3.
	if got, _, _ := m.probability(&frames, 0); !near(got, 1.0/6+5.0/6/3) {
		t.Errorf("P(no argument | dort) = %v", got)
	}
}

func TestModifiersSumToOneAndObeyTheFrame(t *testing.T) {
	for _, v := range []Variant{{}, {Bigram: true}} {
		m := train(t, v, tiny3...)
		outcomes := map[uint32]modifier{}
		for _, e := range m.modifiers.events {
			outcomes[e.outcome()] = e.modifier
		}
		for _, e := range m.modifiers.events {
			b, sum := m.modifierOf(e.state, e.head), float32(0)
			for outcome, mod := range outcomes {
				p, _, _ := m.probability(&b, outcome)
				_, wanted := m.without(e.frame, mod.label)
				if sum += p; p > 0 && (mod.label == stop && e.frame != 0 || mod.argument && !wanted) {
					t.Errorf("%+v allows %+v", e.state, mod)
				}
			}
			if !near(sum, 1) {
				t.Errorf("%+v sums to %v", e.state, sum)
			}
		}
	}
}

func TestOnlyTheBigramModelKeepsThePreviousLabel(t *testing.T) {
	for v, want := range map[Variant]bool{{}: false, {Bigram: true}: true} {
		m := train(t, v, tiny3...)
		after := func(phrase string) state { return m.after(state{}, m.phraseID[phrase], false, 0) }
		if (after("NP") != after("PP")) != want {
			t.Errorf("%+v: %+v and %+v", v, after("NP"), after("PP"))
		}
	}
}

func TestAFailedSearchIsWidened(t *testing.T) {
	m := train(t, Variant{}, tiny3...)
	tokens, hopeless := []Token{{Word: "Luc"}, {Word: "dort"}}, search{posterior: 2, beam: 1, groupBeam: 1, cellSize: 1}
	p, err := m.parse(t.Context(), tokens, []search{hopeless, searches[0]})
	if err != nil || p.Partial || p.Tree.String() != "(SENT (NP (NPP Luc)) (VN (V dort)))" {
		t.Errorf("got %+v, %v", p, err)
	}
	p, err = m.parse(t.Context(), tokens, []search{hopeless})
	if err != nil || !p.Partial || p.Tree.String() != "(SENT (NPP Luc) (V dort))" {
		t.Errorf("without a wider search, got %+v, %v", p, err)
	}
}
