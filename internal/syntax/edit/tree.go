package edit

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// Clone returns a copy of a tree, and a map from each of its nodes to that node's copy.
func Clone(tree *corpus.Tree) (*corpus.Tree, map[*corpus.Tree]*corpus.Tree) {
	clone := tree.Clone()
	clones := map[*corpus.Tree]*corpus.Tree{}
	nodes := slices.Collect(transform.AllWithParts(clone))
	for n := range transform.AllWithParts(tree) {
		clones[n] = nodes[len(clones)]
	}
	return clone, clones
}

// contentsOf returns the parts of a compound, or the children of a phrase.
func contentsOf(t *corpus.Tree) *[]*corpus.Tree {
	if len(t.Parts) > 0 {
		return &t.Parts
	}
	return &t.Children
}

// pathTo returns the nodes from root down to node, or nil.
func pathTo(root, node *corpus.Tree) []*corpus.Tree {
	if root == node {
		return []*corpus.Tree{root}
	}
	for _, c := range *contentsOf(root) {
		if path := pathTo(c, node); path != nil {
			return slices.Insert(path, 0, root)
		}
	}
	return nil
}

// Delete removes a node, and the phrases that held nothing else. The root stays.
func Delete(root, node *corpus.Tree) {
	path := pathTo(root, node)
	for i := len(path) - 2; i >= 0; i-- {
		sisters := contentsOf(path[i])
		*sisters = slices.DeleteFunc(*sisters, func(c *corpus.Tree) bool { return c == path[i+1] })
		if len(*sisters) > 0 {
			return
		}
	}
}

// Dissolve replaces a phrase with its children, and reports whether it did. The root cannot
// be dissolved. If the only child is a phrase without a function, it inherits the function.
func Dissolve(root, phrase *corpus.Tree) bool {
	path := pathTo(root, phrase)
	if len(path) < 2 {
		return false
	}
	if len(phrase.Children) == 1 {
		child := phrase.Children[0]
		if child.Function == "" && !child.IsWord() {
			child.Function = phrase.Function
		}
	}
	sisters := contentsOf(path[len(path)-2])
	i := slices.Index(*sisters, phrase)
	*sisters = slices.Replace(*sisters, i, i+1, phrase.Children...)
	return true
}

// Parent returns the node above another, or nil.
func Parent(root, node *corpus.Tree) *corpus.Tree {
	if path := pathTo(root, node); len(path) > 1 {
		return path[len(path)-2]
	}
	return nil
}

// leaves lists the words and the empty elements.
func leaves(t *corpus.Tree) []*corpus.Tree {
	return slices.DeleteFunc(slices.Collect(t.All()), func(n *corpus.Tree) bool { return len(n.Children) > 0 })
}

func hasWord(t *corpus.Tree) bool { return t.IsWord() || slices.ContainsFunc(t.Children, hasWord) }
