package history

import (
	"errors"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// Undo takes back the latest edit or merge of the files that are open.
func (h *History) Undo() (Result, error) {
	e := h.toUndo()
	if e == nil {
		return Result{}, errors.New("nothing to undo")
	}
	return h.undoOrRedo(e, journal.OpUndo)
}

// Redo restores the one that was undone last.
func (h *History) Redo() (Result, error) {
	e := h.toRedo()
	if e == nil {
		return Result{}, errors.New("nothing to redo")
	}
	return h.undoOrRedo(e, journal.OpRedo)
}

// UndoSize says roughly how many sentences Undo would work on.
func (h *History) UndoSize() int { return h.sizeOf(h.toUndo()) }

// RedoSize says the same of Redo.
func (h *History) RedoSize() int { return h.sizeOf(h.toRedo()) }

func (h *History) sizeOf(e *edit) int {
	switch {
	case e == nil:
		return 0
	case e.Op == journal.OpMerge:
		return len(h.patches)
	}
	return len(e.patches)
}

func (h *History) toUndo() *edit {
	for _, e := range slices.Backward(h.steps) {
		if !e.undone && h.isOpen(e) && !slices.ContainsFunc(e.patches, (*patch).isIrreversible) {
			return e
		}
	}
	return nil
}

func (h *History) toRedo() *edit {
	for _, e := range slices.Backward(h.redo) {
		if h.isOpen(e) {
			return e
		}
	}
	return nil
}

// isIrreversible reports whether version 1 wrote a patch into the file, and kept nothing of what it replaced.
func (p *patch) isIrreversible() bool {
	return p.held && slices.ContainsFunc(p.writes, func(w write) bool {
		return w.was != nil && w.was.Source == "" && w.changesSource()
	})
}

// isOpen reports whether an edit or a merge changed something that the user can see.
func (h *History) isOpen(e *edit) bool {
	for _, inner := range e.Records {
		for _, id := range []string{inner.ID, inner.Of} {
			if other := h.byID[id]; other != nil && other.Op == journal.OpEdit && h.isOpen(other) {
				return true
			}
		}
	}
	return slices.ContainsFunc(e.patches, func(p *patch) bool {
		return p.group() != nil && !h.isUnopened(p.group())
	})
}

func (h *History) undoOrRedo(e *edit, op journal.Op) (Result, error) {
	r := journal.NewRecord(op)
	r.Of = e.ID
	if err := h.append(h.unrecorded(nil), r); err != nil {
		return Result{}, err
	}
	if e.Op == journal.OpMerge {
		return h.rebuildAndCompare(e.What), nil
	}
	h.add(r, nil)
	h.replayUndos()
	return h.reevaluate(e), nil
}

// rebuildAndCompare is like rebuild, but also finds the places that have changed.
func (h *History) rebuildAndCompare(what string) Result {
	before := h.After(allSteps)
	h.rebuild()
	places := h.Places()
	for place := range before {
		places = append(places, place)
	}
	slices.Sort(places)
	unchanged := func(place int) bool {
		old, hadHistory := before[place]
		if !hadHistory {
			old = []State{{Sentence: h.originals[place]}}
		}
		return slices.EqualFunc(old, h.At(place), State.Equal)
	}
	return Result{What: what, Places: slices.DeleteFunc(slices.Compact(places), unchanged)}
}
