package history

import (
	"slices"
)

// findRevertedInFile finds the held patches whose sentences are again exactly as they were
// before. Either a stale copy has replaced the file or someone disagrees, so it is a conflict.
func (e *evaluation) findRevertedInFile(unwanted []*patch) {
	patches := e.group.patches
	for i, p := range patches {
		if !p.held || e.statuses[i] != applied || !p.changesSource() || !e.looksReverted(p) {
			continue
		}
		// A later patch, or someone else's, may have put it back.
		first, builtOn := p.writes[0], ancestors(p)
		explains := func(q *patch) bool {
			w, touches := q.writeTo(first.sentence)
			return q.held && touches && w.changesSource() && w.now != nil && sameText(w.now.Source, first.was.Source)
		}
		explainsLater := func(q *patch) bool { return q != p && !builtOn[q] && explains(q) }
		if slices.ContainsFunc(patches, explainsLater) || slices.ContainsFunc(unwanted, explains) {
			continue
		}
		if e.revertedInFile == nil {
			e.revertedInFile = make([]bool, len(patches))
		}
		for k, q := range patches[i:] {
			if q.held && e.statuses[i+k] == applied && (q == p || ancestors(q)[p]) {
				e.statuses[i+k], e.revertedInFile[i+k] = pending, true
			}
		}
	}
}

func (e *evaluation) isRevertedInFile(p *patch) bool {
	return e.revertedInFile != nil && e.revertedInFile[p.index]
}

// looksReverted reports whether the file is as it was before a patch, although our last
// export did not leave it so, or has been and still lacks the patch.
func (e *evaluation) looksReverted(p *patch) bool {
	if p.recordedAsReverted {
		return !e.hasAll(p.writes)
	}
	if !e.hasAll(p.inverse()) {
		return false
	}
	w := p.writes[0]
	if len(w.sentence.past) == 1 && w.sentence.lastIndexInPast(w.was) == 0 {
		return false // the file has never had it otherwise: the export held what cancels it out too
	}
	for i, pastEntry := range slices.Backward(w.sentence.past) {
		if pastEntry.baseline.isExport {
			return w.sentence.lastIndexInPast(w.was) != i
		}
	}
	return true
}

// takeOut reverses the patches that the file holds and should not.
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
	builtOn := ancestors(patches...)
	var independent, latest []*patch
	for i, p := range e.group.patches {
		if !p.held || e.statuses[i] != applied && e.statuses[i] != leftInFile || builtOn[p] || !p.changesSource() {
			continue
		}
		below := ancestors(p)
		if !slices.ContainsFunc(patches, func(u *patch) bool { return below[u] }) {
			independent = append(independent, p)
			if e.hasAll(p.writes) {
				latest = append(latest, p)
			}
		}
	}
	before := slices.Clone(e.snapshot)
	// Only what the file still has must stay: it may have changed some of them since.
	if !e.tryChain(forwards(independent)) || !slices.EqualFunc(e.snapshot, before, slot.equals) {
		independent = latest
	}
	e.snapshot = slices.Clone(before)
	if e.tryChain(inverses(patches)) && e.tryChain(forwards(independent)) {
		return true
	}
	e.snapshot = before
	return false
}
