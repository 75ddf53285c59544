// Package lexicon estimates P(tag | word), for words that training has shown
// often, rarely or never.
package lexicon

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

const (
	// Words seen this often at most are like those that are yet to be seen.
	rareCount = 10
	// The features of a word seen this often are not worth the time.
	commonCount = 50
	// What a word's features count for, in occurrences of the word: α below.
	featureWeight = 0.7
	// What an occurrence in lower case counts for, where a capital tells nothing.
	lowerCaseWeight = 0.5
)

// A Use is a word with its tag, which is a number below that given to Train.
type Use struct {
	Word    string
	Tag     int
	Initial bool // no other word precedes it in its sentence, punctuation aside
}

type tagCount struct{ tag, count int }

// A Lexicon is safe for concurrent use.
type Lexicon struct {
	tags    int
	words   []string // sorted
	counts  [][]tagCount
	guesser guesser
}

// Train counts the uses of each word, and learns from the rare ones how
// spelling predicts a tag.
func Train(uses map[Use]int, tags int) *Lexicon {
	l := &Lexicon{tags: tags}
	sorted := slices.SortedFunc(maps.Keys(uses), func(a, b Use) int {
		return cmp.Or(strings.Compare(a.Word, b.Word), a.Tag-b.Tag, one(a.Initial)-one(b.Initial))
	})
	for _, u := range sorted {
		if n := len(l.words); n == 0 || l.words[n-1] != u.Word {
			l.words, l.counts = append(l.words, u.Word), append(l.counts, nil)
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
			examples = append(examples, example{l.features(u.Word, u.Initial), u.Tag})
		}
	}
	l.guesser = trainGuesser(examples, tags)
	return l
}

func one(b bool) int {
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

// Count returns how often training showed a word with a tag, and at all.
func (l *Lexicon) Count(word string, tag int) (seen, of int) {
	for _, c := range l.lookup(word) {
		of += c.count
		if c.tag == tag {
			seen = c.count
		}
	}
	return seen, of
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

// Encode writes the lexicon.
func (l *Lexicon) Encode(w *wire.Writer) {
	w.Strings(l.words)
	for _, counts := range l.counts {
		w.Int(len(counts))
		for _, c := range counts {
			w.Int(c.tag)
			w.Int(c.count)
		}
	}
	w.Strings(l.guesser.names)
	w.Floats(l.guesser.weights)
}

// Decode reads what Encode wrote.
func Decode(r *wire.Reader, tags int) *Lexicon {
	l := &Lexicon{tags: tags, words: r.Strings()}
	l.counts = make([][]tagCount, len(l.words))
	for i := range l.counts {
		l.counts[i] = make([]tagCount, r.Len())
		for j := range l.counts[i] {
			l.counts[i][j] = tagCount{r.Below(tags), r.Int()}
		}
	}
	names, weights := r.Strings(), r.Floats()
	r.Require(len(weights) == len(names)*tags)
	l.guesser = newGuesser(names, weights, tags)
	return l
}
