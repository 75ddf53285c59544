package brackets

import (
	"testing"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/formattest"
)

func TestDetect(t *testing.T) {
	for _, c := range []struct {
		name string
		head format.Head
		want bool
	}{
		{"a tree", format.Head{Text: "(S (N a))", BracketBytes: 9, HasBracketedTree: true}, true},
		{"a lone bracket in a folder", format.Head{Text: "(N a)", BracketBytes: 5}, false},
		{"a lone bracket that was named", format.Head{Text: "(N a)", BracketBytes: 5, Named: true}, true},
		{"no bracket", format.Head{Text: "<a/>", MarkupBytes: 4, Named: true}, false},
	} {
		if got := detect(c.head); got != c.want {
			t.Errorf("%s: got %t", c.name, got)
		}
	}
}

func TestRead(t *testing.T) {
	for _, c := range []struct{ name, in, want string }{
		{"functions", "(S (NP-SBJ-1 (N a)) (NP=2 (-NONE- *)))", "(S (NP:SBJ-1 (N a)) (NP:=2 (-NONE- ∅ *)))"},
		{"notes", "( (CODE x) (S (N a)) (ID y))", "(S (N a))"},
		{"CorpusSearch traces", "(IP-MAT (C 0) (NUM 0))", "(IP:MAT (C ∅ 0) (NUM 0))"},
		{"SPMRL compound", "(SENT (P+ (P à) (NC part)))", "(SENT (P à_part +(P à) +(NC part)))"},
		{"CoreNLP compound", "(SENT (MWN (N a) (N b)) (PUNC .))", "(SENT (N a_b +(N a) +(N b)) (PONCT .))"},
		{"unmarked compound", "(SENT (N (N a) (A b)))", "(SENT (N a_b +(N a) +(A b)))"},
		{"no unmarked compound with fine tags", "(SENT (P (P a) (NC b)))", "(SENT (P (P a) (NC b)))"},
		{"blank phrase and blank word", "(S (NP) (NC) (V a))", "(S (NP ∅) (NC) (V a)) missing-word@1"},
		{"two trees", "(S (N a)) (S (N b))", "(ROOT (S (N a)) (S (N b))) malformed@1"},
	} {
		if got := formattest.Describe(formattest.Read(t, Format, c.in)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestReadSPMRLFeatures(t *testing.T) {
	verb := formattest.Read(t, Format, "(SENT (V##lem=être|m=ind|t=impft|p=3|n=s|s=x## était))").Root.Children[0]
	if verb.Label != "V" || verb.Lemma != "être" || verb.Morph != "I3s" || verb.Subcat != "X" {
		t.Errorf("got %+v", verb)
	}
}

func TestSplitLemma(t *testing.T) {
	for _, c := range []struct{ leaf, form, lemma string }{
		{"a-b", "a", "b"},
		{"a-b-c-d", "a-b", "c-d"},
		{"a-b-c", "a-b", "c"},
		{"a", "a", ""},
		{"-", "-", ""},
	} {
		if form, lemma := splitLemma(c.leaf); form != c.form || lemma != c.lemma {
			t.Errorf("%s: got %q and %q", c.leaf, form, lemma)
		}
	}
}

func TestRewriteKeepsTheDialect(t *testing.T) {
	setLemma := func(word *format.Node) { word.Lemma = "x" }
	makeCompound := func(word *format.Node) {
		word.Parts = []*format.Node{{Label: "N", Word: "x"}, {Label: "A", Word: "y"}}
	}
	makePunctuation := func(word *format.Node) { word.Label = "PONCT" }
	for _, c := range []struct {
		in        string
		editFirst func(word *format.Node)
		want      string
	}{
		{"(SENT (V##lem=a|n=s## a))", setLemma, "(SENT (V##lem=x|n=s## a))"},
		{"(SENT (V a) (V##lem=b## b))", setLemma, "(SENT (V##lem=x## a) (V##lem=b## b))"},
		{"( (IP-MAT (N a-b)) (ID 1))", setLemma, "( (IP-MAT (N a-x)) (ID 1))"},
		{"(SENT (N a) (V##lem=b## b))", makeCompound, "(SENT (N+ (N x) (A y)) (V##lem=b## b))"},
		{"(SENT (N a) (PUNC .))", makeCompound, "(SENT (MWN (N x) (A y)) (PUNC .))"},
		{"(SENT (N !) (PUNC .))", makePunctuation, "(SENT (PUNC !) (PUNC .))"},
	} {
		got := formattest.Rewrite(t, Format, c.in, func(root *format.Node) { c.editFirst(root.Children[0]) })
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.in, got, c.want)
		}
	}
}
