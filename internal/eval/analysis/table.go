package analysis

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
)

// A Table is one view of an analysis.
type Table struct {
	// Title is short, and Note says what the figures are.
	Title, Note string
	Headings    []string
	Rows        []Row
}

// A Row has a cell for each heading. The first names it.
type Row struct {
	Cells []Cell
	// Part marks a row that is a part of the one above.
	Part bool
	// Errors is the kind that the row counts, if any. Without a label it is the whole class.
	Errors diagnose.Kind
}

// A Cell is a figure with the sentences behind it.
type Cell struct {
	Text string
	// Share is the length of its bar, up to 1. It is 0 for no bar.
	Share float64
	// Strong marks the best of a row, or a significant difference.
	Strong bool
	// Sentences holds the Index of each, and About says what they have in common.
	Sentences []int
	About     string
	// Column is the source of parses that it is about, plus one; or 0.
	Column int
}

// add lists a sentence, unless it is the last one listed.
func (c *Cell) add(index int) {
	if n := len(c.Sentences); n == 0 || c.Sentences[n-1] != index {
		c.Sentences = append(c.Sentences, index)
	}
}

// newRow returns a row whose name stands for the sentences of all its cells.
func newRow(name, about string, cells ...Cell) Row {
	first := Cell{Text: name, About: about}
	for _, c := range cells {
		first.Sentences = append(first.Sentences, c.Sentences...)
	}
	slices.Sort(first.Sentences)
	first.Sentences = slices.Compact(first.Sentences)
	return Row{Cells: append([]Cell{first}, cells...)}
}

// scaleBars makes the longest bar of the table 1.
func (t Table) scaleBars() Table {
	most := 0.0
	for _, r := range t.Rows {
		for _, c := range r.Cells {
			most = max(most, c.Share)
		}
	}
	for _, r := range t.Rows {
		for i := 0; most > 0 && i < len(r.Cells); i++ {
			r.Cells[i].Share /= most
		}
	}
	return t
}

// HeadToHead is the place of that table among the others, if there is one.
const HeadToHead = 2

// Tables returns all the views. Where there are two columns or more, one sets the
// first against the second.
func (a *Analysis) Tables(first, second int) []Table {
	tables := []Table{a.scores(), a.errors()}
	if first != second && max(first, second) < len(a.Columns) {
		tables = append(tables, a.headToHead(first, second))
	}
	tables = append(tables,
		a.accuracy(byLabel, "Labels", "label", "F1 of the brackets with each label."),
		a.accuracy(byRelation, "Relations", "relation", "F1 of the dependencies: the parent, its head child, the modifier, and its side."),
		a.lengths(),
		a.confusions(tagConfusions, "Mistags", "Words with another tag than in gold."),
		a.confusions(labelConfusions, "Mislabels", "Phrases with the right words and another label."),
	)
	return append(tables, a.calibration()...)
}
