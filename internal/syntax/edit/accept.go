package edit

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// AcceptBracket gives a tree a phrase over some words, and returns it. old may be that phrase
// with a wrong edge, which is then moved. If old is nil or cannot be resized, a new phrase is
// added, and the phrases that cross it are removed.
func (e Editor) AcceptBracket(root *corpus.Tree, words span.Span, label string, old *corpus.Tree) *corpus.Tree {
	if old != nil && Resize(root, old, words) == nil {
		return old
	}
	return e.impose(root, words, label)
}

// AcceptTree gives root the phrases and tags of a parse of the same words. The
// words keep their features and parts, and the empty elements their place. A
// phrase keeps its function if it keeps its label and its head. If the parse has
// functions, a node takes the parse's when it had none or has a new parent.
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
	r := rebuilder{words: words, parseSpans: span.Of(parse), oldPhrases: e.matchPhrases(root, parse)}
	if hasFunctions(parse) {
		r.oldParents = parentsOf(root)
	}
	empties := findEmptySubtrees(root)
	r.rebuild(parse)
	for _, empty := range empties {
		empty.putBack(root, e.Profile.Contractions)
	}
}

func hasFunctions(tree *corpus.Tree) bool {
	for n := range tree.All() {
		if n.Function != "" {
			return true
		}
	}
	return false
}

func parentsOf(root *corpus.Tree) map[*corpus.Tree]*corpus.Tree {
	parents := map[*corpus.Tree]*corpus.Tree{}
	for n := range root.All() {
		for _, c := range n.Children {
			parents[c] = n
		}
	}
	return parents
}

// matchPhrases maps phrases of the parse to phrases of root with the same label. It first
// pairs those that have the same span, and then those that have the same head word.
func (e Editor) matchPhrases(root, parse *corpus.Tree) map[*corpus.Tree]*corpus.Tree {
	oldSpans, parseSpans := span.Of(root), span.Of(parse)
	matches := map[*corpus.Tree]*corpus.Tree{parse: root}
	isTaken := map[*corpus.Tree]bool{root: true}
	pairWhere := func(alike func(old, parsed *corpus.Tree) bool) {
		for parsed := range parse.All() {
			if parsed.IsWord() || matches[parsed] != nil {
				continue
			}
			for old := range root.All() {
				isCandidate := !isTaken[old] && !old.IsWord() && old.Label == parsed.Label && hasWord(old)
				if isCandidate && alike(old, parsed) {
					matches[parsed] = old
					isTaken[old] = true
					break
				}
			}
		}
	}
	pairWhere(func(old, parsed *corpus.Tree) bool { return oldSpans[old] == parseSpans[parsed] })
	pairWhere(func(old, parsed *corpus.Tree) bool {
		return oldSpans[e.Profile.HeadWord(old)].Start == parseSpans[e.Profile.HeadWord(parsed)].Start
	})
	return matches
}

// A rebuilder arranges the nodes of a tree in the shape of a parse.
type rebuilder struct {
	words      []*corpus.Tree // of the tree
	parseSpans map[*corpus.Tree]span.Span
	oldPhrases map[*corpus.Tree]*corpus.Tree // for a phrase of the parse, the tree's phrase to reuse
	oldParents map[*corpus.Tree]*corpus.Tree // nil unless the parse has functions
}

// rebuild returns the node of the tree that stands for a node of the parse.
func (r *rebuilder) rebuild(parsed *corpus.Tree) *corpus.Tree {
	if parsed.IsWord() {
		return r.words[r.parseSpans[parsed].Start]
	}
	phrase := r.oldPhrases[parsed]
	if phrase == nil {
		phrase = &corpus.Tree{}
	}
	phrase.Label = parsed.Label
	phrase.Children = make([]*corpus.Tree, len(parsed.Children))
	for i, parsedChild := range parsed.Children {
		child := r.rebuild(parsedChild)
		phrase.Children[i] = child
		if r.oldParents != nil && (child.Function == "" || r.oldParents[child] != phrase) {
			child.Function = parsedChild.Function
		}
	}
	return phrase
}

// An emptySubtree is a subtree without a word, and where it stood.
type emptySubtree struct {
	node, parent *corpus.Tree
	at           int // how many words precede it
}

func findEmptySubtrees(root *corpus.Tree) (empties []emptySubtree) {
	spans := span.Of(root)
	var walk func(*corpus.Tree)
	walk = func(parent *corpus.Tree) {
		for _, c := range parent.Children {
			if hasWord(c) {
				walk(c)
			} else {
				empties = append(empties, emptySubtree{node: c, parent: parent, at: spans[c].Start})
			}
		}
	}
	walk(root)
	return empties
}

// putBack returns the subtree to its old parent, if that can still hold it at the same position.
// Otherwise a determiner opens the next noun phrase, and anything else goes into the lowest
// phrase around its position.
func (e emptySubtree) putBack(root *corpus.Tree, labels profile.Contractions) {
	spans := span.Of(root)
	surrounds := func(n *corpus.Tree) bool { return spans[n].Start < e.at && e.at < spans[n].End }
	host := root
	mustEnter := func(child *corpus.Tree) bool {
		if len(child.Children) == 0 {
			return false
		}
		startsNounPhrase := child.Label == labels.NounPhrase && host.Label != labels.NounPhrase
		opensIt := e.node.Label == labels.Determiner && startsNounPhrase && spans[child].Start == e.at
		touches := spans[child].Start <= e.at && e.at <= spans[child].End
		return surrounds(child) || opensIt || touches && pathTo(child, e.parent) != nil
	}
	for host != e.parent || slices.ContainsFunc(host.Children, surrounds) {
		i := slices.IndexFunc(host.Children, mustEnter)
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
