package span_test

import (
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func parse(t *testing.T, brackets string) *corpus.Tree {
	t.Helper()
	tree, err := corpus.ParseTree(brackets)
	testenv.Must(t, err)
	return tree
}

func expect(t *testing.T, tree *corpus.Tree, want string) {
	t.Helper()
	if got := tree.String(); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func words(start, end int) span.Span { return span.Span{Start: start, End: end} }

func TestCrosses(t *testing.T) {
	for other, want := range map[span.Span]bool{
		words(0, 2): true,
		words(2, 4): true,
		words(0, 1): false,
		words(1, 2): false,
		words(0, 4): false,
	} {
		if got := words(1, 3).Crosses(other); got != want {
			t.Errorf("%v: got %v", other, got)
		}
	}
}

func TestBracketsLeaveOutEmptyElements(t *testing.T) {
	got := span.Brackets(parse(t, "(S (NP (-NONE- *)) (VP (V go)) (X !))"))
	want := []span.Bracket{
		{Span: words(0, 1), Label: "V", IsTag: true},
		{Span: words(0, 1), Label: "VP"},
		{Span: words(1, 2), Label: "X", IsTag: true},
		{Span: words(0, 2), Label: "S"},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFind(t *testing.T) {
	tree := parse(t, "(S (A (B (N a))) (N b))")
	expect(t, span.Find(tree, words(0, 1), ""), "(A (B (N a)))")
	expect(t, span.Find(tree, words(0, 1), "B"), "(B (N a))")
	if found := span.Find(tree, words(1, 2), "N"); found != nil {
		t.Errorf("the word %s was found as a phrase", found)
	}
}

func TestImpose(t *testing.T) {
	for s, want := range map[span.Span]string{
		words(0, 1): "(S (A (X (N a)) (N b)) (N c))",
		words(0, 2): "(S (X (A (N a) (N b))) (N c))",
		words(1, 3): "(S (N a) (X (N b) (N c)))",
	} {
		tree := parse(t, "(S (A (N a) (N b)) (N c))")
		span.Impose(tree, &corpus.Tree{Label: "X"}, s)
		expect(t, tree, want)
	}
}
