package analysis

import (
	"fmt"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Draw draws the tabs, the current table, and what the selected figure counts.
func (s *Screen) Draw(f screen.Frame) {
	body := f.Body
	tty.TitleBar(f.Title, s.title(f), f.Activity)
	if s.tables == nil {
		body.Put(1, 1, "Working out the figures…", tty.Faint)
		return
	}
	var names []string
	for _, table := range s.tables {
		names = append(names, table.Title)
	}
	s.tabAreas = tty.Tabs(body.Row(0), names, s.tab)

	table := s.tables[s.tab]
	ruleY := body.H - screen.ExplanationLines - 1
	area := body.Sub(0, 2, body.W, ruleY-2)
	first, end := s.rows.Fit(area, len(table.Rows))
	grid := tty.BarTable{Headings: table.Headings, Rows: figures(table), Cursor: s.cursor(), Top: first}
	s.cellAreas = grid.Draw(area)
	if len(table.Rows) == 0 {
		area.Put(2, 2, "Nothing to show.", tty.Faint)
	}
	widget.DrawRule(body.Row(ruleY))
	widget.DrawMore(body.Row(ruleY), len(table.Rows)-end)
	s.drawExplanation(body.Sub(1, ruleY+1, body.W-2, screen.ExplanationLines))
}

func (s *Screen) title(f screen.Frame) tty.Line {
	line := tty.Line{{Text: "Analysis  ", Style: tty.Strong}, {Text: tty.Truncate(f.Name, f.Title.W/4)}}
	if s.tables == nil {
		return line
	}
	return append(line,
		tty.Span{Text: "  " + text.Count(len(s.analysis.Sentences), "sentence") + "  "},
		tty.Span{Text: tty.Truncate(s.list.Filter(), f.Title.W/3), Style: tty.Accent})
}

func (s *Screen) drawExplanation(c tty.Canvas) {
	if row := s.row(); row != nil {
		cell := row.Cells[s.column]
		about := fmt.Sprintf("%s where %s.", text.Count(len(cell.Sentences), "sentence"), cell.About)
		c.PutLine(0, 0, widget.Cell(about, tty.Plain))
	}
	note := s.tables[s.tab].Note
	if !screen.HasGoldStandard(s.host.Workspace()) {
		note = "These trees are model-labelled, and no gold standard. " + note
	}
	c.PutLine(0, 1, widget.Cell(note, tty.Faint))
}

// figures styles the cells of a table. A row that is part of the one above is indented and faint.
func figures(table analysis.Table) [][]tty.BarCell {
	rows := make([][]tty.BarCell, len(table.Rows))
	for y, row := range table.Rows {
		for _, cell := range row.Cells {
			figure := tty.BarCell{Span: tty.Span{Text: cell.Text}, Share: cell.Share}
			if cell.Strong {
				figure.Style = tty.Strong
			} else if row.IsPart {
				figure.Style = tty.Faint
			}
			rows[y] = append(rows[y], figure)
		}
		if row.IsPart {
			rows[y][0].Text = "  " + rows[y][0].Text
		}
	}
	return rows
}
