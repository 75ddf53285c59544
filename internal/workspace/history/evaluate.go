package history

import (
	"math"
	"slices"
)

// A status is what became of a patch.
type status uint8

const (
	// inactive: it is undone or has lost a conflict, and the snapshot lacks it.
	inactive status = iota
	// pending: it should apply, and the snapshot lacks it. After the evaluation, it is in a conflict.
	pending
	// applied: it should apply, and the snapshot has it.
	applied
	// undoFailed: it is undone, but the file has it and it cannot be taken out.
	undoFailed
	// leftInFile: it has lost a conflict, or its merge is undone, but it is in the file and stays.
	leftInFile
)

// undoSuffix follows the reference to a undoFailed patch in the choice that leaves it in the file.
const undoSuffix = "/undo"

// allSteps makes every edit count.
const allSteps = math.MaxInt

// An evaluation works out what stands in one group.
type evaluation struct {
	h        *History
	group    *group
	snapshot snapshot
	// statuses and revertedInFile have an element for each patch of the group.
	statuses []status
	// revertedInFile is set for a patch that the file had, until someone put back what it replaced.
	revertedInFile []bool
	// choices are the patches that settle conflicts, and settled has the Settles of those that are not void.
	resolutions []*patch
	settled     map[string]bool
	// failedAt has, for a patch that did not apply, the attempt that had made the snapshot then.
	failedAt          map[*patch]int
	attempt, attempts int

	conflicts []*Conflict
}

// evaluate counts the patches of the first steps only, and those that the file holds.
func (h *History) evaluate(p *group, steps int) *evaluation {
	e, failed := h.applyPatches(p, steps, false)
	// A version that lost a conflict may be in the file, and may be partly the one that won.
	// So it is taken out only to make room.
	if len(failed) > 0 && e.settled != nil {
		if other, fewer := h.applyPatches(p, steps, true); len(fewer) < len(failed) {
			e, failed = other, fewer
		}
	}
	e.placePins()
	left := e.placeAnnotations()
	if steps == allSteps && !h.isUnopened(p) {
		e.findConflicts(failed, left)
	}
	return e
}

// applyPatches works out the sources of a group, and returns the last patch of each
// line of edits that does not apply.
func (h *History) applyPatches(p *group, steps int, takeOutLosers bool) (e *evaluation, failed []*patch) {
	e = &evaluation{h: h, group: p, snapshot: h.fileSnapshot(p), statuses: make([]status, len(p.patches))}
	counts := func(p *patch) bool { return p.edit.isActive() && (p.edit.step < steps || p.held) }
	e.findSettled(counts)
	var unwanted []*patch
	for i, patch := range p.patches {
		hasLost := e.settled[patch.ref]
		wanted := !hasLost && (counts(patch) || patch.held && e.settled[patch.ref+undoSuffix])
		switch {
		case wanted && (patch.held || !e.needsApplying(patch)):
			e.statuses[i] = applied
		case wanted:
			e.statuses[i] = pending
		case !patch.held:
		case hasLost && !takeOutLosers && !e.hasAll(patch.inverse()):
			e.statuses[i] = leftInFile
		case !patch.edit.isReachable() && !h.exportedHere[patch.ref]:
			e.statuses[i] = leftInFile
		default:
			unwanted = append(unwanted, patch)
		}
	}
	e.findRevertedInFile(unwanted)
	e.takeOut(unwanted)
	return e, e.applyAll(e.pendingTips())
}

func (e *evaluation) status(p *patch) status {
	if p.group() != e.group {
		return inactive // a parent that only its author's journal could place
	}
	return e.statuses[p.index]
}

// needsApplying reports whether a patch is more than a mark or a note. In a plain text
// even a mark is, since it keeps the tree that was marked when the model changes.
func (e *evaluation) needsApplying(p *patch) bool {
	f := e.h.fileOf(e.group)
	return p.changesTree() || f != nil && f.Texts != nil && len(p.Settles) == 0
}

// hasAll reports whether the snapshot is as some writes leave it.
func (e *evaluation) hasAll(writes []write) bool {
	return !slices.ContainsFunc(writes, func(w write) bool { return !e.snapshot.has(w.sentence, w.now) })
}

// pendingParents returns the pending patches that p builds on directly, by priority. Behind
// one that is undone, it still needs the joins and splits that made its sentence.
func (e *evaluation) pendingParents(p *patch) []*patch {
	found := slices.Clone(p.parents)
	for _, parent := range p.parents {
		if e.status(parent) != inactive || parent.edit.isActive() {
			continue
		}
		behind := ancestors(parent)
		for _, a := range e.group.patches {
			if behind[a] && a.isJoinOrSplit() && !slices.Contains(found, a) {
				found = append(found, a)
			}
		}
	}
	found = slices.DeleteFunc(found, func(parent *patch) bool { return e.status(parent) != pending })
	slices.SortFunc(found, byPriority)
	return found
}

// joinsBranches reports whether a patch builds on two lines of changes. What it takes back
// may then be in both, so it does not cancel out with one of them.
func (p *patch) joinsBranches() bool {
	first := slices.IndexFunc(p.parents, (*patch).changesSource)
	return first >= 0 && slices.ContainsFunc(p.parents[first+1:], func(other *patch) bool {
		return other.changesSource() && !ancestors(other)[p.parents[first]] && !ancestors(p.parents[first])[other]
	})
}

// pendingTips returns the pending patches on which no other builds, by priority.
func (e *evaluation) pendingTips() (tips []*patch) {
	isParent := make([]bool, len(e.statuses))
	for i, p := range slices.Backward(e.group.patches) {
		if e.statuses[i] != pending {
			continue
		}
		if !isParent[i] {
			tips = append(tips, p)
		}
		// What lies behind an undone parent is the end of its author's line, and must not fail with p.
		for _, parent := range p.parents {
			if e.status(parent) == pending {
				isParent[parent.index] = true
			}
		}
	}
	slices.SortFunc(tips, byPriority)
	return tips
}

// applyAll applies some patches, each with all that it builds on, and returns those
// that fail. One may need another first, so they are tried until none succeeds.
func (e *evaluation) applyAll(tips []*patch) []*patch {
	for before := len(tips) + 1; len(tips) < before; {
		before = len(tips)
		tips = slices.DeleteFunc(tips, e.applyWithAncestors)
	}
	return tips
}

// applyWithAncestors applies all of them or none.
func (e *evaluation) applyWithAncestors(tip *patch) bool {
	if e.status(tip) != pending {
		return true
	}
	if at, failed := e.failedAt[tip]; failed && at == e.attempt {
		return false
	}
	chain := []*patch{tip}
	parents := e.pendingParents(tip)
	for len(parents) == 1 && !chain[len(chain)-1].joinsBranches() {
		chain = append(chain, parents[0])
		parents = e.pendingParents(parents[0])
	}
	slices.Reverse(chain)
	snapshot, statuses, attempt := slices.Clone(e.snapshot), slices.Clone(e.statuses), e.attempt
	if !slices.ContainsFunc(chain, e.isRevertedInFile) && len(e.applyAll(parents)) == 0 && e.tryInParts(forwards(chain)) {
		for _, p := range chain {
			e.statuses[p.index] = applied
		}
		e.attempts++
		e.attempt = e.attempts
		return true
	}
	e.snapshot, e.statuses, e.attempt = snapshot, statuses, attempt
	if e.failedAt == nil {
		e.failedAt = map[*patch]int{}
	}
	e.failedAt[tip] = attempt
	return false
}
