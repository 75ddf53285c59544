package history

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A Position is where a sentence stands: at a place, and which of the pieces there it is.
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

// A draft is a patch to be.
type draft struct {
	writes  []write
	settles []string
	// from is the passage of the patches that it settles.
	from *passage
}

func newPiece() *sentence { return &sentence{origin: journal.NewID(), index: -1, place: nowhere} }

// pieceSplitFrom returns the sentence that a split makes. It is new, unless someone else has made
// the same one in a split that is not applied.
func pieceSplitFrom(whole *sentence, source journal.Source) *sentence {
	if whole.passage == nil {
		return newPiece()
	}
	e := whole.passage.evaluation
	for _, p := range whole.passage.patches {
		if e.status(p) != pending || len(p.writes) != 2 || p.writes[0].sentence != whole {
			continue
		}
		if w := p.writes[1]; w.was == nil && w.now != nil && w.now.Source == source && e.stage.find(w.sentence) == nil {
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

// parseOnce is like parse, but spares a commit reading again the sentences that it was given.
func (h *History) parseOnce(place int, source journal.Source) *corpus.Sentence {
	if s := h.justParsed[source]; s != nil && place != nowhere &&
		s.Line == h.originals[place].Line && s.File == h.originals[place].File {
		return s
	}
	return h.parse(place, source)
}

// stageOf returns what stands in a sentence's passage, or the sentence alone if it has none.
func (h *History) stageOf(s *sentence) stage {
	if s.passage != nil {
		return s.passage.evaluation.stage
	}
	return h.fileStage(&passage{sentences: []*sentence{s}})
}

// slotsAt returns the sentences that stand at a place.
func (h *History) slotsAt(place int) stage {
	f := h.fileAt(place)
	h.ensureKeys(f)
	st := slices.Clone(h.stageOf(f.sentenceAt(place)))
	return slices.DeleteFunc(st, func(s slot) bool { return !s.present || s.place != place })
}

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
		d := drafts[i] //nolint:gosec // each draft made one patch
		p.writes = d.writes
		if p.baseline == nil { // an orphan is given up
			p.baseline = d.from.patches[0].baseline
		}
		h.addToPassage(p)
	}
	return h.reevaluate(e), nil
}

// fileOfDraft returns nil if the draft only gives up corrections of a file that is gone.
func (h *History) fileOfDraft(d draft) *file {
	if len(d.writes) == 0 {
		return h.fileOf(d.from)
	}
	s := d.writes[0].sentence
	return h.fileAt(h.stageOf(s).find(s).place)
}

// store returns a draft as the journal will have it.
func (h *History) store(d draft, f *file, pending *recording) journal.Patch {
	stored := journal.Patch{Settles: d.settles}
	if f != nil {
		stored.Baseline, stored.File = pending.baselineID(f), f.Name
	} else {
		stored.Baseline, stored.File = d.from.patches[0].baseline.id, d.from.patches[0].File
	}
	needsTips := (&patch{writes: d.writes}).changesTree() || len(d.settles) > 0 || f != nil && f.Texts != nil
	var kept []*patch
	for i, w := range d.writes {
		c := journal.Change{Key: w.sentence.key(), Was: w.was, Now: w.now}
		if st := h.stageOf(w.sentence); w.was != nil {
			c.ID = h.idOfSlot(st, st.find(w.sentence))
		}
		if p := w.sentence.passage; p != nil {
			parents := p.evaluation.parentsOf(w, needsTips, len(d.settles) > 0)
			c.After, kept = refsOf(parents), append(kept, parents...)
		}
		if needsNeighbour(d.writes, i) {
			stored.Apart = stored.Apart || !h.standTogether(standingBefore(d.writes, i), w.sentence)
		}
		stored.Sentences = append(stored.Sentences, c)
	}
	if len(d.settles) > 0 {
		stored.Overrules = refsOf(d.from.evaluation.choicesAgainst(kept, d.settles))
	}
	return stored
}

// standTogether reports whether two sentences will be neighbours in the passage that has them both.
func (h *History) standTogether(first, second *sentence) bool {
	st := h.stageOf(first)
	if first.passage == nil || first.passage != second.passage {
		st = slices.Concat(st, h.stageOf(second))
		slices.SortStableFunc(st, func(a, b slot) int { return a.place - b.place })
	}
	return h.areNeighbours(st, first, second)
}

// parentsOf returns the patches whose result a write changes: the latest to have changed
// its tree, if that is needed, and those that gave the mark or note that it replaces.
func (e *evaluation) parentsOf(w write, ofTree, ofAllFields bool) (parents []*patch) {
	if ofTree {
		for i, p := range e.passage.patches {
			if _, ok := p.writeTo(w.sentence); ok && e.statuses[i] == applied && e.needsApplying(p) {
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
		all, emptied := e.opinions(w.sentence, f)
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

// reevaluate works out again the passages of an edit.
func (h *History) reevaluate(e *edit) Result {
	var passages []*passage
	seen := map[*passage]bool{nil: true}
	for _, p := range e.patches {
		if !seen[p.passage()] {
			seen[p.passage()] = true
			passages = append(passages, p.passage())
		}
	}
	h.evaluateAll(passages)
	return Result{What: e.What, Places: placesOf(passages), IsLocal: len(passages) == 1}
}
