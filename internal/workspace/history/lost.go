package history

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A lostVersion is what a conflict knows of sentences that the file no longer has.
type lostVersion struct {
	// base is those sentences before the corrections that are not applied.
	base snapshot
	// targets are the runs of places that could be theirs now, and target the one that is
	// offered. An orphan has none.
	targets [][]int
	target  []int
	// hasOwnPins is set if some pins are a correction themselves, and were not only carried along by one.
	hasOwnPins bool
	// isRedundant caches the method of that name. It is valid while the targets are as in checkedAgainst.
	isRedundant    bool
	checkedAgainst snapshot
}

// isRedundant reports whether every target of an offer already has the correction, because someone
// else made the same one. Otherwise it makes the conflict offer the first target that lacks it.
func (h *History) isRedundant(c *Conflict) bool {
	if !c.IsOffer() {
		return false
	}
	same := func(a, b slot) bool {
		if !c.lost.hasOwnPins {
			a.pins, b.pins = nil, nil
		}
		return a.equals(b)
	}
	all := h.currentAt(slices.Concat(c.lost.targets...))
	if c.lost.checkedAgainst != nil && slices.EqualFunc(all, c.lost.checkedAgainst, same) {
		return c.lost.isRedundant
	}
	lacksCorrection := func(target []int) bool {
		current := h.currentAt(target)
		if len(current) == 0 || !h.canPlacePins(c, current) {
			return true
		}
		return !slices.EqualFunc(current, h.rebaseOntoTarget(c, current), same)
	}
	i := slices.IndexFunc(c.lost.targets, lacksCorrection)
	c.lost.checkedAgainst = all
	c.lost.isRedundant = i < 0
	c.lost.target = c.lost.targets[max(i, 0)]
	c.ID = h.originals[c.lost.target[0]].ID
	return c.lost.isRedundant
}

// emptySlotsInOrder returns slots, none of them present, for the sentences in scope that were joined
// or split. The joins and splits give their order, which the file cannot if they are lost.
func (e *evaluation) emptySlotsInOrder(scope map[*sentence]bool) (snap snapshot) {
	for _, p := range e.group.patches {
		if p.isJoinOrSplit() && p.touches(scope) {
			snap.setSources(p.writes)
		}
	}
	for i := range snap {
		snap[i].present = false
	}
	return snap
}

// lastSource returns the latest source of a write's sentence that the journal has.
func (e *evaluation) lastSource(w write) journal.Source {
	for i, p := range slices.Backward(e.group.patches) {
		later, ok := p.writeTo(w.sentence)
		if ok && e.statuses[i] == applied && later.now != nil && later.now.Source != "" {
			return later.now.Source
		}
	}
	return w.now.Source
}

// addLostConflict completes and adds a conflict whose sentences are lost. It returns the
// unplaced annotations that the conflict does not show.
func (e *evaluation) addLostConflict(c *Conflict, chain []directedPatch, unplaced []annotation) []annotation {
	var tip *patch
	base := slices.Clone(c.other)
	for _, d := range slices.Backward(chain) {
		tip = cmp.Or(tip, d.patch)
		base.setSources(invert(d.writes))
	}
	unplaced = slices.DeleteFunc(unplaced, func(a annotation) bool {
		if !e.showInOther(c, a) {
			return false
		}
		tip = cmp.Or(tip, a.patches[0])
		c.settles = append(c.settles, a.field.refsTo(a.patches)...)
		return true
	})
	onlyPins := func(d directedPatch) bool { return !d.changesSource() }
	c.lost = &lostVersion{base: base.only(c.scope)}
	c.other = c.other.only(c.scope)
	c.lost.hasOwnPins = slices.ContainsFunc(chain, onlyPins) || len(chain) > 0 && !c.changesSource()
	e.h.findTarget(c, tip)
	e.conflicts = append(e.conflicts, c)
	return unplaced
}

// changesSource reports whether the corrections of lost sentences are more than marks, notes and pins.
func (c *Conflict) changesSource() bool {
	return !slices.EqualFunc(c.lost.base, c.other, func(a, b slot) bool { return sameText(a.source, b.source) })
}
