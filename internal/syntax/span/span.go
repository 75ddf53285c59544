// Package span views a tree as a set of labelled brackets over its words, and adds or
// removes brackets.
package span

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
)

// A Span is a run of words, from Start, counted from 0, up to but not including End.
type Span struct{ Start, End int }

// Holds reports whether o lies within s.
func (s Span) Holds(o Span) bool { return s.Start <= o.Start && o.End <= s.End }

// Overlaps reports whether s and o share a word.
func (s Span) Overlaps(o Span) bool { return s.Start < o.End && o.Start < s.End }

// Crosses reports whether s and o overlap, neither holding the other.
func (s Span) Crosses(o Span) bool { return s.Overlaps(o) && !s.Holds(o) && !o.Holds(s) }

// A Bracket is a phrase or a tag, over some words.
type Bracket struct {
	Span
	Label string
	IsTag bool
}

// Brackets lists the phrases and tags of a tree, each after those under it. A node without
// a word has no bracket.
func Brackets(tree *corpus.Tree) []Bracket {
	brackets := make([]Bracket, 0, 64)
	words := 0
	var walk func(*corpus.Tree)
	walk = func(t *corpus.Tree) {
		start := words
		if t.IsWord() {
			words++
		}
		for _, c := range t.Children {
			walk(c)
		}
		if words > start {
			brackets = append(brackets, Bracket{Span: Span{start, words}, Label: t.Label, IsTag: t.IsWord()})
		}
	}
	walk(tree)
	return brackets
}

// Of returns the span of every node. That of an empty element has no length.
func Of(root *corpus.Tree) map[*corpus.Tree]Span {
	spans := map[*corpus.Tree]Span{}
	var walk func(t *corpus.Tree, at int) int
	walk = func(t *corpus.Tree, at int) int {
		start := at
		if t.IsWord() {
			at++
		}
		for _, c := range t.Children {
			at = walk(c, at)
		}
		spans[t] = Span{start, at}
		return at
	}
	walk(root, 0)
	return spans
}

// Find returns the highest phrase with this span and label, or nil. An empty
// label matches any phrase.
func Find(root *corpus.Tree, s Span, label string) *corpus.Tree {
	spans := Of(root)
	for n := range root.All() {
		if len(n.Children) > 0 && spans[n] == s && (label == "" || n.Label == label) {
			return n
		}
	}
	return nil
}

// Dissolve removes the phrases below the root for which remove is true. Their children take
// their place. It changes the tree that it is given.
func Dissolve(root *corpus.Tree, remove func(*corpus.Tree) bool) {
	var children []*corpus.Tree
	for _, c := range root.Children {
		Dissolve(c, remove)
		if len(c.Children) > 0 && remove(c) {
			children = append(children, c.Children...)
		} else {
			children = append(children, c)
		}
	}
	root.Children = children
}

// Impose puts phrase over a span of words, and sets its children. It dissolves the phrases
// that would cross it, and goes above any that have the same span.
func Impose(root, phrase *corpus.Tree, s Span) {
	spans := Of(root)
	Dissolve(root, func(n *corpus.Tree) bool { return spans[n].Crosses(s) })

	// The parent is the lowest node that is wider than the span, or else the root.
	isWider := func(n *corpus.Tree) bool { return spans[n].Holds(s) && spans[n] != s }
	parent := root
	for {
		i := slices.IndexFunc(parent.Children, isWider)
		if i < 0 {
			break
		}
		parent = parent.Children[i]
	}

	// Empty elements at either edge stay outside the phrase.
	isInside := func(n *corpus.Tree) bool { return spans[n].End > spans[n].Start && s.Holds(spans[n]) }
	from := slices.IndexFunc(parent.Children, isInside)
	to := len(parent.Children)
	for !isInside(parent.Children[to-1]) {
		to--
	}
	phrase.Children = slices.Clone(parent.Children[from:to])
	parent.Children = slices.Replace(parent.Children, from, to, phrase)
}
