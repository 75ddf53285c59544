package parser

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// expand cuts the compounds of an input into their parts, which no phrase may
// cross. starts says where each token begins among the parts, and the last ends.
func expand(in engine.Input) (out engine.Input, starts []int) {
	out.Beam = in.Beam
	room := engine.MaxWords - len(in.Tokens)
	for _, t := range in.Tokens {
		at := len(out.Tokens)
		starts = append(starts, at)
		parts := strings.Split(t.Word, "_")
		if len(parts) == 1 || len(parts)-1 > room || slices.Contains(parts, "") {
			out.Tokens = append(out.Tokens, t)
			continue
		}
		room -= len(parts) - 1
		for _, part := range parts {
			out.Tokens = append(out.Tokens, engine.Token{Word: part})
		}
		whole := engine.Constraint{Start: at, End: len(out.Tokens)}
		if t.Tag != "" {
			whole.Label = t.Tag + transform.CompoundSuffix
		}
		out.Constraints = append(out.Constraints, whole)
	}
	starts = append(starts, len(out.Tokens))
	for _, c := range in.Constraints {
		c.Start, c.End = starts[c.Start], starts[c.End]
		out.Constraints = append(out.Constraints, c)
	}
	return out, starts
}

// contract makes each compound of a parse one word again. Where the model saw no
// compound, the word takes the tag of its first part.
func contract(tree *corpus.Tree, tokens []engine.Token, starts []int) *corpus.Tree {
	words, spans := tree.Words(), span.Of(tree)
	isCompound := func(n *corpus.Tree) bool { return !n.IsWord() && strings.HasSuffix(n.Label, transform.CompoundSuffix) }
	for n := range tree.All() {
		if i, ok := slices.BinarySearch(starts, spans[n].Start); ok && isCompound(n) && starts[i+1] == spans[n].End {
			words[starts[i]].Label = strings.TrimSuffix(n.Label, transform.CompoundSuffix)
		}
	}
	kept := map[*corpus.Tree]bool{}
	for i, t := range tokens {
		w := words[starts[i]]
		w.Word, w.Label, kept[w] = t.Word, cmp.Or(t.Tag, w.Label), true
	}
	tree = transform.Prune(tree, func(leaf *corpus.Tree) bool { return !kept[leaf] })
	span.Dissolve(tree, isCompound)
	if isCompound(tree) && len(tree.Children) == 1 {
		return tree.Children[0]
	}
	return tree
}
