package history

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A group is a sentence that has patches, with all those that were ever joined to it or
// split from it. Each group is evaluated on its own.
type group struct {
	sentences  []*sentence
	patches    []*patch // in the journal's order
	evaluation *evaluation
}

// group returns the patch's group. It is nil for a patch that changes no sentence, and
// settles only patches that the journal lacks.
func (p *patch) group() *group {
	if p.anchor == nil {
		return nil
	}
	return p.anchor.canonical().group
}

// buildGroups puts every patch in a group. It must run again whenever sentences have been united.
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

// withoutRepeats combines the writes of one patch that turn out to be to the same sentence. That
// happens when a resolution replaces one person's piece of a split with the same piece of another's.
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

// unitePieces unites the pieces of two people who made the same split independently.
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
			other, ok := first[key]
			if !ok {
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
		other := h.byRef[ref]
		if other != nil && other.anchor != nil && inJournalOrder(other, p) < 0 {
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

// absorb moves the sentences and patches of another group into g.
func (g *group) absorb(other *group) {
	for _, s := range other.sentences {
		s.group = g
	}
	g.sentences = append(g.sentences, other.sentences...)
	g.patches = append(g.patches, other.patches...)
	slices.SortFunc(g.patches, inJournalOrder)
	for i, p := range g.patches {
		p.index = i
	}
	other.evaluation = nil
}

// placesOf lists the places of some groups, in order.
func placesOf(groups []*group) []int {
	var places []int
	for _, g := range groups {
		for _, s := range g.sentences {
			if s.place != nowhere {
				places = append(places, s.place)
			}
		}
	}
	slices.Sort(places)
	return slices.Compact(places)
}

// fileOf returns the file that has or had a group, or nil if that is gone or not open.
func (h *History) fileOf(g *group) *file {
	for _, s := range g.sentences {
		if s.place != nowhere {
			return h.fileAt(s.place)
		}
	}
	return g.track().file
}

func (g *group) lastPatch() *patch { return g.patches[len(g.patches)-1] }

// track returns the track in which the group was last edited.
func (g *group) track() *track { return g.lastPatch().baseline.track }

// isUnopened reports whether the group is in a file that exists, but is not open.
func (h *History) isUnopened(g *group) bool { return h.fileOf(g) == nil && g.track().isUnopened }

// isLost reports whether the file should have a sentence, and does not. It should if the last
// held patch left the sentence there or, without one, if the first patch found it there.
func (g *group) isLost(s *sentence) bool {
	if s.place != nowhere {
		return false
	}
	expected := false
	isFirst := true
	for _, p := range g.patches {
		w, ok := p.writeTo(s)
		switch {
		case !ok:
			continue
		case p.held:
			expected = w.now != nil
		case isFirst:
			expected = w.was != nil
		}
		isFirst = false
	}
	return expected
}
