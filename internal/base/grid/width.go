package grid

import (
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// Width returns the number of cells that s takes.
func Width(s string) int {
	width := 0
	for _, r := range s {
		if !isSimple(r) {
			return ansi.StringWidth(text.Printable(s))
		}
		width++
	}
	return width
}

// isSimple reports whether r is printable ASCII, a Latin letter or a box-drawing character.
// Each takes one cell and no two combine, so they need no slow Unicode segmentation.
func isSimple(r rune) bool {
	return r >= ' ' && r <= '~' || r >= 0xae && r < 0x300 || r >= '─' && r <= '╿'
}

// firstCharacter returns the first grapheme cluster of s, and its width.
func firstCharacter(s string) (char string, width int) {
	first, size := utf8.DecodeRuneInString(s)
	next, _ := utf8.DecodeRuneInString(s[size:])
	if isSimple(first) && (size == len(s) || isSimple(next)) {
		return s[:size], 1
	}
	return ansi.FirstGraphemeCluster(s, ansi.GraphemeWidth)
}

// Truncate shortens s to a width, with an ellipsis at the end.
func Truncate(s string, width int) string {
	return ansi.Truncate(text.Printable(s), max(width, 0), "…")
}

// TruncateLeft shortens s to a width, with an ellipsis at the start.
func TruncateLeft(s string, width int) string {
	if excess := Width(s) - width; excess > 0 {
		return ansi.TruncateLeft(text.Printable(s), excess+1, "…")
	}
	return s
}

// Wrap breaks s into lines of a width. If there are more than maxLines, the last one that
// is kept is truncated.
func Wrap(s string, width, maxLines int) []string {
	lines := strings.Split(ansi.Wrap(text.Printable(s), max(width, 1), ""), "\n")
	last := max(maxLines, 1) - 1
	if len(lines) <= last+1 {
		return lines
	}
	rest := strings.Join(lines[last:], " ")
	return append(lines[:last], Truncate(rest, width))
}
