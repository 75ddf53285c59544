package tokenize

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// A Lexicon is what a corpus teaches about its own tokens. Its entries are in lower case.
type Lexicon struct {
	// Compounds are more often one token than a run of several.
	Compounds []string `json:"compounds"`
	// Whole lists the tokens that the rules alone would cut.
	Whole []string `json:"whole"`
	// Prefixes are more often a token than the start of a hyphenated word.
	Prefixes []string `json:"prefixes"`
}

// Learn builds the lexicon of tokenised sentences.
func Learn(rules profile.Tokenizer, sentences [][]string) Lexicon {
	count := map[string]int{}
	for _, words := range sentences {
		for _, w := range words {
			count[w]++
		}
	}
	rulesOnly := New(rules, Lexicon{})
	// Each occurrence in the corpus votes for or against an entry.
	compounds := map[string]int{}
	prefixes := map[string]int{}
	whole := map[string]int{}
	for word, n := range count {
		k := compoundKey(word)
		hyphen := strings.IndexByte(k, '-')
		switch {
		case strings.Contains(k, "_"):
			compounds[k] += n
		case hyphen > 0 && hyphen == len(k)-1:
			prefixes[k] += n
		case strings.IndexFunc(k, isNotLetter) < 0:
			// A word of letters alone teaches nothing.
		default:
			if hyphen > 0 {
				prefixes[k[:hyphen+1]] -= n
			}
			if len(rulesOnly.cut(nil, word)) > 1 && !isInitial(word) {
				whole[k] += n
			}
		}
	}
	for _, c := range rulesOnly.withVariants(winners(compounds)) {
		compounds[c] = max(1, compounds[c])
	}
	discountRuns(compounds, sentences)
	return Lexicon{Compounds: winners(compounds), Whole: winners(whole), Prefixes: winners(prefixes)}
}

func isNotLetter(r rune) bool { return !unicode.IsLetter(r) }

// isInitial reports whether a word is an initial, such as "A.". It is not learnt, because the
// verb "a" before a full stop would then be kept whole too.
func isInitial(word string) bool { return len(word) == 2 && word[1] == '.' }

// winners lists, sorted, the keys that have more votes for them than against.
func winners(votes map[string]int) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(votes)), func(k string) bool { return votes[k] <= 0 })
}

// discountRuns counts against a compound each time it stands as separate tokens.
func discountRuns(compounds map[string]int, sentences [][]string) {
	known := New(profile.Tokenizer{}, Lexicon{Compounds: winners(compounds)}).compounds
	for _, words := range sentences {
		for i := range words {
			joined := compoundKey(words[i])
			for _, next := range words[i+1:] {
				if _, ok := known[joined]; !ok {
					break
				}
				joined += "_" + key(next)
				if known[joined] {
					compounds[joined]--
				}
			}
		}
	}
}

// withVariants adds à_partir_du and à_partir_d' to à_partir_de.
func (t *Tokenizer) withVariants(compounds []string) []string {
	all := slices.Clone(compounds)
	for _, c := range compounds {
		i := strings.LastIndexByte(c, '_') + 1
		for _, forms := range t.rules.Variants {
			if slices.Contains(forms, c[i:]) {
				for _, form := range forms {
					all = append(all, c[:i]+form)
				}
			}
		}
	}
	return all
}
