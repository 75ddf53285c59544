package sentences

import (
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/ui/internal/widget"
)

// A sortKey is a column that the rows can be sorted by.
type sortKey struct {
	// stored is its name in the workspace's position file. It must never change.
	stored string
	choice tty.Choice
	order  query.Order
}

// The orders of a model's columns. Each puts the worst parses first.
func byF1(column int) query.Order { return query.Order{Field: query.F1, Column: column} }

func byCrossing(column int) query.Order {
	return query.Order{Field: query.Crossing, Column: column, Descending: true}
}

func byDoubt(column int) query.Order {
	return query.Order{Field: query.Doubt, Column: column, Descending: true}
}

func (s *Screen) sortKeys() (keys []sortKey) {
	// Each is offered under the name that it is stored by.
	add := func(stored, detail string, order query.Order) {
		keys = append(keys, sortKey{stored, tty.Choice{Name: stored, Detail: detail}, order})
	}
	add("id", "the order of the corpus", query.Order{})
	add("status", "discarded first", query.Order{Field: query.Status})
	add("length", "shortest first", query.Order{Field: query.Length})
	ws := s.host.Workspace()
	for column, model := range ws.Parsers.Columns() {
		add(model+" F1", "worst first", byF1(column))
		add(model+" crossing", "most first", byCrossing(column))
		if ws.Parsers.Abilities(column).Probabilities {
			add(model+" doubt", "most first", byDoubt(column))
		}
	}
	add("text", "alphabetical", query.Order{Field: query.Text})
	return keys
}

// storedOrder returns the stored name of the order, or "" for the order of the corpus.
func (s *Screen) storedOrder() string {
	if s.order.SameColumn(query.Order{}) {
		return ""
	}
	for _, key := range s.sortKeys() {
		if key.order.SameColumn(s.order) {
			return key.stored
		}
	}
	return ""
}

// orderStoredAs is the inverse of storedOrder. An unknown name, such as that of a model which
// is not loaded, gives the order of the corpus.
func (s *Screen) orderStoredAs(name string) query.Order {
	for _, key := range s.sortKeys() {
		if key.stored == name {
			return key.order
		}
	}
	return query.Order{}
}

// sortBy sorts by a column, or reverses the order if the rows are already sorted by it.
func (s *Screen) sortBy(order query.Order) {
	if order.SameColumn(s.order) {
		order.Descending = !s.order.Descending
	}
	s.order = order
	s.refresh(toTop)
}

func (s *Screen) chooseOrder() {
	keys := s.sortKeys()
	choices := make([]tty.Choice, len(keys))
	for i, key := range keys {
		choices[i] = key.choice
		if key.order.SameColumn(s.order) {
			choices[i].Note = "now; reverses"
		}
	}
	widget.Pick(s.host, "Sort by", choices, func(i int) { s.sortBy(keys[i].order) })
}
