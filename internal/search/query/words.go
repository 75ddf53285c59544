package query

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/sahilm/fuzzy"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A wordTerm matches the start of a word or, between quotes, whole words in a row.
type wordTerm struct {
	patterns []string // any of which will do, as text.Searchable gives them
	whole    bool
	exact    bool // never taken for a typo
	guesses  []string
}

func newWordTerm(t string, negated bool) *wordTerm {
	quoted := strings.HasPrefix(t, `"`)
	pattern := text.Searchable(strings.Trim(t, `"`))
	if pattern == "" {
		return nil
	}
	return &wordTerm{patterns: []string{pattern}, whole: quoted && strings.HasSuffix(t[1:], `"`), exact: quoted || negated}
}

func (w *wordTerm) matches(e *workspace.Entry) bool {
	return w.overlaps(e.Searchable, 0, len(e.Searchable))
}

// overlaps reports whether a match in s touches s[from:to].
func (w *wordTerm) overlaps(s string, from, to int) bool {
	for _, p := range w.patterns {
		for at := max(0, from-len(p)+1); at < to; at++ {
			// Searching for the rarer second byte is several times faster.
			n := strings.Index(s[at:], p[1:])
			at += n
			if n < 0 || at > to {
				break
			}
			start, end := at-1, at-1+len(p)
			if start >= 0 && s[start] == ' ' && start < to && end > from && (!w.whole || end == len(s) || s[end] == ' ') {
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
	w.guesses = v.near(w.patterns[0][i:])
	for _, guess := range w.guesses {
		w.patterns, w.whole = append(w.patterns, before+guess), true
	}
}

// A Vocabulary is the words of a corpus, commonest first.
type Vocabulary struct{ Words func() []string }

// NewVocabulary returns a vocabulary that is built at its first use.
func NewVocabulary(entries []*workspace.Entry) *Vocabulary {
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

// near returns the first of these that has any word: one slip away, starting one
// slip away, two slips away, or the typo with letters put back.
func (v *Vocabulary) near(typo string) []string {
	const shortest, long, longest, most = 4, 7, 30, 8
	if len(typo) < shortest || len(typo) > longest {
		return nil
	}
	var found [3][]string
	for _, word := range v.Words() {
		switch d := text.Distance(typo, word, 2); {
		case d <= 1:
			found[0] = append(found[0], word)
		case len(word) > len(typo) && min(text.Distance(typo, word[:len(typo)], 1), text.Distance(typo, word[:len(typo)+1], 1)) <= 1:
			found[1] = append(found[1], word)
		case d == 2 && len(typo) >= long:
			found[2] = append(found[2], word)
		}
	}
	for _, words := range found {
		if len(words) > 0 {
			return words[:min(len(words), most)]
		}
	}
	var words []string
	for _, m := range fuzzy.Find(typo, v.Words()) {
		if m.MatchedIndexes[0] == 0 && len(m.Str) <= 2*len(typo) && len(words) < most {
			words = append(words, m.Str)
		}
	}
	return words
}
