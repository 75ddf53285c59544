package diagnose

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A move reattaches a run of sisters. Words keep their order, so all that it does
// is to carry one edge of some nested phrases across the run.
type move struct {
	run     span.Span
	atEnd   bool  // the edge is the phrases' end, and not their start
	to      int   // where it goes
	phrases []int // their places, outermost first
	gain    int   // in right brackets
}

// along reads a span in the direction of the edge that moves, which is then its end.
func along(s span.Span, atEnd bool) span.Span {
	if atEnd {
		return s
	}
	return span.Span{Start: -s.End, End: -s.Start}
}

func (m move) moved(b Bracket) Bracket {
	if m.atEnd {
		b.End = m.to
	} else {
		b.Start = m.to
	}
	return b
}

// moveEdge returns the move that gives the i-th phrase one edge of want, if a
// single run of sisters lies between the two.
func (t tree) moveEdge(i int, want span.Span, atEnd bool) (move, bool) {
	own, to := along(t[i].Span, atEnd), along(want, atEnd).End
	run := span.Span{Start: min(own.End, to), End: max(own.End, to)}
	m := move{run: along(run, atEnd), atEnd: atEnd, to: max(to, -to)}
	if to <= own.Start || to == own.End || i == 0 {
		return m, false
	}
	for k := range t {
		s := along(t[k].Span, atEnd)
		shrinks := to < own.End && k >= i && own.Holds(s) && s.Start < to && to < s.End
		grows := to > own.End && k <= i && s.Holds(own) && s.End < to
		switch {
		case (shrinks || grows) && s.End == own.End:
			m.phrases = append(m.phrases, k)
		case shrinks, grows, to > own.End && s.Start >= own.End && s.Start < to && to < s.End:
			return m, false
		}
	}
	return m, true
}

// bestMove returns the move that makes most brackets right. A phrase that has both
// edges wrong needs two, of which the first gains nothing.
func (t tree) bestMove(gold tree, extra, missing []int) (best move, found bool) {
	for _, i := range extra {
		for _, j := range missing {
			if t[i].Label != gold[j].Label || !t[i].Overlaps(gold[j].Span) {
				continue
			}
			for _, atEnd := range [...]bool{true, false} {
				m, ok := t.moveEdge(i, gold[j].Span, atEnd)
				if !ok {
					continue
				}
				m.gain = t.gain(m, gold)
				idle := m.gain == 0 && (t[i].nudged || slices.ContainsFunc(m.phrases, func(k int) bool { return !slices.Contains(extra, k) }) ||
					2*length(m.run) > length(t[i].Span)+length(gold[j].Span))
				if m.gain >= 0 && !idle && (!found || m.gain > best.gain || m.gain == best.gain && length(m.run) < length(best.run)) {
					best, found = m, true
				}
			}
		}
	}
	return best, found
}

func length(s span.Span) int { return s.End - s.Start }

func (t tree) gain(m move, gold tree) (gain int) {
	after := slices.Clone(t)
	for _, k := range m.phrases {
		if after.count(t[k].Bracket) <= gold.count(t[k].Bracket) {
			gain--
		}
		after[k].Bracket = m.moved(t[k].Bracket)
		if after.count(after[k].Bracket) <= gold.count(after[k].Bracket) {
			gain++
		}
	}
	return gain
}
