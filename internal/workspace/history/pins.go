package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A pinSet is some pins, with the source whose words their positions refer to.
type pinSet struct {
	pins   []pin.Pin
	source journal.Source
}

// placePins replays what the applied patches did to the pins. Pins never conflict:
// two people's are added up.
func (e *evaluation) placePins() {
	var all []pinSet
	var previous *slot
	for i := range e.snapshot {
		s := &e.snapshot[i]
		if !s.present {
			continue
		}
		all = e.h.pinsOnNextSentence(previous, all, s)
		previous = s
		for k, p := range e.group.patches {
			if w, ok := p.writeTo(s.sentence); ok && e.statuses[k] == applied && p.changesTree() {
				all = e.h.changePins(s.place, all, w)
			}
		}
		s.pins = e.h.gatherPins(s.place, all, s.source)
	}
}

// pinsOnNextSentence returns those of a sentence's pins that are on the words of the next one.
// Someone made them while the two sentences were joined, and the join has been undone since.
func (h *History) pinsOnNextSentence(s *slot, sets []pinSet, next *slot) (beyond []pinSet) {
	for _, set := range sets {
		if len(set.pins) == 0 || sameText(set.source, s.source) {
			continue
		}
		own, following := wordsOf(h.read(s.place, s.source)), wordsOf(h.read(next.place, next.source))
		if !slices.Equal(wordsOf(h.read(s.place, set.source)), slices.Concat(own, following)) {
			continue
		}
		var moved []pin.Pin
		for _, p := range set.pins {
			if p.Start >= len(own) {
				p.Start, p.End = p.Start-len(own), p.End-len(own)
				moved = append(moved, p)
			}
		}
		beyond = append(beyond, pinSet{moved, next.source})
	}
	return beyond
}

// changePins replaces the pins that a write's author saw with those that they left. Pins that they
// did not see stay, with the source that they were made for. A pin that they kept, but that someone
// else has removed meanwhile, stays removed.
func (h *History) changePins(place int, old []pinSet, w write) (next []pinSet) {
	var was pinSet
	if w.was != nil {
		was = pinSet{w.was.Pins, w.was.Source}
	}
	removedSince := slices.Clone(was.pins)
	for _, set := range old {
		unseen := slices.DeleteFunc(slices.Clone(set.pins), func(p pin.Pin) bool {
			moved := h.carryPins(place, pinSet{[]pin.Pin{p}, set.source}, was.source)
			removedSince = without(removedSince, moved)
			return len(moved) > 0 && slices.Contains(was.pins, moved[0])
		})
		if len(unseen) > 0 {
			next = append(next, pinSet{unseen, set.source})
		}
	}
	if w.now == nil {
		return next
	}
	removedSince = h.carryPins(place, pinSet{removedSince, was.source}, w.now.Source)
	return append(next, pinSet{without(w.now.Pins, removedSince), w.now.Source})
}

// gatherPins returns some sets of pins as one, on the words of a source.
func (h *History) gatherPins(place int, sets []pinSet, source journal.Source) (pins []pin.Pin) {
	for _, set := range sets {
		pins = append(pins, without(h.carryPins(place, set, source), pins)...)
	}
	slices.SortStableFunc(pins, pin.Compare)
	return pins
}

func without(pins, others []pin.Pin) []pin.Pin {
	return slices.DeleteFunc(slices.Clone(pins), func(p pin.Pin) bool { return slices.Contains(others, p) })
}

// carryPins moves pins to the same words in another source.
func (h *History) carryPins(place int, old pinSet, to journal.Source) []pin.Pin {
	if len(old.pins) == 0 || sameText(old.source, to) || old.source == "" || to == "" {
		return old.pins
	}
	return followWords(old.pins, wordsOf(h.read(place, old.source)), wordsOf(h.read(place, to)))
}

// spreadPins adds the pins of some old sentences to the pieces that have their words now.
func (h *History) spreadPins(pieces, old snapshot) {
	var oldWords, words []string
	var pins []pin.Pin
	for _, s := range old {
		for _, p := range s.pins {
			p.Start, p.End = p.Start+len(oldWords), p.End+len(oldWords)
			pins = append(pins, p)
		}
		oldWords = append(oldWords, wordsOf(h.read(pieces[0].place, s.source))...)
	}
	for _, s := range pieces {
		words = append(words, wordsOf(s.parsed)...)
	}
	pins = followWords(pins, oldWords, words)
	for i := range pieces {
		length := len(wordsOf(pieces[i].parsed))
		own := slices.Clone(pieces[i].pins)
		for k, p := range pins {
			if p.Start >= 0 && p.End <= length && !slices.Contains(own, p) {
				own = append(own, p)
			}
			pins[k].Start, pins[k].End = p.Start-length, p.End-length
		}
		slices.SortStableFunc(own, pin.Compare)
		pieces[i].pins = own
	}
}

// followWords is like pin.Move, but someone else's respelling of a word leaves its pins alone.
func followWords(pins []pin.Pin, oldWords, newWords []string) []pin.Pin {
	newWords = slices.Clone(newWords)
	for _, hunk := range text.Diff(oldWords, newWords) {
		if hunk.OldEnd-hunk.OldStart == hunk.NewEnd-hunk.NewStart {
			copy(newWords[hunk.NewStart:hunk.NewEnd], oldWords[hunk.OldStart:hunk.OldEnd])
		}
	}
	return pin.Move(pins, oldWords, newWords)
}
