package history

import (
	"slices"
	"sync"
)

// A gap is where a passage with lost sentences should be: between the nearest
// neighbours that the file still has.
type gap struct {
	file *file
	// places are those there that could be the passage's: its own, and sentences that
	// its baseline did not have.
	places []int
	// isAlone is set if the gap had nothing but the passage, and has nothing but places.
	isAlone bool
	// hadCopy is set if it had a copy of one of the passage's sentences, which is missing too.
	hadCopy bool
}

// An outlook is the files as seen from one baseline.
type outlook struct {
	positions map[*sentence]int
	// newByWords has the places whose sentences the baseline lacks, by the hash of their words.
	newByWords map[uint64][]int
}

// outlooks are made when first needed, by any goroutine.
type outlooks struct {
	mu sync.Mutex
	of map[*baseline]*outlook
}

func (h *History) outlookFrom(v *baseline) *outlook {
	h.outlooks.mu.Lock()
	defer h.outlooks.mu.Unlock()
	if o := h.outlooks.of[v]; o != nil {
		return o
	}
	o := &outlook{positions: v.positions(), newByWords: map[uint64][]int{}}
	if f := v.track.file; f != nil && f.present != nil {
		for i, e := range f.present.entries {
			if _, isOld := o.positions[e.sentence.canonical()]; !isOld {
				o.newByWords[e.Words] = append(o.newByWords[e.Words], f.start+i)
			}
		}
	}
	if h.outlooks.of == nil {
		h.outlooks.of = map[*baseline]*outlook{}
	}
	h.outlooks.of[v] = o
	return o
}

// maxGap bounds how far a gap is followed. A file that was mostly replaced would
// otherwise be searched whole for each of its sentences.
const maxGap = 64

// gapOf finds the gap of a passage, as the baseline of one of its patches had it.
func (h *History) gapOf(p *patch) gap {
	passage, v := p.passage(), p.baseline
	g := gap{file: h.fileOf(passage)}
	positions := h.outlookFrom(v).positions
	var own []int
	for _, s := range passage.sentences {
		if i, ok := positions[s]; ok {
			own = append(own, i)
		}
	}
	if g.file == nil || g.file.present == nil || len(own) == 0 || v.isRebuilt {
		return g
	}
	before, skippedBefore := g.neighbour(v, passage, slices.Min(own), -1)
	after, skippedAfter := g.neighbour(v, passage, slices.Max(own), 1)
	g.hadCopy = hasCopyOf(own, v.entries, slices.Min(own)-skippedBefore, slices.Max(own)+skippedAfter+1)
	isFree := func(place int) bool {
		if !g.file.holdsPlace(place) || len(g.places) > 2*maxGap {
			return false
		}
		s := g.file.sentenceAt(place)
		_, isOld := positions[s]
		return !isOld || s.passage == passage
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
func (g gap) neighbour(v *baseline, of *passage, from, step int) (place, skipped int) {
	for i := from + step; i >= 0 && i < len(v.entries) && skipped < maxGap; i += step {
		s := v.entries[i].sentence.canonical()
		if g.file.holdsPlace(s.place) && s.passage != of {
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
