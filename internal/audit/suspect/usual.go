package suspect

import (
	"maps"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/spelling"
)

// usualChoices holds what a corpus usually does. Only the fixes that lead there are tried.
type usualChoices struct {
	tags      choices // the tags of a word, in lower case
	endings   choices // the tags of the words with an endingContext
	phrases   choices // the labels of the phrases with a first child
	wrappers  choices // the labels of the phrases with an only child
	functions choices // for a functionContext, the first letter of the function, or ""
}

// choices counts, for each context, the labels that were chosen in it.
type choices map[string]map[string]int

func (c choices) add(context, label string) {
	if c[context] == nil {
		c[context] = map[string]int{}
	}
	c[context][label]++
}

// commonest returns up to n labels, leaving out those a hundred times rarer than the first.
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

func endingContext(word string) string {
	return string(spelling.ClassByKind(word)) + spelling.Ending(word, 2)
}

func functionContext(parent, child *corpus.Tree) string { return parent.Label + " " + child.Label }

func countUsualChoices(trees []*corpus.Tree) usualChoices {
	u := usualChoices{
		tags:      choices{},
		endings:   choices{},
		phrases:   choices{},
		wrappers:  choices{},
		functions: choices{},
	}
	for _, tree := range trees {
		for n := range tree.All() {
			if n.IsWord() {
				u.tags.add(strings.ToLower(n.Word), n.Label)
				u.endings.add(endingContext(n.Word), n.Label)
			}
			if n != tree && len(n.Children) > 0 {
				u.phrases.add(n.Children[0].Label, n.Label)
				if len(n.Children) == 1 {
					u.wrappers.add(n.Children[0].Label, n.Label)
				}
			}
			for _, c := range n.Children {
				u.functions.add(functionContext(n, c), c.Function[:min(1, len(c.Function))])
			}
		}
	}
	return u
}

// takesFunction reports whether a label has a function, under such a parent, one time in twenty or more.
func (u usualChoices) takesFunction(parent, node *corpus.Tree) bool {
	seen := u.functions[functionContext(parent, node)]
	all := 0
	for _, n := range seen {
		all += n
	}
	return 20*(all-seen[""]) >= all
}
