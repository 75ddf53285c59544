package analysis

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/eval/score"
)

type totals struct {
	score.Counts
	score.Attachments
	functions score.Counts
}

// A measure is a row of the scores, with the sentences that it lists.
type measure struct {
	name, format string
	value        func(totals) float64
	about        string
	lists        func(totals) bool
}

var measures = []measure{
	{"F1", "%.2f", func(t totals) float64 { return t.F1() }, "a wrong bracket", func(t totals) bool { return t.Exact == 0 }},
	{"recall", "%.2f", func(t totals) float64 { return t.Recall() }, "a missing bracket", func(t totals) bool { return t.Matched < t.Gold }},
	{"precision", "%.2f", func(t totals) float64 { return t.Precision() }, "an extra bracket", func(t totals) bool { return t.Matched < t.Test }},
	{"exact match", "%.2f", func(t totals) float64 { return t.ExactMatch() }, "every bracket right", func(t totals) bool { return t.Exact == 1 }},
	{"no crossing", "%.2f", func(t totals) float64 { return t.NoCrossing() }, "no crossing bracket", func(t totals) bool { return t.Crossing+t.Failed == 0 }},
	{"tagging", "%.2f", func(t totals) float64 { return t.Tagging() }, "a wrong tag", func(t totals) bool { return t.Tagged < t.Counts.Words }},
	{"dependencies", "%.2f", func(t totals) float64 { return float64(t.Accuracy().Unlabelled) }, "a wrong head", func(t totals) bool { return t.Attached < t.Attachments.Words }},
}

var functionMeasure = measure{
	"functions", "%.2f", func(t totals) float64 { return t.functions.F1() },
	"a wrong function", func(t totals) bool { return t.functions.Matched < max(t.functions.Gold, t.functions.Test) },
}

func (t totals) hasFunctions() bool { return t.functions.Gold > 0 && t.functions.Test > 0 }

// plainMeasures are not percentages of which more is better, and get no bar.
var plainMeasures = []measure{
	{"crossing a sentence", "%.2f", func(t totals) float64 { return t.MeanCrossing() }, "a crossing bracket", func(t totals) bool { return t.Crossing > 0 }},
	{"unparsed", "%.0f", func(t totals) float64 { return float64(t.Failed) }, "no parse", func(t totals) bool { return t.Failed > 0 }},
	{"sentences", "%.0f", func(t totals) float64 { return float64(t.Sentences) }, "a score", func(totals) bool { return true }},
}

func (a *Analysis) scores() Table {
	t := Table{Title: "Scores", Note: "Labelled brackets, punctuation aside.", Headings: append([]string{""}, a.Columns...)}
	sums := make([]totals, len(a.Columns))
	for k := range sums {
		a.each(k, func(_ *Sentence, f *facts) {
			sums[k].Counts.Add(f.parse.Counts)
			sums[k].Attachments.Add(f.attachments)
			sums[k].functions.Add(f.functions)
		})
	}
	barred := measures
	if slices.ContainsFunc(sums, totals.hasFunctions) {
		barred = append(slices.Clone(measures), functionMeasure)
	}
	for i, m := range slices.Concat(barred, plainMeasures) {
		cells := make([]Cell, len(a.Columns))
		for k, name := range a.Columns {
			cells[k] = Cell{Text: fmt.Sprintf(m.format, m.value(sums[k])), About: name + " has " + m.about, Column: k + 1}
			if m.name == functionMeasure.name && !sums[k].hasFunctions() {
				cells[k].Text = "–"
				continue
			}
			if sums[k].Sentences == 0 {
				cells[k].Text = "·"
			} else if i < len(barred) {
				cells[k].Share = m.value(sums[k]) / 100
			}
			a.each(k, func(e *Sentence, f *facts) {
				if m.lists(totals{f.parse.Counts, f.attachments, f.functions}) {
					cells[k].add(e.Index)
				}
			})
		}
		t.Rows = append(t.Rows, newRow(m.name, "a model has "+m.about, markBest(cells)...))
	}
	return t
}

// markBest marks the longest bar, if it is alone in that.
func markBest(cells []Cell) []Cell {
	for i, c := range cells {
		cells[i].Strong = len(cells) > 1 && c.Share > 0 && !slices.ContainsFunc(slices.Concat(cells[:i], cells[i+1:]), func(o Cell) bool { return o.Share >= c.Share })
	}
	return cells
}

// A sum is a row's counts under one column, with the sentences that it got wrong.
type sum struct {
	score.Counts
	Cell
}

// sums adds up a breakdown, and returns its names, commonest first.
func (a *Analysis) sums(by breakdown) (names []string, sums map[string][]sum) {
	sums = map[string][]sum{}
	for k := range a.Columns {
		a.each(k, func(e *Sentence, f *facts) {
			for _, t := range f.tallies[by] {
				if sums[t.name] == nil {
					sums[t.name] = make([]sum, len(a.Columns))
				}
				s := &sums[t.name][k]
				s.Add(score.Counts{Gold: int(t.gold), Test: int(t.test), Matched: int(t.matched)})
				if 2*t.matched < t.gold+t.test {
					s.add(e.Index)
				}
			}
		})
	}
	weight := func(name string) (gold, test int) {
		for _, s := range sums[name] {
			gold, test = max(gold, s.Gold), test+s.Test
		}
		return gold, test
	}
	return slices.SortedFunc(maps.Keys(sums), func(x, y string) int {
		goldX, testX := weight(x)
		goldY, testY := weight(y)
		return cmp.Or(goldY-goldX, testY-testX, cmp.Compare(x, y))
	}), sums
}

// f1Row has the F1 of each column, after a count of what is scored.
func (a *Analysis) f1Row(name, what string, count int, sums []sum) Row {
	cells := make([]Cell, len(sums))
	for k, s := range sums {
		cells[k] = Cell{Text: "·", Sentences: s.Cell.Sentences, About: a.Columns[k] + " has " + what, Column: k + 1}
		if s.Gold+s.Test > 0 {
			cells[k].Text, cells[k].Share = fmt.Sprintf("%.1f", s.F1()), s.F1()/100
		}
	}
	r := newRow(name, "a model has "+what, markBest(cells)...)
	r.Cells = slices.Insert(r.Cells, 1, Cell{Text: strconv.Itoa(count), Sentences: r.Cells[0].Sentences, About: r.Cells[0].About})
	return r
}

func (a *Analysis) accuracy(by breakdown, title, heading, note string) Table {
	t := Table{Title: title, Note: note, Headings: append([]string{heading, "in gold"}, a.Columns...)}
	names, sums := a.sums(by)
	for _, name := range names {
		gold := slices.MaxFunc(sums[name], func(x, y sum) int { return x.Gold - y.Gold }).Gold
		t.Rows = append(t.Rows, a.f1Row(name, "a wrong or missing "+name, gold, sums[name]))
	}
	return t
}

func (a *Analysis) lengths() Table {
	t := Table{Title: "Lengths", Note: "F1 by the number of words, punctuation included.", Headings: append([]string{"words", "sentences"}, a.Columns...)}
	limits := []int{0, 10, 20, 30, 40, 60, 1 << 30}
	for i, most := range limits[1:] {
		name, sums, count := fmt.Sprintf("%d–%d", limits[i]+1, most), make([]sum, len(a.Columns)), 0
		if i == len(limits)-2 {
			name = fmt.Sprint("over ", limits[i])
		}
		for k := range sums {
			a.each(k, func(e *Sentence, f *facts) {
				if limits[i] < e.Length && e.Length <= most {
					sums[k].Add(f.parse.Counts)
					if f.parse.Exact == 0 {
						sums[k].add(e.Index)
					}
				}
			})
			count = max(count, sums[k].Counts.Sentences)
		}
		if count > 0 {
			t.Rows = append(t.Rows, a.f1Row(name, "a wrong bracket, in "+name+" words", count, sums))
		}
	}
	return t
}

func (a *Analysis) confusions(by breakdown, title, note string) Table {
	t := Table{Title: title, Note: note, Headings: append([]string{"gold → model"}, a.Columns...)}
	names, sums := a.sums(by)
	for _, name := range names {
		cells := make([]Cell, len(a.Columns))
		for k, s := range sums[name] {
			cells[k] = Cell{Text: strconv.Itoa(s.Test), Share: float64(s.Test), Sentences: s.Cell.Sentences, About: a.Columns[k] + " has " + name, Column: k + 1}
		}
		t.Rows = append(t.Rows, newRow(name, "a model has "+name, cells...))
	}
	return t.scaleBars()
}
