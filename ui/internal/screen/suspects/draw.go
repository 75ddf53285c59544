package suspects

import (
	"fmt"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Draw implements widget.Overlay.
func (s *Screen) Draw(body tty.Canvas) {
	body.Fill("", tty.Plain)
	body.PutLine(1, 0, tty.Line{{Text: "Suspects  ", Style: tty.Strong}, s.summary()})
	if !s.ranking.Running() && len(s.rows) > 0 {
		paneHeight := min(body.H/2, 10+body.H/15)
		s.drawTable(body.Sub(0, 1, body.W, body.H-paneHeight-1))
		s.drawSelected(body.Sub(0, body.H-paneHeight, body.W, paneHeight))
	}
	// This overlay covers the application's line for messages, so it draws the message itself.
	if m := s.host.Message(); m.Text != "" {
		body.Row(body.H-1).Fill("", tty.Plain)
		body.Sub(1, body.H-1, body.W-2, 1).PutLine(0, 0, widget.Cell(m.Text, m.Style()))
	}
}

func (s *Screen) summary() tty.Span {
	p := s.progress
	examined, toExamine := p.Examined.Load(), p.ToExamine.Load()
	switch {
	case s.ranking.Running() && toExamine == 0:
		percent := 100 * p.Parsed.Load() / max(1, p.ToParse.Load())
		return tty.Span{Text: fmt.Sprintf("waiting for the models' parses: %d%%…", percent), Style: tty.Accent}
	case s.ranking.Running():
		return tty.Span{Text: fmt.Sprintf("examining the trees: %d of %d…", examined, toExamine), Style: tty.Accent}
	case len(s.rows) == 0:
		return tty.Span{Text: "No tree seems wrong.", Style: tty.Good}
	}
	count := fmt.Sprintf("%d of %s", len(s.rows), text.Count(int(examined), "sentence"))
	return tty.Span{Text: count + ", the likeliest errors first", Style: tty.Faint}
}

// resolution says what has been done about a suspect. isDone is false if nothing has.
func (s *Screen) resolution(suspect fixes.Suspect) (what string, isDone bool) {
	switch ws := s.host.Workspace(); {
	case !ws.Fixes.IsCurrent(suspect):
		return "corrected", true
	case ws.Sentences.Entry(suspect.Entry.Index).Mark == journal.Reviewed:
		return "reviewed", true
	}
	return "", false
}

func (s *Screen) drawTable(c tty.Canvas) {
	idWidth := len("id")
	for _, suspect := range s.rows {
		idWidth = min(max(idWidth, len(suspect.Entry.ID)), c.W/5)
	}
	headings := []tty.Heading{
		{Width: 1},
		{Title: "id", Width: idWidth, Tight: true},
		{Title: "score", Width: 5, Right: true},
		{Title: "fix, and why"},
	}
	s.list.Draw(c, headings, len(s.rows), func(row int) []tty.Line {
		suspect := s.rows[row]
		mark := widget.Cell(" ", tty.Plain)
		style := tty.Plain
		if _, isDone := s.resolution(suspect); isDone {
			mark = widget.Cell("✓", tty.Good)
			style = tty.Faint
		}
		return []tty.Line{
			mark,
			widget.Cell(tty.TruncateLeft(suspect.Entry.ID, idWidth), tty.Faint),
			widget.Cell(fmt.Sprintf("%.1f", suspect.Score), style),
			{{Text: suspect.What, Style: style}, {Text: "  " + suspect.Why[0], Style: tty.Faint}},
		}
	})
}

// drawSelected shows the sentence, what the fix would do to its source, and the reasons.
func (s *Screen) drawSelected(pane tty.Canvas) {
	suspect := s.selected()
	widget.DrawRule(pane)
	title := widget.Cell(" "+suspect.Entry.ID+" ", tty.Strong)
	if what, isDone := s.resolution(suspect); isDone {
		title = append(title, tty.Span{Text: what + " ", Style: tty.Good})
	}
	pane.PutLine(1, 0, title)
	s.list.DrawPosition(pane, len(s.rows))

	pane = pane.Sub(1, 1, pane.W-2, pane.H-1)
	lines := []tty.Line{wordsInContext(suspect, pane.W), widget.Cell(suspect.What, tty.Accent)}
	if repair, err := s.selectedRepair(); err == nil {
		changes := tty.Changes(repair.Before.Source, repair.After.Source, pane.W)
		room := max(2, pane.H-len(lines)-len(suspect.Why))
		lines = append(lines, changes[:min(len(changes), room)]...)
	}
	for _, why := range suspect.Why {
		lines = append(lines, tty.Line{{Text: "· ", Style: tty.Faint}, {Text: why}})
	}
	for y, line := range lines {
		pane.Row(y).PutLine(0, 0, line)
	}
}

// wordsInContext returns the sentence with the suspect words highlighted. The start of a long
// sentence is cut, so that they fit in width.
func wordsInContext(suspect fixes.Suspect, width int) tty.Line {
	var before, own, after string
	for i, word := range suspect.Entry.Words() {
		switch {
		case i < suspect.Words.Start:
			before += word + " "
		case i == suspect.Words.Start:
			own = word
		case i < suspect.Words.End:
			own += " " + word
		default:
			after += " " + word
		}
	}
	before = tty.TruncateLeft(before, max(width/3, width-tty.Width(own+after)))
	return tty.Line{{Text: before}, {Text: own, Style: tty.Strong | tty.Lit}, {Text: after}}
}
