// Package pcfg is the plain treebank grammar (Arun 2004, §4.3): each local tree of
// the corpus is a rule, with its relative frequency as its probability. The
// decoder is exact.
package pcfg

import (
	"context"
	"math"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
	"github.com/ftbtui/ftbtui/parser/internal/wire"
)

// A Model is a trained grammar. It is safe for concurrent use.
type Model struct {
	*symbols.Table
	// The right-hand sides form a trie, so rules share the work on their first
	// children. Prefix 0 is empty.
	prefixes []prefix
	// totals counts the rules of each label. One more label, top, rewrites as a root.
	totals []int
}

type prefix struct {
	shorter, last int32
	longer        []edge
	rules         []rule
}

type edge struct{ label, to int32 }

type rule struct {
	parent, count int
	score         float64 // log P(children | parent), by eq. 4.9
}

func newModel(t *symbols.Table) *Model {
	return &Model{Table: t, prefixes: make([]prefix, 1), totals: make([]int, len(t.Names)+1)}
}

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
		m.eachRule(tree, func(r local) { m.add(r.parent, r.children, 1) })
	}
	m.estimate()
	return m, nil
}

// A local is a rule as a tree uses it. A label that the grammar lacks is -1.
type local struct {
	node       *corpus.Tree // nil for the rule of top
	parent     int
	children   []int
	start, end int
}

func (m *Model) eachRule(tree *corpus.Tree, f func(local)) {
	words := 0
	var walk func(n *corpus.Tree) int
	walk = func(n *corpus.Tree) int {
		id, known := m.Phrase(n.Label)
		if n.IsWord() {
			words++
			id, known = m.Tag(n)
		}
		if !known {
			id = -1
		}
		r := local{node: n, parent: id, start: words}
		for _, c := range n.Children {
			r.children = append(r.children, walk(c))
		}
		r.end = words
		if !n.IsWord() {
			f(r)
		}
		return id
	}
	root := walk(tree)
	f(local{parent: m.top(), children: []int{root}, end: words})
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

func (m *Model) grow(from, label int32) int32 {
	to := int32(len(m.prefixes))
	m.prefixes = append(m.prefixes, prefix{shorter: from, last: label})
	m.prefixes[from].longer = append(m.prefixes[from].longer, edge{label, to})
	return to
}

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
		at := m.grow(int32(r.Below(len(m.prefixes))), int32(r.Below(len(m.Names))))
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
