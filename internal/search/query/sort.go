package query

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// A Field is something that sentences can be sorted by.
type Field uint8

// The fields. F1, Crossing and Doubt are those of one column of parses.
const (
	Position Field = iota
	Status
	Length
	F1
	Crossing
	Text
	Doubt
)

// An Order says how to sort. The zero value is the order of the corpus.
type Order struct {
	Field      Field
	Column     int
	Descending bool
}

// SameColumn reports whether two orders differ in direction at most.
func (o Order) SameColumn(other Order) bool {
	return o.Field == other.Field && o.Column == other.Column
}

// UsesScores reports whether the order changes as parses arrive.
func (o Order) UsesScores() bool { return o.Field == F1 || o.Field == Crossing || o.Field == Doubt }

// Sort sorts entries. Those not yet parsed come last, whatever the direction.
func (o Order) Sort(entries []*entry.Entry) {
	if o == (Order{}) {
		return
	}
	// unparsed is 1 for an entry whose score is not known yet, and else 0.
	unparsed := func(e *entry.Entry) int {
		if o.UsesScores() && e.Parses[o.Column] == nil {
			return 1
		}
		return 0
	}
	slices.SortFunc(entries, func(a, b *entry.Entry) int {
		if x, y := unparsed(a), unparsed(b); x+y > 0 {
			return cmp.Or(x-y, a.Compare(b))
		}
		c := o.compare(a, b)
		if o.Descending {
			c = -c
		}
		return cmp.Or(c, a.Compare(b))
	})
}

func (o Order) compare(a, b *entry.Entry) int {
	switch o.Field {
	case Status:
		return cmp.Compare(a.Status, b.Status)
	case Length:
		return a.Length - b.Length
	case F1:
		return cmp.Compare(a.Parses[o.Column].F1(), b.Parses[o.Column].F1())
	case Crossing:
		return a.Parses[o.Column].Crossing - b.Parses[o.Column].Crossing
	case Doubt:
		return cmp.Compare(a.Parses[o.Column].Doubt, b.Parses[o.Column].Doubt)
	case Text:
		return strings.Compare(a.Searchable, b.Searchable)
	default:
		return a.Compare(b)
	}
}
