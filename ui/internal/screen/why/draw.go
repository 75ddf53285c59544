package why

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
	"github.com/ftbtui/ftbtui/parser"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

func (p *page) Draw(body tty.Canvas) {
	const verdictLines, paneHeight = 2, 4
	body.Fill("", tty.Plain)
	verdict, style := p.verdict(p.host.Workspace().Parsers.Columns()[p.model])
	body.Sub(1, 0, body.W-2, verdictLines).PutWrapped(tty.Words(verdict, style))
	events := p.events()
	if len(events) == 0 {
		return
	}
	p.drawTable(body.Sub(0, verdictLines, body.W, body.H-paneHeight-verdictLines), events)

	pane := body.Sub(0, body.H-paneHeight, body.W, paneHeight)
	widget.DrawRule(pane)
	p.list.DrawPosition(pane, len(events))
	detail := p.describe(events[p.list.Selected()])
	if m := p.host.Message(); m.Text != "" {
		detail = tty.Words(m.Text, m.Style())
	}
	pane.Sub(1, 1, pane.W-2, paneHeight-1).PutWrapped(detail)
}

// verdict says whether the model or its search is to blame for the parse.
func (p *page) verdict(model string) (string, tty.Style) {
	const tie = 1e-3
	margin := p.why.Margin // the log of how much likelier the parse is than the gold tree
	ratio := formatRatio(math.Exp(math.Abs(margin)))
	prefersGold := fmt.Sprintf("%s finds the gold tree %s times as likely as its own", model, ratio)
	switch {
	case !p.isReady:
		return "Scoring both trees…", tty.Faint
	case p.failure != nil:
		return widget.Capitalise(p.failure.Error()) + ".", tty.Warn
	case len(p.events()) == 0:
		return "To " + model + ", its parse and the gold tree are the same.", tty.Good
	case slices.ContainsFunc(p.why.Gold, parsing.RuledOut) && margin > 0:
		const format = "Model error: %s rules the gold tree out, since training never showed one of its steps."
		return fmt.Sprintf(format, model), tty.Warn
	case margin > tie:
		const format = "Model error: %s prefers its own tree, and finds it %s times as likely as the gold one."
		return fmt.Sprintf(format, model, ratio), tty.Warn
	case margin < -tie && len(p.entry.Pins) > 0:
		return prefersGold + ": the pins or the search lost it.", tty.Accent
	case margin < -tie:
		return "Search error: " + prefersGold + ", but lost it in pruning.", tty.Accent
	}
	return model + " finds the two trees equally likely.", tty.Plain
}

func formatRatio(ratio float64) string {
	if ratio >= 10 && ratio < 1e6 {
		return fmt.Sprintf("%.0f", ratio)
	}
	return fmt.Sprintf("%.2g", ratio)
}

func (p *page) drawTable(c tty.Canvas, events []parser.Event) {
	hasRoomForCounts := c.W >= 120
	headings := []tty.Heading{{Title: "only in", Width: 7}, {Title: "factor", Width: 7, Right: true, Tight: true}}
	if hasRoomForCounts {
		headings = append(headings, tty.Heading{Title: "seen/of", Width: 32})
	}
	headings = append(headings, tty.Heading{Title: "event"})
	p.list.Draw(c, headings, len(events), func(row int) []tty.Line {
		tree := widget.Cell("gold", tty.Missing)
		if row >= len(p.why.Gold) {
			tree = widget.Cell("parse", tty.Extra)
		}
		cells := []tty.Line{tree, factorCell(events[row])}
		if hasRoomForCounts {
			cells = append(cells, countsCell(events[row]))
		}
		return append(cells, widget.Cell(events[row].Text, tty.Plain))
	})
}

func factorCell(e parser.Event) tty.Line {
	switch {
	case parsing.RuledOut(e):
		return widget.Cell("never", tty.Bad)
	case e.Factor < 0.001:
		return widget.Cell(fmt.Sprintf("%.0e", e.Factor), tty.Plain)
	}
	return widget.Cell(fmt.Sprintf("%.3f", e.Factor), tty.Plain)
}

func countsCell(e parser.Event) tty.Line {
	var counts []string
	for _, c := range e.Counts {
		counts = append(counts, fmt.Sprintf("%d/%d", c.Seen, c.Of))
	}
	return widget.Cell(strings.Join(counts, " "), tty.Faint)
}

// describe says where an event is in the sentence, and how often training saw it.
func (p *page) describe(e parser.Event) tty.Line {
	words := p.entry.Words()
	words = words[min(e.Start, len(words)):min(e.End, len(words))]
	line := tty.Words(e.Text+", at "+text.QuoteWords(words)+". ", tty.Plain)
	if len(e.Counts) > 0 {
		line = append(line, tty.Words("Seen "+describeCounts(e.Counts)+".", tty.Faint)...)
	}
	return line
}

// describeCounts spells out the counts of an event, which has one for each level of back-off.
func describeCounts(counts []parser.Count) string {
	if len(counts) == 1 {
		return fmt.Sprintf("%d of %d times", counts[0].Seen, counts[0].Of)
	}
	levels := []string{"with this word", "with its tag", "with any tag", "with any head"}
	var parts []string
	for i, c := range counts[:min(len(counts), len(levels))] {
		parts = append(parts, fmt.Sprintf("%d/%d %s", c.Seen, c.Of, levels[i]))
	}
	return strings.Join(parts, ", ")
}
