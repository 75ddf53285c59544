package evalb

import (
	"fmt"
	"math"
	"strings"

	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// A Total sums the results of many sentences.
type Total struct {
	Counts          score.Counts // of the valid sentences
	Faulty, Skipped int
}

// Sum adds up the sentences of at most limit words.
func Sum(results []Result, limit int) (t Total) {
	for _, r := range results {
		switch {
		case r.Length > limit:
		case r.Status == Faulty:
			t.Faulty++
		case r.Status == Skipped:
			t.Skipped++
		default:
			t.Counts.Add(r.Counts)
		}
	}
	return t
}

// Sentences is the number of sentences, scored or not.
func (t Total) Sentences() int { return t.Counts.Sentences + t.Faulty + t.Skipped }

// Measures gives the figures of the report's summary. Coverage, which it lacks,
// is the percentage of sentences that were not skipped.
func (t Total) Measures() score.Measures {
	m := t.Counts.Measures()
	m.Unparsed = t.Skipped
	m.LeftOut = t.Faulty + t.Skipped
	m.Coverage = score.Figure(score.Counts{Sentences: t.Sentences(), Failed: t.Skipped}.Coverage())
	if t.Counts.Matched == 0 {
		m.F1 = 0 // EVALB gives 0 even if there was no bracket to find
	}
	return m
}

// Contrast tests two parsers on the sentences that are valid for both.
func Contrast(first, second []Result) score.Significance {
	var a, b []score.Counts
	for i := range min(len(first), len(second)) {
		if first[i].Status == Valid && second[i].Status == Valid {
			a = append(a, first[i].Counts)
			b = append(b, second[i].Counts)
		}
	}
	return score.Contrast(a, b)
}

// Report lays the results out as EVALB does, column for column: scripts read them.
func (p *Params) Report(results []Result) string {
	var b strings.Builder
	rule := strings.Repeat("=", 76) + "\n"
	b.WriteString("  Sent.                        Matched  Bracket   Cross        Correct Tag\n")
	b.WriteString(" ID  Len.  Stat. Recal  Prec.  Bracket gold test Bracket Words  Tags Accracy\n" + rule)
	for i, r := range results {
		c := r.Counts
		fmt.Fprintf(&b, "%4d  %3d    %d  %6.2f %6.2f   %3d    %3d  %3d    %3d   %4d  %4d   %6.2f\n",
			i+1, r.Length, r.Status, c.Recall(), c.Precision(),
			c.Matched, c.Gold, c.Test, c.Crossing, c.Words, c.Tagged, c.Tagging())
	}
	all := Sum(results, math.MaxInt)
	c := all.Counts
	fmt.Fprintf(&b, "%s%22.2f %6.2f %6d %5d %5d  %5d  %5d %5d   %6.2f\n=== Summary ===\n",
		rule, c.Recall(), c.Precision(), c.Matched, c.Gold, c.Test, c.Crossing, c.Words, c.Tagged, c.Tagging())
	all.summarise(&b, "All")
	Sum(results, p.cutoff).summarise(&b, fmt.Sprintf("len<=%d", p.cutoff))
	return b.String()
}

func (t Total) summarise(b *strings.Builder, title string) {
	count := func(name string, n int) { fmt.Fprintf(b, "%-25s = %6d\n", name, n) }
	figure := func(name string, f score.Figure) { fmt.Fprintf(b, "%-25s = %6s\n", name, f) }
	m := t.Measures()
	fmt.Fprintf(b, "\n-- %s --\n", title)
	count("Number of sentence", t.Sentences())
	count("Number of Error sentence", t.Faulty)
	count("Number of Skip  sentence", t.Skipped)
	count("Number of Valid sentence", m.Sentences)
	figure("Bracketing Recall", m.Recall)
	figure("Bracketing Precision", m.Precision)
	figure("Bracketing FMeasure", m.F1)
	figure("Complete match", m.Exact)
	figure("Average crossing", m.Crossing)
	figure("No crossing", m.NoCrossing)
	figure("2 or less crossing", m.TwoCrossing)
	figure("Tagging accuracy", m.Tagging)
}
