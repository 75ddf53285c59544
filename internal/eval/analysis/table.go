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

// A Row has a cell for each heading. The first cell holds the row's name.
type Row struct {
	Key   RowKey
	Cells []Cell
	// IsPart marks a row that breaks down the nearest row above it that is not so marked.
	IsPart bool
}

// A RowKey says what a row counts. No two rows of a table have the same key,
// and a row keeps its key when its figures or its position change.
type RowKey struct {
	// Errors is the kind of error that the row counts, if any. Without a label it is a whole class.
	Errors diagnose.Kind

	measure  measureKey // in the scores and the head to head
	category string     // a label, a relation or a confusion
	node     nodeKind   // in the calibration
	interval interval   // of lengths or of probabilities
}

// An interval is a range of whole numbers.
type interval struct{ low, high int }

// AnyColumn is the Column of a cell that is not about one column in particular.
const AnyColumn = -1

// A Cell is a figure, with the sentences that it comes from.
type Cell struct {
	Text string
	// Share is the length of its bar, up to 1. It is 0 for no bar.
	Share float64
	// Strong marks the best of a row, or a significant difference.
	Strong bool
	// Sentences holds the Index of each sentence.
	Sentences []int
	// About says what those have in common. It completes the words "sentences where".
	About string
	// Column is the index in Analysis.Columns of the parses that it is about, or AnyColumn.
	Column int
}

// newCell returns an empty cell for the sentences where a column has something, such as "a wrong tag".
func (a *Analysis) newCell(column int, what string) Cell {
	return Cell{About: a.Columns[column] + " has " + what, Column: column}
}

// headings returns some leading headings, followed by the names of the columns.
func (a *Analysis) headings(leading ...string) []string { return slices.Concat(leading, a.Columns) }

// appendOnce appends the index of a sentence to a list, unless the list already ends with it.
func appendOnce(sentences []int, index int) []int {
	if len(sentences) > 0 && sentences[len(sentences)-1] == index {
		return sentences
	}
	return append(sentences, index)
}

// sentencesOf returns the sentences that any of the cells lists, in order and once each.
func sentencesOf(cells []Cell) []int {
	var sentences []int
	for _, cell := range cells {
		sentences = append(sentences, cell.Sentences...)
	}
	slices.Sort(sentences)
	return slices.Compact(sentences)
}

// newRow puts a cell with the row's name before the others. That cell lists all their sentences.
func newRow(key RowKey, name, about string, cells []Cell) Row {
	first := Cell{Text: name, Sentences: sentencesOf(cells), About: about, Column: AnyColumn}
	return Row{Key: key, Cells: append([]Cell{first}, cells...)}
}

// markBest marks the cell whose bar is longer than all the others, if there is one.
func markBest(cells []Cell) {
	if len(cells) < 2 {
		return
	}
	for i, cell := range cells {
		others := slices.Concat(cells[:i], cells[i+1:])
		isAsLong := func(other Cell) bool { return other.Share >= cell.Share }
		cells[i].Strong = cell.Share > 0 && !slices.ContainsFunc(others, isAsLong)
	}
}

// scaleBars scales the bars of some rows so that the longest is 1.
func scaleBars(rows []Row) {
	longest := 0.0
	for _, row := range rows {
		for _, cell := range row.Cells {
			longest = max(longest, cell.Share)
		}
	}
	if longest == 0 {
		return
	}
	for _, row := range rows {
		for i := range row.Cells {
			row.Cells[i].Share /= longest
		}
	}
}
