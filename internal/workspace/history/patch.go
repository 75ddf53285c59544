package history

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A patch is the atomic part of an edit.
type patch struct {
	journal.Patch
	ref      string // "ID.N", by which records refer to it
	edit     *edit
	baseline *baseline
	writes   []write
	parents  []*patch
	// anchor is any one sentence of its group, through which the group is found.
	anchor *sentence
	// index is its position among the group's patches.
	index int
	// held is set if the file already has it.
	held bool
	// recognised is set if it is known to be held because its text was found in the file,
	// where the alignment had lost its sentences.
	recognised bool
	// recordedAsReverted is set if a baseline says that the file held it, and then went back to before it.
	recordedAsReverted bool
	// placeWithSameID is for an edit of version 1 whose sentence was not found. It is the place
	// of the sentence that has the same id, or nowhere.
	placeWithSameID int
}

// A write is what a patch does to one sentence. was is nil for the sentence that a split
// makes, and now for the one that a join removes. A source is empty if version 1 did not record it.
type write struct {
	sentence *sentence
	was, now *journal.State
}

func reference(editID string, n int) string { return editID + "." + strconv.Itoa(n) }

// readPatches makes the patches of all the edits that have them.
func (h *History) readPatches() {
	for _, e := range h.edits {
		for _, r := range e.stored {
			for _, stored := range r.Patches {
				h.addPatch(e, stored)
			}
		}
	}
	h.linkParents(h.patches)
}

// addPatch adds a stored patch to an edit. It returns nil if the edit already has one of that number.
func (h *History) addPatch(e *edit, stored journal.Patch) *patch {
	ref := reference(e.ID, stored.N)
	// Two people may have migrated the same edit, each with keys of their own.
	if first := h.byRef[ref]; first != nil {
		for i := range min(len(first.Sentences), len(stored.Sentences)) {
			h.aliases = append(h.aliases, [2]string{first.Sentences[i].Key, stored.Sentences[i].Key})
		}
		return nil
	}
	p := &patch{
		Patch:           stored,
		ref:             ref,
		edit:            e,
		baseline:        h.baselineByID[stored.Baseline],
		placeWithSameID: nowhere,
	}
	p.writes = make([]write, len(stored.Sentences))
	for i, c := range stored.Sentences {
		p.writes[i] = write{h.sentenceByKey(c.Key), c.Was, c.Now}
		if s := p.writes[i].sentence; !s.edited {
			s.edited = true
			h.edited = append(h.edited, s)
		}
	}
	h.byRef[ref] = p
	h.patches = append(h.patches, p)
	e.patches = append(e.patches, p)
	return p
}

// linkParents finds the patches that some others name in After.
func (h *History) linkParents(patches []*patch) {
	for _, p := range patches {
		p.parents = nil
		for _, c := range p.Sentences {
			for _, ref := range c.After {
				// Only an earlier edit can be a parent, so there is no cycle.
				parent := h.byRef[ref]
				if parent != nil && parent.edit.position < p.edit.position && !slices.Contains(p.parents, parent) {
					p.parents = append(p.parents, parent)
				}
			}
		}
	}
}

func inJournalOrder(a, b *patch) int { return cmp.Or(a.edit.position-b.edit.position, a.N-b.N) }

// byPriority sorts first the patch that is applied if two conflict. One's own patch comes
// before a merged one, and one from an earlier merge before one from a later merge.
// Otherwise the later in the journal comes first.
func byPriority(a, b *patch) int {
	mergeStep := func(p *patch) int {
		if p.edit.isStep {
			return -1
		}
		return p.edit.step
	}
	return cmp.Or(mergeStep(a)-mergeStep(b), inJournalOrder(b, a))
}

// isJoinOrSplit reports whether the patch moves words between sentences.
func (p *patch) isJoinOrSplit() bool { return len(p.writes) > 1 && p.changesSource() }

func (p *patch) changesSource() bool { return slices.ContainsFunc(p.writes, write.changesSource) }

func (w write) changesSource() bool {
	if w.was == nil || w.now == nil {
		return w.was != w.now
	}
	return w.was.Source != w.now.Source
}

// removes reports whether the write joins its sentence to another.
func (w write) removes() bool { return w.now == nil }

// changesTree reports whether the patch changes a source or pins, and not only marks and notes.
func (p *patch) changesTree() bool { return slices.ContainsFunc(p.writes, write.changesTree) }

func (w write) changesTree() bool {
	return w.changesSource() || w.was != nil && !slices.Equal(w.was.Pins, w.now.Pins)
}

// writeTo returns what the patch does to a sentence, if anything.
func (p *patch) writeTo(s *sentence) (write, bool) {
	i := slices.IndexFunc(p.writes, func(w write) bool { return w.sentence == s })
	if i < 0 {
		return write{}, false
	}
	return p.writes[i], true
}

// inverse returns the writes that take the patch back.
func (p *patch) inverse() []write { return invert(p.writes) }

func invert(writes []write) []write {
	writes = slices.Clone(writes)
	for i, w := range writes {
		writes[i].was, writes[i].now = w.now, w.was
	}
	return writes
}

// ancestors returns the patches that some others build on, however indirectly.
func ancestors(of ...*patch) map[*patch]bool {
	return ancestorsThrough(func(*patch) bool { return true }, of)
}

// ancestorsThrough is like ancestors, but neither returns nor passes through a patch that fails a test.
func ancestorsThrough(test func(*patch) bool, of []*patch) map[*patch]bool {
	found := map[*patch]bool{}
	for stack := slices.Clone(of); len(stack) > 0; {
		p := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, parent := range p.parents {
			if !found[parent] && test(parent) {
				found[parent] = true
				stack = append(stack, parent)
			}
		}
	}
	return found
}

func refsOf(patches []*patch) []string {
	var refs []string
	for _, p := range patches {
		refs = append(refs, p.ref)
	}
	return refs
}

func (p *patch) touches(sentences map[*sentence]bool) bool {
	return slices.ContainsFunc(p.writes, func(w write) bool { return sentences[w.sentence] })
}
