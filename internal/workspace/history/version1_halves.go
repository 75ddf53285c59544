package history

import (
	"slices"
)

// Version 1 could merge, resolve or revert one half of a join without the other. The words
// of the second sentence were then in no sentence, or in two. Only the user knows which
// was meant, so such a corpus opens as it did, with a note.

// noteHalfJoins tells of the sentences whose words version 1 has lost or doubled.
func (h *History) noteHalfJoins() {
	mayBeHalf := func(p *patch) bool { return isVersion1(p.edit.Record) && p.edit.MayHalveJoinV1() }
	if !slices.ContainsFunc(h.patches, mayBeHalf) {
		return
	}
	isSuspect := func(place int) bool {
		g := h.groupAt(place)
		return g != nil && slices.ContainsFunc(g.patches, mayBeHalf)
	}
	for _, f := range h.files {
		if f.Texts == nil {
			h.noteHalfJoinsIn(f, isSuspect)
		}
	}
}

// noteHalfJoinsIn compares the words of each sentence of a file with its corrected words. It
// reports only on the places that are suspect, or follow one.
func (h *History) noteHalfJoinsIn(f *file, isSuspect func(place int) bool) {
	// surplus has the words of the last corrected sentence that go beyond the file's so far.
	var surplus []string
	suspect := false
	for place := f.start; f.holdsPlace(place); place++ {
		own, now := wordsOf(h.originals[place]), h.wordsAt(place)
		hasMostOfOwn := func(words []string) bool { return 2*commonWords(own, words) > len(own) }
		isInPrevious := hasMostOfOwn(surplus[:min(len(own), len(surplus))])
		suspect = suspect || isSuspect(place)
		id := h.originals[place].ID
		switch {
		case !suspect:
		case len(now) == 0 && len(own) > 0 && !isInPrevious:
			h.notes = append(h.notes, "half a join by the first release has left out the words of "+id+
				"; type them into the sentence before, and split it")
		case isInPrevious && hasMostOfOwn(now):
			h.notes = append(h.notes, "half a join by the first release has put the words of "+id+
				" in the sentence before too; delete them there")
		}
		if len(now) > 0 {
			surplus = now
			suspect = isSuspect(place)
		}
		surplus = surplus[min(len(own), len(surplus)):]
	}
}

// wordsAt returns the words of the corrected sentences at a place.
func (h *History) wordsAt(place int) (words []string) {
	for _, s := range h.At(place) {
		words = append(words, wordsOf(s.Sentence)...)
	}
	return words
}
