package history

import (
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// Version 1 of the journal has no baselines. It names a sentence by its file's name, its
// id and the hash of its source, and gives all that stands in its place after each edit.
// Its edits become patches whenever it is opened, and the first new edit appends those
// patches to the journal under the same IDs. From then on they are like any others.

// An oldSentence is a sentence as version 1 names it.
type oldSentence struct {
	oldName
	changes []*oldChange

	// sentence is nil if its file is not open. If the file no longer has it, isPlaced is unset.
	sentence *sentence
	isPlaced bool
	baseline *baseline
	// source is the uncorrected text, if it is still to be had.
	source          journal.Source
	placeWithSameID int
	// wasGivenUp is set if it is not placed, and the user chose the file's version.
	wasGivenUp bool
	// exported is the last of its changes that the file holds, and pieces are what that left there.
	exported *oldChange
	pieces   []*sentence
}

type oldName struct {
	journal            *Journal // which had it; nil if it was merged in
	file, id, original string
}

// An oldChange is one change of an edit of version 1.
type oldChange struct {
	*journal.ChangeV1
	edit *edit
	n    int
	of   *oldSentence
	// parent is the change whose result it changed, or nil.
	parent *oldChange
	patch  *patch
}

func (h *History) convertVersion1() {
	changes, sentences := h.readVersion1()
	if !slices.ContainsFunc(changes, func(c *oldChange) bool { return c.patch == nil }) {
		return
	}
	h.placeVersion1(sentences)
	c := converter{History: h, earlier: map[*sentence][]*oldChange{}, pieceKeys: map[pieceOf]string{}}
	changes = slices.DeleteFunc(changes, func(change *oldChange) bool { return change.of.sentence == nil })
	for _, change := range changes {
		c.findParent(change)
	}
	for len(changes) > 0 {
		n := 1
		for n < len(changes) && changes[n].continuesJoin(changes[n-1]) {
			n++
		}
		c.convert(changes[:n])
		changes = changes[n:]
	}
	h.linkParents(h.patches)
	for _, s := range sentences {
		if s.exported != nil && s.exported.patch != nil {
			s.exported.patch.recognised = true
			for p := range ancestors(s.exported.patch) {
				p.recognised = p.changesTree() && p.edit.isActive()
			}
		}
	}
}

// readVersion1 lists the changes and their sentences in order. A change that was
// migrated earlier has its patch.
func (h *History) readVersion1() (changes []*oldChange, sentences []*oldSentence) {
	if !slices.ContainsFunc(h.edits, func(e *edit) bool { return isVersion1(e.Record) }) {
		return nil, nil
	}
	origins := map[*journal.Record]*Journal{}
	for i, j := range h.opts.Journals {
		for _, r := range j.Records {
			origins[r] = &h.opts.Journals[i]
		}
	}
	byName := map[oldName]*oldSentence{}
	for _, e := range h.edits {
		migrated := map[[2]string]*patch{}
		for _, p := range e.patches {
			for _, c := range p.Sentences {
				migrated[[2]string{p.File, c.ID}] = p
			}
		}
		for n := range e.Changes {
			stored := &e.Changes[n]
			name := oldName{origins[e.Record], stored.File, stored.Sentence, stored.Original}
			s := byName[name]
			if s == nil {
				s = &oldSentence{oldName: name, placeWithSameID: nowhere}
				byName[name] = s
				sentences = append(sentences, s)
			}
			c := &oldChange{ChangeV1: stored, edit: e, n: n, of: s, patch: migrated[[2]string{name.file, name.id}]}
			s.changes, changes = append(s.changes, c), append(changes, c)
		}
	}
	return changes, sentences
}

// untouched is what stands in the place of a sentence before any edit.
var untouched = []journal.State{{}}

// states returns what a change leaves, or with nil what its sentence began as, with the sources filled in.
func (s *oldSentence) states(c *oldChange) []journal.State {
	states, source := untouched, s.source
	if c != nil {
		states, source = c.Now, c.of.source
	}
	states = slices.Clone(states)
	for i := range states {
		if states[i].Source == "" {
			states[i].Source = source
		}
	}
	return states
}

// continuesJoin reports whether a change is the second half of a join, or of its reversal.
func (c *oldChange) continuesJoin(previous *oldChange) bool {
	had := len(c.of.states(c.parent))
	return c.edit == previous.edit && c.File == previous.File && (len(c.Now) < had || had == 0)
}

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

// findParent goes by the hash of what the change replaced, since git may have put
// someone else's changes in between.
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
		isPlaced = isPlaced && (change.of.isPlaced || len(change.Now) == 0 && first.of.exported != nil)
		if change.edit.ResolvesV1() {
			stored.Settles = append(stored.Settles, c.rivals(change)...)
		}
	}
	if first.patch != nil || first.of.wasGivenUp || len(stored.Sentences) == 0 {
		return
	}
	// A merge could take the two halves of a join in different edits.
	if half := stored.Sentences[0]; half.Was == nil || half.Now == nil {
		host, found := c.hostOf(first)
		if !found {
			c.notes = append(c.notes, "the sentence before "+first.Sentence+" is gone; not applied: "+first.edit.What)
			return
		}
		stored.Sentences, stored.Apart = slices.Insert(stored.Sentences, 0, host), true
	}
	p := c.addPatch(first.edit, stored)
	if p == nil {
		return
	}
	p.baseline, p.placeWithSameID = first.of.baseline, first.of.placeWithSameID
	for _, change := range changes {
		change.patch = p
	}
	// What is not placed may be another time, so it is not migrated yet.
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

// after refers to a change, and to the last at or before it that changed the tree of a piece.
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

// hostOf returns a change that leaves as it is the sentence that stood before another's at the time.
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

// pieceKey names a further piece after the change that first made it.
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

// migrationRecords returns the converted edits, as the journal is to have them.
func (h *History) migrationRecords(r *pendingRecords) (records []*journal.Record) {
	for _, p := range h.migrating {
		if n := len(records); n == 0 || records[n-1].ID != p.edit.ID {
			records = append(records, &journal.Record{
				ID: p.edit.ID, Time: p.edit.Time, Op: journal.OpEdit, What: p.edit.What,
			})
		}
		stored := p.Patch
		stored.Baseline = r.baselineID(p.baseline.track.file)
		last := records[len(records)-1]
		last.Patches = append(last.Patches, stored)
	}
	return records
}
