package history

import (
	"slices"
)

// applyJoinOrSplit applies a join or a split. Its sentences must be exactly as they were,
// since words could otherwise be lost or doubled.
func (e *evaluation) applyJoinOrSplit(m directedPatch) bool {
	if e.hasAll(m.writes) && !e.snapshot.find(m.writes[0].sentence).isProvisional {
		return true
	}
	writes := slices.Clone(m.writes)
	for i, w := range m.writes {
		switch slot := e.snapshot.find(w.sentence); {
		case slot != nil && slot.isProvisional && w.was != nil:
		case slot != nil && !w.changesSource():
			writes[i].now = slot.stored() // it only shows where the others go
		case m.Apart && !w.changesSource() && !slices.ContainsFunc(m.writes, write.removes):
			writes[i].now = nil // version 1 brings a sentence back, after one that has gone since
		case !e.snapshot.has(w.sentence, w.was):
			return false
		}
		if needsNeighbour(m.writes, i) && !m.Apart && !e.h.areNeighbours(e.snapshot, existingBefore(m.writes, i), w.sentence) {
			return false
		}
	}
	if e.status(m.patch) == pending && e.hasUnseenPins(m.patch) {
		return false
	}
	e.snapshot.setSources(writes)
	return true
}

// hasUnseenPins reports whether someone else has pinned words that a patch moves to another sentence.
func (e *evaluation) hasUnseenPins(p *patch) bool {
	return slices.ContainsFunc(e.group.patches, func(other *patch) bool {
		if e.status(other) != applied || other.changesSource() || !other.changesTree() {
			return false
		}
		w, touches := p.writeTo(other.writes[0].sentence)
		return touches && w.changesSource() && !ancestors(p)[other]
	})
}

// needsNeighbour reports whether words may pass between the i-th write's sentence and one
// that stands before it. They would change their order if the two were apart.
func needsNeighbour(writes []write, i int) bool {
	return i > 0 && writes[i].was != nil && writes[i].changesSource()
}

// existingBefore returns the last sentence before the i-th write's that the writes do not make.
func existingBefore(writes []write, i int) *sentence {
	for writes[i-1].was == nil {
		i--
	}
	return writes[i-1].sentence
}

// hasUnseenJoinOrSplit reports whether a join or a split has moved words to or from a slot, and
// the author of a move did not have it. Those words would pass for added or deleted ones.
func (e *evaluation) hasUnseenJoinOrSplit(s *slot, m directedPatch) bool {
	builtOn := ancestors(m.patch)
	isOnOneSide := func(p *patch) bool {
		_, touches := p.writeTo(s.sentence)
		if !touches || !p.isJoinOrSplit() {
			return false
		}
		switch status := e.status(p); {
		case builtOn[p]:
			return status == inactive
		case status == pending:
			return e.h.isInFileByWords(p) && !ancestors(p)[m.patch]
		case status == inactive:
			return e.h.isInFileByWords(p) && !p.held
		}
		return true
	}
	return slices.ContainsFunc(e.group.patches, isOnOneSide) &&
		!slices.Equal(wordsOf(e.h.read(s.place, m.writes[0].was.Source)), wordsOf(e.h.read(s.place, s.source)))
}

// isInFileByWords reports whether the file has the sentences that a join or a split leaves, and no others.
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
	return !slices.ContainsFunc(p.writes, func(w write) bool { return (w.now == nil) != (w.sentence.place == nowhere) })
}
