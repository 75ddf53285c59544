package treemerge

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// The three trees of a merge.
const (
	base = iota
	ours
	theirs
)

// A node is one word or phrase, followed through the three trees.
type node struct {
	// in is the node as each tree has it, or nil.
	in [3]*corpus.Tree
	// position is that of a leaf among the leaves of all three trees.
	position int
}

// A merger knows which nodes of the three trees are the same.
type merger struct {
	roots   [3]*corpus.Tree
	nodes   [3]map[*corpus.Tree]*node
	parents map[*corpus.Tree]*corpus.Tree
	leaves  []*node
}

func (m *merger) link(n *node, side int, t *corpus.Tree) {
	n.in[side] = t
	m.nodes[side][t] = n
}

func leavesOf(root *corpus.Tree) (leaves []*corpus.Tree) {
	for t := range root.All() {
		if len(t.Children) == 0 {
			leaves = append(leaves, t)
		}
	}
	return leaves
}

// diffLeaves returns where leaves were added or deleted. A leaf counts as respelt, and not as one of
// those, if it is in a stretch that has kept its length, or if it has kept its tag.
func diffLeaves(old, now []*corpus.Tree) (hunks []text.Hunk) {
	list := func(leaves []*corpus.Tree, of func(*corpus.Tree) string) (all []string) {
		for _, t := range leaves {
			all = append(all, of(t))
		}
		return all
	}
	form := func(t *corpus.Tree) string { return t.Word }
	tag := func(t *corpus.Tree) string { return t.Label }
	for _, h := range text.Diff(list(old, form), list(now, form)) {
		if h.OldEnd-h.OldStart == h.NewEnd-h.NewStart {
			continue
		}
		for _, part := range text.Diff(list(old[h.OldStart:h.OldEnd], tag), list(now[h.NewStart:h.NewEnd], tag)) {
			hunks = append(hunks, text.Hunk{
				OldStart: h.OldStart + part.OldStart,
				OldEnd:   h.OldStart + part.OldEnd,
				NewStart: h.NewStart + part.NewStart,
				NewEnd:   h.NewStart + part.NewEnd,
			})
		}
	}
	return hunks
}

// matchLeaves puts the leaves of all three trees in one order. It reports false if
// the two sides add different words at the same place.
func (m *merger) matchLeaves() bool {
	old := leavesOf(m.roots[base])
	kept := make([]*node, len(old))
	for i, t := range old {
		kept[i] = &node{}
		m.link(kept[i], base, t)
	}
	// added lists each side's new leaves, by the old leaf that they precede. New leaves that
	// replace old ones could be anywhere among those, so unsure is set for those positions.
	var added [3][][]*corpus.Tree
	var unsure [3][]bool
	for _, side := range []int{ours, theirs} {
		added[side] = make([][]*corpus.Tree, len(old)+1)
		unsure[side] = make([]bool, len(old)+1)
		leaves := leavesOf(m.roots[side])
		i, j := 0, 0
		for _, h := range append(diffLeaves(old, leaves), text.Hunk{OldStart: len(old), OldEnd: len(old)}) {
			for ; i < h.OldStart; i, j = i+1, j+1 {
				m.link(kept[i], side, leaves[j])
			}
			added[side][h.OldStart] = append(added[side][h.OldStart], leaves[h.NewStart:h.NewEnd]...)
			for at := h.OldStart + 1; at <= h.OldEnd && h.NewStart < h.NewEnd; at++ {
				unsure[side][at] = true
			}
			i, j = h.OldEnd, h.NewEnd
		}
	}
	for i := range len(old) + 1 {
		oursMayClash := unsure[ours][i] && len(added[theirs][i]) > 0
		theirsMayClash := unsure[theirs][i] && len(added[ours][i]) > 0
		if oursMayClash || theirsMayClash || !m.addLeaves(added[ours][i], added[theirs][i]) {
			return false
		}
		if i < len(old) {
			m.leaves = append(m.leaves, kept[i])
		}
	}
	for i, n := range m.leaves {
		n.position = i
	}
	return true
}

// addLeaves appends the leaves that the sides add at one place. It reports false if both add some, and they differ.
func (m *merger) addLeaves(ourLeaves, theirLeaves []*corpus.Tree) bool {
	if len(ourLeaves) > 0 && len(theirLeaves) > 0 && !slices.EqualFunc(ourLeaves, theirLeaves, equal) {
		return false
	}
	for i := range max(len(ourLeaves), len(theirLeaves)) {
		n := &node{}
		if i < len(ourLeaves) {
			m.link(n, ours, ourLeaves[i])
		}
		if i < len(theirLeaves) {
			m.link(n, theirs, theirLeaves[i])
		}
		m.leaves = append(m.leaves, n)
	}
	return true
}

// A phrase is a node with children, and the positions of its first and last leaves.
type phrase struct {
	*corpus.Tree
	first, last int
}

// unmatchedPhrases lists those of one tree that are not yet known as a node, outermost first.
func (m *merger) unmatchedPhrases(side int) []phrase {
	var phrases []phrase
	for t := range m.roots[side].All() {
		if m.nodes[side][t] == nil {
			first, last := t, t
			for len(first.Children) > 0 {
				first = first.Children[0]
			}
			for len(last.Children) > 0 {
				last = last.Children[len(last.Children)-1]
			}
			phrases = append(phrases, phrase{t, m.nodes[side][first].position, m.nodes[side][last].position})
		}
	}
	return phrases
}

func sameSpan(a, b phrase) bool { return a.first == b.first && a.last == b.last }

func sameBracket(a, b phrase) bool { return sameSpan(a, b) && a.Label == b.Label }

// samePhraseTests say when a phrase of the base is still there, the surest test first.
var samePhraseTests = []func(a, b phrase) bool{
	func(a, b phrase) bool { return sameBracket(a, b) && a.Function == b.Function },
	sameBracket,
	func(a, b phrase) bool { return a.Label == b.Label && a.first == b.first },
	func(a, b phrase) bool { return a.Label == b.Label && a.last == b.last },
	sameSpan,
}

// matchPhrases follows the phrases of the base into each side. A phrase that both
// sides add over the same words is one node.
func (m *merger) matchPhrases() {
	root := &node{}
	for side, t := range m.roots {
		m.link(root, side, t)
	}
	old := m.unmatchedPhrases(base)
	for _, p := range old {
		m.link(&node{}, base, p.Tree)
	}
	for _, side := range []int{ours, theirs} {
		m.match(base, old, side, samePhraseTests)
	}
	added := m.unmatchedPhrases(ours)
	for _, p := range added {
		m.link(&node{}, ours, p.Tree)
	}
	m.match(ours, added, theirs, []func(a, b phrase) bool{sameBracket, sameSpan})
	for _, p := range m.unmatchedPhrases(theirs) {
		m.link(&node{}, theirs, p.Tree)
	}
}

// match finds some phrases of one tree among the unmatched ones of another.
func (m *merger) match(from int, phrases []phrase, to int, tests []func(a, b phrase) bool) {
	candidates := m.unmatchedPhrases(to)
	for _, alike := range tests {
		for _, p := range phrases {
			n := m.nodes[from][p.Tree]
			if n.in[to] != nil {
				continue
			}
			if i := slices.IndexFunc(candidates, func(c phrase) bool { return alike(p, c) }); i >= 0 {
				m.link(n, to, candidates[i].Tree)
				candidates = slices.Delete(candidates, i, i+1)
			}
		}
	}
}
