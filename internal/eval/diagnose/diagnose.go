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

// A Repair replaces some brackets of the parse with others. That of a word's tag
// has them as brackets over the word.
type Repair struct {
	Op       Op
	Old, New []Bracket
	// Run is the scored words that it is about.
	Run span.Span
}

// A Kind is a class of error, by its name in the profile, and the label that was
// misplaced, missed or made up.
type Kind struct{ Class, Label string }

// Holds reports whether o is of the kind k, whose empty fields stand for any.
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
	now        tree     // the parse, as far as it is repaired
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
			at := span.Span{Start: k, End: k + 1}
			e := d.record(Repair{Retag, []Bracket{{at, test.Label}}, []Bracket{{at, gold.Label}}, at}, Kind{profile.TagError, gold.Label})
			e.Gold, e.Test = []*corpus.Tree{gold}, []*corpus.Tree{test}
		}
	}
	if diff.Counts.Exact == 0 {
		d.gold, d.test = treeOf(diff.Gold), treeOf(diff.Test)
		for d.now = slices.Clone(d.test); d.step(); {
			d.now.sort()
		}
	}
	slices.SortStableFunc(d.Errors, func(a, b *Error) int { return a.Words.Start - b.Words.Start })
	return d
}

// Kinds lists those of the errors.
func (d *Diagnosis) Kinds() []Kind {
	kinds := make([]Kind, len(d.Errors))
	for i, e := range d.Errors {
		kinds[i] = e.Kind
	}
	return kinds
}

// step makes one repair, and reports whether any was needed.
func (d *Diagnosis) step() bool {
	extra, missing := d.now.surplus(d.gold), d.gold.surplus(d.now)
	m, canMove := d.now.bestMove(d.gold, extra, missing)
	for _, i := range extra {
		if j := slices.IndexFunc(missing, func(j int) bool { return d.gold[j].Span == d.now[i].Span }); j >= 0 && m.gain < 2 {
			d.relabel(i, d.gold[missing[j]])
			return true
		}
	}
	if canMove {
		d.move(m, missing)
		return true
	}
	for _, j := range missing {
		if !slices.ContainsFunc(d.now, func(p phrase) bool { return p.Crosses(d.gold[j].Span) }) {
			d.add(d.gold[j])
			return true
		}
	}
	// What crosses nothing is in no one's way, and a move may yet find a use for it.
	for _, crossing := range [...]bool{true, false} {
		for _, i := range slices.Backward(extra) {
			if slices.ContainsFunc(d.gold, func(p phrase) bool { return p.Crosses(d.now[i].Span) }) == crossing {
				d.remove(i)
				return true
			}
		}
	}
	return false
}

func (d *Diagnosis) relabel(i int, want phrase) {
	p := &d.now[i]
	e := d.record(Repair{Relabel, []Bracket{p.Bracket}, []Bracket{want.Bracket}, p.Span}, d.relabelKind(p.Label, want.Label))
	e.blame(want.node, p.node)
	p.Label = want.Label
}

func (d *Diagnosis) move(m move, missing []int) {
	r := Repair{Op: Move, Run: m.run}
	for _, k := range m.phrases {
		r.Old, r.New = append(r.Old, d.now[k].Bracket), append(r.New, m.moved(d.now[k].Bracket))
	}
	e := d.record(r, d.moveKind(m.run, m.atEnd, r.Old[len(r.Old)-1].Label))
	for n, k := range m.phrases {
		p := &d.now[k]
		p.Bracket, p.nudged = r.New[n], p.nudged || m.gain == 0
		e.blame(nil, p.node)
		if j := slices.IndexFunc(missing, func(j int) bool { return d.gold[j].Bracket == p.Bracket }); j >= 0 {
			e.blame(d.gold[missing[j]].node, nil)
		}
	}
}

func (d *Diagnosis) add(want phrase) {
	kind, run := d.bracketKind(want.Bracket, d.gold)
	d.record(Repair{Op: Add, New: []Bracket{want.Bracket}, Run: run}, kind).blame(want.node, nil)
	d.now = slices.Insert(d.now, min(1, len(d.now)), phrase{Bracket: want.Bracket})
}

func (d *Diagnosis) remove(i int) {
	p := d.now[i]
	kind, run := d.bracketKind(p.Bracket, d.now)
	d.record(Repair{Op: Remove, Old: []Bracket{p.Bracket}, Run: run}, kind).blame(nil, p.node)
	d.now = slices.Delete(d.now, i, i+1)
}

// record adds a repair to the error that causes it, or else makes it an error.
func (d *Diagnosis) record(r Repair, kind Kind) *Error {
	d.steps = append(d.steps, r)
	for _, e := range d.Errors {
		if e.causes(r, kind) {
			e.Repairs = append(e.Repairs, r)
			return e
		}
	}
	e := &Error{Kind: kind, Repairs: []Repair{r}, Words: d.words(r.Run)}
	d.Errors = append(d.Errors, e)
	return e
}

// causes reports whether a repair only follows from e: a phrase over a mistagged
// word alone, another step of the same words, or a phrase that they left empty.
func (e *Error) causes(r Repair, kind Kind) bool {
	first := e.Repairs[0]
	if first.Op == Retag {
		return r.Op != Move && r.Run == first.Run && (r.Op == Relabel || kind.Class == profile.UnaryError)
	}
	emptied := r.Op == Remove && kind.Class == profile.UnaryError && first.Op == Move && slices.Contains(first.New, r.Old[0])
	return emptied || r.Op != Relabel && r.Run == first.Run && kind == e.Kind
}

func (e *Error) blame(gold, test *corpus.Tree) {
	if gold != nil {
		e.Gold = append(e.Gold, gold)
	}
	if test != nil {
		e.Test = append(e.Test, test)
	}
}

// words counts a run of scored words with the punctuation in it.
func (d *Diagnosis) words(run span.Span) span.Span {
	return span.Span{Start: d.scored[run.Start], End: d.scored[run.End-1] + 1}
}
