package ui

import (
	"image"
	"slices"

	"github.com/ftbtui/ftbtui/internal/eval/compare"
)

func compareActions() []action {
	do := func(f func(*compareScreen)) func(*app) { return func(a *app) { f(&a.compare) } }
	arrow := func(d image.Point) func(*app) { return do(func(c *compareScreen) { c.arrow(d) }) }
	rows := func(lines, pages int) func(*app) {
		return do(func(c *compareScreen) { c.moveRows(lines + pages*c.height) })
	}
	column := func(by int) func(*app) { return do(func(c *compareScreen) { c.nextColumn(by) }) }
	difference := func(by int) func(*app) { return func(a *app) { a.compare.nextDifference(a, by) } }
	sentence := func(by int) func(*app) { return func(a *app) { a.compare.step(a, by) } }
	return []action{
		{on: onCompare, name: "next-difference", keys: "n", help: "next difference", hint: "difference", run: difference(1), needs: when(onTree)},
		{on: onCompare, name: "previous-difference", keys: "N", help: "previous difference", run: difference(-1), needs: when(onTree)},
		{on: onCompare, name: "next-sentence", keys: "J", help: "next sentence of the list", run: sentence(1), needs: when(inCorpus)},
		{on: onCompare, name: "previous-sentence", keys: "K", help: "previous sentence", run: sentence(-1), needs: when(inCorpus)},
		{on: onCompare, name: "down", keys: "j down", help: "next row; top-down: into the phrase", run: arrow(image.Pt(0, 1))},
		{on: onCompare, name: "up", keys: "k up", help: "previous row; top-down: out to the parent", run: arrow(image.Pt(0, -1))},
		{on: onCompare, name: "left", keys: "h left", help: "out to the parent; top-down: to the left", run: arrow(image.Pt(-1, 0))},
		{on: onCompare, name: "right", keys: "l right", help: "into the phrase; top-down: to the right", run: arrow(image.Pt(1, 0))},
		{on: onCompare, name: "page-down", keys: "pgdown ctrl+d", help: "next page", run: rows(0, 1)},
		{on: onCompare, name: "page-up", keys: "pgup ctrl+u", help: "previous page", run: rows(0, -1)},
		{on: onCompare, name: "first-word", keys: "g home", help: "first word", run: rows(-1<<20, 0)},
		{on: onCompare, name: "last-word", keys: "G end", help: "last word", run: rows(1<<20, 0)},
		{on: onCompare, name: "next-tree", keys: "tab", help: "next tree", run: column(1), needs: when(onTree)},
		{on: onCompare, name: "previous-tree", keys: "shift+tab", help: "previous tree", run: column(-1), needs: when(onTree)},
		{on: onCompare, name: "fold", keys: "z space enter", help: "fold or unfold the phrase", run: fold, needs: when(onTree, inRows)},
		{on: onCompare, name: "fold-agreeing", keys: "Z", help: "fold all that agrees, or unfold all", run: foldAgreeing, needs: when(onTree, inRows)},
		{on: onCompare, name: "show-functions", keys: "O", help: "show or hide functions", run: do(func(c *compareScreen) { c.Functions = !c.Functions })},
		{on: onCompare, name: "view", keys: "v", help: "next view: rows, top-down, source", run: do((*compareScreen).nextView)},
	}
}

func onTree(a *app) string {
	switch c := &a.compare; {
	case c.view == sourceView:
		return "This needs the trees: press {view}."
	case c.Cursor == nil:
		return "There is no tree here."
	}
	return ""
}

func inRows(a *app) string {
	if a.compare.view != rowsView {
		return "Folds are in the view of one word a row: press {view}."
	}
	return ""
}

func inCorpus(a *app) string {
	if a.compare.index < 0 {
		return "This sentence is not in the corpus. {back} goes back to the list."
	}
	return ""
}

// folds returns those of the present view.
func (c *compareScreen) folds() compare.Folds {
	if c.view != rowsView {
		return nil
	}
	return c.Folds
}

// moveTo puts the cursor on a node, or on the fold that hides it.
func (c *compareScreen) moveTo(n *compare.Node) {
	c.Cursor, c.trail, c.pointed = c.folds().Visible(n), nil, false
	if n.Column.Index > 0 {
		c.Model = n.Column.Index
	}
}

// reveal puts the cursor on a node, unfolding it if need be.
func (c *compareScreen) reveal(n *compare.Node) {
	if fold, folded := c.Folds.At(n.Start); folded && fold.Holds(n.Span()) {
		c.Folds = c.Folds.Without(fold)
	}
	c.moveTo(n)
}

// arrow moves as the tree is drawn: its root is at the left, or at the top.
func (c *compareScreen) arrow(d image.Point) {
	if c.view == topDownView {
		d.X, d.Y = d.Y, d.X
	}
	c.pointed = false
	switch n := c.Cursor; {
	case d.Y != 0:
		c.moveRows(d.Y)
	case n == nil || c.view == sourceView:
	case d.X < 0 && n.Parent != nil:
		c.Cursor, c.trail = n.Parent, append(c.trail, n)
	case d.X > 0 && len(c.trail) > 0:
		c.Cursor, c.trail = c.trail[len(c.trail)-1], c.trail[:len(c.trail)-1]
	case d.X > 0 && !n.IsWord():
		c.reveal(n.Children[0])
	}
}

// moveRows keeps to words from a word. From a phrase it goes to the largest node
// that starts on the row.
func (c *compareScreen) moveRows(by int) {
	if c.view == sourceView {
		c.offset.Y += by
		return
	}
	if c.Cursor == nil {
		return
	}
	row, _ := c.folds().At(c.Cursor.Start)
	for ; by > 0 && row.End < len(c.Words); by-- {
		row, _ = c.folds().At(row.End)
	}
	for ; by < 0 && row.Start > 0; by++ {
		row, _ = c.folds().At(row.Start - 1)
	}
	n := c.Cursor.Column.Words[row.Start]
	if _, folded := c.folds().At(c.Cursor.Start); !c.Cursor.IsWord() && !folded {
		for n.Parent != nil && n.Parent.Start == n.Start {
			n = n.Parent
		}
	}
	c.moveTo(n)
}

// nextColumn keeps to the row, and going round the trees comes back to the same node.
func (c *compareScreen) nextColumn(by int) {
	if c.tabbed.to != c.Cursor {
		c.tabbed.from = c.Cursor
	}
	for i, n := c.Cursor.Column.Index, len(c.Columns); ; {
		i = (i + by + n) % n
		if c.Columns[i].Root != nil {
			if from := c.tabbed.from; from.Column == c.Columns[i] {
				c.moveTo(from)
			} else {
				c.moveTo(onSameRow(c.Columns[i], from))
			}
			c.tabbed.to = c.Cursor
			return
		}
	}
}

// nextDifference goes round the sentence.
func (c *compareScreen) nextDifference(a *app, by int) {
	all := c.Differences()
	if len(all) == 0 {
		if slices.ContainsFunc(c.Columns, func(col *compare.Column) bool { return col.Root == nil }) {
			a.warn("No difference so far: not every model has a parse.")
		} else {
			a.say("The trees agree.")
		}
		return
	}
	i, on := slices.BinarySearchFunc(all, c.Cursor, compare.ScreenOrder)
	if on || by < 0 {
		i += by
	}
	c.reveal(all[(i+len(all))%len(all)])
}

func fold(a *app) {
	c := &a.compare
	n := c.Cursor
	if span, folded := c.Folds.At(n.Start); folded && span.Holds(n.Span()) {
		c.Folds = c.Folds.Without(span)
		return
	}
	for n.End-n.Start < 2 && n.Parent != nil {
		n = n.Parent
	}
	folds := c.Fold(n)
	if len(folds) == 0 || folds[0] != n.Span() {
		a.warn("A bracket of another tree crosses this phrase, so only its parts can fold.")
	}
	for _, span := range folds {
		c.Folds = append(c.Folds.Without(span), span)
	}
	c.moveTo(n)
}

func foldAgreeing(a *app) {
	c := &a.compare
	c.foldAgreeing = !c.foldAgreeing
	if c.foldAgreeing {
		c.Folds = c.FoldAgreeing()
		a.say("Phrases on which all trees agree are folded, in every sentence. {fold-agreeing} unfolds them.")
	} else {
		c.Folds = nil
	}
	c.moveTo(c.Cursor)
}

// click moves the cursor. A drag selects the words that it passes.
func (c *compareScreen) click(at image.Point, dragging bool) {
	for _, t := range c.targets {
		switch {
		case !at.In(t.Area):
		case !dragging:
			c.anchor = compare.Span{}
			c.moveTo(t.Node)
		case c.Cursor != nil && t.Node != c.Cursor:
			if c.anchor == (compare.Span{}) {
				c.anchor = c.Cursor.Span()
			}
			c.moveTo(t.Node.Column.Words[t.Node.Start])
		}
	}
}

// selection returns the words from the anchor to the cursor, or else the cursor's own.
func (c *compareScreen) selection() compare.Span {
	s := c.Cursor.Span()
	if c.anchor != (compare.Span{}) {
		s = compare.Span{Start: min(s.Start, c.anchor.Start), End: min(max(s.End, c.anchor.End), len(c.Words))}
	}
	return s
}

func toggleSelection(a *app) {
	c := &a.compare
	if c.anchor != (compare.Span{}) {
		c.anchor = compare.Span{}
		return
	}
	c.anchor = c.Cursor.Span()
	a.say("Move to the other end. Then {wrap} wraps, {compound} makes a compound, and {pin} pins.")
}
