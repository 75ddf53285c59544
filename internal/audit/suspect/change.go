package suspect

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Change is what a fix does to a gold tree.
type Change struct {
	Fix Fix
	// Tree is the gold tree once fixed.
	Tree *corpus.Tree
	// Lost are the brackets that only the gold tree has, and Gained those that only Tree has.
	Lost, Gained []span.Bracket

	node  *corpus.Tree // the node of Tree that the first step applies to
	score float64
}

// sameBrackets reports whether two changes lose and gain the same brackets.
func (c *Change) sameBrackets(o *Change) bool {
	return slices.Equal(c.Lost, o.Lost) && slices.Equal(c.Gained, o.Gained)
}

// A goldTree is the tree under examination.
type goldTree struct {
	*corpus.Tree
	profile  *profile.Profile
	nodes    []*corpus.Tree // in the order of Tree.All
	words    []*corpus.Tree
	parents  []int // for each node, its parent's index in nodes; -1 for the root
	spans    map[*corpus.Tree]span.Span
	brackets []span.Bracket
}

func newGoldTree(tree *corpus.Tree, p *profile.Profile) *goldTree {
	g := &goldTree{Tree: tree, profile: p, words: tree.Words(), spans: span.Of(tree), brackets: span.Brackets(tree)}
	var walk func(t *corpus.Tree, parent int)
	walk = func(t *corpus.Tree, parent int) {
		self := len(g.nodes)
		g.nodes = append(g.nodes, t)
		g.parents = append(g.parents, parent)
		for _, c := range t.Children {
			walk(c, self)
		}
	}
	walk(tree, -1)
	return g
}

// parent returns the node above the one with an index.
func (g *goldTree) parent(node int) *corpus.Tree { return g.nodes[g.parents[node]] }

func (g *goldTree) step(o op, node int, label string) step {
	return step{op: o, node: node, words: g.spans[g.nodes[node]], label: label}
}

// try makes a fix in a copy. It returns nil if that fails, or changes no bracket.
func (g *goldTree) try(f Fix, u usualChoices) *Change {
	c := &Change{Fix: f, Tree: g.copy(), score: -f.cost()}
	var err error
	c.node, err = f.apply(edit.Editor{Profile: g.profile}, c.Tree)
	if err != nil {
		return nil
	}
	if f[0].op == move && c.node.Function != "" && !u.takesFunction(edit.Parent(c.Tree, c.node), c.node) {
		f[0].dropsFunction = true
		c.node.Function = ""
	}
	c.Lost, c.Gained = difference(g.brackets, span.Brackets(c.Tree))
	if len(c.Lost)+len(c.Gained) == 0 {
		return nil
	}
	return c
}

// copy clones the tree in two allocations. It is called for every fix of every tree.
func (g *goldTree) copy() *corpus.Tree {
	nodes := make([]corpus.Tree, len(g.nodes))
	children := make([]*corpus.Tree, len(g.nodes))
	for i, n := range g.nodes {
		nodes[i] = *n
		nodes[i].Children = children[:0:len(n.Children)]
		children = children[len(n.Children):]
		if p := g.parents[i]; p >= 0 {
			nodes[p].Children = append(nodes[p].Children, &nodes[i])
		}
	}
	return &nodes[0]
}

// difference returns what only a has, and what only b has.
func difference(a, b []span.Bracket) (onlyA, onlyB []span.Bracket) {
	// A fix is local, so most brackets are in a common prefix or suffix.
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	onlyB = slices.Clone(b)
	for _, x := range a {
		if i := slices.Index(onlyB, x); i >= 0 {
			onlyB = slices.Delete(onlyB, i, i+1)
		} else {
			onlyA = append(onlyA, x)
		}
	}
	return onlyA, onlyB
}
