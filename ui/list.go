package ui

import (
	"context"
	"image"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// listScreen is the Sentences screen.
type listScreen struct {
	filter     string
	within     *selection // or nil
	order      query.Order
	vocabulary *query.Vocabulary
	search     task
	rule       cursorRule // of the search under way
	searched   time.Time
	outdated   bool // parses have arrived that may change the rows

	query       *query.Query // that gave the rows
	invalid     error        // why the filter is not that query
	rows        []int        // sentences
	cursor, top int
	wanted      *int // the sentence to select once it is among the rows
	sentences   int  // in the corpus, when the rows were made
	idWidth     int

	// As last drawn:
	table    image.Rectangle
	headings []clickable
}

type clickable struct {
	area  image.Rectangle
	order query.Order
}

func listActions() []action {
	move := func(lines, pages int) func(*app) {
		return func(a *app) { a.list.move(lines + pages*a.list.table.Dy()) }
	}
	return []action{
		{on: onList, name: "open", keys: "enter l right", help: "open the sentence", hint: "open", run: func(a *app) { a.list.open(a) }},
		{on: onList, name: "next-row", keys: "j down", help: "next row", run: move(1, 0)},
		{on: onList, name: "previous-row", keys: "k up", help: "previous row", run: move(-1, 0)},
		{on: onList, name: "page-down", keys: "space pgdown ctrl+d", help: "next page", run: move(0, 1)},
		{on: onList, name: "page-up", keys: "pgup ctrl+u", help: "previous page", run: move(0, -1)},
		{on: onList, name: "first-row", keys: "g home", help: "first row", run: move(-1<<30, 0)},
		{on: onList, name: "last-row", keys: "G end", help: "last row", run: move(1<<30, 0)},
		{on: onList, name: "sort", keys: "s", help: "sort by a column", hint: "sort", run: openSort},
		{on: onList, name: "reverse", keys: "S", help: "reverse the order", run: func(a *app) { a.list.sortBy(a, a.list.order) }},
		{
			on: onList, name: "clear-filter", keys: "esc",
			help: "clear the filter, or go back from a figure's sentences",
			run:  func(a *app) { a.list.clear(a) }, ignoresRows: true,
		},
	}
}

func (l *listScreen) init(entries []*workspace.Entry, v *query.Vocabulary) {
	l.vocabulary, l.query, l.rows, l.sentences = v, &query.Query{}, indices(entries), len(entries)
	for _, e := range entries {
		l.idWidth = max(l.idWidth, len(e.ID))
	}
}

func indices(entries []*workspace.Entry) []int {
	rows := make([]int, len(entries))
	for i, e := range entries {
		rows[i] = e.Index
	}
	return rows
}

func (l *listScreen) move(by int) { l.cursor, l.wanted = clamp(l.cursor+by, len(l.rows)), nil }

func (l *listScreen) visible(a *app) (selected int, rows []int) {
	if len(l.rows) == 0 {
		return -1, nil
	}
	if a.screen == onCompare {
		return -1, l.rows[l.cursor:min(len(l.rows), l.cursor+4)]
	}
	top := draw.Follow(l.top, l.cursor, l.cursor+1, 0, a.size.Y, len(l.rows)+a.size.Y)
	return l.rows[l.cursor], l.rows[top:min(len(l.rows), top+a.size.Y)]
}

// A cursorRule says where the cursor goes when the rows change.
type cursorRule int

const (
	toTop cursorRule = iota
	toSameSentence
	toSameUnlessTop // as parses arrive: whoever has not moved wants the first row
)

// prepare returns the work of filtering and sorting the corpus as it is now.
func (l *listScreen) prepare(a *app, rule cursorRule) func(context.Context) result {
	q, err := query.Parse(l.filter, a.ws.Columns(), a.ws.Profile)
	l.invalid = err
	if err != nil {
		return nil
	}
	l.searched, l.rule = time.Now(), rule
	ws, order, vocabulary, within := a.ws, l.order, l.vocabulary, l.within
	return func(ctx context.Context) result {
		found, err := q.Run(ctx, within.keep(ws.Entries()), vocabulary)
		if err != nil {
			return nil // cancelled, so never applied
		}
		order.Sort(found)
		rows := indices(found)
		return func(a *app) { a.list.show(q, rows, rule) }
	}
}

func (l *listScreen) refresh(a *app, rule cursorRule) {
	l.search.stop()
	if work := l.prepare(a, rule); work != nil {
		l.search.start(a, work)
		a.after(longestPause, nil) // a frame, to say that it is still searching
	}
}

// refreshNow brings the rows up to date before any later key acts on them.
func (l *listScreen) refreshNow(a *app, rule cursorRule) { l.refreshThen(a, rule, nil) }

// refreshThen is refreshNow, followed by next unless the user cancels a slow search.
func (l *listScreen) refreshThen(a *app, rule cursorRule, next result) {
	l.search.stop()
	work := l.prepare(a, rule)
	if work == nil {
		a.apply(next)
		return
	}
	a.await(func(ctx context.Context) result {
		show := work(ctx)
		if show == nil {
			return nil
		}
		return func(a *app) {
			show(a)
			a.apply(next)
		}
	}, dropFilter)
}

// dropFilter gives up a filter that is too slow, so that the next key does not wait for it again.
func dropFilter(a *app) {
	if _, typing := a.overlay.(*filterBar); typing {
		a.overlay = nil
	}
	a.list.setFilter(a, "")
	if a.screen == onAnalysis {
		a.analysis.refresh(a)
	}
}

func (l *listScreen) show(q *query.Query, rows []int, rule cursorRule) {
	old, cursor := l.rows, l.cursor
	l.query, l.rows, l.cursor = q, rows, 0
	if rule == toTop {
		l.wanted = nil
	}
	if l.wanted != nil && slices.Contains(rows, *l.wanted) {
		l.cursor, l.wanted = slices.Index(rows, *l.wanted), nil
		return
	}
	if rule == toTop || len(old) == 0 || rule == toSameUnlessTop && cursor == 0 {
		l.top = 0
		return
	}
	// If the sentence has left the list, its place goes to the one that followed it.
	l.cursor = slices.Index(rows, old[cursor])
	if l.cursor < 0 {
		l.cursor = clamp(cursor, len(rows))
	}
	l.top += l.cursor - cursor
}

func (l *listScreen) setFilter(a *app, filter string) {
	rule := toTop
	l.filter = filter
	if filter == "" {
		rule = toSameSentence
	}
	l.refresh(a, rule)
}

// settle runs next once the rows are those of the filter as it is typed.
func (l *listScreen) settle(a *app, next result) {
	if l.search.running() && l.rule != toSameUnlessTop {
		l.refreshThen(a, l.rule, next)
	} else {
		a.apply(next)
	}
}

// parsesArrived keeps a list that depends on scores up to date, a few times a
// second. Behind Compare the rows stand still, so that "next" means what it did.
func (l *listScreen) parsesArrived(a *app) {
	const pause = 300 * time.Millisecond
	if !l.query.UsesScores && !l.order.UsesScores() || l.outdated {
		return
	}
	l.outdated = true
	a.after(pause-time.Since(l.searched), func(a *app) {
		l.outdated = false
		if a.screen != onList {
			return
		}
		if l.search.running() || a.waiting != nil {
			l.searched = time.Now()
			l.parsesArrived(a)
			return
		}
		l.refresh(a, toSameUnlessTop)
	})
}

func (l *listScreen) open(a *app) {
	l.settle(a, func(a *app) {
		if len(l.rows) > 0 {
			l.search.stop()
			a.compare.open(a, l.rows[l.cursor])
		}
	})
}

func (l *listScreen) click(a *app, at image.Point) {
	for _, h := range l.headings {
		if at.In(h.area) {
			l.sortBy(a, h.order)
		}
	}
	switch row := l.top + at.Y - l.table.Min.Y; {
	case at.Y == 1:
		openFilter(a)
	case !at.In(l.table) || row >= len(l.rows):
	case row == l.cursor:
		a.overlay = nil
		l.open(a)
	default:
		l.cursor = row
	}
}

// sortBy reverses the order if the rows are already sorted by that column.
func (l *listScreen) sortBy(a *app, o query.Order) {
	if o.SameColumn(l.order) {
		o.Descending = !l.order.Descending
	}
	l.order = o
	l.refresh(a, toTop)
}

// sortOrders lists the columns that the rows can be sorted by.
func sortOrders(a *app) ([]draw.Choice, []query.Order) {
	choices := []draw.Choice{{Name: "id", Detail: "the order of the corpus"}, {Name: "status", Detail: "discarded first"}, {Name: "length", Detail: "shortest first"}}
	orders := []query.Order{{}, {Field: query.Status}, {Field: query.Length}}
	for i, name := range a.ws.Columns() {
		choices = append(choices, draw.Choice{Name: name + " F1", Detail: "worst first"}, draw.Choice{Name: name + " crossing", Detail: "most first"})
		orders = append(orders, query.Order{Field: query.F1, Column: i}, query.Order{Field: query.Crossing, Column: i, Descending: true})
		if a.ws.HasBeliefs(i) {
			choices, orders = append(choices, draw.Choice{Name: name + " doubt", Detail: "most first"}), append(orders, query.Order{Field: query.Doubt, Column: i, Descending: true})
		}
	}
	return append(choices, draw.Choice{Name: "text", Detail: "alphabetical"}), append(orders, query.Order{Field: query.Text})
}

func openSort(a *app) {
	choices, orders := sortOrders(a)
	for i, o := range orders {
		if o.SameColumn(a.list.order) {
			choices[i].Note = "now; reverses"
		}
	}
	a.overlay = newPicker("Sort by", choices, func(a *app, i int) { a.list.sortBy(a, orders[i]) })
}

// A filterBar is the filter while it is typed.
type filterBar struct{ field field }

const filterExamples = "words, is:discarded, len>20, f1<80, error:pp, tag:ET, NP < (PP < NP)"

func openFilter(a *app) {
	filter := a.list.filter
	if a.screen != onList {
		a.compare.back(a)
	}
	if filter != "" && filter[len(filter)-1] != ' ' {
		filter += " "
	}
	a.overlay = &filterBar{newField("/ ", filter, filterExamples)}
}

func (f *filterBar) key(a *app, k tea.KeyMsg) {
	l := &a.list
	switch {
	case k.Type == tea.KeyEsc:
		a.overlay = nil
		l.setFilter(a, "")
	case k.Type == tea.KeyEnter:
		if l.invalid == nil {
			a.overlay = nil
		}
		l.settle(a, nil)
	case f.field.edit(k):
		l.setFilter(a, f.field.Value())
	case step(k, 1) != 0:
		l.settle(a, func(*app) { l.move(step(k, l.table.Dy())) })
	}
}

// draw leaves the bar to the list, which shows it at all times.
func (*filterBar) draw(*app, draw.Canvas) {}

func (*filterBar) hints() []draw.Hint {
	return []draw.Hint{{Key: "enter", Does: "keep the filter"}, {Key: "↑↓", Does: "select"}, {Key: "esc", Does: "clear"}}
}
