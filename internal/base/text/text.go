// Package text normalises words, compares words and lists of words, and quotes them in messages.
package text

import (
	"hash/fnv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Clean gives the form in which a word is held in memory: accents composed,
// and nothing unprintable.
func Clean(s string) string {
	if plainASCII(s) {
		return s
	}
	return norm.NFC.String(Printable(s))
}

func plainASCII(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] >= 0x7f {
			return false
		}
	}
	return true
}

// IsBlank reports whether r separates tokens. Only ASCII white space does:
// no-break and thin spaces occur inside numbers.
func IsBlank(r rune) bool {
	return r == ' ' || r >= '\t' && r <= '\r'
}

// Fields splits s at ASCII white space.
func Fields(s string) []string { return strings.FieldsFunc(s, IsBlank) }

// Plain replaces typographic variants with the character a keyboard gives, so
// that l’heure and l'heure are one word to a lexicon.
func Plain(s string) string {
	if plainASCII(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		switch r {
		case '’', 'ʼ', '‘', '´', '′':
			return '\''
		case '‐', '‑':
			return '-'
		case '\u00a0', '\u202f', '\u2009':
			return '_'
		}
		return r
	}, s)
}

var compoundJoiners = strings.NewReplacer("_-_", "-", "'_", "'")

// Key is the form under which a lexicon holds a word. It is Plain, without the
// underscores around a compound's hyphens and apostrophes: l'_on becomes l'on.
func Key(word string) string {
	word = Plain(word)
	if strings.Contains(word, "_") {
		return compoundJoiners.Replace(word)
	}
	return word
}

// Fold removes the differences that a search ignores: case, accents,
// ligatures and the shape of apostrophes.
func Fold(s string) string {
	if plainASCII(s) {
		return strings.ToLower(s)
	}
	var b strings.Builder
	b.Grow(len(s))
	for _, r := range s {
		if int(r) < len(latinFolds) {
			b.WriteString(latinFolds[r])
		} else {
			b.WriteString(fold(r))
		}
	}
	return b.String()
}

// latinFolds caches fold for the Latin letters, because normalising is slow.
var latinFolds = func() (folds [0x180]string) {
	for r := range folds {
		folds[r] = fold(rune(r))
	}
	return folds
}()

func fold(r rune) string {
	var b strings.Builder
	for _, r := range norm.NFD.String(strings.ToLower(Plain(string(r)))) {
		switch {
		case r == 'œ':
			b.WriteString("oe")
		case r == 'æ':
			b.WriteString("ae")
		case !unicode.Is(unicode.Mn, r):
			b.WriteRune(r)
		}
	}
	return b.String()
}

// Searchable returns words as a search compares them: folded, and with a space
// before each word and each part of one, so that " lo" is in "Saint-Lô" and
// " l' heure" in "l’heure".
func Searchable(words ...string) string {
	b := make([]byte, 0, 8*len(words))
	for _, w := range words {
		boundary := true
		for _, c := range []byte(Fold(w)) {
			if c == '_' || c == '-' || c == ' ' {
				boundary = true
				continue
			}
			if boundary {
				b = append(b, ' ')
			}
			b = append(b, c)
			boundary = c == '\''
		}
	}
	return string(b)
}

// IsPunctuation reports whether a word is all punctuation. Signs that are read aloud,
// such as %, are not.
func IsPunctuation(word string) bool {
	isMark := func(r rune) bool { return unicode.IsPunct(r) && !strings.ContainsRune("%‰&#§@_", r) }
	return word != "" && strings.TrimFunc(word, isMark) == ""
}

// Hash returns the 64-bit FNV-1a hash of s.
func Hash(s string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(s))
	return h.Sum64()
}

// Shape writes each run of capitals as A, of small letters as a, and of digits as 0,
// up to five characters: Saint-Lô is Aa-Aa, and 3,14 is 0,0.
func Shape(word string) string {
	var classes []rune
	for _, r := range word {
		switch {
		case unicode.IsUpper(r):
			r = 'A'
		case unicode.IsLetter(r):
			r = 'a'
		case unicode.IsDigit(r):
			r = '0'
		}
		if len(classes) < 5 && (len(classes) == 0 || classes[len(classes)-1] != r) {
			classes = append(classes, r)
		}
	}
	return string(classes)
}
