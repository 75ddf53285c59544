package edit_test

import (
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestTheFunctionsOfAnAcceptedTree(t *testing.T) {
	const gold = "(SENT (NP (NPP Luc)) (VN (V voit)) (NP-ATS (NC fin)) (PP-MOD (P de) (NP (NPP Zoé))))"
	for name, c := range map[string]struct{ parse, want string }{
		"they fill gaps, and follow a move": {
			"(SENT (NP-SUJ (NPP Luc)) (VN (V voit)) (NP-OBJ (NC fin) (PP (P de) (NP (NPP Zoé)))))",
			"(SENT (NP-SUJ (NPP Luc)) (VN (V voit)) (NP-ATS (NC fin) (PP (P de) (NP (NPP Zoé)))))",
		},
		"a parse without any removes none": {
			"(SENT (NP (NPP Luc)) (VN (V voit)) (NP (NC fin)) (PP (P de) (NP (NPP Zoé))))",
			gold,
		},
	} {
		tree, err := corpus.ParseTree(gold)
		testenv.Must(t, err)
		parse, err := corpus.ParseTree(c.parse)
		testenv.Must(t, err)
		(edit.Editor{Profile: profile.Fine()}).AcceptTree(tree, parse)
		if tree.String() != c.want {
			t.Errorf("%s: got %s", name, tree)
		}
	}
}
