package sentences

import (
	"fmt"
	"image"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A column of the table has a heading, the order that a click on the heading gives, and cells.
type column struct {
	heading tty.Heading
	order   query.Order
	cell    func(*entry.Entry) tty.Line
}

// A headingArea is where a click sorts the rows.
type headingArea struct {
	area  image.Rectangle
	order query.Order
}

func (s *Screen) drawTable(c tty.Canvas) {
	columns := s.columns(c.W)
	headings := make([]tty.Heading, len(columns))
	for i, col := range columns {
		headings[i] = col.heading
		if col.order.SameColumn(s.order) {
			headings[i].Sorted = sortArrow(s.order)
		}
	}
	areas := s.list.Draw(c, headings, len(s.rows), func(row int) []tty.Line {
		e := s.entryAt(row)
		cells := make([]tty.Line, len(columns))
		for i, col := range columns {
			cells[i] = col.cell(e)
		}
		return cells
	})
	s.headings = s.headings[:0]
	for i, area := range areas {
		s.headings = append(s.headings, headingArea{area, columns[i].order})
	}
}

// sortArrow returns the mark of the heading that orders the rows. The corpus's own order has none.
func sortArrow(order query.Order) string {
	switch {
	case order == query.Order{}:
		return ""
	case order.Descending:
		return "↓"
	}
	return "↑"
}

// columns returns the columns of a table of that width.
func (s *Screen) columns(width int) []column {
	ws := s.host.Workspace()
	columns := []column{idColumn(max(3, min(s.idWidth, width/6))), statusColumn(width), lengthColumn()}
	for model, name := range ws.Parsers.Columns() {
		columns = append(columns, f1Column(model, tty.Truncate(name, max(6, width/12))), crossingColumn(model))
		if ws.Parsers.Abilities(model).Probabilities {
			columns = append(columns, doubtColumn(model))
		}
	}
	textWidth := width - 2
	for _, col := range columns {
		textWidth -= col.heading.Width + 1
	}
	return append(columns, column{
		heading: tty.Heading{Title: "text", Tight: true},
		order:   query.Order{Field: query.Text},
		cell:    func(e *entry.Entry) tty.Line { return s.textCell(e, textWidth) },
	})
}

func idColumn(width int) column {
	return column{
		heading: tty.Heading{Title: "id", Width: width},
		cell: func(e *entry.Entry) tty.Line {
			return widget.Cell(tty.TruncateLeft(e.ID, width), tty.Faint)
		},
	}
}

// statusColumn spells the status out in a wide table, and shows only its mark in a narrow one.
func statusColumn(tableWidth int) column {
	const wide = 110
	heading := tty.Heading{Width: 1, Tight: true}
	show := screen.StatusMark
	if tableWidth >= wide {
		heading = tty.Heading{Title: "status", Width: len("discarded")}
		show = screen.StatusName
	}
	return column{
		heading: heading,
		order:   query.Order{Field: query.Status},
		cell:    func(e *entry.Entry) tty.Line { return tty.Line{show(e.Status)} },
	}
}

func lengthColumn() column {
	return column{
		heading: tty.Heading{Title: "len", Width: 3, Right: true, Tight: true},
		order:   query.Order{Field: query.Length},
		cell:    func(e *entry.Entry) tty.Line { return widget.Cell(strconv.Itoa(e.Length), tty.Faint) },
	}
}

func f1Column(model int, name string) column {
	return column{
		heading: tty.Heading{Title: name, Width: max(4, tty.Width(name)), Right: true, Tight: true},
		order:   byF1(model),
		cell: func(e *entry.Entry) tty.Line {
			switch parse := e.Parses[model]; {
			case parse == nil:
				return widget.Cell("·", tty.Branch)
			case !parse.HasTree():
				return widget.Cell("–", tty.Faint)
			case parse.Seen:
				return tty.Line{{Text: "!", Style: tty.Warn}, tty.F1(parse.Counts)}
			default:
				return tty.Line{tty.F1(parse.Counts)}
			}
		},
	}
}

func crossingColumn(model int) column {
	return column{
		heading: tty.Heading{Title: "✗", Width: 3, Tight: true},
		order:   byCrossing(model),
		cell: func(e *entry.Entry) tty.Line {
			if e.Parses[model] == nil {
				return nil
			}
			return tty.Line{tty.Crossings(e.Parses[model].Counts)}
		},
	}
}

func doubtColumn(model int) column {
	return column{
		heading: tty.Heading{Title: "doubt", Width: 5, Right: true, Tight: true},
		order:   byDoubt(model),
		cell: func(e *entry.Entry) tty.Line {
			if !e.Parses[model].HasBeliefs() {
				return nil
			}
			return widget.Cell(fmt.Sprintf("%.1f", e.Parses[model].Doubt), tty.Faint)
		},
	}
}
