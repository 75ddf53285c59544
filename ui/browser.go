package ui

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A browser is a list over two versions of the selected item, side by side. It is
// the Corrections screen, and that of conflicts.
type browser struct {
	title    string
	length   int
	row      func(i int) (id, what string)
	versions func(i int) (names [2]string, lines [2][]string)
	commands func(i int) []browserCommand
	// about gives paragraphs to show above the versions. It may be nil.
	about func(i int) []draw.Span

	selected, top, height int
	scrolled              int // in the versions
}

type browserCommand struct {
	draw.Hint
	run func(a *app, i int)
}

func (b *browser) key(a *app, k tea.KeyMsg) {
	key := k.String()
	commands := b.commands(b.selected)
	if i := slices.IndexFunc(commands, func(c browserCommand) bool { return c.Key == key }); i >= 0 {
		commands[i].run(a, b.selected)
		return
	}
	switch key {
	case "esc", "q":
		a.overlay = nil
	case "J", "K":
		b.scrolled += map[string]int{"J": 5, "K": -5}[key]
	default:
		b.selected, b.scrolled = clamp(b.selected+scrollStep(k, b.height), b.length), 0
	}
}

func (b *browser) draw(a *app, body draw.Canvas) {
	body.Fill("", draw.Plain)
	body.Put(1, 0, b.title, draw.Strong)
	defer a.drawMessage(body, 1)
	b.height = max(1, min(b.length, body.H/3))
	b.top = draw.Follow(b.top, b.selected, b.selected+1, 1, b.height, b.length)
	var rows [][]draw.Line
	idWidth := len("id")
	for i := b.top; i < min(b.length, b.top+b.height); i++ {
		id, what := b.row(i)
		id = draw.TruncateLeft(id, min(28, body.W/4))
		idWidth = max(idWidth, draw.Width(id))
		rows = append(rows, []draw.Line{{{Text: id, Style: draw.Faint}}, {{Text: what}}})
	}
	draw.Table(body.Sub(0, 1, body.W, b.height+1), []draw.Heading{{Title: "id", Width: idWidth}, {}}, rows, b.selected-b.top)

	rule, pane := body.Row(b.height+2), body.Sub(1, b.height+3, body.W-1, body.H)
	rule.Fill("─", draw.Branch)
	rule.PutRight(rule.W-1, 0, fmt.Sprintf(" %d/%d ", b.selected+1, b.length), draw.Faint)
	pane = b.drawAbout(pane)
	names, lines := b.versions(b.selected)
	hidden := draw.SideBySide(draw.NewCanvas(0, 0), names, lines, 0) - pane.H + 1
	b.scrolled = clamp(b.scrolled, hidden+1)
	draw.SideBySide(pane, names, lines, b.scrolled)
	drawMore(rule, hidden-b.scrolled)
}

// drawAbout draws the paragraphs about the selected item, and returns the rest of the pane.
func (b *browser) drawAbout(pane draw.Canvas) draw.Canvas {
	if b.about == nil {
		return pane
	}
	y := 0
	for _, paragraph := range b.about(b.selected) {
		for _, line := range draw.Wrap(paragraph.Text, pane.W-1, max(1, pane.H/3)) {
			pane.Put(0, y, line, paragraph.Style)
			y++
		}
	}
	return pane.Sub(0, y, pane.W, pane.H-y)
}

func (b *browser) hints() (hints []draw.Hint) {
	for _, c := range b.commands(b.selected) {
		hints = append(hints, c.Hint)
	}
	return append(hints, draw.Hint{Key: "↑↓", Does: "select"}, draw.Hint{Key: "J K", Does: "scroll"}, draw.Hint{Key: "esc", Does: "close"})
}

func openCorrections(a *app) {
	all := a.ws.Corrections()
	slices.Reverse(all)
	if len(all) == 0 {
		a.overlay = nil
		a.say("Nothing has been corrected.")
		return
	}
	revert := func(a *app, i int) {
		o, err := a.ws.Revert(all[i])
		a.edited("Saved", o, err)
		if err == nil {
			openCorrections(a)
		}
	}
	open := func(a *app, i int) {
		index := a.ws.Index(all[i])
		if index < 0 {
			a.warn("This sentence is no longer in the corpus.")
			return
		}
		a.overlay = nil
		a.compare.open(a, index)
	}
	a.overlay = &browser{
		title: text.Count(len(all), "correction"), length: len(all),
		row: func(i int) (string, string) {
			return all[i].ID, all[i].Time.Local().Format("01-02 15:04  ") + workspace.DescribeCorrection(all[i])
		},
		versions: func(i int) ([2]string, [2][]string) {
			before, after := a.ws.Versions(all[i])
			return [2]string{"before", "after"}, [2][]string{workspace.Describe(before), workspace.Describe(after)}
		},
		commands: func(int) []browserCommand {
			return []browserCommand{
				{draw.Hint{Key: "enter", Does: "open"}, open},
				{draw.Hint{Key: "r", Does: "revert this one"}, revert},
			}
		},
	}
}

func openConflicts(a *app) { showConflicts(a, 0) }

func showConflicts(a *app, selected int) {
	all := a.ws.Conflicts()
	if len(all) == 0 {
		a.overlay = nil
		return
	}
	keep := func(side int) func(*app, int) {
		return func(a *app, i int) {
			o, err := a.ws.Resolve(all[i], side)
			a.edited("Saved", o, err)
			if err == nil {
				showConflicts(a, i)
			}
		}
	}
	undoChoice := browserCommand{draw.Hint{Key: "u", Does: "undo"}, undoInConflicts}
	a.overlay = &browser{
		title: capitalise(a.ws.Unapplied()), length: len(all), selected: clamp(selected, len(all)),
		row: func(i int) (string, string) {
			if all[i].IsOrphan {
				return "was " + all[i].ID, all[i].What // another sentence may have that id now
			}
			return all[i].ID, all[i].What
		},
		about: func(i int) []draw.Span { return aboutConflict(a.ws, all[i]) },
		versions: func(i int) (names [2]string, lines [2][]string) {
			for n, states := range a.ws.Sides(all[i]) {
				names[n], lines[n] = all[i].Names[n], workspace.Describe(states)
				if !all[i].IsOrphan {
					names[n] = fmt.Sprint(n+1, " ", names[n])
				}
			}
			return names, lines
		},
		commands: func(i int) []browserCommand {
			if all[i].IsOrphan {
				return []browserCommand{{draw.Hint{Key: "1", Does: "give it up"}, keep(0)}, undoChoice}
			}
			return []browserCommand{
				{draw.Hint{Key: "1", Does: "keep the left"}, keep(0)},
				{draw.Hint{Key: "2", Does: "take the right"}, keep(1)},
				undoChoice,
			}
		},
	}
}

// aboutConflict says why a correction is not applied, and gives the words that were corrected.
func aboutConflict(ws *workspace.Workspace, c *workspace.Conflict) []draw.Span {
	kind := "Conflict: "
	if c.IsOrphan {
		kind = "Orphan: "
	}
	var words []string
	for _, s := range ws.Sides(c)[1] {
		words = append(words, s.Words()...)
	}
	return []draw.Span{{Text: kind + c.Why + ".", Style: draw.Warn}, {Text: strings.Join(words, " ")}}
}

// undoInConflicts undoes the last edit, and shows the conflicts that there are then.
func undoInConflicts(a *app, selected int) {
	a.overlay = nil // it reads the history, which a long undo changes in the background
	a.save("Undoing", a.ws.UndoSize(), a.ws.Undo, func(a *app, o workspace.Outcome, err error) {
		o.AddsConflict = false // the list shows it
		a.edited("Undone", o, err)
		showConflicts(a, selected)
	})
}
