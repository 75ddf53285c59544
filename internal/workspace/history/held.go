package history

import (
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A holding says of some patches whether a version of a file has them. It leaves out
// those that no baseline has held or dropped.
type holding map[*patch]hold

type hold uint8

const (
	notHeld hold = iota
	isHeld
	// wasReverted: the file held it, until someone put back what it had replaced.
	wasReverted
)

func (h *History) holdingOf(v *baseline) holding {
	held := holding{}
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
	recorded := holding{}
	// What a passage's own file says comes last, and overrules a file that it has left.
	for _, t := range h.tracks {
		if t.file == nil && t.latest.isLocal {
			maps.Copy(recorded, h.holdingOf(t.latest))
		}
	}
	byFile := make([]holding, len(h.files))
	for i, f := range h.files {
		byFile[i] = h.observe(f)
		maps.Copy(recorded, byFile[i])
	}
	for i, f := range h.files {
		for p, held := range byFile[i] {
			if passage := p.passage(); passage != nil && h.fileOf(passage) == f {
				recorded[p] = held
			}
		}
	}
	for _, p := range h.patches {
		p.held = recorded[p] != notHeld || p.recognised
		p.hadGoneBack = recorded[p] == wasReverted
	}
	for _, passage := range h.allPassages() {
		h.findEvident(passage, recorded)
	}
}

// observe notes what forms a file's sentences have had, and returns what its
// baselines say that it holds.
//
// Another person's baseline counts only for the passages that are here exactly as it
// has them. For the others, their export may never have reached this copy of the file.
func (h *History) observe(f *file) holding {
	if f.nearest == nil {
		return nil
	}
	held := h.holdingOf(f.own)
	own := f.own.lineage()
	foreign := slices.DeleteFunc(f.nearest.lineage(), func(v *baseline) bool { return slices.Contains(own, v) })
	differs := map[*passage]bool{nil: true}
	if len(foreign) > 0 {
		for _, e := range f.nearest.entries {
			if s := e.sentence.canonical(); !f.holdsPlace(s.place) || f.texts()[s.place-f.start] != e.Text {
				differs[s.passage] = true
			}
		}
		for p, theirs := range h.holdingOf(f.nearest) {
			if !differs[p.passage()] {
				held[p] = theirs
			}
		}
	}
	lineage := slices.Concat(own, foreign)
	for _, v := range f.baselinesOfTracks() {
		for _, e := range v.added {
			s := e.sentence.canonical()
			s.seen, s.lastWords = nil, e.Words
		}
	}
	for i, v := range lineage {
		for _, e := range v.added {
			s := e.sentence.canonical()
			s.lastWords = e.Words
			if i < len(own) || !differs[s.passage] {
				s.seen = append(s.seen, sighting{e, v})
			}
		}
	}
	return held
}

// findEvident finds the patches that a file has although no export says so: someone
// applied a diff, copied an export over the file, or merged two exports in git.
func (h *History) findEvident(passage *passage, recorded holding) {
	for _, p := range slices.Backward(passage.patches) {
		if p.held || !p.changesSource() || !h.mayBeHeld(p) {
			continue
		}
		_, wasDropped := recorded[p]
		notEvident := func(w write) bool { return !h.isEvident(p, w, !wasDropped) }
		if !slices.ContainsFunc(p.writes, notEvident) {
			h.holdWithAncestors(p)
		}
	}
}

// mayBeHeld keeps a patch that is undone, or has lost a conflict, from taking credit
// for the same change by someone else. That change would then be taken out.
func (h *History) mayBeHeld(p *patch) bool {
	settles := func(choice *patch) bool { return choice.edit.stands() && slices.Contains(choice.Settles, p.ref) }
	isSettled := p.passage() != nil && slices.ContainsFunc(p.passage().patches, settles)
	return h.everHeld[p.ref] || p.edit.stands() && !isSettled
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
	all = slices.DeleteFunc(all, func(a *patch) bool { return !h.mayBeHeld(a) || doubtful[a] && !a.regroups() })
	var cut stage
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
	for _, s := range h.fileStage(p.passage()) {
		if start.has(s.sentence, s.stored()) && !cut.has(s.sentence, s.stored()) {
			return // one of the sentences is still as it was
		}
	}
	for _, a := range all {
		a.held = true
	}
}

// isEvident reports whether the file has what a write left or, if the past counts,
// has had it since it last had anything that the patch came from. What an export wrote is
// no evidence, since the export says itself what it holds.
func (h *History) isEvident(p *patch, w write, pastCounts bool) bool {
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
		last := len(s.seen) - 1
		return last < 0 || !s.seen[last].in.isExport || s.lastSeen(w.now) != last
	case !pastCounts, w.was != nil && sameText(source, w.was.Source):
		return false
	}
	seenAt := s.lastSeen(w.now)
	isSince := func(earlier *journal.State) bool {
		return earlier != nil && (sameText(source, earlier.Source) || s.lastSeen(earlier) >= seenAt)
	}
	if seenAt < 0 || s.seen[seenAt].in.isExport || isSince(w.was) {
		return false
	}
	if slices.Contains(p.baseline.lineage(), s.seen[seenAt].in) {
		return false // the patch was made later, and goes back to that form
	}
	for a := range ancestors(p) {
		if earlier, ok := a.writeTo(s); ok && (isSince(earlier.was) || isSince(earlier.now)) {
			return false
		}
	}
	return true
}

// lastSeen returns the index in seen of a state's source, or -1.
func (s *sentence) lastSeen(state *journal.State) int {
	if state == nil || len(s.seen) == 0 {
		return -1
	}
	text := journal.TextHash(string(state.Source))
	for i, sighting := range slices.Backward(s.seen) {
		if sighting.Text == text {
			return i
		}
	}
	return -1
}
