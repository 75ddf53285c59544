package collins

import (
	"github.com/ftbtui/ftbtui/parser/internal/coarse"
)

// estimates is all that is derived from the events.
type estimates struct {
	table
	parents      [][]label          // that each label has headed
	frameChoices map[uint64][]frame // by frameContext
	frameID      map[frameSet]frame
	lexemes      map[lexeme]float32 // occurrences
	tagTotal     []float32
	wordTotal    float32
	prior        []float32 // P(label | head tag), at [label*tags+tag]
	coarse       *coarse.Grammar
}

// The roots of the distributions in the table.
const (
	modifierRoot uint64 = iota << stateBits
	floorRoot
	headRoot
	frameRoot
)

func frameContext(parent, head label, s side) uint64 {
	return frameRoot | state{parent: parent, head: head, side: s}.key()
}

// floorContext is the part of a state that a last level of back-off keeps, below
// the thesis's three. Without it a small corpus leaves many sentences no tree.
func floorContext(s state) uint64 {
	floor := state{parent: s.parent, frame: s.frame, side: s.side}
	if s.prev == start {
		floor.prev = s.prev
	}
	return floorRoot | floor.key()
}

func (m *Model) estimate() {
	m.estimates = estimates{
		table:   newTable(4*len(m.modifiers.events) + 4*len(m.heads.events)),
		parents: make([][]label, len(m.names)), frameChoices: map[uint64][]frame{}, frameID: map[frameSet]frame{},
		lexemes: map[lexeme]float32{}, tagTotal: make([]float32, m.tags), prior: make([]float32, len(m.names)*m.tags),
	}
	for i, set := range m.frames {
		m.frameID[set] = frame(i)
	}
	for i, e := range m.heads.events {
		m.addHead(e, float32(m.heads.counts[i]))
	}
	for i, e := range m.modifiers.events {
		m.addModifier(e, float32(m.modifiers.counts[i]))
	}
	for tag, total := range m.tagTotal {
		m.wordTotal += total
		m.prior[tag*m.tags+tag] = total
	}
	for i, count := range m.prior {
		m.prior[i] = (count + 0.1) / (m.tagTotal[i%m.tags] + 1)
	}
	m.coarse = coarse.New(m.tags, m.phrases(), m.coarseSteps())
}

// addLevels counts an outcome in a context, in that context with the head tag,
// and in that with the head word too. It returns the last two outcome nodes.
func (m *Model) addLevels(root uint64, head lexeme, outcome uint32, count float32) (withTag, withWord node, isNew bool) {
	plain := m.addContext(rootKey|root, count)
	tagged := m.addContext(under(longerKey, plain, uint32(head.tag)), count)
	lexical := m.addContext(under(longerKey, tagged, head.word), count)
	isNew = m.nodes[m.addOutcome(plain, outcome, count)].total == count
	return m.addOutcome(tagged, outcome, count), m.addOutcome(lexical, outcome, count), isNew
}

func (m *Model) addHead(e headEvent, count float32) {
	if _, _, isNew := m.addLevels(headRoot|uint64(e.parent), e.lexeme, uint32(e.head), count); isNew {
		m.parents[e.head] = append(m.parents[e.head], e.parent)
	}
	for s, f := range e.frames {
		context := frameContext(e.parent, e.head, side(s))
		if _, _, isNew := m.addLevels(context, e.lexeme, uint32(f), count); isNew {
			m.frameChoices[context] = append(m.frameChoices[context], f)
		}
	}
	m.prior[int(e.parent)*m.tags+int(e.tag)] += count
}

func (m *Model) addModifier(e modifierEvent, count float32) {
	withTag, withWord, _ := m.addLevels(modifierRoot|e.key(), e.head, e.outcome(), count)
	m.addOutcome(m.addContext(rootKey|floorContext(e.state), count), e.outcome(), count)
	if e.label == stop {
		return
	}
	// Every word is generated once, as the head of a modifier or of the root.
	m.addOutcome(withTag, e.word, count)
	m.addOutcome(withWord, e.word, count)
	m.lexemes[e.lexeme] += count
	m.tagTotal[e.tag] += count
}

func (m *Model) coarseSteps() []coarse.Step {
	number := func(l label) int {
		if l >= maxLabels {
			return coarse.Edge
		}
		return int(l)
	}
	steps := make([]coarse.Step, len(m.sisters.events))
	for i, e := range m.sisters.events {
		steps[i] = coarse.Step{Parent: number(e.parent), Prev: number(e.prev), Next: number(e.next), Count: float64(m.sisters.counts[i])}
	}
	return steps
}

// A backoff is a distribution that interpolates ever shorter contexts:
//
//	e = λ₀e₀ + (1-λ₀)(λ₁e₁ + (1-λ₁)(…))      Arun, eq. 4.24
type backoff struct {
	contexts [4]node    // the longest first; 0 where unseen
	weights  [4]float32 // what one occurrence of an outcome adds at each level
}

// lambda is the trust in a context: c / (c + 5u), u being its diversity (eq. 4.25).
func (c counts) lambda() float32 {
	const factor = 5
	if c.total == 0 {
		return 0
	}
	return c.total / (c.total + factor*c.diversity)
}

// distribution returns that of a context with its head tag and word, backed off
// to the same without the word, then without the tag, then to floor.
func (m *Model) distribution(root uint64, head lexeme, floor node) backoff {
	plain := m.root(root)
	tagged := m.longer(plain, uint32(head.tag))
	b := backoff{contexts: [4]node{m.longer(tagged, head.word), tagged, plain, floor}}
	rest := float32(1)
	for i, context := range b.contexts {
		if context == 0 {
			continue
		}
		c, share := m.nodes[context], rest
		if i < 3 && b.contexts[i+1] != 0 {
			share *= c.lambda()
		}
		b.weights[i], rest = share/c.total, rest-share
	}
	return b
}

// probability returns that of an outcome, with its nodes in the two longest contexts.
func (m *Model) probability(b *backoff, outcome uint32) (p float32, withWord, withTag node) {
	var seen [4]node
	// An outcome unseen in a context is unseen in every longer one.
	for i := 3; i >= 0; i-- {
		if b.contexts[i] == 0 {
			continue
		}
		if seen[i] = m.outcome(b.contexts[i], outcome); seen[i] == 0 {
			break
		}
		p += b.weights[i] * m.nodes[seen[i]].total
	}
	return p, seen[0], seen[1]
}

// headChild returns P(H | P, t, w) (Arun, table D.1).
func (m *Model) headChild(parent, head label, lex lexeme) float32 {
	b := m.distribution(headRoot|uint64(parent), lex, 0)
	p, _, _ := m.probability(&b, uint32(head))
	return p
}

// subcat returns P(frame | P, H, t, w, side) (table D.1).
func (m *Model) subcat(parent, head label, lex lexeme, s side) backoff {
	return m.distribution(frameContext(parent, head, s), lex, 0)
}

// modifierOf returns P(M, its tag | state, t, w) (table D.2).
func (m *Model) modifierOf(s state, lex lexeme) backoff {
	return m.distribution(modifierRoot|s.key(), lex, m.root(floorContext(s)))
}

// attachment returns the probability of a modifier and its word, divided by
// base, which is P(word | tag). The word's own back-off ends at base (table
// D.3), and the chart has paid that at the leaf, so that items with different
// head words compare fairly.
func (m *Model) attachment(b *backoff, mod modifier, base float32) float32 {
	p, withWord, withTag := m.probability(b, mod.outcome())
	if withTag == 0 || base == 0 {
		return p
	}
	ratio := float32(1)
	for _, context := range [...]node{withTag, withWord} {
		c := m.nodes[context]
		if lambda := c.lambda(); lambda > 0 {
			seen := m.nodes[m.outcome(context, mod.word)].total
			ratio = lambda*seen/c.total/base + (1-lambda)*ratio
		}
	}
	return p * ratio
}

// without returns the frame that remains once an argument is found.
func (m *Model) without(f frame, argument label) (frame, bool) {
	set, ok := m.frames[f].without(argument)
	if !ok {
		return 0, false
	}
	f, ok = m.frameID[set]
	return f, ok
}
