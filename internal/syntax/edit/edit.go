// Package edit holds the operations that correct a tree. Each changes the tree
// that it is given, which must be a clone.
package edit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
)

// An Editor makes the edits that depend on the corpus. Where an edit leaves a choice, such as
// the tag of a new word, it does what the corpus usually does.
type Editor struct {
	Usage   *usage.Usage
	Profile *profile.Profile
	Format  corpus.Format
}

// Retag gives a word a tag. In the FTB's XML, a subcategory or an inflection that
// the new tag cannot have is replaced by the word's usual one.
func (e Editor) Retag(word *corpus.Tree, tag string) {
	untagged := word.Label == ""
	word.Label = tag
	if !e.Format.Traits().FTBScheme {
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
	var before, after string
	if i > 0 {
		before = words[i-1].Label
	}
	if i+1 < len(words) {
		after = words[i+1].Label
	}
	ranked := e.Usage.Rank(tags, before, words[i].Word, after)
	votes := map[string]int{}
	for _, tag := range proposed {
		votes[tag]++
	}
	slices.SortStableFunc(ranked, func(a, b string) int { return votes[b] - votes[a] })
	return ranked
}

// SetFeatures gives a word a lemma, a subcategory and an inflection. In the FTB's XML, it
// refuses a new value that the word's tag cannot have.
func (e Editor) SetFeatures(word *corpus.Tree, f usage.Features) error {
	if e.Format.Traits().FTBScheme && ftb.IsCat(word.Label) {
		if f.Subcat != word.Subcat && !ftb.ValidSubcat(word.Label, f.Subcat) {
			allowed := cmp.Or(strings.Join(ftb.Subcats(word.Label), ", "), "empty")
			return fmt.Errorf("the subcat of a %s is %s", word.Label, allowed)
		}
		if f.Morph != word.Morph && !ftb.ValidMorph(word.Label, f.Morph) {
			const examples = "a verb has such as P3s, Kfp or W, a nominal such as fs or 3mp"
			return fmt.Errorf("a %s cannot have mph=%s; %s", word.Label, f.Morph, examples)
		}
	}
	setFeatures(word, f)
	return nil
}

func setFeatures(word *corpus.Tree, f usage.Features) {
	word.Lemma = f.Lemma
	word.Subcat = f.Subcat
	word.Morph = f.Morph
}
