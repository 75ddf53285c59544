package diagnose

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A phrase is a bracket over scored words.
type phrase struct {
	span.Bracket
	node             *corpus.Tree // where it comes from, or nil if a repair added it
	movedWithoutGain bool
}

// A tree lists its phrases, each before those under it.
type tree []phrase

func treeOf(brackets []score.Bracket) tree {
	t := make(tree, 0, len(brackets))
	for _, b := range slices.Backward(brackets) {
		t = append(t, phrase{Bracket: span.Bracket{Span: b.Span, Label: b.Node.Label}, node: b.Node})
	}
	t.sort()
	return t
}

func (t tree) sort() {
	slices.SortStableFunc(t, func(a, b phrase) int { return cmp.Or(a.Start-b.Start, b.End-a.End) })
}

func (t tree) count(b span.Bracket) (n int) {
	for i := range t {
		if t[i].Span == b.Span && t[i].Label == b.Label {
			n++
		}
	}
	return n
}

// crosses reports whether any phrase crosses s.
func (t tree) crosses(s span.Span) bool {
	return slices.ContainsFunc(t, func(p phrase) bool { return p.Crosses(s) })
}

// surplus lists the indexes of the phrases that other lacks. Of two that are the
// same, the outer one is the surplus.
func (t tree) surplus(other tree) (indexes []int) {
	for i := range t {
		if t[i:].count(t[i].Bracket) > other.count(t[i].Bracket) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// above returns the smallest phrase that holds s and at least one more word.
func (t tree) above(s span.Span) (found phrase) {
	for _, p := range t {
		if p.Holds(s) && p.Span != s {
			found = p
		}
	}
	return found
}

// pieces cuts s into the largest phrases that lie within it, and into the words between
// them, which get no label. A phrase over all of s is a piece only if allowWhole is set.
func (t tree) pieces(s span.Span, allowWhole bool) (found []span.Bracket) {
	for at := s.Start; at < s.End; {
		piece := tagAt(at, "")
		startsHere := func(p phrase) bool { return p.Start == at && p.End <= s.End && (allowWhole || p.Span != s) }
		if i := slices.IndexFunc(t, startsHere); i >= 0 {
			piece = t[i].Bracket
		}
		found = append(found, piece)
		at = piece.End
	}
	return found
}

// tagAt returns the bracket of one scored word.
func tagAt(word int, tag string) span.Bracket {
	return span.Bracket{Span: span.Span{Start: word, End: word + 1}, Label: tag, IsTag: true}
}

func length(s span.Span) int { return s.End - s.Start }
