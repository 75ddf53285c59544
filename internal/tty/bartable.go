package tty

import (
	"image"
	"strings"
)

// A BarCell is a cell of a BarTable.
type BarCell struct {
	Span
	// Share is the length of its bar, from 0 for none to 1.
	Share float64
}

// A BarTable is a table of figures. The first of each row is the row's name.
type BarTable struct {
	Headings []string
	Rows     [][]BarCell
	// Cursor is the selected cell.
	Cursor image.Point
	// Top is the first row on screen.
	Top int
}

const (
	gridIndent  = 2 // leaves room for the cursor's arrow
	gridGap     = 2 // between columns
	maxBarWidth = 30
)

// A gridColumn has the widths of a column's text, and of the bars beside it.
type gridColumn struct {
	textWidth, barWidth int
	hasBars             bool
}

func (c gridColumn) width() int { return c.textWidth + c.barWidth + gridGap }

// measure gives each column the width of its text. Those with bars share the room that is left.
func (g BarTable) measure(room int) []gridColumn {
	columns := make([]gridColumn, len(g.Headings))
	withBars := 0
	for x, heading := range g.Headings {
		col := &columns[x]
		for _, row := range g.Rows {
			col.textWidth = max(col.textWidth, Width(row[x].Text))
			col.hasBars = col.hasBars || row[x].Share > 0
		}
		if col.hasBars {
			withBars++
		} else {
			col.textWidth = max(col.textWidth, Width(heading))
		}
		room -= col.textWidth + gridGap
	}
	for x, heading := range g.Headings {
		if col := &columns[x]; col.hasBars {
			share := min(room/withBars, maxBarWidth)
			col.barWidth = max(share, Width(heading)-col.textWidth, 0)
		}
	}
	return columns
}

// firstShown returns the column to draw after the names, so that the cursor's fits in a width.
func (g BarTable) firstShown(columns []gridColumn, width int) int {
	first := 1
	used := gridIndent + columns[0].width() - gridGap // no gap follows the last column
	for x := 1; x <= g.Cursor.X; x++ {
		used += columns[x].width()
		for used > width && first < x {
			used -= columns[first].width()
			first++
		}
	}
	return first
}

// Draw draws the headings and the rows that fit, and returns where each cell is.
// If not all columns fit, the names stay and the others scroll to follow the cursor.
func (g BarTable) Draw(c Canvas) map[image.Point]image.Rectangle {
	columns := g.measure(c.W - gridIndent)
	first := g.firstShown(columns, c.W)
	areas := map[image.Point]image.Rectangle{}
	left := gridIndent
	for x, col := range columns {
		if x == 0 || x >= first {
			g.drawColumn(c.Sub(left, 0, col.width()-gridGap, c.H), x, col, areas)
			left += col.width()
		}
	}
	if len(g.Rows) > 0 {
		c.Row(g.Cursor.Y - g.Top + 1).markSelected()
	}
	return areas
}

// drawColumn draws column x, and adds its cells to areas.
func (g BarTable) drawColumn(c Canvas, x int, col gridColumn, areas map[image.Point]image.Rectangle) {
	if x == 0 || col.barWidth > 0 {
		c.Put(0, 0, g.Headings[x], Faint)
	} else {
		c.PutRight(col.textWidth, 0, g.Headings[x], Faint)
	}
	for y := g.Top; y < min(len(g.Rows), g.Top+c.H-1); y++ {
		figure := g.Rows[y][x]
		if image.Pt(x, y) == g.Cursor {
			figure.Style |= Cursor
		}
		cell := c.Row(y - g.Top + 1)
		areas[image.Pt(x, y)] = cell.Area(0, 0, cell.W)
		if x == 0 {
			// The cursor does not cover a name's indent.
			name := strings.TrimLeft(figure.Text, " ")
			cell.Put(len(figure.Text)-len(name), 0, name, figure.Style)
			continue
		}
		cell.PutRight(col.textWidth, 0, figure.Text, figure.Style)
		cell.Put(col.textWidth+1, 0, bar(figure.Share, col.barWidth-1), barStyles[x%len(barStyles)])
	}
}

// barStyles alternate, to tell neighbouring columns apart.
var barStyles = []Style{Tag, Phrase}

// bar returns a share of a width, to the nearest half cell. It is thin, so that the bars
// of two rows do not merge.
func bar(share float64, width int) string {
	if share <= 0 || width <= 0 {
		return ""
	}
	halves := max(1, int(share*float64(2*width)+0.5))
	return strings.Repeat("━", halves/2) + strings.Repeat("╸", halves%2)
}
