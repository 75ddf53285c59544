package ftbxml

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
		{"a sentence", format.Head{Text: `<SENT nb="1">`, MarkupBytes: 13}, true},
		{"another element", format.Head{Text: "<SENTENCE>", MarkupBytes: 10}, false},
		{
			"mostly brackets",
			format.Head{Text: "<SENT>", MarkupBytes: 6, BracketBytes: 9, HasBracketedTree: true},
			false,
		},
	} {
		if got := detect(c.head); got != c.want {
			t.Errorf("%s: got %t", c.name, got)
		}
	}
}

func TestRead(t *testing.T) {
	for _, c := range []struct{ name, in, want string }{
		{"cat outside a compound", `<w catint="A" cat="N">a</w>`, "(N a)"},
		{"catint inside one", `<w cat="N"><w cat="N" catint="A">a</w></w>`, "(N a +(A a))"},
		{"du", `<w cat="P">du</w><w cat="A">seul</w><w cat="D"/>`, "(P du) (A seul) (D ∅)"},
		{"de", `<w cat="P">de</w><w cat="D" lemma="le"/>`, "(P de) (D ∅)"},
		{"duquel", `<w cat="P"/><w cat="PRO">duquel</w>`, "(P ∅) (PRO duquel)"},
		{"linked pieces", `<w id="1">a</w><w cat="P" prev="1">b</w>`, "(P a) (P b)"},
		{"blank phrase", `<NP fct="A-OBJ"/><w cat="V">a</w>`, "(NP:A_OBJ ∅) (V a)"},
	} {
		got := formattest.Describe(formattest.Read(t, Format, "<SENT>"+c.in+"</SENT>"))
		if got != "(SENT "+c.want+")" {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestADeterminerAfterTheNounIsMissing(t *testing.T) {
	s := formattest.Read(t, Format, `<SENT nb=" 7 bis"><w cat="P">du</w><w cat="N">a</w><w cat="D"/></SENT>`)
	if !s.Problems.Has(format.MissingWord) || s.Number != "7_bis" {
		t.Errorf("got %s, numbered %q", formattest.Describe(s), s.Number)
	}
}

func TestRewrite(t *testing.T) {
	for _, c := range []struct {
		in   string
		edit func(n *format.Node)
		want string
	}{
		{
			in:   `<w cat="N" fct="SUJ">a</w>`,
			edit: func(n *format.Node) { n.Function = "" },
			want: `<w cat="N">a</w>`,
		},
		{
			in:   `<w cat="N" ee="N--ms" mph="ms">a</w>`,
			edit: func(n *format.Node) { n.Morph = "fp" },
			want: `<w cat="N" ee="N--fp" mph="fp">a</w>`,
		},
		{
			in:   `<w cat="N">a</w>`,
			edit: func(n *format.Node) { n.Parts = []*format.Node{{Label: "A", Word: "a"}} },
			want: `<w cat="N" compound="yes"><w catint="A">a</w></w>`,
		},
		{
			in:   `<w cat="N" compound="yes"><w>a</w><w>b</w></w>`,
			edit: func(n *format.Node) { n.Parts = nil },
			want: `<w cat="N">a b</w>`,
		},
		{
			in:   `<NP x="1"><w cat="N">&#97;</w></NP>`,
			edit: func(n *format.Node) { n.Label = "AP" },
			want: `<AP x="1"><w cat="N">&#97;</w></AP>`,
		},
	} {
		editFirst := func(root *format.Node) { c.edit(root.Children[0]) }
		if got := formattest.Rewrite(t, Format, "<SENT>"+c.in+"</SENT>", editFirst); got != "<SENT>"+c.want+"</SENT>" {
			t.Errorf("%s: got %s, want %s", c.in, got, c.want)
		}
	}
}

func TestReplaceIDSuffix(t *testing.T) {
	for in, want := range map[string]string{
		`<SENT nb="7"><w id="1"/></SENT>`: `<SENT nb="7c"><w id="1"/></SENT>`,
		`<SENT a="b" nb = '7b'/>`:         `<SENT a="b" nb = '7c'/>`,
		`<SENT><w nb="7"/></SENT>`:        `<SENT><w nb="7"/></SENT>`,
	} {
		if got := new(syntax).ReplaceIDSuffix(in, "b", "c"); got != want {
			t.Errorf("%s: got %s", in, got)
		}
	}
}
