package history

import (
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A converter turns the changes of version 1 into patches.
type converter struct {
	*History
	// earlier has the changes of each sentence, in order.
	earlier   map[*sentence][]*oldChange
	pieceKeys map[pieceOf]string
}

type pieceOf struct {
	sentence *sentence
	n        int
}

// findParent finds the change that another builds on. It goes by the hash of what was replaced,
// since git may have put someone else's changes in between.
func (c *converter) findParent(change *oldChange) {
	s := change.of.sentence.canonical()
	earlier := c.earlier[s]
	c.earlier[s] = append(earlier, change)
	var lastActive, undone *oldChange
	for _, other := range slices.Backward(earlier) {
		matches := journal.HashStatesV1(other.Now) == change.Base
		switch isActive := other.edit.isActive(); {
		case isActive && matches:
			change.parent = other
			return
		case isActive && lastActive == nil:
			lastActive = other
		case matches && undone == nil:
			undone = other
		}
	}
	if change.Base != journal.HashStatesV1(untouched) {
		change.parent = undone
		if undone == nil {
			change.parent = lastActive // the line of the true parent is damaged
		}
	}
}

// convert makes one patch of some changes.
func (c *converter) convert(changes []*oldChange) {
	first := changes[0]
	stored := journal.Patch{N: first.n, File: first.File, Baseline: first.of.baseline.id, Apart: len(changes) > 1}
	isPlaced := true
	for _, change := range changes {
		stored.Sentences = append(stored.Sentences, c.sentenceChanges(change)...)
		isGoneByExportedJoin := len(change.Now) == 0 && first.of.exported != nil
		isPlaced = isPlaced && (change.of.isPlaced || isGoneByExportedJoin)
		if change.edit.ResolvesV1() {
			stored.Settles = append(stored.Settles, c.rivals(change)...)
		}
	}
	if first.patch != nil || first.of.wasGivenUp || len(stored.Sentences) == 0 {
		return
	}
	// A merge of version 1 could put the two halves of a join in different edits. A patch cannot
	// start with a sentence that appears or goes, so such a half gets the sentence before it.
	if half := stored.Sentences[0]; half.Was == nil || half.Now == nil {
		host, found := c.hostOf(first)
		if !found {
			c.notes = append(c.notes, "the sentence before "+first.Sentence+" is gone; not applied: "+first.edit.What)
			return
		}
		stored.Sentences = slices.Insert(stored.Sentences, 0, host)
		stored.Apart = true
	}
	p := c.addPatch(first.edit, stored)
	if p == nil {
		return
	}
	p.baseline = first.of.baseline
	p.placeWithSameID = first.of.placeWithSameID
	for _, change := range changes {
		change.patch = p
	}
	// A sentence that was not found may turn up later, so its patch is not written to the journal yet.
	if f := p.baseline.track.file; isPlaced && f != nil {
		f.isMigrating = true
		c.migrating = append(c.migrating, p)
	}
}

// sentenceChanges compares the pieces before a change with those after it, by position.
func (c *converter) sentenceChanges(change *oldChange) (all []journal.Change) {
	was, now := change.of.states(change.parent), change.of.states(change)
	for i := range max(len(was), len(now)) {
		stored := journal.Change{Key: c.pieceKey(change, i), ID: change.Sentence}
		if i < len(was) {
			stored.Was = &was[i]
		}
		if i < len(now) {
			stored.Now = &now[i]
		}
		stored.After = after(change.parent, stored.Key)
		all = append(all, stored)
	}
	if len(was) != len(now) || len(all) == 0 {
		return all
	}
	changed := slices.DeleteFunc(slices.Clone(all), func(c journal.Change) bool {
		return journal.HashStatesV1([]journal.State{*c.Was}) == journal.HashStatesV1([]journal.State{*c.Now})
	})
	if len(changed) == 0 {
		return all[:1]
	}
	return changed
}

// after returns the After of a change to a piece: the patch of the last change, and that of the
// last one that changed the piece's tree, if it is another.
func after(last *oldChange, key string) (refs []string) {
	for c := last; c != nil; c = c.parent {
		if c.patch == nil {
			continue
		}
		changesTree := c.patch.changesTree() && slices.ContainsFunc(c.patch.Sentences, func(s journal.Change) bool {
			return s.Key == key
		})
		if refs == nil || changesTree {
			refs = append(refs, c.patch.ref)
		}
		if changesTree {
			break
		}
	}
	return refs
}

// hostOf finds the sentence that came just before a change's at the time, and returns a
// change that leaves it as it is.
func (c *converter) hostOf(change *oldChange) (host journal.Change, found bool) {
	f := change.of.baseline.track.file
	for place := change.of.sentence.canonical().place - 1; f != nil && f.holdsPlace(place); place-- {
		s := f.sentenceAt(place)
		host = journal.Change{Key: s.key(), ID: "before " + change.Sentence}
		states := []journal.State{{Source: journal.Source(c.originals[place].Source)}}
		for _, other := range c.earlier[s] {
			if other.edit.position < change.edit.position && other.edit.isActive() {
				states = other.of.states(other)
				host.Key = c.pieceKey(other, max(0, len(states)-1))
				host.After = after(other, host.Key)
			}
		}
		if n := len(states); n > 0 {
			host.Was, host.Now = &states[n-1], &states[n-1]
			return host, true
		}
	}
	return host, false
}

// pieceKey returns the key of the n-th piece of a change's sentence. That of a later piece is
// derived from the change that first made it, so that every conversion gives the same.
func (c *converter) pieceKey(change *oldChange, n int) string {
	s := change.of
	if n == 0 {
		return s.sentence.key()
	}
	piece := pieceOf{s.sentence.canonical(), n}
	if c.pieceKeys[piece] == "" {
		c.pieceKeys[piece] = journal.Hash(reference(change.edit.ID, change.n) + "/" + strconv.Itoa(n))[:16]
	}
	if change == s.exported && n < len(s.pieces) && s.pieces[n] != nil {
		unite(c.sentenceByKey(c.pieceKeys[piece]), s.pieces[n])
	}
	return c.pieceKeys[piece]
}

// rivals refers to the earlier changes of a sentence that a change does not build on.
func (c *converter) rivals(change *oldChange) (refs []string) {
	var builtOn []*oldChange
	for p := change.parent; p != nil; p = p.parent {
		builtOn = append(builtOn, p)
	}
	for _, other := range c.earlier[change.of.sentence.canonical()] {
		if other == change {
			break
		}
		if other.patch != nil && other.edit.isActive() && !slices.Contains(builtOn, other) {
			refs = append(refs, other.patch.ref)
		}
	}
	return refs
}
