package collins

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

// Encode writes the symbols and the counts of the events, in order. No probability
// or table is stored, so the engine can change under old files.
func (m *Model) Encode(w *wire.Writer) {
	m.Table.Encode(w)
	w.Uint64(bit(m.byFunction))
	w.Int(len(m.frames))
	for _, f := range m.frames {
		for _, l := range f {
			w.Int(int(l))
		}
	}
	events, context := m.events(), uint64(0)
	w.Int(len(events))
	for _, e := range events {
		w.Uint64(e.context - context)
		context = e.context
		for _, n := range [...]uint32{uint32(e.given.tag), e.given.word, e.outcome, e.word, e.count} {
			w.Int(int(n))
		}
	}
}

// Decode reads what Encode wrote, and checks every number that it will use as
// an index.
func Decode(r *wire.Reader, p *profile.Profile, v Variant) (*Model, error) {
	table, err := symbols.Decode(r, p, v.symbols(p))
	if err != nil {
		return nil, err
	}
	m := &Model{Variant: v, Table: table, byFunction: r.Below(2) == 1, frameID: map[frameSet]frame{}}
	m.frames = make([]frameSet, r.Below(1<<frameBits+1))
	for i := range m.frames {
		for j := range maxFrameSize {
			m.frames[i][j] = label(r.Below(len(m.Names) + 1))
		}
		m.frameID[m.frames[i]] = frame(i)
	}
	r.Require(len(m.frames) > 0)
	events, context := make([]event, r.Len()), uint64(0)
	for i := 0; i < len(events) && r.Err() == nil; i++ {
		context += r.Uint64()
		tag, word := label(r.Below(m.TagCount)), uint32(r.Below(len(m.Words)))
		events[i] = event{context, lexeme{word, tag}, uint32(r.Below(1 << outcomeBits)), uint32(r.Below(len(m.Words))), uint32(r.Int())}
		r.Require(m.valid(&events[i]) && (i == 0 || compareEvents(events[i-1], events[i]) < 0))
	}
	if err := r.Err(); err != nil {
		return nil, err
	}
	m.describeLabels()
	m.estimate(events)
	return m, nil
}

func (m *Model) valid(e *event) bool {
	is := func(l uint32, symbols ...uint32) bool { return int(l) < len(m.Names) || slices.Contains(symbols, l) }
	s := stateOf(e.context)
	if e.count == 0 || m.isTag(s.parent) || !is(uint32(s.parent), uint32(top)) {
		return false
	}
	switch e.context & familyMask {
	case modifierFamily:
		mod := modifierOf(e.outcome, 0)
		return is(uint32(mod.label), uint32(stop)) && m.isTag(mod.tag)
	case headFamily:
		return s.parent != top && is(e.outcome)
	case frameFamily:
		return int(e.outcome) < len(m.frames)
	case orderFamily:
		return is(uint32(s.prev), uint32(start)) && is(e.outcome, uint32(stop))
	}
	return false
}
