// Package transform rewrites trees between conventions. No function changes the
// tree that it is given.
package transform

import "github.com/ftbtui/ftbtui/corpus"

// Surface returns tree without what holds no word: empty elements, words without
// a form, and the phrases that they leave childless. It returns nil if nothing
// is left. Subtrees that lose nothing are shared.
func Surface(tree *corpus.Tree) *corpus.Tree {
	if len(tree.Children) == 0 {
		if tree.Empty || tree.Word == "" {
			return nil
		}
		return tree
	}
	return mapChildren(tree, func(c *corpus.Tree) []*corpus.Tree {
		if c = Surface(c); c != nil {
			return []*corpus.Tree{c}
		}
		return nil
	})
}

// mapChildren replaces each child with any number of nodes. It returns tree
// itself if none changes, and nil if none is left.
func mapChildren(tree *corpus.Tree, replace func(*corpus.Tree) []*corpus.Tree) *corpus.Tree {
	var children []*corpus.Tree
	changed := false
	for i, c := range tree.Children {
		with := replace(c)
		if !changed && (len(with) != 1 || with[0] != c) {
			changed, children = true, append(children, tree.Children[:i]...)
		}
		if changed {
			children = append(children, with...)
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

// Splice replaces the phrases below the root for which remove holds with their
// children.
func Splice(tree *corpus.Tree, remove func(parent, phrase *corpus.Tree) bool) *corpus.Tree {
	return mapChildren(tree, func(c *corpus.Tree) []*corpus.Tree {
		if c = Splice(c, remove); len(c.Children) > 0 && remove(tree, c) {
			return c.Children
		}
		return []*corpus.Tree{c}
	})
}

// Forms returns the forms of a tree's words.
func Forms(tree *corpus.Tree) []string {
	words := tree.Words()
	forms := make([]string, len(words))
	for i, w := range words {
		forms[i] = w.Word
	}
	return forms
}
