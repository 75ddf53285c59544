// Package draw renders the screens: data and a size in, a canvas out. It does no
// input or output, and knows nothing of Bubble Tea.
package draw

import (
	"image"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

type cell struct {
	text  string // "" is a blank
	style Style
	tail  bool // the right half of a wide character
}

// A Canvas is a rectangle of character cells. What is drawn outside it is
// dropped, and no control character gets in.
type Canvas struct {
	W, H int

	cells  []cell
	stride int
	origin image.Point // in the whole canvas
}

// NewCanvas returns a blank canvas.
func NewCanvas(w, h int) Canvas {
	w, h = max(w, 0), max(h, 0)
	return Canvas{W: w, H: h, cells: make([]cell, w*h), stride: w}
}

// Cleared is NewCanvas, with the memory of c if that has the size.
func (c Canvas) Cleared(w, h int) Canvas {
	if c.W != w || c.H != h {
		return NewCanvas(w, h)
	}
	clear(c.cells)
	return c
}

// Sub returns a part of c that shares its cells.
func (c Canvas) Sub(x, y, w, h int) Canvas {
	r := image.Rectangle{image.Pt(x, y), image.Pt(x+w, y+h)}.Intersect(image.Rect(0, 0, c.W, c.H))
	c.W, c.H, c.origin = r.Dx(), r.Dy(), c.origin.Add(r.Min)
	return c
}

// Row returns one row of c.
func (c Canvas) Row(y int) Canvas { return c.Sub(0, y, c.W, 1) }

// Area returns where a stretch of a row lies in the whole canvas, for the mouse.
func (c Canvas) Area(x, y, w int) image.Rectangle {
	return image.Rect(x, y, x+w, y+1).Intersect(image.Rect(0, 0, c.W, c.H)).Add(c.origin)
}

func (c Canvas) row(y int) []cell {
	return c.cells[(c.origin.Y+y)*c.stride:][:c.stride]
}

func (c Canvas) set(x, y int, to cell) {
	if x < 0 || x >= c.W || y < 0 || y >= c.H {
		return
	}
	row, at := c.row(y), c.origin.X+x
	// Half of a wide character cannot stay.
	if row[at].tail && !to.tail {
		row[at-1].text = ""
	}
	if at+1 < len(row) {
		row[at+1].tail = false
	}
	row[at] = to
}

// Put writes s from x on, and returns where it ends.
func (c Canvas) Put(x, y int, s string, style Style) int {
	for s = text.Printable(s); s != ""; {
		cluster, width := firstCluster(s)
		s = s[len(cluster):]
		if width > 0 && x >= 0 && x+width <= c.W {
			c.set(x, y, cell{text: cluster, style: style})
			for i := 1; i < width; i++ {
				c.set(x+i, y, cell{style: style, tail: true})
			}
		}
		x += width
	}
	return x
}

func firstCluster(s string) (cluster string, width int) {
	if s[0] < 0x80 && (len(s) == 1 || s[1] < 0x80) {
		return s[:1], 1
	}
	return ansi.FirstGraphemeCluster(s, ansi.GraphemeWidth)
}

// PutRight writes s so that it ends at x.
func (c Canvas) PutRight(x, y int, s string, style Style) { c.Put(x-Width(s), y, s, style) }

// Fill covers c with one character.
func (c Canvas) Fill(char string, style Style) {
	for y := range c.H {
		for x := range c.W {
			c.set(x, y, cell{text: char, style: style})
		}
	}
}

// Highlight adds a highlight to all of c.
func (c Canvas) Highlight(h Style) {
	for y := range c.H {
		row := c.row(y)[c.origin.X:][:c.W]
		for x := range row {
			row[x].style |= h
		}
	}
}

// Render returns the lines of c. With a nil theme they are plain text.
func (c Canvas) Render(t *Theme) string {
	var b strings.Builder
	for y := range c.H {
		if y > 0 {
			b.WriteByte('\n')
		}
		row := c.row(y)[c.origin.X:][:c.W]
		for len(row) > 0 && row[len(row)-1].isBlank(t) {
			row = row[:len(row)-1]
		}
		open := ""
		for _, cell := range row {
			if t != nil && t.open[cell.style] != open {
				if open != "" {
					b.WriteString(ansi.ResetStyle)
				}
				open = t.open[cell.style]
				b.WriteString(open)
			}
			b.WriteString(cell.text)
			if cell.text == "" && !cell.tail {
				b.WriteByte(' ')
			}
		}
		if open != "" {
			b.WriteString(ansi.ResetStyle)
		}
	}
	return b.String()
}

func (c cell) isBlank(t *Theme) bool {
	return (c.text == "" || c.text == " ") && !c.tail && (t == nil || c.style&^roleMask == 0)
}

// Width returns the number of cells that s takes.
func Width(s string) (w int) {
	for _, r := range s {
		// Latin letters and the lines of a tree are one cell each.
		w++
		if (r < ' ' || r > '~') && (r < 0xae || r >= 0x300) && (r < '─' || r > '╿') {
			return ansi.StringWidth(text.Printable(s))
		}
	}
	return w
}

// Truncate shortens s to a width, with an ellipsis.
func Truncate(s string, width int) string {
	return ansi.Truncate(text.Printable(s), max(width, 0), "…")
}

// Wrap breaks s into at most n lines of a width.
func Wrap(s string, width, n int) []string {
	lines := strings.Split(ansi.Wrap(text.Printable(s), max(width, 1), ""), "\n")
	n = max(n, 1)
	if len(lines) > n {
		lines = append(lines[:n-1], Truncate(strings.Join(lines[n-1:], " "), width))
	}
	return lines
}

// A Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// A Line is a run of spans.
type Line []Span

// Width returns the number of cells that l takes.
func (l Line) Width() (w int) {
	for _, s := range l {
		w += Width(s.Text)
	}
	return w
}

// PutLine writes l from x on, with an ellipsis if it is cut short, and returns where it ends.
func (c Canvas) PutLine(x, y int, l Line) int {
	for _, s := range l {
		x = c.Put(x, y, s.Text, s.Style)
		if x > c.W {
			c.Put(c.W-1, y, "…", s.Style)
			break
		}
	}
	return x
}

// TruncateLeft shortens s to a width, and keeps its end.
func TruncateLeft(s string, width int) string {
	if over := Width(s) - width; over > 0 {
		return ansi.TruncateLeft(text.Printable(s), over+1, "…")
	}
	return s
}

// Words returns s as a span for each word, for PutWrapped.
func Words(s string, style Style) (l Line) {
	for word := range strings.SplitAfterSeq(s, " ") {
		l = append(l, Span{word, style})
	}
	return l
}

// PutWrapped fills c with l, starting a new row before a span that does not fit.
func (c Canvas) PutWrapped(l Line) {
	x, y := 0, 0
	for i, s := range l {
		if y >= c.H-1 {
			c.PutLine(x, y, l[i:])
			return
		}
		if x > 0 && x+Width(strings.TrimRight(s.Text, " ")) > c.W && s.Text != " " {
			x, y = 0, y+1
		}
		x = c.Put(x, y, s.Text, s.Style)
	}
}
