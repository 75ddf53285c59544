package analysis

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser"
)

// bandRanges are the probabilities that each band covers, in percent.
// A probability on a boundary belongs to the higher band.
var bandRanges = [...]interval{{99, 100}, {95, 99}, {90, 95}, {80, 90}, {70, 80}, {60, 70}, {50, 60}, {0, 50}}

// A band counts the nodes to which a parser gives about the same probability.
type band struct {
	count, right int32
	// expectedRight is the sum of their probabilities. It is close to right if the parser is well calibrated.
	expectedRight float32
}

func (b *band) add(other band) {
	b.count += other.count
	b.right += other.right
	b.expectedRight += other.expectedRight
}

// A nodeKind tells phrases from tags, which are calibrated separately.
type nodeKind int

const (
	phraseNodes nodeKind = iota
	tagNodes
	nodeKindCount
)

var nodeKindNames = [nodeKindCount]string{phraseNodes: "phrases", tagNodes: "tags"}

// bands holds all the bands of one parse.
type bands [nodeKindCount][len(bandRanges)]band

// bandsOf sorts the nodes of a parse into bands. Unlike in the scores, a phrase is right only
// if it also has the right punctuation, because that is what its probability is about.
func bandsOf(gold, parse *corpus.Tree, beliefs belief.Set) *bands {
	isInGold := map[parser.Belief]bool{}
	for node, words := range span.Of(gold) {
		isInGold[parser.Belief{Start: words.Start, End: words.End, Label: node.Label, IsTag: node.IsWord()}] = true
	}
	all := &bands{}
	for _, node := range beliefs.In(parse) {
		kind := phraseNodes
		if node.IsTag {
			kind = tagNodes
		}
		b := &all[kind][bandIndex(node.Probability)]
		b.count++
		b.expectedRight += float32(node.Probability)
		node.Probability = 0 // the keys of isInGold have none
		if isInGold[node] {
			b.right++
		}
	}
	return all
}

func bandIndex(probability float64) int {
	return slices.IndexFunc(bandRanges[:], func(r interval) bool { return 100*probability >= float64(r.low) })
}

// calibration returns the table that compares a parser's probabilities with how often it is right.
// It is about the first column that gives probabilities, if any does.
func (a *Analysis) calibration() (table Table, found bool) {
	hasBands := func(stats *parseStats) bool { return stats != nil && stats.bands != nil }
	column := slices.IndexFunc(a.stats, func(all []*parseStats) bool { return slices.ContainsFunc(all, hasBands) })
	if column < 0 {
		return Table{}, false
	}
	return Table{
		Title:    "Confidence",
		Note:     "The gap is the mean distance between what is said and what is right.",
		Headings: []string{a.Columns[column] + " is sure at", "count", "said %", "right %"},
		Rows:     slices.Concat(a.calibrationRows(column, phraseNodes), a.calibrationRows(column, tagNodes)),
	}, true
}

// calibrationRows returns a row for all the nodes of a kind, and then one for each band that has any.
// The first row gives the expected calibration error, which the table calls the gap.
func (a *Analysis) calibrationRows(column int, kind nodeKind) []Row {
	var (
		rows      []Row
		bandCells []Cell
		total     band
		distance  float64
	)
	mistake := "wrong " + nodeKindNames[kind]
	for i, percent := range bandRanges {
		sum, wrong := a.sumBand(column, kind, i)
		if sum.count == 0 {
			continue
		}
		name := fmt.Sprintf("%d–%d%%", percent.low, percent.high)
		cell := a.newCell(column, mistake+" at "+name)
		cell.Sentences = wrong
		row := sum.row(RowKey{node: kind, interval: percent}, name, cell)
		row.IsPart = true
		rows = append(rows, row)
		bandCells = append(bandCells, cell)
		total.add(sum)
		distance += math.Abs(float64(sum.expectedRight) - float64(sum.right))
	}
	gap := 100 * distance / float64(max(1, total.count))
	name := fmt.Sprintf("%s, gap %.1f", nodeKindNames[kind], gap)
	cell := a.newCell(column, mistake)
	cell.Sentences = sentencesOf(bandCells)
	return slices.Insert(rows, 0, total.row(RowKey{node: kind}, name, cell))
}

// sumBand adds up one band over a column, and lists the sentences with a wrong node in that band.
func (a *Analysis) sumBand(column int, kind nodeKind, index int) (sum band, wrong []int) {
	for sentence, stats := range a.scored(column) {
		if stats.bands == nil {
			continue
		}
		b := stats.bands[kind][index]
		sum.add(b)
		if b.right < b.count {
			wrong = append(wrong, sentence.Index)
		}
	}
	return sum, wrong
}

// row returns the figures of a band. Each is a copy of blank, and so lists the same sentences.
func (b band) row(key RowKey, name string, blank Cell) Row {
	percentOfCount := func(part float64) Cell {
		cell := blank
		cell.Share = part / float64(max(1, b.count))
		cell.Text = fmt.Sprintf("%.1f", 100*cell.Share)
		return cell
	}
	count := blank
	count.Text = strconv.Itoa(int(b.count))
	cells := []Cell{count, percentOfCount(float64(b.expectedRight)), percentOfCount(float64(b.right))}
	return newRow(key, name, blank.About, cells)
}
