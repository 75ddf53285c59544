package history

import (
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A holding says of some patches whether a version of a file has them. It leaves out
// those that no baseline has held or dropped.
type holdings map[*patch]holdState

type holdState uint8

const (
	notHeld holdState = iota
	isHeld
	// wasReverted: the file held it, until someone put back what it had replaced.
	wasReverted
)

func (h *History) holdingsOf(v *baseline) holdings {
	held := holdings{}
	for _, b := range v.lineage() {
		for _, ref := range b.Holds {
			held[h.byRef[ref]] = isHeld
		}
		for _, ref := range b.Drops {
			held[h.byRef[ref]] = notHeld
		}
		for _, ref := range b.Reverts {
			held[h.byRef[ref]] = wasReverted
		}
	}
	delete(held, nil) // the patches that this journal lacks
	return held
}

// findHeld decides which patches the files already have.
func (h *History) findHeld() {
	recorded := holdings{}
	// What a group's own file says comes last, and overrules a file that it has left.
	for _, t := range h.tracks {
		if t.file == nil && t.latest.isLocal {
			maps.Copy(recorded, h.holdingsOf(t.latest))
		}
	}
	byFile := make([]holdings, len(h.files))
	for i, f := range h.files {
		byFile[i] = h.observe(f)
		maps.Copy(recorded, byFile[i])
	}
	for i, f := range h.files {
		for p, held := range byFile[i] {
			if group := p.group(); group != nil && h.fileOf(group) == f {
				recorded[p] = held
			}
		}
	}
	for _, p := range h.patches {
		p.held = recorded[p] != notHeld || p.recognised
		p.recordedAsReverted = recorded[p] == wasReverted
	}
	for _, group := range h.allGroups() {
		h.findHeldByContent(group, recorded)
	}
}

// observe notes what forms a file's sentences have had, and returns what its
// baselines say that it holds.
//
// Another person's baseline counts only for the groups that are here exactly as it
// has them. For the others, their export may never have reached this copy of the file.
func (h *History) observe(f *file) holdings {
	if f.nearest == nil {
		return nil
	}
	held := h.holdingsOf(f.nearestLocal)
	own := f.nearestLocal.lineage()
	foreign := slices.DeleteFunc(f.nearest.lineage(), func(v *baseline) bool { return slices.Contains(own, v) })
	differs := map[*group]bool{nil: true}
	if len(foreign) > 0 {
		for _, e := range f.nearest.entries {
			if s := e.sentence.canonical(); !f.holdsPlace(s.place) || f.texts()[s.place-f.start] != e.Text {
				differs[s.group] = true
			}
		}
		for p, theirs := range h.holdingsOf(f.nearest) {
			if !differs[p.group()] {
				held[p] = theirs
			}
		}
	}
	lineage := slices.Concat(own, foreign)
	for _, v := range f.baselinesOfTracks() {
		for _, e := range v.added {
			s := e.sentence.canonical()
			s.past, s.lastWords = nil, e.Words
		}
	}
	for i, v := range lineage {
		for _, e := range v.added {
			s := e.sentence.canonical()
			s.lastWords = e.Words
			if i < len(own) || !differs[s.group] {
				s.past = append(s.past, pastEntry{e, v})
			}
		}
	}
	return held
}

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

// mayBeHeld keeps a patch that is undone, or has lost a conflict, from taking credit
// for the same change by someone else. That change would then be taken out.
func (h *History) mayBeHeld(p *patch) bool {
	settles := func(resolution *patch) bool {
		return resolution.edit.isActive() && slices.Contains(resolution.Settles, p.ref)
	}
	isSettled := p.group() != nil && slices.ContainsFunc(p.group().patches, settles)
	return h.everHeld[p.ref] || p.edit.isActive() && !isSettled
}

// holdWithAncestors does nothing unless the file also has the joins and splits that
// the patch builds on. A sentence that was joined to the next, and then lost those
// words again, is like the file's without being it.
func (h *History) holdWithAncestors(p *patch) {
	all := slices.SortedFunc(maps.Keys(ancestors(p)), inJournalOrder)
	all = slices.DeleteFunc(append(all, p), func(a *patch) bool { return a.held || !a.changesTree() })
	// Edits that cancel each other out leave no trace to go by.
	if cancelOut(forwards(all), write.changesSource) {
		return
	}
	// A patch that is left out may have taken back those before it, which the file then lacks.
	doubtful := ancestors(slices.DeleteFunc(slices.Clone(all), h.mayBeHeld)...)
	all = slices.DeleteFunc(all, func(a *patch) bool { return !h.mayBeHeld(a) || doubtful[a] && !a.isJoinOrSplit() })
	var cut snapshot
	for _, a := range all {
		cut.setSources(a.writes)
	}
	if slices.ContainsFunc(cut, func(s slot) bool { return s.present != (s.sentence.place != nowhere) }) {
		return
	}
	start := slices.Clone(cut)
	for _, a := range slices.Backward(all) {
		start.setSources(a.inverse())
	}
	for _, s := range h.fileSnapshot(p.group()) {
		if start.has(s.sentence, s.stored()) && !cut.has(s.sentence, s.stored()) {
			return // one of the sentences is still as it was
		}
	}
	for _, a := range all {
		a.held = true
	}
}

// fileShowsWrite reports whether the file has what a write left or, if the past counts,
// has had it since it last had anything that the patch came from. What an export wrote is
// no evidence, since the export says itself what it holds.
func (h *History) fileShowsWrite(p *patch, w write, pastCounts bool) bool {
	s := w.sentence
	if w.now == nil || s.place == nowhere {
		return w.now == nil && s.place == nowhere
	}
	if h.fileAt(s.place).Texts != nil {
		return false // a plain text never holds a tree
	}
	source := journal.Source(h.originals[s.place].Source)
	switch {
	case sameText(source, w.now.Source):
		last := len(s.past) - 1
		return last < 0 || !s.past[last].baseline.isExport || s.lastIndexInPast(w.now) != last
	case !pastCounts, w.was != nil && sameText(source, w.was.Source):
		return false
	}
	seenAt := s.lastIndexInPast(w.now)
	isSince := func(earlier *journal.State) bool {
		return earlier != nil && (sameText(source, earlier.Source) || s.lastIndexInPast(earlier) >= seenAt)
	}
	if seenAt < 0 || s.past[seenAt].baseline.isExport || isSince(w.was) {
		return false
	}
	if slices.Contains(p.baseline.lineage(), s.past[seenAt].baseline) {
		return false // the patch was made later, and goes back to that form
	}
	for a := range ancestors(p) {
		if earlier, ok := a.writeTo(s); ok && (isSince(earlier.was) || isSince(earlier.now)) {
			return false
		}
	}
	return true
}

// lastIndexInPast returns the index in seen of a state's source, or -1.
func (s *sentence) lastIndexInPast(state *journal.State) int {
	if state == nil || len(s.past) == 0 {
		return -1
	}
	text := journal.TextHash(string(state.Source))
	for i, pastEntry := range slices.Backward(s.past) {
		if pastEntry.Text == text {
			return i
		}
	}
	return -1
}
