package history

import (
	"maps"
	"slices"
)

// findRevertedInFile finds the held patches whose sentences are again exactly as they were
// before. Either a stale copy has replaced the file or someone disagrees, so it is a conflict.
func (e *evaluation) findRevertedInFile(unwanted []*patch) {
	patches := e.group.patches
	for i, p := range patches {
		if !e.isHeldAndApplied(p) || !p.changesSource() || !e.looksReverted(p) || e.isRevertedByPatch(p, unwanted) {
			continue
		}
		if e.revertedInFile == nil {
			e.revertedInFile = make([]bool, len(patches))
		}
		// What builds on it is gone from the file too.
		for _, later := range patches[i:] {
			if e.isHeldAndApplied(later) && (later == p || ancestors(later)[p]) {
				e.statuses[later.index] = pending
				e.revertedInFile[later.index] = true
			}
		}
	}
}

func (e *evaluation) isHeldAndApplied(p *patch) bool { return p.held && e.statuses[p.index] == applied }

// isRevertedByPatch reports whether another held patch explains why the file has the text from before p.
func (e *evaluation) isRevertedByPatch(p *patch, unwanted []*patch) bool {
	first := p.writes[0]
	builtOn := ancestors(p)
	restores := func(other *patch) bool {
		w, touches := other.writeTo(first.sentence)
		return other.held && touches && w.changesSource() && w.now != nil && sameText(w.now.Source, first.was.Source)
	}
	restoresLater := func(other *patch) bool { return other != p && !builtOn[other] && restores(other) }
	return slices.ContainsFunc(e.group.patches, restoresLater) || slices.ContainsFunc(unwanted, restores)
}

func (e *evaluation) isRevertedInFile(p *patch) bool {
	return e.revertedInFile != nil && e.revertedInFile[p.index]
}

// looksReverted reports whether the file is as it was before a patch, although the last export
// did not leave it so. Once a baseline has recorded that, it is enough that the file lacks the patch.
func (e *evaluation) looksReverted(p *patch) bool {
	if p.recordedAsReverted {
		return !e.hasAll(p.writes)
	}
	if !e.hasAll(p.inverse()) {
		return false
	}
	w := p.writes[0]
	if len(w.sentence.past) == 1 && w.sentence.lastIndexInPast(w.was) == 0 {
		return false // the text never changed: the patch was exported with one that cancels it
	}
	for i, pastEntry := range slices.Backward(w.sentence.past) {
		if pastEntry.baseline.isExport {
			return w.sentence.lastIndexInPast(w.was) != i
		}
	}
	return true
}

// takeOut reverses the patches that the file holds and should not: all at once if it can, and
// otherwise one by one.
func (e *evaluation) takeOut(unwanted []*patch) {
	if len(unwanted) == 0 {
		return
	}
	latestFirst := slices.Clone(unwanted)
	slices.Reverse(latestFirst)
	if e.reverse(latestFirst) {
		return
	}
	for _, p := range latestFirst {
		switch {
		case e.reverse([]*patch{p}):
			// It stays inactive.
		case e.settled[p.ref]:
			e.statuses[p.index] = leftInFile
		default:
			e.statuses[p.index] = undoFailed
		}
	}
}

// reverse takes out all of some patches, or none. Someone else may have made the same
// change, which must stay, so the held patches that are independent of them are applied again.
func (e *evaluation) reverse(patches []*patch) bool {
	independent, stillInFile := e.heldIndependentOf(patches)
	before := slices.Clone(e.snapshot)
	// If applying them again would change anything, the file has moved on from some of them.
	// Only those that it still has must stay.
	if !e.tryChain(forwards(independent)) || !slices.EqualFunc(e.snapshot, before, slot.equals) {
		independent = stillInFile
	}
	e.snapshot = slices.Clone(before)
	if e.tryChain(inverses(patches)) && e.tryChain(forwards(independent)) {
		return true
	}
	e.snapshot = before
	return false
}

// heldIndependentOf returns the held patches that are to stay, build on none of some others, and
// are not built on by them all. stillInFile are those of them whose exact result the snapshot has.
func (e *evaluation) heldIndependentOf(patches []*patch) (all, stillInFile []*patch) {
	builtOnByAll := ancestors(patches[0])
	for _, other := range patches[1:] {
		builtOn := ancestors(other)
		maps.DeleteFunc(builtOnByAll, func(p *patch, _ bool) bool { return !builtOn[p] })
	}
	for i, p := range e.group.patches {
		stays := e.statuses[i] == applied || e.statuses[i] == leftInFile
		if !p.held || !stays || builtOnByAll[p] || !p.changesSource() {
			continue
		}
		below := ancestors(p)
		if slices.ContainsFunc(patches, func(other *patch) bool { return below[other] }) {
			continue
		}
		all = append(all, p)
		if e.hasAll(p.writes) {
			stillInFile = append(stillInFile, p)
		}
	}
	return all, stillInFile
}
