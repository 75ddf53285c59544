package workspace

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/journal"
	"github.com/ftbtui/ftbtui/internal/text"
)

// A Conflict is two versions of one sentence, between which the user must choose.
// Until then the first stands.
type Conflict struct {
	ID    string
	Why   string
	Sides [2]Side

	place int
}

// A Side is one version in a conflict.
type Side struct {
	Name   string
	States []State
}

// Conflicts returns those that are not resolved.
func (w *Workspace) Conflicts() []*Conflict { return slices.Clone(w.conflicts) }

func (w *Workspace) addConflict(place int, why, own, other string, stored []journal.State) {
	states, err := w.load(place, stored)
	if err != nil {
		w.notify(true, fmt.Sprintf("conflict: %s: %s, and the other version cannot be read: %v", w.originals[place].ID, why, err))
		return
	}
	w.conflicts = slices.DeleteFunc(w.conflicts, func(c *Conflict) bool { return c.place == place && c.Sides[1].Name == other })
	w.conflicts = append(w.conflicts, &Conflict{w.originals[place].ID, why, [2]Side{{own, w.statesAt(place)}, {other, states}}, place})
}

// findConflicts finds the corrections whose source has changed, and the sentences
// that two people edited in journals that git has merged.
func (w *Workspace) findConflicts() {
	type sentence struct{ file, id, hash string }
	find, seen := w.newFinder(), map[sentence]bool{}
	for _, s := range slices.Backward(w.strays) {
		c := s.change
		key := sentence{c.File, c.Sentence, c.Original}
		if s.edit.Undone || seen[key] {
			continue
		}
		seen[key] = true
		place := find.namesake(c)
		settled := func(later step) bool {
			return slices.Index(w.journal.Edits, later.edit) > slices.Index(w.journal.Edits, s.edit)
		}
		switch {
		case len(c.Now) == 0 || find.isExported(c):
		case place < 0:
			w.notify(true, fmt.Sprintf("conflict: %s is no longer in %s; not applied: %s", c.Sentence, c.File, s.edit.What))
		case !slices.ContainsFunc(w.standing(place), settled):
			w.addConflict(place, "the source has changed since it was corrected", "the file now", "your correction", c.Now)
		}
	}
	for _, place := range slices.Sorted(maps.Keys(w.steps)) {
		steps := w.standing(place)
		if n := len(steps); n > 1 {
			// Go back over one person's run of edits, to where the other's ended.
			for n > 1 && steps[n-1].change.Base == journal.HashStates(last(steps[:n-1])) && !isResolution(steps[n-1]) {
				n--
			}
			if n > 1 && !isResolution(steps[n-1]) && journal.HashStates(last(steps[:n-1])) != journal.HashStates(last(steps)) {
				w.addConflict(place, "two people edited it, and git merged their journals", "later in the journal", "earlier in the journal", last(steps[:n-1]))
			}
		}
	}
	for _, c := range w.conflicts {
		w.notify(true, fmt.Sprintf("conflict: %s: %s; %s is not applied", c.ID, c.Why, c.Sides[1].Name))
	}
}

const resolution = "resolve a conflict: keep "

func isResolution(s step) bool { return strings.HasPrefix(s.edit.What, resolution) }

// Resolve makes one side of a conflict stand, as an edit that can be undone.
func (w *Workspace) Resolve(c *Conflict, side int) (Outcome, error) {
	states := c.Sides[side].States
	if side == 0 {
		states = w.statesAt(c.place) // which may have been edited since
	}
	o, err := w.commit(resolution+c.Sides[side].Name, revisions{c.place: states})
	if err == nil {
		w.conflicts = slices.DeleteFunc(w.conflicts, func(other *Conflict) bool { return other == c })
	}
	return o, err
}

// Merge takes in, as one undo step, the corrections of another journal that do not
// conflict with one's own. The others become conflicts.
func (w *Workspace) Merge(path string) (Outcome, error) {
	if _, err := os.Stat(path); err != nil {
		return Outcome{}, err
	}
	j, err := journal.Read(path)
	if err != nil {
		return Outcome{}, err
	}
	if len(j.Edits) == 0 {
		return Outcome{}, errors.New(path + " is not a journal with corrections")
	}
	for _, warning := range j.Warnings {
		w.notify(true, warning)
	}
	theirs, taken, conflicts := w.link(j), revisions{}, 0
	for _, place := range slices.Sorted(maps.Keys(theirs.steps)) {
		if states, ok := w.mergePlace(place, theirs.standing(place)); !ok || w.tiedToAConflict(&theirs, place) {
			w.addConflict(place, "you and "+filepath.Base(path)+" both changed it", "yours", "theirs", last(theirs.standing(place)))
			conflicts++
		} else if !slices.EqualFunc(states, w.statesAt(place), sameState) {
			taken[place] = states
		}
	}
	what := fmt.Sprintf("merge %s from %s", text.Count(len(taken), "sentence"), path)
	if conflicts > 0 {
		what += ", leaving " + text.Count(conflicts, "conflict")
	}
	if n := len(theirs.strays); n > 0 {
		what += "; left out " + text.Count(n, "change") + " made to another version of the corpus"
	}
	if len(taken) == 0 {
		return Outcome{what, -1}, nil
	}
	return w.commit(what, taken)
}

// tiedToAConflict reports whether they joined this sentence to one that conflicts.
// Removing it alone would lose its words.
func (w *Workspace) tiedToAConflict(theirs *history, place int) bool {
	steps := theirs.standing(place)
	return len(last(steps)) == 0 && slices.ContainsFunc(theirs.touched[steps[len(steps)-1].edit], func(other int) bool {
		_, ok := w.mergePlace(other, theirs.standing(other))
		return !ok
	})
}

// mergePlace returns what should stand at a place, given their edits there.
func (w *Workspace) mergePlace(place int, theirs []step) ([]State, bool) {
	ours := w.standing(place)
	// The latest state that both have been through is the base.
	base := untouched
	for n := len(theirs); n > 0; n-- {
		hash := journal.HashStates(last(theirs[:n]))
		if slices.ContainsFunc(ours, func(s step) bool { return journal.HashStates(s.change.Now) == hash }) {
			base = last(theirs[:n])
			break
		}
	}
	before, errBefore := w.load(place, base)
	after, errAfter := w.load(place, last(theirs))
	if errBefore != nil || errAfter != nil {
		return nil, false
	}
	// Two people's changes to one tree may each be sound and not add up.
	return mergeStates(before, w.statesAt(place), after, func(_, _, _ State) (*corpus.Sentence, bool) { return nil, false })
}

// mergeStates combines two changes to base, field by field. sources is asked when
// both changed the text.
func mergeStates(base, ours, theirs []State, sources func(base, ours, theirs State) (*corpus.Sentence, bool)) ([]State, bool) {
	same := func(a, b []State) bool { return slices.EqualFunc(a, b, sameState) }
	switch {
	case same(base, ours):
		return theirs, true
	case same(base, theirs), same(ours, theirs):
		return ours, true
	case len(base) != len(ours) || len(base) != len(theirs):
		return nil, false
	}
	merged := slices.Clone(ours)
	for i, b := range base {
		m, t, ok := &merged[i], theirs[i], true
		switch {
		case t.Source == b.Source || t.Source == m.Source:
		case m.Source == b.Source:
			m.Sentence, m.Pins = t.Sentence, t.Pins
		default:
			if m.Sentence, ok = sources(b, ours[i], t); ok {
				m.Pins = keptPins(ours[i], m.Tree)
			}
		}
		if slices.Equal(ours[i].Pins, b.Pins) && m.Source == t.Source {
			m.Pins = t.Pins
		}
		if !ok || !mergeField(b.Mark, &m.Mark, t.Mark) || !mergeField(b.Note, &m.Note, t.Note) {
			return nil, false
		}
	}
	return merged, true
}

func mergeField[T comparable](base T, ours *T, theirs T) bool {
	if *ours == base {
		*ours = theirs
	}
	return theirs == base || theirs == *ours
}
