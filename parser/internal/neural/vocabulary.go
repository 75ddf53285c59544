package neural

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// The first rows of the embeddings stand for the two ends of a sentence, and for
// the tags that a user may fix. The rows of the vocabulary follow.
const (
	startFeature = iota
	endFeature
	firstTagFeature
)

func tagFeature(tag int) int32 { return int32(firstTagFeature + tag) }

// A vocabulary gives the hash of each feature its row.
type vocabulary struct {
	hashes []uint64
	rows   map[uint64]int32
}

func newVocabulary(hashes []uint64, tags int) vocabulary {
	v := vocabulary{hashes, make(map[uint64]int32, len(hashes))}
	for i, h := range hashes {
		v.rows[h] = tagFeature(tags) + int32(i)
	}
	return v
}

// maxFeatures bounds a model file, by leaving out the rarest features of a large corpus.
const maxFeatures = 60_000

// collectVocabulary builds a vocabulary from the counts of words. It also returns how often
// each row of the embeddings occurs.
func collectVocabulary(words map[string]int, tags int) (vocabulary, []int) {
	count := map[uint64]int{}
	for word, n := range words {
		for _, h := range features(word) {
			count[h] += n
		}
	}
	for least := 1; len(count) > maxFeatures; least++ {
		maps.DeleteFunc(count, func(_ uint64, n int) bool { return n <= least })
	}
	v := newVocabulary(slices.Sorted(maps.Keys(count)), tags)
	counts := make([]int, tagFeature(tags))
	for _, h := range v.hashes {
		counts = append(counts, count[h])
	}
	return v, counts
}

// lookup returns the rows of those of a word's features that the vocabulary has.
func (v vocabulary) lookup(word string) []int32 {
	hashes := features(word)
	rows := make([]int32, 0, len(hashes)+1)
	for _, h := range hashes {
		if row, ok := v.rows[h]; ok {
			rows = append(rows, row)
		}
	}
	return rows
}

// The kinds of feature.
const (
	wholeWord = 'w'
	wordShape = 'h'
	suffix    = 's'
	prefix    = 'p'
	firstPart = 'f' // of a compound
	lastPart  = 'l'
)

// features describes a word by its spelling. Model files hold
// these hashes: a change to them needs a new version of the format.
func features(word string) []uint64 {
	word = text.Key(word)
	lower := strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return '0'
		}
		return unicode.ToLower(r)
	}, word)
	f := make([]uint64, 0, 16)
	f = append(f, hash(wholeWord, lower), hash(wordShape, text.Shape(word)))
	starts := make([]int, 0, 32) // of the characters
	for i := range lower {
		starts = append(starts, i)
	}
	for n := 1; n <= 4 && n < len(starts); n++ {
		f = append(f, hash(suffix, lower[starts[len(starts)-n]:]))
	}
	for _, n := range []int{3, 5} {
		if n < len(starts) {
			f = append(f, hash(prefix, lower[:starts[n]]))
		} else if n == len(starts) {
			f = append(f, hash(prefix, lower))
		}
	}
	if i := strings.IndexAny(lower, "_-"); i > 0 && i < len(lower)-1 {
		last := strings.LastIndexAny(lower, "_-")
		f = append(f, hash(firstPart, lower[:i+1]), hash(lastPart, lower[last:]))
	}
	return f
}

// hash is FNV-1a, of a letter for the kind of feature and then of its text.
func hash(kind byte, s string) uint64 {
	const offset, prime = 14695981039346656037, 1099511628211
	h := (offset ^ uint64(kind)) * prime
	for i := range len(s) {
		h = (h ^ uint64(s[i])) * prime
	}
	return h
}
