// Package diagnose explains how a parse differs from its gold tree, as a short
// list of errors that each have a cause, after Kummerfeld et al. (2012).
//
// It sees the trees as scores do, without punctuation or functions. A greedy search
// repairs the parse until it is the gold tree, preferring the moves that mend most
// brackets at once. The profile's classes then name each repair.
package diagnose

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// An Op is a kind of repair.
type Op uint8

// The kinds of repair.
const (
	Retag Op = iota
	Relabel
	Add
	Remove
	Move
)

// A Repair replaces some brackets of the parse with others. Spans count scored words.
type Repair struct {
	Op       Op
	Old, New []span.Bracket
	// Run is the words that it is about.
	Run span.Span
}

// A Kind is a class of error, by its name in the profile, and the label that was
// misplaced, missed or made up.
type Kind struct{ Class, Label string }

// Holds reports whether o is of the kind k. An empty field of k matches anything.
func (k Kind) Holds(o Kind) bool {
	return (k.Class == "" || k.Class == o.Class) && (k.Label == "" || k.Label == o.Label)
}

// An Error is a repair, with any others that only follow from it.
type Error struct {
	Kind
	Repairs []Repair
	// Words are those of the first repair, counted with punctuation.
	Words span.Span
	// Gold and Test are the nodes of each tree that differ because of it.
	Gold, Test []*corpus.Tree
}

// A Diagnosis lists the errors of one parse, in the order of their words.
type Diagnosis struct {
	Errors []*Error

	profile    *profile.Profile
	diff       *score.Diff
	scored     []int // where each scored word is in the sentence
	gold, test tree
	repaired   tree     // the parse, as far as it is repaired
	steps      []Repair // in the order in which they apply
}

// New diagnoses a comparison made with the profile. A failed parse has no errors.
func New(diff *score.Diff, p *profile.Profile) *Diagnosis {
	d := &Diagnosis{profile: p, diff: diff}
	if diff.TestWords == nil {
		return d
	}
	for i, w := range diff.GoldWords {
		if !p.IsPunctuation(w.Label) {
			d.scored = append(d.scored, i)
		}
	}
	for k, i := range d.scored {
		if gold, test := diff.GoldWords[i], diff.TestWords[i]; gold.Label != test.Label {
			d.retag(k, gold, test)
		}
	}
	if diff.Counts.Exact == 0 {
		d.gold, d.test = treeOf(diff.Gold), treeOf(diff.Test)
		d.repaired = slices.Clone(d.test)
		for d.step() {
			d.repaired.sort()
		}
	}
	slices.SortStableFunc(d.Errors, func(a, b *Error) int { return a.Words.Start - b.Words.Start })
	return d
}

// Kinds returns the kind of each error.
func (d *Diagnosis) Kinds() []Kind {
	kinds := make([]Kind, len(d.Errors))
	for i, e := range d.Errors {
		kinds[i] = e.Kind
	}
	return kinds
}

// words converts a run of scored words to positions in the sentence, which count punctuation.
func (d *Diagnosis) words(run span.Span) span.Span {
	return span.Span{Start: d.scored[run.Start], End: d.scored[run.End-1] + 1}
}
