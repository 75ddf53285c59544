package align

import (
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// The hash of the words w₁ … wₙ is Σ FNV(wᵢ)·base^(n−i), modulo 2^HashBits. So the
// hash of two sentences' words together follows from the hash and length of each.
// Journals store these hashes, so the formula must not change.
const (
	base = 0x9e3779b97f4b
	mask = 1<<journal.HashBits - 1
)

// HashWords returns the Words of a Fingerprint.
func HashWords(words []string) uint64 {
	var hash uint64
	for _, word := range words {
		hash = hash*base + text.Hash(word)
	}
	return hash & mask
}

// concatenate returns the Words and Length of some sentences taken as one.
func concatenate(sentences []journal.Fingerprint) journal.Fingerprint {
	var all journal.Fingerprint
	for _, s := range sentences {
		all.Words = (all.Words*power(base, s.Length) + s.Words) & mask
		all.Length += s.Length
	}
	return all
}

func power(x uint64, exponent int) uint64 {
	result := uint64(1)
	for ; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result *= x
		}
		x *= x
	}
	return result
}
