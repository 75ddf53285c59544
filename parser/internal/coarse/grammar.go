// Package coarse prunes the search of a lexicalised parser. It finds the likely phrases
// and tags of a sentence with a small unlexicalised grammar.
//
// The grammar generates the children of a phrase from left to right, each given the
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

// A Grammar is safe for concurrent use. Phrases are numbered from 0, so phrase p has the label tags+p.
type Grammar struct {
	tags, phrases int
	slots         []slot    // in the order of their parents
	firstSlot     []int     // by phrase: where its slots start. A last entry is the number of slots.
	slotsOf       [][]int32 // by label: the slots that it fills
	root          []float64 // by phrase: how often it is the root
	// unary[top][bottom] is the probability that top derives bottom alone, in any number of steps.
	unary [][]float64
	// leftCorner[top][bottom] is the probability that top begins with bottom, likewise.
	leftCorner [][]float64
	// begins[tag][phrase] is the probability that the phrase begins with the tag.
	begins [][]float64
}

// New estimates a grammar, smoothed so that a parent may have its known children
// in any order.
func New(tags, phrases int, steps []Step) *Grammar {
	g := &Grammar{
		tags:      tags,
		phrases:   phrases,
		firstSlot: []int{0},
		slotsOf:   make([][]int32, tags+phrases),
		root:      make([]float64, phrases),
	}
	byParent := make([][]Step, phrases)
	for _, s := range steps {
		if s.Parent != Edge {
			byParent[s.Parent-tags] = append(byParent[s.Parent-tags], s)
		} else if s.Next >= tags {
			g.root[s.Next-tags] += s.Count
		}
	}
	for p, steps := range byParent {
		g.addSlots(p, steps)
	}
	g.unary = g.closure(func(s *slot) float64 { return s.first * s.last })
	g.leftCorner = g.closure(func(s *slot) float64 { return s.first })
	g.begins = matrix(tags, phrases)
	for _, s := range g.slots {
		if s.child >= tags {
			continue
		}
		for top := range phrases {
			g.begins[s.child][top] += g.leftCorner[top][s.parent] * s.first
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

// addSlots makes a slot for each label that a parent has had as a child.
func (g *Grammar) addSlots(parent int, steps []Step) {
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
		g.slotsOf[label] = append(g.slotsOf[label], int32(len(g.slots)))
		g.slots = append(g.slots, slot{
			parent: parent,
			child:  label,
			first:  rows[edge][i],
			last:   rows[i][edge],
			next:   rows[i],
		})
	}
	g.firstSlot = append(g.firstSlot, len(g.slots))
}

// bigrams returns P(next | prev), interpolated with P(next) by the Witten-Bell method:
//
//	P(next | prev) = (c(prev, next) + u·P(next)) / (c(prev) + u)
//
// where u is one more than the number of different labels seen after prev.
func bigrams(steps []Step, position map[int]int) [][]float64 {
	rows := matrix(len(position), len(position))
	unigram := make([]float64, len(rows))
	all := 0.0
	for _, s := range steps {
		rows[position[s.Prev]][position[s.Next]] += s.Count
		unigram[position[s.Next]] += s.Count
		all += s.Count
	}
	for _, row := range rows {
		count := 0.0
		diversity := 1.0
		for _, c := range row {
			count += c
			diversity += min(c, 1)
		}
		for i := range row {
			row[i] = (row[i] + diversity*unigram[i]/max(all, 1)) / (count + diversity)
		}
	}
	return rows
}
