package machine

import (
	"slices"
	"strings"
)

// This file has what the model demands of the workbench, and what it excuses.

// required lists the facts that the annotator must see, or be told of: those of the files
// and of the active edits, unless someone has knowingly done away with them.
func (w *world) required(a *annotator) (facts []fact) {
	inFiles, inLatest := a.opened.labels(), w.latest.labels()
	excused := map[fact]bool{}
	for e, activity := range a.activities() {
		if activity == active {
			facts = append(facts, e.made...)
		}
		for _, f := range e.removed {
			excused[f] = excused[f] || activity != undone
		}
		for _, f := range e.made {
			excused[f] = excused[f] || activity != active
		}
	}
	for name := range inFiles {
		facts = append(facts, fact{name, w.wordOf[name]})
	}
	slices.SortFunc(facts, func(a, b fact) int { return strings.Compare(a.name, b.name) })
	return slices.DeleteFunc(facts, func(f fact) bool {
		// What was in the files, and that someone has since changed there, is theirs to change.
		wasTakenOut := a.opened.everHad[f.name] && !inFiles[f.name]
		// A conflict shows the last version of a line of edits, which may come after that change.
		hasConflict := len(a.ws.History.Conflicts()) > 0
		isReplaced := hasConflict && !inFiles[f.name] && w.latest.everHad[f.name] && !inLatest[f.name]
		isPinOfNoWord := f.isPin() && !slices.Contains(a.opened.words(), f.word)
		isPinOfRewordedExport := f.isPin() && a.exportedFacts[f] && a.pulledWords[f.word.kind] > 0
		return excused[f] || isPinOfNoWord || isPinOfRewordedExport ||
			wasTakenOut || isReplaced || w.mayHaveLapsed(f) || w.isCutOnACopy(a, f)
	})
}

// mayHaveLapsed reports whether a fact that no label in the file keeps may be gone without a report.
func (w *world) mayHaveLapsed(f fact) bool {
	for name, word := range w.wordOf {
		isRespelling := name[0] == 'S'
		if isRespelling && word.isCopy(f.word) && f.isPin() {
			return true // a pin may go when its word is respelt
		}
	}
	if !f.isUnique() && w.isConfusable(f.word) {
		return true
	}
	// A pin, a split or a join may go if it was exported, and its sentence has changed since.
	isExported := w.annotators[0].exportedFacts[f] || w.annotators[1].exportedFacts[f]
	if !isExported || !f.isPin() && !f.isBoundary() {
		return false
	}
	return w.haveClashed(w.relatedKinds([]int{f.word.kind})) || w.wasRemoved(f)
}

// wasRemoved reports whether either annotator has done away with a fact.
func (w *world) wasRemoved(f fact) bool {
	for _, e := range w.edits {
		if slices.Contains(e.removed, f) {
			return true
		}
	}
	return false
}

// isCutOnACopy reports whether a join or a split may have lost its sentence among copies, and
// one of those is joined or split in the same way. It then needs no report.
func (w *world) isCutOnACopy(a *annotator, f fact) bool {
	isChanged := func(kind int) bool { return w.shuffles[kind]+w.rewrites[kind] > 0 }
	if !f.isBoundary() || !slices.ContainsFunc(w.relatedKinds([]int{f.word.kind}), isChanged) {
		return false
	}
	for shown := range a.facts {
		if shown.name == f.name && shown.word != f.word && shown.word.isCopy(f.word) {
			return true
		}
	}
	return false
}

// mayConflict reports whether an annotator can be shown two real versions of some kinds of sentence.
// Files and journals travel apart, so the files may have edits that the journal does not explain.
func (w *world) mayConflict(a *annotator, kinds []int) bool {
	other := w.other(a)
	isNews := func(e *event) bool { return !slices.Contains(a.events, e) || a.doubtful[e.edit] }
	isRewritten := func(kind int) bool { return w.rewrites[kind] > 0 }
	// Two copies cannot be told apart once what stood between them is gone.
	hasCopies := func(kind int) bool { return w.copies[kind] > 1 }
	mayConfuseCopies := len(w.shuffles) > 0 && slices.ContainsFunc(kinds, hasCopies)
	filesAreAhead := slices.ContainsFunc(other.events, isNews) && slices.ContainsFunc(kinds, isRewritten)
	return w.haveClashed(kinds) || mayConfuseCopies || w.hasUndoneAnothersExport(a, kinds) || filesAreAhead
}

// hasUndoneAnothersExport reports whether one annotator has undone an edit that the other has
// written to the files. The files and the journal then really disagree.
func (w *world) hasUndoneAnothersExport(a *annotator, kinds []int) bool {
	isOfKinds := func(f fact) bool { return slices.Contains(kinds, f.word.kind) }
	return slices.ContainsFunc(a.events, func(e *event) bool {
		return e.isUndo && w.other(e.by).exportedEdits[e.edit] &&
			slices.ContainsFunc(slices.Concat(e.edit.made, e.edit.removed), isOfKinds)
	})
}

// isConfusable reports whether the files may have stopped showing which copy of a word's sentence
// is which: one was deleted and another changed to look like it, say. That takes two changes to
// the copies from outside, of which one is more than a new tree. A correction may then be on any copy.
func (w *world) isConfusable(of *word) bool {
	shuffles := w.shufflesOfCopies() // of any kind, since they can mislead the alignment of their neighbours
	return slices.ContainsFunc(w.relatedKinds([]int{of.kind}), func(kind int) bool {
		// Two renamed files may also have come to look like each other.
		isShuffled := shuffles > 0 && (shuffles+w.rewrites[kind] > 1 || w.renames > 1)
		isReworded := func(a *annotator) bool { return a != nil && a.pulledWords[kind] > 0 && a.pulled[kind] > 1 }
		return w.copies[kind] > 1 && (isShuffled || slices.ContainsFunc(w.annotators[:], isReworded))
	})
}

// shufflesOfCopies counts the times that a sentence with a copy was inserted, deleted or moved upstream.
func (w *world) shufflesOfCopies() (shuffles int) {
	for kind, n := range w.shuffles {
		if w.copies[kind] > 1 {
			shuffles += n
		}
	}
	return shuffles
}

// haveClashed reports whether two people have changed the same thing in some kinds of sentence.
func (w *world) haveClashed(kinds []int) bool {
	var all []touch
	for _, kind := range kinds {
		all = append(all, w.workByKind[kind]...)
	}
	for _, a := range all {
		for _, b := range all {
			if a.by != b.by && (a.aspect == b.aspect || a.aspect == "") {
				return true
			}
		}
	}
	return false
}
