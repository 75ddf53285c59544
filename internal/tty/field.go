package tty

import (
	"image"
	"strings"
)

// A Field is text being typed.
type Field struct {
	Prompt, Text string
	// Placeholder is shown while there is no text.
	Placeholder string
	// Position is the number of runes before the cursor.
	Position int
}

// wrap breaks the text into lines, at spaces where it can, and finds the cursor in them.
func (f Field) wrap(width int) (lines []string, cursor image.Point) {
	width = max(width-Width(f.Prompt)-1, 2)
	line := ""
	endLine := func() {
		lines = append(lines, line)
		line = ""
	}
	position := 0
	for word := range strings.SplitAfterSeq(f.Text, " ") {
		if line != "" && Width(line+word) > width {
			endLine()
		}
		for _, r := range word {
			if Width(line) >= width {
				endLine()
			}
			if position == f.Position {
				cursor = image.Pt(Width(line), len(lines))
			}
			line += string(r)
			position++
		}
	}
	if f.Position >= position {
		cursor = image.Pt(Width(line), len(lines))
	}
	endLine()
	return lines, cursor
}

// Height returns how many lines the field needs in a width.
func (f Field) Height(width int) int {
	lines, _ := f.wrap(width)
	return len(lines)
}

// Draw draws the prompt, and the lines around the cursor.
func (f Field) Draw(c Canvas) {
	lines, cursor := f.wrap(c.W)
	x := c.Put(0, 0, f.Prompt, Accent)
	top := Follow(0, cursor.Y, cursor.Y+1, 1, c.H, len(lines))
	for y, line := range lines[top:] {
		c.Put(x, y, line, Plain)
	}
	if f.Text == "" {
		c.PutLine(x+1, 0, lineOf(f.Placeholder, Faint))
	}
	c.Sub(x+cursor.X, cursor.Y-top, 1, 1).Highlight(Cursor)
}
