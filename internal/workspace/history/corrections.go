package history

import (
	"errors"
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A Correction is what an edit that is not undone did to one sentence, or to those of a join.
type Correction struct {
	What string
	Time time.Time
	// File and ID name the sentence as it is now or, if it is gone, as it was.
	File, ID string
	// IsApplied is unset if it is in a conflict, or has lost one.
	IsApplied bool
	// IsGone is set if it was written into the file, which has lost the sentence since.
	IsGone bool

	patch *patch
}

// Corrections lists those of the files that are open or gone, oldest first. Those that
// an export in place has written are among them.
func (h *History) Corrections() (all []Correction) {
	disputed := map[string]bool{}
	for _, c := range h.Conflicts() {
		for _, ref := range c.settles {
			disputed[ref] = true
		}
	}
	for _, p := range h.patches {
		group := p.group()
		if !p.edit.isActive() || len(p.writes) == 0 || h.isUnopened(group) {
			continue
		}
		e := group.evaluation
		c := Correction{What: p.edit.What, Time: p.edit.Time, File: p.File, ID: h.idOf(p), patch: p}
		isOut := func(ref string) bool { return disputed[ref] || e.isGivenUp(ref) }
		c.IsApplied = !slices.ContainsFunc(p.partRefs(), isOut)
		c.IsGone = p.held && e.hostOf(p.writes[0].sentence) == nil
		if f := h.fileOf(group); f != nil {
			c.File = f.Name
		}
		if slot := e.snapshot.find(p.writes[0].sentence); slot != nil {
			c.ID = h.idOfSlot(e.snapshot, slot)
		}
		all = append(all, c)
	}
	return all
}

// partRefs returns the references that can settle a patch, or its mark or note.
func (p *patch) partRefs() []string {
	refs := []string{p.ref}
	for _, f := range fields {
		refs = append(refs, f.refsTo([]*patch{p})...)
	}
	return refs
}

// isGivenUp reports whether a choice has settled something without taking its version.
func (e *evaluation) isGivenUp(ref string) bool {
	takes := func(resolution *patch) bool {
		changesField := func(f field) bool { return slices.ContainsFunc(resolution.writes, f.isChangedBy) }
		return slices.Contains(resolution.Settles, ref) &&
			(resolution.changesTree() || slices.ContainsFunc(fields, changesField))
	}
	return e.settled[ref] && !slices.ContainsFunc(e.resolutions, takes)
}

// Versions returns a correction's sentences before it and after it.
func (h *History) Versions(c Correction) (before, after []State) {
	host := c.patch.group().evaluation.hostOf(c.patch.writes[0].sentence)
	state := func(s *journal.State) State {
		place, source := nowhere, s.Source
		if host != nil {
			place = host.place
		}
		if source == "" && host != nil { // version 1 did not record it
			source = host.source
		}
		return State{h.read(place, source), s.Pins, s.Mark, s.Note}
	}
	for _, w := range c.patch.writes {
		if w.was != nil {
			before = append(before, state(w.was))
		}
		if w.now != nil {
			after = append(after, state(w.now))
		}
	}
	return before, after
}

// Locate returns where a correction's words stand now, unless they are gone.
func (h *History) Locate(c Correction) (Position, bool) {
	host := c.patch.group().evaluation.hostOf(c.patch.writes[0].sentence)
	if host == nil {
		return Position{}, false
	}
	return Position{host.place, h.slotsAt(host.place).index(host.sentence)}, true
}

// Revert takes back one correction, and keeps those made since. It is an edit like any other.
func (h *History) Revert(c Correction) (Result, error) {
	p := h.byRef[c.patch.ref]
	if p == nil || p.group().evaluation.status(p) != applied {
		return Result{}, errors.New("this correction is not applied")
	}
	trial := *p.group().evaluation
	current := trial.snapshot
	trial.snapshot = slices.Clone(current)
	overwritten := errors.New("a later edit changed the same thing: revert that one first")
	if p.isIrreversible() || current.find(p.writes[0].sentence) == nil || !trial.tryChain(inverses([]*patch{p})) {
		return Result{}, overwritten
	}
	writes := p.inverse()
	scope := map[*sentence]bool{}
	for i, w := range writes {
		scope[w.sentence] = true
		now, then := current.find(w.sentence), trial.snapshot.find(w.sentence)
		for _, f := range fields {
			if value := f.of(now.stored()); f.isChangedBy(w) && value != f.of(w.was) && value != f.of(w.now) {
				return Result{}, overwritten
			}
		}
		if then != nil {
			var pins []pinSet
			if now != nil {
				pins = []pinSet{{now.pins, now.source}}
			}
			state := *w.now
			state.Source = then.source
			state.Pins = h.gatherPins(then.place, h.changePins(then.place, pins, w), then.source)
			writes[i].now = &state
		}
	}
	reverted := slices.Clone(current)
	reverted.force(writes)
	reverted = slices.DeleteFunc(reverted, func(s slot) bool { return !scope[s.sentence] })
	writes = writesBetween(current, reverted)
	if slices.EqualFunc(h.states(current.only(scope)), h.states(reverted), State.Equal) {
		return Result{}, errors.New("this has been reverted already")
	}
	if writes[0].was == nil || writes[0].now == nil {
		return Result{}, errors.New("the sentences are no longer in the order that this correction needs")
	}
	return h.commit("revert: "+c.What, []draft{{writes: writes}})
}
