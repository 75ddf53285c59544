package pcfg

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// Explain returns the words and the rules of a tree.
func (m *Model) Explain(tree *corpus.Tree) (events []engine.Event) {
	for _, readings := range m.Readings(tree) {
		events = append(events, slices.MaxFunc(readings, func(a, b symbols.Reading) int { return cmp.Compare(a.Event.Factor, b.Event.Factor) }).Event)
	}
	m.eachRule(tree, func(r local) {
		e := engine.Event{Span: span.Span{Start: r.start, End: r.end}, Text: "the root is " + tree.Label, Factor: engine.Never, Levels: []engine.Level{{Key: r.key()}}}
		if r.node != nil {
			e.Text = r.node.Label + " →"
			for _, c := range r.node.Children {
				e.Text += " " + c.Label
			}
		}
		if r.parent >= 0 {
			e.Levels[0].Of = m.totals[r.parent]
		}
		if found, ok := m.find(r); ok {
			e.Factor, e.Levels[0].Seen = math.Exp(found.score), found.count
		}
		events = append(events, e)
	})
	return events
}

// Keys lists the keys of a tree's words and rules.
func (m *Model) Keys(tree *corpus.Tree) []engine.Key {
	keys := m.LexicalKeys(tree)
	m.eachRule(tree, func(r local) { keys = append(keys, r.key()) })
	return keys
}

func (r local) key() engine.Key {
	return engine.Key{uint64(r.parent), text.Hash(fmt.Sprint(r.children))}
}

func (m *Model) find(r local) (rule, bool) {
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
