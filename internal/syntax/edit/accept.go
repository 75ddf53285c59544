package edit

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// AcceptBracket gives a tree a phrase over some words, and returns it. If old is
// not nil, it is that phrase with a wrong edge, which moves. Otherwise the phrases
// that cross the new one are removed.
func (e Editor) AcceptBracket(root *corpus.Tree, words span.Span, label string, old *corpus.Tree) *corpus.Tree {
	if old != nil && Resize(root, old, words) == nil {
		return old
	}
	return e.impose(root, words, label)
}

// AcceptTree gives root the phrases and tags of a parse of the same words. The
// words keep their features and parts, and the empty elements their place. A
// phrase keeps its function if it keeps its label and its head. Where the parse has
// functions, they go to the nodes that have none, and to those with another parent.
func (e Editor) AcceptTree(root, parse *corpus.Tree) {
	words := root.Words()
	for i, w := range parse.Words() {
		if words[i].Label != w.Label {
			e.Retag(words[i], w.Label)
		}
	}
	if root.IsWord() || parse.IsWord() {
		return
	}
	a := acceptance{words: words, spans: span.Of(parse), same: map[*corpus.Tree]*corpus.Tree{parse: root}}
	a.match(e, root, parse)
	if slices.ContainsFunc(slices.Collect(parse.All()), func(n *corpus.Tree) bool { return n.Function != "" }) {
		a.parents = map[*corpus.Tree]*corpus.Tree{}
		for n := range root.All() {
			for _, c := range n.Children {
				a.parents[c] = n
			}
		}
	}
	empties := takeEmpties(root)
	a.build(parse)
	for _, empty := range empties {
		empty.putBack(root)
	}
}

type acceptance struct {
	words []*corpus.Tree
	spans map[*corpus.Tree]span.Span    // of the parse
	same  map[*corpus.Tree]*corpus.Tree // the old phrase that a parse's is
	// parents are the old ones, and nil unless the parse has functions.
	parents map[*corpus.Tree]*corpus.Tree
}

// match pairs the phrases that have one label and one span, and then those that
// have one label and one head word.
func (a *acceptance) match(e Editor, root, parse *corpus.Tree) {
	was, taken := span.Of(root), map[*corpus.Tree]bool{root: true}
	head := func(t *corpus.Tree, spans map[*corpus.Tree]span.Span) int {
		for len(t.Children) > 0 {
			t = t.Children[e.Profile.Head(t)]
		}
		return spans[t].Start
	}
	for _, same := range []func(old, now *corpus.Tree) bool{
		func(old, now *corpus.Tree) bool { return was[old] == a.spans[now] },
		func(old, now *corpus.Tree) bool { return head(old, was) == head(now, a.spans) },
	} {
		for now := range parse.All() {
			for old := range root.All() {
				if a.same[now] == nil && !taken[old] && !now.IsWord() && !old.IsWord() && old.Label == now.Label && hasWord(old) && same(old, now) {
					a.same[now], taken[old] = old, true
				}
			}
		}
	}
}

func (a *acceptance) build(n *corpus.Tree) *corpus.Tree {
	if n.IsWord() {
		return a.words[a.spans[n].Start]
	}
	phrase := a.same[n]
	if phrase == nil {
		phrase = &corpus.Tree{}
	}
	phrase.Label, phrase.Children = n.Label, make([]*corpus.Tree, len(n.Children))
	for i, c := range n.Children {
		child := a.build(c)
		phrase.Children[i] = child
		if a.parents != nil && (child.Function == "" || a.parents[child] != phrase) {
			child.Function = c.Function
		}
	}
	return phrase
}

// An emptyNode is a subtree without a word, and where it stood.
type emptyNode struct {
	node, parent *corpus.Tree
	at           int // how many words precede it
}

func takeEmpties(root *corpus.Tree) (empties []emptyNode) {
	spans := span.Of(root)
	var walk func(*corpus.Tree)
	walk = func(parent *corpus.Tree) {
		for _, c := range parent.Children {
			if hasWord(c) {
				walk(c)
			} else {
				empties = append(empties, emptyNode{c, parent, spans[c].Start})
			}
		}
	}
	walk(root)
	return empties
}

// putBack returns an empty element to its parent if that still has a place for
// it. Otherwise a determiner opens the next noun phrase, and any other goes into
// the lowest phrase around its place.
func (e emptyNode) putBack(root *corpus.Tree) {
	spans, host := span.Of(root), root
	for host != e.parent || slices.ContainsFunc(host.Children, e.isInside(spans)) {
		i := slices.IndexFunc(host.Children, func(c *corpus.Tree) bool {
			opens := e.node.Label == "D" && c.Label == "NP" && host.Label != "NP" && spans[c].Start == e.at
			touches := spans[c].Start <= e.at && e.at <= spans[c].End
			return len(c.Children) > 0 && (e.isInside(spans)(c) || opens || touches && pathTo(c, e.parent) != nil)
		})
		if i < 0 {
			break
		}
		host = host.Children[i]
	}
	i := slices.IndexFunc(host.Children, func(c *corpus.Tree) bool { return spans[c].End > e.at })
	if i < 0 {
		i = len(host.Children)
	}
	host.Children = slices.Insert(host.Children, i, e.node)
}

func (e emptyNode) isInside(spans map[*corpus.Tree]span.Span) func(*corpus.Tree) bool {
	return func(c *corpus.Tree) bool { return spans[c].Start < e.at && e.at < spans[c].End }
}
