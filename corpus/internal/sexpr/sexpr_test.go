package sexpr

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/formattest"
)

// outline writes the children of n, each bracket as label[children].
func outline(n *Node) string {
	var children []string
	for child := range n.Children() {
		if child.Atom {
			children = append(children, child.Text)
		} else {
			children = append(children, child.Text+"["+outline(child)+"]")
		}
	}
	return strings.Join(children, " ")
}

func TestParse(t *testing.T) {
	var p Parser // shared, so that anything left from one case would show in the next
	for _, c := range []struct{ in, want, fault string }{
		{"(S (D le (N chat))", "S[D[le] N[chat]]", "a closing bracket is missing"},
		{"(S ( N chat) ( dort))", "S[N[chat] [dort]]", ""},
		{"(S (PONCT () (PONCT )))", "S[PONCT[(] PONCT[)]]", ""},
		{"(S (NP (N a)\n   (V b))", "S[NP[N[a]] V[b]]", "a closing bracket is missing"},
		{"(S (NP (N a", "S[NP[N[a]]]", "3 closing brackets are missing"},
		{"(S (N a)) (V b))", "S[N[a] V[b]]", "a closing bracket too many, or an opening one missing"},
		{")(S a", "S[a]", "a bracket closes before it opens"},
	} {
		top, fault, err := p.Parse(c.in)
		if err != nil {
			t.Fatal(err)
		}
		cause := ""
		if fault != nil {
			cause = fault.Cause
		}
		if got := outline(top); got != c.want || cause != c.fault {
			t.Errorf("%q: got %s, with fault %q", c.in, got, cause)
		}
	}
}

func TestParseGivesOffsets(t *testing.T) {
	top, _, err := new(Parser).Parse(" (NC chat )")
	if err != nil {
		t.Fatal(err)
	}
	want := format.Extent{Start: 1, OpenEnd: 4, CloseStart: 10, End: 11}
	if got := top.First.Extent(); got != want {
		t.Errorf("got %+v", got)
	}
}

func TestParseLimitsDepth(t *testing.T) {
	_, _, err := new(Parser).Parse(strings.Repeat("(S ", format.MaxDepth))
	if !errors.Is(err, format.ErrTooDeep) {
		t.Errorf("got %v", err)
	}
}

func TestSplit(t *testing.T) {
	const tree = "(S (N a))"
	const inMargin = "(S\n(NP\n(N a))\n(V b))"
	for in, want := range map[string][]string{
		tree + " " + tree:                   {tree, tree},
		"# (x\n/*\n(y (z z))\n*/\n" + tree:  {tree},
		"Title\ns1 " + tree:                 {"stray:Title", "stray:s1", tree},
		"(S (N a)\n# note\n" + tree:         {"(S (N a)", tree},
		"(S (N a)) (V b))\n" + tree:         {"(S (N a)) (V b))", tree},
		"S (N a) (V b))\n" + tree:           {"S (N a) (V b))", tree},
		inMargin + "\n" + inMargin:          {inMargin, inMargin},
		"(ROOT\n(SENT (N a)))\n(ROOT (N b)": {"(ROOT\n(SENT (N a)))", "(ROOT (N b)"},
	} {
		if got := formattest.Pieces(in, Split(in)); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", in, got, want)
		}
	}
}
