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

const right = "(SENT (NP-SUJ (DET le) (NC chat) (AP (ADJ noir))) (VN (V voit)) (NP-OBJ (DET la) (NC fin) (PP (P de) (NP (NPP Paul)))) (PONCT .))"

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

func TestEachSlipIsFoundExplainedAndFixed(t *testing.T) {
	const pp = "(PP (P de) (NP (NPP Paul)))"
	for _, c := range []struct{ old, now, place, what, why string }{
		{"(NC chat)", "(ADJ chat)", "ADJ", "retag « chat » ADJ → NC", "elsewhere « chat » is NC 20 times, and ADJ never"},
		{"(AP (ADJ", "(NP (ADJ", "NP", "relabel « noir » NP → AP", "no other tree has NP → ADJ"},
		{"(AP (ADJ", "(NP (NC", "NC", "retag « noir » NC → ADJ, relabel NP → AP", "in « chat noir voit », « noir » is ADJ under AP 20 times"},
		{" " + pp + ")", ") " + pp, "PP", "move PP « de Paul » from SENT to the NP of « fin »", "is NP 20 times, and no phrase never"},
		{") (VN (V voit))", " (VN (V voit)))", "VN", "move VN « voit » from NP to SENT", "no other tree has"},
		{"(NC fin)", "(NP (NC fin))", "NP", "remove NP over « fin »", "« fin » is NC 20 times, and NC under NP never"},
	} {
		bank, trees := treebank(t, strings.Replace(right, c.old, c.now, 1))
		chosen := choose(bank, trees)
		s := chosen[0]
		if len(chosen) != 1 || s.What != c.what || !strings.Contains(s.Reason(), c.why) {
			t.Errorf("%s: %d suspects, and %s", c.now, len(chosen), s.Reason())
			continue
		}
		fixed := trees[0].Clone()
		testenv.Must(t, s.Fix.Apply(edit.Editor{Profile: bank.profile}, fixed))
		if place := s.Fix.Place(trees[0]).Label; fixed.String() != right || place != c.place {
			t.Errorf("%s: fixed at %s as %s", c.now, place, fixed)
		}
	}
}

func TestAMovedPhraseLosesAFunctionThatItCannotHave(t *testing.T) {
	bank, trees := treebank(t, strings.Replace(right, " (PP (P de) (NP (NPP Paul))))", ") (PP-MOD (P de) (NP (NPP Paul)))", 1))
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
	if !(with(-3).Score < with(0).Score && with(0).Score < with(3).Score) || !slices.Contains(with(3).Why, "m finds the fix 20 times likelier") {
		t.Error(with(-3), with(3))
	}
	if with(1e6).Score-with(0).Score > marginWeight*marginLimit+1e-9 {
		t.Error("one model can outweigh all else")
	}
}

func TestARecurringSlipRanksHigher(t *testing.T) {
	one := func(s slip) []Suspect { return []Suspect{{Score: even, slip: s}} }
	chosen := Choose(append(slices.Repeat([][]Suspect{one("common")}, 10), one("rare"), nil))
	if len(chosen) != 11 || chosen[10].Score != even || chosen[0].Score <= even || len(chosen[0].Why) != 1 {
		t.Error(chosen)
	}
}

func TestOddTreesAreExamined(t *testing.T) {
	bank, trees := treebank(t, "(NC seul)", "(SENT (PONCT .))", "(SENT (NP (-NONE- *)) (VN (V voit)) (NP (NP (NP (NC fin)) (-NONE- *))))")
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
