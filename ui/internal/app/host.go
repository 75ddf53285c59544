package app

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// The app is the screens' Host. The methods for background work are in background.go and wait.go,
// and those for edits in saving.go.
var _ screen.Host = (*app)(nil)

func (a *app) Workspace() *workspace.Workspace { return a.ws }
func (a *app) Progress() workspace.Progress    { return a.progress }

func (a *app) Front() screen.ID      { return a.front }
func (a *app) SetFront(id screen.ID) { a.front = id }

func (a *app) Overlay() widget.Overlay     { return a.overlay }
func (a *app) SetOverlay(o widget.Overlay) { a.overlay = o }

func (a *app) Message() screen.Message { return a.message }
func (a *app) Show(m screen.Message)   { a.message = m }
func (a *app) clearMessage()           { a.message = screen.Message{} }

func (a *app) Say(message string) {
	a.Show(screen.Message{Text: a.WithKeys(message), Kind: screen.Success})
}

func (a *app) Warn(message string) {
	a.Show(screen.Message{Text: a.WithKeys(message), Kind: screen.Warning})
}

// The app is also the screen.Current that follows the screen in front.

func (a *app) Sentence() *entry.Entry          { return a.frontScreen().Sentence() }
func (a *app) Finding() (screen.Finding, bool) { return a.frontScreen().Finding() }

// showNotices shows the first warning among the workspace's new notices, or else the first of them.
func (a *app) showNotices() {
	all := a.ws.Notices()
	fresh := all[a.noticesShown:]
	a.noticesShown = len(all)
	if len(fresh) == 0 {
		return
	}
	if i := slices.IndexFunc(fresh, func(n workspace.Notice) bool { return n.Warning }); i >= 0 {
		a.Warn(fresh[i].Text)
	} else {
		a.Show(screen.Message{Text: fresh[0].Text, Kind: screen.Notice})
	}
	if len(fresh) > 1 {
		a.message.Text += a.WithKeys(" ({info} shows " + text.Count(len(fresh), "notice") + ")")
	}
}
