package score_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func compare(t *testing.T, gold, test string) *score.Diff {
	t.Helper()
	g, err := corpus.ParseTree(gold)
	testenv.Must(t, err)
	parse, err := corpus.ParseTree(test)
	testenv.Must(t, err)
	p, err := profile.Load("ftb28")
	testenv.Must(t, err)
	return score.Compare(g, parse, p)
}

func verdicts(brackets []score.Bracket) string {
	signs := map[score.Verdict]string{score.Relabelled: "~", score.Missing: "-", score.Extra: "+", score.Crossing: "✗"}
	var marks []string
	for _, b := range brackets {
		marks = append(marks, signs[b.Verdict]+b.Node.Label)
	}
	return strings.Join(marks, " ")
}

func TestVerdicts(t *testing.T) {
	for name, c := range map[string]struct{ gold, test, want string }{
		"functions are ignored": {"(SENT (NP-SUJ (NC a)))", "(SENT (NP (NC a)))", "NP SENT | NP SENT"},
		"crossing": {
			"(SENT (NP (NC a) (NC b)) (NC c))",
			"(SENT (NC a) (NP (NC b) (NC c)))",
			"-NP SENT | ✗NP SENT",
		},
		"extra and missing":     {"(SENT (NP (NC a)) (NC b))", "(SENT (NC a) (AP (NC b)))", "-NP SENT | +AP SENT"},
		"relabelled":            {"(SENT (NP (NC a)) (NC b))", "(SENT (AP (NC a)) (NC b))", "~NP SENT | ~AP SENT"},
		"a repeat matches once": {"(SENT (NP (NC a)))", "(SENT (NP (NP (NC a))))", "NP SENT | NP +NP SENT"},
		"punctuation by gold":   {"(SENT (NP (NC a)) (PONCT .))", "(SENT (NP (NC a) (NC .)))", "NP SENT | NP SENT"},
		"other words":           {"(SENT (NC a) (NC b))", "(SENT (NC a))", "-SENT | "},
	} {
		d := compare(t, c.gold, c.test)
		if got := verdicts(d.Gold) + " | " + verdicts(d.Test); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestMeasures(t *testing.T) {
	const gold = "(SENT (NP (DET a) (NC b)) (VN (V c)) (PONCT .))"
	const test = "(SENT (DET a) (NP (NC b) (NC c)) (PONCT .))"
	c := compare(t, gold, test).Counts
	c.Add(compare(t, "(SENT (NC a))", "(SENT (NC a))").Counts)
	got := fmt.Sprintf("%.1f", []float64{
		c.Recall(), c.Precision(), c.F1(), c.ExactMatch(), c.MeanCrossing(), c.Tagging(),
	})
	if want := "[50.0 66.7 57.1 50.0 0.5 75.0]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestFunctionsCountOnlyOnSharedNodes(t *testing.T) {
	got := compare(t,
		"(SENT (VN (CLS-SUJ a) (V b)) (NP-OBJ (NC c)) (PP-MOD (P d)) (AP-ATS (ADJ e)) (NP-MOD (NC f)))",
		"(SENT (VN (CLS-SUJ a) (V b)) (NP-OBJ (NC c)) (PP-A_OBJ (P d)) (NP-ATS (ADJ e)) (NP (NC f)))").Functions()
	if got.Gold != 4 || got.Test != 3 || got.Matched != 2 {
		t.Errorf("got %+v", got)
	}
}
