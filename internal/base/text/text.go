// Package text normalises words for comparison and for display.
package text

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Printable replaces whatever could drive a terminal (control characters,
// direction overrides, invalid bytes) with a visible stand-in.
func Printable(s string) string {
	if plainASCII(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r < ' ':
			return '␀' + r
		case r == 0x7f:
			return '␡'
		case unicode.IsControl(r), r >= 0x202a && r <= 0x202e, r >= 0x2066 && r <= 0x2069,
			r == 0x2028, r == 0x2029, r == 0xfffe, r == 0xffff:
			return utf8.RuneError
		}
		return r
	}, s)
}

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

var joints = strings.NewReplacer("_-_", "-", "'_", "'")

// Key is the form under which a lexicon holds a word: Plain, and with a
// compound's hyphens and apostrophes as they are typed.
func Key(word string) string {
	word = Plain(word)
	if strings.Contains(word, "_") {
		return joints.Replace(word)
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

// latinFolds spares French text the normaliser, which is slow.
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

var xmlEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

// EscapeXML writes s as XML text, or as an attribute value between double quotes.
func EscapeXML(s string) string { return xmlEscaper.Replace(s) }

// Count writes n with its noun: "1 sentence", "2 sentences".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// Quote shows a word or a short passage in a message.
func Quote(s string) string {
	const most = 48
	if r := []rune(s); len(r) > most {
		s = string(r[:most-1]) + "…"
	}
	return "« " + Printable(s) + " »"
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
			b, boundary = append(b, c), c == '\''
		}
	}
	return string(b)
}

// IsMark reports whether a word is all punctuation. Signs that are read aloud,
// such as %, are not.
func IsMark(word string) bool {
	isMark := func(r rune) bool { return unicode.IsPunct(r) && !strings.ContainsRune("%‰&#§@_", r) }
	return word != "" && strings.TrimFunc(word, isMark) == ""
}

// Hash returns the 64-bit FNV-1a hash of s.
func Hash(s string) uint64 {
	h := fnv.New64a()
	h.Write([]byte(s))
	return h.Sum64()
}

// QuoteWords leaves out the middle of a long phrase: two that start alike are told
// apart by their ends.
func QuoteWords(words []string) string {
	if len(words) > 6 {
		words = slices.Concat(words[:3], []string{"…"}, words[len(words)-2:])
	}
	return Quote(strings.Join(words, " "))
}

// Shape gives the classes of a word's characters, each run as one: Aa-Aa, 0,0.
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
