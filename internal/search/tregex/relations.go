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
	next
	later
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
	for symbols, r := range map[[2]string]relation{
		{"<", ">"}: {step: child}, {"<<", ">>"}: {step: child, repeated: true}, {"<+", ">+"}: {step: child, repeated: true},
		{"<,", ">,"}: {step: nthChild, n: 1}, {"<<,", ">>,"}: {step: nthChild, n: 1, repeated: true},
		{"<-", ">-"}: {step: nthChild, n: -1}, {"<<-", ">>-"}: {step: nthChild, n: -1, repeated: true},
		{"<`", ">`"}: {step: nthChild, n: -1}, {"<<`", ">>`"}: {step: nthChild, n: -1, repeated: true},
		{"<:", ">:"}: {step: onlyChild}, {"<<:", ">>:"}: {step: onlyChild, repeated: true},
		{"<#", ">#"}: {step: headChild}, {"<<#", ">>#"}: {step: headChild, repeated: true},
		{"$+", "$-"}: {step: rightSister}, {"$++", "$--"}: {step: rightSister, repeated: true},
		{"$.", "$,"}: {step: rightSister}, {"$..", "$,,"}: {step: rightSister, repeated: true},
		{".", ","}: {step: next}, {"..", ",,"}: {step: later}, {".+", ",+"}: {step: next, repeated: true},
	} {
		all[symbols[0]] = r
		r.backward = true
		all[symbols[1]] = r
	}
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
		if r.step == next { // the one step that reaches a place by many ways
			fresh := slices.DeleteFunc(m.stack[known:], func(to int) bool { return slices.Contains(m.stack[from:known], to) })
			m.stack = m.stack[:known+len(fresh)]
		}
	}
}

func (m *matcher) push(at int, ok bool) {
	if ok {
		m.stack = append(m.stack, at)
	}
}

// take is follow for one step.
func (m *matcher) take(r *relation, at int) {
	p := &m.places[at]
	parent := int(p.parent)
	switch {
	case r.step == itself:
		m.push(at, true)
	case r.step == anywhere:
		for to := range m.places {
			m.push(to, true)
		}
	case (r.step == next || r.step == later) && !r.backward:
		for to := int(p.end); to < len(m.places) && (r.step == later || m.places[to].from == p.to); to++ {
			m.push(to, true)
		}
	case r.step == next || r.step == later:
		for to := range at {
			gap := p.from - m.places[to].to
			m.push(to, gap == 0 || gap > 0 && r.step == later)
		}
	case r.step == rightSister && r.backward:
		m.push(int(p.left), p.left >= 0)
	case r.step == rightSister:
		m.push(int(p.end), parent >= 0 && p.end < m.places[parent].end)
	case r.step == sister:
		if parent >= 0 {
			m.pushChildren(parent, at)
		}
	case r.backward:
		m.push(parent, parent >= 0 && (r.step == child || m.pick(r, parent) == at))
	case r.step == child:
		m.pushChildren(at, -1)
	default:
		to := m.pick(r, at)
		m.push(to, to >= 0)
	}
}

func (m *matcher) pushChildren(at, except int) {
	for to := at + 1; to < int(m.places[at].end); to = int(m.places[to].end) {
		m.push(to, to != except)
	}
}

// pick returns the one child that a step leads to, or -1.
func (m *matcher) pick(r *relation, at int) int {
	p := &m.places[at]
	to := int(p.last)
	switch {
	case to == at+1 && r.step != nthChild:
		return to
	case to < 0 || r.step == onlyChild:
		return -1
	case r.step == headChild:
		head := p.tree.Children[m.profile.Head(p.tree)]
		for to >= 0 && m.places[to].tree != head {
			to = int(m.places[to].left)
		}
	case r.n < 0:
		for n := -1; n > r.n && to >= 0; n-- {
			to = int(m.places[to].left)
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
