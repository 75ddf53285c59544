package tiger

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/formattest"
)

// sentence returns an <s> with the words a, b and c, whose ids are their forms, and some phrases.
func sentence(phrases ...string) string {
	const words = `<t id="a" word="a" pos="N"/><t id="b" word="b" pos="V"/><t id="c" word="c" pos="A"/>`
	return `<s id="s"><graph>` + words + strings.Join(phrases, "") + "</graph></s>"
}

// phrase returns an <nt> whose id is its category.
func phrase(category string, children ...string) string {
	edges := ""
	for _, child := range children {
		edges += `<edge idref="` + child + `"/>`
	}
	return `<nt id="` + category + `" cat="` + category + `">` + edges + "</nt>"
}

func TestDetect(t *testing.T) {
	const header = "<corpus><head><annotation>"
	for _, c := range []struct {
		name string
		head format.Head
		want bool
	}{
		{"a graph", format.Head{Text: "<graph><terminals>", MarkupBytes: 18}, true},
		{"a long header", format.Head{Text: header, MarkupBytes: 26, Truncated: true}, true},
		{"only a header", format.Head{Text: header, MarkupBytes: 26}, false},
	} {
		if got := detect(c.head); got != c.want {
			t.Errorf("%s: got %t", c.name, got)
		}
	}
}

func TestRead(t *testing.T) {
	for _, c := range []struct{ name, in, want string }{
		{"unattached word", sentence(phrase("S", "a", "c")), "(S (N a) (V b) (A c))"},
		{"two roots", sentence(phrase("X", "a"), phrase("Y", "b", "c")), "(ROOT (X (N a)) (Y (V b) (A c)))"},
		{"repeated id", sentence(phrase("S"), phrase("S", "a", "b", "c")),
			"(S (N a) (V b) (A c)) malformed@1 empty-phrase@1"},
		{"cycle", sentence(phrase("S", "a", "b", "c", "S")), "(S (N a) (V b) (A c)) malformed@1"},
		{"no word", `<s><graph/></s>`, "(ROOT ∅) empty-sentence@1"},
	} {
		if got := formattest.Describe(formattest.Read(t, Format, c.in)); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestReadLimitsDepth(t *testing.T) {
	chain := []string{phrase("X0", "a")}
	for i := range format.MaxDepth {
		chain = append(chain, phrase(fmt.Sprint("X", i+1), fmt.Sprint("X", i)))
	}
	_, err := new(format.Builder).Read(syntax{}.NewParser(), formattest.Source(sentence(chain...)))
	if !errors.Is(err, format.ErrTooDeep) {
		t.Errorf("got %v", err)
	}
}

func TestRewriteInPlace(t *testing.T) {
	in := sentence(phrase("S", "a", "b", "c"))
	got := formattest.Rewrite(t, Format, in, func(root *format.Node) { root.Children[0].Function = "SUJ" })
	if want := strings.Replace(in, `idref="a"`, `idref="a" label="SUJ"`, 1); got != want {
		t.Errorf("got %s", got)
	}
}

func TestRewriteANewShape(t *testing.T) {
	const in = `<s id="s"><graph><t id="s_n1" word="a" pos="N" x="1"><secedge idref="S"/></t>` +
		`<nt id="S" cat="S"><edge label="SUJ" idref="s_n1"/></nt></graph></s>`
	got := formattest.Rewrite(t, Format, in, func(root *format.Node) {
		root.Children = []*format.Node{{Label: "NP", Children: root.Children}}
	})
	const want = `<s id="s">
  <graph root="S">
    <terminals>
      <t id="s_n1" word="a" pos="N" x="1">
        <secedge idref="S"/>
      </t>
    </terminals>
    <nonterminals>
      <nt cat="NP" id="s_n2">
        <edge label="SUJ" idref="s_n1"/>
      </nt>
      <nt id="S" cat="S">
        <edge label="--" idref="s_n2"/>
      </nt>
    </nonterminals>
  </graph>
</s>`
	if got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestRewriteRefusesToReshapeADiscontinuousTree(t *testing.T) {
	in := sentence(phrase("S", "X", "b"), phrase("X", "a", "c"))
	root := formattest.Read(t, Format, in).Root
	root.Children = root.Children[1:]
	if got, err := new(syntax).Rewrite(formattest.Source(in), root); err == nil {
		t.Errorf("got\n%s", got)
	}
}

func TestReplaceIDSuffix(t *testing.T) {
	const in = `<s id="1b"><graph root='2'><edge idref="3" label="b"/>`
	const want = `<s id="1c"><graph root='2c'><edge idref="3c" label="b"/>`
	if got := new(syntax).ReplaceIDSuffix(in, "b", "c"); got != want {
		t.Errorf("got %s", got)
	}
}
