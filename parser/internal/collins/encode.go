package collins

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/profile"
	"github.com/ftbtui/ftbtui/parser/internal/lexicon"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

// Encode writes the symbols, the lexicon and the counts of the events. No
// probability or table is stored, so the engine can change under old files.
func (m *Model) Encode(w *wire.Writer) {
	put := func(numbers ...uint64) {
		for _, n := range numbers {
			w.Int(int(n))
		}
	}
	w.Strings(m.names)
	w.Int(m.tags)
	w.Strings(m.words)
	m.lexicon.Encode(w)
	w.Int(len(m.frames))
	for _, f := range m.frames {
		put(uint64(f[0]), uint64(f[1]), uint64(f[2]))
	}
	m.heads.encode(w, func(e headEvent) {
		put(uint64(e.parent), uint64(e.head), uint64(e.word), uint64(e.tag), uint64(e.frames[right]), uint64(e.frames[left]))
	})
	m.modifiers.encode(w, func(e modifierEvent) {
		put(uint64(e.parent), uint64(e.state.head), uint64(e.prev), uint64(e.frame), uint64(e.side), bit(e.verb))
		put(uint64(e.head.word), uint64(e.head.tag), uint64(e.label), bit(e.argument), uint64(e.word), uint64(e.tag))
	})
	m.sisters.encode(w, func(e sisterEvent) { put(uint64(e.parent), uint64(e.prev), uint64(e.next)) })
}

func (t *tally[E]) encode(w *wire.Writer, put func(E)) {
	w.Int(len(t.events))
	for i, e := range t.events {
		put(e)
		w.Int(t.counts[i])
	}
}

func (t *tally[E]) decode(r *wire.Reader, get func() E) {
	n := r.Len()
	t.events, t.counts = make([]E, n), make([]int, n)
	for i := range n {
		t.events[i], t.counts[i] = get(), r.Int()
		r.Require(t.counts[i] > 0)
	}
}

// Decode reads what Encode wrote, and checks every number that it will use as
// an index.
func Decode(r *wire.Reader, p *profile.Profile, v Variant) (*Model, error) {
	m := &Model{Variant: v, symbols: newSymbols(p)}
	m.names = r.Strings()
	m.tags = r.Below(min(len(m.names), maxLabels))
	m.words = r.Strings()
	r.Require(m.tags > 0 && len(m.names) <= maxLabels && len(m.words) > 0)
	m.lexicon = lexicon.Decode(r, m.tags)
	m.frames = make([]frameSet, r.Below(1<<frameBits+1))
	for i := range m.frames {
		for j := range maxFrameSize {
			m.frames[i][j] = label(r.Below(len(m.names) + 1))
		}
	}
	d := eventReader{r, m}
	m.heads.decode(r, func() headEvent {
		return headEvent{d.phrase(), d.label(), d.lexeme(), [2]frame{d.frame(), d.frame()}}
	})
	m.modifiers.decode(r, func() modifierEvent {
		s := state{d.phrase(top), d.label(top), d.label(start, conjunction, punctuation, other), d.frame(), side(r.Below(2)), d.flag()}
		return modifierEvent{s, d.lexeme(), modifier{d.label(stop), d.flag(), d.lexeme()}}
	})
	m.sisters.decode(r, func() sisterEvent { return sisterEvent{d.phrase(top), d.label(start), d.label(stop)} })
	if err := r.Err(); err != nil {
		return nil, err
	}
	m.index()
	m.estimate()
	return m, nil
}

type eventReader struct {
	r *wire.Reader
	m *Model
}

// label reads a tag, a phrase or one of the given symbols.
func (d eventReader) label(symbols ...label) label {
	l := label(d.r.Below(1 << labelBits))
	d.r.Require(int(l) < len(d.m.names) || slices.Contains(symbols, l))
	return l
}

func (d eventReader) phrase(symbols ...label) label {
	l := d.label(symbols...)
	d.r.Require(!d.m.isTag(l))
	return l
}

func (d eventReader) lexeme() lexeme {
	return lexeme{uint32(d.r.Below(len(d.m.words))), label(d.r.Below(d.m.tags))}
}

func (d eventReader) frame() frame { return frame(d.r.Below(len(d.m.frames))) }
func (d eventReader) flag() bool   { return d.r.Below(2) == 1 }
