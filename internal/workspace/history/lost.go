package history

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/align"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A lostVersion is what a conflict knows of sentences that the file no longer has.
type lostVersion struct {
	// base is those sentences before the corrections that are not applied.
	base snapshot
	// targets are the runs of places that could be theirs now, and target the one that is
	// offered. An orphan has none.
	targets [][]int
	target  []int
	// hasOwnPins is set if it has pins that did not merely come with a correction.
	hasOwnPins bool
	// isRedundant is set if every target already has the corrections, when judged by what stood there.
	isRedundant    bool
	checkedAgainst snapshot
}

// isRedundant reports whether a conflict's two versions are the same, because someone else
// made the very same correction. Otherwise it offers the first target where they differ.
func (h *History) isRedundant(c *Conflict) bool {
	if !c.IsOffer() {
		return false
	}
	same := func(a, b slot) bool {
		if !c.lost.hasOwnPins {
			a.pins, b.pins = nil, nil
		}
		return a.equals(b)
	}
	all := h.currentAt(slices.Concat(c.lost.targets...))
	if c.lost.checkedAgainst == nil || !slices.EqualFunc(all, c.lost.checkedAgainst, same) {
		i := slices.IndexFunc(c.lost.targets, func(target []int) bool {
			current := h.currentAt(target)
			return len(current) == 0 || !h.canPlacePins(c, current) ||
				!slices.EqualFunc(current, h.rebaseOntoTarget(c, current), same)
		})
		c.lost.checkedAgainst, c.lost.isRedundant, c.lost.target = all, i < 0, c.lost.targets[max(i, 0)]
		c.ID = h.originals[c.lost.target[0]].ID
	}
	return c.lost.isRedundant
}

func (h *History) currentAt(places []int) (current snapshot) {
	for _, place := range places {
		current = append(current, h.slotsAt(place)...)
	}
	return current
}

// emptySlotsInOrder returns a snapshot that has only the order of some sentences.
func (e *evaluation) emptySlotsInOrder(scope map[*sentence]bool) (snap snapshot) {
	for _, p := range e.group.patches {
		if p.isJoinOrSplit() && p.touches(scope) {
			snap.setSources(p.writes)
		}
	}
	for i := range snap {
		snap[i].present = false
	}
	return snap
}

// lastSource returns the latest source of a write's sentence that the journal has.
func (e *evaluation) lastSource(w write) journal.Source {
	for i, p := range slices.Backward(e.group.patches) {
		if later, ok := p.writeTo(w.sentence); ok && e.statuses[i] == applied &&
			later.now != nil && later.now.Source != "" {
			return later.now.Source
		}
	}
	return w.now.Source
}

// addLostConflict completes a conflict whose sentences are lost, and returns the
// annotations that it does not cover.
func (e *evaluation) addLostConflict(c *Conflict, directed []directedPatch, left []annotation) []annotation {
	var tip *patch
	base := slices.Clone(c.other)
	for _, m := range slices.Backward(directed) {
		tip = cmp.Or(tip, m.patch)
		base.setSources(invert(m.writes))
	}
	left = slices.DeleteFunc(left, func(o annotation) bool {
		slot := c.other.find(o.sentence)
		if slot == nil || e.snapshot.find(o.sentence) != nil || !o.trySetOn(slot) {
			return false
		}
		tip = cmp.Or(tip, o.patches[0])
		c.settles = append(c.settles, o.field.refsTo(o.patches)...)
		return true
	})
	onlyPins := func(m directedPatch) bool { return !m.changesSource() }
	c.lost = &lostVersion{base: base.only(c.scope)}
	c.other = c.other.only(c.scope)
	c.lost.hasOwnPins = slices.ContainsFunc(directed, onlyPins) || len(directed) > 0 && !c.changesSource()
	e.h.findTarget(c, tip)
	e.conflicts = append(e.conflicts, c)
	return left
}

// changesSource reports whether the corrections of lost sentences are more than marks, notes and pins.
func (c *Conflict) changesSource() bool {
	return !slices.EqualFunc(c.lost.base, c.other, func(a, b slot) bool { return sameText(a.source, b.source) })
}

// findTarget looks for the place of lost sentences, and explains the conflict. The place
// is only ever offered: the user decides whether it is the same sentence.
func (h *History) findTarget(c *Conflict, tip *patch) {
	c.Names = fileAndUserNames
	g := h.gapOf(tip)
	if g.file == nil {
		h.makeOrphan(c, tip.baseline.track.whyNoFile(tip.File))
		return
	}
	var sentences [][]string
	for i, s := range c.lost.base {
		// Version 1 did not record what it corrected.
		if s.source == "" && i < len(c.other) {
			s = c.other[i]
		}
		sentences = append(sentences, wordsOf(h.read(g.file.start, s.source)))
	}
	same := h.runsWithWords(g, tip.baseline, slices.Concat(sentences...))
	same = slices.DeleteFunc(same, c.lost.base.hasPlaceOutside)
	if i := slices.IndexFunc(same, func(run []int) bool { return run[0] == tip.placeWithSameID }); i > 0 {
		same[0], same[i] = same[i], same[0]
	}
	switch similar := h.similarRuns(g, sentences, c.changesSource()); {
	case len(same) > 1:
		c.lost.targets = same[:min(len(same), maxPieces)]
		c.Why = fmt.Sprintf("%d sentences now have these words, and it may have been any of them", len(same))
	case len(same) == 1:
		c.lost.targets = same
		c.Why = "the source has changed since it was corrected, and this may be the same sentence"
	case len(similar) == 1:
		c.lost.targets = similar
		c.Why = "the words have changed since it was corrected"
	case tip.placeWithSameID != nowhere && !c.changesSource():
		c.lost.targets = [][]int{{tip.placeWithSameID}}
		c.Why = "the source has changed since it was marked, and this sentence has its id"
	case len(c.lost.base) > 1:
		h.makeOrphan(c, "its sentences are no longer all in "+g.file.Name)
	default:
		h.makeOrphan(c, "it is no longer in "+g.file.Name)
	}
}

// hasPlaceOutside reports whether the file has one of the snapshot's sentences elsewhere than in a run.
func (snap snapshot) hasPlaceOutside(run []int) bool {
	return slices.ContainsFunc(snap, func(s slot) bool {
		return s.sentence.place != nowhere && !slices.Contains(run, s.sentence.place)
	})
}

func (h *History) makeOrphan(c *Conflict, why string) {
	c.IsOrphan, c.Why, c.Names = true, why, [2]string{"as it was", "your correction"}
}

// maxPieces bounds how many sentences of the file a lost one may have become.
const maxPieces = 8

// runsWithWords returns the runs of places that have exactly some words: those in the
// gap or, failing that, single sentences that are new anywhere in the file.
func (h *History) runsWithWords(g gap, since *baseline, words []string) (found [][]int) {
	if len(words) == 0 {
		return nil
	}
	for n := 1; n <= maxPieces; n++ {
		for _, run := range g.runs(n) {
			if h.hasWords(run, words) {
				found = append(found, run)
			}
		}
	}
	if found == nil {
		for _, place := range h.indexOf(since).newByWords[align.HashWords(words)] {
			found = append(found, []int{place})
		}
	}
	return found
}

func (h *History) hasWords(places []int, words []string) bool {
	for _, place := range places {
		own := wordsOf(h.originals[place])
		if len(own) == 0 || len(own) > len(words) || !slices.Equal(own, words[:len(own)]) {
			return false
		}
		words = words[len(own):]
	}
	return len(words) == 0
}

// similarRuns returns the runs of a gap whose sentences are like some others, one by one.
//
// If the gap has or had other sentences too, words may have passed to or from those,
// and replacing the run would lose or double them. Then only respelling counts as alike,
// or, for a corrected tree, having four words in five in common.
func (h *History) similarRuns(g gap, sentences [][]string, isTreeCorrected bool) [][]int {
	alike := func(old []string, place int) bool {
		now := wordsOf(h.originals[place])
		if g.isAlone && len(g.places) == len(sentences) {
			return 4*commonWords(old, now) >= len(old)+len(now)
		}
		if isTreeCorrected && 5*commonWords(old, now) >= 2*(len(old)+len(now)) {
			return true
		}
		unchanged := 0
		for i := range min(len(old), len(now)) {
			if old[i] == now[i] {
				unchanged++
			}
		}
		return len(old) == len(now) && 2*unchanged > len(old)
	}
	return slices.DeleteFunc(g.runs(len(sentences)), func(run []int) bool {
		return !slices.EqualFunc(sentences, run, alike)
	})
}

func commonWords(a, b []string) int {
	hashes := func(words []string) (all []uint64) {
		for i := range words {
			all = append(all, align.HashWords(words[i:i+1]))
		}
		return all
	}
	return overlap(hashes(a), hashes(b))
}
