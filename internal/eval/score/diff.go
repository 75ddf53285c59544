// Package score compares a parse with a gold tree, bracket by bracket, and
// gives the PARSEVAL measures. From a list of such comparisons it gives scores by
// label, tag and dependency relation, and tests whether two parsers differ.
//
// Functions are ignored, the root counts, and the words that the gold tree tags
// as punctuation are left out of both trees.
package score

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Verdict says how a node of one tree compares with the other tree.
type Verdict uint8

// The verdicts, from the mildest to the worst.
const (
	Agrees     Verdict = iota
	Mistagged          // a word with another tag
	Relabelled         // the other tree has the span, under another label
	Missing            // a gold bracket that the parse lacks
	Extra              // a bracket that gold lacks, and that crosses no gold one
	Crossing           // a bracket that overlaps a gold one, neither holding the other
)

// A Bracket is a phrase of one of the two trees, with its verdict.
type Bracket struct {
	// Span counts only the words that are scored.
	span.Span
	Node    *corpus.Tree
	Verdict Verdict
	// Against holds the brackets of the other tree that this one crosses, or the
	// one that has its span under another label.
	Against []*corpus.Tree
}

// A Diff is the comparison of one parse with its gold tree.
type Diff struct {
	// Gold and Test list the scored brackets, inner ones first.
	Gold, Test []Bracket
	// GoldWords and TestWords correspond one to one, unless the parse failed.
	GoldWords, TestWords []*corpus.Tree
	Counts               Counts

	gold, test *corpus.Tree
	profile    *profile.Profile
}

// Compare scores a parse. A parse whose number of words differs from gold's counts
// as a failure: it finds no bracket and no tag.
func Compare(gold, test *corpus.Tree, p *profile.Profile) *Diff {
	d := &Diff{GoldWords: gold.Words(), TestWords: test.Words(), gold: gold, test: test, profile: p}
	scored := make([]bool, len(d.GoldWords))
	for i, w := range d.GoldWords {
		scored[i] = !p.IsPunctuation(w.Label)
	}
	d.Gold = brackets(gold, scored, p.Unscored)
	if len(d.TestWords) == len(d.GoldWords) {
		d.Test = brackets(test, scored, p.Unscored)
	} else {
		d.TestWords = nil
	}
	d.judge()
	d.count(scored)
	return d
}

// brackets lists the phrases that cover a scored word, inner ones first. It leaves out
// wrappers, and phrases with an unscored label.
func brackets(tree *corpus.Tree, scored []bool, unscored []string) []Bracket {
	var found []Bracket
	word, position := 0, 0
	var walk func(t *corpus.Tree)
	walk = func(t *corpus.Tree) {
		if t.IsWord() {
			if scored[word] {
				position++
			}
			word++
			return
		}
		start := position
		for _, c := range t.Children {
			walk(c)
		}
		isWrapper := t.Label == "" || t.Label == "ROOT" || t.Label == "TOP"
		if position > start && !isWrapper && !slices.Contains(unscored, t.Label) {
			found = append(found, Bracket{Span: span.Span{Start: start, End: position}, Node: t})
		}
	}
	walk(tree)
	return found
}

// judge gives each bracket its verdict. Each starts as unmatched: Missing or Extra.
func (d *Diff) judge() {
	for i := range d.Gold {
		d.Gold[i].Verdict = Missing
	}
	for i := range d.Test {
		d.Test[i].Verdict = Extra
	}
	d.pair(Agrees)
	d.pair(Relabelled)
	for i := range d.Test {
		t := &d.Test[i]
		if t.Verdict != Extra {
			continue
		}
		for j := range d.Gold {
			if g := &d.Gold[j]; t.Crosses(g.Span) {
				t.Verdict = Crossing
				t.Against = append(t.Against, g.Node)
				g.Against = append(g.Against, t.Node)
			}
		}
	}
}

// pair gives a verdict to the brackets still unmatched that share a span and,
// for Agrees, a label.
func (d *Diff) pair(verdict Verdict) {
	for i := range d.Test {
		t := &d.Test[i]
		if t.Verdict != Extra {
			continue
		}
		// Brackets are listed in the order of their ends.
		j, _ := slices.BinarySearchFunc(d.Gold, t.End, func(g Bracket, end int) int { return g.End - end })
		for ; j < len(d.Gold) && d.Gold[j].End == t.End; j++ {
			g := &d.Gold[j]
			if g.Verdict != Missing || g.Start != t.Start || verdict == Agrees && g.Node.Label != t.Node.Label {
				continue
			}
			g.Verdict, t.Verdict = verdict, verdict
			if verdict == Relabelled {
				g.Against = []*corpus.Tree{t.Node}
				t.Against = []*corpus.Tree{g.Node}
			}
			break
		}
	}
}

func (d *Diff) count(scored []bool) {
	c := Counts{Sentences: 1, Gold: len(d.Gold), Test: len(d.Test)}
	for _, t := range d.Test {
		c.Matched += one(t.Verdict == Agrees)
		c.Crossing += one(t.Verdict == Crossing)
	}
	for i, w := range d.GoldWords {
		c.Words += one(scored[i])
		c.Tagged += one(scored[i] && d.TestWords != nil && d.TestWords[i].Label == w.Label)
	}
	c.Failed = one(len(d.TestWords) != len(d.GoldWords))
	if c.Failed == 0 {
		c = c.Judged()
	}
	d.Counts = c
}

// one is 1 if b holds, and else 0.
func one(b bool) int {
	if b {
		return 1
	}
	return 0
}
