package history

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// nowhere is the place of a sentence that the files do not have.
const nowhere = -1

// A sentence is what a key names, through all its versions.
type sentence struct {
	// The key is "origin.index", where origin is the baseline that first had the sentence.
	// If index is negative, as for a piece that a split made, the key is origin alone.
	origin string
	index  int
	// aliasOf leads to the canonical sentence, once two keys are known to name the same one.
	aliasOf *sentence
	// hasAlias is set if another sentence is an alias of this one.
	hasAlias bool

	place int
	// edited is set if a patch names this very key, and not only an alias of it.
	edited bool
	// recordedAs is, for an edited sentence, its canonical one according to the journal's aliases alone.
	recordedAs *sentence
	group      *group
	// past lists the texts that the baselines of its file have had for it, oldest first.
	past []pastEntry
	// lastWords is the hash of its words in the last baseline that had it, or 0.
	lastWords uint64
}

// A pastEntry is one text of a sentence, with the baseline in which that text appeared.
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
		a.aliasOf = b
		b.hasAlias = true
	default:
		b.aliasOf = a
		a.hasAlias = true
	}
}

// sentenceByKey returns the sentence that a key names, and makes one if the key is new.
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

// lastIndexInPast returns the index of the last past entry that has a state's source, or -1.
func (s *sentence) lastIndexInPast(state *journal.State) int {
	if state == nil || len(s.past) == 0 {
		return -1
	}
	text := journal.TextHash(string(state.Source))
	for i, pastEntry := range slices.Backward(s.past) {
		if pastEntry.Text == text {
			return i
		}
	}
	return -1
}

func newPiece() *sentence { return &sentence{origin: journal.NewID(), index: -1, place: nowhere} }
