package workspace

import (
	"maps"
	"slices"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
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

// with returns the layout in which some places hold other numbers of sentences.
func (l *layout) with(counts map[int]int) *layout {
	if len(counts) == 0 {
		return l
	}
	next := &layout{slices.Clip(l.cells), map[int][]int{}, map[int]int{}, l.size}
	maps.Copy(next.extra, l.extra)
	maps.Copy(next.counts, l.counts)
	for _, place := range slices.Sorted(maps.Keys(counts)) {
		next.size += counts[place] - len(l.indices(place))
		next.counts[place] = counts[place]
		for 1+len(next.extra[place]) < counts[place] {
			next.extra[place] = append(slices.Clip(next.extra[place]), len(next.cells))
			next.cells = append(next.cells, new(atomic.Pointer[Entry]))
		}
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

// show makes the entries at some places those of the history, and returns the ones that are new.
func (w *Workspace) show(places []int) (changed []int) {
	old := w.layout.Load()
	states, counts := make([][]State, len(places)), map[int]int{}
	for k, place := range places {
		states[k] = statesOf(w.history.At(place))
		if len(states[k]) != len(old.indices(place)) {
			counts[place] = len(states[k])
		}
	}
	l := old.with(counts)
	w.shown.Store(0)
	w.toShow.Store(int64(len(places)))
	renewed := make([][]int, len(places))
	parallel.Each(len(places), func(k int) {
		for piece, index := range l.indices(places[k]) {
			if w.install(l, &Entry{Index: index, place: places[k], piece: piece}, states[k][piece]) {
				renewed[k] = append(renewed[k], index)
			}
		}
		w.shown.Add(1)
	})
	w.layout.Store(l)
	for place, count := range counts {
		for _, i := range old.indices(place)[min(count, len(old.indices(place))):] {
			gone := *w.Entry(i)
			gone.Gone = true
			l.cells[i].Store(&gone)
		}
	}
	w.conflicts.Store(new(w.history.Conflicts()))
	changed = slices.Concat(renewed...)
	w.enqueue(changed)
	return changed
}

// install makes a state stand where like does, and reports whether that is a change.
func (w *Workspace) install(l *layout, like *Entry, s State) bool {
	old := l.cells[like.Index].Load()
	if old != nil && !old.Gone && old.Source == s.Source {
		e := *old
		e.Pins, e.Mark, e.Note = pin.Usable(s.Pins, old.Length), s.Mark, s.Note
		if sameState(e.State, old.State) {
			return false
		}
		// Pins do not change what the checker finds, which is most of the work.
		if e.Mark == old.Mark {
			e.Parses = make([]*Parse, len(w.columns))
			w.keepParses(&e, old)
			l.cells[e.Index].Store(&e)
			return true
		}
	}
	original := w.originals[like.place]
	if id := original.ID + history.PieceSuffix(original, like.piece); s.ID != id {
		renamed := *s.Sentence
		renamed.ID = id
		s.Sentence = &renamed
	}
	e := w.newEntry(like, s)
	w.keepParses(e, old)
	l.cells[e.Index].Store(e)
	return true
}
