// Package grid holds text in a rectangle of character cells, as a terminal does, and
// measures, cuts and wraps text by the cells that it takes.
package grid

import (
	"image"
	"unicode/utf8"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A Cell holds one character and its style. The zero Cell is blank.
type Cell[Style ~uint32] struct {
	char        string
	Style       Style
	isRightHalf bool // of a wide character, which the cell to the left holds
}

// IsBlank reports whether c has neither a character nor a style.
func (c Cell[Style]) IsBlank() bool { return c.char == "" && !c.isRightHalf && c.Style == 0 }

// IsSpace reports whether c is printed as a space.
func (c Cell[Style]) IsSpace() bool { return c.char == " " || c.char == "" && !c.isRightHalf }

// CutRun splits cells, which must not be empty, after those that have the first one's style.
func CutRun[Style ~uint32](cells []Cell[Style]) (run, rest []Cell[Style]) {
	n := 1
	for n < len(cells) && cells[n].Style == cells[0].Style {
		n++
	}
	return cells[:n], cells[n:]
}

// AppendText appends the text of some cells, with a space for each blank one.
func AppendText[Style ~uint32](out []byte, cells []Cell[Style]) []byte {
	for _, cell := range cells {
		switch {
		case len(cell.char) == 1:
			out = append(out, cell.char[0]) // much faster than appending a string
		case cell.char != "":
			out = append(out, cell.char...)
		case !cell.isRightHalf:
			out = append(out, ' ')
		}
	}
	return out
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
	if width, ok := simpleWidth(s); ok && x >= 0 && x+width <= g.W {
		// Nearly all text takes this faster way.
		for i, r := range s {
			row.set(g.origin.X+x, Cell[Style]{char: s[i : i+utf8.RuneLen(r)], Style: style})
			x++
		}
		return x
	}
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
	var out []byte
	for y := range g.H {
		if y > 0 {
			out = append(out, '\n')
		}
		cells := g.Cells(y)
		for len(cells) > 0 && cells[len(cells)-1].IsSpace() {
			cells = cells[:len(cells)-1]
		}
		out = AppendText(out, cells)
	}
	return string(out)
}
