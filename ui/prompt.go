package ui

import (
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/draw"
)

// A prompt asks for a line of text.
type prompt struct {
	title, about string
	field        field
	// accept may refuse the answer, which then stays to be mended.
	accept  func(a *app, answer string) error
	problem error
}

func (p *prompt) key(a *app, k tea.KeyMsg) {
	switch answer := strings.TrimSpace(p.field.Value()); {
	case k.Type == tea.KeyEsc:
		a.overlay = nil
	case k.Type == tea.KeyEnter:
		a.overlay = nil
		p.problem = nil
		if err := p.accept(a, answer); err != nil {
			a.overlay, p.problem = p, err
		}
	case p.field.edit(k):
		p.problem = nil
	}
}

func (p *prompt) draw(_ *app, body draw.Canvas) {
	width := min(70, body.W-6)
	lines := p.field.view().Height(width)
	inside := draw.Box(body, p.title, width, lines+4)
	p.field.view().Draw(inside.Sub(0, 0, inside.W, lines))
	about := draw.Words(p.about, draw.Faint)
	if p.problem != nil {
		about = draw.Words(capitalise(p.problem.Error()), draw.Bad)
	}
	inside.Sub(0, lines+1, inside.W, 3).PutWrapped(about)
}

func (*prompt) hints() []draw.Hint {
	return []draw.Hint{{Key: "enter", Does: "confirm"}, {Key: "ctrl+u", Does: "clear"}, {Key: "esc", Does: "cancel"}}
}

// typedPath does what the shell would have done to a path.
func typedPath(path string) string {
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	return path
}
