// Package pcfg is the plain treebank grammar (Arun 2004, §4.3): each local tree of
// the corpus is a rule, with its relative frequency as its probability. The
// decoder is exact.
package pcfg

import (
	"context"
	"math"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

// A Model is a trained grammar. It is safe for concurrent use.
type Model struct {
	*symbols.Table
	// The right-hand sides form a trie, so rules share the work on their first
	// children. Prefix 0 is empty.
	prefixes []prefix
	// totals counts the uses of the rules of each label, top included.
	totals []int
}

// A prefix is the first labels of some right-hand sides.
type prefix struct {
	shorter int32 // the prefix without its last label
	last    int32 // that label
	longer  []edge
	rules   []rule // those whose whole right-hand side it is
}

// An edge leads from a prefix to the one that has one more label.
type edge struct{ label, to int32 }

type rule struct {
	parent, count int
	score         float64 // log P(children | parent), by eq. 4.9
}

func newModel(t *symbols.Table) *Model {
	return &Model{Table: t, prefixes: make([]prefix, 1), totals: make([]int, len(t.Names)+1)}
}

// top returns the start symbol, an extra label that rewrites as the root of a tree.
func (m *Model) top() int { return len(m.Names) }

// Train reads the rules off the trees, which must hold only tagged words and
// labelled phrases. A word seen fewer than rare times is known only by its spelling.
func Train(ctx context.Context, trees []*corpus.Tree, p *profile.Profile, rare int) (*Model, error) {
	table, err := symbols.Collect(trees, p, symbols.Options{Rare: rare})
	if err != nil {
		return nil, err
	}
	m := newModel(table)
	for _, tree := range trees {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		m.eachRule(tree, func(r localTree) { m.add(r.parent, r.children, 1) })
	}
	m.estimate()
	return m, nil
}

// unknownLabel stands for a label that the grammar lacks.
const unknownLabel = -1

// A localTree is one use of a rule in a tree: a node and its children.
type localTree struct {
	node     *corpus.Tree // nil for the rule by which top rewrites as the root
	parent   int
	children []int
	words    span.Span
}

// eachRule calls f on the local trees of a tree, children before parents, and last on that of top.
func (m *Model) eachRule(tree *corpus.Tree, f func(localTree)) {
	words := 0
	var walk func(n *corpus.Tree) int
	walk = func(n *corpus.Tree) int {
		id, known := m.Phrase(n.Label)
		if n.IsWord() {
			words++
			id, known = m.Tag(n)
		}
		if !known {
			id = unknownLabel
		}
		r := localTree{node: n, parent: id, words: span.Span{Start: words}}
		for _, c := range n.Children {
			r.children = append(r.children, walk(c))
		}
		r.words.End = words
		if !n.IsWord() {
			f(r)
		}
		return id
	}
	root := walk(tree)
	f(localTree{parent: m.top(), children: []int{root}, words: span.Span{End: words}})
}

// next returns the prefix that is one label longer, or 0.
func (m *Model) next(at int32, label int) int32 {
	for _, e := range m.prefixes[at].longer {
		if int(e.label) == label {
			return e.to
		}
	}
	return 0
}

// add counts some uses of a rule.
func (m *Model) add(parent int, children []int, count int) {
	at := int32(0)
	for _, label := range children {
		to := m.next(at, label)
		if to == 0 {
			to = m.grow(at, int32(label))
		}
		at = to
	}
	m.totals[parent] += count
	p := &m.prefixes[at]
	for i := range p.rules {
		if p.rules[i].parent == parent {
			p.rules[i].count += count
			return
		}
	}
	p.rules = append(p.rules, rule{parent: parent, count: count})
}

// grow adds the prefix that is one label longer than another, and returns it.
func (m *Model) grow(from, label int32) int32 {
	to := int32(len(m.prefixes))
	m.prefixes = append(m.prefixes, prefix{shorter: from, last: label})
	m.prefixes[from].longer = append(m.prefixes[from].longer, edge{label, to})
	return to
}

// estimate gives each rule the log of its relative frequency.
func (m *Model) estimate() {
	for _, p := range m.prefixes {
		for i, r := range p.rules {
			p.rules[i].score = math.Log(float64(r.count) / float64(m.totals[r.parent]))
		}
	}
}

// Encode writes the symbols, and each prefix with the counts of its rules.
func (m *Model) Encode(w *wire.Writer) {
	m.Table.Encode(w)
	w.Int(len(m.prefixes) - 1)
	for _, p := range m.prefixes[1:] {
		w.Int(int(p.shorter))
		w.Int(int(p.last))
		w.Int(len(p.rules))
		for _, r := range p.rules {
			w.Int(r.parent)
			w.Int(r.count)
		}
	}
}

// Decode reads what Encode wrote.
func Decode(r *wire.Reader, p *profile.Profile, rare int) (*Model, error) {
	table, err := symbols.Decode(r, p, symbols.Options{Rare: rare})
	if err != nil {
		return nil, err
	}
	m := newModel(table)
	for range r.Len() {
		shorter := r.Below(len(m.prefixes))
		last := r.Below(len(m.Names))
		at := m.grow(int32(shorter), int32(last))
		for range r.Len() {
			rule := rule{parent: r.Below(len(m.totals)), count: r.Int()}
			r.Require(rule.count > 0 && !m.IsTag(rule.parent))
			m.prefixes[at].rules = append(m.prefixes[at].rules, rule)
			m.totals[rule.parent] += rule.count
		}
	}
	m.estimate()
	return m, r.Err()
}
