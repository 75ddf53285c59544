package sentences

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Draw draws the filter, the table, and under them a preview of the selected sentence.
func (s *Screen) Draw(f screen.Frame) {
	body := f.Body
	s.drawTitle(f)
	s.drawFilter(body.Sub(1, 0, body.W-2, 1))
	paneHeight := 4 + body.H/20
	table := body.Sub(0, 1, body.W, body.H-paneHeight-1)
	s.drawTable(table)
	pane := body.Sub(0, body.H-paneHeight, body.W, paneHeight)
	widget.DrawRule(pane)
	switch {
	case s.invalid != nil:
		s.drawFilterError(pane)
	case len(s.rows) > 0:
		s.drawPreview(f, pane)
	default:
		s.drawNoMatch(table)
	}
}

func (s *Screen) drawNoMatch(table tty.Canvas) {
	progress := s.host.Progress()
	if s.query.UsesScores && progress.Parsed < progress.ToParse {
		table.Put(1, 2, "No sentence matches yet: parses are still arriving.", tty.Faint)
		return
	}
	table.Put(1, 2, s.host.WithKeys("No sentence matches; {clear-filter} clears the filter."), tty.Faint)
	if !s.query.HasPattern() {
		hint := labelHint(s.filter, s.host.Workspace().Profile)
		table.Sub(1, 4, table.W-2, 4).PutWrapped(tty.Words(hint, tty.Faint))
	}
}

func (s *Screen) drawTitle(f screen.Frame) {
	room := f.Title.W - f.Activity.Width() - 4
	left := tty.Line{
		{Text: tty.Truncate(f.Name, f.Title.W/4), Style: tty.Strong},
		{Text: "  " + text.Count(s.host.Workspace().Sentences.Len(), "sentence")},
	}
	left = append(left, statusCounts(s.host.Progress())...)
	// In a narrow window the corpus's name, and then its size, make room for the counts.
	for dropped := 0; dropped < 2 && len(left) > 1 && left.Width() > room; dropped++ {
		left = left[1:]
		left[0].Text = strings.TrimSpace(left[0].Text)
	}
	right := f.Activity
	if scores := s.modelScores(); left.Width()+scores.Width() <= room {
		right = slices.Concat(scores, right)
	}
	tty.TitleBar(f.Title, left, right)
}

func statusCounts(p workspace.Progress) (line tty.Line) {
	add := func(status entry.Status, count int, name string) {
		if count > 0 {
			mark := screen.StatusMark(status)
			line = append(line, tty.Span{Text: fmt.Sprintf("  %s %d %s", mark.Text, count, name), Style: mark.Style})
		}
	}
	add(entry.Discarded, p.Discarded, "discarded")
	add(entry.Error, p.Errors, "in error")
	add(entry.Reviewed, p.Reviewed, "reviewed")
	add(entry.Corrected, p.Corrected, "corrected")
	return line
}

// modelScores gives the F1 of each model on the sentences that it has parsed so far.
func (s *Screen) modelScores() (line tty.Line) {
	ws := s.host.Workspace()
	if !screen.HasGoldStandard(ws) {
		return nil
	}
	for column, model := range ws.Parsers.Columns() {
		if counts := s.host.Progress().Scores[column]; counts.Sentences > counts.Failed {
			line = append(line,
				tty.Span{Text: model + " F1 ", Style: tty.Faint},
				tty.Span{Text: fmt.Sprintf("%.1f  ", counts.F1())})
		}
	}
	return line
}

func (s *Screen) drawPreview(f screen.Frame, pane tty.Canvas) {
	e := s.Sentence()
	pane.PutLine(1, 0, tty.Line{
		{Text: " " + e.ID + " ", Style: tty.Strong},
		screen.StatusName(e.Status),
		{Text: fmt.Sprintf("  %s:%d ", e.File.Name, e.Line), Style: tty.Faint},
	})
	s.list.DrawPosition(pane, len(s.rows))
	rest := f.DrawFinding(pane.Sub(1, 1, pane.W-2, pane.H-1), 0)
	if e.Note != "" {
		rest.PutLine(0, 0, screen.NoteLine(e))
		rest = rest.Sub(0, 1, rest.W, rest.H)
	}
	words, _ := s.markedWords(e)
	rest.PutWrapped(words)
}
