// Package grid holds text in a rectangle of character cells, as a terminal does, and
// measures, cuts and wraps text by the cells that it takes.
package grid

import (
	"image"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A Cell holds one character and its style. The zero Cell is blank.
type Cell[Style ~uint32] struct {
	char        string
	Style       Style
	isRightHalf bool // of a wide character, which the cell to the left holds
}

// Text returns what to print for c: a space if it is blank, and nothing if it is the right
// half of a wide character.
func (c Cell[Style]) Text() string {
	if c.char == "" && !c.isRightHalf {
		return " "
	}
	return c.char
}

// A Grid is a rectangle of cells, W wide and H high. What is drawn outside it is dropped,
// and control characters are replaced with visible ones. A copy shares its cells.
// The grid gives styles no meaning, except that Highlight joins them with a bitwise or.
type Grid[Style ~uint32] struct {
	W, H int

	// These describe the whole grid, of which this one may be a part.
	cells  []Cell[Style]
	stride int         // the number of cells in a row
	origin image.Point // where this part starts
}

// New returns a blank grid. A negative size counts as 0.
func New[Style ~uint32](w, h int) Grid[Style] { return Grid[Style]{}.Cleared(w, h) }

// Cleared is like New, but reuses the memory of g if that is large enough. Neither g nor
// its parts may be used afterwards.
func (g Grid[Style]) Cleared(w, h int) Grid[Style] {
	w, h = max(w, 0), max(h, 0)
	if cap(g.cells) < w*h {
		return Grid[Style]{W: w, H: h, cells: make([]Cell[Style], w*h), stride: w}
	}
	cells := g.cells[:w*h]
	clear(cells)
	return Grid[Style]{W: w, H: h, cells: cells, stride: w}
}

// Sub returns a part of g, clipped to g, that shares its cells.
func (g Grid[Style]) Sub(x, y, w, h int) Grid[Style] {
	// Unlike image.Rect, a literal stays empty if its size is negative.
	part := image.Rectangle{Min: image.Pt(x, y), Max: image.Pt(x+w, y+h)}.Intersect(g.bounds())
	g.W, g.H = part.Dx(), part.Dy()
	g.origin = g.origin.Add(part.Min)
	return g
}

// Row returns one row of g.
func (g Grid[Style]) Row(y int) Grid[Style] { return g.Sub(0, y, g.W, 1) }

// Area returns where w cells of a row of g lie in the whole grid, clipped to g.
func (g Grid[Style]) Area(x, y, w int) image.Rectangle {
	return image.Rect(x, y, x+w, y+1).Intersect(g.bounds()).Add(g.origin)
}

func (g Grid[Style]) bounds() image.Rectangle { return image.Rect(0, 0, g.W, g.H) }

// Cells returns the cells of a row.
func (g Grid[Style]) Cells(y int) []Cell[Style] { return g.wholeRow(y)[g.origin.X:][:g.W] }

// wholeRow returns the row of the whole grid in which row y of g lies.
func (g Grid[Style]) wholeRow(y int) cellRow[Style] {
	return g.cells[(g.origin.Y+y)*g.stride:][:g.stride]
}

type cellRow[Style ~uint32] []Cell[Style]

// set replaces a cell. If that held half of a wide character, the other half is blanked.
func (row cellRow[Style]) set(x int, cell Cell[Style]) {
	if row[x].isRightHalf && !cell.isRightHalf {
		row[x-1].char = ""
	}
	if x+1 < len(row) {
		row[x+1].isRightHalf = false
	}
	row[x] = cell
}

// Put writes s from x on, and returns where it ends, which may be outside g.
func (g Grid[Style]) Put(x, y int, s string, style Style) int {
	if y < 0 || y >= g.H {
		return x + Width(s)
	}
	row := g.wholeRow(y)
	for s = text.Printable(s); s != ""; {
		char, width := firstCharacter(s)
		s = s[len(char):]
		if width > 0 && x >= 0 && x+width <= g.W {
			row.set(g.origin.X+x, Cell[Style]{char: char, Style: style})
			for i := 1; i < width; i++ {
				row.set(g.origin.X+x+i, Cell[Style]{Style: style, isRightHalf: true})
			}
		}
		x += width
	}
	return x
}

// PutTruncated is like Put, but ends the row with an ellipsis if s does not fit.
func (g Grid[Style]) PutTruncated(x, y int, s string, style Style) int {
	end := g.Put(x, y, s, style)
	if end > g.W {
		g.Put(g.W-1, y, "…", style)
	}
	return end
}

// PutRight writes s so that it ends at x.
func (g Grid[Style]) PutRight(x, y int, s string, style Style) { g.Put(x-Width(s), y, s, style) }

// Fill covers g with a printable character that is one cell wide, or with blanks if char is "".
func (g Grid[Style]) Fill(char string, style Style) {
	for y := range g.H {
		row := g.wholeRow(y)
		for x := range g.W {
			row.set(g.origin.X+x, Cell[Style]{char: char, Style: style})
		}
	}
}

// Highlight adds a style to that of every cell.
func (g Grid[Style]) Highlight(style Style) {
	for y := range g.H {
		cells := g.Cells(y)
		for x := range cells {
			cells[x].Style |= style
		}
	}
}

// String returns the rows as lines of plain text, without spaces at their ends.
func (g Grid[Style]) String() string {
	var b strings.Builder
	for y := range g.H {
		if y > 0 {
			b.WriteByte('\n')
		}
		cells := g.Cells(y)
		for len(cells) > 0 && cells[len(cells)-1].Text() == " " {
			cells = cells[:len(cells)-1]
		}
		for _, cell := range cells {
			b.WriteString(cell.Text())
		}
	}
	return b.String()
}
