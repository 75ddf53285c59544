// Package why is the screen that explains why a model prefers its parse to the gold tree. It
// lists the events that only one of the two trees has, and finds them in the training sentences.
package why

import (
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
	"github.com/ftbtui/ftbtui/parser"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Compare is what the screen needs of the Compare screen, over which it opens.
type Compare interface {
	InCorpus() string
	CurrentParse() (e *entry.Entry, model int, ok bool)
	Open(index int)
	Bookmark() (restore func())
}

// List is what the screen needs of the list of sentences.
type List interface {
	NarrowUnfiltered(to screen.Subset, returnTo int)
}

// Action returns the action that opens the screen.
func Action(host screen.Host, trees Compare, list List) screen.Action {
	hasParse := func() string {
		if _, _, ok := trees.CurrentParse(); !ok {
			return "There is no parse to explain yet."
		}
		return ""
	}
	open := func() {
		sentence, model, _ := trees.CurrentParse()
		p := &page{host: host, trees: trees, sentences: list, entry: sentence}
		host.SetOverlay(p)
		p.explain(model)
	}
	return screen.Action{
		Name: "why", Keys: "Q", On: screen.Compare, Help: "ask why the model prefers its tree", Hint: "why",
		Needs: screen.When(trees.InCorpus, hasParse), Run: open,
	}
}

// A page is the overlay, for one sentence.
type page struct {
	host      screen.Host
	trees     Compare
	sentences List

	entry   *entry.Entry
	model   int
	working screen.Task

	isReady bool
	why     parsing.Why
	failure error
	list    widget.List
}

func (p *page) explain(model int) {
	p.model = model
	p.isReady = false
	p.why = parsing.Why{}
	p.list.Rewind()
	ws := p.host.Workspace()
	sentence := p.entry
	p.working.Start(p.host, func(ctx context.Context) screen.Result {
		why, err := ws.Parsers.Why(ctx, sentence, model)
		return func() {
			p.why, p.failure = why, err
			p.isReady = true
		}
	})
}

// events returns the rows: the events of the gold tree, then those of the parse.
func (p *page) events() []parser.Event { return slices.Concat(p.why.Gold, p.why.Parse) }

func (p *page) Key(k tea.KeyMsg) {
	events := p.events()
	switch key := k.String(); {
	case key == "esc" || key == "q":
		p.working.Stop()
		p.host.SetOverlay(nil)
	case key == "tab":
		p.explain((p.model + 1) % len(p.entry.Parses))
	case key == "enter" && len(events) > 0:
		p.findInTraining(events[p.list.Selected()])
	default:
		p.list.Key(k, len(events))
	}
}

// findInTraining shows the training sentences that have an event.
func (p *page) findInTraining(event parser.Event) {
	ws := p.host.Workspace()
	sentence, model := p.entry, p.model
	p.working.Start(p.host, func(ctx context.Context) screen.Result {
		found, err := ws.Parsers.Witnesses(ctx, sentence, model, event)
		return func() {
			switch {
			case err != nil:
				p.host.Show(screen.Failed(err))
			case len(found.Others) > 0:
				p.showAsPage(event, found)
			case len(found.Own) > 0:
				p.showInList(event, found.Own)
			case len(event.Counts) == 0:
				p.host.Warn("This model keeps no counts that lead back to sentences.")
			case firstLevelSeen(event) < 0:
				p.host.Warn("Training never showed this.")
			default:
				p.host.Warn("The sentences that this model was trained on are not open.")
			}
		}
	})
}

// showAsPage is for sentences of another corpus, which the list cannot show.
func (p *page) showAsPage(event parser.Event, found parsing.Witnesses) {
	section := widget.Section{Heading: "Training sentences where " + event.Text}
	for _, e := range found.Own {
		section.Add(e.ID, e.Text())
	}
	for _, other := range found.Others {
		section.Add(other.ID, strings.Join(transform.Forms(other.Tree), " "))
	}
	widget.ShowPage(p.host, []widget.Section{section}, p)
}

// showInList narrows the list to some sentences. Going back from there returns to this page,
// unless its sentence has been edited meanwhile.
func (p *page) showInList(event parser.Event, found []*entry.Entry) {
	about := event.Text
	if firstLevelSeen(event) > 0 {
		about += ", or the like"
	}
	restoreCursor := p.trees.Bookmark()
	back := func() {
		p.trees.Open(p.entry.Index)
		if p.host.Workspace().Sentences.Entry(p.entry.Index).Sentence == p.entry.Sentence {
			p.host.SetOverlay(p)
			restoreCursor()
		}
	}
	subset := screen.Subset{About: about, Sentences: screen.Indexes(found), Back: back}
	p.sentences.NarrowUnfiltered(subset, p.entry.Index)
}

// firstLevelSeen returns the first level of back-off at which training saw an event, or -1.
func firstLevelSeen(e parser.Event) int {
	return slices.IndexFunc(e.Counts, func(c parser.Count) bool { return c.Seen > 0 })
}

func (*page) Hints() []tty.Hint {
	return []tty.Hint{
		{Key: "enter", Does: "training sentences"},
		{Key: "tab", Does: "next model"},
		{Key: "↑↓", Does: "select"},
		{Key: "esc", Does: "close"},
	}
}

func (*page) TakesText() bool { return false }
