// Package transform rewrites trees between conventions. No function changes the
// tree that it is given.
package transform

import "github.com/ftbtui/ftbtui/corpus"

// Surface returns tree without its empty elements and its words that lack a form. See Prune.
func Surface(tree *corpus.Tree) *corpus.Tree {
	return Prune(tree, func(leaf *corpus.Tree) bool { return leaf.Empty || leaf.Word == "" })
}

// Prune returns tree without the leaves for which remove is true, and without the phrases
// that this leaves childless. It returns nil if nothing is left. Subtrees that lose nothing
// are shared with tree.
func Prune(tree *corpus.Tree, remove func(leaf *corpus.Tree) bool) *corpus.Tree {
	if len(tree.Children) == 0 {
		if remove(tree) {
			return nil
		}
		return tree
	}
	return mapChildren(tree, func(c *corpus.Tree) (*corpus.Tree, bool) { return Prune(c, remove), false })
}

// mapChildren replaces each child with a node, with that node's children, or with
// nothing. It returns tree itself if none changes, and nil if none is left.
func mapChildren(tree *corpus.Tree, replace func(*corpus.Tree) (with *corpus.Tree, splice bool)) *corpus.Tree {
	var children []*corpus.Tree
	changed := false
	for i, c := range tree.Children {
		with, splice := replace(c)
		if !changed && (splice || with != c) {
			changed = true
			children = append(children, tree.Children[:i]...)
		}
		if splice {
			children = append(children, with.Children...)
		} else if changed && with != nil {
			children = append(children, with)
		}
	}
	switch {
	case !changed:
		return tree
	case len(children) == 0:
		return nil
	}
	copied := *tree
	copied.Children = children
	return &copied
}

// Splice returns tree without the phrases below the root for which remove is true. Their
// children take their place.
func Splice(tree *corpus.Tree, remove func(parent, phrase *corpus.Tree) bool) *corpus.Tree {
	return mapChildren(tree, func(c *corpus.Tree) (*corpus.Tree, bool) {
		c = Splice(c, remove)
		return c, len(c.Children) > 0 && remove(tree, c)
	})
}
