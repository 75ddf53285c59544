package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// keepsWords is the last defence against a resolution that loses, doubles or reorders words. The two
// versions may differ only in words that someone has added, deleted or respelt.
func (h *History) keepsWords(c *Conflict, current, other snapshot) bool {
	place := current[0].place
	edits, ok := h.wordEditsOf(c, place)
	if !ok {
		return false
	}
	before, after := h.wordsOfSnapshot(place, current), h.wordsOfSnapshot(place, other)
	differing := 0
	for word, n := range wordDifference(before, after) {
		if n > edits.counts[word] {
			return false
		}
		differing += n
	}
	if distance(len(before), len(after)) > edits.lengthChange {
		return false
	}
	// With several sentences, not even a word that was edited may move.
	if len(current)+len(other) > 2 {
		unmatched := len(before) + len(after) - 2*len(text.Survivors(before, after))
		return unmatched == differing
	}
	isEdited := func(word string) bool { return edits.counts[word] > 0 }
	return slices.Equal(slices.DeleteFunc(before, isEdited), slices.DeleteFunc(after, isEdited))
}

// wordEdits sums up the words that were added, deleted or respelt on purpose.
type wordEdits struct {
	// counts says how often each word was added or deleted.
	counts map[string]int
	// lengthChange is the sum of the changes in length, without their signs.
	lengthChange int
}

func (e *wordEdits) add(was, now []string) {
	e.lengthChange += distance(len(was), len(now))
	for word, n := range wordDifference(was, now) {
		e.counts[word] += n
	}
}

// wordEditsOf collects the edits to the words of a conflict's sentences, and of their target if they
// are lost. It reports false if the file has moved words from that target to a neighbour.
func (h *History) wordEditsOf(c *Conflict, place int) (edits wordEdits, ok bool) {
	edits.counts = map[string]int{}
	words := func(snap snapshot) []string { return h.wordsOfSnapshot(place, snap) }
	groups := []*group{c.group}
	if c.lost != nil {
		var inFile snapshot
		for _, target := range c.lost.target {
			inFile = append(inFile, slot{present: true, source: journal.Source(h.originals[target].Source)})
			if g := h.groupAt(target); g != nil {
				groups = append(groups, g)
			}
		}
		was, now := words(c.lost.base), words(inFile)
		if h.hasPassedToNeighbour(was, now, c.lost.target) {
			return edits, false
		}
		// Of the file's own changes, only respelling counts. A word that it has gained or
		// lost may have come from another sentence, or gone to one.
		if isRespelling(was, now) {
			edits.add(was, now)
		}
	}
	for _, g := range groups {
		for _, p := range g.patches {
			var was, now snapshot
			was.setSources(p.inverse())
			now.setSources(p.writes)
			edits.add(words(was), words(now))
		}
	}
	return edits, true
}

// isRespelling reports whether two lists of words differ only in words that replace others, one for one.
func isRespelling(a, b []string) bool {
	changesLength := func(h text.Hunk) bool { return h.OldEnd-h.OldStart != h.NewEnd-h.NewStart }
	return !slices.ContainsFunc(text.Diff(a, b), changesLength)
}

// hasPassedToNeighbour reports whether a run of places has lost its first word to the sentence
// before it, or its last word to the sentence after it.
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
	passedBack := first != now[0] && len(before) > 0 && before[len(before)-1] == first
	passedOn := last != now[len(now)-1] && len(after) > 0 && after[0] == last
	return passedBack || passedOn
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
