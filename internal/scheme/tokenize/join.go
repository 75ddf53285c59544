package tokenize

import (
	"regexp"
	"strings"
)

var (
	leadingGroup = regexp.MustCompile(`^(\d+/)?\d{1,3}(_\d{3})*$`)
	nextGroup    = regexp.MustCompile(`^\d{3}(,\d+)?$`)
)

// joinDigitGroups makes one token of a number that is written with spaces: 12 000.
func joinDigitGroups(tokens []string) []string {
	out := tokens[:0]
	for _, tok := range tokens {
		if n := len(out) - 1; n >= 0 && nextGroup.MatchString(tok) && leadingGroup.MatchString(out[n]) {
			out[n] += "_" + tok
		} else {
			out = append(out, tok)
		}
	}
	return out
}

// joinCompounds joins the longest known compound that starts at each token, from the left.
func (t *Tokenizer) joinCompounds(tokens []string) []string {
	out := tokens[:0]
	for i := 0; i < len(tokens); {
		end := i + 1
		joined := compoundKey(tokens[i])
		for j := i + 1; j < len(tokens); j++ {
			if _, begun := t.compounds[joined]; !begun {
				break
			}
			joined += "_" + key(tokens[j])
			if t.compounds[joined] {
				end = j + 1
			}
		}
		out = append(out, strings.Join(tokens[i:end], "_"))
		i = end
	}
	return out
}

// compoundKey is the key of a compound or of its first word. It restores the accent of an
// initial À, which is often typed as A.
func compoundKey(word string) string {
	if word == "A" || strings.HasPrefix(word, "A_") {
		word = "à" + word[1:]
	}
	return strings.ReplaceAll(key(word), "_-_", "-")
}
