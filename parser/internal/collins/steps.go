package collins

import (
	"cmp"

	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// A step extends an item without taking a word. There are three: a complete item becomes the head
// child of a new phrase, a phrase stops growing to the right, and a phrase stops growing to the left.

// takeSteps applies every possible step to the items of the open cell, and to the items that
// result. It ends because no cycle of steps raises a score.
func (d *decoder) takeSteps(i, j int) {
	marginals := d.mask.marginals(i, j)
	for id := d.first; int(id) < len(d.items); id++ {
		if !d.alive(id) {
			continue
		}
		s := d.signatureOf(id)
		isComplete := s.stage == complete
		satisfied := s.satisfied
		if isComplete && !d.isTag(s.parent) {
			own := int(d.traits[s.parent].plain)
			parents := marginals[own-d.TagCount].Parents
			if s.parent == d.baseNP {
				parents = parents.With(own) // see wrapBaseNP
			}
			d.items[id].parents = parents
		}
		it := d.items[id]
		if !s.prepared {
			d.prepare(it.signature)
			s = d.signatureOf(id)
		}
		for _, step := range d.steps[s.stepsFrom:s.stepsTo] {
			to := &d.signatures[step.to]
			if d.posterior[to.group] > 0 && (!isComplete || it.parents.Has(int(d.traits[to.parent].plain))) {
				if d.limit.Pinned != nil {
					step.to = d.withPins(*to, satisfied)
				}
				if len(d.mask.proposed) > 0 && d.signatures[step.to].stage == complete {
					step.score *= d.proposalFactor(id, i, j)
				}
				if step.score > 0 {
					d.add(item{signature: step.to, score: it.score * step.score, from: id})
				}
			}
		}
	}
}

// withPins returns the signature that a step leads to over a pinned span. It records the pins
// that the item satisfied before the step, and the one that the step satisfies, if any.
func (d *decoder) withPins(to signature, satisfied engine.PinSet) int32 {
	if to.stage == complete {
		satisfied = d.limit.Satisfy(satisfied, int(d.traits[to.parent].plain))
	}
	return d.intern(to.state, to.stage, to.hasVerb, to.head, to.given, satisfied)
}

// prepare computes the steps from a signature and, if it is still growing, the distribution of
// its next modifier.
func (d *decoder) prepare(id int32) {
	s := d.signatures[id] // a copy, since intern may move the signatures
	s.prepared = true
	s.stepsFrom = int32(len(d.steps))
	if s.stage == complete {
		d.addHeadSteps(&s)
	} else {
		s.modifiers = d.modifierDistribution(s.state, d.candidates[s.given].lexeme)
		d.addStopSteps(&s)
	}
	s.stepsTo = int32(len(d.steps))
	d.signatures[id] = s
}

// addHeadSteps adds the steps by which a complete item becomes a head child.
func (d *decoder) addHeadSteps(s *signature) {
	head := d.candidates[s.head]
	allowed := d.allowedParents(s.parent, head.position)
	for _, parent := range d.parents[s.parent] {
		if allowed.Has(int(parent)) {
			d.beginSide(s, parent, s.parent, right, d.headChild(parent, s.parent, head.lexeme))
		}
	}
}

// addStopSteps adds the steps by which a growing phrase ends its current side.
func (d *decoder) addStopSteps(s *signature) {
	switch p := cmp.Or(d.stopping(&s.modifiers), d.search.unseen); {
	case p == 0:
	case s.stage == growingRight:
		d.beginSide(s, s.parent, s.state.head, left, p)
	default:
		to := d.intern(state{parent: s.parent}, complete, s.hasVerb, s.head, s.head, 0)
		d.steps = append(d.steps, step{to: to, score: float64(min(1, p))})
	}
}

// beginSide adds a step from s for each frame that a side may have. p is the probability of
// getting as far as that side.
func (d *decoder) beginSide(s *signature, parent, head label, side side, p float32) {
	for f, chance := range d.subcats(parent, head, d.candidates[s.head].lexeme, side) {
		to := d.intern(d.begin(parent, head, f, side), stage(side), s.hasVerb, s.head, s.head, 0)
		d.steps = append(d.steps, step{to: to, score: float64(min(1, p*chance))})
	}
}
