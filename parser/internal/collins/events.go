package collins

import "cmp"

type side uint8

const (
	right side = iota
	left
)

// A lexeme is a head word with its tag.
type lexeme struct {
	word uint32
	tag  label
}

// A state is the unlexicalised part of a modifier's context (Arun, eq. 4.19).
type state struct {
	parent, head label
	prev         label // δ of the previous modifier
	frame        frame
	side         side
	verb         bool // a verb lies between the head child and the modifier
}

const stateBits = 3*labelBits + frameBits + 2

var rootState = state{parent: top, head: top, prev: start}

func (s state) key() uint64 {
	k := uint64(s.parent)<<labelBits | uint64(s.head)
	k = k<<labelBits | uint64(s.prev)
	k = k<<frameBits | uint64(s.frame)
	return k<<2 | uint64(s.side)<<1 | bit(s.verb)
}

func stateOf(k uint64) state {
	field := func(shift, bits int) uint16 { return uint16(k >> shift & (1<<bits - 1)) }
	const prev = 2 + frameBits
	return state{
		parent: field(prev+2*labelBits, labelBits), head: field(prev+labelBits, labelBits), prev: field(prev, labelBits),
		frame: field(2, frameBits), side: side(field(1, 1)), verb: k&1 == 1,
	}
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

// A modifier is a sister of the head, or stop.
type modifier struct {
	label    label
	argument bool
	lexeme
}

const outcomeBits = 2*labelBits + 1

// outcome packs what is generated before the modifier's word.
func (m modifier) outcome() uint32 {
	return (uint32(m.label)<<labelBits|uint32(m.tag))<<1 | uint32(bit(m.argument))
}

func modifierOf(outcome, word uint32) modifier {
	return modifier{label(outcome >> (labelBits + 1)), outcome&1 == 1, lexeme{word, label(outcome >> 1 & (1<<labelBits - 1))}}
}

// A context is a family of events and a state, packed. Model files hold these numbers.
const (
	modifierFamily uint64 = iota << stateBits
	headFamily
	frameFamily
	// One child following another, for the coarse grammar. The first follows
	// start, and stop follows the last.
	orderFamily
	floorFamily

	familyMask = ^uint64(1<<stateBits - 1)
)

func headContext(parent label) uint64 { return headFamily | state{parent: parent}.key() }

func frameContext(parent, head label, s side) uint64 {
	return frameFamily | state{parent: parent, head: head, side: s}.key()
}

func orderContext(parent, prev label) uint64 {
	return orderFamily | state{parent: parent, prev: prev}.key()
}

func (m *Model) modifierContext(s state) uint64 {
	if m.bySister(s.parent) {
		s.head = none
	}
	return modifierFamily | s.key()
}

// floorContext is the part of a state that a last level of back-off keeps, below
// the thesis's three. Without it a small corpus leaves many sentences no tree.
func floorContext(s state) uint64 {
	floor := state{parent: s.parent, frame: s.frame, side: s.side}
	if s.prev == start {
		floor.prev = s.prev
	}
	return floorFamily | floor.key()
}

// An event is an outcome in a context, given a word and its tag.
type event struct {
	context uint64
	given   lexeme
	outcome uint32
	word    uint32 // that of a modifier
	count   uint32
}

func compareEvents(a, b event) int {
	if a.context != b.context {
		return cmp.Compare(a.context, b.context)
	}
	x, y := uint64(a.given.tag)<<32|uint64(a.given.word), uint64(b.given.tag)<<32|uint64(b.given.word)
	if x != y {
		return cmp.Compare(x, y)
	}
	return cmp.Compare(uint64(a.outcome)<<32|uint64(a.word), uint64(b.outcome)<<32|uint64(b.word))
}
