package tty

import (
	"image"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/views"
)

// sampleTrees has a gold tree, and a parse whose VN crosses gold's second NP.
func sampleTrees(t *testing.T) Trees {
	t.Helper()
	gold, err := corpus.ParseTree("(SENT (NP (NPP Léa)) (VN (V voit)) (NP (DET la) (NC mer)))")
	testenv.Must(t, err)
	parse, err := corpus.ParseTree("(SENT (NP (NPP Léa)) (VN (V voit) (DET la)) (NC mer))")
	testenv.Must(t, err)
	scheme := profile.Detect([]*corpus.Sentence{{Tree: gold}})
	inputs := []compare.Input{{Name: "gold", Tree: gold}, {Name: "ours", Tree: parse}}
	return Trees{Comparison: compare.New(scheme, transform.Forms(gold), true, inputs)}
}

// child returns a child of a column's root.
func (t Trees) child(column, i int) *compare.Node { return t.Columns[column].Root.Children[i] }

func markOf(trees Trees, n *compare.Node) views.Mark {
	return trees.Scene().Columns[n.Column.Index].Marks[n.Tree]
}

func TestAPinMarksOnlyTheNodesThatItIsAbout(t *testing.T) {
	trees := sampleTrees(t)
	trees.Pins = []pin.Pin{
		{Kind: pin.Bracket, Start: 0, End: 1, Label: "NP"},
		{Kind: pin.Bracket, Start: 0, End: 1, Label: "NPP"}, // a phrase, and so not the tag
		{Kind: pin.Forbidden, Start: 1, End: 3, Label: "VN"},
		{Kind: pin.Tag, Start: 1, End: 2, Label: "V"},
		{Kind: pin.Tag, Start: 3, End: 4, Label: "ADJ"},
	}
	words := trees.Columns[0].Words
	for n, want := range map[*compare.Node]views.Mark{
		trees.child(0, 0): {Pinned: true},
		trees.child(1, 0): {Pinned: true},
		trees.child(0, 1): {Verdict: views.Missing},
		trees.child(1, 1): {Verdict: views.Crossing, Forbidden: true},
		words[0]:          {},
		words[1]:          {Pinned: true},
		words[3]:          {},
	} {
		if got := markOf(trees, n); got != want {
			t.Errorf("%v: got %+v, want %+v", n.Tree, got, want)
		}
	}
}

func TestTheCursorLightsMatchesAndConflicts(t *testing.T) {
	trees := sampleTrees(t)
	match := trees.child(0, 0)
	crossed := trees.child(0, 2)
	trees.Matches = []*compare.Node{match}
	trees.Faulty = []*compare.Node{match}
	if got := markOf(trees, match); got != (views.Mark{Faulty: true}) {
		t.Errorf("without a cursor, got %+v", got)
	}
	trees.Cursor = trees.child(1, 1)
	if !markOf(trees, match).Lit || !markOf(trees, crossed).Lit || markOf(trees, trees.child(1, 0)).Lit {
		t.Errorf("got %+v", trees.Scene().Columns)
	}
}

func TestHeadings(t *testing.T) {
	trees := sampleTrees(t)
	expectHeading := func(want string) {
		t.Helper()
		if got := trees.Scene().Columns[1].Heading.String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	expectHeading(" F1 57 ✗1")
	trees.Gold = false
	expectHeading(" differs")
	trees.Columns[1].Seen = true
	trees.Columns[1].Note = "too long"
	expectHeading(" differs seen! fallback")
}

func TestTargetsAreCountedInTheWholeCanvas(t *testing.T) {
	trees := sampleTrees(t)
	trees.Cursor = trees.child(1, 1)
	canvas := NewCanvas(44, 5)
	rows := trees.Rows(40)
	targets := rows.Draw(canvas.Sub(2, 1, 40, 4), 0)
	expect(t, canvas,
		"",
		"               gold         ours F1 57 ✗1",
		"   1 Léa  NPP  SENT┬NP─·    SENT┬NP─·",
		"  ▸2 voit V        ├-VN─·       ├✗VN┬·",
		"   3 la   DET      └-NP┬·       │   └·",
	)
	if !slices.Contains(targets, Target{Area: image.Rect(33, 3, 37, 4), Node: trees.Cursor}) {
		t.Errorf("no target for the cursor in %v", targets)
	}
}

func TestRowsAreCountedWithTheirFolds(t *testing.T) {
	trees := sampleTrees(t)
	trees.Folds = compare.Folds{{Start: 1, End: 4}}
	if rows := trees.Rows(80); rows.Len() != 2 || rows.RowOf(3) != 1 {
		t.Errorf("got %d rows, and the last word on row %d", rows.Len(), rows.RowOf(3))
	}
}

func TestATreeWithoutRoomIsNamed(t *testing.T) {
	trees := sampleTrees(t)
	if got := trees.TopDown(0).Hidden().String(); got != "  ours F1 57 ✗1" {
		t.Errorf("got %q", got)
	}
	if got := trees.TopDown(40).Hidden(); got != nil {
		t.Errorf("got %q, though both trees fit", got)
	}
}
