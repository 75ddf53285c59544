package collins

import "math/bits"

// An index maps keys to positive numbers, by open addressing. The decoder spends
// much of its time here, and Go's map takes twice as long.
type index struct {
	slots []indexSlot
	shift uint // leaves as many high bits of a hash as are needed to number the slots
	used  int
}

type indexSlot struct {
	key   uint64
	value int32 // 0 if the slot is free
}

// find returns the slot that holds key, or the free one where it belongs.
func (x *index) find(key uint64) *indexSlot {
	const goldenRatio = 0x9e3779b97f4a7c15 // the multiplier of Fibonacci hashing
	mask := uint64(len(x.slots) - 1)
	for i := key * goldenRatio >> x.shift; ; i++ {
		if s := &x.slots[i&mask]; s.key == key || s.value == 0 {
			return s
		}
	}
}

// get returns 0 for a key that is absent.
func (x *index) get(key uint64) int32 { return x.find(key).value }

// intern returns the value of key, after setting it to next if the key was absent.
func (x *index) intern(key uint64, next int) (value int32, added bool) {
	s := x.find(key)
	if s.value != 0 {
		return s.value, false
	}
	*s = indexSlot{key, int32(next)}
	x.used++
	if 3*x.used > 2*len(x.slots) {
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
	x.used = 0
	if size > cap(x.slots) {
		x.allocate(size)
		return
	}
	x.slots = x.slots[:size]
	x.shift = shiftFor(size)
	clear(x.slots)
}

func (x *index) allocate(size int) {
	x.slots = make([]indexSlot, size)
	x.shift = shiftFor(size)
}

// shiftFor returns 64 - log₂ size, for a size that is a power of two.
func shiftFor(size int) uint { return uint(65 - bits.Len(uint(size))) }
