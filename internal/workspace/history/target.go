package history

import (
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/history/align"
)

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
	hasSameID := func(run []int) bool { return run[0] == tip.placeWithSameID }
	if i := slices.IndexFunc(same, hasSameID); i > 0 {
		same[0], same[i] = same[i], same[0]
	}
	similar := h.similarRuns(g, sentences, c.changesSource())
	switch {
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
	c.IsOrphan = true
	c.Why = why
	c.Names = [2]string{"as it was", "your correction"}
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

// hasWords reports whether the sentences at some places have exactly these words between them.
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

// similarRuns returns the runs of a gap whose sentences resemble some others, one by one.
//
// If the gap is just those sentences, half the words in common will do. If it has or had
// others too, words may have passed to or from those, and replacing the run would lose or
// double them. Then a sentence must be a respelling or, if its tree was corrected, keep
// four words in five.
func (h *History) similarRuns(g gap, sentences [][]string, isTreeCorrected bool) [][]int {
	resembles := func(old []string, place int) bool {
		now := wordsOf(h.originals[place])
		if g.isAlone && len(g.places) == len(sentences) {
			return shareAtLeast(1, 2, old, now)
		}
		return isTreeCorrected && shareAtLeast(4, 5, old, now) || areMostlyEqual(old, now)
	}
	return slices.DeleteFunc(g.runs(len(sentences)), func(run []int) bool {
		return !slices.EqualFunc(sentences, run, resembles)
	})
}

// shareAtLeast reports whether two lists have n words in every outOf in common, on average.
func shareAtLeast(n, outOf int, a, b []string) bool {
	return outOf*2*commonWords(a, b) >= n*(len(a)+len(b))
}

// areMostlyEqual reports whether two lists have the same length, and the same word at most positions.
func areMostlyEqual(a, b []string) bool {
	if len(a) != len(b) {
		return false
	}
	unchanged := 0
	for i := range a {
		if a[i] == b[i] {
			unchanged++
		}
	}
	return 2*unchanged > len(a)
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
