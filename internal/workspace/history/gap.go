package history

import (
	"slices"
	"sync"
)

// A gap is where a group with lost sentences should be: between the nearest
// neighbours that the file still has.
type gap struct {
	file *file
	// places are those there that could be the group's: its own, and sentences that
	// its baseline did not have.
	places []int
	// isAlone is set if the gap had nothing but the group, and has nothing but places.
	isAlone bool
	// hadCopy is set if it had a copy of one of the group's sentences, which is missing too.
	hadCopy bool
}

// A baselineIndex is the files as seen from one baseline.
type baselineIndex struct {
	positions map[*sentence]int
	// newByWords has the places whose sentences the baseline lacks, by the hash of their words.
	newByWords map[uint64][]int
}

// indexCache are made when first needed, by any goroutine.
type indexCache struct {
	mu sync.Mutex
	of map[*baseline]*baselineIndex
}

func (h *History) indexOf(v *baseline) *baselineIndex {
	h.indexCache.mu.Lock()
	defer h.indexCache.mu.Unlock()
	if o := h.indexCache.of[v]; o != nil {
		return o
	}
	o := &baselineIndex{positions: v.positions(), newByWords: map[uint64][]int{}}
	if f := v.track.file; f != nil && f.current != nil {
		for i, e := range f.current.entries {
			if _, isOld := o.positions[e.sentence.canonical()]; !isOld {
				o.newByWords[e.Words] = append(o.newByWords[e.Words], f.start+i)
			}
		}
	}
	if h.indexCache.of == nil {
		h.indexCache.of = map[*baseline]*baselineIndex{}
	}
	h.indexCache.of[v] = o
	return o
}

// maxGap bounds how far a gap is followed. A file that was mostly replaced would
// otherwise be searched whole for each of its sentences.
const maxGap = 64

// gapOf finds the gap of a group, as the baseline of one of its patches had it.
func (h *History) gapOf(p *patch) gap {
	group, v := p.group(), p.baseline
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
	// The neighbours are apart if one of them has moved.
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

// neighbour returns the place of the first sentence in one direction that the file
// still has, or the place beyond the file's end, and how many it has not.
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

// runs yields each stretch of n consecutive places of the gap.
func (g gap) runs(n int) (runs [][]int) {
	for i := 0; n > 0 && i+n <= len(g.places); i++ {
		if g.places[i+n-1] == g.places[i]+n-1 {
			runs = append(runs, g.places[i:i+n])
		}
	}
	return runs
}
