package usage

import (
	"cmp"
	"maps"
	"slices"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/internal/scheme/spelling"
)

// Tags returns the tags that the corpus uses, sorted.
func (u *Usage) Tags() []string { return slices.Sorted(maps.Keys(u.tags)) }

// Tagged returns how many words have a tag.
func (u *Usage) Tagged(tag string) int { return u.tags[tag] }

// endingKeys returns a word's class alone, then its class with each longer ending.
func endingKeys(word string) []string {
	if !utf8.ValidString(word) {
		word = string([]rune(word)) // all stray bytes count as the same letter
	}
	class := string(spelling.ClassByLetter(word))
	keys := []string{class}
	for n := range min(spelling.LongestEnding, utf8.RuneCountInString(word)) {
		keys = append(keys, class+spelling.Ending(word, n+1))
	}
	return keys
}

// Lexical returns P(tag | word), backed off to the word's endings and then to equal chances.
func (u *Usage) Lexical(tags []string, word string) map[string]float64 {
	p := make(map[string]float64, len(tags))
	for _, tag := range tags {
		p[tag] = 1 / float64(len(tags))
	}
	refine := func(count func(tag string) int) {
		total := 0
		for _, tag := range tags {
			total += count(tag)
		}
		for _, tag := range tags {
			p[tag] = spelling.Refine(p[tag], 1, count(tag), total)
		}
	}
	for _, ending := range endingKeys(word) {
		refine(func(tag string) int { return u.endings[taggedEnding{ending, tag}] })
	}
	refine(func(tag string) int {
		count, _ := u.Seen(word, tag)
		return count
	})
	return p
}

// Likeliest returns the likeliest of the tags for a word out of context.
func (u *Usage) Likeliest(tags []string, word string) string {
	p := u.Lexical(tags, word)
	return slices.MaxFunc(tags, func(a, b string) int { return cmp.Compare(p[a], p[b]) })
}

// Rank sorts tags for a word, likeliest first, under a bigram model. before and after are the
// tags of the neighbouring words, or "" at the edge of the sentence.
func (u *Usage) Rank(tags []string, before, word, after string) []string {
	p := u.Lexical(tags, word)
	for _, tag := range tags {
		p[tag] *= u.affinity(before, tag) * u.affinity(tag, after)
		if u.tags[tag] == 0 {
			p[tag] = 0
		}
	}
	return sortedByScore(tags, p)
}

// affinity is how much more often two tags follow each other than by chance. It
// stays near 1 where the corpus is too small to tell.
func (u *Usage) affinity(first, second string) float64 {
	count := func(tag string) float64 {
		if tag == "" {
			return float64(u.sentences)
		}
		return float64(u.tags[tag])
	}
	expected := count(first) * count(second) / float64(max(1, u.tokens))
	return (float64(u.bigrams[tagBigram{first, second}]) + 1) / (expected + 1)
}
