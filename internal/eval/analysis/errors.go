package analysis

import (
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
)

// errorFigures are the cells of the row for one kind of error.
type errorFigures struct {
	cells []Cell
	count int // of the errors in all columns; if there is none, the row is left out
	rank  int // the class with the highest comes first
}

// An errorCounter works out the figures of a kind of error, which is described as in "errors of PP attachment".
type errorCounter func(kind diagnose.Kind, description string) errorFigures

// errors returns the table of how many errors of each kind each column has.
func (a *Analysis) errors() Table {
	rows := a.errorRows(a.countByColumn)
	scaleBars(rows)
	return Table{
		Title:    "Errors",
		Note:     "A misattached phrase is one error, however many brackets it breaks.",
		Headings: a.headings("cause"),
		Rows:     rows,
	}
}

// countByColumn is the errorCounter that gives each column a cell, and ranks the commonest class first.
func (a *Analysis) countByColumn(kind diagnose.Kind, description string) errorFigures {
	var figures errorFigures
	for column := range a.Columns {
		cell := a.newCell(column, description)
		count := 0
		for sentence, stats := range a.scored(column) {
			if n := stats.countErrors(kind); n > 0 {
				count += n
				cell.Sentences = append(cell.Sentences, sentence.Index)
			}
		}
		cell.Text = strconv.Itoa(count)
		cell.Share = float64(count)
		figures.cells = append(figures.cells, cell)
		figures.count += count
	}
	figures.rank = figures.count
	return figures
}

// errorRows returns a row for each class that has errors, the highest rank first.
// A class that covers several phrase labels is followed by a row for each label that has errors.
func (a *Analysis) errorRows(count errorCounter) []Row {
	type group struct {
		rows []Row
		rank int
	}
	var groups []group
	for _, class := range a.profile.ErrorClasses() {
		rows, rank := errorRow(diagnose.Kind{Class: class.Name}, class.Title, "errors of "+class.Name, count)
		for _, label := range a.labelsToBreakDown(class.Moved) {
			kind := diagnose.Kind{Class: class.Name, Label: label}
			part, _ := errorRow(kind, label, "errors of "+label+" attachment", count)
			rows = append(rows, part...)
		}
		groups = append(groups, group{rows, rank})
	}
	slices.SortStableFunc(groups, func(x, y group) int { return y.rank - x.rank })
	var rows []Row
	for _, g := range groups {
		rows = append(rows, g.rows...)
	}
	return rows
}

// errorRow returns the one row of a kind of error and its rank, or no row if there is no such error.
func errorRow(kind diagnose.Kind, name, description string, count errorCounter) (rows []Row, rank int) {
	figures := count(kind, description)
	if figures.count == 0 {
		return nil, 0
	}
	row := newRow(RowKey{Errors: kind}, name, "a model has "+description, figures.cells)
	row.IsPart = kind.Label != ""
	return []Row{row}, figures.rank
}

// labelsToBreakDown returns the phrase labels among those of a class, if there are at least two.
func (a *Analysis) labelsToBreakDown(labels []string) []string {
	var phrases []string
	for _, label := range labels {
		if a.profile.IsPhrase(label) {
			phrases = append(phrases, label)
		}
	}
	if len(phrases) < 2 {
		return nil
	}
	return phrases
}
