package corpus_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func crlfLines(lines ...string) string { return strings.Join(lines, "\r\n") }

func TestWithTree(t *testing.T) {
	retag := func(i int, tag string) func(*corpus.Tree) {
		return func(t *corpus.Tree) { t.Words()[i].Label = tag }
	}
	respell := func(i int, word string) func(*corpus.Tree) {
		return func(t *corpus.Tree) { t.Words()[i].Word = word }
	}
	wrapFirstTwo := func(t *corpus.Tree) {
		np := &corpus.Tree{Label: "NP", Children: slices.Clone(t.Children[:2])}
		t.Children = slices.Replace(t.Children, 0, 2, np)
	}
	same := func(*corpus.Tree) {}
	const latin1 = `<?xml version="1.0" encoding="ISO-8859-1"?>`
	for name, c := range map[string]struct {
		in   string
		edit func(*corpus.Tree)
		want string
	}{
		"tag": {
			"(  (SENT\t(CLS-SUJ  il) (V dort) ) )\r\n",
			retag(0, "PRO"),
			"(  (SENT\t(PRO-SUJ  il) (V dort) ) )\r\n",
		},
		"bare word":   {"(SENT (NP Luc) dort)", retag(1, "V"), "(SENT (NP Luc) (V dort))"},
		"escapes":     {"(SENT (NC a))", respell(0, "ami(e)s"), "(SENT (NC ami-LRB-e-RRB-s))"},
		"SPMRL":       {"(SENT (V##lem=a|cpos=V|n=s## a))", retag(0, "NC"), "(SENT (NC##lem=a|cpos=N|n=s## a))"},
		"psd":         {"( (IP-MAT (N-N a-b)) (ID X,1))", respell(0, "c"), "( (IP-MAT (N-N c-b)) (ID X,1))"},
		"Penn layout": {"(S (D a)\n   (N b)\n   (V c))", wrapFirstTwo, "(S (NP (D a)\n       (N b))\n   (V c))"},
		"unclosed":    {"( (SENT (NP (NC a))", same, "( (SENT (NP (NC a))))"},
		"overclosed":  {"( (SENT (NC a)) (V b)))", same, "( (SENT (NC a) (V b)))"},
		"XML tag": {
			`<SENT><w ei='NC' x="1"  cat="N" ee="N" >a</w></SENT>`, retag(0, "ET"),
			`<SENT><w ei='ET' x="1"  cat="ET" ee="ET" >a</w></SENT>`,
		},
		"XML untagged": {
			`<SENT><w>a</w><w cat="P" ee="P">b</w></SENT>`, retag(0, "D"),
			`<SENT><w cat="D" ee="D">a</w><w cat="P" ee="P">b</w></SENT>`,
		},
		"XML missing word": {`<SENT><w cat="N" /></SENT>`, respell(0, "<a&"), `<SENT><w cat="N">&lt;a&amp;</w></SENT>`},
		"XML outside Latin-1": {
			latin1 + `<SENT><w cat="N">a</w></SENT>`, respell(0, "œillé"),
			latin1 + "<SENT><w cat=\"N\">&#339;ill\xe9</w></SENT>",
		},
		"XML layout": {
			crlfLines(
				`<SENT>`,
				`  <w cat="D">a</w>`,
				`  <AP>`,
				`    <w cat="A">b</w>`,
				`  </AP>`,
				`  <!-- c -->`,
				`  <w cat="V">c</w>`,
				`</SENT>`,
			),
			wrapFirstTwo,
			crlfLines(
				`<SENT>`,
				`  <NP>`,
				`    <w cat="D">a</w>`,
				`    <AP>`,
				`      <w cat="A">b</w>`,
				`    </AP>`,
				`  </NP>`,
				`  <!-- c -->`,
				`  <w cat="V">c</w>`,
				`</SENT>`,
			),
		},
		"XML floating": {`<SENT><w cat="N"/>a</SENT>`, same, `<SENT><w cat="N">a</w></SENT>`},
		"XML ampersand": {
			`<SENT><w cat="N" lemma="a&b">a&b</w></SENT>`,
			same,
			`<SENT><w cat="N" lemma="a&amp;b">a&amp;b</w></SENT>`,
		},
		"XML unclosed": {
			"<SENT>\n <NP>\n  <w cat=\"N\">a</w>\n <w cat=\"V\">b</w></PP>\n</SENT>", same,
			"<SENT>\n <NP>\n  <w cat=\"N\">a</w>\n <w cat=\"V\">b</w>\n </NP>\n</SENT>",
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := read(t, c.in)
			tree := f.Sentences[0].Tree.Clone()
			c.edit(tree)
			s, err := f.Sentences[0].WithTree(tree)
			testenv.Must(t, err)
			if got := written(t, f, replacing(f.Sentences[0], s)); got != c.want || s.Discarded() {
				t.Errorf("got\n%s\nwant\n%s\nproblems %v", got, c.want, s.Problems)
			}
		})
	}
}

func TestWithTreeRefusesWhatWouldBeLost(t *testing.T) {
	for want, edit := range map[string]func(w *corpus.Tree){
		"cannot hold this lemma": func(w *corpus.Tree) { w.Lemma = "x" },
		"has no '東'":             func(w *corpus.Tree) { w.Word = "東" },
	} {
		s := read(t, "(SENT (NC caf\xe9))").Sentences[0]
		tree := s.Tree.Clone()
		edit(tree.Words()[0])
		if _, err := s.WithTree(tree); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestWithSourceTakesOneSentence(t *testing.T) {
	s := read(t, "(SENT (NC a))").Sentences[0]
	for _, source := range []string{"", "(SENT (NC a))\n(SENT (NC b))", "title\n(SENT (NC a))"} {
		if _, err := s.WithSource(source); err == nil {
			t.Errorf("%q was accepted", source)
		}
	}
}

func TestRetagChangesOneLineOfLatin1(t *testing.T) {
	before := testenv.Read(t, "testdata/quirks-latin1.xml")
	f := read(t, before)
	tree := f.Sentences[1].Tree.Clone()
	word := tree.Words()[5]
	word.Label = "N"
	word.Subcat = "C"
	word.Morph = "fs"
	s, err := f.Sentences[1].WithTree(tree)
	testenv.Must(t, err)
	want := strings.Replace(before,
		"cat=\"V\" ee=\"V--P3s\" ei=\"VP3s\" lemma=\"co\xfbter\" mph=\"P3s\" subcat=\"\"",
		"cat=\"N\" ee=\"N-C-fs\" ei=\"NCfs\" lemma=\"co\xfbter\" mph=\"fs\" subcat=\"C\"", 1)
	if got := written(t, f, replacing(f.Sentences[1], s)); got != want || got == before {
		t.Errorf("got\n%s", got)
	}
}
