package collins

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/parser/internal/coarse"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// estimates is all that is derived from the events.
type estimates struct {
	table
	parents     [][]label // by label: the phrases that it has been the head child of
	lexemeIDs   index     // from a lexeme's key to its position in lexemeTotal, plus one
	lexemeTotal []float32 // how often training showed each lexeme
	tagTotal    []float32 // how often it showed each tag
	prior       []float32 // P(label | head tag), at [label*tags+tag]
	coarse      *coarse.Grammar
}

func (l lexeme) key() uint64 { return uint64(l.word)<<labelBits | uint64(l.tag) }

// estimate derives the estimates from events sorted by compareEvents.
func (m *Model) estimate(events []event) {
	m.build(events)
	m.parents = make([][]label, len(m.Names))
	m.tagTotal = make([]float32, m.TagCount)
	m.prior = make([]float32, len(m.Names)*m.TagCount)
	m.lexemeIDs.reset(len(m.Words))
	var floors []event
	var steps []coarse.Step
	for i, key := range m.keys {
		c := &m.levels[plain][i]
		s := stateOf(key)
		for _, o := range m.outcomes[c.from:c.to] {
			switch key & familyMask {
			case modifierFamily:
				floors = append(floors, event{context: floorContext(s), outcome: o.symbol, count: uint32(o.count)})
			case headFamily:
				m.parents[o.symbol] = append(m.parents[o.symbol], s.parent)
			case orderFamily:
				steps = append(steps, coarse.Step{
					Parent: coarseLabel(s.parent),
					Prev:   coarseLabel(s.prev),
					Next:   coarseLabel(label(o.symbol)),
					Count:  float64(o.count),
				})
			}
		}
		for _, byTag := range m.levels[tagged][c.longerFrom:c.longerTo] {
			if key&familyMask == headFamily {
				m.prior[int(s.parent)*m.TagCount+int(byTag.symbol)] += byTag.count
			}
			m.countWords(&byTag)
		}
	}
	m.addFloors(floors)
	m.normalisePriors()
	m.coarse = coarse.New(m.TagCount, m.phrases(), steps)
	m.scratch = nil
}

// addFloors adds the contexts of the last level of back-off to the table.
func (m *Model) addFloors(floors []event) {
	slices.SortFunc(floors, func(a, b event) int { return cmp.Compare(a.context, b.context) })
	for run := range runs(floors, func(a, b *event) bool { return a.context == b.context }) {
		m.addPlain(run[0].context, run, len(m.levels[tagged]))
	}
}

// normalisePriors turns the counts in prior into smoothed probabilities.
func (m *Model) normalisePriors() {
	for tag, total := range m.tagTotal {
		m.prior[tag*m.TagCount+tag] = total // a word is its own head
	}
	for i, count := range m.prior {
		m.prior[i] = (count + 0.1) / (m.tagTotal[i%m.TagCount] + 1)
	}
}

// coarseLabel converts a label for the coarse grammar, in which top, start and stop are all Edge.
func coarseLabel(l label) int {
	if l >= symbols.MaxLabels {
		return coarse.Edge
	}
	return int(l)
}

// countWords adds the words of a condition to lexemeTotal and tagTotal. Each word of the corpus is
// generated once, as the head of a modifier or of the root, so the totals are its frequencies.
func (m *Model) countWords(c *condition) {
	for _, o := range m.outcomes[c.from:c.to] {
		for _, w := range m.words[o.from:o.to] {
			lex := modifierOf(o.symbol, w.symbol).lexeme
			i, added := m.lexemeIDs.intern(lex.key(), len(m.lexemeTotal)+1)
			if added {
				m.lexemeTotal = append(m.lexemeTotal, 0)
			}
			m.lexemeTotal[i-1] += w.count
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

// candidate looks up a word with a tag. A word that never had the tag counts as the unknown word.
func (m *Model) candidate(word uint32, position, tag int) candidate {
	for _, w := range [...]uint32{word, symbols.Unknown} {
		lex := lexeme{w, label(tag)}
		if i := m.lexemeIDs.get(lex.key()); i > 0 {
			return candidate{lex, position, m.lexemeTotal[i-1] / m.tagTotal[tag]}
		}
	}
	return candidate{lexeme{symbols.Unknown, label(tag)}, position, 0}
}
