// Package edit holds the operations that correct a tree. Each changes the tree
// that it is given, which must be a clone.
package edit

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/ftb"
	"github.com/ftbtui/ftbtui/internal/usage"
)

// An Editor follows the habits of one corpus where an edit leaves a choice.
type Editor struct {
	Usage  *usage.Usage
	Format corpus.Format
}

// Retag gives a word a tag. In the FTB's XML, a subcategory or an inflection that
// the new tag cannot have gives way to the word's usual one.
func (e Editor) Retag(word *corpus.Tree, tag string) {
	untagged := word.Label == ""
	if word.Label = tag; e.Format != corpus.FTB {
		return
	}
	_, usual := e.Usage.Seen(word.Word, tag)
	if untagged || !ftb.ValidSubcat(tag, word.Subcat) {
		word.Subcat = usual.Subcat
	}
	if untagged || !ftb.ValidMorph(tag, word.Morph) {
		word.Morph = usual.Morph
	}
	if word.Lemma == "" {
		word.Lemma = usual.Lemma
	}
}

// pathTo returns the nodes from root down to node, or nil.
func pathTo(root, node *corpus.Tree) []*corpus.Tree {
	if root == node {
		return []*corpus.Tree{root}
	}
	for _, c := range root.Children {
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
		parent := path[i]
		parent.Children = slices.DeleteFunc(parent.Children, func(c *corpus.Tree) bool { return c == path[i+1] })
		if len(parent.Children) > 0 {
			return
		}
	}
}
