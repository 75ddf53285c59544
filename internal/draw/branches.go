package draw

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// A piece is a label or a branch, at its place in a row.
type piece struct {
	Span
	x    int
	node *compare.Node // nil for a branch
}

// branches is one tree laid out a word a row. Wide, a phrase's children hang
// from the end of its label. Tight, they hang from its start, and a level costs
// one column:
//
//	SENT┬VN─·        SENT─VN─·
//	    └NP┬·        └NP─·
//	       └·         └·
type branches struct {
	Trees
	tight bool
	rowOf []int // by word
	rows  [][]piece
	width int
}

func (t Trees) branches(col *compare.Column, rowOf []int, tight bool) *branches {
	b := &branches{Trees: t, tight: tight, rowOf: rowOf}
	if col.Root != nil {
		b.rows = make([][]piece, rowOf[len(rowOf)-1]+1)
		b.place([]*compare.Node{col.Root}, 0)
	}
	return b
}

func (b *branches) put(row, x int, s Span, n *compare.Node) int {
	if b.rows[row] == nil {
		b.rows[row] = make([]piece, 0, 8)
	}
	b.rows[row] = append(b.rows[row], piece{s, x, n})
	x += Width(s.Text)
	b.width = max(b.width, x)
	return x
}

// place lays out a node, or the sisters that share a folded row.
func (b *branches) place(sisters []*compare.Node, x int) {
	n := sisters[0]
	row := b.rowOf[n.Start]
	if fold, folded := b.Folds.At(n.Start); folded && fold.Holds(n.Span()) {
		b.put(row, x, b.foldedLabel(sisters), n)
		return
	}
	if n.IsWord() {
		s := Span{"·", Faint}
		if n.Verdict == score.Mistagged && n.Column.Index > 0 || n.IsDoubtful() {
			s = b.label(n)
		}
		b.put(row, x, s, n)
		return
	}
	end := b.put(row, x, b.label(n), n)
	groups := b.byRow(n.Children)
	branch := Branch
	if b.highlight(n) != 0 {
		branch = b.label(n).Style & roleMask
	}
	joint, stem := "┬", end
	if b.tight {
		stem = x
	}
	if b.tight || len(groups) == 1 {
		joint = "─"
	}
	if joint == "─" && groups[0][0].Verdict == score.Missing {
		joint = "╴" // or the mark would be lost in the branch
	}
	b.place(groups[0], b.put(row, end, Span{joint, branch}, nil))
	for i, group := range groups[1:] {
		for row++; row < b.rowOf[group[0].Start]; row++ {
			b.put(row, stem, Span{"│", branch}, nil)
		}
		joint = "├"
		if i == len(groups)-2 {
			joint = "└"
		}
		b.place(group, b.put(row, stem, Span{joint, branch}, nil))
	}
}

func (b *branches) byRow(children []*compare.Node) (groups [][]*compare.Node) {
	for len(children) > 0 {
		n := slices.IndexFunc(children, func(c *compare.Node) bool { return b.rowOf[c.Start] != b.rowOf[children[0].Start] })
		if n < 0 {
			n = len(children)
		}
		groups, children = append(groups, children[:n]), children[n:]
	}
	return groups
}

// foldedLabel ends in the mark of the worst difference that the fold hides.
func (b *branches) foldedLabel(sisters []*compare.Node) Span {
	s, hidden := Span{"", Phrase}, sisters
	if n := sisters[0]; len(sisters) == 1 {
		s, hidden = b.label(n), n.Children
	}
	worst := score.Agrees
	for _, n := range hidden {
		worst = max(worst, n.Worst())
	}
	s.Text += "…" + Marks[worst].Text
	if worst > sisters[0].Verdict || len(sisters) > 1 {
		s.Style = Marks[worst].Style
	}
	return s
}
