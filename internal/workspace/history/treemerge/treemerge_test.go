package treemerge_test

import (
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/history/treemerge"
)

// merge returns "" for a conflict. It checks that the order of the two sides does not matter.
func merge(t *testing.T, base, ours, theirs string) string {
	t.Helper()
	f, err := corpus.Read("x", strings.NewReader(base))
	testenv.Must(t, err)
	version := func(source string) *corpus.Sentence {
		s, err := f.Sentences[0].WithSource(source)
		testenv.Must(t, err)
		return s
	}
	var results [2]string
	for i, sides := range [][2]string{{ours, theirs}, {theirs, ours}} {
		if merged := treemerge.Merge(f.Sentences[0], version(sides[0]), version(sides[1])); merged != nil {
			results[i] = merged.Source
		}
	}
	if results[0] != results[1] {
		t.Errorf("one way gives %q, and the other %q", results[0], results[1])
	}
	return results[0]
}

func TestBrackets(t *testing.T) {
	const (
		low  = "(S (V v) (NP (D d) (N n) (PP (P p) (N m))))"
		high = "(S (V v) (NP (D d) (N n)) (PP (P p) (N m)))"
		flat = "(S (A a) (B b) (C c))"
	)
	with := func(tree string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(tree) }
	for name, c := range map[string]struct{ base, ours, theirs, want string }{
		"two tags": {
			low, with(low, "(D ", "(A "), with(low, "(P ", "(C "), with(low, "(D ", "(A ", "(P ", "(C "),
		},
		"a label and a function": {
			low, with(low, "(NP", "(AP"), with(low, "(NP", "(NP-OBJ"), with(low, "(NP", "(AP-OBJ"),
		},
		"a tag in a moved phrase": {low, high, with(low, "(P ", "(C "), with(high, "(P ", "(C ")},
		"a moved phrase's label":  {low, high, with(low, "(PP", "(PP-MOD"), with(high, "(PP", "(PP-MOD")},
		"the same move, and more": {low, high, with(high, "(V ", "(A "), with(high, "(V ", "(A ")},
		"two brackets": {
			flat, "(S (X (A a)) (B b) (C c))", "(S (A a) (Y (B b) (C c)))", "(S (X (A a)) (Y (B b) (C c)))",
		},
		"a word and a tag": {
			flat, "(S (A a) (Z z) (B b) (C c))", with(flat, "(B ", "(X "), "(S (A a) (Z z) (X b) (C c))",
		},
		"a spelling and a tag": {
			flat, with(flat, " b)", " bb)"), with(flat, "(B ", "(X "), with(flat, "(B b)", "(X bb)"),
		},
		"two words": {flat, "(S (Z z) (A a) (B b) (C c))", "(S (A a) (B b))", "(S (Z z) (A a) (B b))"},
		"the same word, and more": {
			flat, "(S (A aa) (Z z) (B b) (C c))", "(S (A a) (Z z) (B b) (C c))", "(S (A aa) (Z z) (B b) (C c))",
		},

		"one tag":                     {flat, with(flat, "(B ", "(X "), with(flat, "(B ", "(Y "), ""},
		"crossing brackets":           {flat, "(S (X (A a) (B b)) (C c))", "(S (A a) (Y (B b) (C c)))", ""},
		"two labels for a new phrase": {flat, "(S (X (A a)) (B b) (C c))", "(S (Y (A a)) (B b) (C c))", ""},
		"a removed bracket's function": {
			high, "(S (V v) (D d) (N n) (PP (P p) (N m)))", with(high, "(NP", "(NP-OBJ"), "",
		},
		"a deleted word's tag":         {flat, "(S (A a) (C c))", with(flat, "(B ", "(X "), ""},
		"two words in one place":       {flat, "(S (A a) (Y y) (B b) (C c))", "(S (A a) (Z z) (B b) (C c))", ""},
		"a word beside a replaced one": {flat, "(S (A a) (Y y) (Z z) (C c))", "(S (A a) (B b) (Z z) (C c))", ""},
	} {
		if got := merge(t, c.base, c.ours, c.theirs); got != c.want {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestWhatTheTreeDoesNotShowIsKept(t *testing.T) {
	const base = "<SENT nb=\"1\">\n  <NP>\n    <w cat=\"D\">le</w>\n    <w cat=\"N\" x=\"1\">roi</w>\n  </NP>\n</SENT>"
	renumber := strings.NewReplacer(`nb="1"`, `nb="2"`, `x="1"`, `x="2"`).Replace
	retagged := strings.Replace(base, `"D"`, `"A"`, 1)
	if got := merge(t, base, renumber(base), retagged); got != renumber(retagged) {
		t.Errorf("got %s", got)
	}
	// Neither side's source can be rewritten without dropping the other's attribute.
	if got := merge(t, base, renumber(base), strings.Replace(retagged, `x="1"`, `x="3"`, 1)); got != "" {
		t.Errorf("got %s", got)
	}
}
