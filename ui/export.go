package ui

import (
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/text"
)

// A prompt asks for a line of text.
type prompt struct {
	title, about string
	field        field
	accept       func(a *app, answer string)
}

func (p *prompt) key(a *app, k tea.KeyMsg) {
	switch answer := strings.TrimSpace(p.field.Value()); {
	case k.Type == tea.KeyEsc:
		a.overlay = nil
	case k.Type == tea.KeyEnter && answer != "":
		a.overlay = nil
		p.accept(a, answer)
	default:
		p.field.edit(k)
	}
}

func (p *prompt) draw(_ *app, body draw.Canvas) {
	width := min(70, body.W-6)
	lines := p.field.view().Height(width)
	inside := draw.Box(body, p.title, width, lines+3)
	p.field.view().Draw(inside.Sub(0, 0, inside.W, lines))
	inside.Sub(0, lines+1, inside.W, 2).PutWrapped(draw.Words(p.about, draw.Faint))
}

func (*prompt) hints() []draw.Hint {
	return []draw.Hint{{Key: "enter", Does: "confirm"}, {Key: "ctrl+u", Does: "clear"}, {Key: "esc", Does: "cancel"}}
}

func openExport(a *app) {
	about := "Writes every file under its own name, in its own format, with " +
		text.Count(a.progress.Corrected, "corrected sentence") + ". The source files are never changed."
	a.overlay = &prompt{title: "Export to the folder", about: about, field: newField("> ", a.ws.ExportDir(), ""), accept: export}
}

func export(a *app, dir string) {
	if rest, ok := strings.CutPrefix(dir, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			dir = filepath.Join(home, rest)
		}
	}
	switch n, err := a.ws.Replaces(dir); {
	case err != nil:
		a.fail(err)
	case n > 0:
		choices := []draw.Choice{{Name: "replace", Detail: text.Count(n, "file") + " of the same name"}, {Name: "cancel"}}
		a.overlay = newPicker(draw.TruncateLeft(dir, 40)+" is not empty", choices, func(a *app, i int) {
			if i == 0 {
				writeExport(a, dir)
			}
		})
	default:
		writeExport(a, dir)
	}
}

func writeExport(a *app, dir string) {
	a.say("Exporting…")
	done := make(chan result, 1)
	a.writing.Go(func() {
		summary, err := a.ws.Export(dir)
		done <- func(a *app) {
			if a.say(capitalise(summary)); err != nil {
				a.fail(err)
			}
		}
	})
	a.spawn(func() result { return <-done })
}
