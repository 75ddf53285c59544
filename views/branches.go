package views

import "github.com/ftbtui/ftbtui/internal/base/grid"

// A piece is a label or one character of a branch, at its place in a tree that is drawn in rows.
type piece struct {
	Span
	row        int
	start, end int   // in cells, from the tree's left edge
	node       *node // nil for a branch
}

// branches cuts a tree into pieces, one word a row. Normally a phrase's children hang from
// the end of its label. In compact rows they hang from its start, so a level takes one cell:
//
//	SENT┬VN─·        SENT─VN─·
//	    └NP┬·        └NP─·
//	       └·         └·
type branches struct {
	*rows
	visit func(piece)
}

// eachPiece calls visit for each piece of a column's tree, if it has one.
func (r *rows) eachPiece(col *column, visit func(piece)) {
	if col.root != nil {
		branches{r, visit}.addRow(col.nodes[:1], 0)
	}
}

// add visits a piece that starts at x, and returns where it ends.
func (b branches) add(row, x int, s Span, n *node) int {
	end := x + grid.Width(s.Text)
	b.visit(piece{Span: s, row: row, start: x, end: end, node: n})
	return end
}

// addRow adds the sisters that start on one row, with all that is under them.
// There is more than one only in a fold.
func (b branches) addRow(sisters []*node, x int) {
	n := sisters[0]
	row := b.rowOf[n.words.Start]
	words := b.wordsOf[row]
	isFold := words.End-words.Start > 1
	switch {
	case isFold && words.Holds(n.words):
		b.add(row, x, foldLabel(sisters), n)
	case !n.isWord():
		b.addPhrase(n, row, x)
	case n.shownVerdict() != Agrees || n.mark.Doubtful:
		b.add(row, x, n.label, n)
	default:
		// The gutter has the tag.
		b.add(row, x, Span{"·", StyleFaint}, n)
	}
}

func (b branches) addPhrase(n *node, row, x int) {
	labelEnd := b.add(row, x, n.label, n)
	style := StyleBranch
	if b.highlight(n) != 0 {
		style = n.label.Style.Role()
	}
	stemX := labelEnd
	if b.compact {
		stemX = x
	}

	sisters, rest := b.cutRow(n.children)
	var joint string
	switch {
	case len(rest) > 0 && !b.compact:
		joint = "┬"
	case sisters[0].mark.Verdict == Missing:
		joint = "╴" // a full line would run into the sign "-"
	default:
		joint = "─"
	}
	b.addRow(sisters, b.add(row, labelEnd, Span{joint, style}, nil))

	for len(rest) > 0 {
		sisters, rest = b.cutRow(rest)
		for row++; row < b.rowOf[sisters[0].words.Start]; row++ {
			b.add(row, stemX, Span{"│", style}, nil)
		}
		joint = "├"
		if len(rest) == 0 {
			joint = "└"
		}
		b.addRow(sisters, b.add(row, stemX, Span{joint, style}, nil))
	}
}

// cutRow splits sisters into those that start on the first one's row, and the rest.
func (b branches) cutRow(sisters []*node) (first, rest []*node) {
	row := b.rowOf[sisters[0].words.Start]
	count := 1
	for count < len(sisters) && b.rowOf[sisters[count].words.Start] == row {
		count++
	}
	return sisters[:count], sisters[count:]
}

// foldLabel returns what stands for the sisters in a fold: the label if there is only one,
// an ellipsis, and the sign of the worst verdict that is hidden.
func foldLabel(sisters []*node) Span {
	if len(sisters) > 1 {
		sign := worstVerdict(sisters).look().text
		return Span{"…" + sign.Text, sign.Style}
	}
	n := sisters[0]
	worst := worstVerdict(n.children)
	sign := worst.look().text
	label := Span{n.label.Text + "…" + sign.Text, n.label.Style}
	if worst > n.mark.Verdict {
		label.Style = sign.Style
	}
	return label
}
