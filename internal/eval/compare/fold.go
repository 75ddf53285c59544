package compare

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// Folds are spans that are each drawn as one row, in every column. None overlap.
type Folds []Span

// At returns the fold that holds a word, and true. If none does, it returns the word's own span.
func (f Folds) At(word int) (Span, bool) {
	own := Span{Start: word, End: word + 1}
	for _, fold := range f {
		if fold.Holds(own) {
			return fold, true
		}
	}
	return own, false
}

// Visible returns the node that is drawn for n: its highest ancestor in the same fold, or n itself.
func (f Folds) Visible(n *Node) *Node {
	fold, isFolded := f.At(n.Start)
	for isFolded && n.Parent != nil && fold.Holds(n.Parent.Span()) {
		n = n.Parent
	}
	return n
}

// Without returns the folds that do not overlap a span.
func (f Folds) Without(s Span) Folds {
	return slices.DeleteFunc(slices.Clone(f), s.Overlaps)
}

// Foldable reports whether a span has two words or more, and crosses no phrase of any column.
// A phrase that crossed a fold would have no row of its own to start or end on.
func (c *Comparison) Foldable(s Span) bool {
	if s.End-s.Start < 2 || s.End > len(c.Words) {
		return false
	}
	return !c.hasNode(func(n *Node) bool { return s.Crosses(n.Span()) })
}

// Fold returns the folds that hide as much of n as can be hidden.
func (c *Comparison) Fold(n *Node) Folds { return largestPhrases(n, c.Foldable) }

// FoldAgreeing returns the folds that hide the phrases on which all columns agree, except the root.
func (c *Comparison) FoldAgreeing() Folds {
	root := c.Columns[0].Root
	if root == nil {
		return nil
	}
	return largestPhrases(root, func(s Span) bool {
		differsInside := func(n *Node) bool { return n.Verdict != score.Agrees && s.Holds(n.Span()) }
		return s != root.Span() && !c.hasNode(differsInside) && c.Foldable(s)
	})
}

// hasNode reports whether a node of any column passes a test.
func (c *Comparison) hasNode(test func(*Node) bool) bool {
	for _, col := range c.Columns {
		if slices.ContainsFunc(col.Nodes, test) {
			return true
		}
	}
	return false
}

// largestPhrases returns the spans of the largest phrases, n or under it, that are accepted.
func largestPhrases(n *Node, accept func(Span) bool) Folds {
	if !n.IsWord() && accept(n.Span()) {
		return Folds{n.Span()}
	}
	var folds Folds
	for _, child := range n.Children {
		folds = append(folds, largestPhrases(child, accept)...)
	}
	return folds
}
