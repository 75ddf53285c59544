package analysis

import (
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// totals are the counts of one parse, or of all the parses of a column.
type totals struct {
	score.Counts
	attachments score.Attachments
	functions   score.Counts
}

func (s *parseStats) totals() totals { return totals{s.parse.Counts, s.attachments, s.functions} }

// hasFunctions reports whether both the gold trees and the parses have functions.
func (t totals) hasFunctions() bool { return t.functions.Gold > 0 && t.functions.Test > 0 }

// A measureKey identifies a measure. The zero value is none.
type measureKey int

const (
	f1Measure measureKey = iota + 1
	recallMeasure
	precisionMeasure
	exactMatchMeasure
	noCrossingMeasure
	taggingMeasure
	dependencyMeasure
	functionMeasure
	meanCrossingMeasure
	unparsedMeasure
	sentenceMeasure
	winsMeasure // only in the head to head
)

// A unit says how a measure is shown.
type unit int

const (
	percentage unit = iota // more is better, and it gets a bar
	mean
	wholeNumber
)

// A measure defines a row of the scores.
type measure struct {
	key  measureKey
	name string
	unit unit
	// value computes the figure from the totals of a column.
	value func(totals) float64
	// lists reports, from the totals of one parse, whether the cell lists its sentence.
	lists func(totals) bool
	// about says what the listed parses have.
	about string
}

var measures = []measure{
	{
		key: f1Measure, name: "F1", unit: percentage, about: "a wrong bracket",
		value: func(t totals) float64 { return t.F1() },
		lists: func(t totals) bool { return t.Exact == 0 },
	},
	{
		key: recallMeasure, name: "recall", unit: percentage, about: "a missing bracket",
		value: func(t totals) float64 { return t.Recall() },
		lists: func(t totals) bool { return t.Matched < t.Gold },
	},
	{
		key: precisionMeasure, name: "precision", unit: percentage, about: "an extra bracket",
		value: func(t totals) float64 { return t.Precision() },
		lists: func(t totals) bool { return t.Matched < t.Test },
	},
	{
		key: exactMatchMeasure, name: "exact match", unit: percentage, about: "every bracket right",
		value: func(t totals) float64 { return t.ExactMatch() },
		lists: func(t totals) bool { return t.Exact == 1 },
	},
	{
		key: noCrossingMeasure, name: "no crossing", unit: percentage, about: "no crossing bracket",
		value: func(t totals) float64 { return t.NoCrossing() },
		lists: func(t totals) bool { return t.Crossing+t.Failed == 0 },
	},
	{
		key: taggingMeasure, name: "tagging", unit: percentage, about: "a wrong tag",
		value: func(t totals) float64 { return t.Tagging() },
		lists: func(t totals) bool { return t.Tagged < t.Words },
	},
	{
		key: dependencyMeasure, name: "dependencies", unit: percentage, about: "a wrong head",
		value: func(t totals) float64 { return float64(t.attachments.Accuracy().Unlabelled) },
		lists: func(t totals) bool { return t.attachments.Attached < t.attachments.Words },
	},
	{
		key: functionMeasure, name: "functions", unit: percentage, about: "a wrong function",
		value: func(t totals) float64 { return t.functions.F1() },
		lists: func(t totals) bool { return t.functions.Matched < max(t.functions.Gold, t.functions.Test) },
	},
	{
		key: meanCrossingMeasure, name: "crossing a sentence", unit: mean, about: "a crossing bracket",
		value: func(t totals) float64 { return t.MeanCrossing() },
		lists: func(t totals) bool { return t.Crossing > 0 },
	},
	{
		key: unparsedMeasure, name: "unparsed", unit: wholeNumber, about: "no parse",
		value: func(t totals) float64 { return float64(t.Failed) },
		lists: func(t totals) bool { return t.Failed > 0 },
	},
	{
		key: sentenceMeasure, name: "sentences", unit: wholeNumber, about: "a score",
		value: func(t totals) float64 { return float64(t.Sentences) },
		lists: func(totals) bool { return true },
	},
}

// noFigure stands in a cell that has nothing to count.
const noFigure = "·"

// scores returns the table of every measure for every column.
func (a *Analysis) scores() Table {
	columnTotals := make([]totals, len(a.Columns))
	for column := range columnTotals {
		total := &columnTotals[column]
		for _, stats := range a.scored(column) {
			total.Add(stats.parse.Counts)
			total.attachments.Add(stats.attachments)
			total.functions.Add(stats.functions)
		}
	}
	table := Table{Title: "Scores", Note: "Labelled brackets, punctuation aside.", Headings: a.headings("")}
	for _, m := range measures {
		if m.key == functionMeasure && !slices.ContainsFunc(columnTotals, totals.hasFunctions) {
			continue
		}
		cells := make([]Cell, len(a.Columns))
		for column, total := range columnTotals {
			cells[column] = a.scoreCell(m, column, total)
		}
		markBest(cells)
		table.Rows = append(table.Rows, newRow(RowKey{measure: m.key}, m.name, "a model has "+m.about, cells))
	}
	return table
}

func (a *Analysis) scoreCell(m measure, column int, total totals) Cell {
	cell := a.newCell(column, m.about)
	if m.key == functionMeasure && !total.hasFunctions() {
		cell.Text = "–"
		return cell
	}
	if total.Sentences == 0 {
		cell.Text = noFigure
		return cell
	}
	value := m.value(total)
	switch m.unit {
	case percentage:
		cell.Text = fmt.Sprintf("%.2f", value)
		cell.Share = value / 100
	case mean:
		cell.Text = fmt.Sprintf("%.2f", value)
	case wholeNumber:
		cell.Text = fmt.Sprintf("%.0f", value)
	}
	for sentence, stats := range a.scored(column) {
		if m.lists(stats.totals()) {
			cell.Sentences = append(cell.Sentences, sentence.Index)
		}
	}
	return cell
}
