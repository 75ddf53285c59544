package history

import (
	"cmp"
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/syntax/pin"
)

// A Conflict is a correction that is not applied, and waits for the user's choice.
type Conflict struct {
	// ID is that of the sentence, and What describes the correction.
	ID, What string
	Why      string
	// Names are those of the version that stands and of the other.
	Names [2]string
	// IsOrphan is set if the correction has no sentence to go to. It can only be read, or given up.
	IsOrphan bool

	group *group
	// other is the version that is not applied, of the sentences in scope.
	other snapshot
	scope map[*sentence]bool
	// settles is what keeping the standing version gives up.
	settles []string
	// lost is set if some of the sentences are lost.
	lost *lostVersion
}

// IsOffer reports whether the corrected sentence is lost, and the one that stands only seems to be it.
func (c *Conflict) IsOffer() bool { return c.lost != nil && !c.IsOrphan }

// Conflicts returns those that are not resolved, in the order in which their
// sentences were first edited.
func (h *History) Conflicts() (all []*Conflict) {
	for _, p := range h.allGroups() {
		all = append(all, p.evaluation.conflicts...)
	}
	return slices.DeleteFunc(all, h.isRedundant)
}

// findConflicts describes the patches that failed, those that could not be taken out,
// and the marks and notes that are left over.
func (e *evaluation) findConflicts(failed []*patch, left []annotation) {
	for _, tip := range failed {
		aside := []*patch{tip}
		for i := 0; i < len(aside); i++ {
			for _, parent := range e.pendingParents(aside[i]) {
				if !slices.Contains(aside, parent) {
					aside = append(aside, parent)
				}
			}
		}
		slices.SortFunc(aside, inJournalOrder)
		left = e.addTreeConflict(forwards(aside), left)
	}
	var failedUndos []*patch
	for i, p := range slices.Backward(e.group.patches) {
		if e.statuses[i] == undoFailed {
			failedUndos = append(failedUndos, p)
		}
	}
	if len(failedUndos) > 0 {
		left = e.addTreeConflict(inverses(failedUndos), left)
	}
	for len(left) > 0 {
		left = e.addAnnotationConflict(left)
	}
}

// addTreeConflict returns the annotations that the conflict does not cover.
func (e *evaluation) addTreeConflict(directed []directedPatch, left []annotation) []annotation {
	tip := directed[len(directed)-1]
	c := &Conflict{group: e.group, What: tip.edit.What, ID: e.h.idOf(tip.patch)}
	var patches []*patch
	for _, m := range directed {
		patches = append(patches, m.patch)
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
	if slices.ContainsFunc(e.group.sentences, func(s *sentence) bool { return c.scope[s] && e.group.isLost(s) }) {
		c.other = e.otherVersion(e.emptySlotsInOrder(c.scope), c.scope, directed, rivals, builtOn)
		return e.addLostConflict(c, directed, left)
	}
	c.other = e.otherVersion(slices.Clone(e.snapshot), c.scope, directed, rivals, builtOn)
	c.Why, c.Names = e.explain(tip.patch, c.scope, builtOn)
	// Two people may have come to the same version in different ways.
	if slices.EqualFunc(e.snapshot.only(c.scope), c.other.only(c.scope), slot.equals) {
		return left
	}
	e.conflicts = append(e.conflicts, c)
	// A mark on a sentence that only the other version has is shown there.
	return slices.DeleteFunc(left, func(o annotation) bool {
		slot := c.other.find(o.sentence)
		return slot != nil && e.snapshot.find(o.sentence) == nil && o.trySetOn(slot)
	})
}

// trySetOn gives a slot the value, unless it has another.
func (o annotation) trySetOn(s *slot) bool {
	o.field.set(s, cmp.Or(o.field.of(s.stored()), o.value))
	return o.field.of(s.stored()) == o.value
}

// scopeOf returns the sentences that a choice for some patches must replace, so that
// no word is lost or doubled. They are those of the patches, and of every join or split
// that only one of the two versions has. It also returns the joins and splits that
// only the standing version has, latest first.
func (e *evaluation) scopeOf(patches []*patch, builtOn map[*patch]bool) (scope map[*sentence]bool, rivals []*patch) {
	scope = map[*sentence]bool{}
	for _, p := range patches {
		for _, w := range p.writes {
			scope[w.sentence] = true
		}
	}
	for size := 0; size < len(scope); {
		size, rivals = len(scope), nil
		for i, p := range slices.Backward(e.group.patches) {
			isActive := e.statuses[i] != inactive && e.statuses[i] != pending
			if !p.isJoinOrSplit() || isActive == builtOn[p] || slices.Contains(patches, p) || !p.touches(scope) {
				continue
			}
			for _, w := range p.writes {
				scope[w.sentence] = true
			}
			if isActive {
				rivals = append(rivals, p)
			}
		}
	}
	return scope, rivals
}

func (p *patch) touches(sentences map[*sentence]bool) bool {
	return slices.ContainsFunc(p.writes, func(w write) bool { return sentences[w.sentence] })
}

// otherVersion returns a snapshot with the sentences in scope as the author of some moves left them.
func (e *evaluation) otherVersion(
	snap snapshot, scope map[*sentence]bool, directed []directedPatch, rivals []*patch, builtOn map[*patch]bool,
) snapshot {
	for _, p := range rivals {
		snap.force(p.inverse())
	}
	for _, p := range slices.SortedFunc(maps.Keys(builtOn), inJournalOrder) {
		isMove := slices.ContainsFunc(directed, func(m directedPatch) bool { return m.patch == p })
		if p.changesSource() && !isMove {
			snap.setSources(slices.DeleteFunc(slices.Clone(p.writes), func(w write) bool { return !scope[w.sentence] }))
		}
	}
	for _, m := range directed {
		snap.force(m.writes)
	}
	snap.gatherPinsOfBranches(directed)
	return slices.DeleteFunc(snap, func(s slot) bool { return !scope[s.sentence] })
}

// gatherPinsOfBranches adds up the pins of people who came to the same version of a sentence apart.
func (snap snapshot) gatherPinsOfBranches(directed []directedPatch) {
	for i, m := range directed {
		for _, w := range m.writes {
			replacesIt := func(later directedPatch) bool {
				_, touches := later.writeTo(w.sentence)
				return touches && (ancestors(later.patch)[m.patch] || ancestors(m.patch)[later.patch])
			}
			if w.now == nil || !snap.has(w.sentence, w.now) || slices.ContainsFunc(directed[i+1:], replacesIt) {
				continue
			}
			s := snap.find(w.sentence)
			s.pins = slices.Concat(s.pins, without(w.now.Pins, s.pins))
			slices.SortStableFunc(s.pins, pin.Compare)
		}
	}
}

var fileAndUserNames = [2]string{"the file now", "your correction"}

// explain says with what a patch is in conflict.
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
		return isOnOneSide && p.changesSource() && p.touches(scope) && (!p.held || !tip.edit.isStep)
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
	return "two people edited it, and git merged their journals", [2]string{
		"later in the journal", "earlier in the journal",
	}
}

// addAnnotationConflict deals with the first annotation, and returns those that remain.
func (e *evaluation) addAnnotationConflict(left []annotation) []annotation {
	o := left[0]
	tip := o.patches[0]
	c := &Conflict{group: e.group, What: tip.edit.What, ID: e.h.idOf(tip)}
	host := e.hostOf(o.sentence)
	if host == nil {
		w, _ := tip.writeTo(o.sentence)
		c.scope = map[*sentence]bool{o.sentence: true}
		c.other = snapshot{{sentence: o.sentence, place: nowhere, present: true, source: e.lastSource(w)}}
		return e.addLostConflict(c, nil, left)
	}
	c.scope, c.other, c.settles = map[*sentence]bool{host.sentence: true}, snapshot{*host}, o.field.refsTo(o.patches)
	c.ID = e.h.idOfSlot(e.snapshot, host)
	c.Why, c.Names = explainTwoEditors(tip)
	value, current := o.value, o.field.of(host.stored())
	if host.sentence != o.sentence {
		c.Why = "a " + o.field.name + " was put on words that are now part of this sentence"
		c.Names = [2]string{"as it is", "with that " + o.field.name}
		value = o.field.combine(current, o.value)
	}
	if value != current {
		o.field.set(&c.other[0], value)
		e.conflicts = append(e.conflicts, c)
	}
	return left[1:]
}

// hostOf returns the slot that has a sentence's words, or nil if they are lost.
func (e *evaluation) hostOf(s *sentence) *slot {
	for range e.group.sentences {
		if slot := e.snapshot.find(s); slot != nil || e.group.isLost(s) {
			return slot
		}
		for _, p := range slices.Backward(e.group.patches) {
			if i := slices.IndexFunc(p.writes, func(w write) bool { return w.sentence == s }); i > 0 && p.isJoinOrSplit() {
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

func (h *History) idOfSlot(snap snapshot, s *slot) string {
	piece := 0
	for _, other := range snap[:snap.index(s.sentence)] {
		if other.present && other.place == s.place {
			piece++
		}
	}
	return h.originals[s.place].ID + PieceSuffix(h.originals[s.place], piece)
}
