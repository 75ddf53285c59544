package journal

import (
	"fmt"
	"strings"
)

// A ChangeV1 is what replaces one sentence after an edit of version 1.
type ChangeV1 struct {
	File     string `json:"file"`
	Sentence string `json:"sentence"`
	// Original is the Hash of the sentence in the corpus, before any edit.
	Original string `json:"original"`
	// Base is the HashStatesV1 of the states before this edit.
	Base string `json:"base"`
	// Now holds one sentence, several after a split, or none after a join. A state
	// without a source has the original's.
	Now []State `json:"now"`
}

// HashStatesV1 identifies the states that replace a sentence.
func HashStatesV1(states []State) string {
	var b strings.Builder
	for _, s := range states {
		fmt.Fprintf(&b, "%s\x00%s\x00%s\x00", s.Mark, s.Note, s.Source)
		for _, p := range s.Pins {
			fmt.Fprintf(&b, "%s %d %d %s\x00", p.Kind, p.Start, p.End, p.Label)
		}
		b.WriteByte(1)
	}
	return Hash(b.String())[:8]
}

// Version 1 recorded the kind of an edit only in its description. So the two methods below read
// its wording, which no other code may do. The prefixes are those that version 1 wrote: they are
// part of its format, and must not follow a change to the messages.

// ResolvesV1 reports whether an edit of version 1 is the resolution of a conflict.
func (r *Record) ResolvesV1() bool { return strings.HasPrefix(r.What, "resolve a conflict: keep ") }

// MayHalveJoinV1 reports whether an edit of version 1 is of a kind that could apply or take
// back one half of a join without the other.
func (r *Record) MayHalveJoinV1() bool {
	return r.ResolvesV1() || strings.HasPrefix(r.What, "merge ") || strings.HasPrefix(r.What, "revert: ")
}
