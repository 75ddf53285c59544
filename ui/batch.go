package ui

import (
	"context"
	"fmt"
	"strings"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A batchPreview lists the changes to many sentences, before any is saved.
type batchPreview struct {
	title, what string
	working     task
	done        atomic.Int64

	workspace.Batch
	skipped               map[int]bool
	selected, top, height int
}

func repairAll(a *app) {
	shown, _ := a.finding()
	like, ws := shown.get(), a.ws
	a.preview("Repair every "+strings.TrimSpace(string(like.Kind)+" "+like.Value), "repair "+string(like.Kind), "No finding like this has a likely fix.",
		func(ctx context.Context, done *atomic.Int64) (workspace.Batch, error) {
			return ws.RepairAll(ctx, like, done)
		})
}

// preview works out a batch in the background. what names its undo step, and
// nothing is the message if it is empty.
func (a *app) preview(title, what, nothing string, propose func(context.Context, *atomic.Int64) (workspace.Batch, error)) {
	p := &batchPreview{title: title, what: what, skipped: map[int]bool{}}
	a.overlay = p
	p.working.start(a, func(ctx context.Context) result {
		batch, _ := propose(ctx, &p.done) // if cancelled, it is never shown
		return func(a *app) {
			p.Batch = batch
			if len(batch.Repairs) == 0 {
				a.overlay = nil
				a.warn(nothing)
			}
		}
	})
	p.tick(a)
}

// tick redraws the count while the repairs are worked out.
func (p *batchPreview) tick(a *app) {
	if p.working.running() {
		a.after(200*time.Millisecond, p.tick)
	}
}

func (p *batchPreview) key(a *app, k tea.KeyMsg) {
	switch key := k.String(); {
	case key == "esc" || key == "q":
		p.working.stop()
		a.overlay = nil
	case p.working.running():
	case key == "enter":
		p.apply(a)
	case key == " ":
		p.skipped[p.selected] = !p.skipped[p.selected]
		p.selected = clamp(p.selected+1, len(p.Repairs))
	default:
		p.selected = clamp(p.selected+scrollStep(k, p.height), len(p.Repairs))
	}
}

func (p *batchPreview) chosen() (repairs []workspace.Repair) {
	for i, r := range p.Repairs {
		if !p.skipped[i] {
			repairs = append(repairs, r)
		}
	}
	return repairs
}

func (p *batchPreview) apply(a *app) {
	a.overlay = nil
	repairs := p.chosen()
	if len(repairs) == 0 {
		return
	}
	ws := a.ws
	run := func() (workspace.Outcome, error) { return ws.SaveRepairs(p.what, repairs...) }
	a.save("Saving "+text.Count(len(repairs), "sentence"), len(repairs), run, saying("Saved"))
}

func (p *batchPreview) draw(_ *app, body draw.Canvas) {
	body.Fill("", draw.Plain)
	title := draw.Line{{Text: p.title, Style: draw.Strong}}
	if p.working.running() {
		body.PutLine(1, 0, append(title, draw.Span{Text: fmt.Sprintf("  working out the fixes: %d so far…", p.done.Load()), Style: draw.Accent}))
		return
	}
	summary := "  " + text.Count(len(p.chosen()), "sentence") + " will change"
	if p.Left > 0 {
		summary += fmt.Sprintf("; %d with no likely fix will not", p.Left)
	}
	body.PutLine(1, 0, append(title, draw.Span{Text: summary, Style: draw.Faint}))

	below := max(5, body.H/4)
	table := body.Sub(0, 1, body.W, body.H-below-1)
	p.height = table.H - 1
	p.top = draw.Follow(p.top, p.selected, p.selected+1, 1, p.height, len(p.Repairs))
	var rows [][]draw.Line
	idWidth := min(24, body.W/5)
	for i := p.top; i < min(len(p.Repairs), p.top+p.height); i++ {
		mark, style := draw.Span{Text: "✓", Style: draw.Good}, draw.Plain
		if p.skipped[i] {
			mark, style = draw.Span{Text: " "}, draw.Faint
		}
		r := p.Repairs[i]
		rows = append(rows, []draw.Line{{mark}, {{Text: draw.TruncateLeft(r.Before.ID, idWidth), Style: draw.Faint}}, {{Text: r.What, Style: style}}})
	}
	draw.Table(table, []draw.Heading{{Width: 1}, {Title: "id", Width: idWidth, Tight: true}, {Title: "fix"}}, rows, p.selected-p.top)

	pane, r := body.Sub(0, body.H-below, body.W, below), p.Repairs[p.selected]
	pane.Row(0).Fill("─", draw.Branch)
	pane.PutRight(pane.W-1, 0, fmt.Sprintf(" %d/%d ", p.selected+1, len(p.Repairs)), draw.Faint)
	pane.Sub(1, 1, pane.W-2, 1).PutLine(0, 0, draw.Line{{Text: r.After.Text()}})
	for y, line := range draw.Changes(r.Before.Source, r.After.Source, pane.W-2) {
		pane.Sub(1, y+2, pane.W-2, 1).PutLine(0, 0, line)
	}
}

func (p *batchPreview) hints() []draw.Hint {
	if p.working.running() {
		return []draw.Hint{{Key: "esc", Does: "cancel"}}
	}
	return []draw.Hint{{Key: "enter", Does: "apply, as one undo step"}, {Key: "space", Does: "skip or keep"}, {Key: "↑↓", Does: "select"}, {Key: "esc", Does: "cancel"}}
}
