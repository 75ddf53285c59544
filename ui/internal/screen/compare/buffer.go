package compare

import (
	"image"
	"slices"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A buffer is a text of several lines, edited one line at a time. Bubbles' text area would not
// do: it rewrites the tabs and the line endings even of the lines that nobody touched.
type buffer struct {
	lines   []string
	newline string       // the text's own line ending
	row     int          // of the cursor
	field   widget.Field // the line at row as it is shown, with spaces for tabs
	page    image.Point  // the size of the window, as last drawn
}

func newBuffer(source string) buffer {
	newline := "\n"
	if strings.Contains(source, "\r\n") {
		newline = "\r\n"
	} else if strings.Contains(source, "\r") && !strings.Contains(source, "\n") {
		newline = "\r"
	}
	return buffer{lines: strings.Split(source, newline), newline: newline}
}

func (b *buffer) text() string { return strings.Join(b.lines, b.newline) }

func (b *buffer) goTo(row, position int) {
	b.row = widget.Clamp(row, len(b.lines))
	b.field = widget.NewField("", tty.SourceText(b.lines[b.row]), "")
	b.field.SetPosition(position)
}

// indent returns the spaces and tabs that the cursor's line starts with.
func (b *buffer) indent() string {
	line := b.lines[b.row]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

// setLine stores the cursor's line. Its indentation keeps its tabs, unless that was edited too.
func (b *buffer) setLine(shown string) {
	indent := b.indent()
	if rest, ok := strings.CutPrefix(shown, tty.SourceText(indent)); ok {
		shown = indent + rest
	}
	b.lines[b.row] = shown
}

func (b *buffer) key(k tea.KeyMsg) {
	at, length := b.field.Position(), utf8.RuneCountInString(b.field.Value())
	hasPrevious, hasNext := b.row > 0, b.row+1 < len(b.lines)
	switch {
	case k.Type == tea.KeyRunes && strings.ContainsAny(string(k.Runes), "\r\n"):
		b.paste(string(k.Runes))
	case k.Type == tea.KeyEnter:
		b.splitLine(b.indent())
	case k.Type == tea.KeyBackspace && at == 0 && hasPrevious:
		b.joinWithNext(b.row - 1)
	case k.Type == tea.KeyDelete && at == length && hasNext:
		b.joinWithNext(b.row)
	case k.Type == tea.KeyLeft && at == 0 && hasPrevious:
		b.goTo(b.row-1, widget.LongestText)
	case k.Type == tea.KeyRight && at == length && hasNext:
		b.goTo(b.row+1, 0)
	case widget.Step(k, b.page.Y) != 0:
		b.moveRows(widget.Step(k, b.page.Y))
	case b.field.Edit(k):
		b.setLine(b.field.Value())
	}
}

func (b *buffer) paste(pasted string) {
	for i, line := range tty.SplitLines(pasted) {
		if i > 0 {
			b.splitLine("")
		}
		b.key(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(line), Paste: true})
	}
}

// moveRows moves up or down. A single step stays inside a wrapped line for as long as it can.
func (b *buffer) moveRows(by int) {
	at, length := b.field.Position(), utf8.RuneCountInString(b.field.Value())
	isOneStep := by == 1 || by == -1
	isWrapped := length > b.page.X
	if to := at + by*b.page.X; isOneStep && isWrapped && to >= 0 && to <= length {
		b.field.SetPosition(to)
		return
	}
	b.goTo(b.row+by, at%max(1, b.page.X))
}

// splitLine starts a new line at the cursor, with an indentation.
func (b *buffer) splitLine(indent string) {
	runes, at := []rune(b.field.Value()), b.field.Position()
	indentWidth := len(tty.SourceText(indent))
	if at <= indentWidth {
		b.lines = slices.Insert(b.lines, b.row, "")
		b.goTo(b.row+1, at)
		return
	}
	if at < len(runes) {
		b.setLine(string(runes[:at]))
	}
	b.lines = slices.Insert(b.lines, b.row+1, indent+string(runes[at:]))
	b.goTo(b.row+1, indentWidth)
}

func (b *buffer) joinWithNext(row int) {
	at := utf8.RuneCountInString(tty.SourceText(b.lines[row]))
	b.lines = slices.Replace(b.lines, row, row+2, b.lines[row]+b.lines[row+1])
	b.goTo(row, at)
}
