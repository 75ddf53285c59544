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

// undoSuffix follows a patch's reference in Settles if it is the undo that was given up,
// so that the patch stays in the file.
const undoSuffix = "/undo"

// allSteps makes every edit count.
const allSteps = math.MaxInt

// An evaluation works out the corrected sentences of one group.
type evaluation struct {
	h        *History
	group    *group
	snapshot snapshot
	// statuses has an element for each patch of the group.
	statuses []status
	// revertedInFile is nil, or has an element for each patch. It is set for one that the
	// file had, until someone put back what it replaced.
	revertedInFile []bool
	// resolutions are the patches that settle conflicts.
	resolutions []*patch
	// settled has the references in the Settles of the resolutions that are not cancelled.
	settled map[string]bool
	// version numbers the present snapshot, and lastVersion is the highest number given so far.
	version, lastVersion int
	// failedAt has the version on which a patch did not apply, so that it is not tried on that one again.
	failedAt map[*patch]int

	conflicts []*Conflict
}

// evaluate works out a group. Only the patches of the first steps count, and those that the file holds.
func (h *History) evaluate(g *group, steps int) *evaluation {
	e, failed := h.applyPatches(g, steps, keepLosers)
	// The file may hold a version that lost a conflict, and the winner may share some of its
	// changes. So the loser is taken out only if that lets more patches apply.
	if len(failed) > 0 && e.settled != nil {
		retry, stillFailed := h.applyPatches(g, steps, takeOutLosers)
		if len(stillFailed) < len(failed) {
			e, failed = retry, stillFailed
		}
	}
	e.placePins()
	unplaced := e.placeAnnotations()
	if steps == allSteps && !h.isUnopened(g) {
		e.findConflicts(failed, unplaced)
	}
	return e
}

// A loserPolicy says what to do with the held patches that have lost a conflict.
type loserPolicy uint8

const (
	keepLosers loserPolicy = iota
	takeOutLosers
)

// applyPatches works out the sources of a group. It returns the tip of each branch that does not apply.
func (h *History) applyPatches(g *group, steps int, losers loserPolicy) (e *evaluation, failed []*patch) {
	e = &evaluation{h: h, group: g, snapshot: h.fileSnapshot(g), statuses: make([]status, len(g.patches))}
	counts := func(p *patch) bool { return p.edit.isActive() && (p.edit.step < steps || p.held) }
	e.findSettled(counts)
	var unwanted []*patch
	for i, p := range g.patches {
		hasLost := e.settled[p.ref]
		wanted := !hasLost && (counts(p) || e.isUndoGivenUp(p))
		switch {
		case wanted && (p.held || !e.needsApplying(p)):
			e.statuses[i] = applied
		case wanted:
			e.statuses[i] = pending
		case !p.held:
			e.statuses[i] = inactive
		case hasLost && losers == keepLosers && !e.hasAll(p.inverse()):
			e.statuses[i] = leftInFile
		case !p.edit.isReachable() && !h.exportedHere[p.ref]:
			// Its merge is undone, but it was someone else who wrote it to the file.
			e.statuses[i] = leftInFile
		default:
			unwanted = append(unwanted, p)
		}
	}
	e.findRevertedInFile(unwanted)
	e.takeOut(unwanted)
	return e, e.applyAll(e.pendingTips())
}

// isUndoGivenUp reports whether the user chose to leave a held patch in the file, after undoing it failed.
func (e *evaluation) isUndoGivenUp(p *patch) bool { return p.held && e.settled[p.ref+undoSuffix] }

func (e *evaluation) status(p *patch) status {
	if p.group() != e.group {
		return inactive // a parent that only its author's journal could place
	}
	return e.statuses[p.index]
}

// needsApplying reports whether a patch sets a sentence's source or pins. A mark or a note does
// not, except in a plain text: there it fixes the tree that was marked, in case the model changes.
func (e *evaluation) needsApplying(p *patch) bool {
	f := e.h.fileOf(e.group)
	isPlainText := f != nil && f.Texts != nil
	return p.changesTree() || isPlainText && len(p.Settles) == 0
}

// hasAll reports whether the snapshot is as some writes leave it.
func (e *evaluation) hasAll(writes []write) bool {
	return !slices.ContainsFunc(writes, func(w write) bool { return !e.snapshot.has(w.sentence, w.now) })
}

// pendingParents returns the pending patches that must be applied before p, by priority. They are
// its parents and, if a parent is undone, the joins and splits among that parent's ancestors, since
// those made p's sentence.
func (e *evaluation) pendingParents(p *patch) []*patch {
	found := slices.Clone(p.parents)
	for _, parent := range p.parents {
		isUndone := e.status(parent) == inactive && !parent.edit.isActive()
		if !isUndone {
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

// joinsBranches reports whether a patch has two parents that change sources independently, like a
// merge commit. What it takes back may be in both branches, so it must not be applied as part of one.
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
		// A patch may fail because a parent of it is undone. Its other ancestors must not fail with it.
		if slices.ContainsFunc(p.parents, e.isUndone) {
			continue
		}
		for _, parent := range p.parents {
			if e.status(parent) == pending {
				isParent[parent.index] = true
			}
		}
	}
	slices.SortFunc(tips, byPriority)
	return tips
}

// isUndone reports whether a patch is left out because its edit is not active.
func (e *evaluation) isUndone(p *patch) bool { return e.status(p) == inactive && !p.edit.isActive() }

// applyAll applies some patches, each with all that it builds on, and returns those
// that fail. One may need another first, so they are tried until none succeeds.
func (e *evaluation) applyAll(tips []*patch) []*patch {
	for before := len(tips) + 1; len(tips) < before; {
		before = len(tips)
		tips = slices.DeleteFunc(tips, e.applyWithAncestors)
	}
	return tips
}

// applyWithAncestors applies a patch and all its pending ancestors, or none of them.
func (e *evaluation) applyWithAncestors(tip *patch) bool {
	if e.status(tip) != pending {
		return true
	}
	if version, failed := e.failedAt[tip]; failed && version == e.version {
		return false
	}
	chain, parents := e.chainTo(tip)
	oldSnapshot := slices.Clone(e.snapshot)
	oldStatuses := slices.Clone(e.statuses)
	oldVersion := e.version
	if e.applyBranch(chain, parents) {
		for _, p := range chain {
			e.statuses[p.index] = applied
		}
		e.lastVersion++
		e.version = e.lastVersion
		return true
	}
	e.snapshot = oldSnapshot
	e.statuses = oldStatuses
	e.version = oldVersion
	if e.failedAt == nil {
		e.failedAt = map[*patch]int{}
	}
	e.failedAt[tip] = oldVersion
	return false
}

// chainTo returns the pending patches that lead to a tip in a straight line, oldest first,
// and the pending parents of the oldest.
func (e *evaluation) chainTo(tip *patch) (chain, parents []*patch) {
	chain = []*patch{tip}
	parents = e.pendingParents(tip)
	for len(parents) == 1 && !chain[len(chain)-1].joinsBranches() {
		chain = append(chain, parents[0])
		parents = e.pendingParents(parents[0])
	}
	slices.Reverse(chain)
	return chain, parents
}

// applyBranch applies some parents, and then the chain that builds on them. If it fails,
// the caller must restore the evaluation.
func (e *evaluation) applyBranch(chain, parents []*patch) bool {
	if slices.ContainsFunc(chain, e.isRevertedInFile) {
		return false
	}
	failed := e.applyAll(parents)
	return len(failed) == 0 && e.tryInParts(forwards(chain))
}
