// Package suspects is the screen that ranks the likely errors of the gold trees, and fixes them.
package suspects

import (
	"context"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Links are what the screen needs of the rest of the workbench.
type Links struct {
	// Open shows a sentence in Compare, and Reveal then puts the cursor on a node of its tree.
	Open   func(index int)
	Reveal func(node *corpus.Tree)
	// RoleOf returns the role of the action that a key has on the list of sentences.
	RoleOf func(k tea.KeyMsg) screen.Role
}

// Screen is the Suspects screen, an overlay on the list of sentences. It keeps its ranking when
// it is closed, and a row stays in place when it has been dealt with.
type Screen struct {
	host  screen.Host
	links Links

	ranking  screen.Task
	progress *fixes.SuspectProgress // nil until the first ranking
	rows     []fixes.Suspect
	list     widget.List
	isAway   bool // a sentence that was opened from here is on screen
	cached   cachedRepair
}

// A cachedRepair is the repair that was last worked out. Every frame asks for it again.
type cachedRepair struct {
	entry  *entry.Entry
	repair fixes.Repair
	err    error
}

// New returns the screen. It ranks nothing until it is opened.
func New(host screen.Host, links Links) *Screen { return &Screen{host: host, links: links} }

// Reset forgets the workspace, which is about to be replaced.
func (s *Screen) Reset() {
	s.ranking.Stop()
	*s = *New(s.host, s.links)
}

// OpenAction returns the action that opens the screen.
func (s *Screen) OpenAction() screen.Action {
	return screen.Action{
		Name: "suspects", Keys: "w", On: screen.Sentences, Role: screen.RoleSuspects,
		Help: "rank the likely errors of the gold trees, with their fixes", Hint: "suspects", Run: s.open,
	}
}

func (s *Screen) open() {
	s.host.SetOverlay(s)
	s.isAway = false
	if s.progress == nil {
		s.rank()
	}
}

func (s *Screen) rank() {
	ws := s.host.Workspace()
	progress := &fixes.SuspectProgress{}
	s.progress = progress
	s.ranking.Start(s.host, func(ctx context.Context) screen.Result {
		rows, _ := ws.Fixes.Suspects(ctx, progress) // if cancelled, the result is dropped
		return func() {
			s.rows = rows
			s.list.Rewind()
			s.cached = cachedRepair{}
			if s.host.Overlay() != s {
				s.host.Say(text.Count(len(rows), "suspect") + " found: {suspects} on the list shows them.")
			}
		}
	})
	s.ranking.RedrawWhileRunning(s.host)
}

func (s *Screen) selected() fixes.Suspect { return s.rows[s.list.Selected()] }

// Resume opens the screen again if the sentence that the user has just left was opened from it.
func (s *Screen) Resume(left int) {
	if s.isAway && s.selected().Entry.Index == left {
		s.host.SetOverlay(s)
	}
	s.isAway = false
}

// Key implements widget.Overlay. The commands have the keys that they have on the list of sentences.
func (s *Screen) Key(k tea.KeyMsg) {
	role := s.links.RoleOf(k)
	command := s.editCommand(role)
	refusal := screen.Writable(s.host)()
	switch {
	case k.Type == tea.KeyEsc || role == screen.RoleQuit:
		s.host.SetOverlay(nil)
	case s.ranking.Running():
	case role == screen.RoleSuspects:
		s.rank()
	case len(s.rows) == 0:
	case k.Type == tea.KeyEnter:
		s.openSentence()
	case command == nil:
		s.list.Key(k, len(s.rows))
	case refusal != "":
		s.host.Warn(refusal)
	default:
		command()
	}
}

// editCommand returns the edit that a role stands for here, or nil.
func (s *Screen) editCommand(role screen.Role) func() {
	switch role {
	case screen.RoleRepair:
		return s.fix
	case screen.RoleReviewed:
		return s.toggleReviewed
	case screen.RoleUndo:
		return func() { screen.Undo(s.host, s.reportAndSelect("Undone")) }
	case screen.RoleRedo:
		return func() { screen.Redo(s.host, s.reportAndSelect("Redone")) }
	}
	return nil
}

// selectedEntry returns the selected sentence as it is now. If that is gone, it warns and returns nil.
func (s *Screen) selectedEntry() *entry.Entry {
	e := s.host.Workspace().Sentences.Entry(s.selected().Entry.Index)
	if e.Gone {
		s.host.Warn("This sentence has been joined to another.")
		return nil
	}
	return e
}

func (s *Screen) openSentence() {
	e := s.selectedEntry()
	if e == nil {
		return
	}
	s.host.SetOverlay(nil)
	s.isAway = true
	s.links.Open(e.Index)
	if suspect := s.selected(); s.host.Workspace().Fixes.IsCurrent(suspect) {
		s.links.Reveal(suspect.Fix.Place(e.Tree))
		s.host.Show(screen.Message{Text: "Suspect: " + suspect.Reason() + ".", Kind: screen.Warning})
	}
}

func (s *Screen) selectedRepair() (fixes.Repair, error) {
	ws := s.host.Workspace()
	if e := ws.Sentences.Entry(s.selected().Entry.Index); e != s.cached.entry {
		repair, err := ws.Fixes.SuspectRepair(s.selected())
		s.cached = cachedRepair{e, repair, err}
	}
	return s.cached.repair, s.cached.err
}

func (s *Screen) fix() {
	repair, err := s.selectedRepair()
	if err != nil {
		s.host.Show(screen.Refused(err))
		return
	}
	s.reportAndAdvance(s.host.Workspace().Fixes.SaveRepairs(repair.What, repair))
}

// toggleReviewed marks the sentence reviewed, which keeps it out of later rankings, or unmarks it.
func (s *Screen) toggleReviewed() {
	if e := s.selectedEntry(); e != nil {
		s.reportAndAdvance(screen.ToggleMark(s.host.Workspace(), e, journal.Reviewed))
	}
}

// reportAndAdvance shows the outcome of an edit and, if it was saved, selects the next row.
func (s *Screen) reportAndAdvance(o corrections.Outcome, err error) {
	s.host.Edited("Saved", o, err)
	if err == nil {
		s.list.Move(1, len(s.rows))
	}
}

// reportAndSelect returns a Completion that shows the outcome and selects the sentence that changed.
func (s *Screen) reportAndSelect(verb string) screen.Completion {
	return func(o corrections.Outcome, err error) {
		s.host.Edited(verb, o, err)
		row := slices.IndexFunc(s.rows, func(suspect fixes.Suspect) bool { return suspect.Entry.Index == o.Index })
		if row >= 0 && err == nil {
			s.list.Select(row, len(s.rows))
		}
	}
}

// Hints implements widget.Overlay.
func (s *Screen) Hints() []tty.Hint {
	if s.ranking.Running() {
		return []tty.Hint{{Key: "esc", Does: "back, while it goes on"}}
	}
	return []tty.Hint{
		{Key: "enter", Does: "open"},
		{Key: s.host.WithKeys("{repair}"), Does: "fix"},
		{Key: s.host.WithKeys("{reviewed}"), Does: "it is right"},
		{Key: s.host.WithKeys("{undo}"), Does: "undo"},
		{Key: s.host.WithKeys("{suspects}"), Does: "rank again"},
		{Key: "esc", Does: "back"},
	}
}

// TakesText implements widget.Overlay.
func (*Screen) TakesText() bool { return false }
