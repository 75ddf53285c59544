package profile_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func tree(t *testing.T, brackets string) *corpus.Tree {
	t.Helper()
	tree, err := corpus.ParseTree(brackets)
	testenv.Must(t, err)
	return tree
}

func TestDetect(t *testing.T) {
	for want, brackets := range map[string]string{
		"ftb28": "(SENT (NP (DET le) (NC chat)))", "ftb13": "(SENT (NP (D le) (N chat)))", "penn": "(S (NP (DT the) (NN cat)))",
	} {
		if got := profile.Detect([]*corpus.Sentence{{Tree: tree(t, brackets)}}).Name; got != want {
			t.Errorf("%s: got %s", brackets, got)
		}
	}
}

func TestVersion1HeadsAndArguments(t *testing.T) {
	p, err := profile.Load("testdata/v1.toml")
	testenv.Must(t, err)
	s := tree(t, "(S (NP-SUJ (N a)) (NP (N b)) (V c) (X ,) (N d) (N e))")
	if head, other := p.Head(s), p.Head(tree(t, "(S (N a) (N b) (X .))")); head != 2 || other != 1 {
		t.Errorf("heads %d and %d", head, other)
	}
	for byFunction, want := range map[bool][]bool{true: {true, false, false, false, true, false}, false: {false, true, false, false, true, false}} {
		if got := p.MarkArguments(s, 2, byFunction); !slices.Equal(got, want) {
			t.Errorf("by function %v: got %v", byFunction, got)
		}
	}
}

func TestErrors(t *testing.T) {
	good := testenv.Read(t, "testdata/v1.toml")
	for want, change := range map[string][2]string{
		"p:2: ":                    {`"toy"`, "toy"},
		"needs a newer ftbtui":     {"version = 1", "version = 99"},
		"unknown key verb":         {"verbs =", "verb ="},
		"did you mean NP?":         {`labels = ["NP"]`, `labels = ["NPP"]`},
		"start with left or right": {"left V", "first V"},
	} {
		if _, err := profile.Parse("p", strings.Replace(good, change[0], change[1], 1)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
