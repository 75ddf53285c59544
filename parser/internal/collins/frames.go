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

// A frameSet holds the labels of a frame, sorted. Each is stored plus one, so that 0 marks the
// unused places at the end.
type frameSet [maxFrameSize]label

// without removes one occurrence of a label. It reports false if there is none.
func (f frameSet) without(l label) (frameSet, bool) {
	i := slices.Index(f[:], l+1)
	if i < 0 {
		return f, false
	}
	copy(f[i:], f[i+1:])
	f[maxFrameSize-1] = 0
	return f, true
}

// with adds a label. It reports false if the frame is full.
func (f frameSet) with(l label) (frameSet, bool) {
	n := slices.Index(f[:], 0)
	if n < 0 {
		return f, false
	}
	f[n] = l + 1
	slices.Sort(f[:n+1])
	return f, true
}

// hasFrames reports whether the head of a phrase chooses subcat frames.
func (m *Model) hasFrames(parent label) bool { return m.Subcats && !m.bySister(parent) }

// remainingFrame returns the frame that is left once an argument is found. It reports false
// if the frame does not require that argument, or if training never showed what is left.
func (m *Model) remainingFrame(f frame, argument label) (frame, bool) {
	set, ok := m.frames[f].without(argument)
	if !ok || set == (frameSet{}) {
		return 0, ok
	}
	f, ok = m.frameID[set]
	return f, ok
}
