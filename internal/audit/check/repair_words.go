package check

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/ftb"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
)

// This file has the repairs of a word's tag, form and features.

func (r *Repairer) schemeTags() []string { return slices.Sorted(maps.Keys(r.editor.Profile.Tags)) }

// likeliestTag returns the tag that most parses give a word of the original tree. Where they
// are tied, or there are none, the corpus's usage decides.
func (r *Repairer) likeliestTag(word *corpus.Tree) string {
	words := r.original.Words()
	i := slices.Index(words, word)
	if i < 0 { // a part of a compound, which parses do not have
		return r.editor.Usage.Likeliest(r.schemeTags(), word.Word)
	}
	var proposed []string
	for _, parse := range r.parses {
		proposed = append(proposed, parse.Words()[i].Label)
	}
	return r.editor.RankTags(r.schemeTags(), words, i, proposed)[0]
}

// retag gives a word the tag that its bad one stands for: if the two differ only in case, if it
// is the bad one's category, or if the corpus has the word with it. Otherwise it gives the
// likeliest tag.
func (r *Repairer) retag(original, word *corpus.Tree) string {
	bad := word.Label
	tag := r.likeliestTag(original)
	if near := nearestLabel(bad, r.schemeTags()); near != "" {
		seen, _ := r.editor.Usage.Seen(word.Word, near)
		if seen > 0 || strings.EqualFold(near, bad) || near == ftb.Coarse(bad) {
			tag = near
		}
	}
	// When one of the 28 tags becomes its category, the rest of what it said becomes features.
	if tag == ftb.Coarse(bad) && r.editor.Format.Traits().FTBScheme {
		subcat, morph := ftb.Implied(bad)
		word.Subcat = cmp.Or(subcat, word.Subcat)
		word.Morph = cmp.Or(word.Morph, morph)
	}
	r.editor.Retag(word, tag)
	return "tag " + text.Quote(word.Word) + " " + tag
}

// restoreWord gives a word that has no form the one that its lemma suggests. Without a lemma,
// the word is removed, unless it is the only one.
func (r *Repairer) restoreWord(word *corpus.Tree) string {
	if word.Empty {
		return ""
	}
	if word.Lemma != "" {
		form := cmp.Or(r.editor.Usage.Form(word), word.Lemma)
		word.Word = strings.ReplaceAll(form, " ", "_")
		return "write " + text.Quote(word.Word) + ", from the lemma"
	}
	if len(r.Tree.Words()) == 1 {
		return ""
	}
	edit.Delete(r.Tree, word)
	return "remove the " + cmp.Or(word.Label, "word") + " that has no form"
}

func (r *Repairer) tagParts(compound *corpus.Tree) string {
	roles := r.editor.Profile.Roles
	var tags []string
	for i, part := range compound.Parts {
		if isUntagged(part) {
			part.Label = r.editor.Usage.Likeliest(r.schemeTags(), part.Word)
			// The first part of a noun is seldom a verb: "pouvoir", in "pouvoir d'achat".
			if i == 0 && compound.Label == roles.Noun && part.Label == roles.Verb {
				part.Label = roles.Noun
			}
			// The XML does not give a contracted category to a part.
			if r.editor.Format.Traits().FTBScheme {
				part.Label = ftb.Uncontracted(part.Label)
			}
		}
		tags = append(tags, part.Label)
	}
	return "tag the parts of " + text.Quote(compound.Word) + " " + strings.Join(tags, " ")
}

func (r *Repairer) repairFeatures(word *corpus.Tree) string {
	_, usual := r.editor.Usage.Seen(word.Word, word.Label)
	if !ftb.ValidSubcat(word.Label, word.Subcat) {
		word.Subcat = guessSubcat(word, usual.Subcat)
	}
	if !ftb.ValidMorph(word.Label, word.Morph) {
		word.Morph = guessMorph(word, usual.Morph)
	}
	return "make " + text.Quote(word.Word) + " " + ftb.EE(word.Label, word.Subcat, word.Morph)
}

// guessSubcat returns the word's subcategory in the right case, or else its usual one, or "".
func guessSubcat(word *corpus.Tree, usual string) string {
	for _, subcat := range ftb.Subcats(word.Label) {
		if strings.EqualFold(subcat, word.Subcat) {
			return subcat
		}
	}
	if ftb.ValidSubcat(word.Label, usual) {
		return usual
	}
	return ""
}

// guessMorph returns the first valid inflection among those that undo a known error, or "".
func guessMorph(word *corpus.Tree, usual string) string {
	morph, _, _ := strings.Cut(word.Morph, " ")   // "ms ms"
	morph = strings.TrimPrefix(morph, word.Label) // "VKfs"
	initial := morph[:min(1, len(morph))]
	capitalised := strings.ToUpper(initial) + morph[len(initial):] // "ks"
	truncated := morph[:min(3, len(morph))]                        // "P3s3s"
	for _, guess := range []string{morph, capitalised, usual, truncated} {
		if guess != "" && ftb.ValidMorph(word.Label, guess) {
			return guess
		}
	}
	return ""
}
