package suspects

import (
	"fmt"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Draw implements widget.Overlay.
func (s *Screen) Draw(body draw.Canvas) {
	body.Fill("", draw.Plain)
	body.PutLine(1, 0, draw.Line{{Text: "Suspects  ", Style: draw.Strong}, s.summary()})
	if !s.ranking.Running() && len(s.rows) > 0 {
		paneHeight := min(body.H/2, 10+body.H/15)
		s.drawTable(body.Sub(0, 1, body.W, body.H-paneHeight-1))
		s.drawSelected(body.Sub(0, body.H-paneHeight, body.W, paneHeight))
	}
	// This overlay covers the application's line for messages, so it draws the message itself.
	if m := s.host.Message(); m.Text != "" {
		body.Row(body.H-1).Fill("", draw.Plain)
		body.Sub(1, body.H-1, body.W-2, 1).PutLine(0, 0, widget.Cell(m.Text, m.Style()))
	}
}

func (s *Screen) summary() draw.Span {
	p := s.progress
	examined, toExamine := p.Examined.Load(), p.ToExamine.Load()
	switch {
	case s.ranking.Running() && toExamine == 0:
		percent := 100 * p.Parsed.Load() / max(1, p.ToParse.Load())
		return draw.Span{Text: fmt.Sprintf("waiting for the models' parses: %d%%…", percent), Style: draw.Accent}
	case s.ranking.Running():
		return draw.Span{Text: fmt.Sprintf("examining the trees: %d of %d…", examined, toExamine), Style: draw.Accent}
	case len(s.rows) == 0:
		return draw.Span{Text: "No tree seems wrong.", Style: draw.Good}
	}
	count := fmt.Sprintf("%d of %s", len(s.rows), text.Count(int(examined), "sentence"))
	return draw.Span{Text: count + ", the likeliest errors first", Style: draw.Faint}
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

func (s *Screen) drawTable(c draw.Canvas) {
	idWidth := len("id")
	for _, suspect := range s.rows {
		idWidth = min(max(idWidth, len(suspect.Entry.ID)), c.W/5)
	}
	headings := []draw.Heading{
		{Width: 1},
		{Title: "id", Width: idWidth, Tight: true},
		{Title: "score", Width: 5, Right: true},
		{Title: "fix, and why"},
	}
	s.list.Draw(c, headings, len(s.rows), func(row int) []draw.Line {
		suspect := s.rows[row]
		mark := widget.Cell(" ", draw.Plain)
		style := draw.Plain
		if _, isDone := s.resolution(suspect); isDone {
			mark = widget.Cell("✓", draw.Good)
			style = draw.Faint
		}
		return []draw.Line{
			mark,
			widget.Cell(draw.TruncateLeft(suspect.Entry.ID, idWidth), draw.Faint),
			widget.Cell(fmt.Sprintf("%.1f", suspect.Score), style),
			{{Text: suspect.What, Style: style}, {Text: "  " + suspect.Why[0], Style: draw.Faint}},
		}
	})
}

// drawSelected shows the sentence, what the fix would do to its source, and the reasons.
func (s *Screen) drawSelected(pane draw.Canvas) {
	suspect := s.selected()
	widget.DrawRule(pane)
	title := widget.Cell(" "+suspect.Entry.ID+" ", draw.Strong)
	if what, isDone := s.resolution(suspect); isDone {
		title = append(title, draw.Span{Text: what + " ", Style: draw.Good})
	}
	pane.PutLine(1, 0, title)
	s.list.DrawPosition(pane, len(s.rows))

	pane = pane.Sub(1, 1, pane.W-2, pane.H-1)
	lines := []draw.Line{wordsInContext(suspect, pane.W), widget.Cell(suspect.What, draw.Accent)}
	if repair, err := s.selectedRepair(); err == nil {
		changes := draw.Changes(repair.Before.Source, repair.After.Source, pane.W)
		room := max(2, pane.H-len(lines)-len(suspect.Why))
		lines = append(lines, changes[:min(len(changes), room)]...)
	}
	for _, why := range suspect.Why {
		lines = append(lines, draw.Line{{Text: "· ", Style: draw.Faint}, {Text: why}})
	}
	for y, line := range lines {
		pane.Row(y).PutLine(0, 0, line)
	}
}

// wordsInContext returns the sentence with the suspect words highlighted. The start of a long
// sentence is cut, so that they fit in width.
func wordsInContext(suspect fixes.Suspect, width int) draw.Line {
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
	before = draw.TruncateLeft(before, max(width/3, width-draw.Width(own+after)))
	return draw.Line{{Text: before}, {Text: own, Style: draw.Strong | draw.Lit}, {Text: after}}
}
