package diagnose

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// step makes one repair, and reports whether any was needed. In order of preference, it
// is a move that mends two brackets or more, a new label, any other move, an added
// phrase, or a removed one.
func (d *Diagnosis) step() bool {
	extra := d.repaired.surplus(d.gold)
	missing := d.gold.surplus(d.repaired)
	m, canMove := d.repaired.bestMove(d.gold, extra, missing)
	for _, i := range extra {
		hasSameSpan := func(j int) bool { return d.gold[j].Span == d.repaired[i].Span }
		if j := slices.IndexFunc(missing, hasSameSpan); j >= 0 && m.gain < 2 {
			d.relabel(i, d.gold[missing[j]])
			return true
		}
	}
	if canMove {
		d.move(m, missing)
		return true
	}
	for _, j := range missing {
		if !d.repaired.crosses(d.gold[j].Span) {
			d.add(d.gold[j])
			return true
		}
	}
	// Phrases that cross a gold one go first. The others block no repair, and a later
	// move may still make them right.
	for _, crossing := range [...]bool{true, false} {
		for _, i := range slices.Backward(extra) {
			if d.gold.crosses(d.repaired[i].Span) == crossing {
				d.remove(i)
				return true
			}
		}
	}
	return false
}

// retag repairs the tag of the k-th scored word.
func (d *Diagnosis) retag(k int, gold, test *corpus.Tree) {
	old, want := tagAt(k, test.Label), tagAt(k, gold.Label)
	r := Repair{Op: Retag, Old: []span.Bracket{old}, New: []span.Bracket{want}, Run: old.Span}
	d.record(r, Kind{profile.TagError, gold.Label}).blame(gold, test)
}

func (d *Diagnosis) relabel(i int, want phrase) {
	p := &d.repaired[i]
	r := Repair{Op: Relabel, Old: []span.Bracket{p.Bracket}, New: []span.Bracket{want.Bracket}, Run: p.Span}
	d.record(r, d.relabelKind(p.Label, want.Label)).blame(want.node, p.node)
	p.Label = want.Label
}

func (d *Diagnosis) move(m move, missing []int) {
	r := Repair{Op: Move, Run: m.run}
	for _, k := range m.phrases {
		r.Old = append(r.Old, d.repaired[k].Bracket)
		r.New = append(r.New, m.moved(d.repaired[k].Bracket))
	}
	innermost := r.Old[len(r.Old)-1]
	e := d.record(r, d.moveKind(m.run, m.atEnd, innermost.Label))
	for n, k := range m.phrases {
		p := &d.repaired[k]
		p.Bracket = r.New[n]
		p.movedWithoutGain = p.movedWithoutGain || m.gain == 0
		e.blame(nil, p.node)
		if j := slices.IndexFunc(missing, func(j int) bool { return d.gold[j].Bracket == p.Bracket }); j >= 0 {
			e.blame(d.gold[missing[j]].node, nil)
		}
	}
}

func (d *Diagnosis) add(want phrase) {
	kind, run := d.bracketKind(want.Bracket, d.gold)
	d.record(Repair{Op: Add, New: []span.Bracket{want.Bracket}, Run: run}, kind).blame(want.node, nil)
	afterRoot := min(1, len(d.repaired))
	d.repaired = slices.Insert(d.repaired, afterRoot, phrase{Bracket: want.Bracket})
}

func (d *Diagnosis) remove(i int) {
	p := d.repaired[i]
	kind, run := d.bracketKind(p.Bracket, d.repaired)
	d.record(Repair{Op: Remove, Old: []span.Bracket{p.Bracket}, Run: run}, kind).blame(nil, p.node)
	d.repaired = slices.Delete(d.repaired, i, i+1)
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

// causes reports whether a repair is only a consequence of e. It is if it concerns a
// phrase over just the word that e mistags, removes a phrase that e's move reduced to
// a unary one, or is a further step of the same kind on the same words.
func (e *Error) causes(r Repair, kind Kind) bool {
	first := e.Repairs[0]
	sameWords := r.Run == first.Run
	isUnary := kind.Class == profile.UnaryError
	if first.Op == Retag {
		return sameWords && r.Op != Move && (r.Op == Relabel || isUnary)
	}
	if first.Op == Move && r.Op == Remove && isUnary && slices.Contains(first.New, r.Old[0]) {
		return true
	}
	return sameWords && r.Op != Relabel && kind == e.Kind
}

// blame adds nodes of the two trees, either of which may be nil, to those that e affects.
func (e *Error) blame(gold, test *corpus.Tree) {
	if gold != nil {
		e.Gold = append(e.Gold, gold)
	}
	if test != nil {
		e.Test = append(e.Test, test)
	}
}
