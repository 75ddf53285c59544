// Package coarse finds, with a small unlexicalised grammar, the phrases and tags
// that are worth a lexicalised parser's time.
//
// The grammar writes the children of a phrase from left to right, each given
// the one before. The inside-outside algorithm then gives every labelled span a
// posterior probability, by which the finer parser prunes.
package coarse

import "slices"

// Edge stands before the first child of a phrase and after the last.
const Edge = -1

// A Step is the count of one child following another under a parent. Labels are
// numbered with the tags first. Under the parent Edge, Next is a tree's root.
type Step struct {
	Parent, Prev, Next int
	Count              float64
}

// A slot is a label as a child of one parent. Here phrases are numbered from 0.
type slot struct {
	parent, child int
	position      int       // among the slots of its parent, phrases first
	first, last   float64   // P(child | start) and P(end | child)
	next          []float64 // P(sister | child), by position
}

// A Grammar is safe for concurrent use.
type Grammar struct {
	tags, phrases int
	slots         []slot   // of phrases, in the order of their parents
	family        []int    // where each parent's slots start, and the last one's end
	uses          [][]int  // the slots of each phrase
	tagSlots      [][]slot // by tag
	unary         []chain
	root          []float64 // by phrase
}

// A chain is one or two unary rules over a phrase.
type chain struct {
	top, bottom int
	chance      float64
}

// New estimates a grammar, smoothed so that a parent may have its known children
// in any order.
func New(tags, phrases int, steps []Step) *Grammar {
	g := &Grammar{
		tags: tags, phrases: phrases, family: []int{0},
		uses: make([][]int, phrases), tagSlots: make([][]slot, tags), root: make([]float64, phrases),
	}
	byParent := make([][]Step, phrases)
	for _, s := range steps {
		if s.Parent != Edge {
			byParent[s.Parent-tags] = append(byParent[s.Parent-tags], s)
		} else if s.Next >= tags {
			g.root[s.Next-tags] += s.Count
		}
	}
	alone := make([]float64, phrases*phrases)
	for p, steps := range byParent {
		for _, s := range g.addFamily(p, steps) {
			alone[p*phrases+s.child] = s.first * s.last
		}
	}
	for i, chance := range alone {
		top, bottom := i/phrases, i%phrases
		for middle := range phrases {
			chance += alone[top*phrases+middle] * alone[middle*phrases+bottom]
		}
		if chance > 1e-6 {
			g.unary = append(g.unary, chain{top, bottom, chance})
		}
	}
	return g
}

// addFamily makes the slots of a parent, and returns those of phrases.
func (g *Grammar) addFamily(parent int, steps []Step) []slot {
	var children []int
	for _, s := range steps {
		if s.Next != Edge {
			children = append(children, s.Next)
		}
	}
	slices.Sort(children)
	children = slices.Compact(children)
	slices.Reverse(children)
	edge := len(children)
	position := map[int]int{Edge: edge}
	for i, label := range children {
		position[label] = i
	}
	rows := bigrams(steps, position)
	for i, label := range children {
		s := slot{parent: parent, child: label, position: i, first: rows[edge][i], last: rows[i][edge], next: rows[i]}
		if label < g.tags {
			g.tagSlots[label] = append(g.tagSlots[label], s)
			continue
		}
		s.child -= g.tags
		g.uses[s.child] = append(g.uses[s.child], len(g.slots))
		g.slots = append(g.slots, s)
	}
	g.family = append(g.family, len(g.slots))
	return g.slots[g.family[parent]:]
}

// bigrams returns P(next | prev), interpolated with P(next) as Witten and Bell do.
func bigrams(steps []Step, position map[int]int) [][]float64 {
	rows := make([][]float64, len(position))
	for i := range rows {
		rows[i] = make([]float64, len(rows))
	}
	unigram, all := make([]float64, len(rows)), 0.0
	for _, s := range steps {
		rows[position[s.Prev]][position[s.Next]] += s.Count
		unigram[position[s.Next]] += s.Count
		all += s.Count
	}
	for _, row := range rows {
		count, kinds := 0.0, 1.0
		for _, c := range row {
			count, kinds = count+c, kinds+min(c, 1)
		}
		for i := range row {
			row[i] = (row[i] + kinds*unigram[i]/max(all, 1)) / (count + kinds)
		}
	}
	return rows
}
