package workspace_test

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

func TestGivenParsesStandBesideAModelOfAnotherCorpus(t *testing.T) {
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"x.mrg": first + second, "x.txt": "Le chat dort.\nLa ferme ferme.\n"})
	trees := filepath.Join(dir, "x.mrg")
	for _, name := range []string{"x.mrg", "x.txt"} {
		w := open(t, workspace.Options{
			Paths:  []string{filepath.Join(dir, name)},
			Kinds:  []parser.Kind{parser.Model2},
			Train:  []string{trees},
			Parses: []workspace.ParseFile{{Name: "peer", Path: trees}},
		})
		if got := w.Columns(); !slices.Equal(got, []string{"model2", "peer"}) {
			t.Errorf("%s has the columns %v", name, got)
		}
	}
}
