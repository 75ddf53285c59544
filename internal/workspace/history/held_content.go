package history

import (
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// findHeldByContent finds the patches that a file has although no export says so: someone
// applied a diff, copied an export over the file, or merged two exports in git.
func (h *History) findHeldByContent(group *group, recorded holdings) {
	for _, p := range slices.Backward(group.patches) {
		if p.held || !p.changesSource() || !h.mayBeHeld(p) {
			continue
		}
		_, wasDropped := recorded[p]
		isNotShown := func(w write) bool { return !h.fileShowsWrite(p, w, !wasDropped) }
		if !slices.ContainsFunc(p.writes, isNotShown) {
			h.holdWithAncestors(p)
		}
	}
}

// mayBeHeld reports whether finding a patch's text in the file may be taken to mean that the patch
// is held. It may not if the patch is undone or has lost a conflict, and no baseline ever held it.
// The text is then the same change by someone else, which would wrongly be taken out.
func (h *History) mayBeHeld(p *patch) bool {
	settles := func(resolution *patch) bool {
		return resolution.edit.isActive() && slices.Contains(resolution.Settles, p.ref)
	}
	isSettled := p.group() != nil && slices.ContainsFunc(p.group().patches, settles)
	return h.everHeld[p.ref] || p.edit.isActive() && !isSettled
}

// holdWithAncestors marks a patch and its ancestors as held, if the file is cut into
// sentences as they leave it. For example, if A was joined to B and B's words were then deleted,
// the result looks like the file's A. But the file still has B, so it holds neither patch.
func (h *History) holdWithAncestors(p *patch) {
	all := slices.SortedFunc(maps.Keys(ancestors(p)), inJournalOrder)
	all = slices.DeleteFunc(append(all, p), func(a *patch) bool { return a.held || !a.changesTree() })
	// Edits that cancel each other out leave no trace to go by.
	if cancelOut(forwards(all), write.changesSource) || p.restoresStartOf(all) {
		return
	}
	// A patch that may not be held may have taken back its ancestors, which the file then lacks too.
	doubtful := ancestors(slices.DeleteFunc(slices.Clone(all), h.mayBeHeld)...)
	all = slices.DeleteFunc(all, func(a *patch) bool { return !h.mayBeHeld(a) || doubtful[a] && !a.isJoinOrSplit() })
	if !h.fileAgreesWith(p.group(), all) {
		return
	}
	for _, a := range all {
		a.held = true
	}
}

// restoresStartOf reports whether a patch leaves its sentences as they were before some patches.
// A file that has them so says nothing of what those patches did to other sentences.
func (p *patch) restoresStartOf(patches []*patch) bool {
	var start snapshot
	for _, earlier := range slices.Backward(patches) {
		start.setSources(earlier.inverse())
	}
	return !slices.ContainsFunc(p.writes, func(w write) bool { return !start.has(w.sentence, w.now) })
}

// fileAgreesWith reports whether the file has just the sentences that some patches leave,
// and none of those that they change is still as it was before them.
func (h *History) fileAgreesWith(g *group, patches []*patch) bool {
	var after snapshot
	for _, p := range patches {
		after.setSources(p.writes)
	}
	isCutOtherwise := func(s slot) bool { return s.present != (s.sentence.place != nowhere) }
	if slices.ContainsFunc(after, isCutOtherwise) {
		return false
	}
	before := slices.Clone(after)
	for _, p := range slices.Backward(patches) {
		before.setSources(p.inverse())
	}
	for _, s := range h.fileSnapshot(g) {
		if before.has(s.sentence, s.stored()) && !after.has(s.sentence, s.stored()) {
			return false
		}
	}
	return true
}

// fileShowsWrite reports whether the file has the result of a write or, if pastCounts, had it
// before it changed further. A text that an export wrote is no evidence, since the export's
// record says itself what it holds.
func (h *History) fileShowsWrite(p *patch, w write, pastCounts bool) bool {
	s := w.sentence
	if w.now == nil || s.place == nowhere {
		return w.now == nil && s.place == nowhere
	}
	if h.fileAt(s.place).Texts != nil {
		return false // a plain text never holds a tree
	}
	source := journal.Source(h.originals[s.place].Source)
	if sameText(source, w.now.Source) {
		last := len(s.past) - 1
		isFromExport := last >= 0 && s.past[last].baseline.isExport && s.lastIndexInPast(w.now) == last
		return !isFromExport
	}
	if !pastCounts || w.was != nil && sameText(source, w.was.Source) {
		return false
	}
	return pastShowsWrite(p, w, source)
}

// pastShowsWrite reports whether the file once had the result of a write, and has not since gone
// back to a text from before the patch. source is what the file has at present.
func pastShowsWrite(p *patch, w write, source journal.Source) bool {
	s := w.sentence
	seenAt := s.lastIndexInPast(w.now)
	hasReturnedTo := func(earlier *journal.State) bool {
		return earlier != nil && (sameText(source, earlier.Source) || s.lastIndexInPast(earlier) >= seenAt)
	}
	if seenAt < 0 || s.past[seenAt].baseline.isExport || hasReturnedTo(w.was) {
		return false
	}
	if slices.Contains(p.baseline.lineage(), s.past[seenAt].baseline) {
		return false // the patch was made later, and restores that text
	}
	for a := range ancestors(p) {
		earlier, ok := a.writeTo(s)
		if ok && (hasReturnedTo(earlier.was) || hasReturnedTo(earlier.now)) {
			return false
		}
	}
	return true
}
