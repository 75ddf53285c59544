// Package review holds the commands that work on the current sentence from either the list or
// Compare, or on the whole corpus: marks and notes, findings and their repairs, changes to many
// sentences with their preview, and the screens of corrections and conflicts.
package review

import (
	"errors"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// List is what the commands need of the list of sentences.
type List interface {
	Query() *query.Query
	Len() int
	Entries() []*entry.Entry
	SelectNext(isWanted func(*entry.Entry) bool) *entry.Entry
}

// Links are what the commands need of the rest of the workbench.
type Links struct {
	// Open shows a sentence in Compare.
	Open func(index int)
	// ShowFiltered brings the list to the front, with a new filter.
	ShowFiltered func(filter string)
	// Repaired is called when the current finding has been repaired.
	Repaired func()
	// Retraining is called when the models have been dropped, to be trained again.
	Retraining func()
}

// Commands holds the commands of this package.
type Commands struct {
	host    screen.Host
	current screen.Current
	list    List
	links   Links
	cached  cachedRepair
}

// New returns the commands. current must follow the screen in front.
func New(host screen.Host, current screen.Current, list List, links Links) *Commands {
	return &Commands{host: host, current: current, list: list, links: links}
}

// Reset forgets the workspace, which is about to be replaced.
func (c *Commands) Reset() { c.cached = cachedRepair{} }

// Actions returns the actions on marks, notes and the journal.
func (c *Commands) Actions() []screen.Action {
	writable := screen.Writable(c.host)
	canMark := screen.When(writable, c.onSentence)
	mark := func(m journal.Mark) func() { return func() { c.toggleMark(m) } }
	return screen.On(screen.WithSentence, []screen.Action{
		{
			Name: "reviewed", Keys: "y", Help: "mark the sentence reviewed, or unmark it", Hint: "reviewed",
			Needs: canMark, Run: mark(journal.Reviewed), Role: screen.RoleReviewed,
		},
		{Name: "flag", Keys: "!", Help: "flag the sentence, or unflag it", Needs: canMark, Run: mark(journal.Flagged)},
		{
			Name: "discard", Keys: "D", Help: "discard the sentence, or take it back",
			Needs: canMark, Run: mark(journal.Discarded),
		},
		{Name: "note", Keys: "o", Help: "write a note on the sentence", Needs: canMark, Run: c.editNote},
		{
			Name: "next-unreviewed", Keys: "Y", Help: "go to the list's next sentence without a mark",
			Run: c.nextUnreviewed,
		},
		{Name: "corrections", Keys: "C", Help: "list the corrections, and revert any", Run: c.showCorrections},
		{Name: "retrain", Keys: "ctrl+t", Help: "retrain the models on the corrected corpus", Run: c.retrain},
		{
			Name: "merge", Keys: "ctrl+o", Help: "merge another person's journal",
			Needs: screen.When(writable), Run: c.merge,
		},
		{
			Name: "conflicts", Keys: "V", Help: "show the conflicts and orphans, and choose",
			Needs: screen.When(c.hasConflicts), Run: func() { c.showConflicts(0) },
		},
	})
}

func (c *Commands) onSentence() string {
	if c.current.Sentence() == nil {
		return "This is for a sentence of the corpus."
	}
	return ""
}

func (c *Commands) toggleMark(mark journal.Mark) {
	e := c.current.Sentence()
	outcome, err := screen.ToggleMark(c.host.Workspace(), e, mark)
	c.host.Edited("Saved", outcome, err)
	if err == nil && e.Mark != mark {
		message := c.host.Message()
		message.Text += c.host.WithKeys(" {next-unreviewed} goes to the next unreviewed one.")
		c.host.Show(message)
	}
}

func (c *Commands) editNote() {
	e := c.current.Sentence()
	prompt := &widget.Prompt{
		Title:   "Note on " + e.ID,
		About:   "It is kept with your corrections, not in the corpus. Leave it empty to remove it.",
		Initial: e.Note,
		Accept:  func(note string) error { return c.saveNote(e, note) },
	}
	prompt.Open(c.host)
}

func (c *Commands) saveNote(e *entry.Entry, note string) error {
	next := e.State
	next.Note = text.Clean(note)
	if next.Note == e.Note {
		return nil
	}
	what := "note " + text.Quote(note)
	if note == "" {
		what = "remove the note"
	}
	outcome, err := c.host.Workspace().Editor.SaveState(e, next, what)
	if err == nil {
		c.host.Edited("Saved", outcome, nil)
	}
	return err
}

func (c *Commands) nextUnreviewed() {
	here := c.current.Sentence()
	next := c.list.SelectNext(func(e *entry.Entry) bool {
		return e.Mark == "" && (here == nil || e.Index != here.Index)
	})
	if next == nil {
		c.host.Say("Every other sentence of the list has a mark.")
	} else if c.host.Front() == screen.Compare {
		c.links.Open(next.Index)
	}
}

func (c *Commands) retrain() {
	if err := c.host.Workspace().Retrain(); err != nil {
		c.host.Warn(widget.Capitalise(err.Error()) + ".")
		return
	}
	c.links.Retraining()
	c.host.Say("Retraining on the corrected corpus, in the background.")
}

func (c *Commands) merge() {
	prompt := &widget.Prompt{
		Title: "Merge the journal",
		About: "The path of another person's journal.jsonl, or of their workspace. It is only read.",
	}
	merged := func(o corrections.Outcome, err error) {
		if err != nil {
			prompt.Refuse(err)
			return
		}
		c.reportBesideConflicts("Done", o, nil)
		if o.AddsConflict {
			c.showConflicts(0)
		}
	}
	prompt.Accept = func(path string) error {
		if path == "" {
			return errors.New("type the journal's path")
		}
		ws := c.host.Workspace()
		run := func() (corrections.Outcome, error) { return ws.History.Merge(widget.ExpandHome(path)) }
		// The other journal may be of any size, so the merge always runs in the background.
		c.host.Save("Merging", screen.ManySentences, run, merged)
		return nil
	}
	prompt.Open(c.host)
}
