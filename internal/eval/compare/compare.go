// Package compare lines up several trees over the same words, and says where and how they
// differ. It is what the Compare screen shows, without the drawing.
package compare

import (
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// A Comparison holds columns over the same words. The first is the reference.
type Comparison struct {
	Words   []string
	Columns []*Column
	// Gold is set if the reference is a gold tree, and not just the first parse.
	Gold bool
}

// An Input is a tree to compare.
type Input struct {
	Name string
	// Tree may be nil.
	Tree *corpus.Tree
	// Note says why there is no tree, or why the tree is only a fallback.
	Note string
	// Seen is set if the model was trained on the sentence.
	Seen bool
	// Raised is set if the model writes no COORD phrases. Their absence is then no error.
	Raised bool
	// Beliefs are the model's probabilities, or nil if it gives none.
	Beliefs belief.Set
}

// A Column is one tree of a comparison.
type Column struct {
	Input
	// Index is its position in the comparison's Columns.
	Index int
	// Root is nil if there is no tree to show.
	Root *Node
	// Nodes lists the nodes, each before its children.
	Nodes []*Node
	// Words lists the nodes that are words.
	Words []*Node
	// Counts are its scores against the reference.
	Counts score.Counts
	// Errors are the causes of its differences from the reference.
	Errors []*Error

	byTree map[*corpus.Tree]*Node
}

// New compares the other trees with the first. A tree with another number of words is
// treated as absent.
func New(p *profile.Profile, words []string, gold bool, inputs []Input) *Comparison {
	c := &Comparison{Words: words, Gold: gold}
	for i, input := range inputs {
		col := &Column{Input: input, Index: i, byTree: map[*corpus.Tree]*Node{}}
		if input.Tree != nil && len(input.Tree.Words()) == len(words) {
			col.Root = col.addNode(input.Tree, nil)
		}
		c.Columns = append(c.Columns, col)
		if reference := c.Columns[0]; i > 0 && col.Root != nil && reference.Root != nil {
			col.compareWith(reference, p)
		}
	}
	return c
}

// addNode adds a tree and its descendants to c. It returns nil if the tree has no words.
func (c *Column) addNode(tree *corpus.Tree, parent *Node) *Node {
	n := &Node{Tree: tree, Column: c, Parent: parent, Start: len(c.Words)}
	position := len(c.Nodes)
	c.Nodes = append(c.Nodes, n)
	if tree.IsWord() {
		c.Words = append(c.Words, n)
	}
	for _, subtree := range tree.Children {
		if child := c.addNode(subtree, n); child != nil {
			n.Children = append(n.Children, child)
		}
	}
	n.End = len(c.Words)
	if n.End == n.Start {
		c.Nodes = c.Nodes[:position]
		return nil
	}
	c.byTree[tree] = n
	return n
}

// compareWith scores c, and gives verdicts to its nodes and to those of the reference.
func (c *Column) compareWith(reference *Column, p *profile.Profile) {
	diff := score.Compare(reference.Tree, c.Tree, p.RaisedIf(c.Raised))
	c.Counts = diff.Counts
	for _, bracket := range diff.Test {
		n := c.NodeOf(bracket.Node)
		n.Verdict = bracket.Verdict
		n.Against = reference.nodesOf(bracket.Against)
		slices.SortStableFunc(n.Against, func(a, b *Node) int { return n.distance(a) - n.distance(b) })
	}
	for _, bracket := range diff.Gold {
		reference.NodeOf(bracket.Node).addDifference(c, bracket.Verdict, c.nodesOf(bracket.Against))
	}
	for i, word := range c.Words {
		if expected := reference.Words[i]; word.Tree.Label != expected.Tree.Label {
			word.Verdict = score.Mistagged
			word.Against = []*Node{expected}
			expected.addDifference(c, score.Mistagged, []*Node{word})
		}
	}
	c.findErrors(reference, diff, p)
}

// NodeOf returns the node for a word or a phrase of c's tree, or nil if it has none.
func (c *Column) NodeOf(tree *corpus.Tree) *Node { return c.byTree[tree] }

func (c *Column) nodesOf(trees []*corpus.Tree) []*Node {
	nodes := make([]*Node, len(trees))
	for i, tree := range trees {
		nodes[i] = c.NodeOf(tree)
	}
	return nodes
}

// FormatF1 returns a sentence's F1 as a whole number. Only a perfect score reads 100.
func FormatF1(counts score.Counts) string {
	f1 := counts.F1()
	if f1 == 100 {
		return "100"
	}
	return fmt.Sprintf("%.0f", min(f1, 99))
}
