package entry

import (
	"slices"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
)

// A Table holds the present entry of each sentence. Any goroutine may read it and set
// parses; one at a time may call Replace.
type Table struct {
	checker  *check.Checker
	profile  *profile.Profile
	columns  int
	unedited []*Entry // by place
	layout   atomic.Pointer[layout]
}

// NewTable checks the sentences of the files. Each entry has room for so many columns of parses.
func NewTable(sentences []*corpus.Sentence, checker *check.Checker, scheme *profile.Profile, columns int) *Table {
	t := &Table{checker: checker, profile: scheme, columns: columns, unedited: make([]*Entry, len(sentences))}
	l := newLayout(len(sentences))
	parallel.Each(len(sentences), func(i int) {
		at := &Entry{Index: i, Position: history.Position{Place: i}, Original: sentences[i]}
		t.unedited[i] = t.Variant(at, State{Sentence: sentences[i]})
		l.cells[i].Store(t.unedited[i])
	})
	t.layout.Store(l)
	return t
}

// Variant returns the entry that a state would have in the place of another. It has no
// parses, and is not put in the table.
func (t *Table) Variant(of *Entry, s State) *Entry {
	forms := transform.Forms(s.Tree)
	s.Pins = pin.Reconcile(s.Pins, s.Tree)
	e := &Entry{
		State:      s,
		Index:      of.Index,
		Position:   of.Position,
		Original:   of.Original,
		Findings:   t.checker.Check(s.Sentence, of.Original),
		Length:     len(forms),
		Parses:     make([]*parsed.Parse, t.columns),
		Searchable: text.Searchable(forms...),
	}
	e.Status = statusOf(e)
	// A corrected sentence stays with the models that did not see its original.
	originalWords := e.Searchable
	if e.Sentence != e.Original {
		originalWords = text.Searchable(transform.Forms(e.Original.Tree)...)
	}
	e.Fold = FoldOf(originalWords)
	return e
}

// Len returns the number of sentences.
func (t *Table) Len() int { return t.layout.Load().size }

// Entry returns the present state of a sentence.
func (t *Table) Entry(index int) *Entry { return t.layout.Load().cells[index].Load() }

// Entries returns the present state of every sentence, in the corpus's order.
func (t *Table) Entries() []*Entry {
	l := t.layout.Load()
	all := make([]*Entry, 0, l.size)
	for place := range t.unedited {
		if _, isRegrouped := l.counts[place]; !isRegrouped {
			all = append(all, l.cells[place].Load())
			continue
		}
		for _, index := range l.indices(place) {
			all = append(all, l.cells[index].Load())
		}
	}
	return all
}

// Unedited returns the sentences as the files have them, by place. The caller must not change the slice.
func (t *Table) Unedited() []*Entry { return t.unedited }

// At returns what stands at a place: one sentence, several after a split, or none after a join.
func (t *Table) At(place int) []*Entry {
	l := t.layout.Load()
	var entries []*Entry
	for _, index := range l.indices(place) {
		entries = append(entries, l.cells[index].Load())
	}
	return entries
}

// SetParse gives a parse to the sentence that it was made for. It reports false, and does
// nothing, if that has been edited since.
func (t *Table) SetParse(madeFor *Entry, column int, p *parsed.Parse) bool {
	cell := t.layout.Load().cells[madeFor.Index]
	for {
		now := cell.Load()
		if now.Sentence != madeFor.Sentence || !slices.Equal(now.Pins, madeFor.Pins) {
			return false
		}
		next := *now
		next.Parses = slices.Clone(now.Parses)
		next.Parses[column] = p
		if cell.CompareAndSwap(now, &next) {
			return true
		}
	}
}

// DropParses forgets those of some columns. It must not run beside Replace or SetParse.
func (t *Table) DropParses(columns []int) {
	for _, cell := range t.layout.Load().cells {
		e := *cell.Load()
		e.Parses = slices.Clone(e.Parses)
		for _, column := range columns {
			e.Parses[column] = nil
		}
		cell.Store(&e)
	}
}
