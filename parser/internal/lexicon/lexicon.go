// Package lexicon estimates P(tag | word), for words that training has shown
// often, rarely or never.
package lexicon

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

const (
	// The guesser learns from the words seen at most rareCount times, which resemble unknown words.
	rareCount = 10
	// A word seen commonCount times is tagged by its counts, so its features are not computed.
	commonCount = 50
	// featureWeight is how many occurrences of a word its features are worth: α in Tags.
	featureWeight = 0.7
	// lowerCaseWeight is what an occurrence in lower case counts for, when the word is
	// capitalised only because it starts a sentence or is all in capitals.
	lowerCaseWeight = 0.5
)

// A Use is a word with its tag. Tags are numbered from 0.
type Use struct {
	Word    string
	Tag     int
	Initial bool // no other word precedes it in its sentence, punctuation aside
}

type tagCount struct{ tag, count int }

// A Lexicon is safe for concurrent use.
type Lexicon struct {
	tags    int
	words   []string     // sorted
	counts  [][]tagCount // for each of words
	guesser guesser
}

// Train counts the uses of each word, and learns from the rare ones how
// spelling predicts a tag.
func Train(uses map[Use]int, tags int) *Lexicon {
	l := &Lexicon{tags: tags}
	sorted := slices.SortedFunc(maps.Keys(uses), func(a, b Use) int {
		return cmp.Or(strings.Compare(a.Word, b.Word), a.Tag-b.Tag, boolToInt(a.Initial)-boolToInt(b.Initial))
	})
	for _, u := range sorted {
		if n := len(l.words); n == 0 || l.words[n-1] != u.Word {
			l.words = append(l.words, u.Word)
			l.counts = append(l.counts, nil)
		}
		counts := &l.counts[len(l.counts)-1]
		if n := len(*counts); n == 0 || (*counts)[n-1].tag != u.Tag {
			*counts = append(*counts, tagCount{tag: u.Tag})
		}
		(*counts)[len(*counts)-1].count += uses[u]
	}
	var examples []example
	for _, u := range sorted {
		if total(l.lookup(u.Word)) <= rareCount {
			examples = append(examples, example{features: l.features(u.Word, u.Initial), tag: u.Tag})
		}
	}
	l.guesser = trainGuesser(examples, tags)
	return l
}

func boolToInt(b bool) int {
	if b {
		return 1
	}
	return 0
}

func total(counts []tagCount) (n int) {
	for _, c := range counts {
		n += c.count
	}
	return n
}

func (l *Lexicon) lookup(word string) []tagCount {
	if i, ok := slices.BinarySearch(l.words, word); ok {
		return l.counts[i]
	}
	return nil
}

// Seen lists the tags that a word had in training.
func (l *Lexicon) Seen(word string) (tags []int) {
	for _, c := range l.lookup(word) {
		tags = append(tags, c.tag)
	}
	return tags
}

// Count returns how often training showed a word with a tag, and with any tag.
func (l *Lexicon) Count(word string, tag int) (withTag, withAny int) {
	for _, c := range l.lookup(word) {
		withAny += c.count
		if c.tag == tag {
			withTag = c.count
		}
	}
	return withTag, withAny
}

// TagTotals counts the words of each tag.
func (l *Lexicon) TagTotals() []float64 {
	totals := make([]float64, l.tags)
	for _, counts := range l.counts {
		for _, c := range counts {
			totals[c.tag] += float64(c.count)
		}
	}
	return totals
}

// Tags returns P(tag | word) for every tag:
//
//	(count(word, tag) + α P(tag | features)) / (count(word) + α)
//
// so that the features decide for a new word, and fade as it is seen. A word seen
// fewer than rare times counts as new.
func (l *Lexicon) Tags(word string, initial bool, rare int) []float64 {
	var features []string
	own := l.lookup(word)
	if total(own) < max(rare, commonCount) {
		features = l.features(word, initial)
	}
	p := l.guesser.predict(features)
	sum := featureWeight
	for t := range p {
		p[t] *= sum
	}
	add := func(counts []tagCount, weight float64) {
		if total(counts) < rare {
			return
		}
		for _, c := range counts {
			p[c.tag] += weight * float64(c.count)
			sum += weight * float64(c.count)
		}
	}
	add(own, 1)
	if lower := strings.ToLower(word); lower != word && (initial || word == strings.ToUpper(word)) {
		add(l.lookup(lower), lowerCaseWeight)
	}
	for t := range p {
		p[t] /= sum
	}
	return p
}
