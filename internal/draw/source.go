package draw

import (
	"image"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// SourceText returns a line of a file as it is shown.
func SourceText(line string) string {
	return text.Printable(strings.ReplaceAll(charset.Repair(line), "\t", "        "))
}

// SplitLines cuts a source at any kind of line ending.
func SplitLines(source string) []string {
	return strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(source), "\n")
}

// Source is the text of a sentence, with the number of its first line and of
// those at fault.
type Source struct {
	Lines  []string
	First  int
	Faulty []int
}

// A SourceLayout is a Source wrapped to a width.
type SourceLayout struct {
	Source
	// Width is that of the text, beside the numbers.
	Width int

	margin int
	rows   []sourceRow
}

type sourceRow struct {
	line, from int // from counts runes
	text       []rune
}

// Layout wraps long lines at the edge, so that the cursor moves by whole rows.
func (s Source) Layout(width int) *SourceLayout {
	l := &SourceLayout{Source: s, margin: len(strconv.Itoa(s.First+len(s.Lines))) + 3}
	l.Width = max(1, width-l.margin-1)
	for i, line := range s.Lines {
		row, used := sourceRow{line: i}, 0
		for at, r := range []rune(SourceText(line)) {
			w := 1
			if r >= 0x300 {
				w = Width(string(r))
			}
			used += w
			if used > l.Width {
				l.rows, row, used = append(l.rows, row), sourceRow{line: i, from: at}, w
			}
			row.text = append(row.text, r)
		}
		l.rows = append(l.rows, row)
	}
	return l
}

// Len returns the number of rows.
func (l *SourceLayout) Len() int { return len(l.rows) }

// Place returns where a rune of a line is drawn.
func (l *SourceLayout) Place(line, position int) (at image.Point) {
	for y, row := range l.rows {
		if row.line == line && row.from <= position {
			at = image.Pt(l.margin+Width(string(row.text[:min(position-row.from, len(row.text))])), y)
		}
	}
	return at
}

// Draw draws the rows from top on.
func (l *SourceLayout) Draw(c Canvas, top int) {
	for y, row := range l.rows[top:min(len(l.rows), top+c.H)] {
		if row.from == 0 {
			style := Faint
			if slices.Contains(l.Faulty, l.First+row.line) {
				style = Bad
				c.Put(0, y, "!", Bad)
			}
			c.PutRight(l.margin-1, y, strconv.Itoa(l.First+row.line), style)
		}
		c.Put(l.margin, y, string(row.text), Plain)
	}
}

// Changes shows the lines that differ between two sources, layout aside. A long
// line starts near its first difference.
func Changes(before, after string, width int) (lines []Line) {
	trimmed := func(source string) []string {
		all := SplitLines(source)
		for i := range all {
			all[i] = strings.TrimSpace(SourceText(all[i]))
		}
		return all
	}
	old, now := trimmed(before), trimmed(after)
	for _, h := range text.Diff(old, now) {
		skip := 0
		if h.B-h.A == 1 && h.D-h.C == 1 {
			a, b := []rune(old[h.A]), []rune(now[h.C])
			for skip < min(len(a), len(b)) && a[skip] == b[skip] {
				skip++
			}
			skip -= width / 2
			if max(len(a), len(b)) < width-2 {
				skip = 0
			}
		}
		add := func(sign Span, changed []string) {
			for _, line := range changed {
				if skip > 0 {
					line = "…" + string([]rune(line)[skip:])
				}
				lines = append(lines, Line{sign, {line, sign.Style}})
			}
		}
		add(Span{"- ", Bad}, old[h.A:h.B])
		add(Span{"+ ", Good}, now[h.C:h.D])
	}
	return lines
}
