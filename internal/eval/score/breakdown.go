package score

import (
	"cmp"
	"slices"
)

// A Row is the score of one label, tag or relation.
type Row struct {
	Name                string
	Gold, Test, Matched int
	// Wrong lists, in order, the indexes of the sentences in which one was missed
	// or wrongly proposed.
	Wrong []int
}

// Counts gives the row's recall, precision and F1.
func (r Row) Counts() Counts { return Counts{Gold: r.Gold, Test: r.Test, Matched: r.Matched} }

// ByLabel scores the brackets of each label. Here and in the other breakdowns,
// the rows commonest in gold come first, and a nil diff is skipped: it may
// stand for a sentence that is filtered out, or not parsed yet.
func ByLabel(diffs []*Diff) []Row {
	return breakDown(diffs, func(d *Diff, t *tally) {
		for _, b := range d.Gold {
			t.gold(b.Node.Label, b.Verdict == Agrees)
		}
		for _, b := range d.Test {
			t.test(b.Node.Label, b.Verdict == Agrees)
		}
	})
}

// ByTag scores the tags of the words that are not punctuation in gold.
func ByTag(diffs []*Diff) []Row {
	return breakDown(diffs, func(d *Diff, t *tally) {
		for i, w := range d.GoldWords {
			if d.profile.IsPunctuation(w.Label) {
				continue
			}
			right := d.TestWords != nil && d.TestWords[i].Label == w.Label
			t.gold(w.Label, right)
			if d.TestWords != nil {
				t.test(d.TestWords[i].Label, right)
			}
		}
	})
}

// ByRelation scores the dependencies of each relation. One is right if the word
// has both its gold head and its gold relation.
func ByRelation(diffs []*Diff) []Row {
	return breakDown(diffs, func(d *Diff, t *tally) {
		gold, test := d.Dependencies()
		for i, g := range gold {
			right := test != nil && test[i] == g
			t.gold(string(g.Relation), right)
			if test != nil {
				t.test(string(test[i].Relation), right)
			}
		}
	})
}

func breakDown(diffs []*Diff, count func(*Diff, *tally)) []Row {
	t := &tally{index: map[string]int{}}
	for i, d := range diffs {
		t.sentence = i
		if d != nil {
			count(d, t)
		}
	}
	slices.SortFunc(t.rows, func(a, b Row) int {
		return cmp.Or(b.Gold-a.Gold, b.Test-a.Test, cmp.Compare(a.Name, b.Name))
	})
	return t.rows
}

// A tally collects the rows of a breakdown.
type tally struct {
	rows     []Row
	index    map[string]int // of each row, by name
	sentence int            // the index of the sentence being counted
}

func (t *tally) gold(name string, right bool) {
	r := t.row(name, right)
	r.Gold++
	r.Matched += one(right)
}

func (t *tally) test(name string, right bool) { t.row(name, right).Test++ }

// row returns the row with this name, which it adds if need be. Unless right, it lists
// the current sentence as wrong there.
func (t *tally) row(name string, right bool) *Row {
	i, ok := t.index[name]
	if !ok {
		i = len(t.rows)
		t.index[name] = i
		t.rows = append(t.rows, Row{Name: name})
	}
	r := &t.rows[i]
	if !right && (len(r.Wrong) == 0 || r.Wrong[len(r.Wrong)-1] != t.sentence) {
		r.Wrong = append(r.Wrong, t.sentence)
	}
	return r
}
