// Package coarse finds, with a small unlexicalised grammar, the phrases and tags
// that are worth a lexicalised parser's time.
//
// The grammar writes the children of a phrase from left to right, each given the
// one before. A forward pass (Stolcke 1995) keeps only the analyses that are
// likely given the words so far. A backward pass over those gives every labelled
// span a posterior probability, by which the finer parser prunes.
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

// A slot is a label as a child of one parent. Parents are numbered from 0.
type slot struct {
	parent, child int
	first, last   float64   // P(child | start) and P(end | child)
	next          []float64 // P(sister | child), in the order of the parent's slots
}

// A Grammar is safe for concurrent use.
type Grammar struct {
	tags, phrases int
	slots         []slot    // in the order of their parents
	family        []int     // where each parent's slots start, and the last one's end
	uses          [][]int32 // the slots of each label
	root          []float64 // by phrase
	// Both are [top][bottom], over any number of steps: the chance that a phrase
	// is only another phrase, and that it begins with it.
	unary, corner [][]float64
	begins        [][]float64 // [tag][phrase]: the chance that the phrase begins with the tag
}

// New estimates a grammar, smoothed so that a parent may have its known children
// in any order.
func New(tags, phrases int, steps []Step) *Grammar {
	g := &Grammar{tags: tags, phrases: phrases, family: []int{0}, uses: make([][]int32, tags+phrases), root: make([]float64, phrases)}
	byParent := make([][]Step, phrases)
	for _, s := range steps {
		if s.Parent != Edge {
			byParent[s.Parent-tags] = append(byParent[s.Parent-tags], s)
		} else if s.Next >= tags {
			g.root[s.Next-tags] += s.Count
		}
	}
	for p, steps := range byParent {
		g.addFamily(p, steps)
	}
	g.unary = g.closure(func(s *slot) float64 { return s.first * s.last })
	g.corner = g.closure(func(s *slot) float64 { return s.first })
	g.begins = matrix(tags, phrases)
	for _, s := range g.slots {
		for top := 0; s.child < tags && top < phrases; top++ {
			g.begins[s.child][top] += g.corner[top][s.parent] * s.first
		}
	}
	return g
}

func matrix(rows, columns int) [][]float64 {
	m := make([][]float64, rows)
	for i := range m {
		m[i] = make([]float64, columns)
	}
	return m
}

// closure sums the chance of going down from one phrase to another, over the
// paths of up to a dozen steps.
func (g *Grammar) closure(chance func(*slot) float64) [][]float64 {
	sum := matrix(g.phrases, g.phrases)
	for range 12 {
		next := matrix(g.phrases, g.phrases)
		for p := range next {
			next[p][p] = 1
		}
		for i := range g.slots {
			if s := &g.slots[i]; s.child >= g.tags {
				for bottom, rest := range sum[s.child-g.tags] {
					next[s.parent][bottom] += chance(s) * rest
				}
			}
		}
		sum = next
	}
	return sum
}

// addFamily makes the slots of a parent.
func (g *Grammar) addFamily(parent int, steps []Step) {
	var children []int
	for _, s := range steps {
		if s.Next != Edge {
			children = append(children, s.Next)
		}
	}
	slices.Sort(children)
	children = slices.Compact(children)
	edge := len(children)
	position := map[int]int{Edge: edge}
	for i, label := range children {
		position[label] = i
	}
	rows := bigrams(steps, position)
	for i, label := range children {
		g.uses[label] = append(g.uses[label], int32(len(g.slots)))
		g.slots = append(g.slots, slot{parent: parent, child: label, first: rows[edge][i], last: rows[i][edge], next: rows[i]})
	}
	g.family = append(g.family, len(g.slots))
}

// bigrams returns P(next | prev), interpolated with P(next) as Witten and Bell do.
func bigrams(steps []Step, position map[int]int) [][]float64 {
	rows := matrix(len(position), len(position))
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
