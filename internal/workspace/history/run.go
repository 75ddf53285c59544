package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/treemerge"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// runLength returns the length of the run with which a chain starts, which is at least 1. A run
// is a series of patches to one sentence, each starting from the source that the one before left.
func runLength(chain []directedPatch) int {
	n := 1
	for ; n < len(chain) && len(chain[n-1].writes) == 1 && len(chain[n].writes) == 1; n++ {
		last, next := chain[n-1].writes[0], chain[n].writes[0]
		if last.sentence != next.sentence || !sameText(last.now.Source, next.was.Source) {
			break
		}
	}
	return n
}

// applyRun applies a run as one change, from its first source to its last, so that the sources
// in between cause no conflict. If the sentence has changed meanwhile, it tries several ways to merge.
func (e *evaluation) applyRun(run []directedPatch) bool {
	s := e.snapshot.find(run[0].writes[0].sentence)
	whole := write{was: run[0].writes[0].was, now: run[len(run)-1].writes[0].now}
	first, last := whole.was.Source, whole.now.Source
	if s == nil {
		return !whole.changesTree()
	}
	leavesThisSource := func(d directedPatch) bool { return sameText(s.source, d.writes[0].now.Source) }
	isPartWay := !sameText(first, last) && slices.ContainsFunc(run, leavesThisSource)
	if s.isProvisional || sameText(s.source, first) || isPartWay {
		s.setSource(last) // a fast-forward
		return true
	}
	if e.hasUnseenJoinOrSplit(s, run[0]) {
		return false
	}
	if e.applyAroundFileChange(s, run) {
		return true
	}
	if e.buildsOnUndone(run[0].patch) && e.mergeOneByOne(s, run) {
		return true
	}
	if sameText(first, last) || e.merge(s, first, last) {
		return true
	}
	// The other side may have made the first of these changes too, and gone on from there.
	for _, d := range slices.Backward(run) {
		if source := d.writes[0].now.Source; e.hasHadSource(s.sentence, source) {
			return sameText(source, last) || e.merge(s, source, last)
		}
	}
	// Or it has some of them among its own, which only shows if they are taken one by one.
	return len(run) > 1 && e.mergeOneByOne(s, run)
}

// applyAroundFileChange applies a run in two parts, if the file changed in the middle of it.
// The author of the later patches saw that change, and may have taken it back on purpose.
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

// buildsOnUndone reports whether an ancestor of a patch is inactive. A later patch of the run
// may make that ancestor's change again, which would be missed if the run were taken as one change.
func (e *evaluation) buildsOnUndone(p *patch) bool {
	for a := range ancestors(p) {
		if e.status(a) == inactive {
			return true
		}
	}
	return false
}

// mergeOneByOne merges each patch of a run into a slot. If one fails, it changes nothing.
func (e *evaluation) mergeOneByOne(s *slot, run []directedPatch) bool {
	trial := *s
	for _, d := range run {
		if !e.merge(&trial, d.writes[0].was.Source, d.writes[0].now.Source) {
			return false
		}
	}
	*s = trial
	return true
}

// hasHadSource reports whether an applied patch that the file does not hold gave a sentence some source.
func (e *evaluation) hasHadSource(s *sentence, source journal.Source) bool {
	return slices.ContainsFunc(e.group.patches, func(p *patch) bool {
		w, ok := p.writeTo(s)
		if !ok || p.held || e.status(p) != applied {
			return false
		}
		return w.changesSource() && w.now != nil && sameText(w.now.Source, source)
	})
}

// merge makes a three-way merge: it applies to a slot the change from one source to another.
func (e *evaluation) merge(s *slot, from, to journal.Source) bool {
	base := e.h.parse(s.place, from)
	ours := e.h.parse(s.place, s.source)
	theirs := e.h.parse(s.place, to)
	if base == nil || ours == nil || theirs == nil {
		return false
	}
	merged := treemerge.Merge(base, ours, theirs)
	if merged != nil {
		s.setSource(journal.Source(merged.Source))
	}
	return merged != nil
}
