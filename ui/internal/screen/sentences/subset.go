package sentences

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// A subset is a screen.Subset that is in force.
type subset struct {
	screen.Subset
	has map[int]bool
}

// keep removes the entries that are not in the subset. A nil subset keeps them all.
func (s *subset) keep(entries []*entry.Entry) []*entry.Entry {
	if s == nil {
		return entries
	}
	return slices.DeleteFunc(entries, func(e *entry.Entry) bool { return !s.has[e.Index] })
}

// Narrow brings the list to the front, with only the sentences of a subset that pass the filter.
func (s *Screen) Narrow(to screen.Subset) {
	s.subset = &subset{Subset: to, has: map[int]bool{}}
	for _, index := range to.Sentences {
		s.subset.has[index] = true
	}
	s.host.SetFront(screen.Sentences)
	s.host.SetOverlay(nil)
	s.refreshNow(toTop)
}

// NarrowUnfiltered is Narrow without the filter. When the user goes back, the list gets its
// filter and its subset again and selects the sentence returnTo, before to.Back is called.
func (s *Screen) NarrowUnfiltered(to screen.Subset, returnTo int) {
	oldFilter, oldSubset := s.filter, s.subset
	back := to.Back
	to.Back = func() {
		s.filter, s.subset = oldFilter, oldSubset
		s.wanted = &returnTo
		s.refreshNow(toSameSentence)
		back()
	}
	s.filter = ""
	s.Narrow(to)
}

// Widen drops the subset, if there is one, and lists all that passes the filter.
func (s *Screen) Widen() {
	s.subset = nil
	s.refreshNow(toSameSentence)
}

// IsNarrowed reports whether a subset is in force.
func (s *Screen) IsNarrowed() bool { return s.subset != nil }

// clear goes back from the subset or, without one, clears the filter.
func (s *Screen) clear() {
	if s.subset == nil {
		s.SetFilter("")
		return
	}
	back := s.subset.Back
	s.subset = nil
	back()
}

// WantedErrors returns the errors of the parses for which the sentences are listed.
func (s *Screen) WantedErrors() []query.ErrorFilter {
	if s.subset != nil && s.subset.Errors != nil {
		return s.subset.Errors
	}
	return s.query.Errors
}
