package corpus_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// twoSentences holds, in each format, a file with the sentences "a b" and "c".
var twoSentences = map[corpus.Format]string{
	corpus.Brackets: `( (SENT (N a)
        (V b)))
( (SENT (N c)))
`,
	corpus.FTB: `<text>
  <SENT nb="1">
    <w cat="N">a</w>
    <w cat="V">b</w>
  </SENT>
  <SENT nb="2"><w cat="N">c</w></SENT>
</text>
`,
	corpus.Tiger: `<body>
  <s id="1"><graph root="p"><terminals><t id="a" word="a" pos="N"/><t id="b" word="b" pos="V"/></terminals>
  <nonterminals><nt id="p" cat="SENT"><edge idref="a"/><edge idref="b"/></nt></nonterminals></graph></s>
  <s id="2"><graph root="q"><terminals><t id="c" word="c" pos="N"/></terminals>
  <nonterminals><nt id="q" cat="SENT"><edge idref="c"/></nt></nonterminals></graph></s>
</body>
`,
}

// withOnlyChild returns s with one child of its root, under a new NP.
func withOnlyChild(t *testing.T, s *corpus.Sentence, i int) *corpus.Sentence {
	t.Helper()
	tree := s.Tree.Clone()
	tree.Children = []*corpus.Tree{{Label: "NP", Children: tree.Children[i : i+1]}}
	half, err := s.WithTree(tree)
	testenv.Must(t, err)
	return half
}

func TestSplitKeepsTheLineEndings(t *testing.T) {
	for format, content := range twoSentences {
		for name, newline := range map[string]string{"LF": "\n", "CRLF": "\r\n", "CR": "\r"} {
			t.Run(string(format)+"/"+name, func(t *testing.T) {
				f := read(t, strings.ReplaceAll(content, "\n", newline))
				s := f.Sentences[0]
				second, err := withOnlyChild(t, s, 1).WithIDSuffix("", "b")
				testenv.Must(t, err)

				got := written(t, f, replacing(s, withOnlyChild(t, s, 0), second))
				if strings.ContainsAny(strings.ReplaceAll(got, newline, ""), "\r\n") {
					t.Errorf("another line ending was written: %q", got)
				}
				const want = "(SENT (NP (N a)))\n(SENT (NP (V b)))\n(SENT (N c))"
				if trees := describe(read(t, got)); trees != want || f.Format != format {
					t.Errorf("read back from %s as\n%s", f.Format, trees)
				}
			})
		}
	}
}

func TestSplitKeepsTheIndentation(t *testing.T) {
	f := read(t, "\t (S (N a))\n")
	s := f.Sentences[0]
	if got := written(t, f, replacing(s, s, s)); got != "\t (S (N a))\n\t (S (N a))\n" {
		t.Errorf("got %q", got)
	}
}

func TestDeletionLeavesNoBlanks(t *testing.T) {
	const a = "(SENT (N a))"
	const deleted = "(SENT (N b))"
	for in, want := range map[string]string{
		a + "\n  " + deleted + " \n" + a:     a + "\n" + a,
		a + "\r\n" + deleted + "\r\n" + a:    a + "\r\n" + a,
		a + " " + deleted + "\n" + a:         a + "\n" + a,
		a + "\n" + deleted + " # note\n" + a: a + "\n # note\n" + a,
	} {
		f := read(t, in)
		if got := written(t, f, replacing(f.Sentences[1])); got != want {
			t.Errorf("%q: got %q, want %q", in, got, want)
		}
	}
}

func TestJoined(t *testing.T) {
	for format, content := range twoSentences {
		f := read(t, content)
		joined, err := f.Sentences[0].Joined(f.Sentences[1])
		testenv.Must(t, err)
		if got := joined.Tree.String(); got != "(SENT (N a) (V b) (N c))" || len(joined.Problems) > 0 {
			t.Errorf("%s: got %s, with problems %v", format, got, joined.Problems)
		}
		otherFile := read(t, content)
		if _, err := f.Sentences[0].Joined(otherFile.Sentences[1]); err == nil {
			t.Errorf("%s: sentences of two files were joined", format)
		}
	}
}

// The words of two TIGER sentences may start at the same offsets, and must not be taken for each other.
func TestJoinedWordsTakeNothingFromTheFirstSentence(t *testing.T) {
	f := read(t, strings.Replace(twoSentences[corpus.Tiger], `word="a"`, `word="a" note="x"`, 1))
	joined, err := f.Sentences[0].Joined(f.Sentences[1])
	testenv.Must(t, err)
	if strings.Count(joined.Source, "note=") != 1 {
		t.Errorf("got\n%s", joined.Source)
	}
}

func TestWriteRefusesAFileThatWasNotRead(t *testing.T) {
	if err := new(corpus.File).Write(new(strings.Builder), nil); err == nil {
		t.Error("no error")
	}
}

func TestTraits(t *testing.T) {
	for format := range twoSentences {
		if !slices.Contains([]string{".xml", ".mrg"}, format.Traits().Extension) {
			t.Errorf("%s: %+v", format, format.Traits())
		}
	}
	if got := corpus.Format("unknown").Traits(); got != (corpus.Traits{}) {
		t.Errorf("an unknown format has %+v", got)
	}
}
