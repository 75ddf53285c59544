package views

import (
	"image"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/base/grid"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

func (r *rows) paint(c canvas, offset image.Point) []Target {
	top := offset.Y
	body := c.Sub(0, headingHeight, c.W, c.H-headingHeight)
	visibleRows := max(0, min(body.H, len(r.wordsOf)-top))

	// A row has a tag, and in each tree a word and seldom more than two phrases.
	targets := make([]Target, 0, visibleRows*(1+3*len(r.shown)))
	for y := range visibleRows {
		words := r.wordsOf[top+y]
		if leaf := r.paintGutter(body.Row(y), words); leaf != nil {
			targets = append(targets, Target{body.Area(0, y, r.treeX), leaf.public()})
		}
	}
	for _, col := range r.shown {
		putLine(c.Sub(col.x, 0, col.width, headingHeight), 0, 0, r.heading(col.column))
		area := body.Sub(col.x, 0, col.width, body.H)
		if col.root == nil {
			paintNote(area, col.Note)
		} else {
			targets = r.paintTree(area, col, top, targets)
		}
	}
	if top > 0 {
		c.Put(1, 0, "↑ "+strconv.Itoa(top)+" more", StyleFaint)
	}
	if r.cursor != nil {
		row := body.Row(r.rowOf[r.cursor.words.Start] - top)
		row.Put(0, 0, "▸", StyleAccent)
		row.Highlight(StyleSelected)
	}
	return targets
}

// paintGutter draws the number, the words and the tag of a row. It returns the node whose
// tag it drew, or nil.
func (r *rows) paintGutter(row canvas, words span.Span) (leaf *node) {
	isFold := words.End-words.Start > 1
	numberStyle := StyleFaint
	wordStyle := StylePlain
	wordEnd := r.tagX
	if isFold {
		wordStyle = StyleFaint
		wordEnd = r.treeX // a fold has no tag
	}
	if r.isUnderCursor(words) {
		numberStyle = StyleAccent
		wordStyle = StyleStrong
	}
	row.PutRight(r.wordX-1, 0, strconv.Itoa(words.Start+1), numberStyle)
	row.Put(r.wordX, 0, grid.Truncate(r.text(words), wordEnd-r.wordX-1), wordStyle)
	if r.selection.Overlaps(words) {
		row.Sub(1, 0, r.tagX-2, 1).Highlight(StyleLit)
	}
	if isFold || len(r.referenceLeaves()) == 0 {
		return nil
	}
	leaf = r.referenceLeaves()[words.Start]
	row.Put(r.tagX, 0, leaf.label.Text, leaf.label.Style|r.highlight(leaf))
	return leaf
}

func paintNote(c canvas, note string) {
	for y, line := range grid.Wrap(note, c.W, c.H) {
		c.Put(0, y, line, StyleFaint)
	}
}

// paintTree draws a tree from the row top on, and appends the targets of its nodes.
func (r *rows) paintTree(c canvas, col placedColumn, top int, targets []Target) []Target {
	scroll := r.scroll(col)
	var cutLeft, cutRight []int // the rows of the canvas on which the tree is cut
	r.eachPiece(col.column, func(p piece) {
		x, y := p.start-scroll, p.row-top
		if y < 0 || y >= c.H {
			return
		}
		if p.node != nil {
			p.Style |= r.highlight(p.node)
			// The joint after a label belongs to its target.
			targets = append(targets, Target{c.Area(x, y, p.end-p.start+1), p.node.public()})
		}
		end := c.Put(x, y, p.Text, p.Style)
		if x < 0 {
			cutLeft = append(cutLeft, y)
		}
		if end > c.W {
			cutRight = append(cutRight, y)
		}
	})
	for _, y := range cutLeft {
		c.Put(0, y, "‹", StyleFaint)
	}
	for _, y := range cutRight {
		c.Put(c.W-1, y, "›", StyleFaint)
	}
	return targets
}
