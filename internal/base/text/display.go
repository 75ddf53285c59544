package text

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Printable replaces whatever could control a terminal (control characters,
// direction overrides, invalid bytes) with a visible placeholder.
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
	const maxRunes = 48
	if r := []rune(s); len(r) > maxRunes {
		s = string(r[:maxRunes-1]) + "…"
	}
	return "« " + Printable(s) + " »"
}

// QuoteWords is Quote for a phrase. It leaves out the middle of a long one, and not
// the end, so that two phrases that start alike can be told apart.
func QuoteWords(words []string) string {
	if len(words) > 6 {
		words = slices.Concat(words[:3], []string{"…"}, words[len(words)-2:])
	}
	return Quote(strings.Join(words, " "))
}
