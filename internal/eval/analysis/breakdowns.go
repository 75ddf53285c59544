package analysis

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// A subtotal holds one column's counts for one row.
type subtotal struct {
	score.Counts
	wrong []int // the sentences with a mistake in what the row counts
}

// A category is one label, relation or confusion, with a subtotal for each column.
type category struct {
	name      string
	subtotals []subtotal
}

// goldCount is how often the category occurs in the gold trees, by the column that has met it most.
func (c category) goldCount() int {
	count := 0
	for _, s := range c.subtotals {
		count = max(count, s.Gold)
	}
	return count
}

// testCount is how often the category occurs in the parses of all columns together.
func (c category) testCount() int {
	count := 0
	for _, s := range c.subtotals {
		count += s.Test
	}
	return count
}

// categories adds up the tallies of a breakdown. The commonest category comes first.
func (a *Analysis) categories(by breakdown) []category {
	byName := map[string]category{}
	for column := range a.Columns {
		for sentence, stats := range a.scored(column) {
			for _, t := range stats.tallies[by] {
				c, found := byName[t.category]
				if !found {
					c = category{t.category, make([]subtotal, len(a.Columns))}
					byName[t.category] = c
				}
				sum := &c.subtotals[column]
				sum.Add(score.Counts{Gold: int(t.gold), Test: int(t.test), Matched: int(t.matched)})
				if t.matched < max(t.gold, t.test) {
					sum.wrong = appendOnce(sum.wrong, sentence.Index)
				}
			}
		}
	}
	return slices.SortedFunc(maps.Values(byName), func(x, y category) int {
		return cmp.Or(y.goldCount()-x.goldCount(), y.testCount()-x.testCount(), cmp.Compare(x.name, y.name))
	})
}

// f1Row returns a row with a name, a count, and the F1 of each column.
// mistake says what the parses of the listed sentences have.
func (a *Analysis) f1Row(key RowKey, name, mistake string, count int, subtotals []subtotal) Row {
	cells := make([]Cell, len(subtotals))
	for column, sum := range subtotals {
		cell := a.newCell(column, mistake)
		cell.Sentences = sum.wrong
		cell.Text = noFigure
		if sum.Gold+sum.Test > 0 {
			cell.Text = fmt.Sprintf("%.1f", sum.F1())
			cell.Share = sum.F1() / 100
		}
		cells[column] = cell
	}
	markBest(cells)
	row := newRow(key, name, "a model has "+mistake, cells)
	countCell := row.Cells[0] // it lists the same sentences as the name
	countCell.Text = strconv.Itoa(count)
	row.Cells = slices.Insert(row.Cells, 1, countCell)
	return row
}

// accuracy returns the table of F1 by label, or by relation.
func (a *Analysis) accuracy(by breakdown, title, heading, note string) Table {
	table := Table{Title: title, Note: note, Headings: a.headings(heading, "in gold")}
	for _, c := range a.categories(by) {
		row := a.f1Row(RowKey{category: c.name}, c.name, "a wrong or missing "+c.name, c.goldCount(), c.subtotals)
		table.Rows = append(table.Rows, row)
	}
	return table
}

// confusions returns the table of how often one tag, or one label, is taken for another.
func (a *Analysis) confusions(by breakdown, title, note string) Table {
	table := Table{Title: title, Note: note, Headings: a.headings("gold → model")}
	for _, c := range a.categories(by) {
		cells := make([]Cell, len(a.Columns))
		for column, sum := range c.subtotals {
			cell := a.newCell(column, c.name)
			cell.Text = strconv.Itoa(sum.Test)
			cell.Share = float64(sum.Test)
			cell.Sentences = sum.wrong
			cells[column] = cell
		}
		table.Rows = append(table.Rows, newRow(RowKey{category: c.name}, c.name, "a model has "+c.name, cells))
	}
	scaleBars(table.Rows)
	return table
}

// lengthRanges are the rows of the table of lengths, in words. Both ends are included.
var lengthRanges = []interval{{1, 10}, {11, 20}, {21, 30}, {31, 40}, {41, 60}, {61, math.MaxInt}}

// lengths returns the table of F1 by sentence length. A range without sentences has no row.
func (a *Analysis) lengths() Table {
	table := Table{
		Title:    "Lengths",
		Note:     "F1 by the number of words, punctuation included.",
		Headings: a.headings("words", "sentences"),
	}
	for _, words := range lengthRanges {
		subtotals := make([]subtotal, len(a.Columns))
		count := 0
		for column := range subtotals {
			subtotals[column] = a.lengthSubtotal(column, words)
			count = max(count, subtotals[column].Sentences)
		}
		if count == 0 {
			continue
		}
		name := fmt.Sprintf("%d–%d", words.low, words.high)
		if words.high == math.MaxInt {
			name = fmt.Sprint("over ", words.low-1)
		}
		mistake := "a wrong bracket, in " + name + " words"
		table.Rows = append(table.Rows, a.f1Row(RowKey{interval: words}, name, mistake, count, subtotals))
	}
	return table
}

func (a *Analysis) lengthSubtotal(column int, words interval) subtotal {
	var sum subtotal
	for sentence, stats := range a.scored(column) {
		if sentence.Length < words.low || sentence.Length > words.high {
			continue
		}
		sum.Add(stats.parse.Counts)
		if stats.parse.Exact == 0 {
			sum.wrong = append(sum.wrong, sentence.Index)
		}
	}
	return sum
}
