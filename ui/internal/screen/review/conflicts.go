package review

import (
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

func (c *Commands) hasConflicts() string {
	if len(c.host.Workspace().History.Conflicts()) == 0 {
		return "There is no conflict."
	}
	return ""
}

// showConflicts lists the conflicts and orphans with a row selected, or closes the list if none is left.
func (c *Commands) showConflicts(selected int) {
	ws := c.host.Workspace()
	var items []item
	for i, conflict := range ws.History.Conflicts() {
		items = append(items, &conflictItem{c, conflict, i})
	}
	if len(items) == 0 {
		c.host.SetOverlay(nil)
		return
	}
	b := &browser{host: c.host, title: widget.Capitalise(ws.History.Unapplied()), items: items}
	b.list.Select(selected, len(items))
	c.host.SetOverlay(b)
}

// reportBesideConflicts shows an outcome without the warning of new conflicts, since their list is about to open.
func (c *Commands) reportBesideConflicts(verb string, o corrections.Outcome, err error) {
	o.AddsConflict = false
	c.host.Edited(verb, o, err)
}

// The sides of a conflict, as the workspace numbers them. An orphan's correction is on the right.
const (
	leftSide = iota
	rightSide
)

type conflictItem struct {
	*Commands
	conflict *corrections.Conflict
	index    int // its row
}

func (c *conflictItem) row() (id, what string) {
	if c.conflict.IsOrphan {
		return "was " + c.conflict.ID, c.conflict.What // another sentence may have that id by now
	}
	return c.conflict.ID, c.conflict.What
}

// about says why the correction is not applied, and gives the words that were corrected.
func (c *conflictItem) about() []tty.Span {
	kind := "Conflict: "
	if c.conflict.IsOrphan {
		kind = "Orphan: "
	}
	var words []string
	for _, state := range c.host.Workspace().History.Sides(c.conflict)[rightSide] {
		words = append(words, state.Words()...)
	}
	return []tty.Span{{Text: kind + c.conflict.Why + ".", Style: tty.Warn}, {Text: strings.Join(words, " ")}}
}

func (c *conflictItem) versions() (names [2]string, lines [2][]string) {
	for side, states := range c.host.Workspace().History.Sides(c.conflict) {
		lines[side] = entry.Describe(states)
		names[side] = c.conflict.Names[side]
		if !c.conflict.IsOrphan {
			names[side] = fmt.Sprint(side+1, " ", names[side]) // the key that chooses it
		}
	}
	return names, lines
}

func (c *conflictItem) commands() []command {
	keepLeft := func() { c.keep(leftSide) }
	keepRight := func() { c.keep(rightSide) }
	undo := command{"u", "undo", c.undo}
	if c.conflict.IsOrphan {
		return []command{{"1", "give it up", keepLeft}, undo}
	}
	return []command{{"1", "keep the left", keepLeft}, {"2", "take the right", keepRight}, undo}
}

func (c *conflictItem) keep(side int) {
	outcome, err := c.host.Workspace().History.Resolve(c.conflict, side)
	c.host.Edited("Saved", outcome, err)
	if err == nil {
		c.showConflicts(c.index)
	}
}

// undo undoes the last edit, and shows the conflicts that there are then.
func (c *conflictItem) undo() {
	// The browser reads the history as it draws, and a long undo changes that in the background.
	c.host.SetOverlay(nil)
	screen.Undo(c.host, func(o corrections.Outcome, err error) {
		c.reportBesideConflicts("Undone", o, err)
		c.showConflicts(c.index)
	})
}
