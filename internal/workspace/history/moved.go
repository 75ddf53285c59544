package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/align"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// followSentencesAcrossFiles finds the parts of a file that was cut into several. A
// sentence is followed only along with a neighbour: alone, it could be a mere copy.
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
// Those of a file without a history are new only if the file is.
func (h *History) mayHaveReceived(f *file, from *track) bool {
	if f == from.file || from.file == nil && len(from.candidates) > 0 {
		return false
	}
	return len(f.tracks) > 0 || from.latest.isLocal && h.inventory[f.RealPath] == "" && !h.isKnownAsOtherFile(f, from.latest)
}

// adopt finds, among the new sentences of a file, those that a baseline had and the files lack.
func (h *History) findMovedSentences(f *file, from *baseline) {
	var missing []*entry
	var old, now []journal.Fingerprint
	var oldPositions, places []int
	// A sentence may still be in its own file, among copies that it cannot be told from.
	mayHaveStayed := map[uint64]bool{}
	if own := from.track.file; own != nil && own.current != nil {
		for i, e := range own.current.entries {
			mayHaveStayed[e.Words] = mayHaveStayed[e.Words] || own.isNew(own.start+i)
		}
	}
	// Of a file that is not open, only its last version is known.
	if from.track.isUnopened {
		for _, e := range from.track.latest.entries {
			mayHaveStayed[e.Words] = true
		}
	}
	for i, e := range from.entries {
		if e.sentence.canonical().place == nowhere && !mayHaveStayed[e.Words] {
			missing, old, oldPositions = append(missing, e), append(old, e.Fingerprint), append(oldPositions, i)
		}
	}
	if len(missing) < 2 {
		return // none has a neighbour to go with
	}
	// A copy of a sentence that the file had may be new only because the two cannot be told apart.
	had := map[uint64]bool{}
	if f.nearest != nil {
		for _, e := range f.nearest.entries {
			had[e.Words] = true
		}
	}
	for i := range f.Sentences {
		if f.isNew(f.start+i) && !had[f.fingerprints()[i].Words] {
			now, places = append(now, f.fingerprints()[i]), append(places, f.start+i)
		}
	}
	pairs := align.Pairs(old, now)
	followedTogether := func(i int) bool {
		return i >= 0 && i+1 < len(pairs) && pairs[i] != align.None && pairs[i+1] != align.None &&
			old[i].Words != old[i+1].Words && oldPositions[i+1] == oldPositions[i]+1 &&
			places[pairs[i+1]] == places[pairs[i]]+1
	}
	for i, e := range missing {
		if followedTogether(i-1) || followedTogether(i) {
			h.ensureKeys(f)
			unite(e.sentence, f.sentenceAt(places[pairs[i]]))
		}
	}
}
