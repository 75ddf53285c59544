package tty

import (
	"image"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// SourceText returns a line of a file as it is shown: in valid UTF-8, with spaces for tabs
// and without control characters.
func SourceText(line string) string {
	const tab = "        "
	return text.Printable(strings.ReplaceAll(charset.Repair(line), "\t", tab))
}

var lineEndings = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// SplitLines cuts a source at any kind of line ending.
func SplitLines(source string) []string { return strings.Split(lineEndings.Replace(source), "\n") }

// A Source is the text of a sentence, as its file has it.
type Source struct {
	Lines []string
	// First is the number of the first line.
	First int
	// Faulty are the numbers of the lines that have a fault.
	Faulty []int
}

// A SourceLayout is a Source wrapped to a width.
type SourceLayout struct {
	Source
	// Width is that of the text, beside the line numbers.
	Width int

	margin int // the width of the line numbers and the space around them
	rows   []sourceRow
}

// A sourceRow is as much of a line as fits in the width.
type sourceRow struct {
	line  int // an index in Lines
	start int // how many runes of the line come before it
	text  []rune
}

// Layout wraps long lines at the edge and not between words, so that the cursor moves by whole rows.
func (s Source) Layout(width int) *SourceLayout {
	numberWidth := len(strconv.Itoa(s.First + len(s.Lines)))
	l := &SourceLayout{Source: s, margin: numberWidth + 3}
	l.Width = max(1, width-l.margin-1)
	for i, line := range s.Lines {
		l.addLine(i, []rune(SourceText(line)))
	}
	return l
}

func (l *SourceLayout) addLine(line int, runes []rune) {
	start := 0
	used := 0 // the cells that runes[start:i] take
	for i, r := range runes {
		width := runeWidth(r)
		if used+width > l.Width {
			l.rows = append(l.rows, sourceRow{line, start, runes[start:i]})
			start = i
			used = 0
		}
		used += width
	}
	l.rows = append(l.rows, sourceRow{line, start, runes[start:]})
}

func runeWidth(r rune) int {
	const firstCombiningMark = 0x300
	if r < firstCombiningMark {
		return 1
	}
	return Width(string(r))
}

// Len returns the number of rows.
func (l *SourceLayout) Len() int { return len(l.rows) }

// Place returns where the rune at a position in a line is drawn.
func (l *SourceLayout) Place(line, position int) image.Point {
	for y, row := range slices.Backward(l.rows) {
		if row.line == line && row.start <= position {
			before := row.text[:min(position-row.start, len(row.text))]
			return image.Pt(l.margin+Width(string(before)), y)
		}
	}
	return image.Point{}
}

// Draw draws the rows from top on.
func (l *SourceLayout) Draw(c Canvas, top int) {
	for y, row := range l.rows[top:min(len(l.rows), top+c.H)] {
		if row.start == 0 {
			l.drawNumber(c.Row(y), l.First+row.line)
		}
		c.Put(l.margin, y, string(row.text), Plain)
	}
}

func (l *SourceLayout) drawNumber(row Canvas, number int) {
	style := Faint
	if slices.Contains(l.Faulty, number) {
		style = Bad
		row.Put(0, 0, "!", Bad)
	}
	row.PutRight(l.margin-1, 0, strconv.Itoa(number), style)
}
