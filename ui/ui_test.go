package ui

import (
	"flag"
	"reflect"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
	"github.com/ftbtui/ftbtui/ui/internal/app"
)

var update = flag.Bool("update", false, "rewrite docs/keys.md")

func TestKeysAreDocumented(t *testing.T) {
	const path = "../docs/keys.md"
	want := app.KeyReference()
	if *update {
		testenv.Write(t, path, want)
	}
	if strings.ReplaceAll(testenv.Read(t, path), "\r\n", "\n") != want {
		t.Errorf("%s is out of date: run this test with -update", path)
	}
}

func TestOptionsReachTheWorkspace(t *testing.T) {
	got := Options{
		Paths: []string{"corpus"}, Workspace: "dir", Profile: "ftb", DiscardAsThesis: true,
		Train: []string{"train"}, ModelFiles: []string{"model"}, Parses: []ParseFile{{"name", "path"}},
	}.workspace()
	want := workspace.Options{
		Paths: []string{"corpus"}, Dir: "dir", Profile: "ftb", Thesis: true,
		Train: []string{"train"}, ModelFiles: []string{"model"},
		Parses: []workspace.ParseFile{{Name: "name", Path: "path"}},
		Kinds:  []parser.Kind{parser.Model2, parser.Bigram},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestAnEmptyListOfKindsMeansNone(t *testing.T) {
	if kinds := (Options{Kinds: []parser.Kind{}}).workspace().Kinds; len(kinds) != 0 {
		t.Errorf("got %v", kinds)
	}
}
