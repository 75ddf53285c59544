package corpus

import (
	"errors"
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/corpus/internal/sexpr"
	"github.com/ftbtui/ftbtui/internal/base/charset"
)

// ErrNotTreebank is wrapped by the error for a file in none of the formats.
var ErrNotTreebank = errors.New("not a treebank")

// detectFormat returns the first format that accepts the start of a file.
func detectFormat(data []byte, named bool) (Format, error) {
	// The whole file is decoded later, and errors are reported then.
	encoding, _ := charset.Detect(data)
	text, _ := encoding.Decode(data)
	text = strings.Trim(text, " \t\r\n\ufeff")
	if text == "" {
		return "", fmt.Errorf("%w: it is empty", ErrNotTreebank)
	}
	if isBinary(text) {
		return "", fmt.Errorf("%w: it is an archive or other binary data", ErrNotTreebank)
	}

	head := format.Head{Text: text, Truncated: len(data) == format.HeadSize, Named: named}
	countLineKinds(&head)
	for _, entry := range formats {
		if entry.definition.Detect(head) {
			return entry.name, nil
		}
	}
	return "", fmt.Errorf("%w: it is not %s", ErrNotTreebank, formatTitles())
}

// isBinary reports whether text is a zip archive, or has an early zero byte and starts like no treebank.
func isBinary(text string) bool {
	const zipMagic = "PK\x03\x04"
	if strings.HasPrefix(text, zipMagic) {
		return true
	}
	hasZero := strings.Contains(text[:min(len(text), 512)], "\x00")
	return hasZero && !sexpr.LooksLikeTree(text) && text[0] != '<'
}

// countLineKinds fills in the fields of head that summarize the lines of its text.
func countLineKinds(head *format.Head) {
	isLineEnd := func(r rune) bool { return r == '\n' || r == '\r' }
	for line := range strings.FieldsFuncSeq(head.Text, isLineEnd) {
		line = strings.TrimSpace(line)
		switch {
		case line == "":
		case line[0] == '<':
			head.MarkupBytes += len(line)
		case sexpr.IsComment(line):
		case line[0] == '(' || line[0] == ')' || isTreeAfterID(line):
			head.BracketBytes += len(line)
			head.HasBracketedTree = head.HasBracketedTree || hasNestedBrackets(line)
		default:
			head.ProseBytes += len(line)
			head.ProseLines++
		}
	}
}

// isTreeAfterID reports whether a line is some text followed by a whole bracketed tree.
func isTreeAfterID(line string) bool {
	first := strings.IndexByte(line, '(')
	return first > 0 && strings.HasSuffix(line, "))") && sexpr.LooksLikeTree(line[first:])
}

func hasNestedBrackets(line string) bool {
	first := strings.IndexByte(line, '(')
	return first >= 0 && (sexpr.LooksLikeTree(line[first:]) || strings.HasSuffix(line, "))"))
}

// formatTitles lists the formats for a message: "A, B or C".
func formatTitles() string {
	var titles []string
	for _, entry := range formats {
		titles = append(titles, entry.definition.Title)
	}
	last := len(titles) - 1
	return strings.Join(titles[:last], ", ") + " or " + titles[last]
}
