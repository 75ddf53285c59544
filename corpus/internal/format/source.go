package format

import (
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/charset"
)

// A Source is the text of one sentence, with what a format needs to know of its file.
type Source struct {
	Text string
	// ID is the sentence's id in the corpus, for messages.
	ID string
	// Line is the line of the file on which Text starts, from 1.
	Line int
	// Preceding is the text of the file before the sentence.
	Preceding string
	// Newline is the file's line ending: LF, CRLF or CR.
	Newline  string
	Encoding charset.Encoding
}

// LineAt returns the line of the file for an offset in Text. An offset outside
// Text gives its first or its last line.
func (s Source) LineAt(offset int) int {
	offset = min(max(offset, 0), len(s.Text))
	return s.Line + CountLines(s.Text[:offset], s.Newline)
}

// Margin returns as many spaces as there are columns before the sentence on its first line.
func (s Source) Margin() string {
	return strings.Repeat(" ", Column(s.Preceding, len(s.Preceding)))
}

// CountLines counts the line endings in text. It looks only for the last byte of
// newline, so that a bare LF in a CRLF file counts too.
func CountLines(text, newline string) int {
	return strings.Count(text, newline[len(newline)-1:])
}

// TabWidth is the distance between tab stops.
const TabWidth = 8

// Column returns the screen column of text[i], from 0.
func Column(text string, i int) int {
	// No layout is wider than this. Without a bound, a file of one line would take quadratic time.
	const maxWidth = 1024
	before := text[max(0, i-maxWidth):i]
	lineStart := strings.LastIndexAny(before, "\r\n") + 1
	column := 0
	for _, r := range before[lineStart:] {
		switch r {
		case '\t':
			column += TabWidth - column%TabWidth
		case '\ufeff': // a byte-order mark has no width
		default:
			column++
		}
	}
	return column
}
