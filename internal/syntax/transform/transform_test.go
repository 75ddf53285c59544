package transform_test

import (
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func parse(t *testing.T, brackets string) *corpus.Tree {
	t.Helper()
	tree, err := corpus.ParseTree(brackets)
	testenv.Must(t, err)
	return tree
}

func expect(t *testing.T, tree *corpus.Tree, want string) {
	t.Helper()
	if got := tree.String(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestSurface(t *testing.T) {
	const source = "(S (NP (-NONE- *)) (VP (VB go)))"
	tree := parse(t, source)
	expect(t, transform.Surface(tree), "(S (VP (VB go)))")
	expect(t, tree, source)
	if got := transform.Surface(tree.Children[0]); got != nil {
		t.Errorf("a tree without a word became %s", got)
	}
}

func TestRaiseCoordinationFollowsTheProfile(t *testing.T) {
	tree := parse(t, "(NP (NC a) (COORD (CC et) (AP (ADJ b))))")
	expect(t, transform.RaiseCoordination(tree, profile.Fine()), "(NP (NC a) (CC et) (AP (ADJ b)))")

	other, err := profile.Parse("other", profile.Fine().Source()+"[roles]\ncoordination = ['AP']")
	testenv.Must(t, err)
	expect(t, transform.RaiseCoordination(tree, other), "(NP (NC a) (COORD (CC et) (ADJ b)))")
}

func TestExpandCompounds(t *testing.T) {
	tree := parse(t, "(PP (P à_côté) (NC _))")
	expect(t, transform.ExpandCompounds(tree), "(PP (PCmp (P à) (P côté)) (NC _))")
}

func TestPennPunctuation(t *testing.T) {
	tree := parse(t, "(SENT (PONCT «) (NC ,) (PONCT ;) (PONCT !))")
	expect(t, transform.PennPunctuation(tree, profile.Fine()), "(SENT (`` «) (NC ,) (: ;) (. !))")
}

func TestTheTwoTagSets(t *testing.T) {
	const fine = "(SENT (VN (CLS-SUJ il) (CLR se) (V sert)) (PP (P+D du) (NP (NC pain))))"
	coarse := transform.CoarseTags(parse(t, fine), profile.Fine())
	expect(t, transform.Surface(coarse), "(SENT (VN-SUJ (CL il) (CL se) (V sert)) (PP (P du) (NP (N pain))))")
	nounPhrase := coarse.Children[1].Children[1]
	if !profile.Coarse().IsEmptyDeterminer(nounPhrase.Children[0]) {
		t.Errorf("%s does not start with the empty half of the contraction", nounPhrase)
	}
	expect(t, transform.Surface(transform.FineTags(coarse, profile.Coarse())), fine)
}

func TestANucleusWithTooFewCliticsKeepsItsFunctions(t *testing.T) {
	tree := parse(t, "(VN (CLS il) (V voit))")
	tree.Function = "SUJ/OBJ"
	if got := transform.FineTags(tree, profile.Coarse()).Function; got != "SUJ/OBJ" {
		t.Errorf("got %q", got)
	}
}

func TestBareFunction(t *testing.T) {
	for function, want := range map[string]string{"SBJ-1": "SBJ", "=2": "", "LOC-PRD=3": "LOC-PRD", "A_OBJ": "A_OBJ"} {
		if got := transform.BareFunction(&corpus.Tree{Function: function}); got != want {
			t.Errorf("%s: got %q", function, got)
		}
	}
}
