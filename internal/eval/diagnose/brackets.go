package diagnose

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Bracket is a phrase over some of the scored words.
type Bracket struct {
	span.Span
	Label string
}

// A phrase is a bracket with the node that it comes from, which is nil once added.
type phrase struct {
	Bracket
	node   *corpus.Tree
	nudged bool // it has been moved without becoming right
}

// A tree lists its phrases, each before those under it.
type tree []phrase

func treeOf(brackets []score.Bracket) tree {
	t := make(tree, 0, len(brackets))
	for _, b := range slices.Backward(brackets) {
		t = append(t, phrase{Bracket: Bracket{b.Span(), b.Node.Label}, node: b.Node})
	}
	t.sort()
	return t
}

func (t tree) sort() {
	slices.SortStableFunc(t, func(a, b phrase) int { return cmp.Or(a.Start-b.Start, b.End-a.End) })
}

func (t tree) count(b Bracket) (n int) {
	for i := range t {
		if t[i].Bracket == b {
			n++
		}
	}
	return n
}

// surplus lists the places of the phrases that other lacks. Of two that are the
// same, the outer one is the surplus.
func (t tree) surplus(other tree) (places []int) {
	for i := range t {
		if t[i:].count(t[i].Bracket) > other.count(t[i].Bracket) {
			places = append(places, i)
		}
	}
	return places
}

// above returns the smallest phrase that holds more than a span.
func (t tree) above(s span.Span) (found phrase) {
	for _, p := range t {
		if p.Holds(s) && p.Span != s {
			found = p
		}
	}
	return found
}

// pieces cuts a span into its largest phrases, and into words, which get no label.
func (t tree) pieces(s span.Span, whole bool) (found []Bracket) {
	for at := s.Start; at < s.End; at = found[len(found)-1].End {
		piece := Bracket{Span: span.Span{Start: at, End: at + 1}}
		if i := slices.IndexFunc(t, func(p phrase) bool { return p.Start == at && p.End <= s.End && (whole || p.Span != s) }); i >= 0 {
			piece = t[i].Bracket
		}
		found = append(found, piece)
	}
	return found
}
