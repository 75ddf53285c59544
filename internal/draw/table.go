package draw

import "image"

// A Heading is a column of a table.
type Heading struct {
	Title string
	// Width is 0 for the last column, which takes the rest.
	Width int
	Right bool
	// Tight joins the column to the one before it.
	Tight bool
	// Sorted is "↑" or "↓" on the column that orders the rows.
	Sorted string
}

// Table draws headings over rows, and returns where each heading is. Only the
// rows on screen are given to it.
func Table(c Canvas, headings []Heading, rows [][]Line, selected int) (areas []image.Rectangle) {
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
		put := func(y int, line Line) {
			if h.Right {
				column.PutLine(max(0, column.W-line.Width()), y, line)
			} else {
				column.PutLine(0, y, line)
			}
		}
		if title := (Span{h.Title + h.Sorted, Faint}); h.Sorted == "" {
			put(0, Line{title})
		} else if h.Right {
			c.PutRight(x+h.Width, 0, title.Text, Accent)
		} else {
			c.Put(x, 0, title.Text, Accent)
		}
		for y, row := range rows {
			put(y+1, row[i])
		}
		areas, x = append(areas, c.Area(x-1, 0, column.W+1)), x+h.Width
	}
	if selected >= 0 && selected < len(rows) {
		c.Put(0, selected+1, "▸", Accent)
		c.Row(selected + 1).Highlight(Selected)
	}
	return areas
}
