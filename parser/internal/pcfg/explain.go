package pcfg

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// Explain returns an event for each word of a tree, and then one for each rule.
func (m *Model) Explain(tree *corpus.Tree) (events []engine.Event) {
	byFactor := func(a, b symbols.Reading) int { return cmp.Compare(a.Event.Factor, b.Event.Factor) }
	for _, readings := range m.Readings(tree) {
		events = append(events, slices.MaxFunc(readings, byFactor).Event)
	}
	m.eachRule(tree, func(r localTree) {
		level := engine.Level{Key: r.key()}
		if r.parent != unknownLabel {
			level.Of = m.totals[r.parent]
		}
		factor := engine.Never
		if found, ok := m.find(r); ok {
			factor = math.Exp(found.score)
			level.Seen = found.count
		}
		about := r.describe(tree)
		events = append(events, engine.Event{Span: r.words, Text: about, Factor: factor, Levels: []engine.Level{level}})
	})
	return events
}

// describe writes a rule of a tree for people.
func (r localTree) describe(root *corpus.Tree) string {
	if r.node == nil {
		return "the root is " + root.Label
	}
	written := r.node.Label + " →"
	for _, c := range r.node.Children {
		written += " " + c.Label
	}
	return written
}

// Keys lists the keys of a tree's words and rules.
func (m *Model) Keys(tree *corpus.Tree) []engine.Key {
	keys := m.LexicalKeys(tree)
	m.eachRule(tree, func(r localTree) { keys = append(keys, r.key()) })
	return keys
}

func (r localTree) key() engine.Key {
	return engine.Key{uint64(r.parent), text.Hash(fmt.Sprint(r.children))}
}

// find returns the rule that a local tree uses, if the grammar has it.
func (m *Model) find(r localTree) (rule, bool) {
	at := int32(0)
	for _, label := range r.children {
		at = m.next(at, label)
		if at == 0 {
			return rule{}, false
		}
	}
	for _, found := range m.prefixes[at].rules {
		if found.parent == r.parent {
			return found, true
		}
	}
	return rule{}, false
}
