package ui

import (
	"errors"
	"fmt"
	"os"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/draw"
)

func editExternally(a *app) {
	e := newSourceEditor(a)
	pattern := "ftbtui-*.xml"
	if e.entry.File.Format == corpus.Brackets {
		pattern = "ftbtui-*.mrg"
	}
	f, err := os.CreateTemp("", pattern)
	if err != nil {
		a.fail(err)
		return
	}
	_, err = f.WriteString(e.entry.Source + e.newline)
	err = errors.Join(err, f.Close())
	if err != nil {
		a.fail(err)
		return
	}
	a.commands = append(a.commands, tea.Exec(newEditorProcess(a, f.Name()), func(err error) tea.Msg {
		return result(func(a *app) { e.returned(a, f.Name(), err) })
	}))
}

// returned saves what the editor wrote if it has no error. Otherwise the text
// opens here, with the error, and is not lost.
func (e *sourceEditor) returned(a *app, path string, failure error) {
	a.commands = append(a.commands, tea.EnableMouseCellMotion) // which Bubble Tea does not restore
	a.editor.file.Store(nil)
	data, err := os.ReadFile(path)
	source := string(data)
	if err == nil && strings.TrimSpace(source) != e.entry.Source {
		source, err = charset.Text(data)
	}
	if err != nil {
		a.fail(fmt.Errorf("the edited text in %s cannot be read: %w", path, err))
		return
	}
	_ = os.Remove(path) // it is only a temporary file
	e.lines = draw.SplitLines(strings.TrimSpace(source))
	if e.source() == e.entry.Source {
		a.say("The source is unchanged.")
		if failure != nil {
			a.fail(fmt.Errorf("the editor failed: %w; set $EDITOR", failure))
		}
		return
	}
	a.overlay = e
	e.preview, e.problem = a.ws.Preview(e.entry, e.source())
	if e.problem != nil {
		e.goTo(0, 0)
	} else if faulty := faultyLines(e.preview); len(faulty) > 0 || failure != nil {
		e.goTo(append(faulty, 0)[0]-e.entry.Line, 0)
	} else {
		e.goTo(0, 0)
		e.save(a)
	}
}
