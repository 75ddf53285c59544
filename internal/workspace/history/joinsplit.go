package history

import (
	"slices"
)

// applyJoinOrSplit applies a patch of several sentences. They must be exactly as its author
// had them, since words could otherwise be lost or doubled.
func (e *evaluation) applyJoinOrSplit(d directedPatch) bool {
	if e.hasAll(d.writes) && !e.snapshot.find(d.writes[0].sentence).isProvisional {
		return true
	}
	writes := slices.Clone(d.writes)
	for i, w := range d.writes {
		s := e.snapshot.find(w.sentence)
		switch {
		case s != nil && s.isProvisional && w.was != nil:
			// A model's parse may be replaced, whatever it is.
		case s != nil && !w.changesSource():
			// This write only shows where the others go, so its sentence stays as it is.
			writes[i].now = s.stored()
		case d.Apart && !w.changesSource() && !slices.ContainsFunc(d.writes, write.removes):
			// An edit of version 1 brings a sentence back, behind one that has gone since.
			writes[i].now = nil
		case !e.snapshot.has(w.sentence, w.was):
			return false
		}
		mustBeNeighbours := needsNeighbour(d.writes, i) && !d.Apart
		if mustBeNeighbours && !e.h.areNeighbours(e.snapshot, existingBefore(d.writes, i), w.sentence) {
			return false
		}
	}
	if e.status(d.patch) == pending && e.hasUnseenPins(d.patch) {
		return false
	}
	e.snapshot.setSources(writes)
	return true
}

// hasUnseenPins reports whether someone else has pinned words that a patch moves to another sentence.
func (e *evaluation) hasUnseenPins(p *patch) bool {
	return slices.ContainsFunc(e.group.patches, func(other *patch) bool {
		changesOnlyPins := !other.changesSource() && other.changesTree()
		if e.status(other) != applied || !changesOnlyPins {
			return false
		}
		w, touches := p.writeTo(other.writes[0].sentence)
		if !touches || !w.changesSource() {
			return false
		}
		// An edit that is undone may have hidden the pin from p's author.
		isActive := func(ancestor *patch) bool { return ancestor.edit.isActive() }
		return !ancestorsThrough(isActive, []*patch{p})[other]
	})
}

// needsNeighbour reports whether words may pass between the i-th write's sentence and the one
// before it. The two must then be neighbours, or the words of the file would change their order.
func needsNeighbour(writes []write, i int) bool {
	return i > 0 && writes[i].was != nil && writes[i].changesSource()
}

// existingBefore returns the last sentence before the i-th write's that exists before the writes.
func existingBefore(writes []write, i int) *sentence {
	for writes[i-1].was == nil {
		i--
	}
	return writes[i-1].sentence
}

// hasUnseenJoinOrSplit reports whether a slot has other words than the author of a patch saw,
// because only one of the two has some join or split. A merge would wrongly take those
// words for added or deleted ones.
func (e *evaluation) hasUnseenJoinOrSplit(s *slot, d directedPatch) bool {
	builtOn := ancestors(d.patch)
	isOnOneSide := func(p *patch) bool {
		_, touches := p.writeTo(s.sentence)
		if !touches || !p.isJoinOrSplit() {
			return false
		}
		switch status := e.status(p); {
		case builtOn[p]:
			return status == inactive
		case status == pending:
			return e.h.isInFileByWords(p) && !ancestors(p)[d.patch]
		case status == inactive:
			return (e.h.isInFileByWords(p) || e.h.isFirstPieceOf(s, p)) && !p.held
		}
		return true
	}
	if !slices.ContainsFunc(e.group.patches, isOnOneSide) {
		return false
	}
	seen := wordsOf(e.h.read(s.place, d.writes[0].was.Source))
	return !slices.Equal(seen, wordsOf(e.h.read(s.place, s.source)))
}

// isFirstPieceOf reports whether a slot has just the words that a split leaves in its sentence,
// although the other piece has not been found in the file. That may have been reworded since.
func (h *History) isFirstPieceOf(s *slot, split *patch) bool {
	isPieceWithoutPlace := func(w write) bool { return w.was == nil && w.sentence.place == nowhere }
	w, _ := split.writeTo(s.sentence)
	if w.was == nil || w.now == nil || !slices.ContainsFunc(split.writes, isPieceWithoutPlace) {
		return false
	}
	return slices.Equal(wordsOf(h.read(s.place, w.now.Source)), wordsOf(h.read(s.place, s.source)))
}

// isInFileByWords reports whether the file is cut as a join or a split leaves it, whatever the
// trees are: it has the sentences that the patch leaves, and not those that it removes.
func (h *History) isInFileByWords(p *patch) bool {
	// A sentence that the author's file already had is no sign of a split.
	isRestored := func(w write) bool {
		_, wasInFile := h.indexOf(p.baseline).positions[w.sentence]
		return w.was == nil && wasInFile
	}
	isHeldJoinOrSplit := func(other *patch) bool { return other.held && other.isJoinOrSplit() }
	if slices.ContainsFunc(p.writes, isRestored) && !slices.ContainsFunc(p.group().patches, isHeldJoinOrSplit) {
		return false
	}
	// The lack of a piece that the file never had is no sign of a join.
	isJoin := slices.ContainsFunc(p.writes, write.removes)
	hasLeftFile := func(s *sentence) bool { return s.place == nowhere && (s.index >= 0 || len(s.past) > 0) }
	if isJoin && !slices.ContainsFunc(p.group().sentences, hasLeftFile) {
		return false
	}
	disagrees := func(w write) bool { return w.removes() != (w.sentence.place == nowhere) }
	return !slices.ContainsFunc(p.writes, disagrees)
}
