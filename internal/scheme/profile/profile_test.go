package profile_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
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
		"ftb28": "(SENT (NP (DET le) (NC chat)))",
		"ftb13": "(SENT (NP (D le) (N chat)))",
		"penn":  "(S (NP (DT the) (NN cat)))",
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
	if head := p.Head(s); head != 2 {
		t.Errorf("by the first rule: got %d", head)
	}
	if head := p.Head(tree(t, "(S (N a) (N b) (X .))")); head != 1 {
		t.Errorf("by the rule without labels: got %d", head)
	}
	if got := p.MarkArguments(s, 2, true); !slices.Equal(got, []bool{true, false, false, false, true, false}) {
		t.Errorf("by function: got %v", got)
	}
	if got := p.MarkArguments(s, 2, false); !slices.Equal(got, []bool{false, true, false, false, true, false}) {
		t.Errorf("guessed: got %v", got)
	}
}

func TestAbsentKeysHaveTheirDefaults(t *testing.T) {
	source := testenv.Read(t, "testdata/v1.toml")
	p, err := profile.Parse("p", source)
	testenv.Must(t, err)
	if !slices.Equal(p.Raised().Unscored, []string{"COORD"}) || !p.IsWrapper("TOP") {
		t.Errorf("got the roles %+v", p.Roles)
	}
	if !p.IsEmptyHalf(&corpus.Tree{Label: "D", Empty: true}) {
		t.Errorf("got the contractions %+v", p.Contractions)
	}
	if p.Source() != source {
		t.Error("the source, which models store and caches hash, has changed")
	}
}

func TestAKeyReplacesOnlyItsOwnDefault(t *testing.T) {
	p, err := profile.Parse("p", testenv.Read(t, "testdata/v1.toml")+"[roles]\ncoordination = ['NP']")
	testenv.Must(t, err)
	if !p.IsCoordination("NP") || p.IsCoordination("COORD") || !p.IsWrapper("TOP") {
		t.Errorf("got the roles %+v", p.Roles)
	}
	if !profile.Fine().IsCoordination("COORD") {
		t.Error("another profile has changed too")
	}
}

func TestOwnTagAgreesWithTheCategoriesOfTheXML(t *testing.T) {
	for tag := range profile.Fine().Tags {
		want := ftb.Uncontracted(ftb.Coarse(tag))
		if got := profile.Coarse().OwnTag(tag); got != want {
			t.Errorf("ftb13 writes %s as %s, want %s", tag, got, want)
		}
		if got := profile.Fine().OwnTag(tag); got != tag {
			t.Errorf("ftb28 writes %s as %s", tag, got)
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
		"CONJ is in neither":       {"[tags]", "[roles]\ncoordination = ['CONJ']\n[tags]"},
		"start with left or right": {"left V", "first V"},
	} {
		_, err := profile.Parse("p", strings.Replace(good, change[0], change[1], 1))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
