package suspect

import (
	"maps"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
)

// habits are what a corpus usually does. They keep the fixes that are tried few.
type habits struct {
	tags      choices // of a word
	endings   choices // the tags of the words with an ending
	phrases   choices // the labels over a first child
	wrappers  choices // the phrases that hold a tag alone
	functions choices // whether a label has one, under a parent
}

// choices counts, for each context, the labels that were chosen in it.
type choices map[string]map[string]int

func (c choices) add(context, label string) {
	if c[context] == nil {
		c[context] = map[string]int{}
	}
	c[context][label]++
}

// commonest returns up to n labels, leaving out the very rare.
func (c choices) commonest(context string, n int) []string {
	seen := c[context]
	labels := slices.Sorted(maps.Keys(seen))
	slices.SortStableFunc(labels, func(a, b string) int { return seen[b] - seen[a] })
	labels = labels[:min(n, len(labels))]
	if len(labels) > 0 {
		most := seen[labels[0]]
		labels = slices.DeleteFunc(labels, func(l string) bool { return l == "" || 100*seen[l] < most })
	}
	return labels
}

func habitsOf(trees []*corpus.Tree) habits {
	h := habits{choices{}, choices{}, choices{}, choices{}, choices{}}
	for _, tree := range trees {
		for n := range tree.All() {
			if n.IsWord() {
				h.tags.add(strings.ToLower(n.Word), n.Label)
				h.endings.add(shape(n.Word)+ending(n.Word, 2), n.Label)
			}
			if n != tree && len(n.Children) > 0 {
				h.phrases.add(n.Children[0].Label, n.Label)
				if len(n.Children) == 1 {
					h.wrappers.add(n.Children[0].Label, n.Label)
				}
			}
			for _, c := range n.Children {
				h.functions.add(n.Label+" "+c.Label, c.Function[:min(1, len(c.Function))])
			}
		}
	}
	return h
}

// bearsFunction reports whether a label has a function, under such a parent, one time in twenty or more.
func (h habits) bearsFunction(parent, node *corpus.Tree) bool {
	seen, all := h.functions[parent.Label+" "+node.Label], 0
	for _, n := range seen {
		all += n
	}
	return 20*(all-seen[""]) >= all
}

// cost is what the evidence must outweigh. Each step supposes one more slip. A phrase
// more or less changes how many rules are scored, and so makes margins less sure.
func (f Fix) cost() float64 {
	if f[0].op == dissolve || f[0].op == wrap {
		return 2
	}
	return float64(len(f))
}

// fixes lists those that the corpus's habits make worth a try.
func (h habits) fixes(g *gold) (fixes []Fix) {
	for i, n := range g.nodes {
		switch s := g.spans[n]; {
		case i == 0 || s.Start == s.End:
			continue
		case n.IsWord():
			for _, tag := range h.otherTags(n) {
				fixes = append(fixes, h.retags(g, i, tag)...)
			}
			if g.profile.IsPunctuation(n.Label) {
				continue
			}
		default:
			for _, label := range h.phrases.commonest(n.Children[0].Label, 4) {
				if label != n.Label {
					fixes = append(fixes, Fix{g.step(relabel, i, label)})
				}
			}
			fixes = append(fixes, Fix{g.step(dissolve, i, "")})
		}
		fixes = append(fixes, g.moves(i)...)
	}
	return fixes
}

func (h habits) otherTags(word *corpus.Tree) []string {
	form := strings.ToLower(word.Word)
	tags := h.tags.commonest(form, 4)
	if h.tags[form][word.Label] <= 2 {
		tags = append(tags, h.endings.commonest(shape(word.Word)+ending(word.Word, 2), 4)...)
	}
	slices.Sort(tags)
	return slices.DeleteFunc(slices.Compact(tags), func(tag string) bool { return tag == word.Label })
}

// retags gives a word a tag: alone, and with the phrase over it that the tag calls for.
func (h habits) retags(g *gold, word int, tag string) []Fix {
	first, parent := g.step(retag, word, tag), g.parents[word]
	fixes, alone := []Fix{{first}}, parent > 0 && len(g.nodes[parent].Children) == 1
	if alone {
		fixes = append(fixes, Fix{first, g.step(dissolve, parent, "")})
	}
	for _, label := range h.wrappers.commonest(tag, 1) {
		if !alone {
			fixes = append(fixes, Fix{first, g.step(wrap, word, label)})
		} else if label != g.nodes[parent].Label {
			fixes = append(fixes, Fix{first, g.step(relabel, parent, label)})
		}
	}
	return fixes
}

// farthest is how many levels a node may move.
const farthest = 4

// moves takes a node out of the phrases that it begins or ends, or into those beside it.
func (g *gold) moves(node int) (fixes []Fix) {
	add := func(m edit.Move) {
		s := g.step(move, node, "")
		s.move = m
		fixes = append(fixes, Fix{s})
	}
	n := g.nodes[node]
	own := g.spans[n]
	for up, p := 1, g.parents[node]; up <= farthest && p > 0; up, p = up+1, g.parents[p] {
		s := g.spans[g.nodes[p]]
		if (s.Start == own.Start) == (s.End == own.End) || n.IsWord() && up > 1 {
			break
		}
		add(edit.Move{Up: up})
	}
	sisters := g.nodes[g.parents[node]].Children
	for _, side := range [...]int{-1, 1} {
		i := slices.Index(sisters, n) + side
		for i >= 0 && i < len(sisters) && g.profile.IsPunctuation(sisters[i].Label) {
			i += side
		}
		if i < 0 || i >= len(sisters) {
			continue
		}
		for down, host := 1, sisters[i]; down <= farthest && len(host.Children) > 0; down++ {
			add(edit.Move{Down: down, Step: side})
			host = host.Children[max(0, -side*(len(host.Children)-1))]
		}
	}
	return fixes
}

// towards lists the fixes that would give the tree one of some brackets. Those that
// cross it are left to the moves.
func (h habits) towards(g *gold, wanted []Bracket) (fixes []Fix) {
	for _, b := range wanted {
		if slices.Contains(g.brackets, b) || b.End > len(g.words) || b.Label == "" {
			continue
		}
		if b.IsTag {
			if word := slices.Index(g.nodes, g.words[b.Start]); word > 0 {
				fixes = append(fixes, h.retags(g, word, b.Label)...)
			}
			continue
		}
		first := -1
		for i, n := range g.nodes {
			s := g.spans[n]
			if i > 0 && s == b.Span && !n.IsWord() {
				fixes = append(fixes, Fix{g.step(relabel, i, b.Label)})
			}
			if first < 0 && i > 0 && s.Start < s.End && b.Holds(s) {
				first = i
			}
		}
		if first > 0 && !slices.ContainsFunc(g.brackets, func(own Bracket) bool { return own.Crosses(b.Span) }) {
			fixes = append(fixes, Fix{{op: wrap, node: first, words: b.Span, label: b.Label}})
		}
	}
	return fixes
}
