package lexicon

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/spelling"
)

// The limits of the features, in letters.
const (
	longestSuffix = 5
	longestLength = 6 // longer words count as this long
)

// separators are the characters between the pieces of a compound or a hyphenated word.
const separators = "_-'"

// features describes a word's spelling. They cover those of Arun (2004), appendix C, with the
// suffixes learnt instead of listed. Model files hold these names, so a change to one needs a
// new version of the format. Their order matters too: it is that in which weights are summed.
func (l *Lexicon) features(word string, initial bool) []string {
	lower := strings.ToLower(word)
	shape := text.Shape(word)
	capital := ""
	if lower != word {
		capital = "C"
		if initial {
			capital = "I"
		}
	}
	features := make([]string, 0, 20)
	features = append(features, "case="+capital, "shape="+capital+shape)
	letters := []rune(lower)
	for n := 1; n <= longestSuffix && n < len(letters); n++ {
		features = append(features, "suffix="+spelling.Ending(lower, n))
		if n == 2 || n == 3 {
			features = append(features, "prefix="+string(letters[:n]))
		}
	}
	features = append(features, "length="+strconv.Itoa(min(len(letters), longestLength))+shape)
	if i := strings.IndexAny(lower, separators); i > 0 {
		firstPiece := lower[:i+1]
		lastPiece := lower[strings.LastIndexAny(lower[:len(lower)-1], separators)+1:]
		features = append(features, "first="+firstPiece, "last="+lastPiece)
		features = appendTag(features, "last is ", l.lookup(lastPiece))
	}
	if lower != word {
		features = appendTag(features, capital+" lower is ", l.lookup(lower))
	}
	return l.appendRelatives(features, lower)
}

// appendRelatives adds a feature for each known word that shares the word's stem and is near it
// in alphabetical order. For "locales", one says: without the -s, it is an adjective.
func (l *Lexicon) appendRelatives(features []string, word string) []string {
	const (
		minStem    = 3 // in bytes
		maxEnding  = 5 // in bytes
		neighbours = 3 // on each side
	)
	at, _ := slices.BinarySearch(l.words, word)
	for i := max(0, at-neighbours); i < min(len(l.words), at+neighbours+1); i++ {
		other := l.words[i]
		stem := commonPrefixLength(word, other)
		ending, otherEnding := word[stem:], other[stem:]
		if other != word && stem >= minStem && len(ending) <= maxEnding && len(otherEnding) <= maxEnding {
			features = appendTag(features, "-"+ending+" beside -"+otherEnding+" ", l.counts[i])
		}
	}
	return features
}

// commonPrefixLength counts the bytes of the whole letters that both words start with.
func commonPrefixLength(a, b string) int {
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	for n > 0 && n < len(a) && !utf8.RuneStart(a[n]) {
		n--
	}
	return n
}

// appendTag adds a feature that names the commonest tag in counts, if any.
func appendTag(features []string, name string, counts []tagCount) []string {
	if len(counts) == 0 {
		return features
	}
	best := slices.MaxFunc(counts, func(a, b tagCount) int { return a.count - b.count })
	return append(features, name+strconv.Itoa(best.tag))
}
