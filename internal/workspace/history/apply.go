package history

import (
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/treemerge"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A move is a patch, to be applied forwards or backwards.
type directedPatch struct {
	*patch
	writes []write
}

func forwards(patches []*patch) []directedPatch {
	directed := make([]directedPatch, len(patches))
	for i, p := range patches {
		directed[i] = directedPatch{p, p.writes}
	}
	return directed
}

func inverses(patches []*patch) []directedPatch {
	directed := make([]directedPatch, len(patches))
	for i, p := range patches {
		directed[i] = directedPatch{p, p.inverse()}
	}
	return directed
}

// tryChain applies the sources of some moves in order, all or none.
func (e *evaluation) tryChain(directed []directedPatch) bool {
	before := slices.Clone(e.snapshot)
	if e.applyChain(directed) && e.parseSnapshot() {
		return true
	}
	e.snapshot = before
	return false
}

func (e *evaluation) applyChain(directed []directedPatch) bool {
	if slices.ContainsFunc(directed, directedPatch.isJoinOrSplit) {
		if e.hasResultOf(directed) || areConsecutive(directed) && cancelOut(directed, write.changesTree) {
			return true
		}
	}
	for len(directed) > 0 {
		n := runLength(directed)
		switch {
		case len(directed[0].writes) == 0:
		case len(directed[0].writes) > 1 && !e.applyJoinOrSplit(directed[0]):
			return false
		case len(directed[0].writes) == 1 && !e.applyRun(directed[:n]):
			return false
		}
		directed = directed[n:]
	}
	return true
}

// tryInParts is like tryChain. If joins or splits keep the moves from applying as a whole,
// it applies the longest beginning that does, and goes on from there. That beginning may
// be what the author of the next move had on screen.
func (e *evaluation) tryInParts(directed []directedPatch) bool {
	if !slices.ContainsFunc(directed, directedPatch.isJoinOrSplit) {
		return e.tryChain(directed)
	}
	for len(directed) > 0 {
		n := len(directed)
		for n > 0 && !e.tryChain(directed[:n]) {
			n--
		}
		if n == 0 {
			return false
		}
		directed = directed[n:]
	}
	return true
}

// cancelOut reports whether some moves together make no change of a kind.
func cancelOut(directed []directedPatch, changes func(write) bool) bool {
	first, last := map[*sentence]*journal.State{}, map[*sentence]*journal.State{}
	for _, m := range directed {
		for _, w := range m.writes {
			if _, ok := first[w.sentence]; !ok {
				first[w.sentence] = w.was
			}
			last[w.sentence] = w.now
		}
	}
	return maps.EqualFunc(first, last, func(was, now *journal.State) bool {
		return !changes(write{was: was, now: now})
	})
}

// areConsecutive reports whether each move finds its sentences as the last one left them.
func areConsecutive(directed []directedPatch) bool {
	last := map[*sentence]*journal.State{}
	for _, m := range directed {
		for _, w := range m.writes {
			if left, ok := last[w.sentence]; ok && (write{was: left, now: w.was}).changesSource() {
				return false
			}
			last[w.sentence] = w.now
		}
	}
	return true
}

// hasResultOf reports whether the snapshot already is as some moves would leave it.
func (e *evaluation) hasResultOf(directed []directedPatch) bool {
	last := map[*sentence]*journal.State{}
	for _, m := range directed {
		for _, w := range m.writes {
			last[w.sentence] = w.now
		}
	}
	for s, state := range last {
		if !e.snapshot.has(s, state) {
			return false
		}
	}
	return true
}

// runLength counts the first moves that each change one sentence from where the last left it.
func runLength(directed []directedPatch) int {
	n := 1
	for ; n < len(directed) && len(directed[n-1].writes) == 1 && len(directed[n].writes) == 1; n++ {
		last, next := directed[n-1].writes[0], directed[n].writes[0]
		if last.sentence != next.sentence || !sameText(last.now.Source, next.was.Source) {
			break
		}
	}
	return n
}

// applyRun applies successive changes of one sentence as one. What lies between the
// first and the last then causes no conflict.
func (e *evaluation) applyRun(run []directedPatch) bool {
	slot := e.snapshot.find(run[0].writes[0].sentence)
	was, now := run[0].writes[0].was, run[len(run)-1].writes[0].now
	first, last := was.Source, now.Source
	if slot == nil {
		return !write{was: was, now: now}.changesTree()
	}
	passesThrough := func(m directedPatch) bool { return sameText(slot.source, m.writes[0].now.Source) }
	isPartWay := !sameText(first, last) && slices.ContainsFunc(run, passesThrough)
	switch {
	case slot.isProvisional, sameText(slot.source, first), isPartWay:
		slot.setSource(last)
		return true
	case e.hasUnseenJoinOrSplit(slot, run[0]):
		return false
	case e.applyAroundFileChange(slot, run):
		return true
	case e.buildsOnUndone(run[0].patch) && e.mergeOneByOne(slot, run):
		return true
	case sameText(first, last), e.merge(slot, first, last):
		return true
	}
	// The other side may have made the first of these changes too, and gone on from there.
	for _, m := range slices.Backward(run) {
		if source := m.writes[0].now.Source; e.hasHadSource(slot.sentence, source) {
			return sameText(source, last) || e.merge(slot, source, last)
		}
	}
	// Or it has some of them among its own, which only shows if they are taken one by one.
	return len(run) > 1 && e.mergeOneByOne(slot, run)
}

// applyAroundFileChange applies a run in two parts, if the file changed in the middle of it.
// The later moves were made with that change in sight, and may take it back.
func (e *evaluation) applyAroundFileChange(s *slot, run []directedPatch) bool {
	i := len(run) - 1
	for i > 0 && run[i-1].baseline == run[i].baseline {
		i--
	}
	before := *s
	if i > 0 && e.applyRun(run[:i]) && e.applyRun(run[i:]) {
		return true
	}
	*s = before
	return false
}

// buildsOnUndone reports whether the snapshot lacks an edit that the author of a patch had.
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
func (e *evaluation) mergeOneByOne(s *slot, run []directedPatch) bool {
	trial := *s
	for _, m := range run {
		if !e.merge(&trial, m.writes[0].was.Source, m.writes[0].now.Source) {
			return false
		}
	}
	*s = trial
	return true
}

// hasHadSource reports whether an applied patch gave a sentence some source.
func (e *evaluation) hasHadSource(s *sentence, source journal.Source) bool {
	return slices.ContainsFunc(e.group.patches, func(p *patch) bool {
		w, ok := p.writeTo(s)
		return ok && e.status(p) == applied && !p.held && w.changesSource() &&
			w.now != nil && sameText(w.now.Source, source)
	})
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

// parseSnapshot reads the sources that are new, and reports whether the files can hold them.
func (e *evaluation) parseSnapshot() bool {
	for i := range e.snapshot {
		if s := &e.snapshot[i]; s.present && s.parsed == nil {
			s.parsed = e.h.parseOnce(s.place, s.source)
			if s.parsed == nil {
				return false
			}
		}
	}
	return true
}
