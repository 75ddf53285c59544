package transform

import (
	"iter"

	"github.com/ftbtui/ftbtui/corpus"
)

// Leaves returns the words and empty elements under t in order, with the parts of
// a compound in its place.
func Leaves(t *corpus.Tree) (leaves []*corpus.Tree) {
	for n := range AllWithParts(t) {
		if len(n.Children)+len(n.Parts) == 0 {
			leaves = append(leaves, n)
		}
	}
	return leaves
}

// AllWithParts is Tree.All, entering compounds too.
func AllWithParts(t *corpus.Tree) iter.Seq[*corpus.Tree] {
	return func(yield func(*corpus.Tree) bool) { walkParts(t, yield) }
}

func walkParts(t *corpus.Tree, yield func(*corpus.Tree) bool) bool {
	if !yield(t) {
		return false
	}
	for _, nodes := range [...][]*corpus.Tree{t.Children, t.Parts} {
		for _, n := range nodes {
			if !walkParts(n, yield) {
				return false
			}
		}
	}
	return true
}

// mapNodes returns a copy of tree in which change has been called on each node, parts included.
func mapNodes(tree *corpus.Tree, change func(*corpus.Tree)) *corpus.Tree {
	tree = tree.Clone()
	for n := range AllWithParts(tree) {
		change(n)
	}
	return tree
}

// Forms returns the forms of a tree's words.
func Forms(tree *corpus.Tree) []string {
	return appendForms(make([]string, 0, 32), tree)
}

func appendForms(forms []string, t *corpus.Tree) []string {
	if t.IsWord() {
		return append(forms, t.Word)
	}
	for _, c := range t.Children {
		forms = appendForms(forms, c)
	}
	return forms
}
