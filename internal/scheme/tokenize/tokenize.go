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

// A Tokenizer follows the rules of a profile, and the Lexicon learnt from a corpus.
type Tokenizer struct {
	rules    profile.Tokenizer
	whole    map[string]bool // words that no rule may cut
	prefixes map[string]bool // such as vice-, where the corpus makes it a token
	// compounds is true for each compound, and false for a run of words that only begins one.
	compounds map[string]bool
}

// New returns a tokenizer. The lexicon may be empty.
func New(rules profile.Tokenizer, lex Lexicon) *Tokenizer {
	t := &Tokenizer{
		rules:     rules,
		whole:     map[string]bool{},
		prefixes:  map[string]bool{},
		compounds: map[string]bool{},
	}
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

// The patterns of an ordinary word: letters and digits, which some marks may join.
const (
	letters        = `[\pL\pN\pM_]+`
	joinedLetters  = `[-‐‑&` + apostrophes + `]_?` + letters // Saint-Lô, R&D
	domain         = `\.\p{Ll}{2,3}\b`                       // exemple.fr
	optionalEnding = `\(\pL{1,2}\)\pL*`                      // ami(e)s
	wordPattern    = letters + `(?:` + joinedLetters + `|` + domain + `|` + optionalEnding + `)*[` + apostrophes + `]?`
)

// firstToken matches the token that a chunk starts with, before clitics and units are cut off.
// The first alternative that matches wins.
var firstToken = regexp.MustCompile(`^(?:` + strings.Join([]string{
	`(?:https?://|www\.)\S*[\pL\d/]`,   // a web address
	`[\w.+-]+@[\w-]+(?:\.[\w-]+)+`,     // a mail address
	`(?:\p{Lu}\.-?){2,}(?:\p{Lu}\b)?`,  // O.U.A. and J.-P.
	`-[LR][RSC]B-`,                     // an escaped bracket
	`[-+]?\d+(?:[.,/:_-]\d+)+(?:e\b)?`, // 3,5 and 12/04
	wordPattern,
	`[-‐‑]\pL+(?:[-‐‑]\pL+)*`, // a clitic that is already cut off: -t-il
	`\.{2,}`,
	`°[CF]\b`,
	`.`,
}, "|") + `)`)

// cut appends the tokens of a stretch of text without spaces.
func (t *Tokenizer) cut(tokens []string, chunk string) []string {
	for chunk != "" {
		n := t.wholeWordLength(chunk)
		if n == 0 {
			n = t.prefixLength(chunk)
		}
		if n > 0 {
			tokens = append(tokens, chunk[:n])
		} else {
			n = max(1, len(firstToken.FindString(chunk)))
			if t.isAbbreviation(chunk, n) {
				n++
			}
			tokens = t.cutWord(tokens, chunk[:n])
		}
		chunk = chunk[n:]
	}
	return tokens
}

// wholeWordLength checks whether chunk is a word that must not be cut, followed by a few marks
// of punctuation at most. It returns the length of that word, or 0.
func (t *Tokenizer) wholeWordLength(chunk string) int {
	const maxMarks = 3
	for range maxMarks + 1 {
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

// isAbbreviation reports whether chunk[:n] and a full stop after it make an abbreviation.
func (t *Tokenizer) isAbbreviation(chunk string, n int) bool {
	if !strings.HasPrefix(chunk[n:], ".") || strings.HasPrefix(chunk[n:], "..") {
		return false
	}
	return slices.Contains(t.rules.Abbreviations, chunk[:n+1])
}

var (
	measure = regexp.MustCompile(`^(\d+)(h|km|kg|mg|ml|cm|mm)(\d*)$`)
	escapes = map[string]string{
		"-LRB-": "(", "-RRB-": ")",
		"-LSB-": "[", "-RSB-": "]",
		"-LCB-": "{", "-RCB-": "}",
	}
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
	for n := t.suffixLength(word); n > 0; n = t.suffixLength(word) {
		tokens = slices.Insert(tokens, at, word[len(word)-n:])
		word = word[:len(word)-n]
	}
	parts := []string{word}
	rest, hasHyphen := strings.CutPrefix(word, "-")
	if m := measure.FindStringSubmatch(word); m != nil {
		parts = m[1:]
	} else if hasHyphen && !slices.Contains(t.rules.Clitics, key(word)) && startsWithLetter(rest) {
		parts = t.cut([]string{"-"}, rest)
	}
	return slices.Insert(tokens, at, slices.DeleteFunc(parts, func(s string) bool { return s == "" })...)
}

func startsWithLetter(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsLetter(r)
}

// prefixLength returns the length of the elided word or prefix that word starts with.
func (t *Tokenizer) prefixLength(word string) int {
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

// suffixLength returns the length of the clitic or closing quote that word ends with.
func (t *Tokenizer) suffixLength(word string) (size int) {
	if word == "" || t.whole[key(word)] {
		return 0
	}
	if last, n := utf8.DecodeLastRuneInString(word); strings.ContainsRune(apostrophes, last) && n < len(word) {
		return n
	}
	// Case and apostrophes can change a word's length in bytes, but not in runes.
	const longestClitic = 64 // in bytes
	runes := []rune(word[max(0, len(word)-longestClitic):])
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
