package views

import (
	"image"
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/grid"
)

// TopDown lays the scene out as classic trees, each with its heading, its root at the top and
// its words at the bottom. The trees are stacked so that their words line up. Folds are ignored,
// and a column without a tree is left out.
//
// The height is the most lines to take; 0 or less sets no limit. If the trees do not fit, it
// keeps the first and the preferred one, or else only the cursor's, however tall that is.
func (s Scene) TopDown(height int) *Layout {
	sentence := newSentence(s)
	return &Layout{sentence, newTopDown(sentence, height)}
}

// topDown is the arrangement of Scene.TopDown. A level takes one line, on which a phrase's
// label sits in the bar that joins its children:
//
//	  ┌───SENT┬────┐
//	┌─NP─┐    VN   │
//	DET  NC   V  PONCT
type topDown struct {
	*sentence
	edges []int // the x at which each word's cells start, and then where the last's end
	shown []*column
}

func newTopDown(s *sentence, height int) *topDown {
	d := &topDown{sentence: s}
	d.placeWords()
	for _, columns := range d.choices() {
		d.shown = columns
		if height <= 0 || d.size().Y <= height {
			break
		}
	}
	d.placeStems()
	return d
}

// choices lists the sets of trees to try, the largest first.
func (d *topDown) choices() [][]*column {
	all := slices.DeleteFunc(slices.Clone(d.columns), func(col *column) bool { return col.root == nil })
	if len(all) == 0 {
		return nil
	}
	choices := [][]*column{all}
	if d.preferred.root != nil && d.preferred != all[0] {
		choices = append(choices, []*column{all[0], d.preferred})
	}
	single := all[0]
	if d.cursor != nil {
		single = d.cursor.column
	}
	return append(choices, []*column{single})
}

// placeWords sets the edges. Hidden trees count too, so that the words stay where they are
// when another tree is shown.
func (d *topDown) placeWords() {
	widths := make([]int, len(d.words))
	for i, word := range d.words {
		widths[i] = grid.Width(word) + 1
	}
	for _, col := range d.columns {
		if col.root != nil {
			widenUnder(col.root, widths)
		}
	}
	d.edges = make([]int, len(widths)+1)
	d.edges[0] = 1 // the first cell is for the sign that the window cuts the tree
	for i, width := range widths {
		d.edges[i+1] = d.edges[i] + width
	}
}

// widenUnder widens the last word of n, and of each node under it, until the label fits over its words.
func widenUnder(n *node, widths []int) {
	for _, child := range n.children {
		widenUnder(child, widths)
	}
	lacking := grid.Width(n.label.Text) + 1
	for _, width := range widths[n.words.Start:n.words.End] {
		lacking -= width
	}
	widths[n.words.End-1] += max(0, lacking)
}

// placeStems puts a word's stem in its middle, and a phrase's midway between its outer children's.
func (d *topDown) placeStems() {
	for _, col := range d.shown {
		for _, n := range slices.Backward(col.nodes) {
			if n.isWord() {
				n.stem = (d.edges[n.words.Start] + d.edges[n.words.End] - 2) / 2
			} else {
				n.stem = (n.children[0].stem + n.lastChild().stem) / 2
			}
		}
	}
}

// treeHeight returns the number of lines from a tree's heading to that of the next.
func treeHeight(col *column) int {
	const tagsWordsAndGap = 3
	return headingHeight + col.root.level + tagsWordsAndGap
}

func (d *topDown) size() image.Point {
	height := 0
	for _, col := range d.shown {
		height += treeHeight(col)
	}
	// No gap follows the last tree.
	return image.Pt(d.edges[len(d.words)], max(0, height-1))
}

func (d *topDown) shows(col *column) bool { return slices.Contains(d.shown, col) }

func (d *topDown) place(n *node) image.Rectangle {
	top := 0
	for _, col := range d.shown {
		if col == n.column {
			width := grid.Width(n.label.Text)
			x := d.centre(n, width)
			y := top + headingHeight + col.root.level - n.level
			return image.Rect(x, y, x+width, y+1)
		}
		top += treeHeight(col)
	}
	return image.Rectangle{}
}

// centre returns where text of a width starts if it is centred on the stem of n, as far as
// it can be while staying over the words of n.
func (d *topDown) centre(n *node, width int) int {
	leftmost := d.edges[n.words.Start]
	rightmost := d.edges[n.words.End] - 1 - width
	return max(leftmost, min(n.stem-(width-1)/2, rightmost))
}

func (d *topDown) paint(c canvas, offset image.Point) []Target {
	var targets []Target
	for _, col := range d.shown {
		headingY := d.place(col.root).Min.Y - headingHeight - offset.Y
		putLine(c, 1, headingY, d.heading(col))
		for _, n := range col.nodes {
			label := d.place(n).Sub(offset)
			x, y := label.Min.X, label.Min.Y
			if n.isWord() {
				word := d.words[n.words.Start]
				c.Put(d.centre(n, grid.Width(word))-offset.X, y+1, word, d.wordStyle(n))
			} else {
				d.paintBranches(c, n, offset.X, y)
			}
			c.Put(x, y, n.label.Text, n.label.Style|d.highlight(n))
			if area := c.Area(x, y, label.Dx()); !area.Empty() {
				targets = append(targets, Target{area, n.public()})
			}
		}
	}
	if offset.X > 0 {
		c.Sub(0, 0, 1, c.H).Fill("‹", StyleBranch)
	}
	// The layout's last cell is blank.
	if d.size().X-1 > offset.X+c.W {
		c.Sub(c.W-1, 0, 1, c.H).Fill("›", StyleBranch)
	}
	return targets
}

func (d *topDown) wordStyle(n *node) Style {
	switch {
	case d.selection.Overlaps(n.words):
		return StyleLit
	case d.isUnderCursor(n.words):
		return StyleStrong
	}
	return StylePlain
}

// paintBranches draws the bar of a phrase on line y, and the lines down to its children.
func (d *topDown) paintBranches(c canvas, n *node, offsetX, y int) {
	if len(n.children) == 1 {
		return // the child is directly below
	}
	left := n.children[0].stem - offsetX
	right := n.lastChild().stem - offsetX
	c.Sub(left, y, right-left, 1).Fill("─", StyleBranch)
	for _, child := range n.children {
		x := child.stem - offsetX
		c.Put(x, y, "┬", StyleBranch)
		c.Sub(x, y+1, 1, n.level-child.level-1).Fill("│", StyleBranch)
	}
	c.Put(left, y, "┌", StyleBranch)
	c.Put(right, y, "┐", StyleBranch)
}
