package draw

import (
	"image"
	"strings"
)

// TitleBar draws a bar with a line at each end. The right one gives way.
func TitleBar(c Canvas, left, right Line) {
	end := c.PutLine(1, 0, left)
	c.PutLine(max(end+2, c.W-1-right.Width()), 0, right)
	c.Highlight(Bar)
}

// A Hint is a key and what it does.
type Hint struct{ Key, Does string }

// Footer draws as many hints as fit, and always the last.
func Footer(c Canvas, hints []Hint) {
	var line Line
	for i, h := range hints {
		next := Line{{h.Key, Accent}, {" " + h.Does + "  ", Faint}}
		last := hints[len(hints)-1]
		if i == len(hints)-1 || line.Width()+next.Width()+Width(last.Key+last.Does)+2 <= c.W {
			line = append(line, next...)
		}
	}
	x := 1
	for _, s := range line {
		x = c.Put(x, 0, s.Text, s.Style)
	}
}

// Box clears a framed box in the middle of c, and returns its inside.
func Box(c Canvas, title string, w, h int) Canvas {
	w, h = min(w+4, c.W), min(h+2, c.H)
	box := c.Sub((c.W-w)/2, (c.H-h)/3, w, h)
	box.Fill("─", Accent)
	box.Sub(0, 1, w, h-2).Fill("│", Accent)
	box.Sub(1, 1, w-2, h-2).Fill("", Plain)
	box.Put(0, 0, "╭", Accent)
	box.Put(w-1, 0, "╮", Accent)
	box.Put(0, h-1, "╰", Accent)
	box.Put(w-1, h-1, "╯", Accent)
	box.Put(2, 0, " "+Truncate(title, w-6)+" ", Strong)
	return box.Sub(2, 1, w-4, h-2)
}

// A Field is text being typed, with the cursor before the rune at Position.
type Field struct {
	Prompt, Text, Placeholder string
	Position                  int
}

// layout wraps the text at spaces, and finds the cursor.
func (f Field) layout(width int) (lines []string, cursor image.Point) {
	width = max(width-Width(f.Prompt)-1, 2)
	line, runes := "", 0
	for word := range strings.SplitAfterSeq(f.Text, " ") {
		if line != "" && Width(line+word) > width {
			lines, line = append(lines, line), ""
		}
		for _, r := range word {
			if Width(line) >= width {
				lines, line = append(lines, line), ""
			}
			if runes == f.Position {
				cursor = image.Pt(Width(line), len(lines))
			}
			line, runes = line+string(r), runes+1
		}
	}
	if f.Position >= runes {
		cursor = image.Pt(Width(line), len(lines))
	}
	return append(lines, line), cursor
}

// Height returns how many lines the field needs in a width.
func (f Field) Height(width int) int {
	lines, _ := f.layout(width)
	return len(lines)
}

// Draw draws the lines around the cursor.
func (f Field) Draw(c Canvas) {
	lines, cursor := f.layout(c.W)
	x := c.Put(0, 0, f.Prompt, Accent)
	top := Follow(0, cursor.Y, cursor.Y+1, 1, c.H, len(lines))
	for y, line := range lines[top:] {
		c.Put(x, y, line, Plain)
	}
	if f.Text == "" {
		c.PutLine(x+1, 0, Line{{f.Placeholder, Faint}})
	}
	c.Sub(x+cursor.X, cursor.Y-top, 1, 1).Highlight(Cursor)
}

// A Choice is a row of a picker.
type Choice struct {
	Name, Detail, Note string
	Style              Style // of the name
}

// Picker draws a field over a list in a box, and returns where each choice is.
func Picker(c Canvas, title string, field Field, choices []Choice, selected, most int) map[int]image.Rectangle {
	inside := Box(c, title, min(70, c.W-6), 1+max(1, min(most, c.H-5, 12)))
	field.Draw(inside.Row(0))
	list := inside.Sub(0, 1, inside.W, inside.H-1)
	if len(choices) == 0 {
		list.Put(2, 0, "nothing matches", Faint)
	}
	names := 0
	for _, ch := range choices {
		names = max(names, Width(ch.Name))
	}
	areas := map[int]image.Rectangle{}
	top := Follow(0, selected, selected+1, 0, list.H, len(choices))
	for y, ch := range choices[top:min(len(choices), top+list.H)] {
		row := list.Row(y)
		left := row.Sub(0, 0, row.W-Width(ch.Note)-1, 1)
		left.PutLine(2, 0, Line{{ch.Name, ch.Style}})
		if ch.Detail != "" {
			left.PutLine(names+4, 0, Line{{ch.Detail, Faint}})
		}
		row.PutRight(row.W, 0, ch.Note, Accent)
		areas[top+y] = row.Area(0, 0, row.W)
		if top+y == selected {
			row.Put(0, 0, "▸", Accent)
			row.Highlight(Selected)
		}
	}
	return areas
}
