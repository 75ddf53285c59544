package history

import (
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/history/treemerge"
)

// A move is a patch, to be applied forwards or backwards.
type move struct {
	*patch
	writes []write
}

func forwards(patches []*patch) []move {
	moves := make([]move, len(patches))
	for i, p := range patches {
		moves[i] = move{p, p.writes}
	}
	return moves
}

func inverses(patches []*patch) []move {
	moves := make([]move, len(patches))
	for i, p := range patches {
		moves[i] = move{p, p.inverse()}
	}
	return moves
}

// tryChain applies the sources of some moves in order, all or none.
func (e *evaluation) tryChain(moves []move) bool {
	before := slices.Clone(e.stage)
	if e.applyChain(moves) && e.parseStage() {
		return true
	}
	e.stage = before
	return false
}

func (e *evaluation) applyChain(moves []move) bool {
	if slices.ContainsFunc(moves, move.regroups) && (e.hasResultOf(moves) || areUnbroken(moves) && cancelOut(moves, write.changesTree)) {
		return true
	}
	for len(moves) > 0 {
		n := runLength(moves)
		switch {
		case len(moves[0].writes) == 0:
		case len(moves[0].writes) > 1 && !e.regroup(moves[0]):
			return false
		case len(moves[0].writes) == 1 && !e.applyRun(moves[:n]):
			return false
		}
		moves = moves[n:]
	}
	return true
}

// tryInParts is like tryChain. If joins or splits keep the moves from applying as a whole,
// it applies the longest beginning that does, and goes on from there. That beginning may
// be what the author of the next move had on screen.
func (e *evaluation) tryInParts(moves []move) bool {
	if !slices.ContainsFunc(moves, move.regroups) {
		return e.tryChain(moves)
	}
	for len(moves) > 0 {
		n := len(moves)
		for n > 0 && !e.tryChain(moves[:n]) {
			n--
		}
		if n == 0 {
			return false
		}
		moves = moves[n:]
	}
	return true
}

// cancelOut reports whether some moves together make no change of a kind.
func cancelOut(moves []move, changes func(write) bool) bool {
	first, last := map[*sentence]*journal.State{}, map[*sentence]*journal.State{}
	for _, m := range moves {
		for _, w := range m.writes {
			if _, ok := first[w.sentence]; !ok {
				first[w.sentence] = w.was
			}
			last[w.sentence] = w.now
		}
	}
	return maps.EqualFunc(first, last, func(was, now *journal.State) bool { return !changes(write{was: was, now: now}) })
}

// areUnbroken reports whether each move finds its sentences as the last one left them.
func areUnbroken(moves []move) bool {
	last := map[*sentence]*journal.State{}
	for _, m := range moves {
		for _, w := range m.writes {
			if left, ok := last[w.sentence]; ok && (write{was: left, now: w.was}).changesSource() {
				return false
			}
			last[w.sentence] = w.now
		}
	}
	return true
}

// hasResultOf reports whether the stage already is as some moves would leave it.
func (e *evaluation) hasResultOf(moves []move) bool {
	last := map[*sentence]*journal.State{}
	for _, m := range moves {
		for _, w := range m.writes {
			last[w.sentence] = w.now
		}
	}
	for s, state := range last {
		if !e.stage.has(s, state) {
			return false
		}
	}
	return true
}

// runLength counts the first moves that each change one sentence from where the last left it.
func runLength(moves []move) int {
	n := 1
	for ; n < len(moves) && len(moves[n-1].writes) == 1 && len(moves[n].writes) == 1; n++ {
		last, next := moves[n-1].writes[0], moves[n].writes[0]
		if last.sentence != next.sentence || !sameText(last.now.Source, next.was.Source) {
			break
		}
	}
	return n
}

// regroup applies a join or a split. Its sentences must be exactly as they were,
// since words could otherwise be lost or doubled.
func (e *evaluation) regroup(m move) bool {
	if e.hasAll(m.writes) && !e.stage.find(m.writes[0].sentence).isProvisional {
		return true
	}
	writes := slices.Clone(m.writes)
	for i, w := range m.writes {
		switch slot := e.stage.find(w.sentence); {
		case slot != nil && slot.isProvisional && w.was != nil:
		case slot != nil && !w.changesSource():
			writes[i].now = slot.stored() // it only shows where the others go
		case !e.stage.has(w.sentence, w.was):
			return false
		}
		if w.was != nil && w.now == nil && !m.Apart && !e.h.areNeighbours(e.stage, standingBefore(m.writes, i), w.sentence) {
			return false
		}
	}
	if e.status(m.patch) == pending && e.hasUnseenPins(m.patch) {
		return false
	}
	e.stage.setSources(writes)
	return true
}

// hasUnseenPins reports whether someone else has pinned words that a patch moves to another sentence.
func (e *evaluation) hasUnseenPins(p *patch) bool {
	return slices.ContainsFunc(e.passage.patches, func(other *patch) bool {
		if e.status(other) != applied || other.changesSource() || !other.changesTree() {
			return false
		}
		_, isMoved := p.writeTo(other.writes[0].sentence)
		return isMoved && !ancestors(p)[other]
	})
}

// standingBefore returns the last sentence before the i-th write's that the writes do not make.
func standingBefore(writes []write, i int) *sentence {
	for writes[i-1].was == nil {
		i--
	}
	return writes[i-1].sentence
}

// applyRun applies successive changes of one sentence as one. What lies between the
// first and the last then causes no conflict.
func (e *evaluation) applyRun(run []move) bool {
	slot := e.stage.find(run[0].writes[0].sentence)
	was, now := run[0].writes[0].was, run[len(run)-1].writes[0].now
	first, last := was.Source, now.Source
	if slot == nil {
		return !write{was: was, now: now}.changesTree()
	}
	passesThrough := func(m move) bool { return sameText(slot.source, m.writes[0].now.Source) }
	switch {
	case slot.isProvisional, sameText(slot.source, first), !sameText(first, last) && slices.ContainsFunc(run, passesThrough):
		slot.setSource(last)
		return true
	case e.mayBeRegrouped(slot, run[0]):
		return false
	case e.buildsOnUndone(run[0].patch) && e.mergeOneByOne(slot, run):
		return true
	case sameText(first, last), e.merge(slot, first, last):
		return true
	}
	// The other side may have made the first of these changes too, and gone on from there.
	for _, m := range slices.Backward(run) {
		if source := m.writes[0].now.Source; e.hasBeen(slot.sentence, source) {
			return sameText(source, last) || e.merge(slot, source, last)
		}
	}
	// Or it has some of them among its own, which only shows if they are taken one by one.
	return len(run) > 1 && e.mergeOneByOne(slot, run)
}

// buildsOnUndone reports whether the stage lacks an edit that the author of a patch had.
// A later change may make that edit again, which does not show if they are taken as one.
func (e *evaluation) buildsOnUndone(p *patch) bool {
	for a := range ancestors(p) {
		if e.status(a) == inactive {
			return true
		}
	}
	return false
}

// mergeOneByOne makes all the changes of a run in a slot, or none.
func (e *evaluation) mergeOneByOne(s *slot, run []move) bool {
	trial := *s
	for _, m := range run {
		if !e.merge(&trial, m.writes[0].was.Source, m.writes[0].now.Source) {
			return false
		}
	}
	*s = trial
	return true
}

// hasBeen reports whether an applied patch gave a sentence some source.
func (e *evaluation) hasBeen(s *sentence, source journal.Source) bool {
	return slices.ContainsFunc(e.passage.patches, func(p *patch) bool {
		w, ok := p.writeTo(s)
		return ok && e.status(p) == applied && !p.held && w.changesSource() && w.now != nil && sameText(w.now.Source, source)
	})
}

// mayBeRegrouped reports whether a join or a split has moved words to or from a slot, and
// the author of a move did not have it. Those words would pass for added or deleted ones.
func (e *evaluation) mayBeRegrouped(s *slot, m move) bool {
	builtOn := ancestors(m.patch)
	isOnOneSide := func(p *patch) bool {
		_, touches := p.writeTo(s.sentence)
		if !touches || !p.regroups() {
			return false
		}
		switch status := e.status(p); {
		case builtOn[p]:
			return status == inactive
		case status == pending:
			return p.isInFileByWords() && !ancestors(p)[m.patch]
		case status == inactive:
			return p.isInFileByWords() && !p.held
		}
		return true
	}
	return slices.ContainsFunc(e.passage.patches, isOnOneSide) &&
		!slices.Equal(wordsOf(e.h.read(s.place, m.writes[0].was.Source)), wordsOf(e.h.read(s.place, s.source)))
}

// isInFileByWords reports whether the file has the sentences that a join or a split leaves, and no others.
func (p *patch) isInFileByWords() bool {
	// The lack of a piece that the file never had is no sign of a join.
	isJoin := slices.ContainsFunc(p.writes, func(w write) bool { return w.now == nil })
	hasLeftFile := func(s *sentence) bool { return s.place == nowhere && (s.index >= 0 || len(s.seen) > 0) }
	if isJoin && !slices.ContainsFunc(p.passage().sentences, hasLeftFile) {
		return false
	}
	return !slices.ContainsFunc(p.writes, func(w write) bool { return (w.now == nil) != (w.sentence.place == nowhere) })
}

// merge makes in a slot the change from one source to another.
func (e *evaluation) merge(s *slot, from, to journal.Source) bool {
	base, ours, theirs := e.h.parse(s.place, from), e.h.parse(s.place, s.source), e.h.parse(s.place, to)
	if base == nil || ours == nil || theirs == nil {
		return false
	}
	merged := treemerge.Merge(base, ours, theirs)
	if merged != nil {
		s.setSource(journal.Source(merged.Source))
	}
	return merged != nil
}

// parseStage reads the sources that are new, and reports whether the files can hold them.
func (e *evaluation) parseStage() bool {
	for i := range e.stage {
		if s := &e.stage[i]; s.present && s.parsed == nil {
			if s.parsed = e.h.parseOnce(s.place, s.source); s.parsed == nil {
				return false
			}
		}
	}
	return true
}
