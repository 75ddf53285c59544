package collins

import "math/bits"

// An index maps keys to positive numbers, by open addressing. The decoder spends
// most of its time here, and Go's map takes twice as long.
type index struct {
	slots []indexSlot
	shift uint
	used  int
}

type indexSlot struct {
	key   uint64
	value int32 // 0 if the slot is free
}

// find returns the slot that holds key, or the free one where it belongs.
func (x *index) find(key uint64) *indexSlot {
	mask := uint64(len(x.slots) - 1)
	for i := key * 0x9e3779b97f4a7c15 >> x.shift; ; i++ {
		if s := &x.slots[i&mask]; s.key == key || s.value == 0 {
			return s
		}
	}
}

// get returns 0 for a key that is absent.
func (x *index) get(key uint64) int32 { return x.find(key).value }

// intern returns the value of key, which becomes next if it had none.
func (x *index) intern(key uint64, next int) (value int32, added bool) {
	s := x.find(key)
	if s.value != 0 {
		return s.value, false
	}
	*s = indexSlot{key, int32(next)}
	if x.used++; 3*x.used > 2*len(x.slots) {
		old := x.slots
		x.allocate(2 * len(old))
		for _, s := range old {
			if s.value != 0 {
				*x.find(s.key) = s
			}
		}
	}
	return int32(next), true
}

// reset empties the index, and leaves room for about n keys.
func (x *index) reset(n int) {
	size := 1 << bits.Len(uint(n+n/2+16))
	if x.used = 0; size > cap(x.slots) {
		x.allocate(size)
		return
	}
	x.slots, x.shift = x.slots[:size], uint(65-bits.Len(uint(size)))
	clear(x.slots)
}

func (x *index) allocate(size int) {
	x.slots, x.shift = make([]indexSlot, size), uint(65-bits.Len(uint(size)))
}

// A node numbers a context, or an outcome in a context. Node 0 is all that
// training never saw.
type node = int32

// A table holds counts in a trie. Under a context hang its outcomes and the
// longer contexts that back off to it; an outcome can be the context of another.
type table struct {
	index index
	nodes []counts
}

type counts struct {
	total     float32 // occurrences
	diversity float32 // different outcomes seen here
}

// The kinds of key.
const (
	outcomeKey uint64 = iota << 62
	longerKey
	rootKey
)

func newTable(size int) table {
	t := table{nodes: make([]counts, 1, size)}
	t.index.reset(size)
	return t
}

func under(kind uint64, parent node, symbol uint32) uint64 {
	return kind | uint64(parent)<<32 | uint64(symbol)
}

func (t *table) root(key uint64) node { return t.index.get(rootKey | key) }

func (t *table) child(kind uint64, parent node, symbol uint32) node {
	if parent == 0 {
		return 0
	}
	return t.index.get(under(kind, parent, symbol))
}

func (t *table) longer(context node, symbol uint32) node { return t.child(longerKey, context, symbol) }
func (t *table) outcome(context node, symbol uint32) node {
	return t.child(outcomeKey, context, symbol)
}

// make returns the node of a key, and reports whether it is new.
func (t *table) make(key uint64) (node, bool) {
	n, added := t.index.intern(key, len(t.nodes))
	if added {
		t.nodes = append(t.nodes, counts{})
	}
	return n, added
}

// addContext counts a context, and returns its node.
func (t *table) addContext(key uint64, count float32) node {
	n, _ := t.make(key)
	t.nodes[n].total += count
	return n
}

// addOutcome counts an outcome in a context already counted, and returns its node.
func (t *table) addOutcome(context node, symbol uint32, count float32) node {
	n, added := t.make(under(outcomeKey, context, symbol))
	t.nodes[n].total += count
	if added {
		t.nodes[context].diversity++
	}
	return n
}
