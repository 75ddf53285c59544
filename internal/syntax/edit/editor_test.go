package edit_test

import (
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func readTree(t *testing.T, brackets string) *corpus.Tree {
	t.Helper()
	tree, err := corpus.ParseTree(brackets)
	testenv.Must(t, err)
	return tree
}

func expectTree(t *testing.T, tree *corpus.Tree, want string) {
	t.Helper()
	if got := tree.String(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

const catSentence = "(SENT (NP (D le) (N chat)) (VN (V dort)) (PP (P sur) (NP (D le) (N lit))))"

// editorFor returns an editor whose corpus is catSentence alone.
func editorFor(t *testing.T, format corpus.Format) edit.Editor {
	t.Helper()
	counts := usage.Count([]*corpus.Sentence{{Tree: readTree(t, catSentence)}})
	return edit.Editor{Usage: counts, Profile: profile.Coarse(), Format: format}
}

func TestRaiseUndoesLower(t *testing.T) {
	tree := readTree(t, catSentence)
	pp := tree.Children[2]
	testenv.Must(t, editorFor(t, corpus.Brackets).Lower(tree, pp, -1))
	expectTree(t, tree, "(SENT (NP (D le) (N chat)) (VN (V dort) (PP (P sur) (NP (D le) (N lit)))))")
	testenv.Must(t, edit.Raise(tree, pp))
	expectTree(t, tree, catSentence)
}

func TestResizeMovesBothEdges(t *testing.T) {
	tree := readTree(t, catSentence)
	testenv.Must(t, edit.Resize(tree, tree.Children[0], span.Span{Start: 1, End: 4}))
	expectTree(t, tree, "(SENT (D le) (NP (N chat) (VN (V dort)) (P sur)) (PP (NP (D le) (N lit))))")
}

func TestWrapRefusesToCrossAPhrase(t *testing.T) {
	tree := readTree(t, catSentence)
	if _, err := editorFor(t, corpus.Brackets).Wrap(tree, span.Span{Start: 1, End: 3}, "NP"); err == nil {
		t.Error("no error")
	}
	expectTree(t, tree, catSentence)
}

func TestSetWordsPlacesANewWordWhereItsTagIsUsual(t *testing.T) {
	tree := readTree(t, "(SENT (VN (V dort)) (NP (N chat)))")
	testenv.Must(t, editorFor(t, corpus.Brackets).SetWords(tree, []string{"dort", "le", "chien"}))
	expectTree(t, tree, "(SENT (VN (V dort)) (NP (D le) (N chien)))")
}

func TestTheEmptyDeterminerOfAContraction(t *testing.T) {
	e := editorFor(t, corpus.FTB)
	tree := readTree(t, "(PP (P sur) (N lit))")

	testenv.Must(t, e.SetWords(tree, []string{"au", "lit"}))
	determiner := tree.Children[1]
	if !e.Profile.IsEmptyDeterminer(determiner) {
		t.Fatalf("au is followed by %+v", determiner)
	}
	phrase, err := e.Wrap(tree, span.Span{Start: 1, End: 2}, "NP")
	testenv.Must(t, err)
	if phrase.Children[0] != determiner || len(tree.Children) != 2 {
		t.Error("the new noun phrase did not take in the determiner")
	}
	testenv.Must(t, e.SetWords(tree, []string{"sur", "lit"}))
	if len(phrase.Children) != 1 {
		t.Error("the determiner outlived the contraction")
	}
}

func TestACompoundIsMadeAndDissolved(t *testing.T) {
	e := editorFor(t, corpus.Brackets)
	tree := readTree(t, "(NP (D le) (N chat))")
	testenv.Must(t, e.MakeCompound(tree, span.Span{Start: 0, End: 2}, "N"))
	expectTree(t, tree, "(NP (N le_chat))")
	testenv.Must(t, e.DissolveCompound(tree, tree.Children[0]))
	expectTree(t, tree, "(NP (D le) (N chat))")
}
