package parser

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// partStarts relates the tokens of a sentence to the parts that an engine sees once compounds are
// expanded. Entry i is the first part of token i, and a last entry is the number of parts.
type partStarts []int

// expandCompounds cuts each compound of an input into its parts, and pins them together so that
// no phrase crosses the compound. A compound stays whole if the input would grow too long.
func expandCompounds(in engine.Input) (engine.Input, partStarts) {
	out := engine.Input{Beam: in.Beam}
	var starts partStarts
	room := engine.MaxWords - len(in.Tokens)
	for _, t := range in.Tokens {
		start := len(out.Tokens)
		starts = append(starts, start)
		parts := strings.Split(t.Word, "_")
		if len(parts) == 1 || len(parts)-1 > room || slices.Contains(parts, "") {
			out.Tokens = append(out.Tokens, t)
			continue
		}
		room -= len(parts) - 1
		for _, part := range parts {
			out.Tokens = append(out.Tokens, engine.Token{Word: part})
		}
		compound := pin.Pin{Kind: pin.Bracket, Start: start, End: len(out.Tokens)}
		if t.Tag != "" {
			compound.Label = t.Tag + transform.CompoundSuffix
		}
		out.Pins = append(out.Pins, compound)
	}
	starts = append(starts, len(out.Tokens))
	for _, p := range in.Pins {
		p.Start, p.End = starts[p.Start], starts[p.End]
		out.Pins = append(out.Pins, p)
	}
	return out, starts
}

// contractCompounds makes each compound of a parse one word again. If the parse has no compound
// phrase over its parts, the word takes the tag of the first part.
func contractCompounds(tree *corpus.Tree, tokens []engine.Token, starts partStarts) *corpus.Tree {
	parts := tree.Words()
	spans := span.Of(tree)
	for n := range tree.All() {
		token, startsToken := slices.BinarySearch(starts, spans[n].Start)
		if startsToken && isCompound(n) && starts[token+1] == spans[n].End {
			parts[starts[token]].Label = strings.TrimSuffix(n.Label, transform.CompoundSuffix)
		}
	}
	// The first part of each token becomes the whole token, and the other parts go.
	kept := map[*corpus.Tree]bool{}
	for i, t := range tokens {
		first := parts[starts[i]]
		first.Word = t.Word
		first.Label = cmp.Or(t.Tag, first.Label)
		kept[first] = true
	}
	tree = transform.Prune(tree, func(leaf *corpus.Tree) bool { return !kept[leaf] })
	span.Dissolve(tree, isCompound)
	if isCompound(tree) && len(tree.Children) == 1 {
		return tree.Children[0]
	}
	return tree
}

// isCompound reports whether a node is the phrase over the parts of an expanded compound.
func isCompound(n *corpus.Tree) bool {
	return !n.IsWord() && strings.HasSuffix(n.Label, transform.CompoundSuffix)
}

// contractBracket turns a bracket over parts into one over tokens, and a compound phrase into a
// tag. It reports false if an edge is inside a token, or if a compound covers several tokens.
func (starts partStarts) contractBracket(b span.Bracket) (span.Bracket, bool) {
	start, startsToken := slices.BinarySearch(starts, b.Start)
	end, endsToken := slices.BinarySearch(starts, b.End)
	label, hasSuffix := strings.CutSuffix(b.Label, transform.CompoundSuffix)
	if !startsToken || !endsToken || hasSuffix && end-start > 1 {
		return span.Bracket{}, false
	}
	return span.Bracket{Span: span.Span{Start: start, End: end}, Label: label, IsTag: b.IsTag || hasSuffix}, true
}
