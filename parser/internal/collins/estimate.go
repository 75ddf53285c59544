package collins

import (
	"cmp"
	"iter"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// estimates is all that is derived from the events.
type estimates struct {
	table
	parents  [][]label // that each label has headed
	lexemes  index     // one more than their place in uses
	uses     []float32
	tagTotal []float32
	prior    []float32 // P(label | head tag), at [label*tags+tag]
	coarse   *coarse.Grammar
}

func (l lexeme) key() uint64 { return uint64(l.word)<<labelBits | uint64(l.tag) }

// estimate takes the events in order.
func (m *Model) estimate(events []event) {
	m.build(events)
	m.parents, m.tagTotal, m.prior = make([][]label, len(m.Names)), make([]float32, m.TagCount), make([]float32, len(m.Names)*m.TagCount)
	m.lexemes.reset(len(m.Words))
	var floors []event
	var steps []coarse.Step
	for i, key := range m.keys {
		c, s := &m.levels[plain][i], stateOf(key)
		for _, o := range m.outcomes[c.from:c.to] {
			switch key & familyMask {
			case modifierFamily:
				floors = append(floors, event{context: floorContext(s), outcome: o.symbol, count: uint32(o.count)})
			case headFamily:
				m.parents[o.symbol] = append(m.parents[o.symbol], s.parent)
			case orderFamily:
				steps = append(steps, coarse.Step{Parent: edge(s.parent), Prev: edge(s.prev), Next: edge(label(o.symbol)), Count: float64(o.count)})
			}
		}
		for _, byTag := range m.levels[tagged][c.longer[0]:c.longer[1]] {
			if key&familyMask == headFamily {
				m.prior[int(s.parent)*m.TagCount+int(byTag.symbol)] += byTag.count
			}
			m.countWords(&byTag)
		}
	}
	slices.SortFunc(floors, func(a, b event) int { return cmp.Compare(a.context, b.context) })
	for run := range runs(floors, func(a, b *event) bool { return a.context == b.context }) {
		m.addPlain(run[0].context, run, len(m.levels[tagged]))
	}
	for tag, total := range m.tagTotal {
		m.prior[tag*m.TagCount+tag] = total
	}
	for i, count := range m.prior {
		m.prior[i] = (count + 0.1) / (m.tagTotal[i%m.TagCount] + 1)
	}
	m.coarse, m.scratch = coarse.New(m.TagCount, m.phrases(), steps), nil
}

func edge(l label) int {
	if l >= symbols.MaxLabels {
		return coarse.Edge
	}
	return int(l)
}

// countWords relies on every word being generated once, as the head of a modifier
// or of the root.
func (m *Model) countWords(c *condition) {
	for _, o := range m.outcomes[c.from:c.to] {
		for _, w := range m.words[o.from:o.to] {
			lex := modifierOf(o.symbol, w.symbol).lexeme
			i, added := m.lexemes.intern(lex.key(), len(m.uses)+1)
			if added {
				m.uses = append(m.uses, 0)
			}
			m.uses[i-1] += w.count
			m.tagTotal[lex.tag] += w.count
		}
	}
}

// A candidate is a word of the sentence with one of its tags.
type candidate struct {
	lexeme
	position int
	base     float32 // P(word | tag) in the training corpus; 0 if it showed no such word
}

func (m *Model) candidate(word uint32, position, tag int) candidate {
	for _, w := range [...]uint32{word, symbols.Unknown} {
		lex := lexeme{w, label(tag)}
		if i := m.lexemes.get(lex.key()); i > 0 {
			return candidate{lex, position, m.uses[i-1] / m.tagTotal[tag]}
		}
	}
	return candidate{lexeme{symbols.Unknown, label(tag)}, position, 0}
}

// A backoff is a distribution that interpolates ever shorter contexts:
//
//	e = λ₀e₀ + (1-λ₀)(λ₁e₁ + (1-λ₁)(…))      Arun, eq. 4.24
type backoff struct {
	// The longest first: with the word, with the tag, plain, and the floor. One that
	// training never showed is empty.
	contexts [4]struct{ from, to int32 }
	weights  [4]float32 // what one occurrence of an outcome adds at each level
}

// lambda is the trust in a context: c / (c + 5u), u being its diversity (eq. 4.25).
func (m *Model) lambda(n *node) float32 {
	return n.count / (n.count + m.Smoothing*float32(n.to-n.from))
}

// conditions returns a context with its word and tag, then without the word, then
// without the tag.
func (m *Model) conditions(key uint64, given lexeme, floor *condition) [4]*condition {
	bare := m.context(key)
	withTag := m.longer(bare, tagged, uint32(given.tag))
	return [4]*condition{m.longer(withTag, lexical, given.word), withTag, bare, floor}
}

func (m *Model) distribution(key uint64, given lexeme, floor *condition) (b backoff) {
	conditions, rest := m.conditions(key, given, floor), float32(1)
	shorter := [4]*condition{conditions[1], conditions[2], conditions[3], nil}
	for i, c := range conditions {
		if c == nil {
			continue
		}
		share := rest
		if shorter[i] != nil {
			share *= m.lambda(&c.node)
		}
		b.contexts[i].from, b.contexts[i].to, b.weights[i], rest = c.from, c.to, share/c.count, rest-share
	}
	return b
}

// probability returns that of an outcome, with its nodes in the two longest contexts.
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
			if p, _, _ := m.probability(&b, o.symbol); !yield(frame(o.symbol), p) {
				return
			}
		}
	}
}

// modifiers returns P(M, its tag | state, t, w) (tables D.2 and D.4).
func (m *Model) modifiers(s state, given lexeme) backoff {
	return m.distribution(m.modifierContext(s), given, m.context(floorContext(s)))
}

// stopping returns the probability that a side ends.
func (m *Model) stopping(b *backoff) float32 {
	p, _, _ := m.probability(b, modifier{label: stop}.outcome())
	return p
}

// attachment returns the probability of a modifier and its word, divided by
// base, which is P(word | tag). The word's own back-off ends at base (table
// D.3), and the chart has paid that at the leaf, so that items with different
// head words compare fairly.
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

// without returns the frame that remains once an argument is found.
func (m *Model) without(f frame, argument label) (frame, bool) {
	set, ok := m.frames[f].without(argument)
	if !ok || set == (frameSet{}) {
		return 0, ok
	}
	f, ok = m.frameID[set]
	return f, ok
}
