package collins

import (
	"slices"
)

// A frame numbers a multiset of the arguments that a head still requires on one
// side. Frame 0 is empty.
type frame = uint16

const (
	frameBits = 12
	// Further arguments on one side count as adjuncts.
	maxFrameSize = 3
)

// A frameSet lists the labels of a frame in order, each plus one, then zeros.
type frameSet [maxFrameSize]label

func (f frameSet) without(l label) (frameSet, bool) {
	i := slices.Index(f[:], l+1)
	if i < 0 {
		return f, false
	}
	copy(f[i:], f[i+1:])
	f[maxFrameSize-1] = 0
	return f, true
}

func (f frameSet) with(l label) (frameSet, bool) {
	n := slices.Index(f[:], 0)
	if n < 0 {
		return f, false
	}
	f[n] = l + 1
	slices.Sort(f[:n+1])
	return f, true
}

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

func (s state) key() uint64 {
	k := uint64(s.parent)<<labelBits | uint64(s.head)
	k = k<<labelBits | uint64(s.prev)
	k = k<<frameBits | uint64(s.frame)
	return k<<2 | uint64(s.side)<<1 | bit(s.verb)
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

// outcome packs what is generated before the modifier's word.
func (m modifier) outcome() uint32 {
	return (uint32(m.label)<<labelBits|uint32(m.tag))<<1 | uint32(bit(m.argument))
}

// A headEvent is the choice of a phrase's head child and frames.
type headEvent struct {
	parent, head label
	lexeme
	frames [2]frame // by side
}

// A modifierEvent is the choice of one modifier.
type modifierEvent struct {
	state
	head lexeme
	modifier
}

// A sisterEvent is one child following another, for the coarse grammar. The
// first follows start, and stop follows the last.
type sisterEvent struct{ parent, prev, next label }

// A tally counts events, and lists them in the order of their first appearance.
type tally[E comparable] struct {
	events []E
	counts []int
	index  map[E]int
}

func (t *tally[E]) add(e E) {
	i, ok := t.index[e]
	if !ok {
		if t.index == nil {
			t.index = map[E]int{}
		}
		i, t.index[e] = len(t.events), len(t.events)
		t.events, t.counts = append(t.events, e), append(t.counts, 0)
	}
	t.counts[i]++
}
