package ui

import (
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// manySentences is the size from which an edit takes longer than a key may.
const manySentences = 200

// A saving is an edit of many sentences that runs in the background. It cannot be
// cancelled, and the keys typed meanwhile are held until it is done.
type saving struct {
	doing string
	keys  []tea.KeyMsg
}

// An operation changes the workspace.
type operation func() (workspace.Outcome, error)

// save runs an operation on so many sentences, and then done. doing names it in the progress.
func (a *app) save(doing string, sentences int, run operation, done func(*app, workspace.Outcome, error)) {
	if sentences < manySentences {
		o, err := run()
		done(a, o, err)
		return
	}
	s := &saving{doing: doing}
	a.saving = s
	finished := make(chan result, 1)
	a.writing.Go(func() {
		o, err := run()
		finished <- func(a *app) {
			a.saving, a.message = nil, draw.Span{}
			done(a, o, err)
			for _, k := range s.keys {
				a.key(k)
			}
		}
	})
	a.spawn(func() result { return <-finished })
	s.showProgress(a)
}

func (s *saving) showProgress(a *app) {
	if a.saving == s {
		a.message = draw.Span{Text: fmt.Sprintf("%s… %.0f%%", s.doing, 100*a.ws.Saving()), Style: draw.Accent}
		a.after(100*time.Millisecond, s.showProgress)
	}
}

// saying returns what shows the outcome of an operation, after a verb.
func saying(verb string) func(*app, workspace.Outcome, error) {
	return func(a *app, o workspace.Outcome, err error) { a.edited(verb, o, err) }
}
