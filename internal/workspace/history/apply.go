package history

import (
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A directedPatch is a patch with the writes to apply: its own or, to take it out, their inverse.
// A chain is a list of them, in the order in which they are applied.
type directedPatch struct {
	*patch
	writes []write
}

func forwards(patches []*patch) []directedPatch {
	chain := make([]directedPatch, len(patches))
	for i, p := range patches {
		chain[i] = directedPatch{p, p.writes}
	}
	return chain
}

func inverses(patches []*patch) []directedPatch {
	chain := make([]directedPatch, len(patches))
	for i, p := range patches {
		chain[i] = directedPatch{p, p.inverse()}
	}
	return chain
}

// tryChain applies a chain to the sources of the snapshot. If it fails, it changes nothing.
func (e *evaluation) tryChain(chain []directedPatch) bool {
	before := slices.Clone(e.snapshot)
	if e.applyChain(chain) && e.parseSnapshot() {
		return true
	}
	e.snapshot = before
	return false
}

func (e *evaluation) applyChain(chain []directedPatch) bool {
	if slices.ContainsFunc(chain, directedPatch.isJoinOrSplit) && e.hasNoEffect(chain) {
		return true
	}
	for len(chain) > 0 {
		n := runLength(chain)
		switch writes := chain[0].writes; {
		case len(writes) > 1 && !e.applyJoinOrSplit(chain[0]):
			return false
		case len(writes) == 1 && !e.applyRun(chain[:n]):
			return false
		}
		chain = chain[n:]
	}
	return true
}

// hasNoEffect reports whether the snapshot already has the result of a chain, or the chain takes itself back.
func (e *evaluation) hasNoEffect(chain []directedPatch) bool {
	if e.hasResultOf(chain) {
		return true
	}
	return areConsecutive(chain) && cancelOut(chain, write.changesTree) && !e.lacksStartOf(chain)
}

// lacksStartOf reports whether a chain begins with a sentence that an undone split made.
func (e *evaluation) lacksStartOf(chain []directedPatch) bool {
	isMissing := func(w write) bool { return w.was != nil && e.snapshot.find(w.sentence) == nil }
	return e.buildsOnUndone(chain[0].patch) && slices.ContainsFunc(chain[0].writes, isMissing)
}

// tryInParts is like tryChain. If joins or splits keep the chain from applying as a whole,
// it applies the longest prefix that does, and goes on from there. The result of that prefix may
// be what the author of the next patch had on screen.
func (e *evaluation) tryInParts(chain []directedPatch) bool {
	if !slices.ContainsFunc(chain, directedPatch.isJoinOrSplit) {
		return e.tryChain(chain)
	}
	for len(chain) > 0 {
		n := len(chain)
		for n > 0 && !e.tryChain(chain[:n]) {
			n--
		}
		if n == 0 {
			return false
		}
		chain = chain[n:]
	}
	return true
}

// cancelOut reports whether a chain, taken as a whole, makes no change of some kind.
func cancelOut(chain []directedPatch, changes func(write) bool) bool {
	first, last := map[*sentence]*journal.State{}, map[*sentence]*journal.State{}
	for _, d := range chain {
		for _, w := range d.writes {
			if _, ok := first[w.sentence]; !ok {
				first[w.sentence] = w.was
			}
			last[w.sentence] = w.now
		}
	}
	return maps.EqualFunc(first, last, func(was, now *journal.State) bool {
		return !changes(write{was: was, now: now})
	})
}

// areConsecutive reports whether each patch of a chain finds its sentences as the one before left them.
func areConsecutive(chain []directedPatch) bool {
	last := map[*sentence]*journal.State{}
	for _, d := range chain {
		for _, w := range d.writes {
			previous, ok := last[w.sentence]
			if ok && (write{was: previous, now: w.was}).changesSource() {
				return false
			}
			last[w.sentence] = w.now
		}
	}
	return true
}

// hasResultOf reports whether the snapshot is already as a chain would leave it.
func (e *evaluation) hasResultOf(chain []directedPatch) bool {
	last := map[*sentence]*journal.State{}
	for _, d := range chain {
		for _, w := range d.writes {
			last[w.sentence] = w.now
		}
	}
	for s, state := range last {
		if !e.snapshot.has(s, state) {
			return false
		}
	}
	return true
}

// parseSnapshot reads the sources that are new, and reports whether the files can hold them.
func (e *evaluation) parseSnapshot() bool {
	for i := range e.snapshot {
		if s := &e.snapshot[i]; s.present && s.parsed == nil {
			s.parsed = e.h.parseOnce(s.place, s.source)
			if s.parsed == nil {
				return false
			}
		}
	}
	return true
}
