package widget

import (
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/tty"
)

// A Prompt is an overlay that asks for a line of text.
type Prompt struct {
	Title string
	// About is shown under the field, unless the answer has been refused.
	About string
	// Initial is the text that the field starts with.
	Initial string
	// Accept gets the answer once the prompt has closed. If it returns an error, the
	// prompt opens again with that error, so that the user can correct the answer.
	Accept func(answer string) error

	overlays Overlays
	field    Field
	problem  error
}

// Open shows the prompt.
func (p *Prompt) Open(overlays Overlays) {
	p.overlays = overlays
	p.field = NewField("> ", p.Initial, "")
	overlays.SetOverlay(p)
}

// Refuse opens the prompt again, with its last answer and the reason why that was refused.
// It is for errors that are found after Accept has returned.
func (p *Prompt) Refuse(problem error) {
	p.problem = problem
	p.overlays.SetOverlay(p)
}

// Key implements Overlay.
func (p *Prompt) Key(k tea.KeyMsg) {
	switch {
	case k.Type == tea.KeyEsc:
		p.overlays.SetOverlay(nil)
	case k.Type == tea.KeyEnter:
		p.overlays.SetOverlay(nil)
		p.problem = nil
		if err := p.Accept(strings.TrimSpace(p.field.Value())); err != nil {
			p.Refuse(err)
		}
	case p.field.Edit(k):
		p.problem = nil
	}
}

// Draw implements Overlay.
func (p *Prompt) Draw(body tty.Canvas) {
	const aboutLines = 3
	width := min(70, body.W-6)
	fieldLines := p.field.View().Height(width)
	inside := tty.Box(body, p.Title, width, fieldLines+1+aboutLines)
	p.field.View().Draw(inside.Sub(0, 0, inside.W, fieldLines))
	about := tty.Words(p.About, tty.Faint)
	if p.problem != nil {
		about = tty.Words(Capitalise(p.problem.Error()), tty.Bad)
	}
	inside.Sub(0, fieldLines+1, inside.W, aboutLines).PutWrapped(about)
}

// Hints implements Overlay.
func (*Prompt) Hints() []tty.Hint {
	return []tty.Hint{{Key: "enter", Does: "confirm"}, {Key: "ctrl+u", Does: "clear"}, {Key: "esc", Does: "cancel"}}
}

// TakesText implements Overlay.
func (*Prompt) TakesText() bool { return true }

// ExpandHome replaces a leading "~/" in a typed path, as the shell would have done.
func ExpandHome(path string) string {
	rest, ok := strings.CutPrefix(path, "~/")
	if !ok {
		return path
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return path
	}
	return filepath.Join(home, rest)
}
