package neural

import (
	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// A role holds what a node's function is predicted from: its head word, that of its
// parent, and the labels around it.
type role struct {
	node           *corpus.Tree
	head, governor int
	contexts       [contextKinds]int
}

// The kinds of context of a role.
const (
	ownLabel = iota
	parentLabel
	leftSister
	rightSister
	sideOfHead
	contextKinds
)

// A node's kind is one of these, or firstLabel plus the number of its label, with the tags first.
// Model files depend on these numbers.
const (
	noNode      = 0
	unknownNode = 1
	firstLabel  = 3
)

func (l *labels) nodeKinds() int { return firstLabel + len(l.tags.names) + len(l.phrases.names) }
func (l *labels) contexts() int  { return contextKinds * l.nodeKinds() }

// nodeKind returns the kind of child i, which need not exist.
func (l *labels) nodeKind(children []*corpus.Tree, i int) int {
	if i < 0 || i >= len(children) {
		return noNode
	}
	names, first := l.phrases, firstLabel+len(l.tags.names)
	if children[i].IsWord() {
		names, first = l.tags, firstLabel
	}
	if id, ok := names.ids[children[i].Label]; ok {
		return first + id
	}
	return unknownNode
}

// roles returns the role of each node of a tree, with the root last.
func (l *labels) roles(root *corpus.Tree, p *profile.Profile) (roles []role) {
	words := 0
	// Both functions return the position of the head word.
	var walk func(t *corpus.Tree) int
	addChildren := func(parent int, children []*corpus.Tree, head int) int {
		heads := make([]int, len(children))
		for i, c := range children {
			heads[i] = walk(c)
		}
		for i, c := range children {
			contexts := l.contextsOf(parent, children, i, head)
			roles = append(roles, role{node: c, head: heads[i], governor: heads[head], contexts: contexts})
		}
		return heads[head]
	}
	walk = func(t *corpus.Tree) int {
		if t.IsWord() {
			words++
			return words - 1
		}
		return addChildren(l.nodeKind([]*corpus.Tree{t}, 0), t.Children, p.Head(t))
	}
	addChildren(noNode, []*corpus.Tree{root}, 0)
	return roles
}

// contextsOf returns the rows of network.contexts for child i. parent is a nodeKind.
func (l *labels) contextsOf(parent int, children []*corpus.Tree, i, head int) [contextKinds]int {
	contexts := [contextKinds]int{
		ownLabel:    l.nodeKind(children, i),
		parentLabel: parent,
		leftSister:  l.nodeKind(children, i-1),
		rightSister: l.nodeKind(children, i+1),
		sideOfHead:  2 + max(-2, min(i-head, 2)),
	}
	for kind := range contexts {
		contexts[kind] += kind * l.nodeKinds()
	}
	return contexts
}

// scoreRoles gives each role a row of hidden, and a row of scores for its functions.
func (p *pass) scoreRoles(s *sentence, roles []role) {
	n := p.net
	words := s.rows(p.words)
	p.hidden.Reset(len(roles), n.role)
	for i, r := range roles {
		h := p.hidden.Row(i)
		for _, c := range r.contexts {
			kernel.Add(h, n.contexts.Row(c))
		}
		head := words.Row(1 + r.head)[n.roleHead.from:]
		governor := words.Row(1 + r.governor)[n.governor.from:]
		kernel.Rectify(h, h, head, governor)
	}
	p.scores.Resize(len(roles), n.functions.Cols)
	n.functions.apply(p.scores, p.hidden)
}
