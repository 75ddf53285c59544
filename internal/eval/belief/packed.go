package belief

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/parser"
)

// A Packed is a set in a fifth of the memory. Each belief is four numbers and a label: its
// first word, its length (0 for a tag), its probability in steps, and the label's length.
type Packed []byte

// steps is how finely a probability is kept. It is rounded down.
const steps = 10_000

// Pack returns the set packed, or nil if it is empty.
func (s Set) Pack() Packed {
	var packed Packed
	for _, b := range s {
		length := b.End - b.Start
		if b.IsTag {
			length = 0
		}
		for _, n := range [...]int{b.Start, length, int(math.Floor(steps * b.Probability)), len(b.Label)} {
			packed = binary.AppendUvarint(packed, uint64(n))
		}
		packed = append(packed, b.Label...)
	}
	return slices.Clone(packed) // without the spare capacity
}

// Unpack returns the set that was packed.
func (p Packed) Unpack() Set {
	var set Set
	text := string(p) // which all the labels share
	offset := 0
	next := func() int {
		n, size := binary.Uvarint(p[offset:])
		offset += size
		return int(n)
	}
	for offset < len(p) {
		start := next()
		length := next()
		probability := float64(next()) / steps
		labelLength := next()
		set = append(set, parser.Belief{
			Start:       start,
			End:         start + max(length, 1),
			Label:       text[offset : offset+labelLength],
			IsTag:       length == 0,
			Probability: probability,
		})
		offset += labelLength
	}
	return set
}
