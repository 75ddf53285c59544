package compare

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Span is a run of words.
type Span = span.Span

// Span returns the words under n.
func (n *Node) Span() Span { return Span{Start: n.Start, End: n.End} }

// Folds are spans that are each drawn as one row, in every column. None overlap.
type Folds []Span

// At returns the fold that holds a word, or the word's own span.
func (f Folds) At(word int) (Span, bool) {
	own := Span{Start: word, End: word + 1}
	if i := slices.IndexFunc(f, func(s Span) bool { return s.Holds(own) }); i >= 0 {
		return f[i], true
	}
	return own, false
}

// Visible returns the node that is drawn for n: the highest above it in its fold.
func (f Folds) Visible(n *Node) *Node {
	fold, folded := f.At(n.Start)
	for folded && n.Parent != nil && fold.Holds(n.Parent.Span()) {
		n = n.Parent
	}
	return n
}

// Without returns f less the folds that overlap a span.
func (f Folds) Without(s Span) Folds {
	return slices.DeleteFunc(slices.Clone(f), s.Overlaps)
}

// Foldable reports whether no phrase of any column crosses a span. If one did,
// it would have no row to start on.
func (c *Comparison) Foldable(s Span) bool {
	for _, col := range c.Columns {
		for _, n := range col.Nodes {
			if s.Crosses(n.Span()) {
				return false
			}
		}
	}
	return s.End-s.Start > 1 && s.End <= len(c.Words)
}

// Fold returns the folds that hide as much of n as can be.
func (c *Comparison) Fold(n *Node) Folds { return c.largest(n, c.Foldable) }

// FoldAgreeing returns the folds that hide the phrases on which all columns agree.
func (c *Comparison) FoldAgreeing() Folds {
	root := c.Columns[0].Root
	if root == nil {
		return nil
	}
	return c.largest(root, func(s Span) bool {
		for _, col := range c.Columns {
			if slices.ContainsFunc(col.Nodes, func(n *Node) bool { return n.Verdict != score.Agrees && s.Holds(n.Span()) }) {
				return false
			}
		}
		return s != root.Span() && c.Foldable(s)
	})
}

func (c *Comparison) largest(n *Node, ok func(Span) bool) (folds Folds) {
	if !n.IsWord() && ok(n.Span()) {
		return Folds{n.Span()}
	}
	for _, child := range n.Children {
		folds = append(folds, c.largest(child, ok)...)
	}
	return folds
}
