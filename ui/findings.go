package ui

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func findingActions() []action {
	return []action{
		{on: everywhere, name: "findings", keys: "F", help: "list the findings by kind, with their counts", hint: "findings", run: openFindings},
		{on: everywhere, name: "repair", keys: "r", help: "repair the finding that is shown", run: repairOne, needs: when(writable, repairable)},
		{on: everywhere, name: "repair-all", keys: "R", help: "repair all like it, after a preview", run: repairAll, needs: when(writable, hasFinding)},
		{on: onCompare, name: "next-finding", keys: "p", help: "next finding of the sentence", run: nextFinding, needs: when(hasFinding)},
	}
}

// A shownFinding is the finding that the screen offers to repair.
type shownFinding struct {
	entry *workspace.Entry
	index int
}

func (s shownFinding) get() check.Finding { return s.entry.Findings[s.index] }

// finding returns the one under the cursor, or else the one that p or the filter chose.
func (a *app) finding() (shownFinding, bool) {
	c, l := &a.compare, &a.list
	switch {
	case a.screen == onList && len(l.rows) > 0:
		e := a.ws.Entry(l.rows[l.cursor])
		return shownFinding{e, l.query.FirstFinding(e)}, len(e.Findings) > 0
	case a.screen == onList || c.entry == nil || len(c.entry.Findings) == 0:
		return shownFinding{}, false
	}
	findings := c.entry.Findings
	here := func(f check.Finding) bool { return c.Cursor != nil && c.nodeOf(f) == c.Cursor }
	i := min(c.finding, len(findings)-1)
	if !here(findings[i]) && !c.pointed {
		if under := slices.IndexFunc(findings, here); under >= 0 {
			i = under
		}
	}
	return shownFinding{c.entry, i}, true
}

// nodeOf returns the node of the gold column that a finding is on or in, or nil.
func (c *compareScreen) nodeOf(f check.Finding) *compare.Node {
	if f.Node == nil {
		return nil
	}
	for _, n := range c.Columns[0].Nodes {
		holds := func(t *corpus.Tree) bool { return t == f.Node && t.Empty }
		if n.Tree == f.Node || slices.ContainsFunc(n.Tree.Children, holds) ||
			len(n.Tree.Parts) > 0 && slices.Contains(slices.Collect(transform.AllWithParts(n.Tree)), f.Node) {
			return n
		}
	}
	return nil
}

// pointAt shows a finding, with the cursor on its node.
func (c *compareScreen) pointAt(i int) {
	if i < len(c.entry.Findings) {
		if n := c.nodeOf(c.entry.Findings[i]); n != nil {
			c.reveal(n)
		}
		c.finding, c.pointed = i, true
		if c.view == sourceView {
			c.offset.Y = c.entry.Findings[i].Line - c.entry.Line - 3
		}
	}
}

func nextFinding(a *app) {
	shown, _ := a.finding()
	a.compare.pointAt((shown.index + 1) % len(shown.entry.Findings))
}

func hasFinding(a *app) string {
	if _, ok := a.finding(); !ok {
		return "Nothing was found wrong in this sentence. {findings} lists the corpus's findings."
	}
	return ""
}

func repairable(a *app) string {
	if why := hasFinding(a); why != "" {
		return why
	}
	shown, _ := a.finding()
	switch _, err := a.repairOf(shown); {
	case errors.Is(err, workspace.ErrNotReady):
		return "The fix waits for the models; try again in a moment."
	case err != nil:
		return "This finding has no likely fix. In the sentence, {edit-source} edits the source."
	}
	return ""
}

// A proposal is the repair last worked out, which every frame asks for again.
type proposal struct {
	of     shownFinding
	repair workspace.Repair
	err    error
}

func (a *app) repairOf(shown shownFinding) (workspace.Repair, error) {
	if p := &a.proposal; p.of != shown || errors.Is(p.err, workspace.ErrNotReady) {
		p.of = shown
		p.repair, p.err = a.ws.Repair(shown.entry, shown.get())
	}
	return a.proposal.repair, a.proposal.err
}

func repairOne(a *app) {
	shown, _ := a.finding()
	r, _ := a.repairOf(shown) // repairable has seen to the error
	o, err := a.ws.SaveRepairs(r.What, r)
	a.edited("Saved", o, err)
	if a.screen == onCompare && err == nil && a.compare.entry != nil {
		a.compare.pointAt(a.list.query.FirstFinding(a.compare.entry))
	}
}

func findingStyle(kind check.Kind) draw.Style {
	if kind.IsError() {
		return draw.Bad
	}
	return draw.Warn
}

// findingLines says what is wrong, and on a second line what can be done about it.
func (a *app) findingLines() []draw.Line {
	shown, ok := a.finding()
	if !ok {
		return nil
	}
	f, n := shown.get(), len(shown.entry.Findings)
	what := draw.Line{{Text: fmt.Sprintf("%s, line %d: %s", f.Kind, f.Line, f.Message), Style: findingStyle(f.Kind)}}
	var offers draw.Line
	offer := func(key, does string, style draw.Style) {
		offers = append(offers, draw.Span{Text: a.withKeys(key), Style: draw.Accent}, draw.Span{Text: " " + does + "  ", Style: style})
	}
	switch r, err := a.repairOf(shown); {
	case err == nil:
		offer("{repair}", draw.Truncate(r.What, a.size.X-42), draw.Plain)
		offer("{repair-all}", "all like this", draw.Faint)
	case errors.Is(err, workspace.ErrNotReady):
		offer("{repair}", "…", draw.Faint)
	case a.screen == onCompare && f.Kind.IsError():
		offer("{edit-source}", "edit the source", draw.Faint)
	}
	if n > 1 && a.screen == onCompare {
		offer("{next-finding}", fmt.Sprintf("next (%d/%d)", shown.index+1, n), draw.Faint)
	} else if n > 1 {
		offers = append(offers, draw.Span{Text: "and " + text.Count(n-1, "more finding"), Style: draw.Faint})
	}
	// The height must not change as the cursor goes from one finding to another.
	if offers == nil && n == 1 {
		return []draw.Line{what}
	}
	return []draw.Line{what, offers}
}

// drawFinding draws at the top of c, and returns the rest.
func (a *app) drawFinding(c draw.Canvas, margin int) draw.Canvas {
	lines := a.findingLines()
	for y, line := range lines {
		c.Sub(margin, y, c.W-2*margin, 1).PutLine(0, 0, line)
	}
	return c.Sub(0, len(lines), c.W, c.H)
}

func openFindings(a *app) {
	tallies := a.ws.Tallies()
	if len(tallies) == 0 {
		a.say("Nothing was found wrong in this corpus.")
		return
	}
	choices := make([]draw.Choice, len(tallies))
	for i, t := range tallies {
		choices[i] = draw.Choice{Name: string(t.Kind), Detail: t.Meaning, Note: text.Count(t.Findings, t.Kind.Severity()), Style: findingStyle(t.Kind)}
	}
	a.overlay = newPicker("Findings", choices, func(a *app, i int) {
		a.compare.parsing.stop()
		a.screen = onList
		a.list.setFilter(a, "has:"+string(tallies[i].Kind))
	})
}
