package history

import (
	"errors"
	"slices"
)

// Resolve ends a conflict, as an edit that can be undone. It keeps the current version, or takes the other.
func (h *History) Resolve(c *Conflict, takeOther bool) (Result, error) {
	if c.group.evaluation == nil || !slices.Contains(h.Conflicts(), c) {
		return Result{}, errors.New("this conflict has changed; look at it again")
	}
	current, other := h.sides(c)
	d := draft{settles: c.group.evaluation.withTheirLosers(c.settles), from: c.group}
	what := "resolve a conflict: keep " + c.Names[0] + ", and not: " + c.What
	switch {
	case takeOther:
		what = "resolve a conflict: keep " + c.Names[1] + ": " + c.What
		if err := h.mayTake(c, current, other); err != nil {
			return Result{}, err
		}
		d.writes = writesBetween(current, other)
	case c.IsOrphan:
		what = "give up: " + c.What
	case c.lost == nil:
		// These change nothing, but record which version was kept.
		d.writes = writesBetween(current, current)
	}
	return h.commit(what, []draft{d})
}

// mayTake returns an error if the other version cannot safely replace the current one.
func (h *History) mayTake(c *Conflict, current, other snapshot) error {
	if c.IsOrphan {
		return errors.New("there is no sentence to put this correction on")
	}
	// A current sentence that the other version does not replace would stay beside it.
	isLeftOut := func(s slot) bool { return other.index(s.sentence) < 0 }
	if len(current) == 0 || slices.ContainsFunc(current, isLeftOut) || !h.keepsWords(c, current, other) {
		return errors.New("the words have changed since, and taking this version could lose or repeat some; " +
			"keep the left, and correct it again")
	}
	writes := writesBetween(current, other)
	startsWithPiece := c.lost != nil && c.lost.base.find(c.other[0].sentence) == nil
	if len(writes) == 0 || writes[0].was == nil || writes[0].now == nil || startsWithPiece {
		return errOutOfOrder
	}
	f := h.fileAt(current[0].place)
	for _, w := range writes {
		if w.sentence.place != nowhere && !f.holdsPlace(w.sentence.place) {
			return errors.New("these sentences are now in different files")
		}
		if w.now != nil && h.parse(current[0].place, w.now.Source) == nil {
			return errors.New(f.Name + " cannot hold this version, which was written for another format or encoding")
		}
	}
	return nil
}

// writesBetween returns the writes that turn one snapshot into another. The second must have
// a slot for each sentence of the first.
func writesBetween(from, to snapshot) (writes []write) {
	for i := range to {
		w := write{to[i].sentence, from.find(to[i].sentence).stored(), to[i].stored()}
		if w.was != nil || w.now != nil {
			writes = append(writes, w)
		}
	}
	return writes
}
