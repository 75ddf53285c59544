// Package edit holds the operations that correct a tree. Each changes the tree
// that it is given, which must be a clone.
package edit

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
)

// An Editor follows the habits of one corpus where an edit leaves a choice.
type Editor struct {
	Usage   *usage.Usage
	Profile *profile.Profile
	Format  corpus.Format
}

// Retag gives a word a tag. In the FTB's XML, a subcategory or an inflection that
// the new tag cannot have gives way to the word's usual one.
func (e Editor) Retag(word *corpus.Tree, tag string) {
	untagged := word.Label == ""
	word.Label = tag
	if e.Format != corpus.FTB {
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

// RankTags sorts tags for the i-th word, likeliest first: by how often they were
// proposed, then by the corpus's usage.
func (e Editor) RankTags(tags []string, words []*corpus.Tree, i int, proposed []string) []string {
	before, after := "", ""
	if i > 0 {
		before = words[i-1].Label
	}
	if i+1 < len(words) {
		after = words[i+1].Label
	}
	ranked, votes := e.Usage.Rank(tags, before, words[i].Word, after), map[string]int{}
	for _, tag := range proposed {
		votes[tag]++
	}
	slices.SortStableFunc(ranked, func(a, b string) int { return votes[b] - votes[a] })
	return ranked
}

// Clone returns a copy of a tree, and the copy of each of its nodes.
func Clone(tree *corpus.Tree) (*corpus.Tree, map[*corpus.Tree]*corpus.Tree) {
	clone, clones := tree.Clone(), map[*corpus.Tree]*corpus.Tree{}
	nodes := slices.Collect(transform.AllWithParts(clone))
	for n := range transform.AllWithParts(tree) {
		clones[n] = nodes[len(clones)]
	}
	return clone, clones
}

// under returns the parts of a compound, or the children of a phrase.
func under(t *corpus.Tree) *[]*corpus.Tree {
	if len(t.Parts) > 0 {
		return &t.Parts
	}
	return &t.Children
}

// pathTo returns the nodes from root down to node, or nil.
func pathTo(root, node *corpus.Tree) []*corpus.Tree {
	if root == node {
		return []*corpus.Tree{root}
	}
	for _, c := range *under(root) {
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
		sisters := under(path[i])
		*sisters = slices.DeleteFunc(*sisters, func(c *corpus.Tree) bool { return c == path[i+1] })
		if len(*sisters) > 0 {
			return
		}
	}
}

// Dissolve replaces a phrase with its children, and reports whether it could: the
// root stays. An only child inherits its function.
func Dissolve(root, phrase *corpus.Tree) bool {
	path := pathTo(root, phrase)
	if len(path) < 2 {
		return false
	}
	if c := phrase.Children; len(c) == 1 && c[0].Function == "" && !c[0].IsWord() {
		c[0].Function = phrase.Function
	}
	sisters := under(path[len(path)-2])
	i := slices.Index(*sisters, phrase)
	*sisters = slices.Replace(*sisters, i, i+1, phrase.Children...)
	return true
}

// RefreshCompounds spells each compound from its parts, after they have changed.
func RefreshCompounds(root *corpus.Tree) {
	for n := range transform.AllWithParts(root) {
		if len(n.Parts) == 0 {
			continue
		}
		var forms []string
		for _, leaf := range transform.Leaves(n) {
			if !leaf.Empty && leaf.Word != "" {
				forms = append(forms, leaf.Word)
			}
		}
		n.Word = strings.Join(forms, "_")
	}
}
