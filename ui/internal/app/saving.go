package app

import (
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// A saving is an edit of many sentences that runs in the background. It cannot be cancelled, and
// the keys typed meanwhile are held until it is done.
type saving struct {
	doing    string
	heldKeys []tea.KeyMsg
}

// Save and Edited implement screen.Edits.

func (a *app) Save(doing string, size int, run screen.Operation, done screen.Completion) {
	if size < screen.ManySentences {
		done(run())
		return
	}
	s := &saving{doing: doing}
	a.saving = s
	a.spawnToFinish(func() screen.Result {
		outcome, err := run()
		return func() {
			a.saving = nil
			a.clearMessage()
			done(outcome, err)
			a.replay(s.heldKeys)
		}
	})
	a.showSavingProgress(s)
}

func (a *app) Edited(verb string, o corrections.Outcome, err error) {
	if err != nil {
		a.Show(screen.Refused(err))
		return
	}
	a.progress = a.ws.Progress()
	a.sentences.FollowEdit(o.Index)
	if a.front == screen.Sentences {
		a.sentences.Refresh()
	} else {
		a.compare.FollowEdit(o.Index)
	}

	if o.Index >= 0 {
		verb += " in " + a.ws.Sentences.Entry(o.Index).ID
	}
	message := screen.Message{Text: verb + ": " + o.What + ".", Kind: screen.Success}
	if o.AddsConflict {
		message.Text += a.WithKeys(a.unappliedNote())
		message.Kind = screen.Warning
	}
	a.Show(message)
}

// showSavingProgress keeps the percentage up to date until s has ended.
func (a *app) showSavingProgress(s *saving) {
	if a.saving != s {
		return
	}
	a.Show(screen.Message{Text: fmt.Sprintf("%s… %.0f%%", s.doing, 100*a.ws.History.Saving()), Kind: screen.Saving})
	a.After(100*time.Millisecond, func() { a.showSavingProgress(s) })
}

// unappliedNote counts the conflicts and orphans, in a sentence to add to a message. It is "" if there are none.
func (a *app) unappliedNote() string {
	unapplied := a.ws.History.Unapplied()
	if unapplied == "" {
		return ""
	}
	return " Not applied: " + unapplied + "; {conflicts} shows why."
}
