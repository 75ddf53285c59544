package format

import (
	"strings"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// SetWord gives a node the normalized form of a word, and reports any bad character in it.
func (b *Builder) SetWord(n *Node, raw string) {
	if isGraphicASCII(raw) {
		n.Word = raw
		return
	}
	word := JoinBlanks(raw)
	switch {
	case !utf8.ValidString(word):
		word = charset.Repair(word)
		const cause = " is not in UTF-8 like the rest of the file, and was read as Windows-1252"
		b.Report(BadCharacter, n, text.Quote(word)+cause)
	case text.Printable(word) != word:
		b.Report(BadCharacter, n, text.Quote(word)+" holds a control character")
	}
	n.Word = text.Clean(word)
}

// JoinBlanks trims s and replaces the blanks inside it by underscores, so that
// "de la" and "12 000" each become one token.
func JoinBlanks(s string) string {
	s = strings.TrimSpace(s)
	if strings.IndexFunc(s, text.IsBlank) < 0 {
		return s
	}
	return strings.Join(text.Fields(s), "_")
}

// Clean returns a label or a feature trimmed, normalized and in valid UTF-8.
func Clean(s string) string {
	if isGraphicASCII(s) {
		return s
	}
	return text.Clean(charset.Repair(strings.TrimSpace(s)))
}

// isGraphicASCII reports whether s is ASCII without blanks or control characters.
// Most words and labels are, and need no cleaning.
func isGraphicASCII(s string) bool {
	for i := range len(s) {
		if s[i] <= ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}
