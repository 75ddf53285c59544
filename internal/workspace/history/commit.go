package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A Position names a corrected sentence: a place, and which of the pieces there it is.
type Position struct{ Place, Piece int }

// A Revision replaces neighbouring sentences: one with one, one with two for a split,
// or two with one for a join. It is applied, merged and resolved as a whole.
type Revision struct {
	Old []Position
	Now []State
}

// A Result says what an operation did.
type Result struct {
	What string
	// Places are those that may have changed, in order.
	Places []int
	// IsLocal is set if they all belong to one sentence, or to one join or split.
	IsLocal bool
}

// A draft is a patch that is not yet in the journal.
type draft struct {
	writes  []write
	settles []string
	// from is the group of the patches that it settles.
	from *group
}

// pieceSplitFrom returns the sentence that a split makes. It is new, unless someone else has made
// the same one in a split that is not applied.
func pieceSplitFrom(whole *sentence, source journal.Source) *sentence {
	if whole.group == nil {
		return newPiece()
	}
	e := whole.group.evaluation
	for _, p := range whole.group.patches {
		if e.status(p) != pending || len(p.writes) != 2 || p.writes[0].sentence != whole {
			continue
		}
		w := p.writes[1]
		makesSamePiece := w.was == nil && w.now != nil && w.now.Source == source
		if makesSamePiece && e.snapshot.find(w.sentence) == nil {
			return w.sentence
		}
	}
	return newPiece()
}

// Commit saves revisions as one edit, and returns once that is on disk.
func (h *History) Commit(what string, revisions []Revision) (Result, error) {
	h.justParsed = map[journal.Source]*corpus.Sentence{}
	defer func() { h.justParsed = nil }()
	drafts := make([]draft, len(revisions))
	for k, r := range revisions {
		writes := make([]write, max(len(r.Old), len(r.Now)))
		for i, at := range r.Old {
			slot := h.slotsAt(at.Place)[at.Piece]
			writes[i] = write{sentence: slot.sentence, was: slot.stored()}
		}
		for i, s := range r.Now {
			if writes[i].sentence == nil {
				writes[i].sentence = pieceSplitFrom(writes[i-1].sentence, journal.Source(s.Source))
			}
			writes[i].now = &journal.State{Source: journal.Source(s.Source), Pins: s.Pins, Mark: s.Mark, Note: s.Note}
			h.justParsed[writes[i].now.Source] = s.Sentence
		}
		drafts[k].writes = writes
	}
	return h.commit(what, drafts)
}

// commit appends some drafts to the journal as one edit, and then evaluates their groups.
func (h *History) commit(what string, drafts []draft) (Result, error) {
	r := journal.NewRecord(journal.OpEdit)
	r.What = what
	files := make([]*file, len(drafts))
	for i, d := range drafts {
		files[i] = h.fileOfDraft(d)
	}
	pending := h.unrecorded(files)
	for i, d := range drafts {
		stored := h.store(d, files[i], pending)
		stored.N = i
		r.Patches = append(r.Patches, stored)
	}
	if err := h.append(pending, r); err != nil {
		return Result{}, err
	}
	return h.reevaluate(h.addCommitted(r, drafts)), nil
}

// addCommitted does for one new edit what rebuild does for all: it adds the edit to the log, and
// its patches to their groups.
func (h *History) addCommitted(r *journal.Record, drafts []draft) *edit {
	for _, d := range drafts {
		for _, w := range d.writes {
			if w.sentence.index < 0 && h.pieces[w.sentence.origin] == nil {
				h.pieces[w.sentence.origin] = w.sentence
			}
		}
	}
	h.add(r, nil)
	h.redo = nil
	e := h.byID[r.ID]
	for _, stored := range r.Patches {
		h.addPatch(e, stored)
	}
	h.linkParents(e.patches)
	for i, p := range e.patches {
		d := drafts[i] // each draft made one patch
		p.writes = d.writes
		if p.baseline == nil { // an orphan is given up
			p.baseline = d.from.patches[0].baseline
		}
		h.addToGroup(p)
	}
	return e
}

// fileOfDraft returns nil if the draft only gives up corrections of a file that is gone.
func (h *History) fileOfDraft(d draft) *file {
	if len(d.writes) == 0 {
		return h.fileOf(d.from)
	}
	s := d.writes[0].sentence
	return h.fileAt(h.snapshotOf(s).find(s).place)
}

// store returns a draft as the journal will have it.
func (h *History) store(d draft, f *file, pending *pendingRecords) journal.Patch {
	stored := journal.Patch{Settles: d.settles}
	if f != nil {
		stored.Baseline, stored.File = pending.baselineID(f), f.Name
	} else {
		stored.Baseline, stored.File = d.from.patches[0].baseline.id, d.from.patches[0].File
	}
	isResolution := len(d.settles) > 0
	isPlainText := f != nil && f.Texts != nil
	buildsOnTree := slices.ContainsFunc(d.writes, write.changesTree) || isResolution || isPlainText
	var kept []*patch
	for i, w := range d.writes {
		c := journal.Change{Key: w.sentence.key(), Was: w.was, Now: w.now}
		if w.was != nil {
			snap := h.snapshotOf(w.sentence)
			c.ID = h.idOfSlot(snap, snap.find(w.sentence))
		}
		if g := w.sentence.group; g != nil {
			parents := g.evaluation.parentsOf(w, buildsOnTree, isResolution)
			c.After = refsOf(parents)
			kept = append(kept, parents...)
		}
		if needsNeighbour(d.writes, i) {
			stored.Apart = stored.Apart || !h.willBeNeighbours(existingBefore(d.writes, i), w.sentence)
		}
		stored.Sentences = append(stored.Sentences, c)
	}
	if isResolution {
		stored.Overrules = refsOf(d.from.evaluation.resolutionsAgainst(kept, d.settles))
	}
	return stored
}

// willBeNeighbours reports whether two sentences will be neighbours in the group that has them both.
func (h *History) willBeNeighbours(first, second *sentence) bool {
	snap := h.snapshotOf(first)
	if first.group == nil || first.group != second.group {
		snap = slices.Concat(snap, h.snapshotOf(second))
		slices.SortStableFunc(snap, func(a, b slot) int { return a.place - b.place })
	}
	return h.areNeighbours(snap, first, second)
}

// parentsOf returns the patches whose result a write changes. They are those that gave the mark or
// note that it replaces and, if ofTree is set, the latest to have changed its tree. With
// ofAllFields, a mark or a note counts even if the write leaves it as it is.
func (e *evaluation) parentsOf(w write, ofTree, ofAllFields bool) (parents []*patch) {
	if ofTree {
		for i, p := range e.group.patches {
			_, ok := p.writeTo(w.sentence)
			if ok && e.statuses[i] == applied && e.needsApplying(p) {
				parents = slices.DeleteFunc(parents, func(earlier *patch) bool {
					return slices.Contains(p.parents, earlier)
				})
				parents = append(parents, p)
			}
		}
	}
	for _, f := range fields {
		if !f.isChangedBy(w) && !ofAllFields {
			continue
		}
		all, emptied := e.annotations(w.sentence, f)
		if len(all) > 0 && w.was != nil {
			emptied = append(emptied, all[0].patches...)
		}
		for _, p := range emptied {
			if !slices.Contains(parents, p) {
				parents = append(parents, p)
			}
		}
	}
	return parents
}

// reevaluate works out again the groups of an edit.
func (h *History) reevaluate(e *edit) Result {
	var groups []*group
	seen := map[*group]bool{nil: true}
	for _, p := range e.patches {
		if !seen[p.group()] {
			seen[p.group()] = true
			groups = append(groups, p.group())
		}
	}
	h.evaluateAll(groups)
	return Result{What: e.What, Places: placesOf(groups), IsLocal: len(groups) == 1}
}
