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

// confidences are the lower ends of the bands, in percent.
var confidences = [...]int{99, 95, 90, 80, 70, 60, 50, 0}

// A band counts the labels of about one probability.
type band struct {
	count, right int32
	said         float32
}

// bands are those of the phrases, and those of the tags.
type bands [2][len(confidences)]band

// bandsOf takes a phrase to be right only with its punctuation, as its probability does.
func bandsOf(gold, parse *corpus.Tree, beliefs belief.Set) *bands {
	right, all := map[parser.Belief]bool{}, &bands{}
	for n, s := range span.Of(gold) {
		right[parser.Belief{Start: s.Start, End: s.End, Label: n.Label, IsTag: n.IsWord()}] = true
	}
	for _, b := range beliefs.In(parse) {
		kind := 0
		if b.IsTag {
			kind = 1
		}
		own := &all[kind][slices.IndexFunc(confidences[:], func(least int) bool { return 100*b.Probability >= float64(least) })]
		own.count++
		own.said += float32(b.Probability)
		b.Probability = 0
		if right[b] {
			own.right++
		}
	}
	return all
}

// calibration returns a table for the first column that gives probabilities, or none.
func (a *Analysis) calibration() []Table {
	k := slices.IndexFunc(a.facts, func(column []*facts) bool {
		return slices.ContainsFunc(column, func(f *facts) bool { return f != nil && f.bands != nil })
	})
	if k < 0 {
		return nil
	}
	t := Table{
		Title: "Confidence", Headings: []string{a.Columns[k] + " is sure at", "count", "said %", "right %"},
		Note: "The gap is the mean distance between what is said and what is right.",
	}
	for kind, name := range []string{"phrases", "tags"} {
		var rows []Row
		var all band
		gap, above, anyWrong := 0.0, 100, Cell{About: fmt.Sprintf("%s has wrong %s", a.Columns[k], name), Column: k + 1}
		for i, least := range confidences {
			var sum band
			wrong := Cell{About: fmt.Sprintf("%s has wrong %s at %d–%d%%", a.Columns[k], name, least, above), Column: k + 1}
			a.each(k, func(e *Sentence, f *facts) {
				if f.bands != nil {
					sum.add(f.bands[kind][i])
					if f.bands[kind][i].right < f.bands[kind][i].count {
						wrong.add(e.Index)
					}
				}
			})
			if sum.count > 0 {
				rows = append(rows, sum.row(fmt.Sprintf("%d–%d%%", least, above), wrong))
				rows[len(rows)-1].Part = true
			}
			all.add(sum)
			anyWrong.Sentences = append(anyWrong.Sentences, wrong.Sentences...)
			gap, above = gap+math.Abs(float64(sum.said)-float64(sum.right)), least
		}
		anyWrong.Sentences = slices.Compact(slices.Sorted(slices.Values(anyWrong.Sentences)))
		t.Rows = slices.Concat(t.Rows, []Row{all.row(fmt.Sprintf("%s, gap %.1f", name, 100*gap/float64(max(1, all.count))), anyWrong)}, rows)
	}
	return []Table{t}
}

func (b *band) add(o band) {
	b.count, b.right, b.said = b.count+o.count, b.right+o.right, b.said+o.said
}

func (b band) row(name string, wrong Cell) Row {
	share := func(part float64) Cell {
		c := wrong
		c.Share = part / float64(max(1, b.count))
		c.Text = fmt.Sprintf("%.1f", 100*c.Share)
		return c
	}
	count := wrong
	count.Text = strconv.Itoa(int(b.count))
	return newRow(name, wrong.About, count, share(float64(b.said)), share(float64(b.right)))
}
