package review

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A browser is an overlay with a list, and under it two versions of the selected item side by
// side. It shows the corrections, and the conflicts.
type browser struct {
	host  screen.Host
	title string
	items []item
	list  widget.List
	top   int // the first line of the versions that is on screen
}

// An item is a row of a browser. Its methods are called only while it is on screen.
type item interface {
	row() (id, what string)
	// about returns paragraphs to show above the versions.
	about() []tty.Span
	versions() (names [2]string, lines [2][]string)
	commands() []command
}

// A command is a key that acts on an item.
type command struct {
	key, does string
	run       func()
}

func (b *browser) selected() item { return b.items[b.list.Selected()] }

func (b *browser) Key(k tea.KeyMsg) {
	const scrollLines = 5
	for _, c := range b.selected().commands() {
		if c.key == k.String() {
			c.run()
			return
		}
	}
	switch k.String() {
	case "esc", "q":
		b.host.SetOverlay(nil)
	case "J":
		b.top += scrollLines
	case "K":
		b.top -= scrollLines
	default:
		b.list.Key(k, len(b.items))
		b.top = 0
	}
}

func (b *browser) Draw(body tty.Canvas) {
	body.Fill("", tty.Plain)
	body.Put(1, 0, b.title, tty.Strong)
	tableHeight := 1 + max(1, min(len(b.items), body.H/3))
	b.drawTable(body.Sub(0, 1, body.W, tableHeight))

	rule := body.Row(tableHeight + 1)
	widget.DrawRule(rule)
	b.list.DrawPosition(rule, len(b.items))
	pane := b.drawAbout(body.Sub(1, tableHeight+2, body.W-1, body.H))
	b.drawVersions(pane, rule)
	b.host.Message().Draw(body, 1) // this overlay covers the application's own line for it
}

func (b *browser) drawTable(c tty.Canvas) {
	first, end := b.list.Fit(c, len(b.items))
	var rows [][]tty.Line
	idWidth := len("id")
	for _, it := range b.items[first:end] {
		id, what := it.row()
		id = tty.TruncateLeft(id, min(28, c.W/4))
		idWidth = max(idWidth, tty.Width(id))
		rows = append(rows, []tty.Line{widget.Cell(id, tty.Faint), widget.Cell(what, tty.Plain)})
	}
	headings := []tty.Heading{{Title: "id", Width: idWidth}, {}}
	b.list.Draw(c, headings, len(b.items), func(row int) []tty.Line { return rows[row-first] })
}

// drawAbout draws the paragraphs about the selected item, and returns the rest of the pane.
func (b *browser) drawAbout(pane tty.Canvas) tty.Canvas {
	y := 0
	for _, paragraph := range b.selected().about() {
		for _, line := range tty.Wrap(paragraph.Text, pane.W-1, max(1, pane.H/3)) {
			pane.Put(0, y, line, paragraph.Style)
			y++
		}
	}
	return pane.Sub(0, y, pane.W, pane.H-y)
}

func (b *browser) drawVersions(pane, rule tty.Canvas) {
	names, lines := b.selected().versions()
	length := tty.SideBySide(tty.NewCanvas(0, 0), names, lines, 0) // only to measure them
	hidden := length - (pane.H - 1)
	b.top = widget.Clamp(b.top, hidden+1)
	tty.SideBySide(pane, names, lines, b.top)
	widget.DrawMore(rule, hidden-b.top)
}

func (b *browser) Hints() (hints []tty.Hint) {
	for _, c := range b.selected().commands() {
		hints = append(hints, tty.Hint{Key: c.key, Does: c.does})
	}
	return append(hints,
		tty.Hint{Key: "↑↓", Does: "select"},
		tty.Hint{Key: "J K", Does: "scroll"},
		tty.Hint{Key: "esc", Does: "close"})
}

func (*browser) TakesText() bool { return false }
