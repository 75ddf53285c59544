// Package draw is the terminal's part of drawing: a canvas, its theme, tables, widgets and the
// source view. Trees are drawn by package views, and [Trees] turns a comparison into its scene.
//
// The package does no input or output, and knows nothing of Bubble Tea.
package draw

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/internal/base/grid"
)

// A Canvas is a grid of cells that can draw styled lines, and render itself for a terminal.
type Canvas struct{ grid.Grid[Style] }

// NewCanvas returns a blank canvas.
func NewCanvas(w, h int) Canvas { return Canvas{grid.New[Style](w, h)} }

// Cleared is like NewCanvas, but reuses the memory of c if it can.
func (c Canvas) Cleared(w, h int) Canvas { return Canvas{c.Grid.Cleared(w, h)} }

// Sub returns a part of c that shares its cells.
func (c Canvas) Sub(x, y, w, h int) Canvas { return Canvas{c.Grid.Sub(x, y, w, h)} }

// Row returns one row of c.
func (c Canvas) Row(y int) Canvas { return Canvas{c.Grid.Row(y)} }

// PutLine writes a line from x on, with an ellipsis if it does not fit, and returns where it ends.
func (c Canvas) PutLine(x, y int, line Line) int {
	for _, s := range line {
		x = c.PutTruncated(x, y, s.Text, s.Style)
		if x > c.W {
			break
		}
	}
	return x
}

// PutWrapped writes a line over the rows of c, and starts a new row before a span that does not fit.
func (c Canvas) PutWrapped(line Line) {
	x, y := 0, 0
	for i, s := range line {
		if y >= c.H-1 {
			c.PutLine(x, y, line[i:])
			return
		}
		fits := x+Width(strings.TrimRight(s.Text, " ")) <= c.W
		if !fits && x > 0 && s.Text != " " {
			x, y = 0, y+1
		}
		x = c.Put(x, y, s.Text, s.Style)
	}
}

// markSelected points an arrow at a canvas of one row, and highlights it.
func (c Canvas) markSelected() {
	c.Put(0, 0, "▸", Accent)
	c.Highlight(Selected)
}

// Render returns the lines of c, with the escape sequences of a theme.
// With a nil theme they are plain text.
func (c Canvas) Render(theme *Theme) string {
	if theme == nil {
		return c.String()
	}
	var b strings.Builder
	for y := range c.H {
		if y > 0 {
			b.WriteByte('\n')
		}
		renderRow(&b, c.Cells(y), theme)
	}
	return b.String()
}

func renderRow(b *strings.Builder, cells []grid.Cell[Style], theme *Theme) {
	for len(cells) > 0 && isInvisible(cells[len(cells)-1]) {
		cells = cells[:len(cells)-1]
	}
	current := "" // the escape sequence in force
	switchTo := func(sequence string) {
		if sequence == current {
			return
		}
		if current != "" {
			b.WriteString(ansi.ResetStyle)
		}
		b.WriteString(sequence)
		current = sequence
	}
	for i, cell := range cells {
		if i == 0 || cell.Style != cells[i-1].Style {
			switchTo(theme.sequences[cell.Style])
		}
		b.WriteString(cell.Text())
	}
	switchTo("")
}

// isInvisible reports whether a cell is a space without a highlight.
func isInvisible(cell grid.Cell[Style]) bool {
	return cell.Text() == " " && cell.Style == cell.Style.Role()
}
