package ui

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A selection narrows the list to the sentences behind a figure or an event.
type selection struct {
	about     string
	sentences map[int]bool
	// errors are what the cursor goes to in each sentence.
	errors []query.Errors
	// back returns to where it was made.
	back func(*app)
}

func newSelection(about string, sentences []int, back func(*app)) *selection {
	s := &selection{about: about, sentences: map[int]bool{}, back: back}
	for _, i := range sentences {
		s.sentences[i] = true
	}
	return s
}

// keep returns the entries that are selected. Without a selection, all are.
func (s *selection) keep(entries []*workspace.Entry) []*workspace.Entry {
	if s == nil {
		return entries
	}
	return slices.DeleteFunc(entries, func(e *workspace.Entry) bool { return !s.sentences[e.Index] })
}

func (l *listScreen) choose(a *app, s *selection) {
	a.screen, a.overlay, l.within = onList, nil, s
	l.refreshNow(a, toTop)
}

// clear drops the selection, or else the filter.
func (l *listScreen) clear(a *app) {
	if s := l.within; s != nil {
		l.within = nil
		s.back(a)
	} else {
		l.setFilter(a, "")
	}
}

func (l *listScreen) entries(a *app) []*workspace.Entry {
	entries := make([]*workspace.Entry, len(l.rows))
	for i, index := range l.rows {
		entries[i] = a.ws.Entry(index)
	}
	return entries
}

// wantedErrors are those that the rows were chosen for.
func (l *listScreen) wantedErrors() []query.Errors {
	if l.within != nil && l.within.errors != nil {
		return l.within.errors
	}
	return l.query.Errors
}
