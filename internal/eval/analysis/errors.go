package analysis

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// errorRows returns a row for each class that has errors, the weightiest first,
// each followed by those of its phrases if it has several. row makes the cells, and
// gives a negative weight if there is no error.
func (a *Analysis) errorRows(row func(kind diagnose.Kind, what string) (cells []Cell, weight int)) []Row {
	type group struct {
		rows   []Row
		weight int
	}
	var groups []group
	for _, class := range a.profile.ErrorClasses() {
		var g group
		labels := slices.DeleteFunc(slices.Clone(class.Moved), func(l string) bool { return !a.profile.IsPhrase(l) })
		if len(labels) < 2 {
			labels = nil
		}
		for _, label := range slices.Insert(labels, 0, "") {
			kind, name, what := diagnose.Kind{Class: class.Name, Label: label}, class.Title, "errors of "+class.Name
			if label != "" {
				name, what = label, "errors of "+label+" attachment"
			}
			cells, weight := row(kind, what)
			if weight < 0 {
				continue
			}
			r := newRow(name, "a model has "+what, cells...)
			r.Errors, r.Part = kind, label != ""
			if !r.Part {
				g.weight = weight
			}
			g.rows = append(g.rows, r)
		}
		groups = append(groups, g)
	}
	slices.SortStableFunc(groups, func(x, y group) int { return y.weight - x.weight })
	var rows []Row
	for _, g := range groups {
		rows = append(rows, g.rows...)
	}
	return rows
}

func (f *facts) errors(kind diagnose.Kind) (n int) {
	for _, e := range f.parse.Errors {
		if kind.Holds(e) {
			n++
		}
	}
	return n
}

func (a *Analysis) errors() Table {
	t := Table{Title: "Errors", Note: "A misattached phrase is one error, however many brackets it breaks.", Headings: append([]string{"cause"}, a.Columns...)}
	t.Rows = a.errorRows(func(kind diagnose.Kind, what string) ([]Cell, int) {
		cells, all := make([]Cell, len(a.Columns)), 0
		for k := range cells {
			c, count := &cells[k], 0
			a.each(k, func(e *Sentence, f *facts) {
				if n := f.errors(kind); n > 0 {
					count += n
					c.add(e.Index)
				}
			})
			c.Text, c.Share, c.About, c.Column = strconv.Itoa(count), float64(count), a.Columns[k]+" has "+what, k+1
			all += count
		}
		return cells, all - 1
	})
	return t.scaleBars()
}

// A duel is two columns' parses of the sentences that both have.
type duel struct {
	names   [2]string
	columns [2]int
	indexes []int
	facts   [2][]*facts
}

func (a *Analysis) headToHead(first, second int) Table {
	d := duel{names: [2]string{a.Columns[first], a.Columns[second]}, columns: [2]int{first, second}}
	var counts [2][]score.Counts
	for i, e := range a.Sentences {
		if x, y := a.facts[first][i], a.facts[second][i]; x != nil && y != nil {
			d.indexes, d.facts[0], d.facts[1] = append(d.indexes, e.Index), append(d.facts[0], x), append(d.facts[1], y)
			counts[0], counts[1] = append(counts[0], x.parse.Counts), append(counts[1], y.parse.Counts)
		}
	}
	t := Table{
		Title: "Head to head", Headings: []string{"", d.names[0], d.names[1], "change", "p"},
		Note: fmt.Sprintf("On %d sentences. p: paired randomisation for F1, else the sign test.", len(d.indexes)),
	}
	wins := d.cells("has a higher F1", func(f *facts) float64 { return f.parse.F1() })
	f1, gap := slices.Clone(wins), score.Contrast(counts[0], counts[1]).F1
	for i := range 2 {
		wins[i].Text, f1[i].Text = strconv.Itoa(len(wins[i].Sentences)), score.Figure(score.Sum(counts[i]).F1()).String()
	}
	wins[2].Text = fmt.Sprintf("%+d", len(wins[1].Sentences)-len(wins[0].Sentences))
	f1[2].Text, f1[3].Text, f1[3].Strong = gap.Points.Signed(), gap.P.String(), gap.P < significant
	t.Rows = append([]Row{newRow("F1", "the two differ in F1", f1...), newRow("sentences won", "the two differ in F1", wins...)}, a.errorRows(d.errorCells)...)
	return t.scaleBars()
}

const significant = 0.05

// cells returns four: for each column, the sentences where it has more of
// something; then those where they differ, and the sign test.
func (d duel) cells(more string, value func(*facts) float64) []Cell {
	cells := make([]Cell, 4)
	for i, index := range d.indexes {
		switch x, y := value(d.facts[0][i]), value(d.facts[1][i]); {
		case x > y:
			cells[0].add(index)
		case y > x:
			cells[1].add(index)
		default:
			continue
		}
		cells[2].add(index)
	}
	for i := range 2 {
		cells[i].About, cells[i].Column = fmt.Sprintf("%s %s than %s", d.names[i], more, d.names[1-i]), d.columns[i]+1
	}
	p := score.SignTest(len(cells[0].Sentences), len(cells[1].Sentences))
	cells[2].About = "one of the two " + more
	cells[3] = Cell{Text: p.String(), Strong: p < significant, Sentences: cells[2].Sentences, About: cells[2].About}
	return cells
}

func (d duel) errorCells(kind diagnose.Kind, what string) (cells []Cell, weight int) {
	cells = d.cells("has more "+what, func(f *facts) float64 { return float64(f.errors(kind)) })
	var count [2]int
	for i := range count {
		for _, f := range d.facts[i] {
			count[i] += f.errors(kind)
		}
		cells[i].Text, cells[i].Share = strconv.Itoa(count[i]), float64(count[i])
	}
	change := count[1] - count[0]
	cells[2].Text = fmt.Sprintf("%+d", change)
	if count == [2]int{} {
		return nil, -1
	}
	return cells, max(change, -change)
}
