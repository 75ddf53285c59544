package widget

import (
	"fmt"
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/tty"
)

// A List is the selection and the scrolling of a table that has one line of headings.
// Its owner keeps the rows, and passes their number to the methods that need it. The
// zero List has the first row selected.
type List struct {
	selected int
	top      int             // the first row on screen
	area     image.Rectangle // where the rows were last drawn
}

// Selected returns the selected row.
func (l *List) Selected() int { return l.selected }

// Top returns the first row on screen.
func (l *List) Top() int { return l.top }

// Height returns how many rows there was room for in the last drawing.
func (l *List) Height() int { return l.area.Dy() }

// Select selects a row, or the nearest one that exists.
func (l *List) Select(row, length int) { l.selected = Clamp(row, length) }

// SelectInPlace selects a row, and scrolls so that the selection stays on the same line of the screen.
func (l *List) SelectInPlace(row, length int) {
	before := l.selected
	l.Select(row, length)
	l.top += l.selected - before
}

// Rewind goes back to the first row.
func (l *List) Rewind() { l.selected, l.top = 0, 0 }

// Move moves the selection down by a number of rows, or up if that is negative.
func (l *List) Move(by, length int) { l.Select(l.selected+by, length) }

// Key moves the selection if k is a key that scrolls.
func (l *List) Key(k tea.KeyMsg, length int) { l.Move(scrollStep(k, l.Height()), length) }

// RowAt returns the row that was drawn at a point of the screen.
func (l *List) RowAt(at image.Point, length int) (row int, ok bool) {
	row = l.top + at.Y - l.area.Min.Y
	return row, at.In(l.area) && row < length
}

// Fit scrolls so that the selection shows in a table drawn on c. The rows that show
// are those from first up to, but not including, end.
func (l *List) Fit(c tty.Canvas, length int) (first, end int) {
	const margin = 1 // rows kept visible around the selection
	l.area = c.Area(0, 1, c.W).Union(c.Area(0, c.H-1, c.W))
	l.top = tty.Follow(l.top, l.selected, l.selected+1, margin, c.H-1, length)
	return l.top, min(length, l.top+c.H-1)
}

// Draw draws the table, and returns the area of each heading. It calls cells only for
// the rows that show.
func (l *List) Draw(c tty.Canvas, headings []tty.Heading, length int, cells func(int) []tty.Line) []image.Rectangle {
	first, end := l.Fit(c, length)
	var rows [][]tty.Line
	for row := first; row < end; row++ {
		rows = append(rows, cells(row))
	}
	return tty.Table(c, headings, rows, l.selected-l.top)
}

// DrawPosition writes the number of the selected row, such as "3/20", at the right of a rule.
func (l *List) DrawPosition(rule tty.Canvas, length int) {
	rule.PutRight(rule.W-1, 0, fmt.Sprintf(" %d/%d ", l.selected+1, length), tty.Faint)
}
