package ui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
)

// explanationLines is the room under the trees.
const explanationLines = 2

func (c *compareScreen) draw(a *app, title, body draw.Canvas) {
	below := explanationLines
	editor, editing := a.overlay.(*wordEditor)
	if editing {
		below = editor.height(body)
	}
	area := body.Sub(0, 0, body.W, body.H-below-1)
	area = a.drawFinding(area, 1)
	if c.entry != nil && c.entry.Note != "" {
		area.PutLine(1, 0, noteLine(c.entry))
		area = area.Sub(0, 1, area.W, area.H)
	}
	rule := body.Row(body.H - below - 1)
	rule.Fill("─", draw.Branch)
	c.height, c.Selection = area.H-1, (compare.Span{})
	if c.Cursor != nil && c.anchor != c.Selection {
		c.Selection = c.selection()
	}
	switch {
	case c.view == sourceView && c.entry != nil:
		c.drawSource(area, rule)
	case len(c.Words) == 0 && c.entry != nil:
		area.Put(1, 1, a.withKeys("This sentence has no word. {view} shows its source."), draw.Faint)
	case len(c.Words) == 0:
	case c.view == topDownView:
		c.drawTopDown(a, area, rule)
	default:
		c.drawRows(a, area, rule)
	}
	draw.TitleBar(title, c.title(a), a.activity())
	if !editing {
		body.Sub(1, body.H-below, body.W-2, below).PutWrapped(c.explanation(a))
	}
}

func (c *compareScreen) title(a *app) draw.Line {
	if c.index < 0 {
		return append(draw.Line{{Text: "New sentence", Style: draw.Strong}, {Text: "  not part of the corpus", Style: draw.Faint}}, pinCount(c.Pins)...)
	}
	e := a.ws.Entry(c.index)
	line := draw.Line{{Text: e.ID + "  ", Style: draw.Strong}, statusOf(e.Status)}
	if c.draft != nil {
		line[1] = draw.Span{Text: "editing the words", Style: draw.Accent}
	}
	line = append(line, pinCount(e.Pins)...)
	if l := &a.list; len(l.rows) > 0 && l.rows[l.cursor] == c.index {
		line = append(line, draw.Span{Text: fmt.Sprintf("  %d/%d  %s", l.cursor+1, len(l.rows), draw.Truncate(l.filter, a.size.X/4)), Style: draw.Faint})
	}
	return line
}

func pinCount(pins []pin.Pin) draw.Line {
	if len(pins) == 0 {
		return nil
	}
	return draw.Line{{Text: "  " + text.Count(len(pins), "pin"), Style: draw.Accent}}
}

func (c *compareScreen) drawRows(a *app, area, rule draw.Canvas) {
	rows := c.Rows(area.W - 1)
	row := 0
	if c.Cursor != nil {
		row = rows.RowOf(c.Cursor.Start)
	}
	c.offset.Y = draw.Follow(c.offset.Y, row, row+1, 4, area.H-1, rows.Len())
	c.targets = rows.Draw(area, c.offset.Y)
	drawMore(rule, rows.Len()-c.offset.Y-area.H+1)
	drawHidden(a, rule, rows.Hidden())
}

// drawHidden names the trees for which there is no room, and the key that shows them.
func drawHidden(a *app, rule draw.Canvas, hidden draw.Line) {
	if hidden != nil {
		hidden = slices.Concat(draw.Line{{Text: a.withKeys(" {next-tree}"), Style: draw.Accent}}, hidden, draw.Line{{Text: " "}})
		rule.PutLine(max(14, rule.W-1-hidden.Width()), 0, hidden)
	}
}

func drawMore(rule draw.Canvas, more int) {
	if more > 0 {
		rule.Put(0, 0, fmt.Sprintf(" ↓ %d more ", more), draw.Faint)
	}
}

func (c *compareScreen) drawTopDown(a *app, area, rule draw.Canvas) {
	tree := c.TopDown(area.H)
	if c.Cursor != nil {
		at := tree.Place(c.Cursor)
		c.offset.X = draw.Follow(c.offset.X, at.Min.X, at.Max.X, area.W/4, area.W, tree.Size.X)
		c.offset.Y = draw.Follow(c.offset.Y, at.Min.Y, at.Max.Y, 3, area.H, tree.Size.Y)
	}
	c.targets = tree.Draw(area, c.offset)
	drawHidden(a, rule, tree.Hidden())
}

func (c *compareScreen) drawSource(area, rule draw.Canvas) {
	source := draw.Source{Lines: draw.SplitLines(c.entry.Source), First: c.entry.Line, Faulty: faultyLines(c.entry)}.Layout(area.W - 2)
	c.offset.Y, c.targets = clamp(c.offset.Y, source.Len()-area.H+1), nil
	source.Draw(area.Sub(1, 0, area.W-2, area.H), c.offset.Y)
	drawMore(rule, source.Len()-c.offset.Y-area.H)
}

// explanation says what is under the cursor, and what to know of its column.
func (c *compareScreen) explanation(a *app) draw.Line {
	if c.view == sourceView && c.entry != nil {
		return draw.Line{{Text: a.withKeys("{edit-source}"), Style: draw.Accent}, {Text: " edits this text.  "}, {Text: c.entry.File.Path, Style: draw.Faint}}
	}
	if c.Cursor == nil {
		return nil
	}
	var line draw.Line
	all := c.Differences()
	if i := slices.Index(all, c.Cursor); i >= 0 {
		line = draw.Line{{Text: fmt.Sprintf("%d/%d ", i+1, len(all)), Style: draw.Marks[c.Cursor.Verdict].Style}}
	}
	errors := c.ErrorsAt(c.Cursor)
	for _, e := range errors {
		line = append(line, draw.Words(c.ExplainError(e)+" ", draw.Plain)...)
	}
	// Beside its cause, what is wrong with the bracket itself matters only if there is room.
	switch own := draw.Words(c.Explain(c.Cursor), draw.Plain); {
	case errors == nil:
		line = append(line, own...)
	case c.Cursor.Verdict == score.Crossing && line.Width()+own.Width() < explanationLines*(a.size.X-12):
		line = append(line, draw.Words(c.Explain(c.Cursor), draw.Faint)...)
	}
	if odds := c.Odds(c.Cursor); odds != "" {
		if len(line) > 0 && !strings.HasSuffix(line[len(line)-1].Text, " ") {
			odds = " " + odds
		}
		line = append(line, draw.Words(odds, draw.Faint)...)
	}
	switch col := c.Cursor.Column; {
	case col.Index == 0 && c.Gold:
	case col.Seen:
		line = append(line, draw.Words("  This model was trained on this sentence.", draw.Warn)...)
	case col.Note != "":
		line = append(line, draw.Words("  Fallback: "+col.Note+".", draw.Warn)...)
	}
	return line
}
