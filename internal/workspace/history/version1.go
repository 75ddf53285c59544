package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// Version 1 of the journal has no baselines. It names a sentence by its file's name, its
// id and the hash of its source, and gives all that replaces it after each edit.
// Its edits become patches whenever it is opened, and the first new edit appends those
// patches to the journal under the same IDs. From then on they are like any others.

// An oldSentence is a sentence as version 1 names it.
type oldSentence struct {
	oldName
	changes []*oldChange

	// sentence is nil if its file is not open.
	sentence *sentence
	// isPlaced is set if it was found in its file.
	isPlaced bool
	baseline *baseline
	// source is the uncorrected text, or empty if nothing has it any more.
	source journal.Source
	// placeWithSameID is, if it is not placed, the place of the sentence that has its id, or nowhere.
	placeWithSameID int
	// wasGivenUp is set if it is not placed, and the user chose the file's version.
	wasGivenUp bool
	// exported is the last of its changes that the file holds, and pieces are the sentences that it wrote.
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

// convertVersion1 makes patches of the edits of version 1 that have none yet.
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
			s.changes = append(s.changes, c)
			changes = append(changes, c)
		}
	}
	return changes, sentences
}

// untouched is how version 1 writes a sentence before any edit.
var untouched = []journal.State{{}}

// states returns what a change leaves in the sentence's place, with the sources filled in.
// For a nil change, it returns the sentence before any edit.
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
// Version 1 wrote those as two changes of one edit.
func (c *oldChange) continuesJoin(previous *oldChange) bool {
	had := len(c.of.states(c.parent))
	losesPiece := len(c.Now) < had
	wasJoinedAway := had == 0
	return c.edit == previous.edit && c.File == previous.File && (losesPiece || wasJoinedAway)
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
