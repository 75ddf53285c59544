package review

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// FindingActions returns the actions that list and repair findings.
func (c *Commands) FindingActions() []screen.Action {
	writable, hasFinding := screen.Writable(c.host), screen.HasFinding(c.current)
	return screen.On(screen.WithSentence, []screen.Action{
		{
			Name: "findings", Keys: "F", Help: "list the findings by kind, with their counts", Hint: "findings",
			Run: c.chooseKind,
		},
		{
			Name: "repair", Keys: "r", Help: "repair the finding that is shown",
			Needs: screen.When(writable, hasFinding, c.hasRepair), Run: c.repair, Role: screen.RoleRepair,
		},
		{
			Name: "repair-all", Keys: "R", Help: "repair all like it, after a preview",
			Needs: screen.When(writable, hasFinding), Run: c.repairAll,
		},
	})
}

// A cachedRepair is the repair that was last worked out. Every frame asks for it again.
type cachedRepair struct {
	finding screen.Finding
	repair  fixes.Repair
	err     error
}

// errNoFinding is the answer for a sentence that has nothing to repair.
var errNoFinding = errors.New("the sentence has no finding")

// currentRepair returns the repair of the current finding. A finding that was there a moment
// ago may be gone, because a large edit is saved in the background while frames are drawn.
func (c *Commands) currentRepair() (fixes.Repair, error) {
	finding, ok := c.current.Finding()
	if !ok {
		return fixes.Repair{}, errNoFinding
	}
	return c.repairOf(finding)
}

func (c *Commands) repairOf(finding screen.Finding) (fixes.Repair, error) {
	if c.cached.finding != finding || errors.Is(c.cached.err, fixes.ErrNotReady) {
		repair, err := c.host.Workspace().Fixes.Repair(finding.Entry, finding.Get())
		c.cached = cachedRepair{finding, repair, err}
	}
	return c.cached.repair, c.cached.err
}

func (c *Commands) hasRepair() string {
	switch _, err := c.currentRepair(); {
	case errors.Is(err, fixes.ErrNotReady):
		return "The fix waits for the models; try again in a moment."
	case err != nil:
		return "This finding has no likely fix. In the sentence, {edit-source} edits the source."
	}
	return ""
}

func (c *Commands) repair() {
	repair, _ := c.currentRepair() // hasRepair has checked the error
	outcome, err := c.host.Workspace().Fixes.SaveRepairs(repair.What, repair)
	c.host.Edited("Saved", outcome, err)
	if err == nil {
		c.links.Repaired()
	}
}

func (c *Commands) repairAll() {
	shown, _ := c.current.Finding()
	like, ws := shown.Get(), c.host.Workspace()
	showPreview(c.host, batch{
		title:   "Repair every " + strings.TrimSpace(string(like.Kind)+" "+like.Value),
		what:    "repair " + string(like.Kind),
		ifEmpty: "No finding like this has a likely fix.",
		propose: func(ctx context.Context, done *atomic.Int64) (fixes.Batch, error) {
			return ws.Fixes.RepairAll(ctx, like, done)
		},
	})
}

func findingStyle(kind check.Kind) tty.Style {
	if kind.IsError() {
		return tty.Bad
	}
	return tty.Warn
}

// FindingLines describes the current finding for a window of that width: what is wrong, and on a
// second line what can be done about it. It returns nil if there is no finding.
func (c *Commands) FindingLines(width int) []tty.Line {
	shown, ok := c.current.Finding()
	if !ok {
		return nil
	}
	f := shown.Get()
	problem := widget.Cell(fmt.Sprintf("%s, line %d: %s", f.Kind, f.Line, f.Message), findingStyle(f.Kind))
	offers := c.offers(shown, width)
	if offers == nil {
		return []tty.Line{problem}
	}
	return []tty.Line{problem, offers}
}

// offers lists the keys that act on a finding. It is never empty for a sentence with several
// findings, so that the trees do not jump as the cursor goes from one finding to another.
func (c *Commands) offers(shown screen.Finding, width int) (line tty.Line) {
	const widthOfOtherOffers = 42
	offer := func(key, does string, style tty.Style) {
		line = append(line,
			tty.Span{Text: c.host.WithKeys(key), Style: tty.Accent},
			tty.Span{Text: " " + does + "  ", Style: style})
	}
	isOpen := c.host.Front() == screen.Compare
	switch repair, err := c.repairOf(shown); {
	case err == nil:
		offer("{repair}", tty.Truncate(repair.What, width-widthOfOtherOffers), tty.Plain)
		offer("{repair-all}", "all like this", tty.Faint)
	case errors.Is(err, fixes.ErrNotReady):
		offer("{repair}", "…", tty.Faint)
	case isOpen && shown.Get().Kind.IsError():
		offer("{edit-source}", "edit the source", tty.Faint)
	}
	switch count := len(shown.Entry.Findings); {
	case count > 1 && isOpen:
		offer("{next-finding}", fmt.Sprintf("next (%d/%d)", shown.Index+1, count), tty.Faint)
	case count > 1:
		line = append(line, tty.Span{Text: "and " + text.Count(count-1, "more finding"), Style: tty.Faint})
	}
	return line
}

// chooseKind offers the kinds of finding that the corpus has, and filters the list by the chosen one.
func (c *Commands) chooseKind() {
	tallies := c.host.Workspace().Fixes.Tallies()
	if len(tallies) == 0 {
		c.host.Say("Nothing was found wrong in this corpus.")
		return
	}
	choices := make([]tty.Choice, len(tallies))
	for i, t := range tallies {
		choices[i] = tty.Choice{
			Name:   string(t.Kind),
			Detail: t.Meaning,
			Note:   text.Count(t.Findings, t.Kind.Severity()),
			Style:  findingStyle(t.Kind),
		}
	}
	widget.Pick(c.host, "Findings", choices, func(i int) { c.links.ShowFiltered("has:" + string(tallies[i].Kind)) })
}
