package engine

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
)

// SpanIndex returns the place, in a flat chart, of the span from word i up to word j.
// Spans are ordered by their end, and then by their start.
func SpanIndex(i, j int) int { return j*(j-1)/2 + i }

// SpanCount returns how many spans a sentence of so many words has.
func SpanCount(words int) int { return SpanIndex(0, words+1) }

// Resize returns a slice of n elements, in buffer's memory if that is large enough.
// The elements may hold old values.
func Resize[T any](buffer []T, n int) []T { return slices.Grow(buffer[:0], n)[:n] }

// Fragments builds a tree for a sentence that has no complete parse. It covers the n words
// with as few pieces as it can, and puts them under a root with the given label.
//
// A single word is always a piece, and so is each span for which found is true. piece returns
// the tree of a piece. A piece that has the root's label is replaced with its children.
func Fragments(n int, label string, found func(i, j int) bool, piece func(i, j int) *corpus.Tree) *corpus.Tree {
	fewest := make([]int, n+1)    // by j: the fewest pieces that cover the first j words
	lastStart := make([]int, n+1) // by j: where the last of those pieces starts
	for j := 1; j <= n; j++ {
		fewest[j] = fewest[j-1] + 1
		lastStart[j] = j - 1
		for i := range j {
			if fewest[i]+1 < fewest[j] && found(i, j) {
				fewest[j] = fewest[i] + 1
				lastStart[j] = i
			}
		}
	}
	root := &corpus.Tree{Label: label}
	for j := n; j > 0; j = lastStart[j] {
		if t := piece(lastStart[j], j); t.Label == label && !t.IsWord() {
			root.Children = slices.Insert(root.Children, 0, t.Children...)
		} else {
			root.Children = slices.Insert(root.Children, 0, t)
		}
	}
	return root
}
