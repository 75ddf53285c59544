package markup

import (
	"fmt"
	"html"
	"strconv"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// Escape returns s as XML text, for a file in the given encoding.
func Escape(s string, encoding charset.Encoding) string {
	return FitEncoding(text.EscapeXML(s), encoding)
}

// FitEncoding replaces each character that the encoding lacks by a numeric reference.
func FitEncoding(xml string, encoding charset.Encoding) string {
	var b strings.Builder
	for _, r := range xml {
		if encoding.Holds(r) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "&#%d;", r)
		}
	}
	return b.String()
}

// Unescape returns the text that an attribute value or a run of text stands for.
// An & that starts no reference stands for itself.
func Unescape(s string) string {
	if inner, ok := strings.CutPrefix(s, cdataOpen); ok {
		return strings.TrimSuffix(inner, cdataClose)
	}
	if strings.IndexByte(s, '&') < 0 {
		return s
	}
	var b strings.Builder
	for i := 0; i < len(s); {
		if s[i] == '&' {
			if value, size := decodeReference(s[i:]); size > 0 {
				b.WriteString(value)
				i += size
				continue
			}
		}
		b.WriteByte(s[i])
		i++
	}
	return b.String()
}

// maxReferenceSize leaves room for the longest of HTML's named references.
const maxReferenceSize = 34

// decodeReference decodes the character reference at the start of s; size is 0 if there
// is none. It accepts HTML's names, such as &eacute;, because no DTD is read to declare them.
func decodeReference(s string) (value string, size int) {
	semicolon := strings.IndexByte(s[:min(len(s), maxReferenceSize)], ';')
	if semicolon < 2 {
		return "", 0
	}
	size = semicolon + 1
	if number, ok := strings.CutPrefix(s[1:semicolon], "#"); ok {
		r, ok := parseCodePoint(number)
		if !ok {
			return "", 0
		}
		return string(r), size
	}
	// An unknown name keeps its semicolon, even if it starts with a known one, as &notaname; does.
	value = html.UnescapeString(s[:size])
	if value != ";" && strings.HasSuffix(value, ";") {
		return "", 0
	}
	return value, size
}

// parseCodePoint reads the number of a reference: 233 or xE9.
func parseCodePoint(number string) (rune, bool) {
	base := 10
	if hex, ok := strings.CutPrefix(strings.ToLower(number), "x"); ok {
		number = hex
		base = 16
	}
	n, err := strconv.ParseInt(number, base, 32)
	return rune(n), err == nil && n >= 0 && n <= unicode.MaxRune
}
