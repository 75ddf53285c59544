package compare

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Draw draws the finding and the note, the sentence in the current view, and an explanation.
func (s *Screen) Draw(f screen.Frame) {
	body := f.Body
	bottomLines := screen.ExplanationLines
	editor, isTyping := s.host.Overlay().(*wordEditor)
	if isTyping {
		bottomLines = editor.height(body) // it takes the place of the explanation
	}
	ruleY := body.H - bottomLines - 1
	area := f.DrawFinding(body.Sub(0, 0, body.W, ruleY), 1)
	if s.entry != nil && s.entry.Note != "" {
		area.PutLine(1, 0, screen.NoteLine(s.entry))
		area = area.Sub(0, 1, area.W, area.H)
	}
	rule := body.Row(ruleY)
	widget.DrawRule(rule)
	s.drawSentence(area, rule)
	tty.TitleBar(f.Title, s.title(f.Title.W), f.Activity)
	if !isTyping {
		body.Sub(1, ruleY+1, body.W-2, bottomLines).PutWrapped(s.view.explain(s, body.W))
	}
}

func (s *Screen) drawSentence(area, rule tty.Canvas) {
	s.pageHeight = area.H - 1
	s.trees.Selection = compare.Span{}
	if s.trees.Cursor != nil && s.isSelecting() {
		s.trees.Selection = s.selection()
	}
	if len(s.trees.Words) > 0 || !s.view.hasTreeCursor {
		s.view.draw(s, area, rule)
	} else if s.entry != nil {
		area.Put(1, 1, s.host.WithKeys("This sentence has no word. {view} shows its source."), tty.Faint)
	}
}

func (s *Screen) title(width int) tty.Line {
	e := s.Sentence()
	if e == nil {
		line := tty.Line{
			{Text: "New sentence", Style: tty.Strong},
			{Text: "  not part of the corpus", Style: tty.Faint},
		}
		return append(line, pinCount(s.trees.Pins)...)
	}
	status := screen.StatusName(e.Status)
	if s.draft != nil {
		status = tty.Span{Text: "editing the words", Style: tty.Accent}
	}
	line := tty.Line{{Text: e.ID + "  ", Style: tty.Strong}, status}
	line = append(line, pinCount(e.Pins)...)
	if at, isListed := s.list.PositionOf(s.index); isListed {
		position := fmt.Sprintf("  %d/%d  %s", at.Row+1, at.Rows, tty.Truncate(at.Filter, width/4))
		line = append(line, tty.Span{Text: position, Style: tty.Faint})
	}
	return line
}

func pinCount(pins []pin.Pin) tty.Line {
	if len(pins) == 0 {
		return nil
	}
	return widget.Cell("  "+text.Count(len(pins), "pin"), tty.Accent)
}

// drawHiddenTrees names the trees for which there is no room, after the key that shows them.
func (s *Screen) drawHiddenTrees(rule tty.Canvas, hidden tty.Line) {
	const leftmost = 14 // leaves room for "↓ 12 more"
	if hidden == nil {
		return
	}
	key := widget.Cell(s.host.WithKeys(" {next-tree}"), tty.Accent)
	line := slices.Concat(key, hidden, widget.Cell(" ", tty.Plain))
	rule.PutLine(max(leftmost, rule.W-1-line.Width()), 0, line)
}

// explainCursor says what the node under the cursor is, and how it differs from the other trees.
func (s *Screen) explainCursor(width int) (line tty.Line) {
	t, n := &s.trees, s.trees.Cursor
	if n == nil {
		return nil
	}
	differences := t.Differences()
	if i := slices.Index(differences, n); i >= 0 {
		line = widget.Cell(fmt.Sprintf("%d/%d ", i+1, len(differences)), tty.Legend[n.Verdict].Style)
	}
	causes := t.ErrorsAt(n)
	for _, cause := range causes {
		line = append(line, tty.Words(t.ExplainError(cause)+" ", tty.Plain)...)
	}
	// Once the cause is given, the bracket itself is described only if it crosses and there is room.
	description := tty.Words(t.Explain(n), tty.Plain)
	hasRoom := line.Width()+description.Width() < screen.ExplanationLines*(width-12)
	if causes == nil {
		line = append(line, description...)
	} else if n.Verdict == score.Crossing && hasRoom {
		line = append(line, tty.Words(t.Explain(n), tty.Faint)...)
	}
	if odds := t.Odds(n); odds != "" {
		if len(line) > 0 && !strings.HasSuffix(line[len(line)-1].Text, " ") {
			odds = " " + odds
		}
		line = append(line, tty.Words(odds, tty.Faint)...)
	}
	return append(line, s.caveat(n.Column)...)
}

// caveat warns of a parse that is not a fair sample of its model's work.
func (s *Screen) caveat(col *compare.Column) tty.Line {
	switch {
	case col.Index == 0 && s.trees.Gold:
		return nil
	case col.Seen:
		return tty.Words("  This model was trained on this sentence.", tty.Warn)
	case col.Note != "":
		return tty.Words("  Fallback: "+col.Note+".", tty.Warn)
	}
	return nil
}
