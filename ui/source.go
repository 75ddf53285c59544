package ui

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A sourceEditor edits the text of a sentence, a line at a time. Bubbles' text
// area would rewrite the tabs and line endings of the lines that nobody touched.
type sourceEditor struct {
	entry   *workspace.Entry
	lines   []string
	newline string
	row     int
	field   field // the line at row, as it is shown

	preview  *workspace.Entry // what the text reads as
	problem  error            // or why it cannot be saved
	leaving  bool             // Esc was pressed once, with changes
	damaging bool             // so was ctrl+s, on text with more errors than before
	top      int
	pageSize image.Point
}

func editSource(a *app) { a.overlay = newSourceEditor(a) }

func newSourceEditor(a *app) *sourceEditor {
	e := &sourceEditor{entry: a.ws.Entry(a.compare.index), newline: "\n"}
	if strings.Contains(e.entry.Source, "\r\n") {
		e.newline = "\r\n"
	} else if !strings.Contains(e.entry.Source, "\n") && strings.Contains(e.entry.Source, "\r") {
		e.newline = "\r"
	}
	e.lines, e.preview = strings.Split(e.entry.Source, e.newline), e.entry
	line := e.entry.Line
	if shown, ok := a.finding(); ok && shown.get().Kind.IsError() {
		line = shown.get().Line
	} else if n := a.compare.Cursor; n != nil && n.Column.Index == 0 {
		line = e.entry.LineOf(n.Tree)
	}
	e.goTo(line-e.entry.Line, 0)
	return e
}

func (e *sourceEditor) goTo(row, position int) {
	e.row = clamp(row, len(e.lines))
	e.field = newField("", draw.SourceText(e.lines[e.row]), "")
	e.field.SetCursor(position)
}

// keep stores an edited line. Its indentation keeps its tabs, unless that was edited too.
func (e *sourceEditor) keep(line string) {
	old := e.lines[e.row]
	indent := old[:len(old)-len(strings.TrimLeft(old, " \t"))]
	if rest, ok := strings.CutPrefix(line, draw.SourceText(indent)); ok {
		line = indent + rest
	}
	e.lines[e.row] = line
}

func (e *sourceEditor) source() string { return strings.Join(e.lines, e.newline) }

func (e *sourceEditor) key(a *app, k tea.KeyMsg) {
	before, leaving, damaging := e.source(), e.leaving, e.damaging
	e.leaving, e.damaging = false, false
	switch {
	case k.Type == tea.KeyEsc && (leaving || before == e.entry.Source):
		a.overlay = nil
	case k.Type == tea.KeyEsc:
		e.leaving = true
	case k.Type == tea.KeyCtrlS && !damaging && e.preview != nil && len(faultyLines(e.preview)) > len(faultyLines(e.entry)):
		e.damaging = true
	case k.Type == tea.KeyCtrlS:
		e.save(a)
	case k.Type == tea.KeyRunes && strings.ContainsAny(string(k.Runes), "\r\n"):
		for i, line := range draw.SplitLines(string(k.Runes)) {
			if i > 0 {
				e.split(false)
			}
			e.edit(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(line)})
		}
	default:
		e.edit(k)
	}
	if after := e.source(); after != before {
		e.preview, e.problem = a.ws.Preview(e.entry, after)
	}
}

func (e *sourceEditor) edit(k tea.KeyMsg) {
	at, length := e.field.Position(), utf8.RuneCountInString(e.field.Value())
	switch by := step(k, e.pageSize.Y); {
	case k.Type == tea.KeyEnter:
		e.split(true)
	case k.Type == tea.KeyBackspace && at == 0 && e.row > 0:
		e.join(e.row - 1)
	case k.Type == tea.KeyDelete && at == length && e.row+1 < len(e.lines):
		e.join(e.row)
	case k.Type == tea.KeyLeft && at == 0 && e.row > 0:
		e.goTo(e.row-1, longestText)
	case k.Type == tea.KeyRight && at == length && e.row+1 < len(e.lines):
		e.goTo(e.row+1, 0)
	case by*by == 1 && length > e.pageSize.X && at+by*e.pageSize.X >= 0 && at+by*e.pageSize.X <= length:
		e.field.SetCursor(at + by*e.pageSize.X) // within a line that is wrapped
	case by != 0:
		e.goTo(e.row+by, at%max(1, e.pageSize.X))
	case e.field.edit(k):
		e.keep(e.field.Value())
	}
}

// split starts a new line at the cursor.
func (e *sourceEditor) split(indented bool) {
	runes, at := []rune(e.field.Value()), e.field.Position()
	indent := ""
	if old := e.lines[e.row]; indented {
		indent = old[:len(old)-len(strings.TrimLeft(old, " \t"))]
	}
	if at <= len(draw.SourceText(indent)) {
		e.lines = slices.Insert(e.lines, e.row, "")
		e.goTo(e.row+1, at)
		return
	}
	if at < len(runes) {
		e.keep(string(runes[:at]))
	}
	e.lines = slices.Insert(e.lines, e.row+1, indent+string(runes[at:]))
	e.goTo(e.row+1, len(draw.SourceText(indent)))
}

func (e *sourceEditor) join(row int) {
	at := utf8.RuneCountInString(draw.SourceText(e.lines[row]))
	e.lines = slices.Replace(e.lines, row, row+2, e.lines[row]+e.lines[row+1])
	e.goTo(row, at)
}

func (e *sourceEditor) save(a *app) {
	switch {
	case e.preview == nil:
	case e.preview.Source == e.entry.Source:
		a.overlay = nil
	default:
		o, err := a.ws.SaveState(e.entry, e.preview.State, "edit the source")
		e.problem = err
		if err == nil { // otherwise the text stays, to be saved later
			a.overlay = nil
			a.edited("Saved", o, nil)
		}
	}
}

func (e *sourceEditor) draw(_ *app, body draw.Canvas) {
	body.Fill("", draw.Plain)
	var faulty []int
	if e.preview != nil {
		faulty = faultyLines(e.preview)
	}
	area := body.Sub(1, 0, body.W-2, body.H-3)
	source := draw.Source{Lines: e.lines, First: e.entry.Line, Faulty: faulty}.Layout(area.W)
	cursor := source.Place(e.row, e.field.Position())
	e.pageSize = image.Pt(source.Width, area.H)
	e.top = draw.Follow(e.top, cursor.Y, cursor.Y+1, 3, area.H, source.Len())
	source.Draw(area, e.top)
	area.Sub(cursor.X, cursor.Y-e.top, 1, 1).Highlight(draw.Cursor)
	body.Row(body.H-3).Fill("─", draw.Branch)
	body.Sub(1, body.H-2, body.W-2, 2).PutWrapped(e.status())
}

// status says what saving would give.
func (e *sourceEditor) status() draw.Line {
	switch {
	case e.leaving:
		return draw.Words("Not saved. Esc again drops the changes; ctrl+s saves them.", draw.Warn)
	case e.problem != nil:
		return draw.Words(capitalise(e.problem.Error()), draw.Bad)
	case len(faultyLines(e.preview)) > 0:
		f := e.preview.Findings[0]
		line := draw.Words(fmt.Sprintf("%s, line %d: %s", f.Kind, f.Line, f.Message), draw.Bad)
		if e.damaging {
			line = append(draw.Words("Not saved: ctrl+s again saves it with an error. ", draw.Warn), line...)
		}
		return line
	}
	return draw.Words("No error. "+text.Count(e.preview.Length, "word")+": "+e.preview.Text(), draw.Good)
}

func faultyLines(e *workspace.Entry) (lines []int) {
	for _, f := range e.Findings {
		if f.Kind.IsError() {
			lines = append(lines, f.Line)
		}
	}
	return lines
}

func (*sourceEditor) hints() []draw.Hint {
	return []draw.Hint{{Key: "ctrl+s", Does: "save as a correction"}, {Key: "esc", Does: "leave the source as it was"}}
}
