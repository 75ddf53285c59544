package tty

import (
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/grid"
	"github.com/ftbtui/ftbtui/views"
)

// Styled text is that of package views.
type (
	// A Style is a role, joined with any highlights.
	Style = views.Style
	// A Span is text in one style.
	Span = views.Span
	// A Line is a line of spans.
	Line = views.Line
)

// The roles.
const (
	Plain      = views.StylePlain
	Faint      = views.StyleFaint
	Branch     = views.StyleBranch
	Phrase     = views.StylePhrase
	Tag        = views.StyleTag
	Strong     = views.StyleStrong
	Accent     = views.StyleAccent
	Good       = views.StyleGood
	Warn       = views.StyleWarning
	Bad        = views.StyleBad
	Crossing   = views.StyleCrossing
	Extra      = views.StyleExtra
	Missing    = views.StyleMissing
	Relabelled = views.StyleRelabelled
	Mistagged  = views.StyleMistagged
)

// The highlights.
const (
	Selected = views.StyleSelected
	Cursor   = views.StyleCursor
	Lit      = views.StyleLit
	Doubtful = views.StyleDoubtful
	// Bar is the background of a title bar. It is one of the bits that views leaves to its callers.
	Bar Style = 1 << 24
)

// lineOf returns a line that is all in one style.
func lineOf(text string, style Style) Line { return Line{{Text: text, Style: style}} }

// Words returns s with a span for each word, so that PutWrapped can break it between words.
func Words(s string, style Style) Line {
	var line Line
	for word := range strings.SplitAfterSeq(s, " ") {
		line = append(line, Span{Text: word, Style: style})
	}
	return line
}

// Width returns the number of cells that s takes.
func Width(s string) int { return grid.Width(s) }

// Truncate shortens s to a width, with an ellipsis at the end.
func Truncate(s string, width int) string { return grid.Truncate(s, width) }

// TruncateLeft shortens s to a width, with an ellipsis at the start.
func TruncateLeft(s string, width int) string { return grid.TruncateLeft(s, width) }

// Wrap breaks s into at most maxLines lines of a width.
func Wrap(s string, width, maxLines int) []string { return grid.Wrap(s, width, maxLines) }
