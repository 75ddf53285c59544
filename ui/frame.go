package ui

import (
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
)

// Below this size nothing useful fits.
const minWidth, minHeight = 40, 12

// View draws the frame that all screens share: a title bar, the body, a line for
// messages and a footer of keys.
func (a *app) View() string {
	// A frame that allocates less is less often made to help the garbage collector.
	a.canvas = a.canvas.Cleared(a.size.X, a.size.Y)
	c := a.canvas
	switch {
	case c.W < minWidth || c.H < minHeight:
		c.Put(0, 0, "Window too small", draw.Warn)
	case a.ws == nil:
		draw.TitleBar(c.Row(0), draw.Line{{Text: "ftbtui", Style: draw.Accent}}, nil)
		c.Put(1, 2, *a.opening.Load(), draw.Faint)
		draw.Footer(c.Row(c.H-1), []draw.Hint{{Key: "q", Does: "quit"}})
	default:
		a.drawFrame(c)
	}
	return c.Render(a.theme)
}

func (a *app) drawFrame(c draw.Canvas) {
	body := c.Sub(0, 1, c.W, c.H-2)
	switch a.screen {
	case onList:
		a.list.draw(a, c.Row(0), body)
	case onAnalysis:
		a.analysis.draw(a, c.Row(0), body)
	default:
		a.compare.draw(a, c.Row(0), body)
	}
	a.drawMessage(body, a.messageLines())
	hints := a.footer()
	if a.overlay != nil {
		a.overlay.draw(a, body)
		hints = a.overlay.hints()
	}
	draw.Footer(c.Row(c.H-1), hints)
}

// drawMessage covers at least so many of the body's last lines, which only repeat or explain.
func (a *app) drawMessage(body draw.Canvas, least int) {
	if a.message.Text == "" {
		return
	}
	lines := draw.Wrap(a.message.Text, body.W-2, 3)
	area := body.Sub(0, body.H-max(len(lines), least), body.W, body.H)
	area.Fill("", draw.Plain)
	for y, line := range lines {
		area.Put(1, y, line, a.message.Style)
	}
}

func (a *app) messageLines() int {
	if a.screen != onList {
		return explanationLines
	}
	return 1
}

// activity says what the background work is doing, and what is wrong with the workspace.
// Only the warnings are shown if there is no room for both.
func (a *app) activity() draw.Line {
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

func (a *app) backgroundWork() draw.Line {
	switch p := a.progress; {
	case p.Learning.Of > 0:
		return draw.Line{{Text: p.Learning.String(), Style: draw.Accent}}
	case p.Parsed < p.ToParse && p.Training && p.Parsed == 0:
		return draw.Line{{Text: "training…", Style: draw.Accent}}
	case p.Parsed < p.ToParse:
		return draw.Line{{Text: fmt.Sprintf("parsing %d%%", 100*p.Parsed/p.ToParse), Style: draw.Accent}}
	}
	return nil
}

// warnings has the most pressing first, since a narrow title bar cuts off the last.
func (a *app) warnings() (line draw.Line) {
	if a.ws.ReadOnly() != nil {
		line = append(line, draw.Span{Text: "read-only", Style: draw.Bad})
	}
	if a.reloader.outdated != "" {
		line = append(line, draw.Span{Text: "changed on disk", Style: draw.Warn})
	}
	if left := a.ws.Unapplied(); left != "" {
		line = append(line, draw.Span{Text: left, Style: draw.Bad})
	}
	if n := a.ws.SkippedLines(); n > 0 {
		line = append(line, draw.Span{Text: text.Count(n, "unread journal line"), Style: draw.Bad})
	}
	return line
}

// showNotices shows the most pressing of the new notices.
func (a *app) showNotices() {
	all := a.ws.Notices()
	fresh := all[a.notices:]
	a.notices = len(all)
	if len(fresh) == 0 {
		return
	}
	a.message = draw.Span{Text: fresh[0].Text, Style: draw.Faint}
	for _, n := range fresh {
		if n.Warning && a.message.Style != draw.Warn {
			a.warn(n.Text)
		}
	}
	if len(fresh) > 1 {
		a.message.Text += a.withKeys(" ({info} shows " + text.Count(len(fresh), "notice") + ")")
	}
}

// capitalise begins a message with a capital, unless its first word is the name of a file.
func capitalise(s string) string {
	first, _, _ := strings.Cut(s, " ")
	isPath := strings.ContainsAny(strings.TrimSuffix(first, "."), `./\`)
	if s == "" || s[0] >= 0x80 || isPath {
		return s
	}
	return strings.ToUpper(s[:1]) + s[1:]
}
