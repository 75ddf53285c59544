package lexicon

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// features describes a word's spelling. They cover those of Arun (2004),
// appendix C, with the suffixes learnt instead of listed. Model files hold
// these names: a change to one needs a new version of the format.
func (l *Lexicon) features(word string, initial bool) []string {
	lower := strings.ToLower(word)
	form := text.Shape(word)
	capital := ""
	if lower != word {
		capital = "C"
		if initial {
			capital = "I"
		}
	}
	f := make([]string, 0, 20)
	f = append(f, "case="+capital, "shape="+capital+form)
	runes := []rune(lower)
	for n := 1; n <= 5 && n < len(runes); n++ {
		f = append(f, "suffix="+string(runes[len(runes)-n:]))
		if n == 2 || n == 3 {
			f = append(f, "prefix="+string(runes[:n]))
		}
	}
	f = append(f, "length="+strconv.Itoa(min(len(runes), 6))+form)
	if i := strings.IndexAny(lower, "_-'"); i > 0 {
		last := lower[strings.LastIndexAny(lower[:len(lower)-1], "_-'")+1:]
		f = append(f, "first="+lower[:i+1], "last="+last)
		f = appendTag(f, "last is ", l.lookup(last))
	}
	if lower != word {
		f = appendTag(f, capital+" lower is ", l.lookup(lower))
	}
	return l.appendRelatives(f, lower)
}

// appendRelatives describes the word by the known words that share its stem:
// "is locale plus -s, and locale is an adjective".
func (l *Lexicon) appendRelatives(f []string, word string) []string {
	const minStem, maxEnding, neighbours = 3, 5, 3
	at, _ := slices.BinarySearch(l.words, word)
	for i := max(0, at-neighbours); i < min(len(l.words), at+neighbours+1); i++ {
		other, stem := l.words[i], 0
		for stem < min(len(word), len(other)) && word[stem] == other[stem] {
			stem++
		}
		for stem > 0 && stem < len(word) && !utf8.RuneStart(word[stem]) {
			stem--
		}
		if other != word && stem >= minStem && len(word)-stem <= maxEnding && len(other)-stem <= maxEnding {
			f = appendTag(f, "-"+word[stem:]+" beside -"+other[stem:]+" ", l.counts[i])
		}
	}
	return f
}

// appendTag adds a feature that names the commonest tag in counts, if any.
func appendTag(f []string, name string, counts []tagCount) []string {
	if len(counts) == 0 {
		return f
	}
	best := slices.MaxFunc(counts, func(a, b tagCount) int { return a.count - b.count })
	return append(f, name+strconv.Itoa(best.tag))
}
