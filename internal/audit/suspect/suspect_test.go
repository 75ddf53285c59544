package suspect

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

const right = "(SENT (NP-SUJ (DET le) (NC chat) (AP (ADJ noir))) (VN (V voit)) " +
	"(NP-OBJ (DET la) (NC fin) (PP (P de) (NP (NPP Paul)))) (PONCT .))"

func tree(t *testing.T, brackets string) *corpus.Tree {
	t.Helper()
	tree, err := corpus.ParseTree(brackets)
	testenv.Must(t, err)
	return tree
}

// treebank has some trees, and then twenty that are right.
func treebank(t *testing.T, first ...string) (*Corpus, []*corpus.Tree) {
	t.Helper()
	var trees []*corpus.Tree
	for _, brackets := range append(first, slices.Repeat([]string{right}, 20)...) {
		trees = append(trees, tree(t, brackets))
	}
	return NewCorpus(trees, profile.Detect([]*corpus.Sentence{{Tree: tree(t, right)}})), trees
}

func choose(c *Corpus, trees []*corpus.Tree) map[int]Suspect {
	var candidates [][]Suspect
	for _, t := range trees {
		candidates = append(candidates, c.Examine(t))
	}
	return Choose(candidates)
}

func TestEachErrorIsFoundExplainedAndFixed(t *testing.T) {
	const pp = "(PP (P de) (NP (NPP Paul)))"
	for _, c := range []struct{ correct, wrong, place, what, why string }{
		{
			correct: "(NC chat)", wrong: "(ADJ chat)", place: "ADJ",
			what: "retag « chat » ADJ → NC",
			why:  "elsewhere « chat » is NC 20 times, and ADJ never",
		},
		{
			correct: "(AP (ADJ", wrong: "(NP (ADJ", place: "NP",
			what: "relabel « noir » NP → AP",
			why:  "no other tree has NP → ADJ",
		},
		{
			correct: "(AP (ADJ", wrong: "(NP (NC", place: "NC",
			what: "retag « noir » NC → ADJ, relabel NP → AP",
			why:  "in « chat noir voit », « noir » is ADJ under AP 20 times",
		},
		{
			correct: " " + pp + ")", wrong: ") " + pp, place: "PP",
			what: "move PP « de Paul » from SENT to the NP of « fin »",
			why:  "is NP 20 times, and no phrase never",
		},
		{
			correct: ") (VN (V voit))", wrong: " (VN (V voit)))", place: "VN",
			what: "move VN « voit » from NP to SENT",
			why:  "no other tree has",
		},
		{
			correct: "(NC fin)", wrong: "(NP (NC fin))", place: "NP",
			what: "remove NP over « fin »",
			why:  "« fin » is NC 20 times, and NC under NP never",
		},
	} {
		bank, trees := treebank(t, strings.Replace(right, c.correct, c.wrong, 1))
		chosen := choose(bank, trees)
		s := chosen[0]
		if len(chosen) != 1 || s.What != c.what || !strings.Contains(s.Reason(), c.why) {
			t.Errorf("%s: %d suspects, and %s", c.wrong, len(chosen), s.Reason())
			continue
		}
		fixed := trees[0].Clone()
		testenv.Must(t, s.Fix.Apply(edit.Editor{Profile: bank.profile}, fixed))
		if place := s.Fix.Place(trees[0]).Label; fixed.String() != right || place != c.place {
			t.Errorf("%s: fixed at %s as %s", c.wrong, place, fixed)
		}
	}
}

func TestAMovedPhraseLosesAFunctionThatItCannotHave(t *testing.T) {
	wrong := strings.Replace(right, " (PP (P de) (NP (NPP Paul))))", ") (PP-MOD (P de) (NP (NPP Paul)))", 1)
	bank, trees := treebank(t, wrong)
	fixed := trees[0].Clone()
	testenv.Must(t, choose(bank, trees)[0].Fix.Apply(edit.Editor{Profile: bank.profile}, fixed))
	if fixed.String() != right {
		t.Error(fixed)
	}
}

func TestAParseProposesWhatTheCountsDoNotTry(t *testing.T) {
	bank, trees := treebank(t, strings.Replace(right, "(NP (NPP Paul))", "(NPP Paul)", 1))
	s := bank.Examine(trees[0], NewParse("peer", trees[0], tree(t, right), bank.profile, 1))[0]
	if s.What != "add NP over « Paul »" || !slices.Contains(s.Why, "peer parses it so") {
		t.Error(s.Reason())
	}
}

func TestAModelCanSideWithEitherTree(t *testing.T) {
	bank, trees := treebank(t, strings.Replace(right, "(NC chat)", "(ADJ chat)", 1))
	with := func(margin float64) Suspect {
		score := func(t *corpus.Tree) float64 {
			if t.String() == right {
				return margin
			}
			return 0
		}
		return bank.Examine(trees[0], NewMargin("m", trees[0], score, 1))[0]
	}
	against, neutral, inFavour := with(-3), with(0), with(3)
	if against.Score >= neutral.Score || neutral.Score >= inFavour.Score {
		t.Error(against.Score, neutral.Score, inFavour.Score)
	}
	if !slices.Contains(inFavour.Why, "m finds the fix 20 times likelier") {
		t.Error(inFavour.Why)
	}
	if with(1e6).Score-with(0).Score > marginWeight*marginLimit+1e-9 {
		t.Error("one model can outweigh all else")
	}
}

func TestARecurringErrorRanksHigher(t *testing.T) {
	one := func(e errorType) []Suspect { return []Suspect{{Score: evenOdds, errorType: e}} }
	chosen := Choose(append(slices.Repeat([][]Suspect{one("common")}, 10), one("rare"), nil))
	if len(chosen) != 11 || chosen[10].Score != evenOdds || chosen[0].Score <= evenOdds || len(chosen[0].Why) != 1 {
		t.Error(chosen)
	}
}

func TestOddTreesAreExamined(t *testing.T) {
	bank, trees := treebank(t,
		"(NC seul)",
		"(SENT (PONCT .))",
		"(SENT (NP (-NONE- *)) (VN (V voit)) (NP (NP (NP (NC fin)) (-NONE- *))))",
	)
	for _, gold := range trees[:3] {
		before := gold.String()
		for _, s := range bank.Examine(gold, NewParse("peer", gold, tree(t, right), bank.profile, 1)) {
			testenv.Must(t, s.Fix.Apply(edit.Editor{Profile: bank.profile}, gold.Clone()))
		}
		if gold.String() != before {
			t.Errorf("%s became %s", before, gold)
		}
	}
}
