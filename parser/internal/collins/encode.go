package collins

import (
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

// Encode writes the symbols and the counts of the events, in order. No probability
// or table is stored, so the estimates can change without a new file format.
func (m *Model) Encode(w *wire.Writer) {
	m.Table.Encode(w)
	w.Uint64(bit(m.byFunction))
	w.Int(len(m.frames))
	for _, f := range m.frames {
		for _, l := range f {
			w.Int(int(l))
		}
	}
	events := m.events()
	w.Int(len(events))
	var context uint64 // each is stored as its difference from the one before
	for _, e := range events {
		w.Uint64(e.context - context)
		context = e.context
		for _, n := range [...]uint32{uint32(e.given.tag), e.given.word, e.outcome, e.word, e.count} {
			w.Int(int(n))
		}
	}
}

// Decode reads what Encode wrote, and checks every number that it will use as an index.
func Decode(r *wire.Reader, p *profile.Profile, v Variant) (*Model, error) {
	table, err := symbols.Decode(r, p, v.symbols(p))
	if err != nil {
		return nil, err
	}
	m := &Model{Variant: v, Table: table}
	m.byFunction = r.Below(2) == 1
	m.decodeFrames(r)
	events := m.decodeEvents(r)
	if err := r.Err(); err != nil {
		return nil, err
	}
	m.describeLabels()
	m.estimate(events)
	return m, nil
}

func (m *Model) decodeFrames(r *wire.Reader) {
	m.frames = make([]frameSet, r.Below(1<<frameBits+1))
	m.frameID = map[frameSet]frame{}
	for i := range m.frames {
		for j := range maxFrameSize {
			m.frames[i][j] = label(r.Below(len(m.Names) + 1))
		}
		m.frameID[m.frames[i]] = frame(i)
	}
	r.Require(len(m.frames) > 0)
}

func (m *Model) decodeEvents(r *wire.Reader) []event {
	events := make([]event, r.Len())
	var context uint64
	for i := 0; i < len(events) && r.Err() == nil; i++ {
		context += r.Uint64()
		e := &events[i]
		e.context = context
		e.given.tag = label(r.Below(m.TagCount))
		e.given.word = uint32(r.Below(len(m.Words)))
		e.outcome = uint32(r.Below(1 << outcomeBits))
		e.word = uint32(r.Below(len(m.Words)))
		e.count = uint32(r.Int())
		isInOrder := i == 0 || compareEvents(events[i-1], *e) < 0
		r.Require(isInOrder && m.isValid(e))
	}
	return events
}

// isValid reports whether training could have counted an event.
func (m *Model) isValid(e *event) bool {
	isLabel := func(l uint32) bool { return int(l) < len(m.Names) }
	isLabelOr := func(l uint32, symbol label) bool { return isLabel(l) || l == uint32(symbol) }
	s := stateOf(e.context)
	if e.count == 0 || m.isTag(s.parent) || !isLabelOr(uint32(s.parent), top) {
		return false
	}
	switch e.context & familyMask {
	case modifierFamily:
		mod := modifierOf(e.outcome, 0)
		return isLabelOr(uint32(mod.label), stop) && m.isTag(mod.tag)
	case headFamily:
		return s.parent != top && isLabel(e.outcome)
	case frameFamily:
		return int(e.outcome) < len(m.frames)
	case orderFamily:
		return isLabelOr(uint32(s.prev), start) && isLabelOr(e.outcome, stop)
	}
	return false
}
