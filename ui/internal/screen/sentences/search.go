package sentences

import (
	"context"
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// A cursorRule says which row is selected when the rows change.
type cursorRule int

const (
	toTop cursorRule = iota
	toSameSentence
	// toSameUnlessTop is for arriving parses. A user who has not moved stays on the first row.
	toSameUnlessTop
)

// prepareSearch returns the work of filtering and sorting the corpus as it is now, or nil
// if the filter is invalid.
func (s *Screen) prepareSearch(rule cursorRule) screen.Work {
	ws := s.host.Workspace()
	q, err := query.Parse(s.filter, ws.Parsers.Columns(), ws.Profile)
	s.invalid = err
	if err != nil {
		return nil
	}
	s.searchedAt = time.Now()
	s.searchRule = rule
	// The work runs on another goroutine, so it gets copies of the fields.
	order, vocabulary, subset := s.order, s.vocabulary, s.subset
	return func(ctx context.Context) screen.Result {
		found, err := q.Run(ctx, subset.keep(ws.Sentences.Entries()), vocabulary)
		if err != nil {
			return nil // it was cancelled
		}
		order.Sort(found)
		rows := screen.Indexes(found)
		return func() { s.showRows(q, rows, rule) }
	}
}

// Refresh searches again in the background, and keeps the same sentence selected.
func (s *Screen) Refresh() { s.refresh(toSameSentence) }

func (s *Screen) refresh(rule cursorRule) {
	s.search.Stop()
	if work := s.prepareSearch(rule); work != nil {
		s.search.Start(s.host, work)
		s.host.After(screen.LongestPause, nil) // redraws, to show "searching…" if it is slow
	}
}

// refreshNow brings the rows up to date before any later key acts on them.
func (s *Screen) refreshNow(rule cursorRule) { s.refreshThen(rule, nil) }

// refreshThen is refreshNow, followed by next unless the user cancels a slow search.
func (s *Screen) refreshThen(rule cursorRule, next screen.Result) {
	s.search.Stop()
	work := s.prepareSearch(rule)
	if work == nil {
		next.Apply()
		return
	}
	s.host.Await(func(ctx context.Context) screen.Result {
		showRows := work(ctx)
		if showRows == nil {
			return nil
		}
		return func() {
			showRows()
			next.Apply()
		}
	}, s.dropFilter)
}

// dropFilter gives up a filter that is too slow, so that the next key does not wait for it again.
func (s *Screen) dropFilter() {
	if s.openFilterBar() != nil {
		s.host.SetOverlay(nil)
	}
	s.SetFilter("")
	s.links.FilterDropped()
}

func (s *Screen) showRows(q *query.Query, rows []int, rule cursorRule) {
	oldRows, oldRow := s.rows, s.list.Selected()
	s.query = q
	s.rows = rows
	if rule == toTop {
		s.wanted = nil
	}
	switch {
	case s.wanted != nil && slices.Contains(rows, *s.wanted):
		s.Select(*s.wanted)
		s.wanted = nil
	case rule == toTop, len(oldRows) == 0, rule == toSameUnlessTop && oldRow == 0:
		s.list.Rewind()
	default:
		row := slices.Index(rows, oldRows[oldRow])
		if row < 0 {
			row = oldRow // the sentence has left the list, and the next one has taken its row
		}
		s.list.SelectInPlace(row, len(rows))
	}
}

// SetFilter searches for a new filter in the background.
func (s *Screen) SetFilter(filter string) {
	s.filter = filter
	if filter == "" {
		s.refresh(toSameSentence)
	} else {
		s.refresh(toTop)
	}
}

// Searching reports whether a search is running in the background.
func (s *Screen) Searching() bool { return s.search.Running() }

// AfterSearch runs next once the rows are those of the filter as it is typed. A user can type
// a filter and a command faster than the search runs, and the command is meant for the new rows.
func (s *Screen) AfterSearch(next screen.Result) {
	if s.search.Running() && s.searchRule != toSameUnlessTop {
		s.refreshThen(s.searchRule, next)
	} else {
		next.Apply()
	}
}

// ParsesArrived searches again, a few times a second at most, if the rows depend on scores.
// The rows do not change while another screen is in front, so that "next sentence" keeps its meaning.
func (s *Screen) ParsesArrived() {
	const pause = 300 * time.Millisecond
	usesScores := s.query.UsesScores || s.order.UsesScores()
	if !usesScores || s.refreshDue {
		return
	}
	s.refreshDue = true
	s.host.After(pause-time.Since(s.searchedAt), func() {
		s.refreshDue = false
		if s.host.Front() != screen.Sentences {
			return
		}
		if s.search.Running() || s.host.Waiting() {
			// Let that search end, and try again after another pause.
			s.searchedAt = time.Now()
			s.ParsesArrived()
			return
		}
		s.refresh(toSameUnlessTop)
	})
}
