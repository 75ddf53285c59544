package review

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// showCorrections lists the corrections, the latest first.
func (c *Commands) showCorrections() {
	var items []item
	for _, correction := range slices.Backward(c.host.Workspace().History.Corrections()) {
		items = append(items, &correctionItem{c, correction})
	}
	if len(items) == 0 {
		c.host.SetOverlay(nil)
		c.host.Say("Nothing has been corrected.")
		return
	}
	c.host.SetOverlay(&browser{host: c.host, title: text.Count(len(items), "correction"), items: items})
}

type correctionItem struct {
	*Commands
	correction corrections.Correction
}

func (c *correctionItem) row() (id, what string) {
	when := c.correction.Time.Local().Format("01-02 15:04")
	return c.correction.ID, when + "  " + corrections.Describe(c.correction)
}

func (*correctionItem) about() []tty.Span { return nil }

func (c *correctionItem) versions() (names [2]string, lines [2][]string) {
	before, after := c.host.Workspace().History.Versions(c.correction)
	return [2]string{"before", "after"}, [2][]string{entry.Describe(before), entry.Describe(after)}
}

func (c *correctionItem) commands() []command {
	return []command{{"enter", "open", c.open}, {"r", "revert this one", c.revert}}
}

func (c *correctionItem) open() {
	index := c.host.Workspace().History.Index(c.correction)
	if index < 0 {
		c.host.Warn("This sentence is no longer in the corpus.")
		return
	}
	c.host.SetOverlay(nil)
	c.links.Open(index)
}

func (c *correctionItem) revert() {
	outcome, err := c.host.Workspace().History.Revert(c.correction)
	c.host.Edited("Saved", outcome, err)
	if err == nil {
		c.showCorrections()
	}
}
