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
		p := h.groupAt(place)
		return p != nil && slices.ContainsFunc(p.patches, mayBeHalf)
	}
	for _, f := range h.files {
		// gained has the words that the sentences so far have, and had not in the file.
		var gained []string
		suspect := false
		for place := f.start; f.holdsPlace(place) && f.Texts == nil; place++ {
			own, now := wordsOf(h.originals[place]), h.wordsAt(place)
			isBefore := 2*commonWords(own, gained[:min(len(own), len(gained))]) > len(own)
			suspect = suspect || isSuspect(place)
			id := h.originals[place].ID
			switch {
			case !suspect:
			case len(now) == 0 && len(own) > 0 && !isBefore:
				h.notes = append(h.notes, "half a join by the first release has left out the words of "+id+
					"; type them into the sentence before, and split it")
			case isBefore && 2*commonWords(own, now) > len(own):
				h.notes = append(h.notes, "half a join by the first release has put the words of "+id+
					" in the sentence before too; delete them there")
			}
			if len(now) > 0 {
				gained, suspect = now, isSuspect(place)
			}
			gained = gained[min(len(own), len(gained)):]
		}
	}
}

// wordsAt returns the words of all that stands at a place.
func (h *History) wordsAt(place int) (words []string) {
	for _, s := range h.At(place) {
		words = append(words, wordsOf(s.Sentence)...)
	}
	return words
}
