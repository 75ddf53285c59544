package history

import (
	"strconv"
	"strings"
)

// nowhere is the place of a sentence that the files do not have.
const nowhere = -1

// A sentence is what a key names, through all its versions.
type sentence struct {
	// The key is origin if index is negative, and otherwise both with a dot between.
	origin string
	index  int
	// same leads to the sentence that stands for this one, once they are known to be the same.
	aliasOf *sentence
	// hasAlias is set if it stands for another.
	hasAlias bool

	place int
	// edited is set if a patch names this very key.
	edited bool
	// recordedAs is the sentence that the journal's aliases make it, if it is edited.
	recordedAs *sentence
	group      *group
	// seen lists the forms that the file has had of it, oldest first, without the present one.
	past []pastEntry
	// lastWords is the hash of its words in the last baseline that had it, or 0.
	lastWords uint64
}

// A pastEntry is a sentence's entry in a baseline that differs from the one before.
type pastEntry struct {
	*entry
	baseline *baseline
}

func (s *sentence) key() string {
	if s.index < 0 {
		return s.origin
	}
	return reference(s.origin, s.index)
}

// canonical returns the sentence that stands for all those known to be the same as s.
func (s *sentence) canonical() *sentence {
	for s.aliasOf != nil {
		s = s.aliasOf
	}
	return s
}

// unite notes that two sentences are the same, unless the files have them in different places.
func unite(a, b *sentence) {
	a, b = a.canonical(), b.canonical()
	switch {
	case a == b, a.place != nowhere && b.place != nowhere:
	case a.place == nowhere:
		a.aliasOf, b.hasAlias = b, true
	default:
		b.aliasOf, a.hasAlias = a, true
	}
}

// sentenceByKey makes the sentence if the key is new.
func (b *baselines) sentenceByKey(key string) *sentence {
	origin, number, _ := strings.Cut(key, ".")
	if from := b.baselineByID[origin]; from != nil {
		if i, err := strconv.Atoi(number); err == nil && i >= 0 && i < len(from.entries) {
			return from.entries[i].sentence
		}
	}
	if b.pieces[key] == nil {
		b.pieces[key] = &sentence{origin: key, index: -1, place: nowhere}
	}
	return b.pieces[key]
}
