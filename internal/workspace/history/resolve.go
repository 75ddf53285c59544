package history

import (
	"cmp"
	"errors"
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/history/treemerge"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// Sides returns the two versions of a conflict: the one that stands, and the other.
// For an orphan, the first is the sentence that was corrected.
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

// sides returns what stands in a conflict, and what the other choice would put there.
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

// canPlacePins is false if the pins of lost sentences are all that is to be moved, and
// a join or a split has since taken words from the target or added some.
func (h *History) canPlacePins(c *Conflict, current snapshot) bool {
	if !c.lost.hasOwnPins || c.changesSource() {
		return true
	}
	hasJoinOrSplit := func(place int) bool {
		p := h.groupAt(place)
		return p != nil && slices.ContainsFunc(p.patches, (*patch).isJoinOrSplit)
	}
	place := current[0].place
	isSameLength := len(h.wordsOfSnapshot(place, current)) == len(h.wordsOfSnapshot(place, c.other))
	return isSameLength || !slices.ContainsFunc(c.lost.target, hasJoinOrSplit)
}

// wordsOfSnapshot returns the words of the sentences that are present, read as if they stood at a place.
func (h *History) wordsOfSnapshot(place int, snap snapshot) (all []string) {
	for _, s := range snap {
		if s.present {
			all = append(all, wordsOf(h.read(place, s.source))...)
		}
	}
	return all
}

// transplant puts the corrections of lost sentences on those of their target.
func (h *History) rebaseOntoTarget(c *Conflict, current snapshot) snapshot {
	next := slices.Clone(current)
	if !c.changesSource() {
		h.spreadPins(next, c.other)
		for i, s := range c.other {
			if len(next) != len(c.other) {
				i = 0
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
	// The sentences that are left over go, and leave their marks and notes to the last.
	var gone []write
	for _, s := range next[len(mine)-1:] {
		gone = append(gone, write{sentence: s.sentence, was: s.stored()})
	}
	gone[0].now = gone[0].was
	next.force(gone)
	return next
}

func (s *slot) takeAnnotations(from slot) {
	s.mark, s.note = cmp.Or(from.mark, s.mark), JoinNotes(s.note, from.note)
}

// mergedWithTarget returns the corrected version of lost sentences. If it is of one
// sentence, and can be, it has the target's changes too.
func (h *History) mergedWithTarget(c *Conflict, current snapshot) snapshot {
	if len(c.other) != 1 || len(current) != 1 || len(c.lost.base) != 1 {
		return c.other
	}
	mine, place := c.other[0], current[0].place
	base, corrected := h.parse(place, c.lost.base[0].source), h.parse(place, mine.source)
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
	mine.source, mine.pins = journal.Source(merged.Source), pins
	return snapshot{mine}
}

// Resolve ends a conflict, as an edit that can be undone. It keeps the version that
// stands, or takes the other.
func (h *History) Resolve(c *Conflict, takeOther bool) (Result, error) {
	if c.group.evaluation == nil || !slices.Contains(h.Conflicts(), c) {
		return Result{}, errors.New("this conflict has changed; look at it again")
	}
	current, other := h.sides(c)
	d := draft{settles: c.group.evaluation.withTheirLosers(c.settles), from: c.group}
	what := "resolve a conflict: keep " + c.Names[0] + ", and not: " + c.What
	switch {
	case takeOther:
		what = "resolve a conflict: keep " + c.Names[1] + ": " + c.What
		if err := h.mayTake(c, current, other); err != nil {
			return Result{}, err
		}
		d.writes = writesBetween(current, other)
	case c.IsOrphan:
		what = "give up: " + c.What
	case c.lost == nil:
		// These change nothing, but record which version was kept.
		d.writes = writesBetween(current, current)
	}
	return h.commit(what, []draft{d})
}

// withTheirLosers adds to some references what has lost to those patches in earlier
// choices. It would otherwise come back once they are settled.
func (e *evaluation) withTheirLosers(refs []string) []string {
	refs = slices.Clone(refs)
	for _, resolution := range slices.Backward(e.resolutions) {
		if isSettledBy(refs, resolution.parents, resolution.Settles) && !e.isCancelled(resolution) {
			refs = append(refs, resolution.Settles...)
		}
	}
	return refs
}

// mayTake says why the other version cannot replace the standing one, if it cannot.
func (h *History) mayTake(c *Conflict, current, other snapshot) error {
	if c.IsOrphan {
		return errors.New("there is no sentence to put this correction on")
	}
	if len(current) == 0 || !h.keepsWords(c, current, other) {
		return errors.New("the words have changed since, and taking this version could lose or repeat some; keep the left, and correct it again")
	}
	writes := writesBetween(current, other)
	startsWithPiece := c.lost != nil && c.lost.base.find(c.other[0].sentence) == nil
	if len(writes) == 0 || writes[0].was == nil || writes[0].now == nil || startsWithPiece {
		return errors.New("the sentences are no longer in the order that this correction needs")
	}
	f := h.fileAt(current[0].place)
	for _, w := range writes {
		if w.sentence.place != nowhere && !f.holdsPlace(w.sentence.place) {
			return errors.New("these sentences are now in different files")
		}
		if w.now != nil && h.parse(current[0].place, w.now.Source) == nil {
			return errors.New(f.Name + " cannot hold this version, which was written for another format or encoding")
		}
	}
	return nil
}

// keepsWords is the last defence against a choice that loses, doubles or reorders words. The two
// versions may differ only in words that someone has added, deleted or respelt.
func (h *History) keepsWords(c *Conflict, current, other snapshot) bool {
	place := current[0].place
	words := func(snap snapshot) []string { return h.wordsOfSnapshot(place, snap) }
	// allowed counts how often each word may be in only one of the versions.
	allowed := map[string]int{}
	growth := 0 // how much their lengths may differ
	allow := func(a, b snapshot) {
		was, now := words(a), words(b)
		growth += distance(len(was), len(now))
		for word, n := range wordDifference(was, now) {
			allowed[word] += n
		}
	}
	groups := []*group{c.group}
	if c.lost != nil {
		var inFile snapshot
		for _, place := range c.lost.target {
			inFile = append(inFile, slot{present: true, source: journal.Source(h.originals[place].Source)})
			groups = append(groups, h.groupAt(place))
		}
		// Words that the file has gained or lost there may have come from another sentence, or gone to one.
		was, now := words(c.lost.base), words(inFile)
		if h.hasPassedToNeighbour(was, now, c.lost.target) {
			return false
		}
		if isRespelling(was, now) {
			allow(c.lost.base, inFile)
		}
	}
	for _, group := range slices.DeleteFunc(groups, func(p *group) bool { return p == nil }) {
		for _, p := range group.patches {
			var was, now snapshot
			was.setSources(p.inverse())
			now.setSources(p.writes)
			allow(was, now)
		}
	}
	before, after := words(current), words(other)
	differing := 0
	for word, n := range wordDifference(before, after) {
		if n > allowed[word] {
			return false
		}
		differing += n
	}
	if distance(len(before), len(after)) > growth {
		return false
	}
	// Between sentences, not even a word that was edited may move.
	if len(current)+len(other) > 2 {
		return len(before)+len(after)-2*len(text.Survivors(before, after)) == differing
	}
	isEdited := func(word string) bool { return allowed[word] > 0 }
	return slices.Equal(slices.DeleteFunc(before, isEdited), slices.DeleteFunc(after, isEdited))
}

// isRespelling reports whether two lists of words differ only in words that replace others, one for one.
func isRespelling(a, b []string) bool {
	changesLength := func(h text.Hunk) bool { return h.B-h.A != h.D-h.C }
	return !slices.ContainsFunc(text.Diff(a, b), changesLength)
}

// hasPassedToNeighbour reports whether the first or the last word that a run of places has
// lost stands in the sentence beside it.
func (h *History) hasPassedToNeighbour(was, now []string, run []int) bool {
	if len(was) == 0 || len(now) == 0 {
		return false
	}
	f := h.fileAt(run[0])
	var before, after []string
	if place := run[0] - 1; f.holdsPlace(place) {
		before = wordsOf(h.originals[place])
	}
	if place := run[len(run)-1] + 1; f.holdsPlace(place) {
		after = wordsOf(h.originals[place])
	}
	first, last := was[0], was[len(was)-1]
	return first != now[0] && len(before) > 0 && before[len(before)-1] == first ||
		last != now[len(now)-1] && len(after) > 0 && after[0] == last
}

func distance(a, b int) int { return max(a-b, b-a) }

// wordDifference counts, for each word, how many more one list has of it than the other.
func wordDifference(a, b []string) map[string]int {
	counts := map[string]int{}
	for _, word := range a {
		counts[word]++
	}
	for _, word := range b {
		counts[word]--
	}
	for word, n := range counts {
		counts[word] = max(n, -n)
	}
	return counts
}

// writesBetween returns the writes that turn one snapshot into another, which must have
// a slot for each sentence of the first.
func writesBetween(from, to snapshot) (writes []write) {
	for i := range to {
		w := write{to[i].sentence, from.find(to[i].sentence).stored(), to[i].stored()}
		if w.was != nil || w.now != nil {
			writes = append(writes, w)
		}
	}
	return writes
}
