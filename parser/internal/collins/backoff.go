package collins

import (
	"iter"
)

// A backoff is a distribution that interpolates ever shorter contexts:
//
//	e = λ₀e₀ + (1-λ₀)(λ₁e₁ + (1-λ₁)(…))      Arun, eq. 4.24
type backoff struct {
	// contexts holds ranges of table.outcomes, for the longest context first: with the word, with
	// the tag, plain, and the floor. The range of a context that training never showed is empty.
	contexts [4]struct{ from, to int32 }
	weights  [4]float32 // what one occurrence of an outcome adds at each level
}

// lambda returns the weight of a context against the shorter ones. For a context seen c times with
// u different outcomes, and the smoothing factor k:
//
//	λ = c / (c + ku)      Arun, eq. 4.25, where k is 5
func (m *Model) lambda(n *node) float32 {
	return n.count / (n.count + m.Smoothing*float32(n.to-n.from))
}

// conditions returns the four levels of a context, in the order of backoff.contexts.
// A level that training never showed is nil.
func (m *Model) conditions(key uint64, given lexeme, floor *condition) [4]*condition {
	bare := m.context(key)
	withTag := m.longer(bare, tagged, uint32(given.tag))
	return [4]*condition{m.longer(withTag, lexical, given.word), withTag, bare, floor}
}

// distribution returns the smoothed distribution of the outcomes of a context. floor may be nil.
func (m *Model) distribution(key uint64, given lexeme, floor *condition) (b backoff) {
	conditions := m.conditions(key, given, floor)
	shorter := [4]*condition{conditions[1], conditions[2], conditions[3], nil}
	rest := float32(1) // the share that the longer contexts have left
	for i, c := range conditions {
		if c == nil {
			continue
		}
		share := rest
		if shorter[i] != nil {
			share *= m.lambda(&c.node)
		}
		b.contexts[i].from, b.contexts[i].to = c.from, c.to
		b.weights[i] = share / c.count
		rest -= share
	}
	return b
}

// probability returns the probability of an outcome, and its nodes in the two longest contexts.
func (m *Model) probability(b *backoff, outcome uint32) (p float32, withWord, withTag *node) {
	var seen [4]*node
	// An outcome unseen in a context is unseen in every longer one.
	for i := 3; i >= 0; i-- {
		if b.contexts[i].to == 0 {
			continue
		}
		seen[i] = find(m.outcomes, &node{from: b.contexts[i].from, to: b.contexts[i].to}, outcome)
		if seen[i] == nil {
			break
		}
		p += b.weights[i] * seen[i].count
	}
	return p, seen[0], seen[1]
}

// headChild returns P(H | P, t, w) (Arun, table D.1).
func (m *Model) headChild(parent, head label, lex lexeme) float32 {
	b := m.distribution(headContext(parent), lex, nil)
	p, _, _ := m.probability(&b, uint32(head))
	return p
}

// subcats yields each frame that a side may have, with P(frame | P, H, t, w, side)
// (table D.1).
func (m *Model) subcats(parent, head label, lex lexeme, s side) iter.Seq2[frame, float32] {
	return func(yield func(frame, float32) bool) {
		if !m.hasFrames(parent) {
			yield(0, 1)
			return
		}
		b := m.distribution(frameContext(parent, head, s), lex, nil)
		for _, o := range m.outcomes[b.contexts[2].from:b.contexts[2].to] {
			p, _, _ := m.probability(&b, o.symbol)
			if !yield(frame(o.symbol), p) {
				return
			}
		}
	}
}

// modifierDistribution returns P(M, its tag | state, t, w) (tables D.2 and D.4).
func (m *Model) modifierDistribution(s state, given lexeme) backoff {
	return m.distribution(m.modifierContext(s), given, m.context(floorContext(s)))
}

// stopping returns the probability that a side ends.
func (m *Model) stopping(b *backoff) float32 {
	p, _, _ := m.probability(b, stopOutcome)
	return p
}

// attachment returns the probability of a modifier and its word, divided by base, which is
// P(word | tag). The back-off for the word ends at base (table D.3).
//
// The decoder multiplies P(word | tag) in at the leaf, so that items with different head words
// compare fairly. The division keeps it from being counted twice.
func (m *Model) attachment(b *backoff, mod modifier, base float32) float32 {
	p, withWord, withTag := m.probability(b, mod.outcome())
	if withTag == nil || base == 0 {
		return p
	}
	ratio := float32(1)
	for _, context := range [...]*node{withTag, withWord} {
		if context == nil {
			break
		}
		lambda := m.lambda(context)
		ratio *= 1 - lambda
		if seen := find(m.words, context, mod.word); seen != nil {
			ratio += lambda * seen.count / context.count / base
		}
	}
	return p * ratio
}
