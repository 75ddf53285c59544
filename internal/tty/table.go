package tty

import "image"

// A Heading describes a column of a table.
type Heading struct {
	Title string
	// Width is 0 for the last column, which takes the rest.
	Width int
	// Right aligns the column to the right.
	Right bool
	// Tight leaves one space before the column instead of two.
	Tight bool
	// Sorted is "↑" or "↓" on the column that orders the rows.
	Sorted string
}

// Table draws headings over rows, and returns where each heading is.
// It is given only the rows that are on screen.
func Table(c Canvas, headings []Heading, rows [][]Line, selected int) []image.Rectangle {
	var areas []image.Rectangle
	x := 0
	for i, h := range headings {
		x++
		if i > 0 && !h.Tight {
			x++
		}
		column := c.Sub(x, 0, c.W-x-1, c.H)
		if h.Width > 0 {
			column = c.Sub(x, 0, h.Width, c.H)
		}
		// With its arrow, the sorted column's title may reach outside the column.
		switch {
		case h.Sorted == "":
			h.putAligned(column, 0, lineOf(h.Title, Faint))
		case h.Right:
			c.PutRight(x+h.Width, 0, h.Title+h.Sorted, Accent)
		default:
			c.Put(x, 0, h.Title+h.Sorted, Accent)
		}
		for y, row := range rows {
			h.putAligned(column, y+1, row[i])
		}
		areas = append(areas, c.Area(x-1, 0, column.W+1))
		x += h.Width
	}
	if selected >= 0 && selected < len(rows) {
		c.Row(selected + 1).markSelected()
	}
	return areas
}

// putAligned writes a line on row y of the heading's column.
func (h Heading) putAligned(column Canvas, y int, line Line) {
	x := 0
	if h.Right {
		x = max(0, column.W-line.Width())
	}
	column.PutLine(x, y, line)
}
