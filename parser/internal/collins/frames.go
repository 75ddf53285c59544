package collins

import "slices"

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
