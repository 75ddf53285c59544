package review

import (
	"context"
	"fmt"
	"sync/atomic"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A batch describes a change to many sentences.
type batch struct {
	title string
	// what describes it in the journal, where it is one undo step.
	what string
	// ifEmpty is the message to show if no sentence would change.
	ifEmpty string
	// propose works out the changes, and counts the sentences that it has been through in done.
	propose func(ctx context.Context, done *atomic.Int64) (fixes.Batch, error)
}

// A preview is the overlay that lists the changes of a batch before any is saved.
type preview struct {
	host    screen.Host
	batch   batch
	working screen.Task
	done    atomic.Int64

	proposed fixes.Batch
	skipped  map[int]bool // by row
	list     widget.List
}

// showPreview opens a preview, and works out its changes in the background.
func showPreview(host screen.Host, b batch) {
	p := &preview{host: host, batch: b, skipped: map[int]bool{}}
	host.SetOverlay(p)
	p.working.Start(host, func(ctx context.Context) screen.Result {
		proposed, _ := b.propose(ctx, &p.done) // if cancelled, the result is dropped
		return func() {
			p.proposed = proposed
			if len(proposed.Repairs) == 0 {
				host.SetOverlay(nil)
				host.Warn(b.ifEmpty)
			}
		}
	})
	p.working.RedrawWhileRunning(host)
}

func (p *preview) Key(k tea.KeyMsg) {
	rows := len(p.proposed.Repairs)
	switch key := k.String(); {
	case key == "esc" || key == "q":
		p.working.Stop()
		p.host.SetOverlay(nil)
	case p.working.Running():
	case key == "enter":
		p.save()
	case key == " ":
		p.skipped[p.list.Selected()] = !p.skipped[p.list.Selected()]
		p.list.Move(1, rows)
	default:
		p.list.Key(k, rows)
	}
}

// chosen returns the changes that the user has not skipped.
func (p *preview) chosen() (repairs []fixes.Repair) {
	for row, repair := range p.proposed.Repairs {
		if !p.skipped[row] {
			repairs = append(repairs, repair)
		}
	}
	return repairs
}

func (p *preview) save() {
	p.host.SetOverlay(nil)
	repairs := p.chosen()
	if len(repairs) == 0 {
		return
	}
	ws := p.host.Workspace()
	run := func() (corrections.Outcome, error) { return ws.Fixes.SaveRepairs(p.batch.what, repairs...) }
	p.host.Save("Saving "+text.Count(len(repairs), "sentence"), len(repairs), run, screen.Report(p.host, "Saved"))
}

func (p *preview) Draw(body tty.Canvas) {
	body.Fill("", tty.Plain)
	body.PutLine(1, 0, tty.Line{{Text: p.batch.title, Style: tty.Strong}, p.summary()})
	if p.working.Running() {
		return
	}
	paneHeight := max(5, body.H/4)
	p.drawTable(body.Sub(0, 1, body.W, body.H-paneHeight-1))
	p.drawSelected(body.Sub(0, body.H-paneHeight, body.W, paneHeight))
}

func (p *preview) summary() tty.Span {
	if p.working.Running() {
		return tty.Span{Text: fmt.Sprintf("  working out the fixes: %d so far…", p.done.Load()), Style: tty.Accent}
	}
	summary := "  " + text.Count(len(p.chosen()), "sentence") + " will change"
	if p.proposed.Left > 0 {
		summary += fmt.Sprintf("; %d with no likely fix will not", p.proposed.Left)
	}
	return tty.Span{Text: summary, Style: tty.Faint}
}

func (p *preview) drawTable(c tty.Canvas) {
	idWidth := min(24, c.W/5)
	headings := []tty.Heading{{Width: 1}, {Title: "id", Width: idWidth, Tight: true}, {Title: "fix"}}
	p.list.Draw(c, headings, len(p.proposed.Repairs), func(row int) []tty.Line {
		repair := p.proposed.Repairs[row]
		id := widget.Cell(tty.TruncateLeft(repair.Before.ID, idWidth), tty.Faint)
		if p.skipped[row] {
			return []tty.Line{widget.Cell(" ", tty.Plain), id, widget.Cell(repair.What, tty.Faint)}
		}
		return []tty.Line{widget.Cell("✓", tty.Good), id, widget.Cell(repair.What, tty.Plain)}
	})
}

// drawSelected shows the selected sentence, and what would change in its source.
func (p *preview) drawSelected(pane tty.Canvas) {
	widget.DrawRule(pane)
	p.list.DrawPosition(pane, len(p.proposed.Repairs))
	repair := p.proposed.Repairs[p.list.Selected()]
	lines := []tty.Line{widget.Cell(repair.After.Text(), tty.Plain)}
	lines = append(lines, tty.Changes(repair.Before.Source, repair.After.Source, pane.W-2)...)
	for y, line := range lines {
		pane.Sub(1, y+1, pane.W-2, 1).PutLine(0, 0, line)
	}
}

func (p *preview) Hints() []tty.Hint {
	if p.working.Running() {
		return []tty.Hint{{Key: "esc", Does: "cancel"}}
	}
	return []tty.Hint{
		{Key: "enter", Does: "apply, as one undo step"},
		{Key: "space", Does: "skip or keep"},
		{Key: "↑↓", Does: "select"},
		{Key: "esc", Does: "cancel"},
	}
}

func (*preview) TakesText() bool { return false }
