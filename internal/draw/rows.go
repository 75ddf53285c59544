package draw

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/eval/compare"
)

// Rows is the layout of one word a row and one tree a column.
type Rows struct {
	Trees
	layouts map[layoutKey]*branches
	spans   []compare.Span // by row
	rowOf   []int          // by word
	columns []column

	wordX, tagX, gutter int
}

type layoutKey struct {
	*compare.Column
	tight bool
}

type column struct {
	*compare.Column
	*branches
	x, room int
}

const (
	columnGap    = 2
	longestWord  = 24
	longestTight = 13
)

// Rows lays the trees out in a width. It gives up, in turn, the wide branches,
// the ends of long words, all models but one, and what is far from the cursor.
func (t Trees) Rows(width int) *Rows {
	r := &Rows{Trees: t, layouts: map[layoutKey]*branches{}}
	for word := 0; word < len(t.Words); {
		span, _ := t.Folds.At(word)
		for ; word < span.End; word++ {
			r.rowOf = append(r.rowOf, len(r.spans))
		}
		r.spans = append(r.spans, span)
	}
	pair := t.Columns[:min(1, len(t.Columns))]
	if len(t.Columns) > 1 {
		pair = []*compare.Column{t.Columns[0], t.Columns[min(max(t.Model, 1), len(t.Columns)-1)]}
	}
	for _, columns := range [][]*compare.Column{t.Columns, pair} {
		if r.arrange(columns, width, false, longestWord) || r.arrange(columns, width, true, longestWord) || r.arrange(columns, width, true, longestTight) {
			break
		}
	}
	return r
}

// arrange reports whether the columns fit.
func (r *Rows) arrange(columns []*compare.Column, width int, tight bool, longest int) bool {
	words, tags := 4, 0
	for _, span := range r.spans {
		words = max(words, Width(strings.Join(r.Words[span.Start:span.End], " ")))
	}
	if len(columns) > 0 {
		for _, n := range columns[0].Words {
			tags = max(tags, Width(r.label(n).Text))
		}
	}
	r.wordX = 2 + len(strconv.Itoa(len(r.Words)))
	r.tagX = r.wordX + min(words, longest) + 1
	r.gutter = r.tagX + tags + columnGap
	r.columns = r.columns[:0]
	slack := width - r.gutter + columnGap
	for _, col := range columns {
		b := r.layouts[layoutKey{col, tight}]
		if b == nil {
			b = r.branches(col, r.rowOf, tight)
			r.layouts[layoutKey{col, tight}] = b
		}
		room := max(b.width, r.heading(col).Width())
		if col.Root == nil {
			room = max(room, 14)
		}
		r.columns = append(r.columns, column{Column: col, branches: b, room: room})
		slack -= room + columnGap
	}
	x := r.gutter
	for i := range r.columns {
		c := &r.columns[i]
		if slack >= 0 {
			c.room += min(slack/len(columns), 6)
		} else {
			c.room = (width - r.gutter - columnGap*(len(columns)-1)) / len(columns)
		}
		c.x, x = x, x+c.room+columnGap
	}
	return slack >= 0
}

// Len returns the number of rows, the heading aside.
func (r *Rows) Len() int { return len(r.spans) }

// RowOf returns the row of a word.
func (r *Rows) RowOf(word int) int { return r.rowOf[word] }

// Hidden lists the headings of the columns for which there is no room.
func (r *Rows) Hidden() Line {
	return r.headingsExcept(func(col *compare.Column) bool {
		return slices.ContainsFunc(r.columns, func(c column) bool { return c.Column == col })
	})
}

// Draw draws the heading, and the rows from top on.
func (r *Rows) Draw(c Canvas, top int) (targets []Target) {
	body := c.Sub(0, 1, c.W, c.H-1)
	for y, span := range r.spans[min(top, len(r.spans)):min(top+body.H, len(r.spans))] {
		targets = append(targets, r.drawWord(body.Row(y), span)...)
	}
	for _, col := range r.columns {
		c.Sub(col.x, 0, col.room, 1).PutLine(0, 0, r.heading(col.Column))
		targets = append(targets, r.drawColumn(body.Sub(col.x, 0, col.room, body.H), col, top)...)
	}
	if top > 0 {
		c.Put(1, 0, "↑ "+strconv.Itoa(top)+" more", Faint)
	}
	if r.Cursor != nil {
		row := body.Row(r.rowOf[r.Cursor.Start] - top)
		row.Put(0, 0, "▸", Accent)
		row.Highlight(Selected)
	}
	return targets
}

func (r *Rows) drawWord(c Canvas, span compare.Span) []Target {
	number, style := Faint, Plain
	if r.Cursor != nil && r.Cursor.Parent != nil && r.Cursor.Span().Holds(span) {
		number, style = Accent, Strong
	}
	if r.lit().Overlaps(span) {
		defer c.Sub(1, 0, r.tagX-2, 1).Highlight(Lit)
	}
	c.PutRight(r.wordX-1, 0, strconv.Itoa(span.Start+1), number)
	if span.End-span.Start > 1 {
		c.Put(r.wordX, 0, Truncate(strings.Join(r.Words[span.Start:span.End], " "), r.gutter-r.wordX-1), cmp.Or(style, Faint))
		return nil
	}
	c.Put(r.wordX, 0, Truncate(r.Words[span.Start], r.tagX-r.wordX-1), style)
	if len(r.columns) == 0 || r.columns[0].Root == nil {
		return nil
	}
	word := r.Columns[0].Words[span.Start]
	tag := r.label(word)
	c.Put(r.tagX, 0, tag.Text, tag.Style|r.highlight(word))
	return []Target{{c.Area(0, 0, r.gutter), word}}
}

func (r *Rows) drawColumn(c Canvas, col column, top int) (targets []Target) {
	if col.Root == nil {
		for y, line := range Wrap(col.Note, c.W, c.H) {
			c.Put(0, y, line, Faint)
		}
		return nil
	}
	shift := r.shift(col)
	for y, row := range col.rows[min(top, len(col.rows)):min(top+c.H, len(col.rows))] {
		start, end := c.W, 0
		for _, p := range row {
			if p.node != nil {
				p.Style |= r.highlight(p.node)
				targets = append(targets, Target{c.Area(p.x-shift, y, Width(p.Text)+1), p.node})
			}
			start, end = min(start, p.x-shift), max(end, c.Put(p.x-shift, y, p.Text, p.Style))
		}
		if start < 0 {
			c.Put(0, y, "‹", Faint)
		}
		if end > c.W {
			c.Put(c.W-1, y, "›", Faint)
		}
	}
	return targets
}

// shift scrolls a column that is too narrow, to show the cursor's row.
func (r *Rows) shift(col column) int {
	if r.Cursor == nil || col.width <= col.room {
		return 0
	}
	shift, limit := 0, col.width
	for _, p := range col.rows[r.rowOf[r.Cursor.Start]] {
		shift = max(shift, p.x+Width(p.Text)-col.room)
		if p.node == r.Cursor {
			limit = max(0, p.x-1)
		}
	}
	return min(shift, limit)
}
