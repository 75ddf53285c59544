package editing

import (
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
)

// RankTags lists the tags for one of the words, likeliest first: those in
// proposed, then the others by the corpus's usage.
func (ed *Editor) RankTags(words []*corpus.Tree, word int, proposed []string) []string {
	counts := ed.Usage()
	tags := labelsToOffer(ed.Profile.Tags, counts.Tags())
	return edit.Editor{Usage: counts}.RankTags(tags, words, word, proposed)
}

// RankPhrases lists the labels for a phrase over some nodes, in the same way.
func (ed *Editor) RankPhrases(children []*corpus.Tree, proposed []string) []string {
	counts := ed.Usage()
	ranked := counts.RankPhrases(labelsToOffer(ed.Profile.Phrases, counts.Phrases()), children)
	rankInProposed := func(label string) int {
		if i := slices.Index(proposed, label); i >= 0 {
			return i
		}
		return len(proposed)
	}
	slices.SortStableFunc(ranked, func(a, b string) int { return rankInProposed(a) - rankInProposed(b) })
	return ranked
}

// labelsToOffer returns those of the scheme or, if the corpus mostly uses others, those that it uses.
func labelsToOffer(scheme map[string]string, used []string) []string {
	outsideScheme := 0
	for _, label := range used {
		if _, known := scheme[label]; !known {
			outsideScheme++
		}
	}
	if outsideScheme > len(scheme)/2 && 2*outsideScheme > len(used) {
		return used
	}
	return slices.Sorted(maps.Keys(scheme))
}
