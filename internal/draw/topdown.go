package draw

import (
	"image"
	"slices"

	"github.com/ftbtui/ftbtui/internal/eval/compare"
)

// TopDown is the layout of classic trees, one above another over the same
// words. A level takes one line, its label sitting in its bar:
//
//	  ┌───SENT┬────┐
//	┌─NP─┐    VN   │
//	DET  NC   V  PONCT
type TopDown struct {
	Trees
	edges  []int // where each word starts, and the last ends
	height map[*compare.Node]int
	stems  map[*compare.Node]int
	shown  []*compare.Column
	// Size is that of the whole drawing.
	Size image.Point
}

// TopDown lays out as many of the trees as fit in a height, the cursor's at least.
func (t Trees) TopDown(height int) *TopDown {
	d := &TopDown{Trees: t, height: map[*compare.Node]int{}, stems: map[*compare.Node]int{}}
	widths := make([]int, len(t.Words))
	for i, w := range t.Words {
		widths[i] = Width(w) + 1
	}
	var all []*compare.Column
	for _, col := range t.Columns {
		if col.Root != nil {
			all = append(all, col)
			d.measure(col.Root, widths)
		}
	}
	d.edges = []int{1}
	for i, w := range widths {
		d.edges = append(d.edges, d.edges[i]+w)
	}
	choices := [][]*compare.Column{all}
	if len(all) > 0 {
		own, model := all[0], t.Columns[min(max(t.Model, 1), len(t.Columns)-1)]
		if t.Cursor != nil {
			own = t.Cursor.Column
		}
		if model.Root != nil && model != all[0] {
			choices = append(choices, []*compare.Column{all[0], model})
		}
		choices = append(choices, []*compare.Column{own})
	}
	for _, d.shown = range choices {
		d.Size = image.Pt(d.edges[len(widths)], -1)
		for _, col := range d.shown {
			d.Size.Y += d.lines(col)
		}
		if d.Size.Y <= height {
			break
		}
	}
	return d
}

// Hidden lists the headings of the trees that are not drawn.
func (d *TopDown) Hidden() Line {
	return d.headingsExcept(func(col *compare.Column) bool { return slices.Contains(d.shown, col) })
}

// lines counts a tree's heading, levels, tags and words, and a blank line.
func (d *TopDown) lines(col *compare.Column) int { return d.height[col.Root] + 4 }

// measure finds the height of each node, and widens words until labels fit over them.
func (d *TopDown) measure(n *compare.Node, widths []int) {
	for _, c := range n.Children {
		d.measure(c, widths)
		d.height[n] = max(d.height[n], d.height[c]+1)
	}
	need := Width(d.label(n).Text) + 1
	for _, w := range widths[n.Start:n.End] {
		need -= w
	}
	widths[n.End-1] += max(0, need)
}

// stem returns the column in which a node meets its parent.
func (d *TopDown) stem(n *compare.Node) int {
	x, known := d.stems[n]
	switch {
	case known:
		return x
	case n.IsWord():
		x = (d.edges[n.Start] + d.edges[n.End] - 2) / 2
	default:
		x = (d.stem(n.Children[0]) + d.stem(n.Children[len(n.Children)-1])) / 2
	}
	d.stems[n] = x
	return x
}

// Place returns where a node's label is, if its column is shown.
func (d *TopDown) Place(n *compare.Node) (area image.Rectangle) {
	y := 0
	for _, col := range d.shown {
		if col == n.Column {
			w := Width(d.label(n).Text)
			at := image.Pt(d.centred(n, w), y+1+d.height[col.Root]-d.height[n])
			return image.Rectangle{at, at.Add(image.Pt(w, 1))}
		}
		y += d.lines(col)
	}
	return area
}

// centred returns where text of a width starts, over n's stem and within its words.
func (d *TopDown) centred(n *compare.Node, width int) int {
	return max(d.edges[n.Start], min(d.stem(n)-(width-1)/2, d.edges[n.End]-1-width))
}

// Draw draws the part of the layout that starts at offset.
func (d *TopDown) Draw(c Canvas, offset image.Point) (targets []Target) {
	for _, col := range d.shown {
		c.PutLine(1, d.Place(col.Root).Min.Y-1-offset.Y, d.heading(col))
		for _, n := range col.Nodes {
			at, label := d.Place(n).Sub(offset), d.label(n)
			if n.IsWord() {
				word := d.Words[n.Start]
				c.Put(d.centred(n, Width(word))-offset.X, at.Min.Y+1, word, d.wordStyle(n))
			}
			d.drawBar(c, n, offset.X, at.Min.Y)
			c.Put(at.Min.X, at.Min.Y, label.Text, label.Style|d.highlight(n))
			targets = append(targets, Target{c.Area(at.Min.X, at.Min.Y, at.Dx()), n})
		}
	}
	if offset.X > 0 {
		c.Sub(0, 0, 1, c.H).Fill("‹", Branch)
	}
	if d.Size.X-1-offset.X > c.W {
		c.Sub(c.W-1, 0, 1, c.H).Fill("›", Branch)
	}
	return targets
}

func (d *TopDown) wordStyle(n *compare.Node) Style {
	if d.Selection.Overlaps(n.Span()) {
		return Lit
	}
	if d.Cursor != nil && d.Cursor.Parent != nil && d.Cursor.Span().Holds(n.Span()) {
		return Strong
	}
	return Plain
}

func (d *TopDown) drawBar(c Canvas, n *compare.Node, shift, y int) {
	for i, child := range n.Children {
		x := d.stem(child) - shift
		c.Sub(x, y+1, 1, d.height[n]-d.height[child]-1).Fill("│", Branch)
		joint := "┬"
		switch {
		case len(n.Children) == 1:
			return
		case i == 0:
			joint = "┌"
			c.Sub(x, y, d.stem(n.Children[len(n.Children)-1])-shift-x, 1).Fill("─", Branch)
		case i == len(n.Children)-1:
			joint = "┐"
		}
		c.Put(x, y, joint, Branch)
	}
}
