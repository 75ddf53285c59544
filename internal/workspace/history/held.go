package history

import (
	"maps"
	"slices"
)

// holdings says which patches a version of a file has, according to the baselines. A patch
// that no baseline mentions has no entry.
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
	// A group may have moved between files, so three sources are read, each overruling the
	// one before: the files that are not open, those that are, and the group's own file.
	for _, t := range h.tracks {
		if t.file == nil && t.latest.isLocal {
			maps.Copy(recorded, h.holdingsOf(t.latest))
		}
	}
	byFile := make([]holdings, len(h.files))
	for i, f := range h.files {
		byFile[i] = h.readFileHistory(f)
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

// readFileHistory returns what a file's baselines say that it holds, and fills in the past
// of its sentences.
//
// Another person's baseline counts only for the groups that are here exactly as it
// has them. For the others, their export may never have reached this copy of the file.
func (h *History) readFileHistory(f *file) holdings {
	if f.nearest == nil {
		return nil
	}
	held := h.holdingsOf(f.nearestLocal)
	own := f.nearestLocal.lineage()
	foreign := slices.DeleteFunc(f.nearest.lineage(), func(v *baseline) bool { return slices.Contains(own, v) })
	differs := map[*group]bool{nil: true}
	if len(foreign) > 0 {
		for _, e := range f.nearest.entries {
			s := e.sentence.canonical()
			if !f.holdsPlace(s.place) || f.texts()[s.place-f.start] != e.Text {
				differs[s.group] = true
			}
		}
		for p, theirs := range h.holdingsOf(f.nearest) {
			if !differs[p.group()] {
				held[p] = theirs
			}
		}
	}
	f.fillPast(own, foreign, differs)
	return held
}

// fillPast sets past and lastWords for the sentences of a file. The foreign baselines add
// nothing to the past of the groups that differ.
func (f *file) fillPast(own, foreign []*baseline, differs map[*group]bool) {
	for _, v := range f.baselinesOfTracks() {
		for _, e := range v.added {
			s := e.sentence.canonical()
			s.past = nil
			s.lastWords = e.Words
		}
	}
	for i, v := range slices.Concat(own, foreign) {
		isOwn := i < len(own)
		for _, e := range v.added {
			s := e.sentence.canonical()
			s.lastWords = e.Words
			if isOwn || !differs[s.group] {
				s.past = append(s.past, pastEntry{e, v})
			}
		}
	}
}
