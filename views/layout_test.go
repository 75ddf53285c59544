package views_test

import (
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/views"
)

func layouts(scene views.Scene) map[string]*views.Layout {
	return map[string]*views.Layout{"rows": scene.Rows(0), "top-down": scene.TopDown(0)}
}

func describeWhole(layout *views.Layout) string { return describe(layout, whole(layout)) }

func TestPlaceAndTargetsAreWhereTheLabelIs(t *testing.T) {
	scene := everyVerdict()
	node := nodeAt(scene, 1, 1)
	for name, layout := range layouts(scene) {
		window := whole(layout).Add(image.Pt(0, 1))
		drawing := layout.Draw(window)
		place := layout.Place(node).Sub(window.Min)
		line := []rune(drawing.Lines[place.Min.Y].String())
		if got := string(line[place.Min.X:place.Max.X]); got != "✗VN" {
			t.Errorf("%s: the place holds %q", name, got)
		}
		i := slices.IndexFunc(drawing.Targets, func(target views.Target) bool { return place.In(target.Area) })
		if i < 0 || drawing.Targets[i].Node != node {
			t.Errorf("%s: no target for the node at %v", name, place)
		}
	}
}

func TestTargetsAreInsideTheWindow(t *testing.T) {
	window := image.Rect(0, 0, 34, 4)
	for name, layout := range layouts(everyVerdict()) {
		for _, target := range layout.Draw(window).Targets {
			if target.Area.Empty() || !target.Area.In(window) {
				t.Errorf("%s: a target at %v", name, target.Area)
			}
		}
	}
}

func TestAFoldedNodeIsPlacedOnItsFold(t *testing.T) {
	scene := withFolds()
	if place := scene.Rows(0).Place(nodeAt(scene, 0, 2, 1)); place.Min.Y != 2 || place.Empty() {
		t.Errorf("got %v, want the second row", place)
	}
}

func TestColumnsMayShareATree(t *testing.T) {
	scene := views.Scene{Columns: []views.Column{{Tree: gold}, {Tree: gold}}}
	for name, layout := range layouts(scene) {
		if place := layout.Place(nodeAt(scene, 0)); place == layout.Place(nodeAt(scene, 1)) {
			t.Errorf("%s: both roots are at %v", name, place)
		}
	}
}

func TestUnusableFoldsAreIgnored(t *testing.T) {
	scene := everyVerdict()
	usable := views.Range{Start: 0, End: 2}
	scene.Folds = []views.Range{usable}
	want := describeWhole(scene.Rows(0))
	for name, folds := range map[string][]views.Range{
		"beyond the end":    {{Start: 0, End: 9}, usable},
		"crossing a phrase": {{Start: 2, End: 4}, usable},
		"overlapping":       {usable, {Start: 0, End: 5}},
	} {
		scene.Folds = folds
		if got := describeWhole(scene.Rows(0)); got != want {
			t.Errorf("with a fold %s:\n%s", name, got)
		}
	}
}

func TestANodeOutsideTheSceneIsIgnored(t *testing.T) {
	want := describeWhole(everyVerdict().Rows(0))
	for _, column := range []int{-1, 0, 2, 3} {
		scene := everyVerdict()
		scene.Cursor = views.Node{Column: column, Tree: gold}
		layout := scene.Rows(0)
		if got := describeWhole(layout); got != want || !layout.Place(scene.Cursor).Empty() {
			t.Errorf("with a cursor in column %d:\n%s", column, got)
		}
	}
}

func TestATreeOverOtherWordsGivesWayToItsNote(t *testing.T) {
	other := views.Column{Tree: tree("(NP (NC chat))"), Note: "other words"}
	scene := views.Scene{Columns: []views.Column{{Tree: gold}, other}}
	contains(t, describeWhole(scene.Rows(0)), "other words")
	contains(t, written(t, views.SVG, views.Figure{Scene: scene}), "other words")
}

func TestEmptyElementsAreNotDrawn(t *testing.T) {
	withTrace := views.TopDown(tree("(S (NP (-NONE- *)) (VP (VB Go) (RB home)))"), views.Options{})
	if want := views.TopDown(tree("(S (VP (VB Go) (RB home)))"), views.Options{}); withTrace != want {
		t.Errorf("got\n%s\nwant\n%s", withTrace, want)
	}
}

func TestAnyWindowOfAnySceneCanBeDrawn(t *testing.T) {
	unknownVerdict := everyVerdict()
	setMark(unknownVerdict, nodeAt(unknownVerdict, 1), views.Mark{Verdict: 200})
	scenes := []views.Scene{{}, {Words: []string{"seul"}}, {Columns: make([]views.Column, 2)}, unknownVerdict}
	windows := []image.Rectangle{{}, image.Rect(0, 0, 1, 1), image.Rect(-3, -3, 9, 9), image.Rect(500, 500, 520, 505)}
	for _, scene := range scenes {
		for _, layout := range layouts(scene) {
			for _, window := range windows {
				lines := layout.Draw(window).Lines
				isTooWide := func(line views.Line) bool { return line.Width() > window.Dx() }
				if len(lines) != window.Dy() || slices.ContainsFunc(lines, isTooWide) {
					t.Errorf("%v holds %v", window, lines)
				}
			}
		}
	}
}

func TestADrawingOutlivesTheNext(t *testing.T) {
	layout := everyVerdict().Rows(0)
	first := layout.Draw(whole(layout)).Lines[1]
	want := strings.Clone(first.String())
	wideCharacters().Rows(0).Draw(whole(layout))
	if first.String() != want {
		t.Errorf("%q became %q", want, first)
	}
}

func BenchmarkRows(b *testing.B) {
	scene := withCursor()
	b.ReportAllocs()
	for b.Loop() {
		scene.Rows(160).Draw(image.Rect(0, 0, 160, 45))
	}
}
