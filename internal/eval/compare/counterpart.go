package compare

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
)

// Nearest returns the node of c that is most like n, which may be of another column or of an
// older comparison. It returns nil if c has no tree.
func (c *Column) Nearest(n *Node) *Node {
	if c.Root == nil {
		return nil
	}
	word := c.Words[min(n.Start, len(c.Words)-1)]
	if n.IsWord() || word.Parent == nil {
		return word
	}
	// The candidates are the first word's parent, and the phrases above that start where n does.
	best := word.Parent
	for above := best.Parent; above != nil && above.Start == n.Start; above = above.Parent {
		if n.distance(above) < n.distance(best) {
			best = above
		}
	}
	return best
}

// Covering returns the largest subtrees of c that lie within a span. If own is a phrase, the
// phrases with the same words are passed over for their children, since it is their label
// that is in question.
func (c *Column) Covering(s Span, own *Node) []*corpus.Tree {
	isInside := func(n *Node) bool {
		if n == nil || !s.Holds(n.Span()) {
			return false
		}
		return n.IsWord() || n.Span() != own.Span() || own.IsWord()
	}
	var trees []*corpus.Tree
	for _, n := range c.Nodes {
		if isInside(n) && !isInside(n.Parent) {
			trees = append(trees, n.Tree)
		}
	}
	return trees
}

// WithAnotherEdge returns the nearest phrase of c that has the label of n and shares its start
// or its end, and that n's own column lacks. It returns nil if there is none.
func (c *Column) WithAnotherEdge(n *Node) *Node {
	var best *Node
	for _, candidate := range c.Nodes {
		sharesEdge := candidate.Start == n.Start || candidate.End == n.End
		if candidate.IsWord() || candidate.Tree.Label != n.Tree.Label || !sharesEdge {
			continue
		}
		isNearer := best == nil || n.distance(candidate) < n.distance(best)
		if isNearer && n.Column.Lacks(candidate) {
			best = candidate
		}
	}
	return best
}

// Lacks reports whether c has no node with the label and the span of n.
func (c *Column) Lacks(n *Node) bool {
	return !slices.ContainsFunc(c.Nodes, func(own *Node) bool { return n.distance(own) == 0 })
}
