package history

import (
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/align"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// recogniseLostSentences finds the lost sentences that the file has after all, in a form
// that their patches gave them. It reports whether it found any.
//
// The alignment pairs sentences by their words, so it misses one that was split, joined or
// given a new word, unless the export that wrote it is the nearest baseline.
func (h *History) recogniseLostSentences() bool {
	h.indexCache.of = nil
	var found []recognition
	claims := map[int]int{}
	for _, g := range h.allGroups() {
		f := h.fileOf(g)
		if f == nil || f.Texts != nil || !slices.ContainsFunc(g.sentences, g.isLost) {
			continue
		}
		if r := h.recognise(g); r.places != nil {
			found = append(found, r)
			for _, place := range r.places {
				claims[place]++
			}
		}
	}
	for _, r := range found {
		if slices.ContainsFunc(r.places, func(place int) bool { return claims[place] > 1 }) {
			continue // two groups claim the same sentence
		}
		f := h.fileAt(r.places[0])
		for i, s := range r.sentences {
			unite(s.sentence, f.sentenceAt(r.places[i]))
		}
		for _, p := range r.held {
			p.recognised = true
		}
	}
	realigned := map[*file]bool{}
	for _, r := range found {
		if f := h.fileAt(r.places[0]); !realigned[f] && f.nearest != nil {
			f.alignAgain()
			realigned[f] = true
		}
	}
	h.indexCache.of = nil
	return len(found) > 0
}

// alignAgain pairs the copies of a sentence that could not be told apart until one of
// them was recognised. It gives each sentence that has a place a fingerprint that no other
// has, and aligns the rest around those.
func (f *file) alignAgain() {
	unique := func(place int) journal.Fingerprint {
		hash := 1<<journal.HashBits + uint64(place) // above every real hash
		return journal.Fingerprint{Text: hash, Words: hash}
	}
	old, now := f.nearest.fingerprints(), f.current.fingerprints()
	for i, e := range f.nearest.entries {
		if place := e.sentence.canonical().place; f.holdsPlace(place) {
			old[i], now[place-f.start] = unique(place), unique(place)
		}
	}
	for i, j := range align.Pairs(old, now) {
		if j != align.None && f.isNew(f.start+j) && !f.sentenceAt(f.start+j).hasAlias {
			unite(f.nearest.entries[i].sentence, f.sentenceAt(f.start+j))
		}
	}
}

// A recognition is a past state of a group, the places that have it, and the patches that
// the file therefore holds. It has no places if nothing was found.
type recognition struct {
	sentences snapshot
	places    []int
	held      []*patch
}

// maxRecognised bounds the past states of one group that are looked for.
const maxRecognised = 200

// recognise looks in the file for the state after each patch of a group, latest first, and for the
// state before it. It prefers a state whose exact text is there. Failing that, the same words show
// which sentences are the group's, though not which patches they hold.
func (h *History) recognise(group *group) (byWords recognition) {
	recent := group.patches[max(0, len(group.patches)-maxRecognised):]
	for _, p := range slices.Backward(recent) {
		if !p.changesSource() {
			continue
		}
		g := h.gapOf(p)
		if len(g.places) == 0 {
			continue
		}
		patches := append(slices.SortedFunc(maps.Keys(ancestors(p)), inJournalOrder), p)
		patches = slices.DeleteFunc(patches, func(a *patch) bool { return !a.changesTree() })
		var past snapshot
		for _, a := range patches {
			past.setSources(a.writes)
		}
		if !slices.ContainsFunc(past, func(s slot) bool { return group.isLost(s.sentence) }) {
			continue
		}
		// A copy that someone else has split or joined would look just the same.
		if g.hadCopy && h.keepsAllWords(g.file.start, past, patches) {
			continue
		}
		if r := h.findInGap(past, g, h.hasHadText); r.places != nil {
			// The sentences that were never lost must have the patch too.
			lacksIt := func(s slot) bool {
				return s.present && s.sentence.place != nowhere && !h.hasHadText(s.sentence.place, s.source)
			}
			if h.mayBeHeld(p) && !slices.ContainsFunc(past, lacksIt) {
				r.held = slices.DeleteFunc(patches, func(a *patch) bool { return !h.mayBeHeld(a) })
			}
			return r
		}
		if byWords.places == nil && h.mayBeHeld(p) {
			byWords = h.findInGap(past, g, h.hasWordsOf)
		}
		past.setSources(p.inverse())
		if r := h.findInGap(past, g, h.hasHadText); r.places != nil {
			return r
		}
	}
	return byWords
}

// keepsAllWords reports whether a state has the same words as before the patches that led to it.
func (h *History) keepsAllWords(place int, state snapshot, patches []*patch) bool {
	before := slices.Clone(state)
	for _, p := range slices.Backward(patches) {
		before.setSources(p.inverse())
	}
	return slices.Equal(h.wordsOfSnapshot(place, before), h.wordsOfSnapshot(place, state))
}

// hasHadText reports whether the sentence at a place has a source, or had it in a baseline.
func (h *History) hasHadText(place int, source journal.Source) bool {
	there := h.fileAt(place).sentenceAt(place)
	return sameText(source, journal.Source(h.originals[place].Source)) ||
		there.lastIndexInPast(&journal.State{Source: source}) >= 0
}

func (h *History) hasWordsOf(place int, source journal.Source) bool {
	return h.hasWords([]int{place}, wordsOf(h.read(place, source)))
}

// findInGap looks in a gap for the sentences of a past state. Exactly one run of places must match them all.
func (h *History) findInGap(past snapshot, g gap, matches func(int, journal.Source) bool) recognition {
	shouldBeGone := func(s slot) bool { return !s.present && s.sentence.place != nowhere }
	if slices.ContainsFunc(past, shouldBeGone) {
		return recognition{}
	}
	wanted := slices.DeleteFunc(slices.Clone(past), func(s slot) bool { return !s.present })
	fits := func(s slot, place int) bool {
		if s.sentence.place != nowhere {
			return s.sentence.place == place
		}
		return g.file.sentenceAt(place).group != s.sentence.group && matches(place, s.source)
	}
	runs := slices.DeleteFunc(g.runs(len(wanted)), func(run []int) bool { return !slices.EqualFunc(wanted, run, fits) })
	// The words must have changed. Otherwise the alignment lost the sentence only because it could
	// not tell it from a copy, and this search cannot either.
	hasOtherWords := func(s slot) bool {
		words := fingerprint(h.read(g.file.start, s.source)).Words
		hadThem := func(known *sentence) bool { return known.lastWords == words }
		return s.sentence.place == nowhere && !slices.ContainsFunc(s.sentence.group.sentences, hadThem)
	}
	mayBeTheCopy := func(s slot) bool { return g.hadCopy && s.sentence.place == nowhere && !hasOtherWords(s) }
	if len(runs) != 1 || !slices.ContainsFunc(wanted, hasOtherWords) || slices.ContainsFunc(wanted, mayBeTheCopy) {
		return recognition{}
	}
	return recognition{sentences: wanted, places: runs[0]}
}
