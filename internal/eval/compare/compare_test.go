package compare

import (
	"fmt"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// The parses each differ from gold in one way.
const (
	subject    = "(SENT (NP (DET Le) (NC chat)) "
	gold       = subject + "(VN (V voit)) (NP (DET la) (NC mer)) (PP (P de) (NP (NC loin))) (PONCT .))"
	attached   = subject + "(VN (V voit)) (NP (DET la) (NC mer) (PP (P de) (NP (NC loin)))) (PONCT .))"
	crossing   = subject + "(VN (V voit) (DET la)) (NC mer) (PP (P de) (NP (NC loin))) (PONCT .))"
	relabelled = subject + "(VN (V voit)) (AP (DET la) (NC mer)) (PP (P de) (NP (NC loin))) (PONCT .))"
	mistagged  = subject + "(VN (V voit)) (NP (DET la) (ADJ mer)) (PP (P de) (NP (NC loin))) (PONCT .))"
	wrongStop  = subject + "(VN (V voit)) (NP (DET la) (NC mer)) (PP (P de) (NP (NC loin))) (NC .))"
)

// compared compares gold with some parses, which are named p1, p2 and so on.
func compared(t *testing.T, parses ...string) *Comparison {
	t.Helper()
	var inputs []Input
	for i, brackets := range slices.Concat([]string{gold}, parses) {
		tree, err := corpus.ParseTree(brackets)
		testenv.Must(t, err)
		inputs = append(inputs, Input{Name: fmt.Sprint("p", i), Tree: tree})
	}
	inputs[0].Name = "gold"
	scheme := profile.Detect([]*corpus.Sentence{{Tree: inputs[0].Tree}})
	return New(scheme, transform.Forms(inputs[0].Tree), true, inputs)
}

// find returns the node of a column that has a label and starts at a word.
func find(t *testing.T, col *Column, label string, start int) *Node {
	t.Helper()
	i := slices.IndexFunc(col.Nodes, func(n *Node) bool { return n.Tree.Label == label && n.Start == start })
	if i < 0 {
		t.Fatalf("%s has no %s at word %d", col.Name, label, start)
	}
	return col.Nodes[i]
}

func TestVerdictsAndTheirExplanations(t *testing.T) {
	for _, test := range []struct {
		parse       string
		column      int
		label       string
		start       int
		verdict     score.Verdict
		explanation string
	}{
		{gold, 1, "NP", 0, score.Agrees, "p1: NP « Le chat »"},
		{attached, 0, "NP", 3, score.Missing, "gold: NP « la mer » is missing from p1."},
		{attached, 1, "NP", 3, score.Extra, "p1: NP « la mer de loin » is extra; gold has no such phrase."},
		{crossing, 1, "VN", 2, score.Crossing, "p1: VN « voit la » crosses gold NP « la mer »."},
		{relabelled, 0, "NP", 3, score.Relabelled, "gold: NP « la mer »; p1 has AP."},
		{relabelled, 1, "AP", 3, score.Relabelled, "p1: AP « la mer »; gold has NP."},
		{mistagged, 0, "NC", 4, score.Mistagged, "gold: NC « mer »; p1 has ADJ."},
		{mistagged, 1, "ADJ", 4, score.Mistagged, "p1: ADJ « mer »; gold has NC."},
	} {
		c := compared(t, test.parse)
		n := find(t, c.Columns[test.column], test.label, test.start)
		if n.Verdict != test.verdict || c.Explain(n) != test.explanation {
			t.Errorf("got %v, %q; want %v, %q", n.Verdict, c.Explain(n), test.verdict, test.explanation)
		}
	}
}

func TestTheReferenceKeepsItsWorstVerdict(t *testing.T) {
	c := compared(t, attached, relabelled)
	if got := find(t, c.Columns[0], "NP", 3).Verdict; got != score.Missing {
		t.Errorf("got %v", got)
	}
}

func TestATreeOverOtherWordsIsAbsent(t *testing.T) {
	col := compared(t, "(NP (NC chat))").Columns[1]
	if col.Root != nil || len(col.Nodes) > 0 {
		t.Errorf("got %d nodes", len(col.Nodes))
	}
}

func TestEmptyElementsHaveNoNodes(t *testing.T) {
	tree, err := corpus.ParseTree("(S (NP (-NONE- *)) (VP (VB Go)))")
	testenv.Must(t, err)
	col := New(nil, []string{"Go"}, true, []Input{{Tree: tree}}).Columns[0]
	if len(col.Nodes) != 3 || col.NodeOf(tree.Children[0]) != nil || col.NodeOf(tree) != col.Root {
		t.Errorf("got %d nodes, want S, VP and VB", len(col.Nodes))
	}
}

func TestAnErrorOfTwoParsesIsListedOnce(t *testing.T) {
	c := compared(t, mistagged, attached, attached)
	want := []*Node{find(t, c.Columns[2], "NP", 3), find(t, c.Columns[1], "ADJ", 4)}
	if got := c.Differences(); !slices.Equal(got, want) {
		t.Fatalf("got %v, want %v", got, want)
	}
	errors := c.ErrorsAt(find(t, c.Columns[0], "NP", 3))
	if len(errors) != 1 || c.ExplainError(errors[0]) != "p2, p3: "+errors[0].Text {
		t.Errorf("got %v", errors)
	}
}

func TestMistaggedPunctuationIsADifferenceWithoutAnError(t *testing.T) {
	c := compared(t, wrongStop)
	stop := find(t, c.Columns[1], "NC", 7)
	if !slices.Equal(c.Differences(), []*Node{stop}) || c.ErrorsAt(stop) != nil {
		t.Errorf("got the differences %v, and the errors %v", c.Differences(), c.ErrorsAt(stop))
	}
}

func TestOddsNameTheLikeliestOtherLabel(t *testing.T) {
	c := compared(t, gold)
	c.Columns[1].Beliefs = belief.Set{
		{Start: 0, End: 2, Label: "NP", Probability: 0.98},
		{Start: 0, End: 2, Label: "AP", Probability: 0.02},
		{Start: 3, End: 5, Label: "NP", Probability: 0.7},
		{Start: 3, End: 5, Label: "AP", Probability: 0.25},
	}
	sure := find(t, c.Columns[1], "NP", 0)
	unsure := find(t, c.Columns[1], "NP", 3)
	if c.Odds(sure) != "(p1: NP 98%)" || c.Odds(unsure) != "(p1: NP 70%, AP 25%)" {
		t.Errorf("got %s and %s", c.Odds(sure), c.Odds(unsure))
	}
	if sure.IsDoubtful() || !unsure.IsDoubtful() || c.Columns[0].Root.IsDoubtful() {
		t.Error("only the phrase at 70% should be doubtful")
	}
}

func TestCounterpartsInAnotherColumn(t *testing.T) {
	c := compared(t, attached)
	reference, parse := c.Columns[0], c.Columns[1]
	short := find(t, reference, "NP", 3)
	long := find(t, parse, "NP", 3)
	if parse.Nearest(short) != long || parse.Nearest(reference.Root) != parse.Root {
		t.Error("Nearest missed a phrase")
	}
	if parse.Nearest(reference.Words[4]) != parse.Words[4] {
		t.Error("Nearest missed a word")
	}
	if reference.WithAnotherEdge(long) != short || reference.WithAnotherEdge(find(t, parse, "NP", 0)) != nil {
		t.Error("only the long NP has a counterpart with another edge")
	}
	if got := fmt.Sprint(reference.Covering(short.Span(), long)); got != "[(NP (DET la) (NC mer))]" {
		t.Errorf("the words of another phrase are covered by %s", got)
	}
	if got := fmt.Sprint(reference.Covering(short.Span(), short)); got != "[(DET la) (NC mer)]" {
		t.Errorf("the words of the phrase itself are covered by %s", got)
	}
}

func TestFoldsCrossNoPhrase(t *testing.T) {
	c := compared(t, crossing)
	for s, want := range map[Span]bool{
		{Start: 0, End: 2}:  true,
		{Start: 3, End: 5}:  false, // the parse's VN crosses it
		{Start: 0, End: 1}:  false,
		{Start: 8, End: 10}: false,
	} {
		if got := c.Foldable(s); got != want {
			t.Errorf("%v: got %v", s, got)
		}
	}
}

func TestFoldingWhatAgrees(t *testing.T) {
	if got := compared(t, gold).FoldAgreeing(); len(got) != 3 {
		t.Errorf("got %v, want two NPs and the PP, and not the root", got)
	}
	c := compared(t, mistagged)
	folds := c.FoldAgreeing()
	if want := (Folds{{Start: 0, End: 2}, {Start: 5, End: 7}}); !slices.Equal(folds, want) {
		t.Fatalf("got %v, want %v", folds, want)
	}
	reference := c.Columns[0]
	if got := folds.Visible(reference.Words[6]); got != find(t, reference, "PP", 5) {
		t.Errorf("a folded word is drawn as %v", got.Tree)
	}
	if got := folds.Without(Span{Start: 1, End: 2}); !slices.Equal(got, folds[1:]) {
		t.Errorf("got %v without the first fold", got)
	}
}

func TestOnlyAPerfectScoreReads100(t *testing.T) {
	perfect := compared(t, gold).Columns[1].Counts
	nearly := perfect
	nearly.Gold, nearly.Test, nearly.Matched = 1000, 1000, 999
	if FormatF1(perfect) != "100" || FormatF1(nearly) != "99" {
		t.Errorf("got %s and %s", FormatF1(perfect), FormatF1(nearly))
	}
}
