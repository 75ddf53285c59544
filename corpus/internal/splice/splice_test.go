package splice_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/formattest"
	"github.com/ftbtui/ftbtui/corpus/internal/ftbxml"
	"github.com/ftbtui/ftbtui/corpus/internal/splice"
)

// These tests read and spell with the FTB's XML, which has both comments and closing tags.

const (
	a = `<w cat="N">a</w>`
	b = `<w cat="V">b</w>`
)

func lines(lines ...string) string { return strings.Join(lines, "\n") }

func parser() format.Parser { return ftbxml.Format.SyntaxOf("").NewParser() }

func TestRewrite(t *testing.T) {
	wrapFirst := func(root *format.Node) {
		root.Children[0] = &format.Node{Label: "PP", Children: []*format.Node{root.Children[0]}}
	}
	for name, c := range map[string]struct {
		in   string
		edit func(root *format.Node)
		want string
	}{
		"a comment moves with the node after it": {
			in:   "<SENT>" + a + " <!-- b --> " + b + "</SENT>",
			edit: func(root *format.Node) { slices.Reverse(root.Children) },
			want: "<SENT> <!-- b --> " + b + a + "</SENT>",
		},
		"a moved phrase is indented again, with tabs": {
			in:   lines("<SENT>", "\t<NP>", "\t\t"+a, "\t</NP>", "</SENT>"),
			edit: wrapFirst,
			want: lines("<SENT>", "\t<PP>", "\t\t<NP>", "\t\t\t"+a, "\t\t</NP>", "\t</PP>", "</SENT>"),
		},
		"one line stays one line": {
			in:   "<SENT>" + a + "</SENT>",
			edit: wrapFirst,
			want: "<SENT><PP>" + a + "</PP></SENT>",
		},
		"a stray closing tag is dropped": {
			in:   "<SENT>" + a + "</NP> " + b + "</SENT>",
			edit: func(*format.Node) {},
			want: "<SENT>" + a + " " + b + "</SENT>",
		},
	} {
		if got := formattest.Rewrite(t, ftbxml.Format, c.in, c.edit); got != c.want {
			t.Errorf("%s: got\n%s\nwant\n%s", name, got, c.want)
		}
	}
}

func TestJoin(t *testing.T) {
	first := formattest.Source(lines(`<SENT nb="1">`, " "+a, "</SENT>"))
	second := formattest.Source(lines(`<SENT nb="2">`, " <!-- b -->", " "+b, "</SENT>"))
	got, err := splice.Join(parser(), first, second)
	want := lines(`<SENT nb="1">`, " "+a, " <!-- b -->", " "+b, "</SENT>")
	if err != nil || got != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestJoinRefusesBrokenMarkup(t *testing.T) {
	sound := formattest.Source("<SENT>" + a + "</SENT>")
	broken := formattest.Source("<SENT><NP>" + b + "</SENT>")
	if got, err := splice.Join(parser(), sound, broken); err == nil {
		t.Errorf("got %q", got)
	}
}
