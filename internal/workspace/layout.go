package workspace

import (
	"maps"
	"slices"
	"strconv"
	"sync/atomic"
)

// A layout says which entries there are. The entry at each place of the corpus
// has the place's number; the further pieces of a split sentence come after them
// all. A split or a join makes a new layout.
type layout struct {
	cells  []*atomic.Pointer[Entry] // by index
	extra  map[int][]int            // the indices of a place's further pieces
	counts map[int]int              // of the places that do not hold one sentence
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

// indices returns the entries that stand at a place.
func (l *layout) indices(place int) []int {
	count, unusual := l.counts[place]
	if !unusual {
		count = 1
	}
	return append([]int{place}, l.extra[place]...)[:count]
}

// with returns the layout in which count sentences stand at a place.
func (l *layout) with(place, count int) *layout {
	was := len(l.indices(place))
	if count == was {
		return l
	}
	next := &layout{slices.Clip(l.cells), map[int][]int{}, map[int]int{}, l.size + count - was}
	maps.Copy(next.extra, l.extra)
	maps.Copy(next.counts, l.counts)
	for next.counts[place] = count; 1+len(next.extra[place]) < count; {
		next.extra[place] = append(slices.Clip(next.extra[place]), len(next.cells))
		next.cells = append(next.cells, new(atomic.Pointer[Entry]))
	}
	return next
}

// Len returns the number of sentences.
func (w *Workspace) Len() int { return w.layout.Load().size }

// Entry returns the present state of a sentence.
func (w *Workspace) Entry(index int) *Entry { return w.layout.Load().cells[index].Load() }

// Entries returns the present state of every sentence, in the corpus's order.
func (w *Workspace) Entries() []*Entry {
	l := w.layout.Load()
	all := make([]*Entry, 0, l.size)
	for place := range w.originals {
		if _, unusual := l.counts[place]; !unusual {
			all = append(all, l.cells[place].Load())
			continue
		}
		for _, i := range l.indices(place) {
			all = append(all, l.cells[i].Load())
		}
	}
	return all
}

// statesAt returns what stands at a place.
func (w *Workspace) statesAt(place int) []State {
	states := []State{}
	for _, i := range w.layout.Load().indices(place) {
		states = append(states, w.Entry(i).State)
	}
	return states
}

// install makes states stand at a place.
func (w *Workspace) install(place int, states []State) {
	old := w.layout.Load()
	l := old.with(place, len(states))
	indices := l.indices(place)
	for piece, s := range states {
		if id := w.originals[place].ID + pieceSuffix(piece); s.ID != id {
			renamed := *s.Sentence
			renamed.ID = id
			s.Sentence = &renamed
		}
		e := w.newEntry(&Entry{Index: indices[piece], place: place, piece: piece}, s)
		w.keepParses(e, l.cells[e.Index].Load())
		l.cells[e.Index].Store(e)
	}
	w.layout.Store(l)
	for _, i := range old.indices(place) {
		if gone := *w.Entry(i); !slices.Contains(indices, i) {
			gone.Gone = true
			l.cells[i].Store(&gone)
		}
	}
	w.enqueue(indices)
}

// pieceSuffix numbers the pieces of a sentence as the FTB does.
func pieceSuffix(piece int) string {
	if names := []string{"", "bis", "ter", "quater"}; piece < len(names) {
		return names[piece]
	}
	return "+" + strconv.Itoa(piece)
}
