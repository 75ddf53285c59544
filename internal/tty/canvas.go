// Package tty is the terminal's part of drawing: a canvas, its theme, tables, widgets and the
// source view. Trees are drawn by package views, and [Trees] turns a comparison into its scene.
//
// The package does no input or output, and knows nothing of Bubble Tea.
package tty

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
	const bytesPerCell = 3 // enough for most screens, with their escape sequences
	var b strings.Builder
	b.Grow(bytesPerCell * c.W * c.H)
	var row []byte // reused for each row
	for y := range c.H {
		if y > 0 {
			b.WriteByte('\n')
		}
		row = appendRow(row[:0], c.Cells(y), theme)
		b.Write(row)
	}
	return b.String()
}

// appendRow appends the text of a row, with an escape sequence wherever its look changes.
func appendRow(out []byte, cells []grid.Cell[Style], theme *Theme) []byte {
	for len(cells) > 0 && isInvisible(cells[len(cells)-1]) {
		cells = cells[:len(cells)-1]
	}
	current := "" // the escape sequence in force
	for len(cells) > 0 {
		run, rest := grid.CutRun(cells)
		if sequence := theme.sequences[run[0].Style]; sequence != current {
			out = appendReset(out, current)
			out = append(out, sequence...)
			current = sequence
		}
		out = grid.AppendText(out, run)
		cells = rest
	}
	return appendReset(out, current)
}

// appendReset ends the escape sequence in force, if there is one.
func appendReset(out []byte, sequence string) []byte {
	if sequence == "" {
		return out
	}
	return append(out, ansi.ResetStyle...)
}

// isInvisible reports whether a cell is a space without a highlight.
func isInvisible(cell grid.Cell[Style]) bool {
	return cell.IsSpace() && cell.Style == cell.Style.Role()
}
