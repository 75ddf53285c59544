package corpus

// This file copies trees to and from the nodes that the formats work on.

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// A treeCopier makes Trees of nodes. It allocates them in blocks, because a corpus has a million.
type treeCopier struct {
	trees    block[Tree]
	pointers block[*Tree]
	// copies maps each node to its Tree. It is nil unless the sentence has problems.
	copies map[*format.Node]*Tree
}

// copySentence returns the tree of a sentence, and its problems, which point into that tree.
func (c *treeCopier) copySentence(s format.Sentence) (*Tree, []Problem) {
	c.copies = nil
	if len(s.Problems) > 0 {
		c.copies = map[*format.Node]*Tree{}
	}
	root := c.copyNode(s.Root)
	var problems []Problem
	for _, p := range s.Problems {
		problems = append(problems, Problem{
			Kind:     ProblemKind(p.Kind),
			Line:     p.Line,
			Message:  p.Message,
			Node:     c.copies[p.Node],
			Unclosed: p.Unclosed,
		})
	}
	return root, problems
}

func (c *treeCopier) copyNode(n *format.Node) *Tree {
	t := &c.trees.take(1)[0]
	t.Label = n.Label
	t.Function = n.Function
	t.Word = n.Word
	t.Lemma = n.Lemma
	t.Subcat = n.Subcat
	t.Morph = n.Morph
	t.Empty = n.Empty
	t.key = n.Key
	t.Children = c.copyNodes(n.Children)
	t.Parts = c.copyNodes(n.Parts)
	if c.copies != nil {
		c.copies[n] = t
	}
	return t
}

func (c *treeCopier) copyNodes(nodes []*format.Node) []*Tree {
	if len(nodes) == 0 {
		return nil
	}
	trees := c.pointers.take(len(nodes))
	for i, n := range nodes {
		trees[i] = c.copyNode(n)
	}
	return trees
}

// A block hands out slices of one allocation, and makes a larger one when that is used up.
type block[T any] []T

// take returns n zero values. Appending to the result does not overwrite other values.
func (b *block[T]) take(n int) []T {
	const minSize, maxSize = 16, 1024
	if n > cap(*b)-len(*b) {
		size := min(2*cap(*b)+minSize, maxSize)
		*b = make([]T, 0, max(n, size))
	}
	start := len(*b)
	*b = (*b)[:start+n]
	return slices.Clip((*b)[start:])
}

// toNode returns a copy of t for a format to write.
func toNode(t *Tree) *format.Node {
	return &format.Node{
		Label:    t.Label,
		Function: t.Function,
		Word:     t.Word,
		Lemma:    t.Lemma,
		Subcat:   t.Subcat,
		Morph:    t.Morph,
		Empty:    t.Empty,
		Key:      t.key,
		Children: toNodes(t.Children),
		Parts:    toNodes(t.Parts),
	}
}

func toNodes(trees []*Tree) []*format.Node {
	nodes := make([]*format.Node, len(trees))
	for i, t := range trees {
		nodes[i] = toNode(t)
	}
	return nodes
}
