package diagnose

import (
	"slices"

	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A move reattaches a run of sisters. Words keep their order, so a move only shifts
// one edge of some nested phrases from one side of the run to the other.
type move struct {
	run     span.Span
	atEnd   bool  // the edge is the phrases' end, and not their start
	to      int   // the edge's new position
	phrases []int // the indexes of the phrases, outermost first
	gain    int   // how many more brackets are right after it
}

// oriented mirrors a span unless atEnd is set. The edge that moves is then always the
// end, and one piece of code serves both edges.
func oriented(s span.Span, atEnd bool) span.Span {
	if atEnd {
		return s
	}
	return span.Span{Start: -s.End, End: -s.Start}
}

// moved returns a bracket with its edge at the new position.
func (m move) moved(b span.Bracket) span.Bracket {
	if m.atEnd {
		b.End = m.to
	} else {
		b.Start = m.to
	}
	return b
}

// betterThan prefers the larger gain, and then the shorter run.
func (m move) betterThan(other move) bool {
	return m.gain > other.gain || m.gain == other.gain && length(m.run) < length(other.run)
}

// moveEdge returns the move that gives the i-th phrase one edge of want, if a
// single run of sisters lies between the two.
func (t tree) moveEdge(i int, want span.Span, atEnd bool) (move, bool) {
	own := oriented(t[i].Span, atEnd)
	to := oriented(want, atEnd).End
	if to <= own.Start || to == own.End || i == 0 { // the root stays as it is
		return move{}, false
	}
	run := span.Span{Start: min(own.End, to), End: max(own.End, to)}
	m := move{run: oriented(run, atEnd), atEnd: atEnd, to: max(to, -to)}
	for k := range t {
		s := oriented(t[k].Span, atEnd)
		isCut := s.Start < to && to < s.End
		shrinks := to < own.End && k >= i && own.Holds(s) && isCut
		grows := to > own.End && k <= i && s.Holds(own) && s.End < to
		isCutNeighbour := to > own.End && s.Start >= own.End && isCut
		switch {
		case (shrinks || grows) && s.End == own.End:
			m.phrases = append(m.phrases, k)
		case shrinks, grows, isCutNeighbour: // the words of the run are not sisters
			return move{}, false
		}
	}
	return m, true
}

// bestMove returns the move that makes most brackets right. extra holds the indexes of
// the phrases that gold lacks, and missing those of the gold phrases that t lacks.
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
				useful := m.gain > 0 || m.gain == 0 && t.isFirstOfTwo(m, i, gold[j].Span, extra)
				if useful && (!found || m.betterThan(best)) {
					best, found = m, true
				}
			}
		}
	}
	return best, found
}

// isFirstOfTwo reports whether a move without gain is worth making. A phrase with both
// edges wrong needs two moves, of which the first gains nothing. Each phrase gets one
// such move, which must be short, and must disturb no phrase that is right.
func (t tree) isFirstOfTwo(m move, i int, want span.Span, extra []int) bool {
	isRight := func(k int) bool { return !slices.Contains(extra, k) }
	isShort := 2*length(m.run) <= length(t[i].Span)+length(want)
	return !t[i].movedWithoutGain && isShort && !slices.ContainsFunc(m.phrases, isRight)
}

// gain counts the brackets that a move makes right, minus those that it makes wrong.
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
