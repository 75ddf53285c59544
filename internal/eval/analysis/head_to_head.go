package analysis

import (
	"fmt"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// significanceLevel is the p below which a difference is marked.
const significanceLevel = 0.05

// A pairing holds two columns' parses of the sentences that both have parsed.
type pairing struct {
	first, second side
	sentences     []int // the Index of each
}

// A side is one column of a pairing.
type side struct {
	name   string
	column int
	stats  []*parseStats // one for each sentence of the pairing
}

func (s side) counts() []score.Counts {
	counts := make([]score.Counts, len(s.stats))
	for i, stats := range s.stats {
		counts[i] = stats.parse.Counts
	}
	return counts
}

func (s side) countErrors(kind diagnose.Kind) int {
	count := 0
	for _, stats := range s.stats {
		count += stats.countErrors(kind)
	}
	return count
}

// pairedCells are the figures of a row of the head to head.
type pairedCells struct {
	first, second Cell // each lists the sentences where its side has the higher value
	change, p     Cell // both list the sentences where the sides differ
}

func (c pairedCells) inOrder() []Cell { return []Cell{c.first, c.second, c.change, c.p} }

func (a *Analysis) pair(first, second int) pairing {
	p := pairing{
		first:  side{name: a.Columns[first], column: first},
		second: side{name: a.Columns[second], column: second},
	}
	for i, sentence := range a.Sentences {
		if a.stats[first][i] == nil || a.stats[second][i] == nil {
			continue
		}
		p.sentences = append(p.sentences, sentence.Index)
		p.first.stats = append(p.first.stats, a.stats[first][i])
		p.second.stats = append(p.second.stats, a.stats[second][i])
	}
	return p
}

// headToHead returns the table that compares two columns, and tests each difference for significance.
func (a *Analysis) headToHead(first, second int) Table {
	p := a.pair(first, second)
	byF1 := p.compare("has a higher F1", func(stats *parseStats) float64 { return stats.parse.F1() })
	const about = "the two differ in F1"
	rows := []Row{
		newRow(RowKey{measure: f1Measure}, "F1", about, p.withF1(byF1).inOrder()),
		newRow(RowKey{measure: winsMeasure}, "sentences won", about, withWins(byF1).inOrder()),
	}
	rows = append(rows, a.errorRows(p.compareErrors)...)
	scaleBars(rows)
	return Table{
		Title:    "Head to head",
		Note:     fmt.Sprintf("On %d sentences. p: paired randomisation for F1, else the sign test.", len(p.sentences)),
		Headings: []string{"", p.first.name, p.second.name, "change", "p"},
		Rows:     rows,
	}
}

// compare sorts the sentences by which side has the higher value, and gives p by the sign test.
// The other cells are left without text. hasMore describes the higher side, as in "has a higher F1".
func (p pairing) compare(hasMore string, value func(*parseStats) float64) pairedCells {
	sideCell := func(own, other side) Cell {
		return Cell{About: fmt.Sprintf("%s %s than %s", own.name, hasMore, other.name), Column: own.column}
	}
	cells := pairedCells{
		first:  sideCell(p.first, p.second),
		second: sideCell(p.second, p.first),
		change: Cell{About: "one of the two " + hasMore, Column: AnyColumn},
	}
	for i, index := range p.sentences {
		first, second := value(p.first.stats[i]), value(p.second.stats[i])
		switch {
		case first > second:
			cells.first.Sentences = append(cells.first.Sentences, index)
		case second > first:
			cells.second.Sentences = append(cells.second.Sentences, index)
		default:
			continue
		}
		cells.change.Sentences = append(cells.change.Sentences, index)
	}
	pValue := score.SignTest(len(cells.first.Sentences), len(cells.second.Sentences))
	cells.p = cells.change
	cells.p.Text = pValue.String()
	cells.p.Strong = pValue < significanceLevel
	return cells
}

// withF1 fills in the F1 of each side, and replaces the sign test by paired randomisation.
func (p pairing) withF1(cells pairedCells) pairedCells {
	first, second := p.first.counts(), p.second.counts()
	difference := score.Contrast(first, second).F1
	cells.first.Text = score.Figure(score.Sum(first).F1()).String()
	cells.second.Text = score.Figure(score.Sum(second).F1()).String()
	cells.change.Text = difference.Points.Signed()
	cells.p.Text = difference.P.String()
	cells.p.Strong = difference.P < significanceLevel
	return cells
}

// withWins fills in the number of sentences where each side has the higher value.
func withWins(cells pairedCells) pairedCells {
	return withCounts(cells, len(cells.first.Sentences), len(cells.second.Sentences))
}

// withCounts fills in a count for each side, and the change from the first to the second.
func withCounts(cells pairedCells, first, second int) pairedCells {
	cells.first.Text = strconv.Itoa(first)
	cells.second.Text = strconv.Itoa(second)
	cells.change.Text = fmt.Sprintf("%+d", second-first)
	return cells
}

// compareErrors is the errorCounter of the head to head. It ranks the class that changes most first.
func (p pairing) compareErrors(kind diagnose.Kind, description string) errorFigures {
	errorCount := func(stats *parseStats) float64 { return float64(stats.countErrors(kind)) }
	first, second := p.first.countErrors(kind), p.second.countErrors(kind)
	cells := withCounts(p.compare("has more "+description, errorCount), first, second)
	cells.first.Share = float64(first)
	cells.second.Share = float64(second)
	return errorFigures{cells: cells.inOrder(), count: first + second, rank: max(second-first, first-second)}
}
