package ui

import (
	"cmp"
	"context"
	"image"
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

// A view is a way to show a sentence.
type view int

const (
	rowsView view = iota
	topDownView
	sourceView
	viewCount
)

var viewNames = []string{"rows", "top-down", "source"}

// compareScreen shows a sentence of the corpus, or a draft.
type compareScreen struct {
	draw.Trees
	view view

	index int              // of the sentence, or -1 for a new one
	entry *workspace.Entry // as it was when the trees were built

	draft    *workspace.Draft // shown instead of the entry
	parsing  task
	models   int    // how many the draft was given to
	lastText string // of the last new sentence

	finding int  // that is shown
	pointed bool // the cursor has not moved since it was chosen

	foldAgreeing bool // for every sentence
	// anchor is where a selection began, or empty.
	anchor compare.Span
	// trail holds the nodes that the cursor has climbed from, to go back down.
	trail []*compare.Node
	// tabbed holds the node that the cursor left for other trees, and where it is now.
	tabbed struct{ from, to *compare.Node }

	// As last drawn:
	offset  image.Point
	height  int
	targets []draw.Target
}

func (c *compareScreen) open(a *app, index int) {
	c.parsing.stop()
	a.screen = onCompare
	c.index, c.entry, c.draft, c.anchor = index, nil, nil, compare.Span{}
	c.Comparison, c.Cursor, c.Folds, c.offset = nil, nil, nil, image.Point{}
	c.sync(a)
	// The cursor goes to an error, or to the warning that the filter asks for.
	c.finding = a.list.query.FirstFinding(c.entry)
	if len(faultyLines(c.entry)) > 0 || a.list.query.UsesFindings() {
		c.pointAt(c.finding)
	} else if n := c.sought(a); n != nil {
		c.reveal(n)
	}
}

// sought returns the first node that the sentence is listed for, or nil.
func (c *compareScreen) sought(a *app) *compare.Node {
	for _, wanted := range a.list.wantedErrors() {
		for _, col := range c.Columns {
			for _, e := range col.Errors {
				if wanted.Holds(e.Kind) && (wanted.Column < 0 || wanted.Column == col.Index-1) {
					c.Model = col.Index
					return e.Nodes[0]
				}
			}
		}
	}
	if len(c.Matches) > 0 {
		return c.Matches[0]
	}
	return nil
}

func (c *compareScreen) back(a *app) {
	c.parsing.stop()
	a.screen, c.draft = onList, nil
	a.list.refresh(a, toSameSentence)
}

// sync follows the sentence on screen through edits and arriving parses.
func (c *compareScreen) sync(a *app) {
	if a.screen == onCompare && c.draft != nil && a.ws.DraftColumns(c.draft) > c.models {
		c.showDraft(a, c.draft, -1)
	}
	if a.screen != onCompare || c.draft != nil || a.ws.Entry(c.index) == c.entry {
		return
	}
	if a.ws.Entry(c.index).Gone {
		c.back(a)
		return
	}
	c.entry = a.ws.Entry(c.index)
	held := c.heldNode(a)
	c.build(a, c.entry.Tree, c.entry.Input().Tokens, c.entry.Pins, c.entry.Parses)
	c.returnTo(held)
	for _, f := range c.entry.Findings {
		if n := c.nodeOf(f); n != nil && f.Kind.IsError() {
			c.Faulty = append(c.Faulty, n)
		}
	}
	a.matches.update(a)
	c.markMatches(a)
}

// heldNode returns the gold node for which a picker or a prompt is open, or nil.
// Whatever is chosen there acts on the cursor, so arriving parses must not move it.
func (c *compareScreen) heldNode(a *app) *corpus.Tree {
	if a.overlay == nil || c.Cursor == nil || c.goldNode() == nil {
		return nil
	}
	return c.goldNode().Tree
}

// returnTo puts the cursor back on a gold node, even if that has just been folded away.
func (c *compareScreen) returnTo(held *corpus.Tree) {
	for _, n := range c.Columns[0].Nodes {
		if n.Tree == held && c.goldNode() != n {
			c.reveal(n)
		}
	}
}

// build compares the trees, and keeps the cursor and the folds where they were.
func (c *compareScreen) build(a *app, gold *corpus.Tree, tokens []parser.Token, pins []pin.Pin, parses []*workspace.Parse) {
	var inputs []compare.Input
	if gold != nil {
		inputs = append(inputs, compare.Input{Name: map[bool]string{false: "gold", true: "yours"}[a.ws.IsText()], Tree: gold})
	}
	for i, name := range a.ws.Columns() {
		in := compare.Input{Name: name, Note: "parsing…"}
		if p := parses[i]; p != nil {
			in.Tree, in.Note, in.Seen, in.Raised, in.Beliefs = p.Tree(tokens), p.Note, p.Seen, p.Raised, p.Beliefs()
		} else if a.progress.Training || a.progress.Parsed == 0 {
			in.Note = "training…"
		}
		inputs = append(inputs, in)
	}
	words := make([]string, len(tokens))
	c.Pins, c.Faulty, c.Matches = pins, nil, nil
	for i, t := range tokens {
		words[i] = cmp.Or(t.Word, workspace.Lost)
	}
	if c.Comparison != nil && len(words) != len(c.Words) {
		c.Folds = nil
	}
	c.Comparison, c.targets = compare.New(a.ws.Profile, words, gold != nil, inputs), nil
	c.Folds = slices.DeleteFunc(c.Folds, func(s compare.Span) bool { return !c.Foldable(s) })
	if c.foldAgreeing && c.draft == nil && !slices.Contains(parses, nil) {
		c.Folds = c.FoldAgreeing()
	}
	pointed := c.pointed
	c.restoreCursor()
	c.pointed = pointed
}

func (c *compareScreen) restoreCursor() {
	old := c.Cursor
	c.Cursor = nil
	columns := c.Columns
	if old != nil && old.Column.Index < len(columns) {
		columns = slices.Insert(slices.Clone(columns), 0, columns[old.Column.Index])
	}
	i := slices.IndexFunc(columns, func(col *compare.Column) bool { return col.Root != nil })
	switch {
	case i < 0:
	case old == nil:
		c.moveTo(columns[i].Words[0])
	default:
		c.moveTo(onSameRow(columns[i], old))
	}
}

// onSameRow returns the node of a tree that is most like n, or n's first word if no
// phrase starts there.
func onSameRow(col *compare.Column, n *compare.Node) *compare.Node {
	if nearest := col.Nearest(n); nearest.Start >= n.Start {
		return nearest
	}
	return col.Words[clamp(n.Start, len(col.Words))]
}

// showDraft parses a draft in the background. The trees on screen stay for a
// moment, since parses that come at once would only make them flicker.
func (c *compareScreen) showDraft(a *app, d *workspace.Draft, word int) {
	const patience = 150 * time.Millisecond
	c.draft, c.entry, c.anchor, c.models = d, nil, compare.Span{}, a.ws.DraftColumns(d)
	show := func(a *app, parses []*workspace.Parse) {
		c.Folds = nil
		c.build(a, c.draft.Gold(), c.draft.Input().Tokens, c.draft.Pins, parses)
		if c.Cursor != nil && word >= 0 {
			c.moveTo(c.Cursor.Column.Words[clamp(word, len(c.Words))])
		}
	}
	waiting := make([]*workspace.Parse, len(a.ws.Columns()))
	if c.Comparison == nil {
		show(a, waiting)
	}
	ws := a.ws
	c.parsing.start(a, func(ctx context.Context) result {
		parses, _ := ws.ParseDraft(ctx, d) // if cancelled, they are never shown
		return func(a *app) { show(a, parses) }
	})
	outdated := c.Comparison
	a.after(patience, func(a *app) {
		if c.draft != nil && c.parsing.running() && c.Comparison == outdated {
			show(a, waiting)
		}
	})
}

// step opens a neighbour in the list.
func (c *compareScreen) step(a *app, by int) {
	l := &a.list
	if l.wanted != nil || l.cursor+by >= len(l.rows) && l.query.UsesScores && slices.Contains(l.rows, c.index) {
		// More may match by now.
		l.refreshThen(a, toSameSentence, func(a *app) { c.openNeighbour(a, by) })
	} else {
		c.openNeighbour(a, by)
	}
}

func (c *compareScreen) openNeighbour(a *app, by int) {
	l := &a.list
	// An undo can show a sentence that is not the list's, which is then the next.
	if len(l.rows) > 0 && l.rows[l.cursor] != c.index {
		by = 0
	}
	switch next := l.cursor + by; {
	case next < 0:
		a.warn("This is the first sentence of the list.")
	case next >= len(l.rows):
		a.warn("This is the last sentence of the list.")
	default:
		l.cursor = next
		c.open(a, l.rows[next])
	}
}

func (c *compareScreen) nextView() {
	c.view, c.offset = (c.view+1)%viewCount, image.Point{}
	if c.view == sourceView && c.draft != nil {
		c.view = rowsView
	}
	if n := c.Cursor; n != nil && c.view == sourceView && c.Columns[0].Root != nil {
		c.offset.Y = c.entry.LineOf(c.Columns[0].Nearest(n).Tree) - c.entry.Line - 3
	} else if n != nil {
		c.Cursor = c.folds().Visible(n)
	}
}
