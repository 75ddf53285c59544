package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/align"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// followSentencesAcrossFiles finds the sentences that have moved to another file, as when
// a file is cut in two. A sentence is followed only if a neighbour moved with it: alone, it
// could be a mere copy.
func (h *History) followSentencesAcrossFiles() {
	done := map[*baseline]bool{}
	for _, p := range slices.Backward(h.patches) {
		isMissing := func(w write) bool { return w.was != nil && w.sentence.canonical().place == nowhere }
		isOnlyClosed := p.baseline == p.baseline.track.latest && p.baseline.track.isUnopened
		if done[p.baseline] || isOnlyClosed || !slices.ContainsFunc(p.writes, isMissing) {
			continue
		}
		done[p.baseline] = true
		for _, f := range h.files {
			if h.mayHaveReceived(f, p.baseline.track) {
				h.findMovedSentences(f, p.baseline)
			}
		}
	}
}

// mayHaveReceived reports whether the new sentences of a file can come from a track.
func (h *History) mayHaveReceived(f *file, from *track) bool {
	isAmbiguous := from.file == nil && len(from.candidates) > 0
	if f == from.file || isAmbiguous {
		return false
	}
	if len(f.tracks) > 0 {
		return true
	}
	// In a file without baselines every sentence looks new, so the file itself must be new.
	return from.latest.isLocal && h.inventory[f.RealPath] == "" && !h.isKnownAsOtherFile(f, from.latest)
}

// findMovedSentences looks among the new sentences of a file for those that a baseline
// had, and that have no place.
func (h *History) findMovedSentences(f *file, from *baseline) {
	positions, old := from.missingSentences()
	if len(positions) < 2 {
		return // none has a neighbour to go with
	}
	places, now := f.newSentences()
	pairs := align.Pairs(old, now)
	movedWithNext := func(i int) bool {
		if i < 0 || i+1 >= len(pairs) || pairs[i] == align.None || pairs[i+1] == align.None {
			return false
		}
		wereNeighbours := positions[i+1] == positions[i]+1
		areNeighbours := places[pairs[i+1]] == places[pairs[i]]+1
		areCopies := old[i].Words == old[i+1].Words
		return wereNeighbours && areNeighbours && !areCopies
	}
	for i, position := range positions {
		if movedWithNext(i-1) || movedWithNext(i) {
			h.ensureKeys(f)
			unite(from.entries[position].sentence, f.sentenceAt(places[pairs[i]]))
		}
	}
}

// missingSentences lists the sentences of a baseline that have certainly left its file, and have no place.
func (v *baseline) missingSentences() (positions []int, prints []journal.Fingerprint) {
	// A sentence may still be in its own file, among copies that it cannot be told from.
	mayHaveStayed := map[uint64]bool{}
	if own := v.track.file; own != nil && own.current != nil {
		for i, e := range own.current.entries {
			mayHaveStayed[e.Words] = mayHaveStayed[e.Words] || own.isNew(own.start+i)
		}
	}
	// Of a file that is not open, only the last version is known.
	if v.track.isUnopened {
		for _, e := range v.track.latest.entries {
			mayHaveStayed[e.Words] = true
		}
	}
	for i, e := range v.entries {
		if e.sentence.canonical().place == nowhere && !mayHaveStayed[e.Words] {
			positions = append(positions, i)
			prints = append(prints, e.Fingerprint)
		}
	}
	return positions, prints
}

// newSentences lists the sentences that a file has certainly gained. It leaves out the copies
// of those that it had, which may look new only because the two cannot be told apart.
func (f *file) newSentences() (places []int, prints []journal.Fingerprint) {
	had := map[uint64]bool{}
	if f.nearest != nil {
		for _, e := range f.nearest.entries {
			had[e.Words] = true
		}
	}
	for i := range f.Sentences {
		if f.isNew(f.start+i) && !had[f.fingerprints()[i].Words] {
			places = append(places, f.start+i)
			prints = append(prints, f.fingerprints()[i])
		}
	}
	return places, prints
}
