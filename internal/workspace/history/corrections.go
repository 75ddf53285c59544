package history

import (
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

// Versions returns a correction's sentences before it and after it.
func (h *History) Versions(c Correction) (before, after []State) {
	host := c.patch.group().evaluation.hostOf(c.patch.writes[0].sentence)
	state := func(s *journal.State) State {
		place := nowhere
		source := s.Source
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

// Locate returns where a correction's words are now. It reports false if they are gone.
func (h *History) Locate(c Correction) (Position, bool) {
	host := c.patch.group().evaluation.hostOf(c.patch.writes[0].sentence)
	if host == nil {
		return Position{}, false
	}
	return Position{host.place, h.slotsAt(host.place).index(host.sentence)}, true
}
