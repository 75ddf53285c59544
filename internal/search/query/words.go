package query

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/sahilm/fuzzy"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// A wordTerm matches the start of a word or, between quotes, whole words in a row.
type wordTerm struct {
	patterns []string // any of which will do, as text.Searchable gives them
	whole    bool     // a match must end where a word does
	exact    bool     // never taken for a typo
	guesses  []string // the words that it was corrected to
}

func newWordTerm(t string, negated bool) *wordTerm {
	quoted := strings.HasPrefix(t, `"`)
	pattern := text.Searchable(strings.Trim(t, `"`))
	if pattern == "" {
		return nil
	}
	quoteIsClosed := quoted && strings.HasSuffix(t[1:], `"`)
	return &wordTerm{patterns: []string{pattern}, whole: quoteIsClosed, exact: quoted || negated}
}

func (w *wordTerm) matches(e *entry.Entry) bool {
	return w.overlaps(e.Searchable, 0, len(e.Searchable))
}

// overlaps reports whether a match in s touches s[from:to].
func (w *wordTerm) overlaps(s string, from, to int) bool {
	for _, p := range w.patterns {
		for at := max(0, from-len(p)+1); at < to; at++ {
			// A pattern starts with a space, and spaces are common. Searching for the
			// rest of it is several times faster.
			n := strings.Index(s[at:], p[1:])
			at += n
			if n < 0 || at > to {
				break
			}
			start, end := at-1, at-1+len(p)
			startsWord := start >= 0 && s[start] == ' '
			endsWord := end == len(s) || s[end] == ' '
			if startsWord && start < to && end > from && (endsWord || !w.whole) {
				return true
			}
		}
	}
	return false
}

// correct replaces the last word of the pattern with what it may be a typo for.
func (w *wordTerm) correct(v *Vocabulary) {
	i := strings.LastIndexByte(w.patterns[0], ' ') + 1
	before := w.patterns[0][:i]
	w.guesses = v.corrections(w.patterns[0][i:])
	for _, guess := range w.guesses {
		w.patterns = append(w.patterns, before+guess)
		w.whole = true
	}
}

// A Vocabulary is the words of a corpus, commonest first.
type Vocabulary struct{ Words func() []string }

// NewVocabulary returns a vocabulary that is built at its first use.
func NewVocabulary(entries []*entry.Entry) *Vocabulary {
	texts := make([]string, len(entries))
	for i, e := range entries {
		texts[i] = e.Searchable
	}
	return &Vocabulary{sync.OnceValue(func() []string {
		count := map[string]int{}
		for _, t := range texts {
			for word := range strings.FieldsSeq(t) {
				count[word]++
			}
		}
		words := slices.Sorted(maps.Keys(count))
		slices.SortStableFunc(words, func(a, b string) int { return count[b] - count[a] })
		return words
	})}
}

// The limits of typo correction. Lengths are in bytes.
const (
	shortestTypo = 4
	longestTypo  = 30
	// shortestDoubleTypo is the length from which a word may have two slips.
	shortestDoubleTypo = 7
	maxCorrections     = 8
)

// corrections returns what a typo may stand for. These are, in order of preference, the
// words one slip away, those whose start is one slip away, those two slips away, and
// those that it abbreviates.
func (v *Vocabulary) corrections(typo string) []string {
	if len(typo) < shortestTypo || len(typo) > longestTypo {
		return nil
	}
	var oneSlip, oneSlipInStart, twoSlips []string
	for _, word := range v.Words() {
		switch distance := text.Distance(typo, word, 2); {
		case distance <= 1:
			oneSlip = append(oneSlip, word)
		case startsOneSlipFrom(word, typo):
			oneSlipInStart = append(oneSlipInStart, word)
		case distance == 2 && len(typo) >= shortestDoubleTypo:
			twoSlips = append(twoSlips, word)
		}
	}
	for _, words := range [][]string{oneSlip, oneSlipInStart, twoSlips} {
		if len(words) > 0 {
			return words[:min(len(words), maxCorrections)]
		}
	}
	return v.abbreviatedBy(typo)
}

func startsOneSlipFrom(word, typo string) bool {
	n := len(typo)
	return len(word) > n && (text.Distance(typo, word[:n], 1) <= 1 || text.Distance(typo, word[:n+1], 1) <= 1)
}

// abbreviatedBy returns the words that give typo if some letters, but not the first,
// are left out.
func (v *Vocabulary) abbreviatedBy(typo string) (words []string) {
	for _, m := range fuzzy.Find(typo, v.Words()) {
		if m.MatchedIndexes[0] == 0 && len(m.Str) <= 2*len(typo) && len(words) < maxCorrections {
			words = append(words, m.Str)
		}
	}
	return words
}
