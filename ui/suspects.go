package ui

import (
	"context"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

func suspectActions() []action {
	return []action{
		{on: onList, name: "suspects", keys: "w", help: "rank the likely errors of the gold trees, with their fixes", hint: "suspects", run: openSuspects},
	}
}

// A suspectList ranks the likely errors of the gold trees. It is kept when closed,
// and its rows stay where they are as they are dealt with.
type suspectList struct {
	working  task
	progress *workspace.SuspectProgress // nil until first asked for
	rows     []workspace.Suspect
	// away is set while a sentence that it opened is on screen.
	away                  bool
	selected, top, height int
	footer                []draw.Hint

	// The repair last worked out, which every frame asks for again.
	repaired *workspace.Entry
	repair   workspace.Repair
	err      error
}

func openSuspects(a *app) {
	s := &a.suspects
	s.footer = []draw.Hint{
		{Key: "enter", Does: "open"}, {Key: a.withKeys("{repair}"), Does: "fix"}, {Key: a.withKeys("{reviewed}"), Does: "it is right"},
		{Key: a.withKeys("{undo}"), Does: "undo"}, {Key: a.withKeys("{suspects}"), Does: "rank again"}, {Key: "esc", Does: "back"},
	}
	a.overlay, s.away = s, false
	if s.progress == nil {
		s.rank(a)
	}
}

func (s *suspectList) rank(a *app) {
	ws, progress := a.ws, &workspace.SuspectProgress{}
	s.progress = progress
	s.working.start(a, func(ctx context.Context) result {
		rows, _ := ws.Suspects(ctx, progress) // if cancelled, they are never shown
		return func(a *app) {
			s.rows, s.selected, s.repaired = rows, 0, nil
			if a.overlay != s {
				a.say(text.Count(len(rows), "suspect") + " found: {suspects} on the list shows them.")
			}
		}
	})
	s.tick(a)
}

// tick redraws the progress.
func (s *suspectList) tick(a *app) {
	if s.working.running() {
		a.after(200*time.Millisecond, s.tick)
	}
}

// resume comes back from a sentence that the list opened.
func (s *suspectList) resume(a *app) {
	if s.away && s.rows[s.selected].Entry.Index == a.compare.index {
		a.overlay = s
	}
	s.away = false
}

func (s *suspectList) key(a *app, k tea.KeyMsg) {
	// The keys are those that the same actions have elsewhere.
	name := ""
	if i := slices.IndexFunc(a.available(), func(act action) bool { return slices.Contains(strings.Fields(act.keys), k.String()) }); i >= 0 {
		name = a.available()[i].name
	}
	switch {
	case k.Type == tea.KeyEsc || name == "quit":
		a.overlay = nil
	case s.working.running():
	case name == "suspects":
		s.rank(a)
	case len(s.rows) == 0:
	case k.Type == tea.KeyEnter:
		s.open(a)
	case !slices.Contains([]string{"repair", "reviewed", "undo", "redo"}, name):
		s.selected = clamp(s.selected+scrollStep(k, s.height), len(s.rows))
	case writable(a) != "":
		a.warn(writable(a))
	case name == "repair":
		s.fix(a)
	case name == "reviewed":
		s.clear(a)
	case name == "undo":
		a.save("Undoing", a.ws.UndoSize(), a.ws.Undo, s.follow("Undone"))
	default:
		a.save("Redoing", a.ws.RedoSize(), a.ws.Redo, s.follow("Redone"))
	}
}

// entry returns the selected sentence as it is now or, with a warning, nil.
func (s *suspectList) entry(a *app) *workspace.Entry {
	e := a.ws.Entry(s.rows[s.selected].Entry.Index)
	if e.Gone {
		a.warn("This sentence has been joined to another.")
		return nil
	}
	return e
}

func (s *suspectList) open(a *app) {
	e, row, c := s.entry(a), s.rows[s.selected], &a.compare
	if e == nil {
		return
	}
	a.overlay, s.away = nil, true
	a.list.search.stop()
	if i := slices.Index(a.list.rows, e.Index); i >= 0 {
		a.list.cursor = i
	}
	c.open(a, e.Index)
	if !a.ws.IsCurrent(row) {
		return
	}
	place := row.Fix.Place(e.Tree)
	for _, n := range c.Columns[0].Nodes {
		if n.Tree == place {
			c.reveal(n)
		}
	}
	a.message = draw.Span{Text: "Suspect: " + row.Reason() + ".", Style: draw.Warn}
}

func (s *suspectList) selectedRepair(a *app) (workspace.Repair, error) {
	row := s.rows[s.selected]
	if now := a.ws.Entry(row.Entry.Index); now != s.repaired {
		s.repaired = now
		s.repair, s.err = a.ws.SuspectRepair(row)
	}
	return s.repair, s.err
}

func (s *suspectList) fix(a *app) {
	var o workspace.Outcome
	r, err := s.selectedRepair(a)
	if err == nil {
		o, err = a.ws.SaveRepairs(r.What, r)
	}
	s.saved(a, o, err)
}

// clear marks the sentence reviewed, which keeps it out of later rankings.
func (s *suspectList) clear(a *app) {
	if e := s.entry(a); e != nil {
		next, what := e.State, "mark it reviewed"
		next.Mark = journal.Reviewed
		if e.Mark == journal.Reviewed {
			next.Mark, what = "", "unmark it"
		}
		o, err := a.ws.SaveState(e, next, what)
		s.saved(a, o, err)
	}
}

func (s *suspectList) saved(a *app, o workspace.Outcome, err error) {
	a.edited("Saved", o, err)
	if err == nil {
		s.selected = clamp(s.selected+1, len(s.rows))
	}
}

// follow returns what shows an undo or a redo, and selects the sentence that has changed.
func (s *suspectList) follow(verb string) func(*app, workspace.Outcome, error) {
	return func(a *app, o workspace.Outcome, err error) {
		a.edited(verb, o, err)
		i := slices.IndexFunc(s.rows, func(row workspace.Suspect) bool { return row.Entry.Index == o.Index })
		if i >= 0 && err == nil {
			s.selected = i
		}
	}
}

func (s *suspectList) hints() []draw.Hint {
	if s.working.running() {
		return []draw.Hint{{Key: "esc", Does: "back, while it goes on"}}
	}
	return s.footer
}
