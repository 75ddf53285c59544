package suspect

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// A Bracket is a phrase or a tag, over words that are counted with punctuation.
type Bracket struct {
	span.Span
	Label string
	IsTag bool
}

// Brackets lists those of a tree, each after those under it.
func Brackets(tree *corpus.Tree) []Bracket {
	found, at := make([]Bracket, 0, 64), 0
	var walk func(*corpus.Tree)
	walk = func(t *corpus.Tree) {
		start := at
		if t.IsWord() {
			at++
		}
		for _, c := range t.Children {
			walk(c)
		}
		if at > start {
			found = append(found, Bracket{span.Span{Start: start, End: at}, t.Label, t.IsWord()})
		}
	}
	walk(tree)
	return found
}

// A Change is what a fix does to a gold tree.
type Change struct {
	Fix Fix
	// Tree is the gold tree once fixed.
	Tree *corpus.Tree
	// Lost are the brackets that only the gold tree has, and Gained those that only Tree has.
	Lost, Gained []Bracket

	node  *corpus.Tree // of Tree, that of the first step
	score float64
}

func (c *Change) same(o *Change) bool {
	return slices.Equal(c.Lost, o.Lost) && slices.Equal(c.Gained, o.Gained)
}

// A gold is the tree under examination.
type gold struct {
	*corpus.Tree
	profile      *profile.Profile
	nodes, words []*corpus.Tree
	parents      []int // places in nodes; -1 for the root
	spans        map[*corpus.Tree]span.Span
	brackets     []Bracket
}

func newGold(tree *corpus.Tree, p *profile.Profile) *gold {
	g := &gold{Tree: tree, profile: p, words: tree.Words(), spans: span.Of(tree), brackets: Brackets(tree)}
	var walk func(t *corpus.Tree, parent int)
	walk = func(t *corpus.Tree, parent int) {
		self := len(g.nodes)
		g.nodes, g.parents = append(g.nodes, t), append(g.parents, parent)
		for _, c := range t.Children {
			walk(c, self)
		}
	}
	walk(tree, -1)
	return g
}

func (g *gold) step(o op, node int, label string) step {
	return step{op: o, node: node, words: g.spans[g.nodes[node]], label: label}
}

// try makes a fix in a copy. It returns nil if that fails, or changes no bracket.
func (g *gold) try(f Fix, h habits) *Change {
	c := &Change{Fix: f, Tree: g.copy(), score: -f.cost()}
	var err error
	c.node, err = f.apply(edit.Editor{Profile: g.profile}, c.Tree)
	if err != nil {
		return nil
	}
	if f[0].op == move && c.node.Function != "" && !h.bearsFunction(edit.Parent(c.Tree, c.node), c.node) {
		f[0].bare, c.node.Function = true, ""
	}
	c.Lost, c.Gained = difference(g.brackets, Brackets(c.Tree))
	if len(c.Lost)+len(c.Gained) == 0 {
		return nil
	}
	return c
}

// copy is Clone in two allocations, since every fix of every tree needs one.
func (g *gold) copy() *corpus.Tree {
	nodes, children := make([]corpus.Tree, len(g.nodes)), make([]*corpus.Tree, len(g.nodes))
	for i, n := range g.nodes {
		nodes[i] = *n
		nodes[i].Children, children = children[:0:len(n.Children)], children[len(n.Children):]
		if p := g.parents[i]; p >= 0 {
			nodes[p].Children = append(nodes[p].Children, &nodes[i])
		}
	}
	return &nodes[0]
}

// difference returns what only a has, and what only b has.
func difference(a, b []Bracket) (onlyA, onlyB []Bracket) {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	onlyB = slices.Clone(b)
	for _, x := range a {
		if i := slices.Index(onlyB, x); i >= 0 {
			onlyB = slices.Delete(onlyB, i, i+1)
		} else {
			onlyA = append(onlyA, x)
		}
	}
	return onlyA, onlyB
}

func (g *gold) quote(s span.Span) string {
	return text.QuoteWords(transform.Forms(&corpus.Tree{Children: g.words[s.Start:s.End]}))
}

func (g *gold) describe(c *Change) string {
	var parts []string
	for i, s := range c.Fix {
		node, words := g.nodes[s.node], " "+g.quote(s.words)
		if i > 0 {
			words = ""
		}
		switch s.op {
		case retag:
			parts = append(parts, fmt.Sprintf("retag%s %s → %s", words, node.Label, s.label))
		case relabel:
			parts = append(parts, fmt.Sprintf("relabel%s %s → %s", words, node.Label, s.label))
		case wrap:
			parts = append(parts, "add "+s.label+strings.Replace(words, " ", " over ", 1))
		case dissolve:
			parts = append(parts, "remove "+node.Label+strings.Replace(words, " ", " over ", 1))
		case move:
			parts = append(parts, fmt.Sprintf("move %s%s from %s to %s", node.Label, words, g.nodes[g.parents[s.node]].Label, g.host(c)))
		}
	}
	return strings.Join(parts, ", ")
}

// host names the new parent of a node that has moved, with its head word.
func (g *gold) host(c *Change) string {
	parent := edit.Parent(c.Tree, c.node)
	head := parent
	for len(head.Children) > 0 {
		head = head.Children[g.profile.Head(head)]
	}
	if parent == c.Tree || !head.IsWord() {
		return parent.Label
	}
	return "the " + parent.Label + " of " + text.Quote(head.Word)
}
