package tokenize

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// A Lexicon is what a corpus teaches about its own tokens. All is in lower case.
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
	plain := New(rules, Lexicon{})
	compounds, prefixes, whole := map[string]int{}, map[string]int{}, map[string]int{}
	for word, n := range count {
		k := compoundKey(word)
		hyphen := strings.IndexByte(k, '-')
		switch {
		case strings.Contains(k, "_"):
			compounds[k] += n
		case hyphen > 0 && hyphen == len(k)-1:
			prefixes[k] += n
		case strings.IndexFunc(k, isNotLetter) < 0:
		default:
			if hyphen > 0 {
				prefixes[k[:hyphen+1]] -= n
			}
			if len(plain.cut(nil, word)) > 1 && !isInitial(word) {
				whole[k] += n
			}
		}
	}
	for _, c := range plain.withVariants(majority(compounds)) {
		compounds[c] = max(1, compounds[c])
	}
	discountRuns(compounds, sentences)
	return Lexicon{Compounds: majority(compounds), Whole: majority(whole), Prefixes: majority(prefixes)}
}

func isNotLetter(r rune) bool { return !unicode.IsLetter(r) }

// isInitial keeps "B." from teaching that "b." and "a." end no sentence.
func isInitial(word string) bool { return len(word) == 2 && word[1] == '.' }

// majority lists, in order, the keys whose count is positive.
func majority(votes map[string]int) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(votes)), func(k string) bool { return votes[k] <= 0 })
}

// discountRuns counts against a compound each time it stands as separate tokens.
func discountRuns(compounds map[string]int, sentences [][]string) {
	begun := New(profile.Tokenizer{}, Lexicon{Compounds: majority(compounds)}).compounds
	for _, words := range sentences {
		for i := range words {
			joined := compoundKey(words[i])
			for _, next := range words[i+1:] {
				if _, ok := begun[joined]; !ok {
					break
				}
				joined += "_" + key(next)
				if begun[joined] {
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
