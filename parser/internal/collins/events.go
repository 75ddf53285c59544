package collins

import "cmp"

// A side is one of the two sides of a head child.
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

// rootState is the context in which the root is generated, as a modifier of top.
var rootState = state{parent: top, head: top, prev: start}

// key packs a state into stateBits bits.
func (s state) key() uint64 {
	k := uint64(s.parent)<<labelBits | uint64(s.head)
	k = k<<labelBits | uint64(s.prev)
	k = k<<frameBits | uint64(s.frame)
	return k<<2 | uint64(s.side)<<1 | bit(s.verb)
}

// stateOf unpacks the state of a key or of a context.
func stateOf(k uint64) state {
	field := func(shift, bits int) uint16 { return uint16(k >> shift & (1<<bits - 1)) }
	const prevShift = 2 + frameBits
	return state{
		parent: field(prevShift+2*labelBits, labelBits),
		head:   field(prevShift+labelBits, labelBits),
		prev:   field(prevShift, labelBits),
		frame:  field(2, frameBits),
		side:   side(field(1, 1)),
		verb:   k&1 == 1,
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

// outcome packs all of a modifier except its word, which is generated afterwards.
func (m modifier) outcome() uint32 {
	return (uint32(m.label)<<labelBits|uint32(m.tag))<<1 | uint32(bit(m.argument))
}

// stopOutcome is the outcome that ends a side.
const stopOutcome = uint32(stop) << (labelBits + 1)

// modifierOf unpacks an outcome, and gives it a word.
func modifierOf(outcome, word uint32) modifier {
	return modifier{
		label:    label(outcome >> (labelBits + 1)),
		argument: outcome&1 == 1,
		lexeme:   lexeme{word: word, tag: label(outcome >> 1 & (1<<labelBits - 1))},
	}
}

// A context is packed into one number: a family of events in the high bits, and the key of a
// state in the low bits. Model files hold these numbers.
const (
	modifierFamily uint64 = iota << stateBits
	headFamily
	frameFamily
	// orderFamily counts one child following another, for the coarse grammar. The first
	// child follows start, and stop follows the last.
	orderFamily
	// floorFamily is derived from modifierFamily: see floorContext.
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

// floorContext returns the context of a fourth level of back-off, below the three of Arun (2004).
// It keeps only the parent, the frame, the side, and whether the head is adjacent. Without it,
// a small corpus leaves many sentences without a tree.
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
	word    uint32 // the head word of the outcome, if that is a modifier
	count   uint32
}

// compareEvents orders events by context, given tag, given word, outcome and word.
func compareEvents(a, b event) int {
	if a.context != b.context {
		return cmp.Compare(a.context, b.context)
	}
	pair := func(high, low uint32) uint64 { return uint64(high)<<32 | uint64(low) }
	if a.given != b.given {
		return cmp.Compare(pair(uint32(a.given.tag), a.given.word), pair(uint32(b.given.tag), b.given.word))
	}
	return cmp.Compare(pair(a.outcome, a.word), pair(b.outcome, b.word))
}
