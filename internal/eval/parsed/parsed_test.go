package parsed_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/cache"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/dependency"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

func read(t *testing.T, brackets string) (*corpus.Tree, []parser.Token) {
	t.Helper()
	tree, err := corpus.ParseTree(brackets)
	testenv.Must(t, err)
	var tokens []parser.Token
	for _, word := range tree.Words() {
		tokens = append(tokens, parser.Token{Word: word.Word})
	}
	return tree, tokens
}

func TestASkeletonGivesItsTreeBack(t *testing.T) {
	for _, brackets := range []string{
		"(SENT (NP-SUJ (DET Le) (NC chat)) (VN (V-X dort)))",
		"(S (WHNP-1 (WP who)) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD left))))",
		"(S (-LRB- -LRB-) (" + strings.Repeat("N", 300) + " word))",
	} {
		tree, tokens := read(t, brackets)
		got := parsed.NewSkeleton(tree).Tree(tokens)
		if got.String() != tree.String() || len(got.Words()) != len(tokens) {
			t.Errorf("%s gives %s, with %d words", brackets, got, len(got.Words()))
		}
	}
}

func TestAllOfAnOutputSurvivesTheCache(t *testing.T) {
	testenv.Isolate(t)
	tree, _ := read(t, "(S (NP (-NONE- *)) (VP (VB go) (RB home)))")
	want := parsed.Output{
		Skeleton:      parsed.NewSkeleton(tree),
		Arcs:          []dependency.Arc{{Dependent: 1, Relation: "mod"}},
		Derivation:    []parsed.Step{{Anchor: 1, Template: "(RB ◇)", Operation: "adjunction", Address: []int{1}}},
		PackedBeliefs: belief.Set{{End: 2, Label: "VP", Probability: 0.5}}.Pack(),
		Doubt:         0.1,
		Note:          "a\ttab",
		Seen:          true,
		Raised:        true,
		Absent:        true,
	}
	key := cache.NewKey("model")
	testenv.Must(t, cache.StoreResult(key, "input", want))
	if got := cache.Results[parsed.Output](key)["input"]; !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestAFailedParseIsScoredAndAnAbsentOneIsNot(t *testing.T) {
	gold, tokens := read(t, "(SENT (NP (DET Le) (NC chat)) (VN (V dort)))")
	scheme := profile.Detect([]*corpus.Sentence{{Tree: gold}})
	if got := parsed.Failed("no tree").Scored(gold, tokens, scheme); got.Failed != 1 {
		t.Errorf("a failed parse counts %+v", got.Counts)
	}
	absent := &parsed.Parse{Output: parsed.Output{Absent: true}}
	if got := absent.Scored(gold, tokens, scheme); got.Sentences != 0 {
		t.Errorf("an absent parse counts %+v", got.Counts)
	}
}
