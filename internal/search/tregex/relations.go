package tregex

import "slices"

// A step leads from a node to its neighbours of one kind.
type step uint8

const (
	child step = iota
	nthChild
	onlyChild
	headChild
	rightSister
	sister
	next  // starts at the word after the node
	later // starts anywhere after the node
	itself
	anywhere
)

// A relation is a step, or a run of steps, taken forwards or backwards.
type relation struct {
	step               step
	backward, repeated bool
	// n counts the children from 1, or from -1 at the end.
	n int
	// through describes the nodes that a run may pass.
	through *node
}

// relations are keyed by symbol. A number may follow < and >, or <- and >-.
var relations = func() map[string]relation {
	all := map[string]relation{"$": {step: sister}, "==": {step: itself}, ":": {step: anywhere}}
	add := func(forward, backward string, r relation) {
		all[forward] = r
		r.backward = true
		all[backward] = r
	}
	add("<", ">", relation{step: child})
	add("<<", ">>", relation{step: child, repeated: true})
	add("<+", ">+", relation{step: child, repeated: true})
	add("<,", ">,", relation{step: nthChild, n: 1})
	add("<<,", ">>,", relation{step: nthChild, n: 1, repeated: true})
	add("<-", ">-", relation{step: nthChild, n: -1})
	add("<<-", ">>-", relation{step: nthChild, n: -1, repeated: true})
	add("<`", ">`", relation{step: nthChild, n: -1})
	add("<<`", ">>`", relation{step: nthChild, n: -1, repeated: true})
	add("<:", ">:", relation{step: onlyChild})
	add("<<:", ">>:", relation{step: onlyChild, repeated: true})
	add("<#", ">#", relation{step: headChild})
	add("<<#", ">>#", relation{step: headChild, repeated: true})
	add("$+", "$-", relation{step: rightSister})
	add("$++", "$--", relation{step: rightSister, repeated: true})
	add("$.", "$,", relation{step: rightSister})
	add("$..", "$,,", relation{step: rightSister, repeated: true})
	add(".", ",", relation{step: next})
	add("..", ",,", relation{step: later})
	add(".+", ",+", relation{step: next, repeated: true})
	return all
}()

// follow pushes on the stack the places that a relation leads to.
func (m *matcher) follow(r *relation, at int) {
	from := len(m.stack)
	m.take(r, at)
	for i := from; r.repeated && i < len(m.stack) && !m.cancelled(); i++ {
		if r.through != nil && !m.node(r.through, m.stack[i], succeed) {
			continue
		}
		known := len(m.stack)
		m.take(r, m.stack[i])
		if r.step == next { // only this step can reach a place twice
			isKnown := func(to int) bool { return slices.Contains(m.stack[from:known], to) }
			fresh := slices.DeleteFunc(m.stack[known:], isKnown)
			m.stack = m.stack[:known+len(fresh)]
		}
	}
}

func (m *matcher) pushIf(at int, ok bool) {
	if ok {
		m.stack = append(m.stack, at)
	}
}

// take pushes the places that a single step of a relation leads to.
func (m *matcher) take(r *relation, at int) {
	p := &m.places[at]
	parent := int(p.parent)
	switch {
	case r.step == itself:
		m.pushIf(at, true)
	case r.step == anywhere:
		for to := range m.places {
			m.pushIf(to, true)
		}
	case (r.step == next || r.step == later) && !r.backward:
		for to := int(p.end); to < len(m.places) && (r.step == later || m.places[to].from == p.to); to++ {
			m.pushIf(to, true)
		}
	case r.step == next || r.step == later:
		for to := range at {
			gap := p.from - m.places[to].to
			m.pushIf(to, gap == 0 || gap > 0 && r.step == later)
		}
	case r.step == rightSister && r.backward:
		m.pushIf(int(p.leftSister), p.leftSister >= 0)
	case r.step == rightSister:
		m.pushIf(int(p.end), parent >= 0 && p.end < m.places[parent].end)
	case r.step == sister:
		if parent >= 0 {
			m.pushChildren(parent, at)
		}
	case r.backward:
		m.pushIf(parent, parent >= 0 && (r.step == child || m.pickChild(r, parent) == at))
	case r.step == child:
		m.pushChildren(at, -1)
	default:
		to := m.pickChild(r, at)
		m.pushIf(to, to >= 0)
	}
}

func (m *matcher) pushChildren(at, except int) {
	for to := at + 1; to < int(m.places[at].end); to = int(m.places[to].end) {
		m.pushIf(to, to != except)
	}
}

// pickChild returns the one child that a step leads to, or -1.
func (m *matcher) pickChild(r *relation, at int) int {
	p := &m.places[at]
	to := int(p.lastChild)
	switch {
	case to == at+1 && r.step != nthChild:
		return to
	case to < 0 || r.step == onlyChild:
		return -1
	case r.step == headChild:
		head := p.tree.Children[m.profile.Head(p.tree)]
		for to >= 0 && m.places[to].tree != head {
			to = int(m.places[to].leftSister)
		}
	case r.n < 0:
		for n := -1; n > r.n && to >= 0; n-- {
			to = int(m.places[to].leftSister)
		}
	default:
		to = at + 1
		for n := 1; n < r.n; n++ {
			to = int(m.places[to].end)
			if to == int(p.end) {
				return -1
			}
		}
	}
	return to
}
