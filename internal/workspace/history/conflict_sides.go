package history

import (
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace/history/treemerge"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// Sides returns the two versions of a conflict: the current one, and the other.
// For an orphan, the first is the sentence as it was before the correction.
func (h *History) Sides(c *Conflict) [2][]State {
	current, other := h.sides(c)
	if c.IsOrphan {
		current = c.lost.base
	}
	return [2][]State{h.states(current), h.states(other)}
}

func (h *History) states(snap snapshot) []State {
	states := []State{}
	for _, s := range snap {
		if s.present && s.source != "" {
			s.parsed = h.read(s.place, s.source)
			states = append(states, s.state())
		}
	}
	return states
}

// sides returns the current sentences of a conflict, and what taking the other version would put there.
func (h *History) sides(c *Conflict) (current, other snapshot) {
	if c.lost == nil {
		return h.snapshotOf(c.other[0].sentence).only(c.scope), c.other
	}
	current = h.currentAt(c.lost.target)
	if len(current) == 0 {
		return nil, c.other
	}
	if !h.canPlacePins(c, current) {
		return current, c.other
	}
	return current, h.rebaseOntoTarget(c, current)
}

// canPlacePins reports whether the pins of lost sentences can go on their target. They cannot if
// they are the whole correction, and a join or a split has changed the target's length.
func (h *History) canPlacePins(c *Conflict, current snapshot) bool {
	if !c.lost.hasOwnPins || c.changesSource() {
		return true
	}
	hasJoinOrSplit := func(place int) bool {
		g := h.groupAt(place)
		return g != nil && slices.ContainsFunc(g.patches, (*patch).isJoinOrSplit)
	}
	place := current[0].place
	isSameLength := len(h.wordsOfSnapshot(place, current)) == len(h.wordsOfSnapshot(place, c.other))
	return isSameLength || !slices.ContainsFunc(c.lost.target, hasJoinOrSplit)
}

// rebaseOntoTarget puts the corrections of lost sentences on those of their target.
func (h *History) rebaseOntoTarget(c *Conflict, current snapshot) snapshot {
	next := slices.Clone(current)
	if !c.changesSource() {
		h.spreadPins(next, c.other)
		for i, s := range c.other {
			if len(next) != len(c.other) {
				i = 0 // they are cut differently, so the first gets all the marks and notes
			}
			next[i].takeAnnotations(s)
		}
		return next
	}
	mine := h.mergedWithTarget(c, current)
	for i, s := range mine {
		if i == len(next) {
			next = append(next, slot{sentence: newPiece(), place: next[i-1].place})
		}
		next[i].setSource(s.source)
		next[i].pins = s.pins
		next[i].takeAnnotations(s)
	}
	// The target's surplus sentences are removed, and leave their marks and notes to the last that remains.
	var gone []write
	for _, s := range next[len(mine)-1:] {
		gone = append(gone, write{sentence: s.sentence, was: s.stored()})
	}
	gone[0].now = gone[0].was
	next.force(gone)
	return next
}

// mergedWithTarget returns the corrected version of lost sentences. If it is one sentence, and
// merges cleanly with its target, it has the target's changes too.
func (h *History) mergedWithTarget(c *Conflict, current snapshot) snapshot {
	if len(c.other) != 1 || len(current) != 1 || len(c.lost.base) != 1 {
		return c.other
	}
	mine := c.other[0]
	place := current[0].place
	base := h.parse(place, c.lost.base[0].source)
	corrected := h.parse(place, mine.source)
	if base == nil || corrected == nil {
		return c.other
	}
	merged := treemerge.Merge(base, current[0].parsed, corrected)
	if merged == nil {
		return c.other
	}
	pins := followWords(mine.pins, wordsOf(corrected), wordsOf(merged))
	if c.lost.hasOwnPins && len(pins) < len(mine.pins) {
		return c.other // the pin would be shown nowhere
	}
	mine.source = journal.Source(merged.Source)
	mine.pins = pins
	return snapshot{mine}
}

// scopeOf returns the sentences that a resolution in favour of some patches must replace, so that
// no word is lost or doubled. They are those of the patches, and of every join or split that only
// one of the two versions has. For example, if they corrected B and we joined A and B, it is A and B.
//
// rivals are the joins and splits that only the current version has, latest first.
func (e *evaluation) scopeOf(patches []*patch, builtOn map[*patch]bool) (scope map[*sentence]bool, rivals []*patch) {
	scope = map[*sentence]bool{}
	for _, p := range patches {
		for _, w := range p.writes {
			scope[w.sentence] = true
		}
	}
	for size := 0; size < len(scope); {
		size, rivals = len(scope), nil
		for i, p := range slices.Backward(e.group.patches) {
			isInCurrent := e.statuses[i] != inactive && e.statuses[i] != pending
			if !p.isJoinOrSplit() || isInCurrent == builtOn[p] || slices.Contains(patches, p) || !p.touches(scope) {
				continue
			}
			for _, w := range p.writes {
				scope[w.sentence] = true
			}
			if isInCurrent {
				rivals = append(rivals, p)
			}
		}
	}
	return scope, rivals
}

// otherVersion turns a snapshot into the sentences in scope as the author of a chain left them.
// It takes back the rivals, and then replays the chain's ancestors and the chain.
func (e *evaluation) otherVersion(
	snap snapshot, scope map[*sentence]bool, chain []directedPatch, rivals []*patch, builtOn map[*patch]bool,
) snapshot {
	for _, p := range rivals {
		snap.force(p.inverse())
	}
	for _, p := range slices.SortedFunc(maps.Keys(builtOn), inJournalOrder) {
		isInChain := slices.ContainsFunc(chain, func(d directedPatch) bool { return d.patch == p })
		if p.changesSource() && !isInChain {
			isOutOfScope := func(w write) bool { return !scope[w.sentence] }
			snap.setSources(slices.DeleteFunc(slices.Clone(p.writes), isOutOfScope))
		}
	}
	for _, d := range chain {
		snap.force(d.writes)
	}
	snap.gatherPinsOfBranches(chain)
	return slices.DeleteFunc(snap, func(s slot) bool { return !scope[s.sentence] })
}

// gatherPinsOfBranches adds up the pins of people who reached the same source of a sentence independently.
func (snap snapshot) gatherPinsOfBranches(chain []directedPatch) {
	for i, d := range chain {
		for _, w := range d.writes {
			replacesIt := func(later directedPatch) bool {
				_, touches := later.writeTo(w.sentence)
				return touches && (ancestors(later.patch)[d.patch] || ancestors(d.patch)[later.patch])
			}
			if w.now == nil || !snap.has(w.sentence, w.now) || slices.ContainsFunc(chain[i+1:], replacesIt) {
				continue
			}
			s := snap.find(w.sentence)
			s.pins = slices.Concat(s.pins, without(w.now.Pins, s.pins))
			slices.SortStableFunc(s.pins, pin.Compare)
		}
	}
}
