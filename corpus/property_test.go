package corpus_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

var (
	anyTag    = rapid.SampledFrom([]string{"N", "V", "D", "P", "PONCT"})
	anyPhrase = rapid.SampledFrom([]string{"NP", "PP", "VN", "Srel"})
	anyWord   = rapid.SampledFrom([]string{
		"a", "été", "(", ":)", "a&b", "<", `"`, "de_la", "_", "25\u00a0000", "#", "東京",
	})
)

const tigerSeed = `<corpus><body>
<s id="1"><graph root="p"><terminals><t id="a" word="a" pos="N"/></terminals>
<nonterminals><nt id="p" cat="SENT"><edge label="--" idref="a"/></nt></nonterminals></graph></s>
<s id="2"><graph root="q"><terminals><t id="z" word="z" pos="N"/></terminals>
<nonterminals><nt id="q" cat="SENT"><edge label="--" idref="z"/></nt></nonterminals></graph></s>
</body></corpus>`

// seeds are one-word files in each layout, which random edits grow into trees.
var seeds = []string{
	"( (SENT (N a)))\n( (SENT (N z)))\n",
	"(SENT (N a)\r\n      (N b))\r\n\r\n(SENT (N z))",
	`<text><SENT nb="1"><w cat="N">a</w></SENT><SENT><w cat="N">z</w></SENT></text>`,
	"<text>\n\t<SENT>\n\t\t<w cat='N' ee='N'>a</w>\n\t</SENT>\n<SENT><w cat=\"N\">z</w></SENT>\n</text>",
	tigerSeed,
}

func randomEdit(t *rapid.T, root *corpus.Tree) {
	n := rapid.SampledFrom(slices.Collect(root.All())).Draw(t, "node")
	if n.IsWord() {
		n.Label = anyTag.Draw(t, "tag")
		n.Word = anyWord.Draw(t, "word")
		return
	}
	i := rapid.IntRange(0, len(n.Children)-1).Draw(t, "child")
	child := n.Children[i]
	switch rapid.IntRange(0, 3).Draw(t, "edit") {
	case 0: // wrap some children in a phrase
		j := rapid.IntRange(i+1, len(n.Children)).Draw(t, "end")
		phrase := &corpus.Tree{Label: anyPhrase.Draw(t, "label"), Children: slices.Clone(n.Children[i:j])}
		n.Children = slices.Replace(n.Children, i, j, phrase)
	case 1: // dissolve a phrase, or delete a word
		if !child.IsWord() || len(n.Children) > 1 {
			n.Children = slices.Replace(n.Children, i, i+1, child.Children...)
		}
	case 2:
		child.Function = rapid.SampledFrom([]string{"", "SUJ", "A_OBJ"}).Draw(t, "function")
	default:
		word := &corpus.Tree{Label: anyTag.Draw(t, "tag"), Word: anyWord.Draw(t, "word")}
		n.Children = slices.Insert(n.Children, i, word)
	}
}

// grow edits the first sentence of a seed at random, and returns the new file
// with the tree that it should hold.
func grow(t *rapid.T, outer *testing.T) (file, tree string) {
	f := read(outer, rapid.SampledFrom(seeds).Draw(t, "seed"))
	s := f.Sentences[0]
	for range rapid.IntRange(1, 20).Draw(t, "edits") {
		edited := s.Tree.Clone()
		randomEdit(t, edited)
		var err error
		s, err = s.WithTree(edited)
		if err != nil {
			t.Fatalf("writing %s: %v", edited, err)
		}
		tree = edited.String()
	}
	return written(outer, f, replacing(f.Sentences[0], s)), tree
}

func TestEditedTreesAreReadBack(outer *testing.T) {
	rapid.Check(outer, func(t *rapid.T) {
		file, tree := grow(t, outer)
		if got := describe(read(outer, file)); got != tree+"\n(SENT (N z))" {
			t.Fatalf("%s\nis read as\n%s\nnot\n%s", file, got, tree)
		}
	})
}

func TestDamageStaysLocal(outer *testing.T) {
	rapid.Check(outer, func(t *rapid.T) {
		file, _ := grow(t, outer)
		whole := read(outer, file).Sentences[0].Source
		at := rapid.IntRange(len("( (SENT "), len(whole)-1).Draw(t, "at")
		if strings.ContainsAny(whole[at-1:at], "\r\n") {
			t.Skip("a bracket in the margin starts a tree")
		}
		marks := []string{"(", ")"}
		if whole[0] == '<' {
			marks = []string{"<", "&", "<NP>", "</NP>", `"`}
		}
		damaged := whole[:at] + rapid.SampledFrom(marks).Draw(t, "mark") + whole[at:]
		if rapid.Bool().Draw(t, "delete") {
			damaged = whole[:at] + whole[at+1:]
		}
		f := read(outer, strings.Replace(file, whole, strings.ToValidUTF8(damaged, ""), 1))
		last := f.Sentences[len(f.Sentences)-1]
		if len(f.Sentences) != 2 || last.Discarded() || last.Tree.String() != "(SENT (N z))" {
			t.Fatalf("%s\nis read as\n%s", damaged, describe(f))
		}
	})
}

// fuzzReader checks that any input is refused or else is written back
// unchanged, and that rewriting its trees is safe.
func fuzzReader(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, in string) {
		file, err := corpus.Read("f", strings.NewReader(in))
		if err != nil {
			return
		}
		if written(t, file, nil) != in {
			t.Error("not written back as it was")
		}
		for _, s := range file.Sentences {
			if again, err := s.WithTree(s.Tree.Clone()); err == nil && again.Tree.String() != s.Tree.String() {
				t.Errorf("%s became %s", s.Tree, again.Tree)
			}
		}
	})
}

func FuzzBrackets(f *testing.F) {
	fuzzReader(f, seeds[0], seeds[1],
		testenv.Read(f, "testdata/spmrl-style.ptb"),
		testenv.Read(f, "testdata/ftb1-style.mrg"),
		"/* c */\n( (IP-MAT (NP *T*-1) (N-N a-b)) (ID X,1))\nid (S (PONCT () b")
}

func FuzzTiger(f *testing.F) { fuzzReader(f, tigerSeed) }

func FuzzFTB(f *testing.F) {
	fuzzReader(f, seeds[2], seeds[3],
		`<?xml encoding="latin1"?><!--a--><SENT>`+
			`<w cat="P" id="1" next="2"><w>au</w><w catint="D"/></w>&#9;<NP><w/><![CDATA[b]]></SENT>`)
}
