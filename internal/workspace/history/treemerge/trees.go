package treemerge

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
)

// mergeTrees returns the merged tree, or nil. The nodes that our tree has are its
// clones, so they keep their place in our source.
func mergeTrees(baseTree, ourTree, theirTree *corpus.Tree) *corpus.Tree {
	// Clones, since a caller may give one tree twice.
	m := merger{roots: [3]*corpus.Tree{baseTree.Clone(), ourTree.Clone(), theirTree.Clone()}}
	m.parents = map[*corpus.Tree]*corpus.Tree{}
	for side, root := range m.roots {
		if len(root.Children) == 0 {
			return nil
		}
		m.nodes[side] = map[*corpus.Tree]*node{}
		for t := range root.All() {
			for _, child := range t.Children {
				m.parents[child] = t
			}
		}
	}
	if !m.matchLeaves() {
		return nil
	}
	m.matchPhrases()
	results := map[*node]*result{}
	for _, nodes := range m.nodes {
		for _, n := range nodes {
			r, ok := m.mergeNode(n)
			if !ok {
				return nil
			}
			if r != nil {
				results[n] = r
			}
		}
	}
	return m.assemble(results)
}

// A result is a node of the merged tree.
type result struct {
	tree     *corpus.Tree
	parent   *node
	attached bool
}

func (m *merger) parent(n *node, side int) *node { return m.nodes[side][m.parents[n.in[side]]] }

// mergeNode returns the merged node, or nil if it is removed. It reports false if the sides disagree.
func (m *merger) mergeNode(n *node) (*result, bool) {
	alike := func(a, b int) bool { return sameFields(n.in[a], n.in[b]) && m.parent(n, a) == m.parent(n, b) }
	switch {
	case n.in[base] == nil && n.in[ours] == nil: // they added it
		return &result{tree: copyNode(n.in[theirs]), parent: m.parent(n, theirs)}, true
	case n.in[base] == nil: // we added it
		return m.ourResult(n), n.in[theirs] == nil || alike(ours, theirs)
	case n.in[ours] == nil: // we removed it
		return nil, n.in[theirs] == nil || alike(base, theirs)
	case n.in[theirs] == nil: // they removed it
		return nil, alike(base, ours)
	}
	r := m.ourResult(n)
	for _, f := range fields() {
		switch {
		case f.same(n.in[base], n.in[theirs]), f.same(n.in[ours], n.in[theirs]):
		case f.same(n.in[base], n.in[ours]):
			f.take(r.tree, n.in[theirs])
		default:
			return nil, false
		}
	}
	oldParent, theirParent := m.parent(n, base), m.parent(n, theirs)
	if r.parent == oldParent {
		r.parent = theirParent
	}
	return r, theirParent == oldParent || theirParent == r.parent
}

func (m *merger) ourResult(n *node) *result {
	tree := *n.in[ours]
	tree.Children = nil
	return &result{tree: &tree, parent: m.parent(n, ours)}
}

// assemble hangs each leaf, in order, under its ancestors. It returns nil if an
// ancestor was removed, if brackets cross, or if a phrase is left without words.
func (m *merger) assemble(results map[*node]*result) *corpus.Tree {
	root := results[m.nodes[base][m.roots[base]]]
	root.attached = true
	attached := 1
	var order []*corpus.Tree
	for _, leaf := range m.leaves {
		if results[leaf] != nil {
			order = append(order, results[leaf].tree)
		}
		for r := results[leaf]; r != nil && !r.attached; r = results[r.parent] {
			parent := results[r.parent]
			if parent == nil {
				return nil
			}
			parent.tree.Children = append(parent.tree.Children, r.tree)
			r.attached = true
			attached++
		}
	}
	// Crossing brackets would reorder the leaves, and a cycle would cut some off.
	if attached != len(results) || !slices.Equal(leavesOf(root.tree), order) {
		return nil
	}
	return root.tree
}
