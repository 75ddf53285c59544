package ui

import (
	"fmt"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

func (s *suspectList) draw(a *app, body draw.Canvas) {
	body.Fill("", draw.Plain)
	body.PutLine(1, 0, draw.Line{{Text: "Suspects  ", Style: draw.Strong}, s.summary()})
	if !s.working.running() && len(s.rows) > 0 {
		below := min(body.H/2, 10+body.H/15)
		s.drawTable(a, body.Sub(0, 1, body.W, body.H-below-1))
		s.drawSelected(a, body.Sub(0, body.H-below, body.W, below))
	}
	// An overlay covers the frame's message, so it draws that itself.
	if a.message.Text != "" {
		body.Row(body.H-1).Fill("", draw.Plain)
		body.Sub(1, body.H-1, body.W-2, 1).PutLine(0, 0, draw.Line{a.message})
	}
}

func (s *suspectList) summary() draw.Span {
	p := s.progress
	switch {
	case !s.working.running() && len(s.rows) == 0:
		return draw.Span{Text: "No tree seems wrong.", Style: draw.Good}
	case !s.working.running():
		return draw.Span{Text: fmt.Sprintf("%d of %s, the likeliest errors first", len(s.rows), text.Count(int(p.Examined.Load()), "sentence")), Style: draw.Faint}
	case p.ToExamine.Load() == 0:
		return draw.Span{Text: fmt.Sprintf("waiting for the models' parses: %d%%…", 100*p.Parsed.Load()/max(1, p.ToParse.Load())), Style: draw.Accent}
	}
	return draw.Span{Text: fmt.Sprintf("examining the trees: %d of %d…", p.Examined.Load(), p.ToExamine.Load()), Style: draw.Accent}
}

// suspectState says what has been done about a suspect, if anything.
func (a *app) suspectState(row workspace.Suspect) string {
	switch {
	case !a.ws.IsCurrent(row):
		return "corrected"
	case a.ws.Entry(row.Entry.Index).Mark == journal.Reviewed:
		return "reviewed"
	}
	return ""
}

func (s *suspectList) drawTable(a *app, c draw.Canvas) {
	s.height = c.H - 1
	s.top = draw.Follow(s.top, s.selected, s.selected+1, 1, s.height, len(s.rows))
	idWidth := 2
	for _, row := range s.rows {
		idWidth = min(max(idWidth, len(row.Entry.ID)), c.W/5)
	}
	var rows [][]draw.Line
	for _, row := range s.rows[s.top:min(len(s.rows), s.top+s.height)] {
		mark, style := draw.Span{Text: " "}, draw.Plain
		if a.suspectState(row) != "" {
			mark, style = draw.Span{Text: "✓", Style: draw.Good}, draw.Faint
		}
		rows = append(rows, []draw.Line{
			{mark}, {{Text: draw.TruncateLeft(row.Entry.ID, idWidth), Style: draw.Faint}}, {{Text: fmt.Sprintf("%.1f", row.Score), Style: style}},
			{{Text: row.What, Style: style}, {Text: "  " + row.Why[0], Style: draw.Faint}},
		})
	}
	headings := []draw.Heading{{Width: 1}, {Title: "id", Width: idWidth, Tight: true}, {Title: "score", Width: 5, Right: true}, {Title: "fix, and why"}}
	draw.Table(c, headings, rows, s.selected-s.top)
}

// drawSelected shows the sentence, what the fix would do to its source, and the reasons.
func (s *suspectList) drawSelected(a *app, c draw.Canvas) {
	row := s.rows[s.selected]
	c.Row(0).Fill("─", draw.Branch)
	title := draw.Line{{Text: " " + row.Entry.ID + " ", Style: draw.Strong}}
	if state := a.suspectState(row); state != "" {
		title = append(title, draw.Span{Text: state + " ", Style: draw.Good})
	}
	c.PutLine(1, 0, title)
	c.PutRight(c.W-1, 0, fmt.Sprintf(" %d/%d ", s.selected+1, len(s.rows)), draw.Faint)

	c = c.Sub(1, 1, c.W-2, c.H-1)
	lines := []draw.Line{suspectWords(row, c.W), {{Text: row.What, Style: draw.Accent}}}
	if r, err := s.selectedRepair(a); err == nil {
		changes := draw.Changes(r.Before.Source, r.After.Source, c.W)
		lines = append(lines, changes[:min(len(changes), max(2, c.H-len(lines)-len(row.Why)))]...)
	}
	for _, why := range row.Why {
		lines = append(lines, draw.Line{{Text: "· ", Style: draw.Faint}, {Text: why}})
	}
	for y, line := range lines {
		c.Row(y).PutLine(0, 0, line)
	}
}

// suspectWords lights up the words in question. A long sentence starts near them.
func suspectWords(row workspace.Suspect, width int) draw.Line {
	var before, own, after string
	for i, w := range row.Entry.Words() {
		switch {
		case i < row.Words.Start:
			before += w + " "
		case i == row.Words.Start:
			own = w
		case i < row.Words.End:
			own += " " + w
		default:
			after += " " + w
		}
	}
	before = draw.TruncateLeft(before, max(width/3, width-draw.Width(own+after)))
	return draw.Line{{Text: before}, {Text: own, Style: draw.Strong | draw.Lit}, {Text: after}}
}
