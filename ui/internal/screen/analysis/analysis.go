// Package analysis is the screen of tables about the models' errors in the listed sentences.
package analysis

import (
	"context"
	"image"
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// List is what the analysis needs of the list of sentences.
type List interface {
	Filter() string
	Vocabulary() *query.Vocabulary
	// Narrow lists the sentences behind a figure, and Widen undoes that.
	Narrow(to screen.Subset)
	Widen()
}

// SaveReport asks where to save an analysis of the sentences that pass a filter, with two
// models head to head.
type SaveReport func(a *analysis.Analysis, filter string, first, second int)

// A pair is the two models that go head to head.
type pair struct{ first, second int }

// Screen is the Analysis screen.
type Screen struct {
	host       screen.Host
	list       List
	saveReport SaveReport

	analysis   *analysis.Analysis // nil until the screen is first opened
	tables     []analysis.Table   // nil until they are first worked out
	pair       pair
	working    screen.Task
	isOutdated bool // parses have arrived since the work began

	tab    int
	rows   widget.List
	column int

	// As last drawn:
	tabAreas  []image.Rectangle
	cellAreas map[image.Point]image.Rectangle
}

// New returns the screen. It works nothing out until it is opened.
func New(host screen.Host, list List, saveReport SaveReport) *Screen {
	return &Screen{host: host, list: list, saveReport: saveReport, pair: pair{0, 1}}
}

// Reset forgets the workspace, which is about to be replaced.
func (s *Screen) Reset() {
	s.working.Stop()
	*s = *New(s.host, s.list, s.saveReport)
}

// Sentence returns nil: this screen is about no one sentence.
func (*Screen) Sentence() *entry.Entry { return nil }

// Finding reports that there is none.
func (*Screen) Finding() (screen.Finding, bool) { return screen.Finding{}, false }

func (s *Screen) open() {
	s.host.SetFront(screen.Analysis)
	if s.analysis == nil {
		ws := s.host.Workspace()
		s.analysis = analysis.New(ws.Parsers.Columns(), ws.Profile)
	}
	// The analysis is always that of the whole filter, even when opened from a figure's sentences.
	s.list.Widen()
	s.Refresh()
}

func (s *Screen) leave() {
	s.working.Stop() // its filter may be slow
	s.host.SetFront(screen.Sentences)
}

// Refresh works out the tables again in the background. An invalid filter is ignored.
func (s *Screen) Refresh() {
	s.isOutdated = false
	ws := s.host.Workspace()
	q, err := query.Parse(s.list.Filter(), ws.Parsers.Columns(), ws.Profile)
	if err != nil {
		q = &query.Query{}
	}
	// The work runs on another goroutine, so it gets copies of the fields.
	old, models, vocabulary := s.analysis, s.pair, s.list.Vocabulary()
	s.working.Start(s.host, func(ctx context.Context) screen.Result {
		start := time.Now()
		entries, _ := q.Run(ctx, ws.Sentences.Entries(), vocabulary) // if cancelled, the result is dropped
		next := old.Update(entry.ForAnalysis(entries))
		tables := next.Tables(models.first, models.second)
		took := time.Since(start)
		return func() {
			s.show(next, tables)
			s.rest(max(300*time.Millisecond, 3*took))
		}
	})
}

// rest puts off the next refresh, so that parsing keeps most of the processor's time.
func (s *Screen) rest(pause time.Duration) {
	s.working.Start(s.host, func(context.Context) screen.Result {
		time.Sleep(pause)
		return func() {
			if s.isOutdated {
				s.ParsesArrived()
			}
		}
	})
}

// ParsesArrived has the tables refreshed, as soon as the screen is in front and idle.
func (s *Screen) ParsesArrived() {
	s.isOutdated = true
	if s.host.Front() == screen.Analysis && !s.working.Running() {
		s.Refresh()
	}
}

// show replaces the tables. New figures may reorder the rows, so unless the cursor is on the first
// row it moves to the new row with the same key.
func (s *Screen) show(next *analysis.Analysis, tables []analysis.Table) {
	cursor := s.cursor()
	if row := s.row(); row != nil && cursor.Y > 0 {
		for y, newRow := range tables[s.tab].Rows {
			if newRow.Key == row.Key {
				cursor.Y = y
			}
		}
	}
	s.analysis = next
	s.tables = tables
	s.moveTo(cursor)
}

// cursor returns the column and the row of the selected cell.
func (s *Screen) cursor() image.Point { return image.Pt(s.column, s.rows.Selected()) }

// row returns the selected row, or nil if there is none.
func (s *Screen) row() *analysis.Row {
	if s.tables == nil || len(s.tables[s.tab].Rows) == 0 {
		return nil
	}
	return &s.tables[s.tab].Rows[s.rows.Selected()]
}

func (s *Screen) moveTo(cell image.Point) {
	table := s.tables[s.tab]
	s.column = widget.Clamp(cell.X, len(table.Headings))
	s.rows.Select(cell.Y, len(table.Rows))
}

// showTab wraps around at either end.
func (s *Screen) showTab(tab int) {
	s.tab = (tab + len(s.tables)) % len(s.tables)
	s.column = 0
	s.rows.Rewind()
}

// Click shows a table, selects a figure, or lists the sentences behind the selected figure.
func (s *Screen) Click(at image.Point, _ bool) {
	if tab := slices.IndexFunc(s.tabAreas, at.In); tab >= 0 {
		s.showTab(tab)
		return
	}
	for cell, area := range s.cellAreas {
		if !at.In(area) {
			continue
		}
		if cell != s.cursor() {
			s.moveTo(cell)
			return
		}
		s.listSentences()
	}
}

func (s *Screen) listSentences() {
	row := s.row()
	if row == nil || len(row.Cells[s.column].Sentences) == 0 {
		s.host.Warn("No sentence is behind this figure.")
		return
	}
	cell := row.Cells[s.column]
	subset := screen.Subset{About: cell.About, Sentences: cell.Sentences, Back: s.open}
	if row.Key.Errors.Class != "" {
		subset.Errors = []query.ErrorFilter{{Kind: row.Key.Errors, Column: cell.Column}}
	}
	s.list.Narrow(subset)
}

func (s *Screen) choosePair() {
	var choices []tty.Choice
	var pairs []pair
	names := s.host.Workspace().Parsers.Columns()
	for first := range names {
		for second := first + 1; second < len(names); second++ {
			choices = append(choices, tty.Choice{Name: names[first] + " against " + names[second]})
			pairs = append(pairs, pair{first, second})
		}
	}
	widget.Pick(s.host, "Head to head", choices, func(i int) {
		s.pair = pairs[i]
		s.showTab(analysis.HeadToHead)
		s.Refresh()
	})
}

func (s *Screen) report() { s.saveReport(s.analysis, s.list.Filter(), s.pair.first, s.pair.second) }
