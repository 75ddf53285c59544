package suspect

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// maxChoices is how many of the commonest labels are tried in one place.
const maxChoices = 4

// cost is the score that the evidence for a fix must exceed. Each step supposes one more error
// by the annotator, and costs 1. Adding or removing a phrase costs 2: it changes how many rules
// are scored, which makes the two trees' scores harder to compare.
func (f Fix) cost() float64 {
	if f[0].op == dissolve || f[0].op == wrap {
		return 2
	}
	return float64(len(f))
}

// fixes lists the fixes of a tree that the corpus's usual choices suggest.
func (u usualChoices) fixes(g *goldTree) (fixes []Fix) {
	for i, n := range g.nodes {
		switch s := g.spans[n]; {
		case i == 0 || s.Start == s.End:
			continue
		case n.IsWord():
			for _, tag := range u.otherTags(n) {
				fixes = append(fixes, u.retags(g, i, tag)...)
			}
			if g.profile.IsPunctuation(n.Label) {
				continue
			}
		default:
			for _, label := range u.phrases.commonest(n.Children[0].Label, maxChoices) {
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

// otherTags lists the tags that a word might have instead of its own. If the word is rare with
// its own tag, they include those of the words with the same ending.
func (u usualChoices) otherTags(word *corpus.Tree) []string {
	form := strings.ToLower(word.Word)
	tags := u.tags.commonest(form, maxChoices)
	if u.tags[form][word.Label] <= 2 {
		tags = append(tags, u.endings.commonest(endingContext(word.Word), maxChoices)...)
	}
	slices.Sort(tags)
	return slices.DeleteFunc(slices.Compact(tags), func(tag string) bool { return tag == word.Label })
}

// retags lists the fixes that give a word a tag: that edit alone, and that edit with a change to
// the phrase over the word, as when an adjective needs an AP.
func (u usualChoices) retags(g *goldTree, word int, tag string) []Fix {
	first := g.step(retag, word, tag)
	fixes := []Fix{{first}}
	parent := g.parents[word]
	isOnlyChild := parent > 0 && len(g.nodes[parent].Children) == 1
	if isOnlyChild {
		fixes = append(fixes, Fix{first, g.step(dissolve, parent, "")})
	}
	for _, label := range u.wrappers.commonest(tag, 1) {
		if !isOnlyChild {
			fixes = append(fixes, Fix{first, g.step(wrap, word, label)})
		} else if label != g.nodes[parent].Label {
			fixes = append(fixes, Fix{first, g.step(relabel, parent, label)})
		}
	}
	return fixes
}

// maxMoveLevels is how many levels a node may move.
const maxMoveLevels = 4

// moves lists the fixes that attach a node elsewhere.
func (g *goldTree) moves(node int) (fixes []Fix) {
	add := func(m edit.Move) {
		s := g.step(move, node, "")
		s.move = m
		fixes = append(fixes, Fix{s})
	}
	for up := range g.levelsUp(node) {
		add(edit.Move{Up: up + 1})
	}
	for _, side := range [...]int{-1, 1} {
		for down := range g.levelsDown(node, side) {
			add(edit.Move{Down: down + 1, Step: side})
		}
	}
	return fixes
}

// levelsUp counts the phrases that a node can be raised out of: those that it either starts or
// ends, but does not fill. A word is raised one level at most.
func (g *goldTree) levelsUp(node int) (levels int) {
	limit := maxMoveLevels
	if g.nodes[node].IsWord() {
		limit = 1
	}
	own := g.spans[g.nodes[node]]
	for above := g.parents[node]; above > 0 && levels < limit; above = g.parents[above] {
		s := g.spans[g.nodes[above]]
		starts, ends := s.Start == own.Start, s.End == own.End
		if starts == ends {
			break
		}
		levels++
	}
	return levels
}

// levelsDown counts the phrases that a node can be lowered into on one side, -1 or +1: its
// nearest sister there that is not punctuation, that sister's nearest child, and so on.
func (g *goldTree) levelsDown(node, side int) (levels int) {
	sisters := g.parent(node).Children
	i := slices.Index(sisters, g.nodes[node]) + side
	for i >= 0 && i < len(sisters) && g.profile.IsPunctuation(sisters[i].Label) {
		i += side
	}
	if i < 0 || i >= len(sisters) {
		return 0
	}
	for host := sisters[i]; levels < maxMoveLevels && len(host.Children) > 0; levels++ {
		nearest := 0
		if side < 0 {
			nearest = len(host.Children) - 1
		}
		host = host.Children[nearest]
	}
	return levels
}

// fixesTowards lists the fixes that would give the tree one of the wanted brackets.
// It skips a bracket that crosses one of the tree's: only a move can give that.
func (u usualChoices) fixesTowards(g *goldTree, wanted []span.Bracket) (fixes []Fix) {
	for _, b := range wanted {
		if slices.Contains(g.brackets, b) || b.End > len(g.words) || b.Label == "" {
			continue
		}
		if b.IsTag {
			if word := slices.Index(g.nodes, g.words[b.Start]); word > 0 {
				fixes = append(fixes, u.retags(g, word, b.Label)...)
			}
			continue
		}
		first := -1 // the first node inside the bracket
		for i, n := range g.nodes {
			s := g.spans[n]
			if i > 0 && s == b.Span && !n.IsWord() {
				fixes = append(fixes, Fix{g.step(relabel, i, b.Label)})
			}
			if first < 0 && i > 0 && s.Start < s.End && b.Holds(s) {
				first = i
			}
		}
		crosses := func(own span.Bracket) bool { return own.Crosses(b.Span) }
		if first > 0 && !slices.ContainsFunc(g.brackets, crosses) {
			fixes = append(fixes, Fix{{op: wrap, node: first, words: b.Span, label: b.Label}})
		}
	}
	return fixes
}
