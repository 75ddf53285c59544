package tregex

import (
	"context"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
)

// A place is a node of a tree. Places are numbered in preorder, so those under
// one are the run from it up to its end.
type place struct {
	tree *corpus.Tree
	word bool
	// initial is the first byte of the label, by which most places are passed over.
	initial byte
	// These are places, or -1.
	parent, left, last, end int32
	// from and to span the leaves.
	from, to int32
}

// A matcher runs one pattern on one tree at a time.
type matcher struct {
	*Pattern
	places []place
	named  []int
	stack  []int // the places that the relations under way have yet to try
	// memo holds the answers of the nodes that are not bound, which keeps a match
	// polynomial: 0 for not tried, 1 for no, 2 for yes.
	memo []uint8
	seen []map[label]bool

	// Names defeat the memo, so one tree can take hours. Once done is closed, every
	// condition fails, and the answer is void.
	done    <-chan struct{}
	steps   uint8
	stopped bool
}

// cancelled looks at the context once in 256 calls.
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

func (p *Pattern) matcher(ctx context.Context, tree *corpus.Tree) *matcher {
	m, ok := p.matchers.Get().(*matcher)
	if !ok {
		m = &matcher{Pattern: p, named: slices.Repeat([]int{-1}, len(p.names))}
		for range p.nodes {
			m.seen = append(m.seen, map[label]bool{})
		}
	}
	m.done, m.stopped = ctx.Done(), false
	m.places = m.places[:0]
	m.add(tree, -1, -1, 0)
	size := len(m.places) * len(p.nodes)
	m.memo = slices.Grow(m.memo[:0], size)[:size]
	clear(m.memo)
	return m
}

// add numbers a tree whose first leaf is from, and returns the leaf after it.
func (m *matcher) add(t *corpus.Tree, parent, left, from int32) int32 {
	at, last, to := int32(len(m.places)), int32(-1), from
	m.places = append(m.places, place{})
	if len(t.Children) == 0 {
		last, to = at+1, from+1
		m.places = append(m.places, place{t, true, initial(t.Word), at, -1, -1, at + 2, from, to})
	}
	for _, c := range t.Children {
		if !c.Empty || c.Word != "" { // the silent half of a contraction parts no neighbours
			next := int32(len(m.places))
			to, last = m.add(c, at, last, to), next
		}
	}
	m.places[at] = place{t, false, initial(t.Label), parent, left, last, int32(len(m.places)), from, to}
	return to
}

func (m *matcher) label(at int) label {
	p := &m.places[at]
	if p.word {
		return label{name: p.tree.Word}
	}
	return label{p.tree.Label, p.tree.Function}
}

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
	case !n.bound:
		memo := &m.memo[at*len(m.nodes)+n.id]
		if *memo == 0 {
			*memo = 1
			if m.all(n.all, at, succeed) {
				*memo = 2
			}
		}
		return *memo == 2 && then()
	case n.name < 0 || n.refers != 0:
		return m.all(n.all, at, then)
	}
	before := m.named[n.name]
	m.named[n.name] = at
	done := m.all(n.all, at, then)
	m.named[n.name] = before
	return done
}

func (m *matcher) all(conditions []*condition, at int, then func() bool) bool {
	for i, c := range conditions {
		if c.bound {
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
	from, done := len(m.stack), false
	m.follow(&c.relation, at)
	for i := from; i < len(m.stack) && !done; i++ {
		done = m.node(c.to, m.stack[i], then)
	}
	m.stack = m.stack[:from]
	return done
}
