package tregex

import (
	"context"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
)

// A place is a node of the tree being searched, or the word under a tag. Places are
// numbered in preorder, so the descendants of one are those after it, up to its end.
type place struct {
	tree *corpus.Tree
	word bool
	// initial is the first byte of the label, for labels.initials.
	initial byte
	// These are the numbers of other places, or -1.
	parent, leftSister, lastChild int32
	// end is the number of the first place after this one's descendants.
	end int32
	// from and to span the leaves.
	from, to int32
}

// An answer is what is known of whether a node of the pattern matches at a place.
type answer uint8

const (
	untried answer = iota
	no
	yes
)

// A matcher runs one pattern on one tree at a time, by backtracking. Its methods take a
// function, then, that they call for each way of matching until it returns true.
type matcher struct {
	*Pattern
	places []place
	named  []int // for each name, the place that has it, or -1
	stack  []int // the places that the relations under way have yet to try
	// memo has an answer for each place and each node that uses no names. It keeps
	// the time of a match polynomial.
	memo []answer
	seen []map[label]bool // for each node, the answers of its regular expressions

	// With names, one tree can take hours, so a match can be cancelled. Once done is
	// closed, every condition fails.
	done    <-chan struct{}
	steps   uint8
	stopped bool
}

// cancelled reports whether to give up. For speed, it checks done only once in 256 calls.
func (m *matcher) cancelled() bool {
	m.steps++
	if m.steps == 0 {
		m.poll()
	}
	return m.stopped
}

func (m *matcher) poll() {
	select {
	case <-m.done:
		m.stopped = true
	default:
	}
}

// matcher takes a matcher from the pool, and prepares it for a tree.
func (p *Pattern) matcher(ctx context.Context, tree *corpus.Tree) *matcher {
	m, ok := p.matchers.Get().(*matcher)
	if !ok {
		m = &matcher{Pattern: p, named: slices.Repeat([]int{-1}, len(p.names))}
		for range p.nodes {
			m.seen = append(m.seen, map[label]bool{})
		}
	}
	m.done = ctx.Done()
	m.stopped = false
	m.places = m.places[:0]
	m.add(tree, -1, -1, 0)
	size := len(m.places) * len(p.nodes)
	m.memo = slices.Grow(m.memo[:0], size)[:size]
	clear(m.memo)
	return m
}

// add appends the places of t, whose first leaf is number from. It returns the number
// of the leaf after its last.
func (m *matcher) add(t *corpus.Tree, parent, leftSister, from int32) (to int32) {
	at := int32(len(m.places))
	m.places = append(m.places, place{}) // filled in below, when its end is known
	lastChild := int32(-1)
	to = from
	if len(t.Children) == 0 {
		lastChild = at + 1
		to = from + 1
		m.places = append(m.places, place{
			tree: t, word: true, initial: initial(t.Word),
			parent: at, leftSister: -1, lastChild: -1, end: at + 2,
			from: from, to: to,
		})
	}
	for _, c := range t.Children {
		// The silent half of a contraction gets no place, so the words around it are adjacent.
		if c.Empty && c.Word == "" {
			continue
		}
		childAt := int32(len(m.places))
		to = m.add(c, at, lastChild, to)
		lastChild = childAt
	}
	m.places[at] = place{
		tree: t, initial: initial(t.Label),
		parent: parent, leftSister: leftSister, lastChild: lastChild, end: int32(len(m.places)),
		from: from, to: to,
	}
	return to
}

func (m *matcher) label(at int) label {
	p := &m.places[at]
	if p.word {
		return label{name: p.tree.Word}
	}
	return label{p.tree.Label, p.tree.Function}
}

// fits tests a place against a node's label or reference, and not its conditions.
func (m *matcher) fits(n *node, at int) bool {
	switch n.refers {
	case sameNode:
		return m.named[n.name] == at
	case sameLabel:
		return m.named[n.name] >= 0 && m.label(m.named[n.name]).name == m.label(at).name
	}
	p := &m.places[at]
	if n.labels.initials[p.initial] {
		return n.labels.fits(m.label(at), m.seen[n.id])
	}
	return n.labels.negated
}

func succeed() bool { return true }

// node calls then for each way in which n matches at a place, until it returns true.
func (m *matcher) node(n *node, at int, then func() bool) bool {
	switch {
	case !m.fits(n, at):
		return false
	case !n.usesNames:
		memo := &m.memo[at*len(m.nodes)+n.id]
		if *memo == untried {
			*memo = no
			if m.all(n.all, at, succeed) {
				*memo = yes
			}
		}
		return *memo == yes && then()
	case n.name < 0 || n.refers != noReference:
		return m.all(n.all, at, then)
	}
	before := m.named[n.name]
	m.named[n.name] = at
	done := m.all(n.all, at, then)
	m.named[n.name] = before
	return done
}

// all matches every condition. It backtracks only into those that use names, since
// for the others one way of matching is as good as another.
func (m *matcher) all(conditions []*condition, at int, then func() bool) bool {
	for i, c := range conditions {
		if c.usesNames {
			return m.condition(c, at, func() bool { return m.all(conditions[i+1:], at, then) })
		}
		if !m.condition(c, at, succeed) {
			return false
		}
	}
	return then()
}

func (m *matcher) condition(c *condition, at int, then func() bool) bool {
	if m.cancelled() {
		return false
	}
	switch c.op {
	case and:
		return m.all(c.parts, at, then)
	case or:
		for _, part := range c.parts {
			if m.condition(part, at, then) {
				return true
			}
		}
		return false
	case not:
		return !m.condition(c.parts[0], at, succeed) && then()
	case optional:
		if m.condition(c.parts[0], at, succeed) {
			return m.condition(c.parts[0], at, then)
		}
		return then()
	}
	from := len(m.stack)
	done := false
	m.follow(&c.relation, at)
	for i := from; i < len(m.stack) && !done; i++ {
		done = m.node(c.to, m.stack[i], then)
	}
	m.stack = m.stack[:from]
	return done
}
