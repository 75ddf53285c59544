package collins

import (
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser/internal/engine"
)

// Explain returns the events of the likeliest derivation of a tree.
func (m *Model) Explain(tree *corpus.Tree) (events []engine.Event) {
	words := transform.Forms(tree)
	var list func(d *derivation)
	list = func(d *derivation) {
		if d == nil {
			return
		}
		list(d.before)
		list(d.attached)
		if d.lexical != nil {
			events = append(events, *d.lexical)
			return
		}
		events = append(events, engine.Event{
			Span:   d.span,
			Text:   m.describe(d.move, words),
			Factor: d.factor,
			Levels: m.levelsOf(d.move),
		})
	}
	list(m.derive(tree))
	return events
}

// Keys lists the keys of the events that training would count in a tree.
func (m *Model) Keys(tree *corpus.Tree) []engine.Key {
	c := counter{Model: m}
	c.countTree(tree)
	keys := m.LexicalKeys(tree)
	for _, e := range c.events {
		keys = append(keys, keysOf(e.context, e.given, e.outcome)...)
	}
	return keys
}

// keysOf returns the keys of an event at each level of back-off, the longest first.
func keysOf(context uint64, given lexeme, outcome uint32) []engine.Key {
	const anyWord, anyTag = 1 << 62, 1 << 63
	o := uint64(outcome)
	keys := []engine.Key{{context, given.key(), o}, {context, anyWord | uint64(given.tag), o}, {context, anyTag, o}}
	if context&familyMask == modifierFamily {
		keys = append(keys, engine.Key{floorContext(stateOf(context)), anyTag, o})
	}
	return keys
}

// levelsOf returns the training counts of a move at each level of back-off.
func (m *Model) levelsOf(v move) (levels []engine.Level) {
	floor := m.context(floorContext(stateOf(v.context)))
	conditions := m.conditions(v.context, v.given.lexeme, floor)
	for i, key := range keysOf(v.context, v.given.lexeme, v.outcome) {
		level := engine.Level{Key: key}
		if c := conditions[i]; c != nil {
			level.Of = int(c.count)
			if o := find(m.outcomes, &c.node, v.outcome); o != nil {
				level.Seen = int(o.count)
			}
		}
		levels = append(levels, level)
	}
	return levels
}

var sideNames = [...]string{right: "right", left: "left"}

// describe puts a move into words.
func (m *Model) describe(v move, words []string) string {
	s := stateOf(v.context)
	phrase := fmt.Sprintf("%s(%s)", m.name(s.parent), words[v.given.position])
	switch v.context & familyMask {
	case headFamily:
		return fmt.Sprintf("%s is headed by %s", phrase, m.name(label(v.outcome)))
	case frameFamily:
		return fmt.Sprintf("%s wants %s on its %s", phrase, m.frameName(frame(v.outcome)), sideNames[s.side])
	}
	mod := modifierOf(v.outcome, 0)
	child := fmt.Sprintf("%s(%s)", m.name(mod.label), words[v.word.position])
	if s.parent == top {
		return "the root is " + child
	}
	where := sideNames[s.side]
	switch {
	case m.bySister(s.parent):
		phrase = m.name(s.parent)
		where = fmt.Sprintf("%s of %s(%s)", where, m.name(s.prev), words[v.given.position])
	case s.prev == start:
		where += " of its head"
	case s.prev == other:
		where += ", further out"
	default:
		where += " of " + m.name(s.prev)
	}
	if s.verb {
		where += ", past a verb"
	}
	switch {
	case mod.label == stop:
		return fmt.Sprintf("%s ends %s", phrase, where)
	case mod.argument:
		child = "argument " + child
	}
	return fmt.Sprintf("%s takes %s %s", phrase, child, where)
}

func (m *Model) name(l label) string {
	switch {
	case int(l) < len(m.Names):
		return m.Show(int(l))
	case l == conjunction:
		return "a conjunction"
	case l == punctuation:
		return "punctuation"
	}
	return "?"
}

func (m *Model) frameName(f frame) string {
	var names []string
	for _, l := range m.frames[f] {
		if l > 0 {
			names = append(names, m.name(l-1))
		}
	}
	if len(names) == 0 {
		return "no argument"
	}
	return strings.Join(names, " and ")
}
