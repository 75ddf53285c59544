package history

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A snapshot is the sentences of a group at one moment, in order.
type snapshot []slot

// A slot is one sentence of a snapshot.
type slot struct {
	sentence *sentence
	// place is the sentence's own or, if the file lacks it, that of the one that it follows.
	place int
	// present is unset while a join has put its words in another sentence, or before the split that makes it.
	present bool
	source  journal.Source
	// parsed is the source as a sentence, or nil if it has not been read yet.
	parsed *corpus.Sentence
	// isProvisional is set while the source is only a model's parse of a plain text.
	isProvisional bool
	pins          []pin.Pin
	mark          journal.Mark
	note          string
}

// fileSnapshot returns a group as the files have it.
func (h *History) fileSnapshot(g *group) snapshot {
	var snap snapshot
	for _, s := range g.sentences {
		if s.place == nowhere {
			continue
		}
		original := h.originals[s.place]
		snap = append(snap, slot{
			sentence:      s,
			place:         s.place,
			present:       true,
			source:        journal.Source(original.Source),
			parsed:        original,
			isProvisional: h.fileAt(s.place).Texts != nil,
		})
	}
	slices.SortFunc(snap, func(a, b slot) int { return a.place - b.place })
	return snap
}

func (snap snapshot) index(s *sentence) int {
	return slices.IndexFunc(snap, func(slot slot) bool { return slot.sentence == s })
}

// find returns the slot of a sentence that is present, or nil.
func (snap snapshot) find(s *sentence) *slot {
	if i := snap.index(s); i >= 0 && snap[i].present {
		return &snap[i]
	}
	return nil
}

func (snap snapshot) at(place int) []State {
	states := []State{}
	for _, s := range snap {
		if s.present && s.place == place {
			states = append(states, s.state())
		}
	}
	return states
}

// only returns the slots of some sentences that are present.
func (snap snapshot) only(sentences map[*sentence]bool) snapshot {
	return slices.DeleteFunc(slices.Clone(snap), func(s slot) bool { return !s.present || !sentences[s.sentence] })
}

func (s slot) state() State { return State{s.parsed, s.pins, s.mark, s.note} }

func (s slot) equals(other slot) bool {
	return s.present == other.present && sameText(s.source, other.source) &&
		s.mark == other.mark && s.note == other.note && slices.Equal(s.pins, other.pins)
}

// stored returns the slot as the journal has it, or nil if there is no slot or it is not present.
func (s *slot) stored() *journal.State {
	if s == nil || !s.present {
		return nil
	}
	return &journal.State{Source: s.source, Pins: s.pins, Mark: s.mark, Note: s.note}
}

func (s *slot) setSource(source journal.Source) {
	if !sameText(s.source, source) {
		s.source = source
		s.parsed = nil
	}
	s.present = true
	s.isProvisional = false
}

// has reports whether a sentence has the source of a state or, for a nil state, is not present.
func (snap snapshot) has(s *sentence, state *journal.State) bool {
	slot := snap.find(s)
	if slot == nil || state == nil {
		return slot == nil && state == nil
	}
	return sameText(slot.source, state.Source)
}

// slotFor returns the slot of the i-th write's sentence, and makes one if there is none. A piece
// that is neither in the file nor present is moved behind the sentence of the write before.
func (snap *snapshot) slotFor(writes []write, i int) *slot {
	s := writes[i].sentence
	at := snap.index(s)
	if at >= 0 && (i == 0 || s.place != nowhere || (*snap)[at].present) {
		return &(*snap)[at]
	}
	fresh := slot{sentence: s, place: s.place}
	if at >= 0 {
		fresh = (*snap)[at]
		*snap = slices.Delete(*snap, at, at+1)
	}
	at = len(*snap)
	if i > 0 {
		at = snap.index(writes[i-1].sentence) + 1
		if s.place == nowhere {
			fresh.place = (*snap)[at-1].place
		}
	} else if len(writes) > 1 && snap.index(writes[1].sentence) >= 0 {
		at = snap.index(writes[1].sentence)
	}
	*snap = slices.Insert(*snap, at, fresh)
	return &(*snap)[at]
}

// setSources gives sentences the sources that some writes leave, whatever they had.
func (snap *snapshot) setSources(writes []write) {
	for i, w := range writes {
		s := snap.slotFor(writes, i)
		if w.now == nil {
			s.present = false
		} else {
			s.setSource(w.now.Source)
		}
	}
}

// force is like setSources, but sets pins, marks and notes too. A sentence that is removed
// leaves its mark and note to the one before.
func (snap *snapshot) force(writes []write) {
	snap.setSources(writes)
	var host *slot
	for _, w := range writes {
		s := &(*snap)[snap.index(w.sentence)]
		if w.now == nil {
			if host != nil {
				host.mark = cmp.Or(host.mark, s.mark)
				host.note = JoinNotes(host.note, s.note)
			}
			s.mark, s.note = "", ""
			continue
		}
		host = s
		s.pins = w.now.Pins
		for _, f := range fields {
			if f.isChangedBy(w) {
				f.set(s, f.of(w.now))
			}
		}
	}
}

// areNeighbours reports whether second comes right after first, in the same file.
func (h *History) areNeighbours(snap snapshot, first, second *sentence) bool {
	from, to := snap.index(first), snap.index(second)
	if from < 0 || to < from || h.fileAt(snap[from].place) != h.fileAt(snap[to].place) {
		return false
	}
	for i := from + 1; i <= to; i++ {
		skipsPlace := snap[i].place > snap[i-1].place+1
		isBetween := i < to && snap[i].present
		if skipsPlace || isBetween {
			return false
		}
	}
	return true
}

// snapshotOf returns the corrected sentences of a sentence's group, or the sentence alone if it has none.
func (h *History) snapshotOf(s *sentence) snapshot {
	if s.group != nil {
		return s.group.evaluation.snapshot
	}
	return h.fileSnapshot(&group{sentences: []*sentence{s}})
}

// slotsAt returns the slots that are present at a place.
func (h *History) slotsAt(place int) snapshot {
	f := h.fileAt(place)
	h.ensureKeys(f)
	snap := slices.Clone(h.snapshotOf(f.sentenceAt(place)))
	return slices.DeleteFunc(snap, func(s slot) bool { return !s.present || s.place != place })
}

// currentAt returns the slots that are present at several places.
func (h *History) currentAt(places []int) (current snapshot) {
	for _, place := range places {
		current = append(current, h.slotsAt(place)...)
	}
	return current
}
