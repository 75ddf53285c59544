package history

import (
	"slices"
	"sync"
)

// A gap is where a group with lost sentences should be: between the nearest neighbours that
// the file still has. If the baseline had A B C and the file has A X Y C, the gap of B is X Y.
type gap struct {
	file *file
	// places are those in the gap that could be the group's: its own, and those of
	// sentences that its baseline did not have.
	places []int
	// isAlone is set if the baseline had only the group between the neighbours, and the file has only places.
	isAlone bool
	// hadCopy is set if the baseline had a copy of one of the group's sentences there too.
	hadCopy bool
}

// A baselineIndex is for looking up the sentences of a baseline, and those that its file has gained since.
type baselineIndex struct {
	positions map[*sentence]int
	// newByWords has the places whose sentences the baseline lacks, by the hash of their words.
	newByWords map[uint64][]int
}

// An indexCache has the indexes that were needed so far. Any goroutine may use it.
type indexCache struct {
	mu sync.Mutex
	of map[*baseline]*baselineIndex
}

func (h *History) indexOf(v *baseline) *baselineIndex {
	h.indexCache.mu.Lock()
	defer h.indexCache.mu.Unlock()
	if index := h.indexCache.of[v]; index != nil {
		return index
	}
	index := &baselineIndex{positions: v.positions(), newByWords: map[uint64][]int{}}
	if f := v.track.file; f != nil && f.current != nil {
		for i, e := range f.current.entries {
			if _, isOld := index.positions[e.sentence.canonical()]; !isOld {
				index.newByWords[e.Words] = append(index.newByWords[e.Words], f.start+i)
			}
		}
	}
	if h.indexCache.of == nil {
		h.indexCache.of = map[*baseline]*baselineIndex{}
	}
	h.indexCache.of[v] = index
	return index
}

// maxGap bounds how far a gap is followed. A file that was mostly replaced would
// otherwise be searched whole for each of its sentences.
const maxGap = 64

// gapOf finds the gap of a group, as the baseline of one of its patches had it.
func (h *History) gapOf(p *patch) gap {
	group := p.group()
	v := p.baseline
	g := gap{file: h.fileOf(group)}
	positions := h.indexOf(v).positions
	var own []int
	for _, s := range group.sentences {
		if i, ok := positions[s]; ok {
			own = append(own, i)
		}
	}
	if g.file == nil || g.file.current == nil || len(own) == 0 || v.isRebuilt {
		return g
	}
	before, skippedBefore := g.neighbour(v, group, slices.Min(own), -1)
	after, skippedAfter := g.neighbour(v, group, slices.Max(own), 1)
	g.hadCopy = hasCopyOf(own, v.entries, slices.Min(own)-skippedBefore, slices.Max(own)+skippedAfter+1)
	isFree := func(place int) bool {
		if !g.file.holdsPlace(place) || len(g.places) > 2*maxGap {
			return false
		}
		s := g.file.sentenceAt(place)
		_, isOld := positions[s]
		return !isOld || s.group == group
	}
	end := before + 1
	for ; isFree(end); end++ {
		g.places = append(g.places, end)
	}
	g.isAlone = end == after && skippedBefore+skippedAfter == 0
	// If one of the neighbours has moved, the gap has a second part, just before the later one.
	for place := after - 1; end != after && isFree(place); place-- {
		g.places = append(g.places, place)
	}
	slices.Sort(g.places)
	g.places = slices.Compact(g.places)
	return g
}

// hasCopyOf reports whether another entry between two positions has the words of one of some entries.
func hasCopyOf(own []int, entries []*entry, from, to int) bool {
	for i := from; i < to; i++ {
		hasSameWords := func(k int) bool { return entries[k].Words == entries[i].Words }
		if !slices.Contains(own, i) && slices.ContainsFunc(own, hasSameWords) {
			return true
		}
	}
	return false
}

// neighbour goes through a baseline in one direction, to the first sentence of another group that the
// file still has. It returns its place, or the place beyond the file's end, and how many it skipped.
func (g gap) neighbour(v *baseline, of *group, from, step int) (place, skipped int) {
	for i := from + step; i >= 0 && i < len(v.entries) && skipped < maxGap; i += step {
		s := v.entries[i].sentence.canonical()
		if g.file.holdsPlace(s.place) && s.group != of {
			return s.place, skipped
		}
		skipped++
	}
	if step < 0 {
		return g.file.start - 1, skipped
	}
	return g.file.start + len(g.file.Sentences), skipped
}

// runs returns each stretch of n consecutive places of the gap.
func (g gap) runs(n int) (runs [][]int) {
	for i := 0; n > 0 && i+n <= len(g.places); i++ {
		if g.places[i+n-1] == g.places[i]+n-1 {
			runs = append(runs, g.places[i:i+n])
		}
	}
	return runs
}
