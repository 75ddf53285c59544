package tty

import "image"

// A Choice is a row of a picker.
type Choice struct {
	// Name is on the left, Detail follows it, and Note is on the right.
	Name, Detail, Note string
	// Style is that of the name.
	Style Style
}

const (
	maxPickerWidth = 70
	maxPickerRows  = 12
)

// Picker draws a box with a field over a list of choices, and returns where each choice on
// screen is. The box has room for total choices, so that it keeps its size as they are filtered.
func Picker(c Canvas, title string, field Field, choices []Choice, selected, total int) map[int]image.Rectangle {
	listHeight := max(1, min(total, c.H-5, maxPickerRows))
	inside := Box(c, title, min(maxPickerWidth, c.W-6), 1+listHeight)
	field.Draw(inside.Row(0))

	list := inside.Sub(0, 1, inside.W, inside.H-1)
	if len(choices) == 0 {
		list.Put(2, 0, "nothing matches", Faint)
	}
	nameWidth := 0
	for _, choice := range choices {
		nameWidth = max(nameWidth, Width(choice.Name))
	}
	areas := map[int]image.Rectangle{}
	top := Follow(0, selected, selected+1, 0, list.H, len(choices))
	for i := top; i < min(len(choices), top+list.H); i++ {
		row := list.Row(i - top)
		choices[i].draw(row, nameWidth)
		if i == selected {
			row.markSelected()
		}
		areas[i] = row.Area(0, 0, row.W)
	}
	return areas
}

func (c Choice) draw(row Canvas, nameWidth int) {
	const indent, gap = 2, 2
	left := row.Sub(0, 0, row.W-Width(c.Note)-1, 1)
	left.PutLine(indent, 0, lineOf(c.Name, c.Style))
	if c.Detail != "" {
		left.PutLine(indent+nameWidth+gap, 0, lineOf(c.Detail, Faint))
	}
	row.PutRight(row.W, 0, c.Note, Accent)
}
