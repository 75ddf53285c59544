package views_test

import (
	"flag"
	"fmt"
	"image"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/views"
)

var update = flag.Bool("update", false, "rewrite the golden files in testdata")

func checkGolden(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("testdata", name)
	if *update {
		testenv.Write(t, path, got)
	}
	if want := testenv.Read(t, path); got != want {
		t.Errorf("%s differs; if that is meant, run with -update.\ngot:\n%s\nwant:\n%s", path, got, want)
	}
}

// describe writes out a window of a layout: as plain text, then with each style as {style:text}.
func describe(layout *views.Layout, window image.Rectangle) string {
	var plain, styled strings.Builder
	for _, line := range layout.Draw(window).Lines {
		fmt.Fprintf(&plain, "|%s\n", strings.TrimRight(line.String(), " "))
		fmt.Fprintf(&styled, "|%s|\n", withStyles(line))
	}
	for _, heading := range layout.Hidden() {
		fmt.Fprintf(&styled, "hidden: %s\n", withStyles(heading))
	}
	return fmt.Sprintf("size %v, window %v\n\n%s\n%s", layout.Size(), window, &plain, &styled)
}

func withStyles(line views.Line) string {
	var b strings.Builder
	for _, span := range line {
		if span.Style == views.StylePlain {
			b.WriteString(span.Text)
		} else {
			fmt.Fprintf(&b, "{%v:%s}", span.Style, span.Text)
		}
	}
	return b.String()
}

func whole(layout *views.Layout) image.Rectangle { return image.Rectangle{Max: layout.Size()} }

// nodeAt returns the node that a path of children's positions leads to, from the root of a column.
func nodeAt(scene views.Scene, column int, path ...int) views.Node {
	node := scene.Columns[column].Tree
	for _, i := range path {
		node = node.Children[i]
	}
	return views.Node{Column: column, Tree: node}
}

func setMark(scene views.Scene, node views.Node, mark views.Mark) {
	scene.Columns[node.Column].Marks[node.Tree] = mark
}

func newColumn(name, brackets string) views.Column {
	return views.Column{Name: name, Tree: tree(brackets), Marks: map[*corpus.Tree]views.Mark{}}
}

// everyVerdict has a gold tree, a parse with each kind of difference, and a model without a parse.
func everyVerdict() views.Scene {
	scene := views.Scene{Functions: true, Columns: []views.Column{
		newColumn("gold", `(SENT (NP-SUJ (DET Le) (NC chat)) (VN (V voit))
			(NP (DET la) (NC contre-manifestation)) (AdP (ADV ici)))`),
		newColumn("ours", `(SENT (NP (DET Le) (AP (NC chat))) (VN (V voit) (DET la))
			(V contre-manifestation) (PP (ADV ici)))`),
		{Name: "theirs", Note: "gave up after a long search"},
	}}
	scene.Columns[1].Heading = views.Line{{Text: " F1 ", Style: views.StyleFaint}, {Text: "40"}}
	scene.Columns[1].Caption = "F1 40.0, 1 crossing bracket"
	setMark(scene, nodeAt(scene, 0, 1), views.Mark{Verdict: views.Missing})
	setMark(scene, nodeAt(scene, 0, 2), views.Mark{Verdict: views.Missing})
	setMark(scene, nodeAt(scene, 0, 2, 1), views.Mark{Verdict: views.Mistagged})
	setMark(scene, nodeAt(scene, 0, 3), views.Mark{Verdict: views.Relabelled})
	setMark(scene, nodeAt(scene, 1, 0, 1), views.Mark{Verdict: views.Extra})
	setMark(scene, nodeAt(scene, 1, 1), views.Mark{Verdict: views.Crossing, Explanation: "VN crosses NP."})
	setMark(scene, nodeAt(scene, 1, 2), views.Mark{Verdict: views.Mistagged})
	setMark(scene, nodeAt(scene, 1, 3), views.Mark{Verdict: views.Relabelled})
	return scene
}

// withCursor adds a cursor, a selection, and the marks that are not verdicts.
func withCursor() views.Scene {
	scene := everyVerdict()
	scene.Cursor = nodeAt(scene, 1, 1)
	scene.Selection = views.Range{Start: 3, End: 5}
	setMark(scene, nodeAt(scene, 0, 0), views.Mark{Pinned: true})
	setMark(scene, nodeAt(scene, 0, 0, 0), views.Mark{Faulty: true})
	setMark(scene, nodeAt(scene, 0, 2), views.Mark{Verdict: views.Missing, Pinned: true, Lit: true})
	setMark(scene, nodeAt(scene, 1, 0), views.Mark{Forbidden: true})
	setMark(scene, nodeAt(scene, 1, 0, 0), views.Mark{Doubtful: true})
	return scene
}

// withFolds hides a phrase that both trees have, and sisters that are no phrase in either.
func withFolds() views.Scene {
	scene := everyVerdict()
	scene.Folds = []views.Range{{Start: 0, End: 2}, {Start: 2, End: 6}}
	return scene
}

func wideCharacters() views.Scene {
	scene := views.Scene{Columns: []views.Column{
		newColumn("正解", "(文 (名詞句 (名 東京) (助 へ)) (NC x) (NC y) (SYM 😀))"),
	}}
	nodeAt(scene, 0, 1).Tree.Word = "cafe\u0301"
	nodeAt(scene, 0, 2).Tree.Word = "a\x1b[2J"
	return scene
}

func TestRowsMatchGoldenFiles(t *testing.T) {
	preferringLast := everyVerdict()
	preferringLast.Preferred = 2
	deepCursor := everyVerdict()
	deepCursor.Cursor = nodeAt(deepCursor, 1, 0, 1)
	for _, test := range []struct {
		name  string
		scene views.Scene
		width int
	}{
		{"unlimited", everyVerdict(), 0},
		{"wide", everyVerdict(), 90},
		{"compact", everyVerdict(), 72},
		{"short-words", everyVerdict(), 68},
		{"two-columns", everyVerdict(), 56},
		{"preferred", preferringLast, 56},
		{"cut", withCursor(), 38},
		{"cut-left", deepCursor, 38},
		{"cursor", withCursor(), 100},
		{"folds", withFolds(), 90},
		{"wide-characters", wideCharacters(), 40},
	} {
		t.Run(test.name, func(t *testing.T) {
			layout := test.scene.Rows(test.width)
			checkGolden(t, "rows-"+test.name+".golden", describe(layout, whole(layout)))
		})
	}
}

func TestTopDownMatchesGoldenFiles(t *testing.T) {
	for _, test := range []struct {
		name   string
		scene  views.Scene
		height int
	}{
		{"all", everyVerdict(), 0},
		{"cursor", withCursor(), 20},
		{"one-tree", withCursor(), 8},
		{"wide-characters", wideCharacters(), 0},
	} {
		t.Run(test.name, func(t *testing.T) {
			layout := test.scene.TopDown(test.height)
			checkGolden(t, "topdown-"+test.name+".golden", describe(layout, whole(layout)))
		})
	}
}

func TestScrolledWindowsMatchGoldenFiles(t *testing.T) {
	checkGolden(t, "rows-scrolled.golden", describe(withCursor().Rows(100), image.Rect(0, 2, 100, 6)))
	checkGolden(t, "topdown-scrolled.golden", describe(withCursor().TopDown(0), image.Rect(6, 2, 30, 9)))
}

func TestFiguresMatchGoldenFiles(t *testing.T) {
	figures := []views.Figure{
		{Title: "comparison", Scene: everyVerdict()},
		{Title: "one tree", Scene: wideCharacters()},
		{Title: "no words", Scene: views.Scene{Columns: []views.Column{{Tree: &corpus.Tree{Empty: true}}}}},
	}
	checkGolden(t, "figures.txt", written(t, views.Text, figures...))
	checkGolden(t, "figures.svg", written(t, views.SVG, figures...))
	checkGolden(t, "figures.tex", written(t, views.LaTeX, figures...))
}
