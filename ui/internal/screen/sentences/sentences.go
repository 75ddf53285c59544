// Package sentences is the list of the corpus's sentences, with its filter and its order.
package sentences

import (
	"image"
	"time"

	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// Links are how the list tells the rest of the workbench what has happened.
type Links struct {
	// Open shows a sentence in Compare.
	Open func(index int)
	// FilterDropped is called when the user has given up a filter that was too slow.
	FilterDropped func()
	// MatchesFound is called when a slow search for the pattern's matches in one tree has ended.
	MatchesFound func()
}

// Screen is the Sentences screen.
type Screen struct {
	host  screen.Host
	links Links

	// What the user has asked for:
	filter string
	subset *subset // or nil
	order  query.Order

	// The search that turns that into rows:
	vocabulary *query.Vocabulary
	search     screen.Task
	searchRule cursorRule // of the search under way
	searchedAt time.Time
	refreshDue bool  // a search is scheduled, because parses have arrived
	invalid    error // why the filter cannot be parsed, or nil

	// Its result:
	query      *query.Query // the last valid filter, which gave the rows
	rows       []int        // indexes of entries
	list       widget.List
	wanted     *int // a sentence to select as soon as it is among the rows
	corpusSize int  // when the rows were made; a split or a join changes it
	matches    matchCache

	idWidth  int
	headings []headingArea // as last drawn
}

// New returns the screen. It has no rows until Load.
func New(host screen.Host, links Links) *Screen { return &Screen{host: host, links: links} }

// Load lists all the sentences of the host's workspace.
func (s *Screen) Load() {
	entries := s.host.Workspace().Sentences.Entries()
	s.query = &query.Query{}
	s.rows = screen.Indexes(entries)
	s.corpusSize = len(entries)
	for _, e := range entries {
		s.idWidth = max(s.idWidth, len(e.ID))
	}
	vocabulary := query.NewVocabulary(entries)
	s.vocabulary = vocabulary
	s.host.Spawn(func() screen.Result {
		vocabulary.Words() // so that the first search finds them ready
		return nil
	})
}

// Reset forgets the workspace, which is about to be replaced.
func (s *Screen) Reset() {
	s.search.Stop()
	s.matches.search.Stop()
	*s = *New(s.host, s.links)
}

// Actions returns what the user can do to the list itself.
func (s *Screen) Actions() []screen.Action {
	moveRows := func(by int) func() { return func() { s.move(by) } }
	movePages := func(by int) func() { return func() { s.move(by * s.list.Height()) } }
	return screen.On(screen.Sentences, []screen.Action{
		{Name: "open", Keys: "enter l right", Help: "open the sentence", Hint: "open", Run: s.open},
		{Name: "next-row", Keys: "j down", Help: "next row", Run: moveRows(1)},
		{Name: "previous-row", Keys: "k up", Help: "previous row", Run: moveRows(-1)},
		{Name: "page-down", Keys: "space pgdown ctrl+d", Help: "next page", Run: movePages(1)},
		{Name: "page-up", Keys: "pgup ctrl+u", Help: "previous page", Run: movePages(-1)},
		{Name: "first-row", Keys: "g home", Help: "first row", Run: moveRows(-widget.ToEnd)},
		{Name: "last-row", Keys: "G end", Help: "last row", Run: moveRows(widget.ToEnd)},
		{Name: "sort", Keys: "s", Help: "sort by a column", Hint: "sort", Run: s.chooseOrder},
		{Name: "reverse", Keys: "S", Help: "reverse the order", Run: func() { s.sortBy(s.order) }},
		{
			Name: "clear-filter", Keys: "esc", Help: "clear the filter, or go back from a figure's sentences",
			Run: s.clear, IgnoresRows: true,
		},
	})
}

// Filter returns the filter as it is typed. It may be invalid.
func (s *Screen) Filter() string { return s.filter }

// Query returns the filter that gave the rows.
func (s *Screen) Query() *query.Query { return s.query }

// Vocabulary returns the words of the corpus, for running a query.
func (s *Screen) Vocabulary() *query.Vocabulary { return s.vocabulary }

// Len returns the number of rows.
func (s *Screen) Len() int { return len(s.rows) }

// Entries returns the listed sentences, in order.
func (s *Screen) Entries() []*entry.Entry {
	entries := make([]*entry.Entry, len(s.rows))
	for row := range s.rows {
		entries[row] = s.entryAt(row)
	}
	return entries
}

func (s *Screen) entryAt(row int) *entry.Entry {
	return s.host.Workspace().Sentences.Entry(s.rows[row])
}

// Sentence returns the selected sentence, or nil if there are no rows.
func (s *Screen) Sentence() *entry.Entry {
	if len(s.rows) == 0 {
		return nil
	}
	return s.entryAt(s.list.Selected())
}

// Finding returns the finding of the selected sentence that the filter asks for, or else its worst.
func (s *Screen) Finding() (screen.Finding, bool) {
	e := s.Sentence()
	if e == nil {
		return screen.Finding{}, false
	}
	return screen.Finding{Entry: e, Index: s.query.FirstFinding(e)}, len(e.Findings) > 0
}

// Visible returns the sentences that show in a window of that height, so that they can be
// parsed first. selected is -1 if there are none.
func (s *Screen) Visible(height int) (selected int, all []int) {
	if len(s.rows) == 0 {
		return -1, nil
	}
	row := s.list.Selected()
	top := tty.Follow(s.list.Top(), row, row+1, 0, height, len(s.rows)+height)
	return s.rows[row], s.rows[top:min(len(s.rows), top+height)]
}

// Upcoming returns at most n sentences, from the selected one down.
func (s *Screen) Upcoming(n int) []int {
	row := s.list.Selected()
	return s.rows[row:min(len(s.rows), row+n)]
}

func (s *Screen) move(by int) {
	s.list.Move(by, len(s.rows))
	s.wanted = nil
}

func (s *Screen) open() {
	s.AfterSearch(func() {
		if len(s.rows) > 0 {
			s.search.Stop()
			s.links.Open(s.rows[s.list.Selected()])
		}
	})
}

// Click sorts by a heading, edits the filter, selects a row, or opens the selected row.
func (s *Screen) Click(at image.Point, _ bool) {
	const filterLine = 1 // under the title bar
	for _, heading := range s.headings {
		if at.In(heading.area) {
			s.sortBy(heading.order)
		}
	}
	row, isOnRow := s.list.RowAt(at, len(s.rows))
	switch {
	case at.Y == filterLine:
		s.EditFilter()
	case isOnRow && row == s.list.Selected():
		s.host.SetOverlay(nil)
		s.open()
	case isOnRow:
		s.list.Select(row, len(s.rows))
	}
}
