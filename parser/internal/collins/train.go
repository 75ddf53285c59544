package collins

import (
	"context"
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// A Model is a trained grammar. It is safe for concurrent use.
type Model struct {
	Variant
	*symbols.Table
	traits           []traits // by label
	baseNP, cliticVN label    // or none
	// byFunction is set if the corpus's functions say which phrases are arguments.
	byFunction bool
	frames     []frameSet
	frameID    map[frameSet]frame

	estimates
}

// Train counts the events of the trees, which must hold only tagged words and
// labelled phrases.
func Train(ctx context.Context, trees []*corpus.Tree, p *profile.Profile, v Variant) (*Model, error) {
	table, err := symbols.Collect(trees, p, v.symbols(p))
	if err != nil {
		return nil, err
	}
	m := &Model{Variant: v, Table: table, byFunction: hasFunctions(trees, p), frames: []frameSet{{}}, frameID: map[frameSet]frame{{}: 0}}
	m.describeLabels()
	c := counter{Model: m, learning: true}
	for _, tree := range trees {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		c.countTree(tree)
	}
	if len(m.frames) > 1<<frameBits {
		return nil, fmt.Errorf("more than %d subcat frames: mark fewer arguments in the profile", 1<<frameBits)
	}
	slices.SortFunc(c.events, compareEvents)
	m.estimate(c.events)
	return m, nil
}

// hasFunctions reports whether a fair share of the trees mark an argument.
func hasFunctions(trees []*corpus.Tree, p *profile.Profile) bool {
	marked := 0
	for _, tree := range trees {
		for n := range tree.All() {
			if !n.IsWord() && p.HasArgumentFunction(n) {
				marked++
				break
			}
		}
	}
	return 4*marked > len(trees)
}

// A counter lists the events of trees.
type counter struct {
	*Model
	learning bool // whether it may add frames to the model
	events   []event
}

func (c *counter) add(context uint64, given lexeme, outcome, word uint32) {
	c.events = append(c.events, event{context, given, outcome, word, 1})
}

// A constituent is what a phrase needs to know of a child.
type constituent struct {
	modifier
	hasVerb bool
}

func (c *counter) countTree(tree *corpus.Tree) {
	root := c.raise(c.count(tree))
	c.add(c.modifierContext(rootState), lexeme{}, root.outcome(), root.word)
	c.add(orderContext(top, start), lexeme{}, uint32(c.traits[root.label].plain), 0)
}

// count records the events of a subtree.
func (c *counter) count(n *corpus.Tree) constituent {
	if n.IsWord() {
		tag, _ := c.Tag(n)
		return constituent{modifier{label: label(tag), lexeme: lexeme{c.Word(n.Word), label(tag)}}, c.traits[tag].verb}
	}
	id, _ := c.Phrase(n.Label)
	h := c.Profile.Head(n)
	children, prev := make([]constituent, len(n.Children)), start
	for i, child := range n.Children {
		children[i] = c.count(child)
		next := c.traits[children[i].label].plain
		c.add(orderContext(label(id), prev), lexeme{}, uint32(next), 0)
		prev = next
		if i != h || next != label(id) {
			children[i] = c.raise(children[i])
		}
	}
	c.add(orderContext(label(id), prev), lexeme{}, uint32(stop), 0)
	parent := c.classify(label(id), children)
	if c.Subcats && !c.bySister(parent) {
		for i, marked := range c.Profile.MarkArguments(n, h, c.byFunction) {
			// Where the nucleus holds the subject, an NP before it is none.
			children[i].argument = marked && (i > h || children[h].label != c.cliticVN)
		}
	}
	return c.countPhrase(parent, children, h)
}

// classify returns the private label of a phrase.
func (c *counter) classify(phrase label, children []constituent) label {
	has := func(f func(traits) bool) bool {
		return slices.ContainsFunc(children, func(child constituent) bool { return f(c.traits[child.label]) })
	}
	switch {
	case c.baseNP != none && phrase == c.traits[c.baseNP].plain && !has(func(t traits) bool { return t.plain == phrase }):
		return c.baseNP
	case c.cliticVN != none && phrase == c.traits[c.cliticVN].plain && has(func(t traits) bool { return t.clitic }):
		return c.cliticVN
	}
	return phrase
}

// raise puts a base NP under a plain one, so that other phrases see one kind of NP.
func (c *counter) raise(child constituent) constituent {
	if child.label != c.baseNP {
		return child
	}
	return c.countPhrase(c.traits[c.baseNP].plain, []constituent{child}, 0)
}

func (c *counter) countPhrase(parent label, children []constituent, h int) constituent {
	head := children[h]
	c.add(headContext(parent), head.lexeme, uint32(head.label), 0)
	slices.Reverse(children[:h])
	c.countSide(parent, head.modifier, right, children[h+1:])
	c.countSide(parent, head.modifier, left, children[:h])
	return constituent{modifier{label: parent, lexeme: head.lexeme}, slices.ContainsFunc(children, func(c constituent) bool { return c.hasVerb })}
}

// countSide records the frame and the modifiers of one side, given outward from the head.
func (c *counter) countSide(parent label, head modifier, side side, modifiers []constituent) {
	var required frameSet
	for i, m := range modifiers {
		if m.argument {
			required, modifiers[i].argument = required.with(m.label)
		}
	}
	s, given := c.begin(parent, head.label, c.frameOf(required), side), head.lexeme
	if c.hasFrames(parent) {
		c.add(frameContext(parent, head.label, side), given, uint32(s.frame), 0)
	}
	for _, m := range modifiers {
		c.add(c.modifierContext(s), given, m.outcome(), m.word)
		if m.argument {
			required, _ = required.without(m.label)
		}
		s = c.after(s, m.label, m.hasVerb, c.frameOf(required))
		if c.bySister(parent) {
			given = m.lexeme
		}
	}
	c.add(c.modifierContext(s), given, modifier{label: stop}.outcome(), 0)
}

func (m *Model) hasFrames(parent label) bool { return m.Subcats && !m.bySister(parent) }

func (c *counter) frameOf(set frameSet) frame {
	id, ok := c.frameID[set]
	if !ok && c.learning {
		id = frame(len(c.frames))
		c.frames, c.frameID[set] = append(c.frames, set), id
	}
	return id
}
