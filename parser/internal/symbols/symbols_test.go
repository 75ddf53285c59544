package symbols

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

func collect(t *testing.T, opts Options, brackets ...string) (*Table, error) {
	t.Helper()
	var trees []*corpus.Tree
	for _, b := range brackets {
		tree, err := corpus.ParseTree(b)
		testenv.Must(t, err)
		trees = append(trees, tree)
	}
	return Collect(trees, profile.Fine(), opts)
}

func smallTable(t *testing.T, opts Options) *Table {
	t.Helper()
	table, err := collect(t, opts,
		"(NP (DET La) (NC porte))",
		"(SENT (NP (NPP Luc)) (VN (V porte)) (NP (DET la) (NC soupe)) (PONCT .))",
		"(SENT (NP (NPP Luc)) (PONCT ,) (VN (V dort)))",
	)
	testenv.Must(t, err)
	return table
}

func TestTagsAreNumberedBeforePhrases(t *testing.T) {
	table := smallTable(t, Options{Private: map[string][]string{"NP": {"base"}, "PP": {"unused"}}})
	want := []string{"DET", "NC", "NPP", "PONCT", "V", "NP", "NP base", "SENT", "VN"}
	if !slices.Equal(table.Names, want) || table.TagCount != 5 || table.Root() != "SENT" {
		t.Errorf("got %q, with %d tags and the root %s", table.Names, table.TagCount, table.Root())
	}
	base, _ := table.Phrase("NP base")
	if table.Public(base) != "NP" || table.Show(base) != "NP[base]" {
		t.Errorf("got %s and %s", table.Public(base), table.Show(base))
	}
}

func TestRareAndNewWordsAreUnknown(t *testing.T) {
	table := smallTable(t, Options{Rare: 2})
	for word, wantKnown := range map[string]bool{"la": true, "LUC": true, "soupe": false, "chat": false} {
		if known := table.Word(word) != Unknown; known != wantKnown {
			t.Errorf("%s has the number %d", word, table.Word(word))
		}
	}
}

func TestSplitTagsStayPrivate(t *testing.T) {
	table := smallTable(t, Options{Splits: true})
	if comma := table.Private("PONCT", ","); comma == table.Private("PONCT", ".") {
		t.Errorf("a comma and a full stop are both %q", comma)
	}
	if got := table.Tags(); !slices.Equal(got, []string{"DET", "NC", "NPP", "PONCT", "V"}) {
		t.Errorf("got %q", got)
	}
}

func TestTheTagsThatATokenMayHave(t *testing.T) {
	table := smallTable(t, Options{})
	for token, want := range map[engine.Token]string{
		{Word: "porte", Tag: "V"}:  "V",
		{Word: "Luc", Tag: "DET"}:  "DET", // a fixed tag need not be likely
		{Word: "soupe", Tag: "CS"}: "NC",  // a tag that the grammar lacks allows any
		{Word: "porte", Tag: "N"}:  "NC",  // a coarse tag stands for its fine ones
		{Word: "‽"}:                "PONCT",
	} {
		s := table.Prepare(engine.Input{Tokens: []engine.Token{token}})
		best := s.Choices[0][0].Tag
		if got := table.Public(best); got != want {
			t.Errorf("%v: the likeliest tag is %s, want %s", token, got, want)
		}
		if leaf := table.Leaf(s, 0, best); leaf.Label != cmp.Or(token.Tag, want) {
			t.Errorf("%v: got the leaf %s", token, leaf)
		}
	}
	if got := table.matchingTags("N"); len(got) != 2 {
		t.Errorf("N matches %v, want NC and NPP", got)
	}
	if got := table.Prepare(engine.Input{Tokens: []engine.Token{{Word: "‽"}}}).Choices[0]; len(got) != 1 {
		t.Errorf("a new mark has the choices %v", got)
	}
}

func TestCollectRefusals(t *testing.T) {
	var manyTags strings.Builder
	for i := range MaxLabels {
		fmt.Fprintf(&manyTags, " (T%d a)", i)
	}
	for want, tree := range map[string]string{
		"no tree has a phrase": "(NC chat)",
		"the limit is 1000":    "(SENT" + manyTags.String() + ")",
	} {
		if _, err := collect(t, Options{}, tree); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestATableSurvivesEncoding(t *testing.T) {
	table := smallTable(t, Options{})
	var w wire.Writer
	table.Encode(&w)
	decoded, err := Decode(wire.NewReader(w.Bytes), profile.Fine(), Options{})
	testenv.Must(t, err)
	in := engine.Input{Tokens: []engine.Token{{Word: "porte"}}}
	if got, want := decoded.Prepare(in), table.Prepare(in); !slices.Equal(got.Choices[0], want.Choices[0]) {
		t.Errorf("got %v, want %v", got, want)
	}

	table.Words = nil
	w = wire.Writer{}
	table.Encode(&w)
	if _, err := Decode(wire.NewReader(w.Bytes), profile.Fine(), Options{}); err == nil {
		t.Error("a table without the unknown word was accepted")
	}
}
