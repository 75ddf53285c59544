package dependency_test

import (
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/dependency"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestExtract(t *testing.T) {
	penn, err := profile.Load("penn")
	testenv.Must(t, err)
	tree, err := corpus.ParseTree("(S (NP-SBJ-1 (DT the) (NN cat)) (VP (VBZ sees) (NP (PRP us))))")
	testenv.Must(t, err)
	heads := []int{1, 2, dependency.NoHead, 2}

	for _, test := range []struct {
		labeller  dependency.Labeller
		relations []dependency.Relation
	}{
		{dependency.ByFunction, []dependency.Relation{"dep", "sbj", "root", "dep"}},
		{dependency.ByConfiguration, []dependency.Relation{"NP TAG TAG L", "S VP NP L", "ROOT", "VP TAG NP R"}},
	} {
		var want []dependency.Arc
		for word, relation := range test.relations {
			want = append(want, dependency.Arc{Dependent: word, Head: heads[word], Relation: relation})
		}
		if got := dependency.Extract(tree, penn, test.labeller); !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}
