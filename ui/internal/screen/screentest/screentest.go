// Package screentest is a screen.Host for the tests of one screen. It has a real workspace, but
// no terminal and no goroutine: background work runs when the test calls Finish.
package screentest

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A Host stands in for the application.
type Host struct {
	// OnEdit, if set, is called with the sentence of each edit that was saved.
	OnEdit func(index int)

	t       testing.TB
	ws      *workspace.Workspace
	front   screen.ID
	overlay widget.Overlay
	message screen.Message
	pending []func() screen.Result
}

var _ screen.Host = (*Host)(nil)

// New opens a corpus of bracketed trees as x.mrg. Each of parses is the output of one model, and
// the models are named m1, m2 and so on.
func New(t testing.TB, gold string, parses ...string) *Host {
	t.Helper()
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"x.mrg": gold})
	opts := workspace.Options{Paths: []string{filepath.Join(dir, "x.mrg")}}
	for i, trees := range parses {
		name := fmt.Sprint("m", i+1)
		testenv.Write(t, filepath.Join(dir, name), trees)
		opts.Parses = append(opts.Parses, workspace.ParseFile{Name: name, Path: filepath.Join(dir, name)})
	}
	return Open(t, opts)
}

// Open opens any workspace, and parses all its sentences.
func Open(t testing.TB, opts workspace.Options) *Host {
	t.Helper()
	ws, err := workspace.Open(t.Context(), opts)
	testenv.Must(t, err)
	t.Cleanup(func() { testenv.Must(t, ws.Close()) })
	testenv.Must(t, ws.ParseAll(t.Context(), func(int, int) {}))
	return &Host{t: t, ws: ws, front: screen.Sentences}
}

// Finish runs the background work in order, and applies its results, until none is left.
func (h *Host) Finish() {
	for len(h.pending) > 0 {
		work := h.pending[0]
		h.pending = h.pending[1:]
		work().Apply()
	}
}

// Do runs the action of a name, or shows why it is refused.
func (h *Host) Do(name string, actions ...screen.Action) {
	h.t.Helper()
	i := slices.IndexFunc(actions, func(act screen.Action) bool { return act.Name == name })
	if i < 0 {
		h.t.Fatalf("there is no action %s", name)
	}
	if refusal := actions[i].Refusal(); refusal != "" {
		h.Warn(refusal)
		return
	}
	actions[i].Run()
}

// Press gives a key to the overlay.
func (h *Host) Press(key tea.KeyType) { h.overlay.Key(tea.KeyMsg{Type: key}) }

// Type gives letters to the overlay.
func (h *Host) Type(letters string) {
	for _, r := range letters {
		h.overlay.Key(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
}

// Choose takes the choice of a picker that best matches a search.
func (h *Host) Choose(search string) {
	h.Type(search)
	h.Press(tea.KeyEnter)
}

// Expect draws a screen, which may be nil, and the overlay in 80×24. It fails unless they or the
// message show each text. Any run of spaces counts as one.
func (h *Host) Expect(s screen.Screen, texts ...string) {
	h.t.Helper()
	c := tty.NewCanvas(80, 24)
	body := c.Sub(0, 1, c.W, c.H-2)
	if s != nil {
		s.Draw(screen.Frame{Title: c.Row(0), Body: body, Name: "x"})
	}
	if h.overlay != nil {
		h.overlay.Draw(body)
	}
	shown := c.Render(nil) + "\n" + h.message.Text
	for _, want := range texts {
		if !strings.Contains(strings.Join(strings.Fields(shown), " "), want) {
			h.t.Fatalf("no %q in:\n%s", want, shown)
		}
	}
}
