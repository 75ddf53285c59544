package ui

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

// whyPage sets the events of the gold tree against those of a model's parse.
type whyPage struct {
	entry   *workspace.Entry
	column  int
	working task
	workspace.Why
	failure               error
	ready                 bool
	selected, top, height int
}

func hasOwnParse(a *app) string {
	if col := a.compare.model(); a.compare.entry == nil || col == nil || col.Root == nil {
		return "There is no parse to explain yet."
	}
	return ""
}

func openWhy(a *app) {
	p := &whyPage{entry: a.compare.entry}
	a.overlay = p
	p.explain(a, a.compare.model().Index-1)
}

func (p *whyPage) explain(a *app, column int) {
	p.column, p.ready, p.selected, p.Why = column, false, 0, workspace.Why{}
	ws, e := a.ws, p.entry
	p.working.start(a, func(ctx context.Context) result {
		why, err := ws.Why(ctx, e, column)
		return func(*app) { p.Why, p.failure, p.ready = why, err, true }
	})
}

func (p *whyPage) events() []parser.Event { return slices.Concat(p.Gold, p.Parse) }

func (p *whyPage) key(a *app, k tea.KeyMsg) {
	switch key := k.String(); {
	case key == "esc" || key == "q":
		p.working.stop()
		a.overlay = nil
	case key == "tab":
		p.explain(a, (p.column+1)%len(p.entry.Parses))
	case key == "enter" && len(p.events()) > 0:
		p.findWitnesses(a, p.events()[p.selected])
	default:
		p.selected = clamp(p.selected+scrollStep(k, p.height), len(p.events()))
	}
}

func (p *whyPage) findWitnesses(a *app, event parser.Event) {
	ws, e, column := a.ws, p.entry, p.column
	p.working.start(a, func(ctx context.Context) result {
		found, err := ws.Witnesses(ctx, e, column, event)
		return func(a *app) {
			switch {
			case err != nil:
				a.fail(err)
			case len(found.Others) > 0:
				a.overlay = &page{sections: []section{witnessSection(event, found)}, back: p}
			case len(found.Own) > 0:
				p.list(a, event, indices(found.Own))
			case len(event.Counts) == 0:
				a.warn("This model keeps no counts that lead back to sentences.")
			case seenAt(event) < 0:
				a.warn("Training never showed this.")
			default:
				a.warn("The sentences that this model was trained on are not open.")
			}
		}
	})
}

func witnessSection(event parser.Event, found workspace.Witnesses) section {
	s := section{heading: "Training sentences where " + event.Text}
	for _, e := range found.Own {
		s.add(e.ID, e.Text())
	}
	for _, other := range found.Others {
		s.add(other.ID, strings.Join(transform.Forms(other.Tree), " "))
	}
	return s
}

// list shows the witnesses whatever the filter, and puts that back afterwards.
func (p *whyPage) list(a *app, event parser.Event, sentences []int) {
	l := &a.list
	filter, within, about := l.filter, l.within, event.Text
	if seenAt(event) > 0 {
		about += ", or the like"
	}
	cursor, folds, offset := a.compare.Cursor, a.compare.Folds, a.compare.offset
	l.filter = ""
	l.choose(a, newSelection(about, sentences, func(a *app) {
		l.filter, l.within, l.wanted = filter, within, &p.entry.Index
		l.refreshNow(a, toSameSentence)
		a.compare.open(a, p.entry.Index)
		if a.ws.Entry(p.entry.Index).Sentence == p.entry.Sentence {
			c := &a.compare
			a.overlay, c.entry, c.Cursor, c.Folds, c.offset = p, nil, cursor, folds, offset
			c.sync(a)
		}
	}))
}

// seenAt returns the first level of back-off that has seen an event, or -1.
func seenAt(e parser.Event) int {
	return slices.IndexFunc(e.Counts, func(c parser.Count) bool { return c.Seen > 0 })
}

func (p *whyPage) verdict(name string) draw.Line {
	const tie = 1e-3
	ratio := fmt.Sprintf("%.2g", math.Exp(math.Abs(p.Margin)))
	if r := math.Exp(math.Abs(p.Margin)); r >= 10 && r < 1e6 {
		ratio = fmt.Sprintf("%.0f", r)
	}
	switch {
	case !p.ready:
		return draw.Words("Scoring both trees…", draw.Faint)
	case p.failure != nil:
		return draw.Words(capitalise(p.failure.Error())+".", draw.Warn)
	case len(p.events()) == 0:
		return draw.Words("To "+name+", its parse and the gold tree are the same.", draw.Good)
	case slices.ContainsFunc(p.Gold, workspace.RuledOut) && p.Margin > 0:
		return draw.Words("Model error: "+name+" rules the gold tree out, since training never showed one of its steps.", draw.Warn)
	case p.Margin > tie:
		return draw.Words(fmt.Sprintf("Model error: %s prefers its own tree, and finds it %s times as likely as the gold one.", name, ratio), draw.Warn)
	case p.Margin < -tie && len(p.entry.Pins) > 0:
		return draw.Words(fmt.Sprintf("%s finds the gold tree %s times as likely as its own: the pins or the search lost it.", name, ratio), draw.Accent)
	case p.Margin < -tie:
		return draw.Words(fmt.Sprintf("Search error: %s finds the gold tree %s times as likely as its own, but lost it in pruning.", name, ratio), draw.Accent)
	}
	return draw.Words(name+" finds the two trees equally likely.", draw.Plain)
}

func (p *whyPage) draw(a *app, body draw.Canvas) {
	body.Fill("", draw.Plain)
	name := a.ws.Columns()[p.column]
	body.Sub(1, 0, body.W-2, 2).PutWrapped(p.verdict(name))
	events := p.events()
	if len(events) == 0 {
		return
	}
	const below = 4
	table := body.Sub(0, 2, body.W, body.H-below-2)
	p.height = table.H - 1
	p.top = draw.Follow(p.top, p.selected, p.selected+1, 1, p.height, len(events))
	var rows [][]draw.Line
	for i := p.top; i < min(len(events), p.top+p.height); i++ {
		tree := draw.Span{Text: "gold", Style: draw.Missing}
		if i >= len(p.Gold) {
			tree = draw.Span{Text: "parse", Style: draw.Extra}
		}
		rows = append(rows, []draw.Line{{tree}, {factorOf(events[i])}, {{Text: countsOf(events[i]), Style: draw.Faint}}, {{Text: events[i].Text}}})
	}
	headings := []draw.Heading{{Title: "only in", Width: 7}, {Title: "factor", Width: 7, Right: true, Tight: true}, {Title: "seen/of", Width: 32}, {Title: "event"}}
	if body.W < 120 {
		headings = slices.Delete(headings, 2, 3)
		for i := range rows {
			rows[i] = slices.Delete(rows[i], 2, 3)
		}
	}
	draw.Table(table, headings, rows, p.selected-p.top)

	pane, e := body.Sub(0, body.H-below, body.W, below), events[p.selected]
	pane.Row(0).Fill("─", draw.Branch)
	pane.PutRight(pane.W-1, 0, fmt.Sprintf(" %d/%d ", p.selected+1, len(events)), draw.Faint)
	words := p.entry.Words()
	detail := draw.Words(e.Text+", at "+text.QuoteWords(words[min(e.Start, len(words)):min(e.End, len(words))])+". ", draw.Plain)
	if len(e.Counts) > 0 {
		detail = append(detail, draw.Words("Seen "+describeCounts(e)+".", draw.Faint)...)
	}
	if a.message.Text != "" {
		detail = draw.Words(a.message.Text, a.message.Style)
	}
	pane.Sub(1, 1, pane.W-2, below-1).PutWrapped(detail)
}

func factorOf(e parser.Event) draw.Span {
	switch {
	case workspace.RuledOut(e):
		return draw.Span{Text: "never", Style: draw.Bad}
	case e.Factor < 0.001:
		return draw.Span{Text: fmt.Sprintf("%.0e", e.Factor)}
	}
	return draw.Span{Text: fmt.Sprintf("%.3f", e.Factor)}
}

func countsOf(e parser.Event) string {
	var counts []string
	for _, c := range e.Counts {
		counts = append(counts, fmt.Sprintf("%d/%d", c.Seen, c.Of))
	}
	return strings.Join(counts, " ")
}

func describeCounts(e parser.Event) string {
	levels := []string{" with this word", " with its tag", " with any tag", " with any head"}
	var parts []string
	for i, c := range e.Counts[:min(len(e.Counts), len(levels))] {
		parts = append(parts, fmt.Sprintf("%d of %d times", c.Seen, c.Of))
		if len(e.Counts) > 1 {
			parts[i] = fmt.Sprintf("%d/%d%s", c.Seen, c.Of, levels[i])
		}
	}
	return strings.Join(parts, ", ")
}

func (*whyPage) hints() []draw.Hint {
	return []draw.Hint{{Key: "enter", Does: "training sentences"}, {Key: "tab", Does: "next model"}, {Key: "↑↓", Does: "select"}, {Key: "esc", Does: "close"}}
}
