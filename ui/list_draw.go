package ui

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/search/tregex"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

var statusMarks = [...]draw.Span{
	workspace.Discarded: {Text: "⊘", Style: draw.Bad},
	workspace.Flagged:   {Text: "⚑", Style: draw.Warn},
	workspace.Reviewed:  {Text: "✓", Style: draw.Good},
	workspace.Error:     {Text: "!", Style: draw.Bad},
	workspace.Corrected: {Text: "✎", Style: draw.Good},
	workspace.Warning:   {Text: "?", Style: draw.Warn},
	workspace.Clean:     {Text: " ", Style: draw.Faint},
}

func statusOf(s workspace.Status) draw.Span {
	return draw.Span{Text: s.String(), Style: statusMarks[s].Style}
}

func (l *listScreen) draw(a *app, title, body draw.Canvas) {
	l.drawTitle(a, title)
	l.drawFilter(a, body.Sub(1, 0, body.W-2, 1))
	preview := 4 + body.H/20
	table := body.Sub(0, 1, body.W, body.H-preview-1)
	l.table = table.Area(0, 1, table.W).Union(table.Area(0, table.H-1, table.W))
	l.top = draw.Follow(l.top, l.cursor, l.cursor+1, 1, table.H-1, len(l.rows))
	l.drawTable(a, table)
	pane := body.Sub(0, body.H-preview, body.W, preview)
	pane.Row(0).Fill("─", draw.Branch)
	switch bad := (*tregex.SyntaxError)(nil); {
	case errors.As(l.invalid, &bad):
		// The filter may be wider than the screen, so its start gives way to the spot.
		before := draw.TruncateLeft(l.filter[:bad.Offset], pane.W*2/3)
		pane.PutLine(1, 1, draw.Line{{Text: before + l.filter[bad.Offset:]}})
		pane.Put(1+draw.Width(before), 2, "^", draw.Bad)
		pane.Sub(1, 3, pane.W-2, pane.H-3).PutWrapped(draw.Words(bad.Message, draw.Bad))
	case l.invalid != nil:
		pane.Sub(1, 1, pane.W-2, pane.H-1).PutWrapped(draw.Words(l.invalid.Error(), draw.Bad))
	case len(l.rows) > 0:
		l.drawPreview(a, pane)
	case l.query.UsesScores && a.progress.Parsed < a.progress.ToParse:
		table.Put(1, 2, "No sentence matches yet: parses are still arriving.", draw.Faint)
	default:
		table.Put(1, 2, a.withKeys("No sentence matches; {clear-filter} clears the filter."), draw.Faint)
		if !l.query.HasPattern() {
			table.Sub(1, 4, table.W-2, 4).PutWrapped(draw.Words(labelHint(l.filter, a.ws.Profile), draw.Faint))
		}
	}
}

// labelHint helps with a filter that seems to be about a label.
func labelHint(filter string, p *profile.Profile) string {
	for _, term := range text.Fields(filter) {
		switch tag, keyed := strings.CutPrefix(term, "tag:"); {
		case p.IsPhrase(term):
			return "For the phrase, type phrase:" + term + ", or a tree pattern such as " + term + " < PP"
		case p.IsTag(term):
			return "For the tag, type tag:" + term
		case keyed && !p.IsTag(strings.ToUpper(tag)):
			return "The tags are " + strings.Join(slices.Sorted(maps.Keys(p.Tags)), " ")
		}
	}
	return ""
}

func (l *listScreen) drawTitle(a *app, c draw.Canvas) {
	left := draw.Line{{Text: draw.Truncate(a.name, c.W/4), Style: draw.Strong}, {Text: "  " + text.Count(a.ws.Len(), "sentence")}}
	counts := map[workspace.Status]int{
		workspace.Discarded: a.progress.Discarded, workspace.Error: a.progress.Errors,
		workspace.Reviewed: a.progress.Reviewed, workspace.Corrected: a.progress.Corrected,
	}
	for _, status := range slices.Sorted(maps.Keys(counts)) {
		if mark, name := statusMarks[status], strings.Replace(status.String(), "error", "in error", 1); counts[status] > 0 {
			left = append(left, draw.Span{Text: fmt.Sprintf("  %s %d %s", mark.Text, counts[status], name), Style: mark.Style})
		}
	}
	// The counts matter more than the corpus's name and size.
	for n := 0; n < 2 && len(left) > 1 && left.Width()+a.activity().Width()+4 > c.W; n++ {
		left = left[1:]
		left[0].Text = strings.TrimSpace(left[0].Text)
	}
	var scores draw.Line
	for i, name := range a.ws.Columns() {
		// The trees of the sample and of a text are no gold standard.
		if counts := a.progress.Scores[i]; counts.Sentences > counts.Failed && !a.ws.IsSample() && !a.ws.IsText() {
			scores = append(scores, draw.Span{Text: name + " F1 ", Style: draw.Faint}, draw.Span{Text: fmt.Sprintf("%.1f  ", counts.F1())})
		}
	}
	right := a.activity()
	if left.Width()+scores.Width()+right.Width()+4 <= c.W {
		right = append(scores, right...)
	}
	draw.TitleBar(c, left, right)
}

func (l *listScreen) drawFilter(a *app, c draw.Canvas) {
	var note draw.Span
	if _, typing := a.overlay.(*filterBar); l.within != nil && !typing {
		about := fmt.Sprintf("%s where %s  ", text.Count(len(l.rows), "sentence"), l.within.about)
		back := a.withKeys("{clear-filter} goes back")
		if draw.Width(about+l.filter+back) > c.W {
			back = ""
		}
		c.PutRight(c.W, 0, back, draw.Faint)
		c.Sub(0, 0, c.W-draw.Width(back), 1).PutLine(0, 0, draw.Line{{Text: about, Style: draw.Accent}, {Text: l.filter}})
		return
	}
	switch guesses := l.query.Guesses(); {
	case strings.TrimSpace(l.filter) == "":
	case a.waiting != nil, l.search.running() && time.Since(l.searched) > longestPause:
		note = draw.Span{Text: "searching…", Style: draw.Accent}
	case len(guesses) > 0:
		note = draw.Span{Text: fmt.Sprintf("≈ %s  %d found", draw.Truncate(strings.Join(guesses, ", "), c.W/3), len(l.rows)), Style: draw.Warn}
	case len(l.query.Excluded) > 0:
		note = draw.Span{Text: fmt.Sprintf("%d found without %s", len(l.rows), draw.Truncate(strings.Join(l.query.Excluded, ", "), c.W/4)), Style: draw.Faint}
	default:
		note = draw.Span{Text: fmt.Sprintf("%d found", len(l.rows)), Style: draw.Faint}
	}
	c.PutRight(c.W, 0, note.Text, note.Style)
	c = c.Sub(0, 0, c.W-draw.Width(note.Text), 1)
	if bar, typing := a.overlay.(*filterBar); typing {
		bar.field.view().Draw(c)
	} else if l.filter != "" {
		c.PutLine(0, 0, draw.Line{{Text: "/ ", Style: draw.Accent}, {Text: l.filter}})
	} else {
		c.Put(0, 0, a.withKeys("{filter} filter"), draw.Faint)
	}
}

// A listColumn is a heading, the order that it stands for, and its cells.
type listColumn struct {
	draw.Heading
	order query.Order
	cell  func(*workspace.Entry) draw.Line
}

func (l *listScreen) columns(a *app, width int) []listColumn {
	idWidth := min(l.idWidth, width/6)
	columns := []listColumn{
		{draw.Heading{Title: "id", Width: max(idWidth, 3)}, query.Order{}, func(e *workspace.Entry) draw.Line {
			return draw.Line{{Text: draw.TruncateLeft(e.ID, max(idWidth, 3)), Style: draw.Faint}}
		}},
		{draw.Heading{Width: 1, Tight: true}, query.Order{Field: query.Status}, func(e *workspace.Entry) draw.Line {
			return draw.Line{statusMarks[e.Status]}
		}},
		{draw.Heading{Title: "len", Width: 3, Right: true, Tight: true}, query.Order{Field: query.Length}, func(e *workspace.Entry) draw.Line {
			return draw.Line{{Text: strconv.Itoa(e.Length), Style: draw.Faint}}
		}},
	}
	if width >= 110 {
		columns[1].Heading = draw.Heading{Title: "status", Width: len("discarded")}
		columns[1].cell = func(e *workspace.Entry) draw.Line { return draw.Line{statusOf(e.Status)} }
	}
	for i, name := range a.ws.Columns() {
		name = draw.Truncate(name, max(6, width/12))
		f1 := func(e *workspace.Entry) draw.Line {
			if p := e.Parses[i]; p == nil {
				return draw.Line{{Text: "·", Style: draw.Branch}}
			} else if !p.HasTree() {
				return draw.Line{{Text: "–", Style: draw.Faint}}
			} else if p.Seen {
				return draw.Line{{Text: "!", Style: draw.Warn}, draw.F1(p.Counts)}
			}
			return draw.Line{draw.F1(e.Parses[i].Counts)}
		}
		crossing := func(e *workspace.Entry) draw.Line {
			if p := e.Parses[i]; p != nil {
				return draw.Line{draw.Crossings(p.Counts)}
			}
			return nil
		}
		columns = append(columns,
			listColumn{draw.Heading{Title: name, Width: max(4, draw.Width(name)), Right: true, Tight: true}, query.Order{Field: query.F1, Column: i}, f1},
			listColumn{draw.Heading{Title: "✗", Width: 3, Tight: true}, query.Order{Field: query.Crossing, Column: i, Descending: true}, crossing})
		if a.ws.HasBeliefs(i) {
			columns = append(columns, doubtColumn(i))
		}
	}
	room := width - 2
	for _, c := range columns {
		room -= c.Width + 1
	}
	return append(columns, listColumn{draw.Heading{Title: "text", Tight: true}, query.Order{Field: query.Text}, func(e *workspace.Entry) draw.Line {
		return fromFirstMatch(l.words(a, e), room)
	}})
}

func doubtColumn(i int) listColumn {
	return listColumn{draw.Heading{Title: "doubt", Width: 5, Right: true, Tight: true}, query.Order{Field: query.Doubt, Column: i, Descending: true}, func(e *workspace.Entry) draw.Line {
		if !e.Parses[i].HasBeliefs() {
			return nil
		}
		return draw.Line{{Text: fmt.Sprintf("%.1f", e.Parses[i].Doubt), Style: draw.Faint}}
	}}
}

func (l *listScreen) drawTable(a *app, c draw.Canvas) {
	columns := l.columns(a, c.W)
	headings := make([]draw.Heading, len(columns))
	for i, col := range columns {
		headings[i] = col.Heading
		if col.order.SameColumn(l.order) && l.order != (query.Order{}) {
			headings[i].Sorted = map[bool]string{false: "↑", true: "↓"}[l.order.Descending]
		}
	}
	var rows [][]draw.Line
	for _, index := range l.rows[l.top:min(len(l.rows), l.top+c.H-1)] {
		e, row := a.ws.Entry(index), make([]draw.Line, len(columns))
		for i, col := range columns {
			row[i] = col.cell(e)
		}
		rows = append(rows, row)
	}
	l.headings = l.headings[:0]
	for i, area := range draw.Table(c, headings, rows, l.cursor-l.top) {
		l.headings = append(l.headings, clickable{area, columns[i].order})
	}
}

// words returns a span for each word of a sentence, lit if the filter is about it.
func (l *listScreen) words(a *app, e *workspace.Entry) draw.Line {
	var line draw.Line
	marks := l.query.Marks(e, a.matches.of(e.Tree))
	for i, word := range e.Words() {
		s := draw.Span{Text: word}
		if marks[i] {
			s.Style = draw.Lit
		}
		line = append(line, s, draw.Span{Text: " "})
	}
	if len(line) == 0 {
		return draw.Line{{Text: strings.Join(text.Fields(e.Source), " "), Style: draw.Faint}}
	}
	return line[:len(line)-1]
}

// fromFirstMatch drops the start of a sentence whose first match is out of sight.
func fromFirstMatch(words draw.Line, width int) draw.Line {
	i := slices.IndexFunc(words, func(s draw.Span) bool { return s.Style == draw.Lit })
	if i < 0 || words[:i+1].Width() < width {
		return words
	}
	return append(draw.Line{{Text: "… ", Style: draw.Faint}}, words[max(0, i-4):]...)
}

func (l *listScreen) drawPreview(a *app, c draw.Canvas) {
	e := a.ws.Entry(l.rows[l.cursor])
	c.PutLine(1, 0, draw.Line{
		{Text: " " + e.ID + " ", Style: draw.Strong}, statusOf(e.Status),
		{Text: fmt.Sprintf("  %s:%d ", e.File.Name, e.Line), Style: draw.Faint},
	})
	c.PutRight(c.W-1, 0, fmt.Sprintf(" %d/%d ", l.cursor+1, len(l.rows)), draw.Faint)
	c = c.Sub(1, 1, c.W-2, c.H-1)
	c = a.drawFinding(c, 0)
	if e.Note != "" {
		c.PutLine(0, 0, noteLine(e))
		c = c.Sub(0, 1, c.W, c.H)
	}
	c.PutWrapped(l.words(a, e))
}

func noteLine(e *workspace.Entry) draw.Line {
	return draw.Line{{Text: "note: ", Style: draw.Faint}, {Text: e.Note, Style: draw.Accent}}
}
