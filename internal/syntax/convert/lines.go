package convert

import (
	"cmp"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// This file has the formats that take one line for each sentence.

func (w *writer) writeTokens(_ *corpus.Sentence, tree *corpus.Tree) {
	tree = w.pruned(tree)
	if tree != nil {
		w.WriteString(strings.Join(transform.Forms(tree), " "))
	}
	w.WriteByte('\n')
}

// unknownTag stands for a missing tag, without which "(NP (le))" would be misread.
const unknownTag = "UNK"

func (w *writer) writeBrackets(s *corpus.Sentence, tree *corpus.Tree) {
	tree = w.pruned(tree)
	if tree != nil && s.Discarded() {
		tree = tree.Clone()
		for _, word := range tree.Words() {
			word.Label = cmp.Or(word.Label, unknownTag)
		}
	}
	w.WriteString(Wrapped(tree) + "\n")
}

// Wrapped writes a tree inside an unlabelled pair of brackets, as Sequoia and the Penn
// Treebank do. The tree may be nil.
func Wrapped(tree *corpus.Tree) string {
	if tree == nil {
		return "(())"
	}
	return "( " + tree.String() + ")"
}
