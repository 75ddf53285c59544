package entry

import (
	"maps"
	"slices"
	"sync/atomic"
)

// A layout says which entries there are. A place is the number of a sentence of the files.
// The first entry at a place has that number as its index. The further pieces of a split
// sentence get the next free indices.
//
// A layout is immutable: a split or a join makes a new one, which shares the cells.
type layout struct {
	cells []*atomic.Pointer[Entry] // by index
	// pieces has the indices of a place's further pieces. They are kept for a redo.
	pieces map[int][]int
	// counts says how many sentences stand at the places that have been split or joined.
	counts map[int]int
	size   int
}

func newLayout(places int) *layout {
	l := &layout{cells: make([]*atomic.Pointer[Entry], places), size: places}
	cells := make([]atomic.Pointer[Entry], places)
	for i := range cells {
		l.cells[i] = &cells[i]
	}
	return l
}

// indices returns those of the entries that stand at a place.
func (l *layout) indices(place int) []int {
	count, isRegrouped := l.counts[place]
	if !isRegrouped {
		count = 1
	}
	return append([]int{place}, l.pieces[place]...)[:count]
}

// with returns the layout in which some places hold other numbers of sentences.
func (l *layout) with(counts map[int]int) *layout {
	if len(counts) == 0 {
		return l
	}
	next := &layout{cells: slices.Clip(l.cells), pieces: map[int][]int{}, counts: map[int]int{}, size: l.size}
	maps.Copy(next.pieces, l.pieces)
	maps.Copy(next.counts, l.counts)
	for _, place := range slices.Sorted(maps.Keys(counts)) {
		next.size += counts[place] - len(l.indices(place))
		next.counts[place] = counts[place]
		for 1+len(next.pieces[place]) < counts[place] {
			next.pieces[place] = append(slices.Clip(next.pieces[place]), len(next.cells))
			next.cells = append(next.cells, new(atomic.Pointer[Entry]))
		}
	}
	return next
}
