// Package treemerge combines two changes to one sentence.
//
// Changes to different nodes are combined. A node is changed by a new label,
// function, word or feature, by a new parent, or by being added or removed. If the
// two changes disagree on a node, or their brackets cross, there is no merge.
package treemerge

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// Merge returns the sentence that has both the change from base to ours and that
// from base to theirs, or nil if there is none.
func Merge(base, ours, theirs *corpus.Sentence) *corpus.Sentence {
	tree := mergeTrees(base.Tree, ours.Tree, theirs.Tree)
	if tree == nil {
		return nil
	}
	// A source says more than its tree: layout, comments, other attributes. Merging the
	// texts keeps all that, but knows nothing of brackets, so the tree must confirm it.
	merged := mergeTexts(base, ours, theirs)
	if merged != nil && equal(merged.Tree, tree) && len(merged.Problems) <= len(ours.Problems)+len(theirs.Problems) {
		return merged
	}
	// Otherwise one side's source is rewritten, if the other changed nothing but its tree.
	if changesOnlyTree(base, theirs) {
		return withTree(ours, tree)
	}
	if changesOnlyTree(base, ours) {
		return withTree(theirs, mergeTrees(base.Tree, theirs.Tree, ours.Tree))
	}
	return nil
}

// withTree returns nil if there is no tree, or the format cannot hold it.
func withTree(s *corpus.Sentence, tree *corpus.Tree) *corpus.Sentence {
	if tree == nil {
		return nil
	}
	rewritten, _ := s.WithTree(tree)
	return rewritten
}

// changesOnlyTree reports whether writing the changed tree over base gives the
// changed source, apart from its layout.
func changesOnlyTree(base, changed *corpus.Sentence) bool {
	rewritten := withTree(base, mergeTrees(base.Tree, base.Tree, changed.Tree))
	withoutLayout := func(s *corpus.Sentence) string { return strings.Join(text.Fields(s.Source), "") }
	return rewritten != nil && withoutLayout(rewritten) == withoutLayout(changed)
}

var sourceToken = regexp.MustCompile(`(?s)[\pL\pN_]+|\s+|.`)

// maxTokens bounds the diff, whose time and memory grow with the square of its input.
const maxTokens = 3000

func mergeTexts(base, ours, theirs *corpus.Sentence) *corpus.Sentence {
	var versions [3][]string
	for i, s := range []*corpus.Sentence{base, ours, theirs} {
		versions[i] = sourceToken.FindAllString(s.Source, -1)
	}
	if max(len(versions[0]), len(versions[1]), len(versions[2])) > maxTokens {
		for i, s := range []*corpus.Sentence{base, ours, theirs} {
			versions[i] = strings.SplitAfter(s.Source, "\n")
		}
	}
	tokens, ok := text.Merge(versions[0], versions[1], versions[2])
	if !ok {
		return nil
	}
	merged, _ := ours.WithSource(strings.Join(tokens, "")) // nil if it is not one sentence
	return merged
}

func equal(a, b *corpus.Tree) bool {
	return sameFields(a, b) && slices.EqualFunc(a.Children, b.Children, equal)
}

func sameFields(a, b *corpus.Tree) bool {
	for _, f := range fields() {
		if !f.same(a, b) {
			return false
		}
	}
	return true
}

// A field is a part of a node that is taken whole from one side or the other.
type field struct {
	same func(a, b *corpus.Tree) bool
	take func(into, from *corpus.Tree)
}

// fields is a function, since the parts of a compound are compared by their fields in turn.
func fields() [4]field {
	return [...]field{
		{
			// A subcategory or an inflection makes sense only with its own tag.
			same: func(a, b *corpus.Tree) bool {
				return a.Label == b.Label && a.Subcat == b.Subcat && a.Morph == b.Morph
			},
			take: func(into, from *corpus.Tree) {
				into.Label, into.Subcat, into.Morph = from.Label, from.Subcat, from.Morph
			},
		},
		{
			same: func(a, b *corpus.Tree) bool { return a.Function == b.Function },
			take: func(into, from *corpus.Tree) { into.Function = from.Function },
		},
		{
			same: func(a, b *corpus.Tree) bool { return a.Lemma == b.Lemma },
			take: func(into, from *corpus.Tree) { into.Lemma = from.Lemma },
		},
		{
			same: func(a, b *corpus.Tree) bool {
				return a.Word == b.Word && a.Empty == b.Empty && slices.EqualFunc(a.Parts, b.Parts, equal)
			},
			take: func(into, from *corpus.Tree) {
				into.Word, into.Empty, into.Parts = from.Word, from.Empty, copyAll(from.Parts)
			},
		},
	}
}

// copyAll copies trees as new nodes, which have no place in any source.
func copyAll(trees []*corpus.Tree) []*corpus.Tree {
	var copies []*corpus.Tree
	for _, t := range trees {
		c := copyNode(t)
		c.Children = copyAll(t.Children)
		copies = append(copies, c)
	}
	return copies
}

func copyNode(t *corpus.Tree) *corpus.Tree {
	c := &corpus.Tree{}
	for _, f := range fields() {
		f.take(c, t)
	}
	return c
}
