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
	baseNP, cliticVN label    // the private labels, or none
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
	m := &Model{
		Variant:    v,
		Table:      table,
		byFunction: marksArguments(trees, p),
		frames:     []frameSet{{}},
		frameID:    map[frameSet]frame{{}: 0},
	}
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

// marksArguments reports whether more than a quarter of the trees have an argument function.
func marksArguments(trees []*corpus.Tree, p *profile.Profile) bool {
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
	c.events = append(c.events, event{context: context, given: given, outcome: outcome, word: word, count: 1})
}

// A constituent is what a phrase needs to know of a child.
type constituent struct {
	modifier
	hasVerb bool
}

// countTree records the events of a whole tree, and the choice of its root.
func (c *counter) countTree(tree *corpus.Tree) {
	root := c.wrapBaseNP(c.count(tree))
	c.add(c.modifierContext(rootState), lexeme{}, root.outcome(), root.word)
	c.add(orderContext(top, start), lexeme{}, uint32(c.traits[root.label].plain), 0)
}

// count records the events of a subtree.
func (c *counter) count(n *corpus.Tree) constituent {
	if n.IsWord() {
		tag, _ := c.Tag(n)
		word := lexeme{word: c.Word(n.Word), tag: label(tag)}
		return constituent{modifier: modifier{label: word.tag, lexeme: word}, hasVerb: c.traits[tag].verb}
	}
	id, _ := c.Phrase(n.Label)
	phrase := label(id)
	h := c.Profile.Head(n)
	children := make([]constituent, len(n.Children))
	prev := start
	for i, child := range n.Children {
		children[i] = c.count(child)
		next := c.traits[children[i].label].plain
		c.add(orderContext(phrase, prev), lexeme{}, uint32(next), 0)
		prev = next
		// A base NP that heads an NP is already under one.
		if i != h || next != phrase {
			children[i] = c.wrapBaseNP(children[i])
		}
	}
	c.add(orderContext(phrase, prev), lexeme{}, uint32(stop), 0)
	parent := c.privateLabel(phrase, children)
	if c.hasFrames(parent) {
		for i, marked := range c.Profile.MarkArguments(n, h, c.byFunction) {
			// If the verbal nucleus holds the subject, nothing before it is an argument.
			children[i].argument = marked && (i > h || children[h].label != c.cliticVN)
		}
	}
	return c.countPhrase(parent, children, h)
}

// privateLabel returns the label that the variant gives a phrase with these children.
func (c *counter) privateLabel(phrase label, children []constituent) label {
	splitsInto := func(private label) bool { return private != none && c.traits[private].plain == phrase }
	hasSameLabel := func(child constituent) bool { return c.traits[child.label].plain == phrase }
	isClitic := func(child constituent) bool { return c.traits[child.label].clitic }
	switch {
	case splitsInto(c.baseNP) && !slices.ContainsFunc(children, hasSameLabel):
		return c.baseNP
	case splitsInto(c.cliticVN) && slices.ContainsFunc(children, isClitic):
		return c.cliticVN
	}
	return phrase
}

// wrapBaseNP puts a base NP under a plain one, so that other phrases see one kind of NP.
func (c *counter) wrapBaseNP(child constituent) constituent {
	if child.label != c.baseNP {
		return child
	}
	return c.countPhrase(c.traits[c.baseNP].plain, []constituent{child}, 0)
}

// countPhrase records the events of a phrase whose head is child h. It reorders children.
func (c *counter) countPhrase(parent label, children []constituent, h int) constituent {
	head := children[h]
	c.add(headContext(parent), head.lexeme, uint32(head.label), 0)
	slices.Reverse(children[:h])
	c.countSide(parent, head.modifier, right, children[h+1:])
	c.countSide(parent, head.modifier, left, children[:h])
	hasVerb := slices.ContainsFunc(children, func(child constituent) bool { return child.hasVerb })
	return constituent{modifier: modifier{label: parent, lexeme: head.lexeme}, hasVerb: hasVerb}
}

// countSide records the frame and the modifiers of one side, given outward from the head.
func (c *counter) countSide(parent label, head modifier, side side, modifiers []constituent) {
	var required frameSet
	for i, m := range modifiers {
		if m.argument {
			required, modifiers[i].argument = required.with(m.label)
		}
	}
	s := c.begin(parent, head.label, c.frameOf(required), side)
	given := head.lexeme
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
	c.add(c.modifierContext(s), given, stopOutcome, 0)
}

// frameOf numbers a frame. Outside training, a frame that the model lacks counts as the empty one.
func (c *counter) frameOf(set frameSet) frame {
	id, ok := c.frameID[set]
	if !ok && c.learning {
		id = frame(len(c.frames))
		c.frames = append(c.frames, set)
		c.frameID[set] = id
	}
	return id
}
