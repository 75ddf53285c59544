package grid

import (
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// Width returns the number of cells that s takes.
func Width(s string) int {
	if width, ok := simpleWidth(s); ok {
		return width
	}
	return ansi.StringWidth(text.Printable(s))
}

// simpleWidth returns the width of s if it has only printable ASCII, Latin letters and
// box-drawing characters. Each takes one cell and no two combine, so such text needs no
// Unicode segmentation, which is slow.
func simpleWidth(s string) (width int, ok bool) {
	for _, r := range s {
		isSimple := r >= ' ' && r <= '~' || r >= 0xae && r < 0x300 || r >= '─' && r <= '╿'
		if !isSimple {
			return 0, false
		}
		width++
	}
	return width, true
}

// firstCharacter returns the first grapheme cluster of printable text, and its width.
func firstCharacter(s string) (char string, width int) {
	if s[0] < utf8.RuneSelf && (len(s) == 1 || s[1] < utf8.RuneSelf) {
		return s[:1], 1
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
