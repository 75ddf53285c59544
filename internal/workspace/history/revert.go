package history

import (
	"errors"
	"slices"
)

var (
	errOverwritten = errors.New("a later edit changed the same thing: revert that one first")
	errOutOfOrder  = errors.New("the sentences are no longer in the order that this correction needs")
)

// Revert takes back one correction, and keeps those made since. It is an edit like any other.
func (h *History) Revert(c Correction) (Result, error) {
	p := h.byRef[c.patch.ref]
	if p == nil || p.group().evaluation.status(p) != applied {
		return Result{}, errors.New("this correction is not applied")
	}
	current := p.group().evaluation.snapshot
	inverse, err := h.rebasedInverse(p)
	if err != nil {
		return Result{}, err
	}
	scope := map[*sentence]bool{}
	for _, w := range inverse {
		scope[w.sentence] = true
	}
	reverted := slices.Clone(current)
	reverted.force(inverse)
	reverted = slices.DeleteFunc(reverted, func(s slot) bool { return !scope[s.sentence] })
	if slices.EqualFunc(h.states(current.only(scope)), h.states(reverted), State.Equal) {
		return Result{}, errors.New("this has been reverted already")
	}
	writes := writesBetween(current, reverted)
	if p.changesSource() && !slices.ContainsFunc(writes, write.changesSource) {
		return Result{}, errOverwritten // only its pin would go, and the tree would stay as it is
	}
	if writes[0].was == nil || writes[0].now == nil {
		return Result{}, errOutOfOrder
	}
	return h.commit("revert: "+c.What, []draft{{writes: writes}})
}

// rebasedInverse returns the writes that take back an applied patch, with the later changes
// to its sources and pins merged in.
func (h *History) rebasedInverse(p *patch) ([]write, error) {
	trial := *p.group().evaluation
	current := trial.snapshot
	trial.snapshot = slices.Clone(current)
	if p.isIrreversible() || current.find(p.writes[0].sentence) == nil || !trial.tryChain(inverses([]*patch{p})) {
		return nil, errOverwritten
	}
	writes := p.inverse()
	for i, w := range writes {
		before, after := current.find(w.sentence), trial.snapshot.find(w.sentence)
		for _, f := range fields {
			value := f.of(before.stored())
			hasThirdValue := value != f.of(w.was) && value != f.of(w.now)
			if f.isChangedBy(w) && hasThirdValue {
				return nil, errOverwritten
			}
		}
		if after == nil {
			continue
		}
		var pins []pinSet
		if before != nil {
			pins = []pinSet{{before.pins, before.source}}
		}
		state := *w.now
		state.Source = after.source
		state.Pins = h.gatherPins(after.place, h.changePins(after.place, pins, w), after.source)
		writes[i].now = &state
	}
	return writes, nil
}
