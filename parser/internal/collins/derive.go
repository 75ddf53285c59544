package collins

import (
	"cmp"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// A tree does not say which child is the head, or which children are arguments, so it has many
// derivations. This file finds the likeliest one, which is the one that the decoder scores.

// A derivation is its last move, linked to all the moves before it.
type derivation struct {
	move
	score    float64     // the log of the product of all the factors
	before   *derivation // the derivation that the move extends
	attached *derivation // the derivation of the modifier that the move attaches, if any
}

// A move is one event of a derivation.
type move struct {
	context uint64
	given   candidate
	outcome uint32
	word    candidate // the head word of the outcome, if that is a modifier
	span    span.Span
	factor  float64
	lexical *engine.Event // if set, the move is only a word having a tag
}

// then returns the derivation extended by a move of probability p.
func (d *derivation) then(m move, p float32, attached *derivation) *derivation {
	m.factor = cmp.Or(float64(p), engine.Never)
	next := &derivation{move: m, score: d.score + math.Log(m.factor), before: d, attached: attached}
	if attached != nil {
		next.score += attached.score
	}
	return next
}

// An analysis is the best derivation of a subtree with one label and head.
type analysis struct {
	label   label
	head    candidate
	hasVerb bool
	words   span.Span
	*derivation
}

// A deriver walks one tree from left to right.
type deriver struct {
	*Model
	readings [][]symbols.Reading // by word
	nextWord int
}

// derive returns the likeliest derivation of a tree.
func (m *Model) derive(tree *corpus.Tree) (best *derivation) {
	d := deriver{Model: m, readings: m.Readings(tree)}
	roots := m.modifierDistribution(rootState, lexeme{})
	for _, a := range d.analyses(tree) {
		root := modifier{label: a.label, lexeme: a.head.lexeme}
		step := move{context: m.modifierContext(rootState), outcome: root.outcome(), word: a.head, span: a.words}
		best = better(best, a.then(step, m.attachment(&roots, root, a.head.base), nil))
	}
	return best
}

// better returns the derivation with the higher score. a may be nil.
func better(a, b *derivation) *derivation {
	if a == nil || b.score > a.score {
		return b
	}
	return a
}

// wordAnalyses returns an analysis of the next word for each tag that it may have.
func (d *deriver) wordAnalyses(word string) (all []analysis) {
	i := d.nextWord
	d.nextWord++
	for _, r := range d.readings[i] {
		all = append(all, analysis{
			label:      label(r.Tag),
			head:       d.candidate(d.Word(word), i, r.Tag),
			hasVerb:    d.traits[r.Tag].verb,
			words:      span.Span{Start: i, End: i + 1},
			derivation: &derivation{move: move{lexical: &r.Event}, score: math.Log(r.Event.Factor)},
		})
	}
	return all
}

// analyses returns the analyses of a subtree, under its own label and under each private one.
func (d *deriver) analyses(n *corpus.Tree) (all []analysis) {
	if n.IsWord() {
		return d.wordAnalyses(n.Word)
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
	// Training puts a base NP under a plain NP: see wrapBaseNP.
	if len(all) > 0 && all[0].label == d.baseNP {
		all = d.phrase(all, label(id), [][]analysis{slices.Clone(all)})
	}
	return d.phrase(all, label(id), children)
}

// phrase tries each analysis of each child as the head of a phrase, and adds the results to all.
func (d *deriver) phrase(all []analysis, parent label, children [][]analysis) []analysis {
	first, last := children[0][0], children[len(children)-1][0]
	whole := analysis{label: parent, words: span.Span{Start: first.words.Start, End: last.words.End}}
	for _, child := range children {
		whole.hasVerb = whole.hasVerb || child[0].hasVerb
	}
	hasSameHead := func(a analysis) bool { return a.label == parent && a.head == whole.head }
	for h, child := range children {
		leftward := slices.Clone(children[:h])
		slices.Reverse(leftward)
		for _, head := range child {
			whole.head = head.head
			step := move{context: headContext(parent), given: head.head, outcome: uint32(head.label), span: whole.words}
			whole.derivation = head.then(step, d.headChild(parent, head.label, head.head.lexeme), nil)
			whole.derivation = d.side(whole, head.label, right, children[h+1:])
			whole.derivation = d.side(whole, head.label, left, leftward)
			if i := slices.IndexFunc(all, hasSameHead); i >= 0 {
				all[i].derivation = better(all[i].derivation, whole.derivation)
			} else {
				all = append(all, whole)
			}
		}
	}
	// An analysis with three more impossible steps than the best is too far behind to win.
	best := slices.MaxFunc(all, func(a, b analysis) int { return cmp.Compare(a.score, b.score) }).score
	return slices.DeleteFunc(all, func(a analysis) bool { return a.score < best+2.5*math.Log(engine.Never) })
}

// A partialSide is the best derivation of one side of a phrase, as far as one state.
type partialSide struct {
	state
	given candidate // the word on which the next modifier depends
	*derivation
}

// side extends the derivation of a phrase with the frame, the modifiers and the STOP of one side.
// The modifiers are given outward from the head.
func (d *deriver) side(whole analysis, head label, side side, modifiers [][]analysis) (best *derivation) {
	current := d.chooseFrames(whole, head, side)
	for _, analyses := range modifiers {
		var next []partialSide
		for _, from := range current {
			b := d.modifierDistribution(from.state, from.given.lexeme)
			for _, a := range analyses {
				next = d.attach(next, from, &b, a)
			}
		}
		current = next
	}
	for _, from := range current {
		b := d.modifierDistribution(from.state, from.given.lexeme)
		step := move{context: d.modifierContext(from.state), given: from.given, outcome: stopOutcome, span: whole.words}
		best = better(best, from.then(step, d.stopping(&b), nil))
	}
	return best
}

// chooseFrames begins a side once with each frame that it may have.
func (d *deriver) chooseFrames(whole analysis, head label, side side) (all []partialSide) {
	choice := move{context: frameContext(whole.label, head, side), given: whole.head, span: whole.words}
	for f, p := range d.subcats(whole.label, head, whole.head.lexeme, side) {
		derived := whole.derivation
		if d.hasFrames(whole.label) {
			choice.outcome = uint32(f)
			derived = derived.then(choice, p, nil)
		}
		all = append(all, partialSide{d.begin(whole.label, head, f, side), whole.head, derived})
	}
	if len(all) == 0 {
		// Training never showed this head under this parent. The head's own move already has
		// the factor Never, so the empty frame costs nothing more.
		all = append(all, partialSide{d.begin(whole.label, head, 0, side), whole.head, whole.derivation})
	}
	return all
}

// attach adds to next the results of taking a as an adjunct and, if the frame allows, as an argument.
func (d *deriver) attach(next []partialSide, from partialSide, b *backoff, a analysis) []partialSide {
	for _, argument := range [...]bool{false, true} {
		remaining := from.frame
		if argument {
			var ok bool
			remaining, ok = d.remainingFrame(from.frame, a.label)
			if !ok {
				break
			}
		}
		mod := modifier{label: a.label, argument: argument, lexeme: a.head.lexeme}
		step := move{
			context: d.modifierContext(from.state),
			given:   from.given,
			outcome: mod.outcome(),
			word:    a.head,
			span:    a.words,
		}
		to := partialSide{
			state:      d.after(from.state, a.label, a.hasVerb, remaining),
			given:      from.given,
			derivation: from.then(step, d.attachment(b, mod, a.head.base), a.derivation),
		}
		if d.bySister(from.parent) {
			to.given = a.head
		}
		isEquivalent := func(p partialSide) bool { return p.state == to.state && p.given == to.given }
		if i := slices.IndexFunc(next, isEquivalent); i >= 0 {
			next[i].derivation = better(next[i].derivation, to.derivation)
		} else {
			next = append(next, to)
		}
	}
	return next
}
