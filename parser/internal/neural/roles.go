package neural

import (
	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
)

// A role is what a node's function is chosen by: its head word, that of its
// parent, and the labels around it.
type role struct {
	node           *corpus.Tree
	head, governor int
	contexts       [contextKinds]int
}

const (
	ownLabel = iota
	parentLabel
	leftSister
	rightSister
	sideOfHead
	contextKinds
)

func (l *labels) nodeKinds() int { return 3 + len(l.tags.names) + len(l.phrases.names) }
func (l *labels) contexts() int  { return contextKinds * l.nodeKinds() }

// nodeKind numbers the label of a child, and is 0 where there is none.
func (l *labels) nodeKind(children []*corpus.Tree, i int) int {
	if i < 0 || i >= len(children) {
		return 0
	}
	names, first := l.phrases, 3+len(l.tags.names)
	if children[i].IsWord() {
		names, first = l.tags, 3
	}
	if id, ok := names.ids[children[i].Label]; ok {
		return first + id
	}
	return 1
}

// roles lists those of all the nodes of a tree, with the root last.
func (l *labels) roles(root *corpus.Tree, p *profile.Profile) (roles []role) {
	words := 0
	var walk func(t *corpus.Tree) int
	add := func(parent int, children []*corpus.Tree, head int) int {
		heads := make([]int, len(children))
		for i, c := range children {
			heads[i] = walk(c)
		}
		for i, c := range children {
			r := role{c, heads[i], heads[head], [...]int{l.nodeKind(children, i), parent, l.nodeKind(children, i-1), l.nodeKind(children, i+1), 2 + max(-2, min(i-head, 2))}}
			for kind := range r.contexts {
				r.contexts[kind] += kind * l.nodeKinds()
			}
			roles = append(roles, r)
		}
		return heads[head]
	}
	walk = func(t *corpus.Tree) int {
		if t.IsWord() {
			words++
			return words - 1
		}
		return add(l.nodeKind([]*corpus.Tree{t}, 0), t.Children, p.Head(t))
	}
	add(0, []*corpus.Tree{root}, 0)
	return roles
}

// scoreRoles gives each role a row of hidden, and a row of scores for its functions.
func (p *pass) scoreRoles(s *sentence, roles []role) {
	n, words := p.net, s.rows(p.words)
	p.hidden.Reset(len(roles), n.role)
	for i, r := range roles {
		h := p.hidden.Row(i)
		for _, c := range r.contexts {
			kernel.Add(h, n.contexts.Row(c))
		}
		kernel.Rectify(h, h, words.Row(1 + r.head)[n.holder.from:], words.Row(1 + r.governor)[n.governor.from:])
	}
	p.scores.Resize(len(roles), n.functions.Cols)
	n.functions.apply(p.scores, p.hidden)
}
