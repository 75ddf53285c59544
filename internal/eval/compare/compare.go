// Package compare lines up several trees over the same words, and says where and
// how they differ. It is what the Compare screen shows, without the drawing.
package compare

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// A Node is a word or a phrase of one column.
type Node struct {
	Tree     *corpus.Tree
	Column   *Column
	Parent   *Node
	Children []*Node
	// Start and End are the span of words, punctuation included.
	Start, End int
	// Verdict is against the reference or, in the reference, the worst against any parse.
	Verdict score.Verdict
	// Against lists the nodes of other columns that this one conflicts with, nearest first.
	Against []*Node

	lackedBy []string // the columns that differ from this node of the reference
}

// IsWord reports whether n is a word.
func (n *Node) IsWord() bool { return len(n.Children) == 0 }

// Confidence returns the probability that n's own model gives it, if that gives any.
func (n *Node) Confidence() (p float64, known bool) {
	return n.Column.Beliefs.Of(n.Span(), n.Tree.Label, n.IsWord()), n.Column.Beliefs != nil
}

// IsDoubtful reports whether n's own model is unsure of it.
func (n *Node) IsDoubtful() bool {
	p, known := n.Confidence()
	return known && p < belief.Sure
}

// Worst returns the worst verdict in n's subtree.
func (n *Node) Worst() score.Verdict {
	worst := n.Verdict
	for _, c := range n.Children {
		worst = max(worst, c.Worst())
	}
	return worst
}

// A Column is one tree.
type Column struct {
	Input
	Index int
	// Root is nil if there is no tree to show.
	Root *Node
	// Nodes lists the nodes, each before its children, and Words those that are words.
	Nodes, Words []*Node
	// Counts are against the reference.
	Counts score.Counts
	// Errors are the causes of its differences from the reference.
	Errors []*Error

	byTree map[*corpus.Tree]*Node
}

// An Input is a tree to compare.
type Input struct {
	Name string
	// Tree may be nil, and Note then says why.
	Tree *corpus.Tree
	Note string
	// Seen marks the parse of a model that was trained on the sentence.
	Seen bool
	// Raised marks one without COORD phrases, which it is not blamed for.
	Raised bool
	// Beliefs are nil unless the model has them.
	Beliefs belief.Set
}

// A Comparison holds columns over the same words. The first is the reference.
type Comparison struct {
	Words   []string
	Columns []*Column
	// Gold is set if the reference is a gold tree, and not just the first parse.
	Gold bool
}

// New compares the other trees with the first. A tree over other words is left out.
func New(p *profile.Profile, words []string, gold bool, inputs []Input) *Comparison {
	c := &Comparison{Words: words, Gold: gold}
	for i, in := range inputs {
		col := &Column{Input: in, Index: i, byTree: map[*corpus.Tree]*Node{}}
		if in.Tree != nil && len(in.Tree.Words()) == len(words) {
			col.Root = col.add(in.Tree, nil)
		}
		c.Columns = append(c.Columns, col)
		if i > 0 && col.Root != nil && c.Columns[0].Root != nil {
			col.judge(c.Columns[0], p)
		}
	}
	return c
}

// add builds the node of t, unless t holds no word.
func (c *Column) add(t *corpus.Tree, parent *Node) *Node {
	n := &Node{Tree: t, Column: c, Parent: parent, Start: len(c.Words)}
	at := len(c.Nodes)
	c.Nodes = append(c.Nodes, n)
	if t.IsWord() {
		c.Words = append(c.Words, n)
	}
	for _, child := range t.Children {
		if node := c.add(child, n); node != nil {
			n.Children = append(n.Children, node)
		}
	}
	n.End = len(c.Words)
	if n.End == n.Start {
		c.Nodes = c.Nodes[:at]
		return nil
	}
	c.byTree[t] = n
	return n
}

func (c *Column) judge(ref *Column, p *profile.Profile) {
	diff := score.Compare(ref.Tree, c.Tree, p.RaisedIf(c.Raised))
	c.Counts = diff.Counts
	for _, b := range diff.Test {
		n := c.byTree[b.Node]
		n.Verdict, n.Against = b.Verdict, ref.nodesOf(b.Against)
		slices.SortStableFunc(n.Against, func(x, y *Node) int { return n.distance(x) - n.distance(y) })
	}
	for _, b := range diff.Gold {
		ref.byTree[b.Node].differs(c, b.Verdict, c.nodesOf(b.Against))
	}
	for i, n := range c.Words {
		if g := ref.Words[i]; n.Tree.Label != g.Tree.Label {
			n.Verdict, n.Against = score.Mistagged, []*Node{g}
			g.differs(c, score.Mistagged, []*Node{n})
		}
	}
	c.diagnose(ref, diff, p)
}

func (c *Column) nodesOf(trees []*corpus.Tree) []*Node {
	nodes := make([]*Node, len(trees))
	for i, t := range trees {
		nodes[i] = c.byTree[t]
	}
	return nodes
}

func (n *Node) differs(from *Column, v score.Verdict, against []*Node) {
	if v != score.Agrees {
		n.Verdict, n.Against, n.lackedBy = max(n.Verdict, v), append(n.Against, against...), append(n.lackedBy, from.Name)
	}
}

// ScreenOrder sorts nodes by row, then from left to right.
func ScreenOrder(a, b *Node) int {
	return cmp.Or(a.Start-b.Start, a.Column.Index-b.Column.Index, a.depth()-b.depth())
}

func (n *Node) depth() (d int) {
	for ; n.Parent != nil; n = n.Parent {
		d++
	}
	return d
}

// Nearest returns the node of c that best stands for n, which may be of another
// column or of an older comparison.
func (c *Column) Nearest(n *Node) *Node {
	if c.Root == nil {
		return nil
	}
	best := c.Words[min(n.Start, len(c.Words)-1)]
	if n.IsWord() {
		return best
	}
	for m := best.Parent; m != nil && (m.Start == n.Start || best.IsWord()); m = m.Parent {
		if best.IsWord() || n.distance(m) < n.distance(best) {
			best = m
		}
	}
	return best
}

// Covering returns the largest nodes within a span. If own has that span, they are
// its children: it is the phrase whose label is in question.
func (c *Column) Covering(s Span, own *Node) (trees []*corpus.Tree) {
	inside := func(n *Node) bool {
		return n != nil && s.Holds(n.Span()) && (n.IsWord() || n.Span() != own.Span() || own.IsWord())
	}
	for _, n := range c.Nodes {
		if inside(n) && !inside(n.Parent) {
			trees = append(trees, n.Tree)
		}
	}
	return trees
}

// WithAnotherEdge returns the phrase of c that n, of another column, is but for one
// edge, or nil. It has n's label, and n's column lacks it.
func (c *Column) WithAnotherEdge(n *Node) (best *Node) {
	for _, m := range c.Nodes {
		if !m.IsWord() && m.Tree.Label == n.Tree.Label && (m.Start == n.Start || m.End == n.End) && n.Column.Lacks(m) && (best == nil || n.distance(m) < n.distance(best)) {
			best = m
		}
	}
	return best
}

// Lacks reports whether c has no node with the label and the span of n.
func (c *Column) Lacks(n *Node) bool {
	return !slices.ContainsFunc(c.Nodes, func(twin *Node) bool { return n.distance(twin) == 0 })
}

// distance says how unlike two phrases are, by their edges and then their labels.
func (n *Node) distance(m *Node) int {
	d := 2 * (max(m.Start-n.Start, n.Start-m.Start) + max(m.End-n.End, n.End-m.End))
	if m.Tree.Label != n.Tree.Label {
		d++
	}
	return d
}
