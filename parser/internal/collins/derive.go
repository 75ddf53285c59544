package collins

import (
	"cmp"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// A tree does not say which child is a head, or which are arguments, and the
// decoder takes the likeliest answer. So does this file, for a given tree.

// A derivation is a move, and all the moves that led to it.
type derivation struct {
	move
	score        float64 // the log of all their factors
	before, with *derivation
}

// A move is one event of a derivation.
type move struct {
	context    uint64
	given      candidate
	outcome    uint32
	word       candidate // that of a modifier
	start, end int
	factor     float64
	lexical    *engine.Event // set if it is only a word having a tag
}

func (d *derivation) then(m move, p float32, with *derivation) *derivation {
	m.factor = cmp.Or(float64(p), engine.Never)
	next := &derivation{move: m, score: d.score + math.Log(m.factor), before: d, with: with}
	if with != nil {
		next.score += with.score
	}
	return next
}

// An analysis is the best derivation of a subtree with one label and head.
type analysis struct {
	label      label
	head       candidate
	hasVerb    bool
	start, end int
	*derivation
}

type deriver struct {
	*Model
	readings [][]symbols.Reading
	next     int // word
}

// derive returns the likeliest derivation of a tree.
func (m *Model) derive(tree *corpus.Tree) (best *derivation) {
	d := deriver{Model: m, readings: m.Readings(tree)}
	roots := m.modifiers(rootState, lexeme{})
	for _, a := range d.analyses(tree) {
		mod := modifier{label: a.label, lexeme: a.head.lexeme}
		step := move{context: m.modifierContext(rootState), outcome: mod.outcome(), word: a.head, end: a.end}
		best = better(best, a.then(step, m.attachment(&roots, mod, a.head.base), nil))
	}
	return best
}

func better(a, b *derivation) *derivation {
	if a == nil || b.score > a.score {
		return b
	}
	return a
}

func (d *deriver) analyses(n *corpus.Tree) (all []analysis) {
	if n.IsWord() {
		i := d.next
		d.next++
		for _, r := range d.readings[i] {
			leaf := &derivation{move: move{lexical: &r.Event}, score: math.Log(r.Event.Factor)}
			all = append(all, analysis{label(r.Tag), d.candidate(d.Word(n.Word), i, r.Tag), d.traits[r.Tag].verb, i, i + 1, leaf})
		}
		return all
	}
	children := make([][]analysis, len(n.Children))
	for i, c := range n.Children {
		children[i] = d.analyses(c)
	}
	id, known := d.Phrase(n.Label)
	if !known {
		return d.phrase(nil, none, children)
	}
	for _, private := range [...]label{d.baseNP, d.cliticVN} {
		if private != none && d.traits[private].plain == label(id) {
			all = d.phrase(all, private, children)
		}
	}
	if len(all) > 0 && all[0].label == d.baseNP {
		all = d.phrase(all, label(id), [][]analysis{slices.Clone(all)})
	}
	return d.phrase(all, label(id), children)
}

// phrase adds to all the analyses of a phrase, with each child as its head.
func (d *deriver) phrase(all []analysis, parent label, children [][]analysis) []analysis {
	whole := analysis{label: parent, start: children[0][0].start, end: children[len(children)-1][0].end}
	for _, child := range children {
		whole.hasVerb = whole.hasVerb || child[0].hasVerb
	}
	for h, child := range children {
		before := slices.Clone(children[:h])
		slices.Reverse(before)
		for _, head := range child {
			step := move{context: headContext(parent), given: head.head, outcome: uint32(head.label), start: whole.start, end: whole.end}
			whole.head, whole.derivation = head.head, head.then(step, d.headChild(parent, head.label, head.head.lexeme), nil)
			whole.derivation = d.side(whole, head.label, right, children[h+1:])
			whole.derivation = d.side(whole, head.label, left, before)
			if i := slices.IndexFunc(all, func(a analysis) bool { return a.label == parent && a.head == head.head }); i >= 0 {
				all[i].derivation = better(all[i].derivation, whole.derivation)
			} else {
				all = append(all, whole)
			}
		}
	}
	// An analysis that needs many more impossible steps than the best cannot recover.
	best := slices.MaxFunc(all, func(a, b analysis) int { return cmp.Compare(a.score, b.score) }).score
	return slices.DeleteFunc(all, func(a analysis) bool { return a.score < best+2.5*math.Log(engine.Never) })
}

// A progress is the best derivation of a side as far as one state.
type progress struct {
	state
	given candidate
	*derivation
}

// side derives a frame and the modifiers, given outward from the head.
func (d *deriver) side(whole analysis, head label, side side, modifiers [][]analysis) (best *derivation) {
	var now []progress
	choice := move{context: frameContext(whole.label, head, side), given: whole.head, start: whole.start, end: whole.end}
	for f, p := range d.subcats(whole.label, head, whole.head.lexeme, side) {
		from := whole.derivation
		choice.outcome = uint32(f)
		if d.hasFrames(whole.label) {
			from = from.then(choice, p, nil)
		}
		now = append(now, progress{d.begin(whole.label, head, f, side), whole.head, from})
	}
	if len(now) == 0 { // the head itself was never seen here, which has been paid for
		now = append(now, progress{d.begin(whole.label, head, 0, side), whole.head, whole.derivation})
	}
	for _, modifier := range modifiers {
		var next []progress
		for _, from := range now {
			b := d.modifiers(from.state, from.given.lexeme)
			for _, a := range modifier {
				next = d.attach(next, from, &b, a)
			}
		}
		now = next
	}
	for _, from := range now {
		b := d.modifiers(from.state, from.given.lexeme)
		step := move{context: d.modifierContext(from.state), given: from.given, outcome: modifier{label: stop}.outcome(), start: whole.start, end: whole.end}
		best = better(best, from.then(step, d.stopping(&b), nil))
	}
	return best
}

// attach adds to next what follows from taking a as an adjunct, or as an argument.
func (d *deriver) attach(next []progress, from progress, b *backoff, a analysis) []progress {
	for _, argument := range [...]bool{false, true} {
		remaining := from.frame
		if argument {
			var ok bool
			remaining, ok = d.without(from.frame, a.label)
			if !ok {
				break
			}
		}
		mod := modifier{a.label, argument, a.head.lexeme}
		step := move{context: d.modifierContext(from.state), given: from.given, outcome: mod.outcome(), word: a.head, start: a.start, end: a.end}
		to := progress{d.after(from.state, a.label, a.hasVerb, remaining), from.given, from.then(step, d.attachment(b, mod, a.head.base), a.derivation)}
		if d.bySister(from.parent) {
			to.given = a.head
		}
		if i := slices.IndexFunc(next, func(p progress) bool { return p.state == to.state && p.given == to.given }); i >= 0 {
			next[i].derivation = better(next[i].derivation, to.derivation)
		} else {
			next = append(next, to)
		}
	}
	return next
}
