package ui

import (
	"context"
	"fmt"
	"image"
	"time"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/search/query"
)

// analysisScreen shows the figures of the sentences that the filter lists.
type analysisScreen struct {
	*analysis.Analysis
	tables  []analysis.Table
	pair    [2]int // the columns that are head to head
	working task
	due     bool // parses have arrived since the work began

	tab    int
	cursor image.Point // a cell
	top    int

	// As last drawn:
	height int
	tabs   []image.Rectangle
	cells  map[image.Point]image.Rectangle
}

func analysisActions() []action {
	move := func(x, y, pages int) func(*app) {
		return func(a *app) { s := &a.analysis; s.moveTo(s.cursor.Add(image.Pt(x, y+pages*s.height))) }
	}
	tab := func(by int) func(*app) { return func(a *app) { a.analysis.showTab(a.analysis.tab + by) } }
	ready := when(hasFigures)
	return []action{
		{on: onAnalysis, name: "list-sentences", keys: "enter", help: "list the sentences behind the figure", hint: "sentences", run: listSentences, needs: ready},
		{on: onAnalysis, name: "next-table", keys: "tab n", help: "next table", hint: "next table", run: tab(1), needs: ready},
		{on: onAnalysis, name: "previous-table", keys: "shift+tab N", help: "previous table", run: tab(-1), needs: ready},
		{on: onAnalysis, name: "figure-down", keys: "j down", help: "next row", run: move(0, 1, 0), needs: ready},
		{on: onAnalysis, name: "figure-up", keys: "k up", help: "previous row", run: move(0, -1, 0), needs: ready},
		{on: onAnalysis, name: "figure-left", keys: "h left", help: "previous column", run: move(-1, 0, 0), needs: ready},
		{on: onAnalysis, name: "figure-right", keys: "l right", help: "next column", run: move(1, 0, 0), needs: ready},
		{on: onAnalysis, name: "figure-page-down", keys: "space pgdown ctrl+d", help: "next page", run: move(0, 0, 1), needs: ready},
		{on: onAnalysis, name: "figure-page-up", keys: "pgup ctrl+u", help: "previous page", run: move(0, 0, -1), needs: ready},
		{on: onAnalysis, name: "pair", keys: "m", help: "choose the two models that go head to head", hint: "models", run: choosePair, needs: when(hasFigures, hasThreeColumns)},
		{on: onAnalysis, name: "report", keys: "ctrl+s", help: "save the analysis as an HTML report", hint: "report", needs: ready, run: func(a *app) {
			saveReport(a, a.analysis.Analysis, a.analysis.pair[0], a.analysis.pair[1])
		}},
		{
			on: onAnalysis, name: "leave-analysis", keys: "esc backspace",
			help: "go back to the list", hint: "list", run: leaveAnalysis,
		},
	}
}

func hasColumns(a *app) string {
	if len(a.ws.Columns()) == 0 {
		return "There are no parses: open the corpus with --models, --model or --parses."
	}
	return ""
}

func hasThreeColumns(a *app) string {
	if len(a.ws.Columns()) < 3 {
		return "There is no other pair of models to choose."
	}
	return ""
}

func hasFigures(a *app) string {
	if a.analysis.tables == nil {
		return "The figures are being worked out."
	}
	return ""
}

func openAnalysis(a *app) {
	s := &a.analysis
	a.screen = onAnalysis
	if s.Analysis == nil {
		s.Analysis, s.pair = analysis.New(a.ws, nil), [2]int{0, 1}
	}
	// Coming back from a figure's sentences, the analysis is still that of the filter.
	a.list.within = nil
	a.list.refreshNow(a, toSameSentence)
	s.refresh(a)
}

func leaveAnalysis(a *app) {
	a.analysis.working.stop() // its filter may be slow
	a.screen = onList
}

func (s *analysisScreen) refresh(a *app) {
	s.due = false
	old, pair, ws, vocabulary := s.Analysis, s.pair, a.ws, a.list.vocabulary
	q, err := query.Parse(a.list.filter, ws.Columns(), ws.Profile)
	if err != nil {
		q = &query.Query{}
	}
	s.working.start(a, func(ctx context.Context) result {
		start := time.Now()
		entries, _ := q.Run(ctx, ws.Entries(), vocabulary) // if cancelled, it is never shown
		next := old.Update(entries)
		tables := next.Tables(pair[0], pair[1])
		// Parsing must keep most of the time.
		pause := max(300*time.Millisecond, 3*time.Since(start))
		return func(a *app) {
			s.show(next, tables)
			s.working.start(a, func(context.Context) result {
				time.Sleep(pause)
				return func(a *app) {
					if s.due {
						s.parsesArrived(a)
					}
				}
			})
		}
	})
}

func (s *analysisScreen) parsesArrived(a *app) {
	s.due = true
	if a.screen == onAnalysis && !s.working.running() {
		s.refresh(a)
	}
}

// show keeps the cursor on its row, which new figures may have moved.
func (s *analysisScreen) show(next *analysis.Analysis, tables []analysis.Table) {
	if row := s.row(); row != nil && s.cursor.Y > 0 {
		for y, r := range tables[s.tab].Rows {
			if r.Cells[0].Text == row.Cells[0].Text {
				s.cursor.Y = y
			}
		}
	}
	s.Analysis, s.tables = next, tables
	s.moveTo(s.cursor)
}

func (s *analysisScreen) row() *analysis.Row {
	if s.tables == nil || len(s.tables[s.tab].Rows) == 0 {
		return nil
	}
	return &s.tables[s.tab].Rows[s.cursor.Y]
}

func (s *analysisScreen) moveTo(cell image.Point) {
	t := s.tables[s.tab]
	s.cursor = image.Pt(clamp(cell.X, len(t.Headings)), clamp(cell.Y, len(t.Rows)))
}

func (s *analysisScreen) showTab(tab int) {
	s.tab, s.cursor, s.top = (tab+len(s.tables))%len(s.tables), image.Point{}, 0
}

func (s *analysisScreen) click(a *app, at image.Point) {
	for i, area := range s.tabs {
		if at.In(area) {
			s.showTab(i)
			return
		}
	}
	for cell, area := range s.cells {
		if at.In(area) && cell == s.cursor {
			listSentences(a)
		} else if at.In(area) {
			s.moveTo(cell)
			return
		}
	}
}

func listSentences(a *app) {
	s := &a.analysis
	row := s.row()
	if row == nil || len(row.Cells[s.cursor.X].Sentences) == 0 {
		a.warn("No sentence is behind this figure.")
		return
	}
	cell := row.Cells[s.cursor.X]
	chosen := newSelection(cell.About, cell.Sentences, openAnalysis)
	if row.Errors.Class != "" {
		chosen.errors = []query.Errors{{Kind: row.Errors, Column: cell.Column - 1}}
	}
	a.list.choose(a, chosen)
}

func choosePair(a *app) {
	var choices []draw.Choice
	var pairs [][2]int
	for i, first := range a.ws.Columns() {
		for j, second := range a.ws.Columns()[i+1:] {
			choices, pairs = append(choices, draw.Choice{Name: first + " against " + second}), append(pairs, [2]int{i, i + 1 + j})
		}
	}
	a.overlay = newPicker("Head to head", choices, func(a *app, i int) {
		s := &a.analysis
		s.pair = pairs[i]
		s.showTab(analysis.HeadToHead)
		s.refresh(a)
	})
}

func (s *analysisScreen) draw(a *app, title, body draw.Canvas) {
	left := draw.Line{{Text: "Analysis  ", Style: draw.Strong}, {Text: draw.Truncate(a.name, title.W/4)}}
	if s.tables == nil {
		draw.TitleBar(title, left, a.activity())
		body.Put(1, 1, "Working out the figures…", draw.Faint)
		return
	}
	left = append(left, draw.Span{Text: "  " + text.Count(len(s.Entries), "sentence") + "  "}, draw.Span{Text: draw.Truncate(a.list.filter, title.W/3), Style: draw.Accent})
	draw.TitleBar(title, left, a.activity())
	var names []string
	for _, t := range s.tables {
		names = append(names, t.Title)
	}
	s.tabs = draw.Tabs(body.Row(0), names, s.tab)

	t, area, rule := s.tables[s.tab], body.Sub(0, 2, body.W, body.H-explanationLines-3), body.Row(body.H-explanationLines-1)
	s.height = area.H - 1
	s.top = draw.Follow(s.top, s.cursor.Y, s.cursor.Y+1, 1, s.height, len(t.Rows))
	s.cells = draw.Grid{Headings: t.Headings, Rows: figures(t), Cursor: s.cursor, Top: s.top}.Draw(area)
	rule.Fill("─", draw.Branch)
	drawMore(rule, len(t.Rows)-s.top-s.height)

	below, note := body.Sub(1, body.H-explanationLines, body.W-2, explanationLines), t.Note
	if a.ws.IsSample() || a.ws.IsText() {
		note = "These trees are model-labelled, and no gold standard. " + note
	}
	below.PutLine(0, 1, draw.Line{{Text: note, Style: draw.Faint}})
	if row := s.row(); row != nil {
		cell := row.Cells[s.cursor.X]
		below.PutLine(0, 0, draw.Line{{Text: fmt.Sprintf("%s where %s.", text.Count(len(cell.Sentences), "sentence"), cell.About)}})
	} else {
		area.Put(2, 2, "Nothing to show.", draw.Faint)
	}
}

func figures(t analysis.Table) [][]draw.Figure {
	rows := make([][]draw.Figure, len(t.Rows))
	for y, r := range t.Rows {
		for _, c := range r.Cells {
			f := draw.Figure{Span: draw.Span{Text: c.Text}, Share: c.Share}
			if c.Strong {
				f.Style = draw.Strong
			} else if r.Part {
				f.Style = draw.Faint
			}
			rows[y] = append(rows[y], f)
		}
		if r.Part {
			rows[y][0].Text = "  " + rows[y][0].Text
		}
	}
	return rows
}
