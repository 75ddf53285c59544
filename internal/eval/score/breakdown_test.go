package score_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

const (
	onVerb = "(SENT (VN (V voit)) (NP (DET le) (NC chat)) (PP (P sur) (NP (NC scène))) (PONCT .))"
	onNoun = "(SENT (VN (V voit)) (NP (DET le) (NPP chat) (PP (P sur) (NP (NC scène)))) (NC .))"
)

func TestBreakdowns(t *testing.T) {
	diffs := []*score.Diff{
		compare(t, onVerb, onVerb),
		nil,
		compare(t, onVerb, onNoun),
		compare(t, onVerb, "(SENT (NC x))"),
	}
	for name, c := range map[string]struct {
		rows []score.Row
		want string
	}{
		"label": {score.ByLabel(diffs), "[{NP 6 4 3 [2 3]} {PP 3 2 2 [3]} {SENT 3 2 2 [3]} {VN 3 2 2 [3]}]"},
		"tag":   {score.ByTag(diffs), "[{NC 6 3 3 [2 3]} {DET 3 2 2 [3]} {P 3 2 2 [3]} {V 3 2 2 [3]} {NPP 0 1 0 [2]}]"},
		"relation": {score.ByRelation(diffs), "[{NP TAG TAG L 3 2 2 [3]} {PP TAG NP R 3 2 2 [3]} {ROOT 3 2 2 [3]} " +
			"{SENT VN NP R 3 2 2 [3]} {SENT VN PP R 3 1 1 [2 3]} {NP TAG PP R 0 1 0 [2]}]"},
	} {
		if got := fmt.Sprint(c.rows); got != c.want {
			t.Errorf("by %s:\ngot  %s\nwant %s", name, got, c.want)
		}
	}
}

func TestAttachments(t *testing.T) {
	for name, c := range map[string]struct {
		gold, test string
		want       score.Attachments
	}{
		"one PP is one error": {onVerb, onNoun, score.Attachments{Words: 5, Attached: 4, Labelled: 4}},
		"another label": {
			"(SENT (VN (V a)) (NP (NC b)))",
			"(SENT (VN (V a)) (AP (NC b)))",
			score.Attachments{Words: 2, Attached: 2, Labelled: 1},
		},
		"a mistagged full stop": {
			"(SENT (NP (NC a)) (PONCT .))",
			"(SENT (NP (NC a)) (VN (V .)))",
			score.Attachments{Words: 1, Attached: 1, Labelled: 1},
		},
		"a failed parse":    {onVerb, "(SENT (NC x))", score.Attachments{Words: 5}},
		"punctuation alone": {"(SENT (PONCT .))", "(SENT (NC .))", score.Attachments{}},
	} {
		if got := compare(t, c.gold, c.test).Attachments(); got != c.want {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestRaisedCoordination(t *testing.T) {
	gold, err := corpus.ParseTree("(SENT (NP (NC a) (COORD (CC et) (NP (NC b)))))")
	testenv.Must(t, err)
	raised, err := corpus.ParseTree("(SENT (NP (NC a) (CC et) (NP (NC b))))")
	testenv.Must(t, err)
	p, err := profile.Load("ftb28")
	testenv.Must(t, err)
	d := score.Compare(gold, raised, p.Raised())
	if want, got := d.Dependencies(); d.Counts.Exact != 1 || len(got) != 3 || !slices.Equal(got, want) {
		t.Errorf("got %+v and %v, want an exact match and %v", d.Counts, got, want)
	}
}

// A parser must gain nothing by giving up.
func TestAFailureIsNotUncrossed(t *testing.T) {
	c := score.Sum([]score.Counts{
		compare(t, onVerb, onNoun).Counts,
		compare(t, "(SENT (NP (NC a) (NC b)) (NC c))", "(SENT (NC a) (NP (NC b) (NC c)))").Counts,
		compare(t, onVerb, "(SENT (NC x))").Counts,
		compare(t, onVerb, "(SENT (NC x))").Counts,
	})
	if c.NoCrossing() != 25 || c.TwoCrossing() != 50 || c.Coverage() != 50 {
		t.Errorf("got %+v", c.Measures())
	}
}
