package history

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A group is a sentence with a history, and all that were joined to it or split from it.
type group struct {
	sentences  []*sentence
	patches    []*patch // in the journal's order
	evaluation *evaluation
}

// group returns nil for a patch that only settles patches that the journal lacks.
func (p *patch) group() *group {
	if p.anchor == nil {
		return nil
	}
	return p.anchor.canonical().group
}

func (h *History) buildGroups() {
	slices.SortStableFunc(h.patches, inJournalOrder)
	h.unitePieces()
	for _, p := range h.patches {
		for i := range p.writes {
			p.writes[i].sentence = p.writes[i].sentence.canonical()
			p.writes[i].sentence.group = nil
		}
		p.writes = withoutRepeats(p.writes)
	}
	for _, p := range h.patches {
		h.addToGroup(p)
	}
}

// withoutRepeats makes one write of those that turn out to be to the same sentence, as when a
// choice replaces one person's piece with the same piece of another's.
func withoutRepeats(writes []write) []write {
	for i := len(writes) - 1; i > 0; i-- {
		first := slices.IndexFunc(writes, func(w write) bool { return w.sentence == writes[i].sentence })
		if first < i {
			writes[first].was = cmp.Or(writes[first].was, writes[i].was)
			writes[first].now = cmp.Or(writes[first].now, writes[i].now)
			writes = slices.Delete(writes, i, i+1)
		}
	}
	return writes
}

// unitePieces sees that two people who made the same split made the same sentence.
func (h *History) unitePieces() {
	type split struct {
		from  *sentence
		piece journal.Source
	}
	type maker struct {
		patch *patch
		piece *sentence
	}
	first := map[split]maker{}
	for _, p := range h.patches {
		for i, w := range p.writes {
			if w.was != nil || w.now == nil {
				continue
			}
			key := split{p.writes[i-1].sentence.canonical(), w.now.Source}
			if other, ok := first[key]; !ok {
				first[key] = maker{p, w.sentence}
			} else if other.patch != p && !ancestors(p)[other.patch] {
				unite(other.piece, w.sentence)
			}
		}
	}
}

// addToGroup puts a patch in a group, and unites the groups that it touches.
func (h *History) addToGroup(p *patch) {
	var touched []*sentence
	for _, w := range p.writes {
		touched = append(touched, w.sentence)
	}
	for _, settled := range p.Settles {
		ref, _, _ := strings.Cut(settled, "/")
		if other := h.byRef[ref]; other != nil && other.anchor != nil && inJournalOrder(other, p) < 0 {
			touched = append(touched, other.anchor.canonical())
		}
	}
	if len(touched) == 0 {
		return
	}
	p.anchor = touched[0]
	whole := groupOf(touched...)
	p.index = len(whole.patches)
	whole.patches = append(whole.patches, p)
}

// groupOf returns the group that has all these sentences, which it makes if need be.
func groupOf(sentences ...*sentence) *group {
	whole := sentences[0].group
	if whole == nil {
		whole = &group{}
	}
	for _, s := range sentences {
		switch other := s.group; other {
		case whole:
		case nil:
			s.group = whole
			whole.sentences = append(whole.sentences, s)
		default:
			whole.absorb(other)
		}
	}
	return whole
}

func (p *group) absorb(other *group) {
	for _, s := range other.sentences {
		s.group = p
	}
	p.sentences = append(p.sentences, other.sentences...)
	p.patches = append(p.patches, other.patches...)
	slices.SortFunc(p.patches, inJournalOrder)
	for i, patch := range p.patches {
		patch.index = i
	}
	other.evaluation = nil
}

// placesOf lists the places of some groups, in order.
func placesOf(groups []*group) []int {
	var places []int
	for _, p := range groups {
		for _, s := range p.sentences {
			if s.place != nowhere {
				places = append(places, s.place)
			}
		}
	}
	slices.Sort(places)
	return slices.Compact(places)
}

// fileOf returns the file that has or had a group, or nil if that is gone or not open.
func (h *History) fileOf(p *group) *file {
	if i := slices.IndexFunc(p.sentences, func(s *sentence) bool { return s.place != nowhere }); i >= 0 {
		return h.fileAt(p.sentences[i].place)
	}
	return p.track().file
}

// track returns the one in which the group was last edited.
func (p *group) track() *track { return p.patches[len(p.patches)-1].baseline.track }

// isUnopened reports whether the group is in a file that exists, but is not open.
func (h *History) isUnopened(p *group) bool { return h.fileOf(p) == nil && p.track().isUnopened }

// isLost reports whether the file should have a sentence, and does not.
func (p *group) isLost(s *sentence) bool {
	if s.place != nowhere {
		return false
	}
	expected, isFirst := false, true
	for _, patch := range p.patches {
		w, ok := patch.writeTo(s)
		switch {
		case !ok:
			continue
		case patch.held:
			expected = w.now != nil
		case isFirst:
			expected = w.was != nil
		}
		isFirst = false
	}
	return expected
}
