package transform

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// WithoutFunctions returns tree with bare categories.
func WithoutFunctions(tree *corpus.Tree) *corpus.Tree {
	return mapNodes(tree, func(n *corpus.Tree) { n.Function = "" })
}

// RaiseCoordination replaces each coordinated phrase with its children (Arun 2004, §4.1.4).
// This cannot be undone.
func RaiseCoordination(tree *corpus.Tree, p *profile.Profile) *corpus.Tree {
	return Splice(tree, func(_, phrase *corpus.Tree) bool { return p.IsCoordination(phrase.Label) })
}

// PennPunctuation gives punctuation the Penn Treebank's tags (Arun 2004, table 4.1).
func PennPunctuation(tree *corpus.Tree, p *profile.Profile) *corpus.Tree {
	penn := p.PennPunctuation
	return mapNodes(tree, func(n *corpus.Tree) {
		if n.IsWord() && slices.Contains(penn.Replaces, n.Label) {
			n.Label = cmp.Or(penn.Marks[n.Word], penn.Other)
		}
	})
}

// BareFunction returns a node's function without the indices of Penn files: SBJ for SBJ-1.
// The indices refer to traces, which a parse does not have.
func BareFunction(n *corpus.Tree) string {
	if !strings.ContainsAny(n.Function, "0123456789") {
		return n.Function
	}
	isIndex := func(part string) bool { return strings.Trim(part, "0123456789") == "" }
	parts := strings.FieldsFunc(n.Function, func(r rune) bool { return r == '-' || r == '=' })
	return strings.Join(slices.DeleteFunc(parts, isIndex), "-")
}
