package draw

import (
	"image"
	"strings"
)

// A Figure is a cell of a Grid.
type Figure struct {
	Span
	// Share is the length of its bar, from 0 for none to 1.
	Share float64
}

// A Grid is a table of figures, each row named by its first.
type Grid struct {
	Headings []string
	Rows     [][]Figure
	// Cursor is the selected cell, and Top the first row on screen.
	Cursor image.Point
	Top    int
}

const figureGap, longestBar = 2, 30

// widths returns that of each column's text, and that of its bars.
func (g Grid) widths(room int) (text, bars []int) {
	text, bars = make([]int, len(g.Headings)), make([]int, len(g.Headings))
	barred := 0
	for x, heading := range g.Headings {
		for _, row := range g.Rows {
			text[x] = max(text[x], Width(row[x].Text))
			if row[x].Share > 0 {
				bars[x] = 1
			}
		}
		barred += bars[x]
		if bars[x] == 0 {
			text[x] = max(text[x], Width(heading))
		}
		room -= text[x] + figureGap
	}
	for x, heading := range g.Headings {
		if bars[x] > 0 {
			bars[x] = max(min(room/barred, longestBar), Width(heading)-text[x])
		}
	}
	return text, bars
}

// Draw draws the headings and the rows that fit, and returns where each cell is.
// Where not all columns fit, the names stay and the others follow the cursor.
func (g Grid) Draw(c Canvas) map[image.Point]image.Rectangle {
	text, bars := g.widths(c.W - 2)
	width := func(x int) int { return text[x] + max(0, bars[x]) + figureGap }
	first, used := 1, 2+width(0)
	for x := 1; x <= g.Cursor.X; x++ {
		for used += width(x); used > c.W+figureGap && first < x; first++ {
			used -= width(first)
		}
	}
	areas, left := map[image.Point]image.Rectangle{}, 2
	for x, heading := range g.Headings {
		if x > 0 && x < first {
			continue
		}
		column := c.Sub(left, 0, width(x)-figureGap, c.H)
		if x == 0 || bars[x] > 0 {
			column.Put(0, 0, heading, Faint)
		} else {
			column.PutRight(text[x], 0, heading, Faint)
		}
		for y := g.Top; y < min(len(g.Rows), g.Top+c.H-1); y++ {
			cell, f := column.Row(y-g.Top+1), g.Rows[y][x]
			if image.Pt(x, y) == g.Cursor {
				f.Style |= Cursor
			}
			areas[image.Pt(x, y)] = cell.Area(0, 0, cell.W)
			if x == 0 {
				name := strings.TrimLeft(f.Text, " ")
				cell.Put(len(f.Text)-len(name), 0, name, f.Style)
				continue
			}
			cell.PutRight(text[x], 0, f.Text, f.Style)
			cell.Put(text[x]+1, 0, bar(f.Share, bars[x]-1), barStyles[x%len(barStyles)])
		}
		left += width(x)
	}
	if row := c.Row(g.Cursor.Y - g.Top + 1); len(g.Rows) > 0 {
		row.Put(0, 0, "▸", Accent)
		row.Highlight(Selected)
	}
	return areas
}

var barStyles = []Style{Tag, Phrase}

// bar is drawn in halves of a cell, and thin so that two rows do not merge.
func bar(share float64, width int) string {
	if share <= 0 || width <= 0 {
		return ""
	}
	halves := max(1, int(share*float64(2*width)+0.5))
	return strings.Repeat("━", halves/2) + strings.Repeat("╸", halves%2)
}

// Tabs draws a row of names that keeps the selected one in sight, and returns where each is.
func Tabs(c Canvas, names []string, selected int) (areas []image.Rectangle) {
	// Whole names give way on the left, until the selected one fits.
	first, x := 0, 0
	for first < selected && Width(strings.Join(names[first:selected+1], "  "))+2+x > c.W {
		first, x = first+1, c.Put(0, 0, " ‹", Faint)
	}
	areas = make([]image.Rectangle, first)
	for i := first; i < len(names); i++ {
		name := names[i]
		style := Faint
		if i == selected {
			style = Accent | Cursor
		}
		areas = append(areas, c.Area(x, 0, Width(name)+2))
		x = c.Put(x, 0, " "+name+" ", style)
	}
	return areas
}
