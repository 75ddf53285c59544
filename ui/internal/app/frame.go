package app

import (
	"fmt"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Below this size nothing useful fits.
const minWidth, minHeight = 40, 12

// View draws the frame that all screens share: a title bar, the body, a line for messages and a
// footer of keys.
func (a *app) View() string {
	// The canvas is reused because a goroutine that allocates is made to help the garbage collector.
	a.canvas = a.canvas.Cleared(a.size.X, a.size.Y)
	c := a.canvas
	switch {
	case c.W < minWidth || c.H < minHeight:
		c.Put(0, 0, "Window too small", tty.Warn)
	case a.ws == nil:
		tty.TitleBar(c.Row(0), widget.Cell("ftbtui", tty.Accent), nil)
		c.Put(1, 2, *a.openProgress.Load(), tty.Faint)
		tty.Footer(c.Row(c.H-1), []tty.Hint{{Key: "q", Does: "quit"}})
	default:
		a.drawFrame(c)
	}
	return c.Render(a.theme)
}

func (a *app) drawFrame(c tty.Canvas) {
	body := c.Sub(0, 1, c.W, c.H-2)
	a.frontScreen().Draw(screen.Frame{
		Title:    c.Row(0),
		Body:     body,
		Name:     a.name,
		Activity: a.activity(),
		Finding:  a.review.FindingLines(c.W),
	})
	messageLines := screen.ExplanationLines
	if a.front == screen.Sentences {
		messageLines = 1
	}
	a.message.Draw(body, messageLines)

	footer := c.Row(c.H - 1)
	if a.overlay == nil {
		tty.Footer(footer, a.footer())
		return
	}
	a.overlay.Draw(body)
	tty.Footer(footer, a.overlay.Hints())
}

// activity says what the background work is doing, and what is wrong with the workspace. If there
// is no room for both, it gives only the warnings.
func (a *app) activity() tty.Line {
	warnings := a.warnings()
	line := append(a.backgroundWork(), warnings...)
	if len(warnings) > 0 && line.Width() > a.size.X*2/3 {
		line = warnings
	}
	for i := 1; i < len(line); i++ {
		line[i].Text = "  " + line[i].Text
	}
	return line
}

func (a *app) backgroundWork() tty.Line {
	switch p := a.progress; {
	case p.Learning.Of > 0:
		return widget.Cell(p.Learning.String(), tty.Accent)
	case p.Parsed >= p.ToParse:
		return nil
	case p.Training && p.Parsed == 0:
		return widget.Cell("training…", tty.Accent)
	default:
		return widget.Cell(fmt.Sprintf("parsing %d%%", 100*p.Parsed/p.ToParse), tty.Accent)
	}
}

// warnings has the most pressing first, since a narrow title bar cuts off the last.
func (a *app) warnings() (line tty.Line) {
	if a.ws.History.ReadOnly() != nil {
		line = append(line, tty.Span{Text: "read-only", Style: tty.Bad})
	}
	if a.reloader.changedFile != "" {
		line = append(line, tty.Span{Text: "changed on disk", Style: tty.Warn})
	}
	if unapplied := a.ws.History.Unapplied(); unapplied != "" {
		line = append(line, tty.Span{Text: unapplied, Style: tty.Bad})
	}
	if n := a.ws.History.SkippedLines(); n > 0 {
		line = append(line, tty.Span{Text: text.Count(n, "unread journal line"), Style: tty.Bad})
	}
	return line
}
