package views

import (
	"image"
	"slices"
	"strings"
	"sync"

	"github.com/ftbtui/ftbtui/internal/base/grid"
)

// A Layout is a scene arranged in character cells, by [Scene.Rows] or [Scene.TopDown].
// Its top left cell is (0, 0). The scene's trees must not change while it is in use.
type Layout struct {
	sentence *sentence
	arranged arrangement
}

// An arrangement is one way to lay out a sentence. A new kind of view implements it.
type arrangement interface {
	size() image.Point
	shows(col *column) bool
	place(n *node) image.Rectangle
	// paint draws the part that starts at offset, and returns where the nodes are on the canvas.
	paint(c canvas, offset image.Point) []Target
}

type canvas = grid.Grid[Style]

// A Drawing is the part of a layout that is in a window.
type Drawing struct {
	// Lines has a line for each row of the window, no wider than the window.
	Lines []Line
	// Targets says where the nodes in the window are. A node may have more than one.
	Targets []Target
}

// A Target is an area in which a click of the mouse means a node.
type Target struct {
	// Area is one row high, and is counted from the window's top left cell.
	Area image.Rectangle
	Node Node
}

// Size returns the width and the height of the whole layout, headings included.
func (l *Layout) Size() image.Point { return l.arranged.size() }

// Place returns where a node's label is in the whole layout, so that a window can be moved to it.
// If the label is not drawn, Rows gives the place of the node's first word, and TopDown an
// empty rectangle. The rectangle is also empty if the node is not in the scene.
func (l *Layout) Place(n Node) image.Rectangle {
	found := l.sentence.find(n)
	if found == nil {
		return image.Rectangle{}
	}
	return l.arranged.place(found)
}

// Hidden returns the name and the heading of each column that the layout leaves out.
func (l *Layout) Hidden() []Line {
	var headings []Line
	for _, col := range l.sentence.columns {
		if !l.arranged.shows(col) {
			headings = append(headings, l.sentence.heading(col))
		}
	}
	return headings
}

// Draw draws the part of the layout that is in a window. For all of it, pass
// image.Rectangle{Max: l.Size()}. A window that starts above or to the left of the layout
// is moved to its edge.
func (l *Layout) Draw(window image.Rectangle) Drawing {
	c := spareCanvases.Get().(*canvas)
	defer spareCanvases.Put(c)
	*c = c.Cleared(window.Dx(), window.Dy())
	offset := image.Pt(max(window.Min.X, 0), max(window.Min.Y, 0))
	targets := l.arranged.paint(*c, offset)
	targets = slices.DeleteFunc(targets, func(t Target) bool { return t.Area.Empty() })
	return Drawing{Lines: styledLines(*c), Targets: targets}
}

// spareCanvases saves Draw from allocating a screenful of cells for every frame.
var spareCanvases = sync.Pool{New: func() any { return new(canvas) }}

// plainText is like Draw, but returns lines without styles or spaces at their ends.
func (l *Layout) plainText(offset image.Point, width, height int) string {
	c := grid.New[Style](width, height)
	l.arranged.paint(c, offset)
	return c.String()
}

// styledLines returns the rows of a canvas, with a span for each run of cells in one style.
func styledLines(c canvas) []Line {
	lines := make([]Line, c.H)
	// The spans are slices of one string, which saves an allocation for each.
	var text strings.Builder
	text.Grow(c.W * c.H)
	var line Line      // reused for each row
	var runText []byte // reused for each run
	for y := range lines {
		line = line[:0]
		for cells := trimBlanks(c.Cells(y)); len(cells) > 0; {
			run, rest := grid.CutRun(cells)
			runText = grid.AppendText(runText[:0], run)
			start := text.Len()
			text.Write(runText)
			line = append(line, Span{text.String()[start:], run[0].Style})
			cells = rest
		}
		lines[y] = append(lines[y], line...)
	}
	return lines
}

// trimBlanks drops the cells at the end of a row in which nothing was drawn.
func trimBlanks(cells []grid.Cell[Style]) []grid.Cell[Style] {
	for len(cells) > 0 && cells[len(cells)-1].IsBlank() {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// putLine writes a line from x on, with an ellipsis if it does not fit.
func putLine(c canvas, x, y int, line Line) {
	for _, s := range line {
		x = c.PutTruncated(x, y, s.Text, s.Style)
		if x > c.W {
			return
		}
	}
}
