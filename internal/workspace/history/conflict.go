package history

import (
	"slices"
)

// A Conflict is a correction that is not applied, and waits for the user's choice.
type Conflict struct {
	// ID is that of the sentence, and What describes the correction.
	ID, What string
	Why      string
	// Names are what the user is told to call the current version and the other.
	Names [2]string
	// IsOrphan is set if the correction has no sentence to go to. It can only be read, or given up.
	IsOrphan bool

	group *group
	// scope has the sentences that a resolution replaces, and other their version that is not applied.
	scope map[*sentence]bool
	other snapshot
	// settles refers to the patches that a resolution ends.
	settles []string
	// lost is set if some of the sentences are lost.
	lost *lostVersion
}

// IsOffer reports whether the corrected sentence is lost, and the current side is only a likely place for it.
func (c *Conflict) IsOffer() bool { return c.lost != nil && !c.IsOrphan }

// Conflicts returns those that are not resolved, in the order in which their
// sentences were first edited.
func (h *History) Conflicts() (all []*Conflict) {
	for _, p := range h.allGroups() {
		all = append(all, p.evaluation.conflicts...)
	}
	return slices.DeleteFunc(all, h.isRedundant)
}

// findConflicts makes conflicts of the branches that did not apply, the patches that could not
// be taken out, and the marks and notes that were not placed.
func (e *evaluation) findConflicts(failed []*patch, unplaced []annotation) {
	for _, tip := range failed {
		unplaced = e.addTreeConflict(forwards(e.withPendingAncestors(tip)), unplaced)
	}
	var failedUndos []*patch
	for i, p := range slices.Backward(e.group.patches) {
		if e.statuses[i] == undoFailed {
			failedUndos = append(failedUndos, p)
		}
	}
	if len(failedUndos) > 0 {
		unplaced = e.addTreeConflict(inverses(failedUndos), unplaced)
	}
	for len(unplaced) > 0 {
		unplaced = e.addAnnotationConflict(unplaced)
	}
}

// withPendingAncestors returns a patch and all that must be applied before it, in the journal's order.
func (e *evaluation) withPendingAncestors(tip *patch) []*patch {
	branch := []*patch{tip}
	for i := 0; i < len(branch); i++ {
		for _, parent := range e.pendingParents(branch[i]) {
			if !slices.Contains(branch, parent) {
				branch = append(branch, parent)
			}
		}
	}
	slices.SortFunc(branch, inJournalOrder)
	return branch
}

// addTreeConflict adds the conflict of a chain that does not apply. It returns the unplaced
// annotations that the conflict does not show.
func (e *evaluation) addTreeConflict(chain []directedPatch, unplaced []annotation) []annotation {
	tip := chain[len(chain)-1]
	c := &Conflict{group: e.group, What: tip.edit.What, ID: e.h.idOf(tip.patch)}
	var patches []*patch
	for _, d := range chain {
		patches = append(patches, d.patch)
	}
	c.settles = refsOf(patches)
	builtOn := ancestors(patches...)
	var rivals []*patch
	c.scope, rivals = e.scopeOf(patches, builtOn)
	if e.status(tip.patch) == undoFailed {
		c.What = "undo " + c.What
		for i := range c.settles {
			c.settles[i] += undoSuffix
		}
	}
	isLost := func(s *sentence) bool { return c.scope[s] && e.group.isLost(s) }
	if slices.ContainsFunc(e.group.sentences, isLost) {
		c.other = e.otherVersion(e.emptySlotsInOrder(c.scope), c.scope, chain, rivals, builtOn)
		return e.addLostConflict(c, chain, unplaced)
	}
	c.other = e.otherVersion(slices.Clone(e.snapshot), c.scope, chain, rivals, builtOn)
	c.Why, c.Names = e.explain(tip.patch, c.scope, builtOn)
	// Two people may have come to the same version in different ways.
	if slices.EqualFunc(e.snapshot.only(c.scope), c.other.only(c.scope), slot.equals) {
		return unplaced
	}
	e.conflicts = append(e.conflicts, c)
	return slices.DeleteFunc(unplaced, func(a annotation) bool { return e.showInOther(c, a) })
}

// showInOther puts an annotation in a conflict's other version, if only that version has its
// sentence. It reports whether it did.
func (e *evaluation) showInOther(c *Conflict, a annotation) bool {
	s := c.other.find(a.sentence)
	return s != nil && e.snapshot.find(a.sentence) == nil && a.trySetOn(s)
}

var fileAndUserNames = [2]string{"the file now", "your correction"}

// explain tells the user what a patch conflicts with, and names the two versions.
func (e *evaluation) explain(
	tip *patch, scope map[*sentence]bool, builtOn map[*patch]bool,
) (why string, names [2]string) {
	if e.status(tip) == undoFailed {
		return "it has changed since the correction that you undid was written to the file",
			[2]string{"the file now", "your undo"}
	}
	if e.revertedInFile != nil {
		return "the file had this correction, and has lost it", fileAndUserNames
	}
	hasRival := slices.ContainsFunc(e.group.patches, func(p *patch) bool {
		isOnOneSide := (e.status(p) == applied) != builtOn[p] && e.status(p) != pending
		// Against one's own patch, a held one counts as a change of the file.
		isPartOfFile := p.held && tip.edit.isStep
		return isOnOneSide && !isPartOfFile && p.changesSource() && p.touches(scope)
	})
	if !hasRival {
		return "the source has changed since it was corrected", fileAndUserNames
	}
	return explainTwoEditors(tip)
}

func explainTwoEditors(loser *patch) (why string, names [2]string) {
	if !loser.edit.isStep {
		return "you and a merged journal both changed it", [2]string{"yours", "theirs"}
	}
	names = [2]string{"later in the journal", "earlier in the journal"}
	return "two people edited it, and git merged their journals", names
}

// addAnnotationConflict adds the conflict of the first unplaced annotation, and returns those that remain.
func (e *evaluation) addAnnotationConflict(unplaced []annotation) []annotation {
	a := unplaced[0]
	tip := a.patches[0]
	c := &Conflict{group: e.group, What: tip.edit.What, ID: e.h.idOf(tip)}
	host := e.hostOf(a.sentence)
	if host == nil {
		w, _ := tip.writeTo(a.sentence)
		c.scope = map[*sentence]bool{a.sentence: true}
		c.other = snapshot{{sentence: a.sentence, place: nowhere, present: true, source: e.lastSource(w)}}
		return e.addLostConflict(c, nil, unplaced)
	}
	c.scope = map[*sentence]bool{host.sentence: true}
	c.other = snapshot{*host}
	c.settles = a.field.refsTo(a.patches)
	c.ID = e.h.idOfSlot(e.snapshot, host)
	c.Why, c.Names = explainTwoEditors(tip)
	current := a.field.of(host.stored())
	other := a.value
	if host.sentence != a.sentence {
		c.Why = "a " + a.field.name + " was put on words that are now part of this sentence"
		c.Names = [2]string{"as it is", "with that " + a.field.name}
		other = a.field.combine(current, a.value)
	}
	if other != current {
		a.field.set(&c.other[0], other)
		e.conflicts = append(e.conflicts, c)
	}
	return unplaced[1:]
}

// hostOf returns the slot that has a sentence's words: its own, or that of the sentence
// that it was joined to. It returns nil if the words are lost.
func (e *evaluation) hostOf(s *sentence) *slot {
	for range e.group.sentences {
		if slot := e.snapshot.find(s); slot != nil || e.group.isLost(s) {
			return slot
		}
		for _, p := range slices.Backward(e.group.patches) {
			i := slices.IndexFunc(p.writes, func(w write) bool { return w.sentence == s })
			if i > 0 && p.isJoinOrSplit() {
				s = p.writes[i-1].sentence
				break
			}
		}
	}
	return nil
}

// idOf returns the id that a patch's sentence has now, or else the one that it had.
func (h *History) idOf(p *patch) string {
	if len(p.writes) == 0 {
		return ""
	}
	if s := p.writes[0].sentence; s.place != nowhere {
		return h.originals[s.place].ID
	}
	return p.Sentences[0].ID
}

// idOfSlot returns the id that the user sees for a slot: that of its place, with the suffix of its piece.
func (h *History) idOfSlot(snap snapshot, s *slot) string {
	piece := 0
	for _, other := range snap[:snap.index(s.sentence)] {
		if other.present && other.place == s.place {
			piece++
		}
	}
	return h.originals[s.place].ID + PieceSuffix(h.originals[s.place], piece)
}
