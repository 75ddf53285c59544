package history

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/align"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// identifySentences gives the sentences of the files their keys.
func (h *History) identifySentences() {
	for _, f := range h.files {
		if len(f.tracks) > 0 {
			f.findNearest()
			h.identify(f)
		}
	}
	for _, pair := range h.aliases {
		unite(h.sentenceByKey(pair[0]), h.sentenceByKey(pair[1]))
	}
	for _, s := range h.edited {
		s.recordedAs = s.canonical()
	}
	for _, f := range h.files {
		f.alignOtherBranches()
	}
	h.followSentencesAcrossFiles()
}

// baselinesOfTracks lists all the baselines of a file, in the journal's order.
func (f *file) baselinesOfTracks() []*baseline {
	var all []*baseline
	for _, t := range f.tracks {
		all = append(all, t.baselines...)
	}
	slices.SortFunc(all, func(a, b *baseline) int { return a.position - b.position })
	return all
}

// findNearest sets nearest and nearestLocal. An unconfirmed export counts only if the
// file is exactly what it was to write.
func (f *file) findNearest() {
	all := f.baselinesOfTracks()
	local := slices.DeleteFunc(slices.Clone(all), func(v *baseline) bool { return !v.isLocal })
	others := slices.DeleteFunc(all, func(v *baseline) bool {
		return v.isLocal || v.isUnconfirmed && !v.hasTexts(f.texts())
	})
	f.nearestLocal = nearest(local, f.texts())
	if f.nearestLocal != nil {
		others = append(others, f.nearestLocal)
	}
	f.nearest = nearest(others, f.texts())
}

// maxCompared bounds the work of nearest on a journal of many years.
const maxCompared = 64

// nearest returns the baseline that shares most sentences with a version, the last
// of them if several do, or nil if there are none. Beyond the last maxCompared, only
// those that are exactly that version are considered.
func nearest(candidates []*baseline, texts []uint64) *baseline {
	var best *baseline
	most := -1
	for i, v := range slices.Backward(candidates) {
		shared := -1
		if v.hasTexts(texts) {
			shared = len(texts)
		} else if len(candidates)-i <= maxCompared {
			shared = overlap(v.texts(), texts)
		}
		if shared > most {
			best = v
			most = shared
		}
		if most == len(texts) {
			break
		}
	}
	return best
}

// identify aligns the file with its nearest baseline. A sentence without a partner
// there gets a new key.
func (h *History) identify(f *file) {
	f.current = &baseline{id: journal.NewID(), track: &track{file: f}, entries: make([]*entry, len(f.Sentences))}
	h.baselineByID[f.current.id] = f.current
	old := f.nearest
	if old != nil && !old.isRebuilt {
		f.current.parent = old
		f.current.track = old.track
	}
	switch {
	case old == nil:
		// Every sentence is new.
	case old.hasTexts(f.texts()):
		copy(f.current.entries, old.entries)
	default:
		for i, j := range align.Pairs(old.fingerprints(), f.fingerprints()) {
			if j == align.None {
				continue
			}
			f.current.entries[j] = old.entries[i]
			if old.entries[i].Text != f.texts()[j] {
				f.current.entries[j] = &entry{f.fingerprints()[j], old.entries[i].sentence}
			}
		}
	}
	for i, e := range f.current.entries {
		// A sentence has one place only, so one that another file has taken is new here.
		if e == nil || e.sentence.place != nowhere {
			e = &entry{f.fingerprints()[i], &sentence{origin: f.current.id, index: i}}
			f.current.entries[i] = e
		}
		e.sentence.place = f.start + i
	}
}

// ensureKeys gives keys to the sentences of a file that has no history yet.
func (h *History) ensureKeys(f *file) {
	if f.current == nil {
		h.identify(f)
	}
}

// noteNewAliases collects the aliases of edited sentences that were found by alignment, and
// that the journal lacks. Once they are recorded, they hold however the files change.
func (h *History) noteNewAliases() {
	for _, s := range h.edited {
		now := s.canonical()
		if now == cmp.Or(s.recordedAs, s) || now.group == nil {
			continue
		}
		if f := h.fileOf(now.group); f != nil {
			f.newAliases = append(f.newAliases, [2]string{s.key(), now.key()})
		}
	}
}
