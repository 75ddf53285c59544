// Package tokenize cuts raw text into tokens as a treebank does.
package tokenize

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// A Tokenizer follows the rules of a profile and the habits of a corpus.
type Tokenizer struct {
	rules     profile.Tokenizer
	whole     map[string]bool // words that no rule may cut
	prefixes  map[string]bool // such as vice-, where the corpus makes it a token
	compounds map[string]bool // and, as false, their beginnings
}

// New returns a tokenizer. The lexicon may be empty.
func New(rules profile.Tokenizer, lex Lexicon) *Tokenizer {
	t := &Tokenizer{rules: rules, whole: map[string]bool{}, prefixes: map[string]bool{}, compounds: map[string]bool{}}
	for _, w := range slices.Concat(rules.Unsplit, lex.Whole) {
		t.whole[key(w)] = true
	}
	for _, p := range lex.Prefixes {
		t.prefixes[p] = true
	}
	for _, c := range slices.Concat(lex.Compounds, t.withVariants(rules.Compounds)) {
		for i := range len(c) {
			if c[i] == '_' && !t.compounds[c[:i]] {
				t.compounds[c[:i]] = false
			}
		}
		t.compounds[c] = true
	}
	return t
}

func key(word string) string { return strings.ToLower(text.Plain(word)) }

// Tokenize cuts one sentence. Tokens keep their case and their apostrophes; the
// parts of a compound are joined by underscores, and may be typed so.
func (t *Tokenizer) Tokenize(sentence string) []string {
	var tokens []string
	for _, chunk := range strings.FieldsFunc(sentence, isSpace) {
		tokens = t.cut(tokens, text.Clean(chunk))
	}
	if t.rules.DigitGroups {
		tokens = joinDigitGroups(tokens)
	}
	return t.joinCompounds(tokens)
}

func isSpace(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

const apostrophes = "'’ʼ‘´′"

// token matches, at the start of a chunk, the longest stretch that no
// punctuation interrupts. The order of the alternatives matters.
var token = regexp.MustCompile(`^(?:` + strings.Join([]string{
	`(?:https?://|www\.)\S*[\pL\d/]`,
	`[\w.+-]+@[\w-]+(?:\.[\w-]+)+`,
	`(?:\p{Lu}\.-?){2,}(?:\p{Lu}\b)?`, // O.U.A. and J.-P.
	`-[LR][RSC]B-`,
	`[-+]?\d+(?:[.,/:_-]\d+)+(?:e\b)?`,
	`[\pL\pN\pM_]+(?:[-‐‑&` + apostrophes + `]_?[\pL\pN\pM_]+|\.\p{Ll}{2,3}\b|\(\pL{1,2}\)\pL*)*[` + apostrophes + `]?`,
	`[-‐‑]\pL+(?:[-‐‑]\pL+)*`,
	`\.{2,}`,
	`°[CF]\b`,
	`.`,
}, "|") + `)`)

// cut appends the tokens of a stretch of text without spaces.
func (t *Tokenizer) cut(tokens []string, chunk string) []string {
	for chunk != "" {
		n := t.keptWhole(chunk)
		if n == 0 {
			n = t.front(chunk)
		}
		if n > 0 {
			tokens = append(tokens, chunk[:n])
		} else {
			n = max(1, len(token.FindString(chunk)))
			if t.isAbbreviation(chunk, n) {
				n++
			}
			tokens = t.cutWord(tokens, chunk[:n])
		}
		chunk = chunk[n:]
	}
	return tokens
}

// keptWhole returns the length of the known word that chunk is, but for its
// closing punctuation, or 0.
func (t *Tokenizer) keptWhole(chunk string) int {
	for range 4 {
		if t.whole[key(chunk)] {
			return len(chunk)
		}
		last, size := utf8.DecodeLastRuneInString(chunk)
		if !unicode.IsPunct(last) {
			break
		}
		chunk = chunk[:len(chunk)-size]
	}
	return 0
}

// isAbbreviation reports whether chunk[:n] owns the full stop after it.
func (t *Tokenizer) isAbbreviation(chunk string, n int) bool {
	if !strings.HasPrefix(chunk[n:], ".") || strings.HasPrefix(chunk[n:], "..") {
		return false
	}
	return slices.Contains(t.rules.Abbreviations, chunk[:n+1])
}

var (
	measure = regexp.MustCompile(`^(\d+)(h|km|kg|mg|ml|cm|mm)(\d*)$`)
	escapes = map[string]string{"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
)

// Unescape returns the bracket that a token such as -LRB- stands for.
func Unescape(token string) string {
	if strings.Contains(token, "B-") {
		for escape, bracket := range escapes {
			token = strings.ReplaceAll(token, escape, bracket)
		}
	}
	return token
}

// cutWord takes the clitics off the end of a word, and the unit off a number.
func (t *Tokenizer) cutWord(tokens []string, word string) []string {
	if strings.Contains(word, "_") || escapes[word] != "" {
		return append(tokens, Unescape(word))
	}
	at := len(tokens)
	for n := t.back(word); n > 0; n = t.back(word) {
		tokens, word = slices.Insert(tokens, at, word[len(word)-n:]), word[:len(word)-n]
	}
	parts := []string{word}
	if m := measure.FindStringSubmatch(word); m != nil {
		parts = m[1:]
	} else if rest, ok := strings.CutPrefix(word, "-"); ok && !slices.Contains(t.rules.Clitics, key(word)) && startsWithLetter(rest) {
		parts = t.cut([]string{"-"}, rest)
	}
	return slices.Insert(tokens, at, slices.DeleteFunc(parts, func(s string) bool { return s == "" })...)
}

func startsWithLetter(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsLetter(r)
}

// front returns the length of the elided word or prefix that word starts with.
func (t *Tokenizer) front(word string) int {
	i := strings.IndexAny(word, apostrophes+"-")
	if i <= 0 {
		return 0
	}
	_, size := utf8.DecodeRuneInString(word[i:])
	if strings.HasPrefix(word[i+size:], "_") {
		return 0
	}
	if start := key(word[:i+size]); slices.Contains(t.rules.Elisions, start) || t.prefixes[start] {
		return i + size
	}
	return 0
}

// back returns the length of the clitic or closing quote that word ends with.
func (t *Tokenizer) back(word string) (size int) {
	if word == "" || t.whole[key(word)] {
		return 0
	}
	if last, n := utf8.DecodeLastRuneInString(word); strings.ContainsRune(apostrophes, last) && n < len(word) {
		return n
	}
	// Case and apostrophes can change a word's length in bytes, but not in runes.
	runes := []rune(word[max(0, len(word)-64):])
	for _, clitic := range t.rules.Clitics {
		if n := utf8.RuneCountInString(clitic); n <= len(runes) {
			if end := string(runes[len(runes)-n:]); key(end) == clitic {
				size = max(size, len(end))
			}
		}
	}
	if size == len(word) {
		return 0
	}
	return size
}

var (
	leadingGroup = regexp.MustCompile(`^(\d+/)?\d{1,3}(_\d{3})*$`)
	nextGroup    = regexp.MustCompile(`^\d{3}(,\d+)?$`)
)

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

// joinCompounds takes the longest known compound at each place.
func (t *Tokenizer) joinCompounds(tokens []string) []string {
	out := tokens[:0]
	for i := 0; i < len(tokens); {
		end, joined := i+1, compoundKey(tokens[i])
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

// compoundKey also restores the accent that a capital À often goes without.
func compoundKey(word string) string {
	if word == "A" || strings.HasPrefix(word, "A_") {
		word = "à" + word[1:]
	}
	return strings.ReplaceAll(key(word), "_-_", "-")
}
