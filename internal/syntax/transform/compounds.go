package transform

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
)

// WithParts gives Parts to each compound that is only a token with underscores. They have no tags.
func WithParts(tree *corpus.Tree) *corpus.Tree {
	tree = tree.Clone()
	for _, w := range tree.Words() {
		forms := strings.Split(w.Word, "_")
		if len(w.Parts) == 0 && len(forms) > 1 && !slices.Contains(forms, "") {
			for _, form := range forms {
				w.Parts = append(w.Parts, &corpus.Tree{Word: form})
			}
		}
	}
	return tree
}

// ContractCompounds forgets the parts of compounds.
func ContractCompounds(tree *corpus.Tree) *corpus.Tree {
	return mapNodes(tree, func(n *corpus.Tree) { n.Parts = nil })
}

// CompoundSuffix ends the label of an expanded compound.
const CompoundSuffix = "Cmp"

// ExpandCompounds makes each compound a phrase, such as PCmp, over its parts. A
// part without a tag takes the compound's (Arun 2004, §4.1.2).
func ExpandCompounds(tree *corpus.Tree) *corpus.Tree {
	return mapNodes(WithParts(tree), func(n *corpus.Tree) {
		if len(n.Parts) == 0 {
			return
		}
		for _, p := range n.Parts {
			p.Label = cmp.Or(p.Label, n.Label)
		}
		*n = corpus.Tree{Label: n.Label + CompoundSuffix, Function: n.Function, Children: n.Parts}
	})
}
