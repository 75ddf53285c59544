package edit

import (
	"errors"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// Resize moves the edges of a phrase to a span that overlaps its own. The words that enter or
// leave it move in whole subtrees where possible. The phrases above it grow with it, and a
// phrase that is left without a word is removed.
func Resize(root, phrase *corpus.Tree, to span.Span) error {
	from := span.Of(root)[phrase]
	words := root.Words()
	switch {
	case phrase == root:
		return errRoot
	case phrase.IsWord():
		return errors.New("a word has no edge to move: go out to its phrase")
	case to.Start < 0 || to.End > len(words):
		return errors.New("the phrase is already at the edge of the sentence")
	case to.Start >= to.End || !to.Overlaps(from):
		return errors.New("a phrase needs a word")
	}

	// Positions count leaves and not words, so that empty elements move with the words
	// around them.
	all := leaves(root)
	own := leaves(phrase)
	oldStart := slices.Index(all, own[0])
	oldEnd := slices.Index(all, own[len(own)-1]) + 1
	newStart := slices.Index(all, words[to.Start])
	newEnd := slices.Index(all, words[to.End-1]) + 1
	switch {
	case to.End > from.End:
		phrase.Children = append(phrase.Children, detach(root, all[oldEnd:newEnd])...)
	case to.End < from.End:
		insertBeside(root, phrase, 1, detach(phrase, all[newEnd:oldEnd]))
	}
	switch {
	case to.Start < from.Start:
		phrase.Children = slices.Insert(phrase.Children, 0, detach(root, all[newStart:oldStart])...)
	case to.Start > from.Start:
		insertBeside(root, phrase, 0, detach(phrase, all[oldStart:newStart]))
	}
	return nil
}

// detach removes from t, and returns, the largest subtrees that hold only the moving leaves.
func detach(t *corpus.Tree, moving []*corpus.Tree) (taken []*corpus.Tree) {
	stays := func(leaf *corpus.Tree) bool { return !slices.Contains(moving, leaf) }
	var kept []*corpus.Tree
	for _, c := range t.Children {
		if slices.ContainsFunc(leaves(c), stays) {
			taken = append(taken, detach(c, moving)...)
			kept = append(kept, c)
		} else {
			taken = append(taken, c)
		}
	}
	t.Children = kept
	return taken
}

// insertBeside puts new sisters before a node (offset 0) or after it (offset 1).
func insertBeside(root, node *corpus.Tree, offset int, sisters []*corpus.Tree) {
	parent := Parent(root, node)
	parent.Children = slices.Insert(parent.Children, slices.Index(parent.Children, node)+offset, sisters...)
}
