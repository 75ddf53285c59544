package tty

import (
	"image"
	"strings"

	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/views"
)

// A Target is where a node was drawn, in the whole canvas.
type Target struct {
	Area image.Rectangle
	Node *compare.Node
}

// A treeLayout puts a layout of package views on a canvas, and speaks of a comparison's nodes.
type treeLayout struct {
	layout  *views.Layout
	columns []*compare.Column
}

// Hidden returns the headings of the columns that are not drawn, on one line, or nil.
func (l treeLayout) Hidden() Line {
	var line Line
	for _, heading := range l.layout.Hidden() {
		line = append(line, Span{Text: "  "})
		line = append(line, heading...)
	}
	return line
}

// draw draws, on a blank canvas, the part of the layout that starts at offset.
func (l treeLayout) draw(c Canvas, offset image.Point) []Target {
	drawing := l.layout.Draw(image.Rect(0, 0, c.W, c.H).Add(offset))
	for y, line := range drawing.Lines {
		x := 0
		for _, s := range line {
			// Most of a drawing is blank, as the canvas already is.
			if s.Style == Plain && strings.TrimLeft(s.Text, " ") == "" {
				x += len(s.Text)
			} else {
				x = c.Put(x, y, s.Text, s.Style)
			}
		}
	}
	targets := make([]Target, len(drawing.Targets))
	for i, target := range drawing.Targets {
		targets[i] = Target{
			Area: c.Area(target.Area.Min.X, target.Area.Min.Y, target.Area.Dx()),
			Node: l.columns[target.Node.Column].NodeOf(target.Node.Tree),
		}
	}
	return targets
}

// Rows is the layout with one word a row and the trees side by side.
type Rows struct{ treeLayout }

// headingHeight is the number of lines above the first row.
const headingHeight = 1

// Rows lays the trees out in a width. If no words are selected, those of the cursor's error are lit.
func (t Trees) Rows(width int) *Rows {
	scene := t.Scene()
	if t.Cursor != nil && t.Selection == (compare.Span{}) {
		if errors := t.ErrorsAt(t.Cursor); len(errors) > 0 {
			scene.Selection = views.Range(errors[0].Words)
		}
	}
	// To views, a width of 0 means no limit.
	return &Rows{treeLayout{scene.Rows(max(width, 1)), t.Columns}}
}

// Len returns the number of rows, the heading aside.
func (r *Rows) Len() int { return r.layout.Size().Y - headingHeight }

// RowOf returns the row of a word, or 0 if no column has a tree.
func (r *Rows) RowOf(word int) int {
	for _, col := range r.columns {
		if col.Root != nil {
			return r.layout.Place(sceneNode(col.Words[word])).Min.Y - headingHeight
		}
	}
	return 0
}

// Draw draws the heading, and the rows from top on.
func (r *Rows) Draw(c Canvas, top int) []Target { return r.draw(c, image.Pt(0, top)) }

// TopDown is the layout of classic trees, one above another.
type TopDown struct {
	treeLayout
	// Size is that of the whole drawing.
	Size image.Point
}

// TopDown lays out as many of the trees as fit in a height, and at least the cursor's.
func (t Trees) TopDown(height int) *TopDown {
	// To views, a height of 0 means no limit.
	layout := t.Scene().TopDown(max(height, 1))
	return &TopDown{treeLayout{layout, t.Columns}, layout.Size()}
}

// Place returns where a node's label is, or an empty rectangle if its column is not shown.
func (d *TopDown) Place(n *compare.Node) image.Rectangle { return d.layout.Place(sceneNode(n)) }

// Draw draws the part of the layout that starts at offset.
func (d *TopDown) Draw(c Canvas, offset image.Point) []Target { return d.draw(c, offset) }
