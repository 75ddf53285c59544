package widget

import (
	"fmt"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/tty"
)

// A Section is a part of a page: a heading over terms and their meanings.
type Section struct {
	Heading string
	rows    []definition
}

type definition struct {
	term    tty.Span
	meaning string
}

// Add adds a term.
func (s *Section) Add(term, meaning string) {
	s.AddStyled(tty.Span{Text: term, Style: tty.Accent}, meaning)
}

// AddStyled adds a term that has a style of its own.
func (s *Section) AddStyled(term tty.Span, meaning string) {
	s.rows = append(s.rows, definition{term, meaning})
}

// lines lays the section out in two columns, and ends it with a blank line.
func (s *Section) lines(width int) []tty.Line {
	const maxLinesPerMeaning = 6
	termWidth := 0
	for _, row := range s.rows {
		termWidth = max(termWidth, min(tty.Width(row.term.Text), width/2))
	}
	lines := []tty.Line{Cell(s.Heading, tty.Strong)}
	for _, row := range s.rows {
		term := tty.Span{Text: tty.Truncate(row.term.Text, termWidth), Style: row.term.Style}
		for _, part := range tty.Wrap(row.meaning, width-termWidth-4, maxLinesPerMeaning) {
			padding := strings.Repeat(" ", termWidth-tty.Width(term.Text)+2)
			lines = append(lines, tty.Line{{Text: "  "}, term, {Text: padding + part}})
			term.Text = "" // only the first line has it
		}
	}
	return append(lines, nil)
}

// A page is text to read. It covers the whole body, in as many columns as fit.
type page struct {
	overlays Overlays
	sections []Section
	back     Overlay // what closing it returns to, or nil
	top      int     // the first line on screen
	capacity int     // how many lines the last drawing had room for
}

// ShowPage opens a page of the sections that are not empty. Closing it opens back, which may be nil.
func ShowPage(overlays Overlays, sections []Section, back Overlay) {
	overlays.SetOverlay(&page{overlays: overlays, sections: sections, back: back})
}

func (p *page) Key(k tea.KeyMsg) {
	switch k.String() {
	case "esc", "q", "?", "I", "enter":
		p.overlays.SetOverlay(p.back)
	default:
		p.top += scrollStep(k, p.capacity)
	}
}

func (p *page) Draw(body tty.Canvas) {
	const minColumnWidth = 76
	body.Fill("", tty.Plain)
	columns := max(1, body.W/minColumnWidth)
	width := body.W/columns - 2
	var lines []tty.Line
	for _, s := range p.sections {
		if len(s.rows) > 0 {
			lines = append(lines, s.lines(width)...)
		}
	}
	p.capacity = body.H * columns
	p.top = Clamp(p.top, len(lines)-p.capacity+1)
	for i, line := range lines[p.top:min(len(lines), p.top+p.capacity)] {
		column, y := i/body.H, i%body.H
		body.Sub(column*(width+2)+1, y, width, 1).PutLine(0, 0, line)
	}
	// The last line is blank, and does not count.
	if hidden := len(lines) - 1 - p.top - p.capacity; hidden > 0 {
		body.PutRight(body.W-1, body.H-1, fmt.Sprintf(" ↓ %d more", hidden), tty.Faint)
	}
}

func (*page) Hints() []tty.Hint {
	return []tty.Hint{{Key: "↑↓", Does: "scroll"}, {Key: "space", Does: "next page"}, {Key: "esc", Does: "close"}}
}

func (*page) TakesText() bool { return false }
