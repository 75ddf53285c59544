package history

import (
	"slices"
)

// findWentBack finds the held patches whose sentences are again exactly as they were
// before. Either a stale copy has replaced the file or someone disagrees, so it is a conflict.
func (e *evaluation) findWentBack(unwanted []*patch) {
	patches := e.passage.patches
	for i, p := range patches {
		if !p.held || e.statuses[i] != applied || !p.changesSource() || !e.hasGoneBack(p) {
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
		if e.wentBack == nil {
			e.wentBack = make([]bool, len(patches))
		}
		for k, q := range patches[i:] {
			if q.held && e.statuses[i+k] == applied && (q == p || ancestors(q)[p]) {
				e.statuses[i+k], e.wentBack[i+k] = pending, true
			}
		}
	}
}

func (e *evaluation) hasGoneBackOn(p *patch) bool { return e.wentBack != nil && e.wentBack[p.index] }

// hasGoneBack reports whether the file is as it was before a patch, although our last
// export did not leave it so, or has been and still lacks the patch.
func (e *evaluation) hasGoneBack(p *patch) bool {
	if p.hadGoneBack {
		return !e.hasAll(p.writes)
	}
	if !e.hasAll(p.inverse()) {
		return false
	}
	w := p.writes[0]
	if len(w.sentence.seen) == 1 && w.sentence.lastSeen(w.was) == 0 {
		return false // the file has never had it otherwise: the export held what cancels it out too
	}
	for i, sighting := range slices.Backward(w.sentence.seen) {
		if sighting.in.isExport {
			return w.sentence.lastSeen(w.was) != i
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
			e.statuses[p.index] = inherited
		default:
			e.statuses[p.index] = stuck
		}
	}
}

// reverse takes out all of some patches, or none. Someone else may have made the same
// change, which must stay, so the held patches that are independent of them are applied again.
func (e *evaluation) reverse(patches []*patch) bool {
	builtOn := ancestors(patches...)
	var independent, latest []*patch
	for i, p := range e.passage.patches {
		if !p.held || e.statuses[i] != applied && e.statuses[i] != inherited || builtOn[p] || !p.changesSource() {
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
	before := slices.Clone(e.stage)
	// Only what the file still has must stay: it may have changed some of them since.
	if !e.tryChain(forwards(independent)) || !slices.EqualFunc(e.stage, before, slot.isAlike) {
		independent = latest
	}
	e.stage = slices.Clone(before)
	if e.tryChain(inverses(patches)) && e.tryChain(forwards(independent)) {
		return true
	}
	e.stage = before
	return false
}
