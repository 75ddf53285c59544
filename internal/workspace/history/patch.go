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
	ref      string
	edit     *edit
	baseline *baseline
	writes   []write
	parents  []*patch
	// anchor is a sentence of its group, and index its position among the group's patches.
	anchor *sentence
	index  int
	// held is set if the file has it, and recognised if that was found without a baseline's help.
	held, recognised bool
	// recordedAsReverted is set if a baseline says that the file held it, and then went back to before it.
	recordedAsReverted bool
	// placeWithSameID is, for an unplaced edit of version 1, the place that now has its sentence's id.
	placeWithSameID int
}

// A write is what a patch does to one sentence. A state is nil where the sentence
// does not stand on its own. Its source is empty if version 1 did not record it.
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

// addPatch returns nil if the edit already has a patch of that number.
func (h *History) addPatch(e *edit, stored journal.Patch) *patch {
	ref := reference(e.ID, stored.N)
	// Two people may have migrated the same edit, each with keys of their own.
	if first := h.byRef[ref]; first != nil {
		for i := range min(len(first.Sentences), len(stored.Sentences)) {
			h.aliases = append(h.aliases, [2]string{first.Sentences[i].Key, stored.Sentences[i].Key})
		}
		return nil
	}
	p := &patch{Patch: stored, ref: ref, edit: e, baseline: h.baselineByID[stored.Baseline], placeWithSameID: nowhere}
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

// byPriority sorts first the patch that stands in a conflict: one's own before a
// merged one, that of an earlier merge before a later one's, and else the later.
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
	return (w.was == nil) != (w.now == nil) || w.was != nil && w.was.Source != w.now.Source
}

// removes reports whether the sentence no longer stands on its own.
func (w write) removes() bool { return w.now == nil }

// changesTree reports whether the patch changes more than marks and notes.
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

// ancestorsThrough looks no further than the patches that fail a test.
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
