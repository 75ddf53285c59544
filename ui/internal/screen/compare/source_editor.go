package compare

import (
	"fmt"
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A sourceEditor is the overlay that edits the text of a sentence, and checks it at every key.
type sourceEditor struct {
	host   screen.Host
	entry  *entry.Entry
	buffer buffer
	top    int // the first line on screen

	preview *entry.Entry // what the text reads as, or nil
	problem error        // why it cannot be saved
	asked   confirmation // by the last key
}

// A confirmation is a question that the user answers by pressing the same key again.
type confirmation int

const (
	noConfirmation confirmation = iota
	dropChanges
	saveWithErrors
)

func (s *Screen) editSource() { s.host.SetOverlay(s.newSourceEditor()) }

// newSourceEditor starts on the line of the error that is shown, or else on that of the cursor's node.
func (s *Screen) newSourceEditor() *sourceEditor {
	sentence := s.Sentence()
	line := sentence.Line
	if shown, ok := s.Finding(); ok && shown.Get().Kind.IsError() {
		line = shown.Get().Line
	} else if n := s.trees.Cursor; n != nil && n.Column.Index == 0 {
		line = sentence.LineOf(n.Tree)
	}
	e := &sourceEditor{host: s.host, entry: sentence, preview: sentence, buffer: newBuffer(sentence.Source)}
	e.buffer.goTo(line-sentence.Line, 0)
	return e
}

func (e *sourceEditor) Key(k tea.KeyMsg) {
	before, asked := e.buffer.text(), e.asked
	e.asked = noConfirmation
	switch {
	case k.Type == tea.KeyEsc && (asked == dropChanges || before == e.entry.Source):
		e.host.SetOverlay(nil)
	case k.Type == tea.KeyEsc:
		e.asked = dropChanges
	case k.Type == tea.KeyCtrlS && asked != saveWithErrors && e.addsErrors():
		e.asked = saveWithErrors
	case k.Type == tea.KeyCtrlS:
		e.save()
	default:
		e.buffer.key(k)
	}
	if e.buffer.text() != before {
		e.check()
	}
}

func (e *sourceEditor) check() {
	e.preview, e.problem = e.host.Workspace().Editor.Preview(e.entry, e.buffer.text())
}

func (e *sourceEditor) addsErrors() bool {
	return e.preview != nil && len(faultyLines(e.preview)) > len(faultyLines(e.entry))
}

// save closes the editor, unless the text cannot be saved.
func (e *sourceEditor) save() {
	if e.preview == nil {
		return
	}
	if e.preview.Source == e.entry.Source {
		e.host.SetOverlay(nil)
		return
	}
	outcome, err := e.host.Workspace().Editor.SaveState(e.entry, e.preview.State, "edit the source")
	e.problem = err
	if err == nil {
		e.host.SetOverlay(nil)
		e.host.Edited("Saved", outcome, nil)
	}
}

func (e *sourceEditor) Draw(body tty.Canvas) {
	const statusLines, margin = 2, 3
	body.Fill("", tty.Plain)
	source := tty.Source{Lines: e.buffer.lines, First: e.entry.Line}
	if e.preview != nil {
		source.Faulty = faultyLines(e.preview)
	}
	ruleY := body.H - statusLines - 1
	area := body.Sub(1, 0, body.W-2, ruleY)
	layout := source.Layout(area.W)
	at := layout.Place(e.buffer.row, e.buffer.field.Position())
	e.buffer.page = image.Pt(layout.Width, area.H)
	e.top = tty.Follow(e.top, at.Y, at.Y+1, margin, area.H, layout.Len())
	layout.Draw(area, e.top)
	area.Sub(at.X, at.Y-e.top, 1, 1).Highlight(tty.Cursor)
	widget.DrawRule(body.Row(ruleY))
	body.Sub(1, ruleY+1, body.W-2, statusLines).PutWrapped(e.status())
}

// status says what saving would give.
func (e *sourceEditor) status() tty.Line {
	switch {
	case e.asked == dropChanges:
		return tty.Words("Not saved. Esc again drops the changes; ctrl+s saves them.", tty.Warn)
	case e.problem != nil:
		return tty.Words(widget.Capitalise(e.problem.Error()), tty.Bad)
	case len(faultyLines(e.preview)) == 0:
		return tty.Words("No error. "+text.Count(e.preview.Length, "word")+": "+e.preview.Text(), tty.Good)
	}
	worst := e.preview.Findings[0]
	line := tty.Words(fmt.Sprintf("%s, line %d: %s", worst.Kind, worst.Line, worst.Message), tty.Bad)
	if e.asked == saveWithErrors {
		line = append(tty.Words("Not saved: ctrl+s again saves it with an error. ", tty.Warn), line...)
	}
	return line
}

func (*sourceEditor) Hints() []tty.Hint {
	return []tty.Hint{{Key: "ctrl+s", Does: "save as a correction"}, {Key: "esc", Does: "leave the source as it was"}}
}

func (*sourceEditor) TakesText() bool { return true }
