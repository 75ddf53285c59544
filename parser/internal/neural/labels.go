package neural

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/parser/internal/kernel"
	"github.com/ftbtui/ftbtui/parser/internal/symbols"
)

// A numbering gives each of some names its position in their list.
type numbering struct {
	names []string
	ids   map[string]int
}

func number(names []string) numbering {
	n := numbering{names, map[string]int{}}
	for i, name := range names {
		n.ids[name] = i
	}
	return n
}

// labels are what the network chooses among.
type labels struct {
	tags, phrases numbering
	// functions starts with the empty one.
	functions numbering
	// chains lists the runs of phrases that may share a span, each from the top
	// down. It starts with each phrase alone. A root is part of none.
	chains [][]int
	root   int // the commonest phrase at a root
}

func collectLabels(trees []*corpus.Tree) (*labels, error) {
	tags := map[string]bool{}
	phrases := map[string]bool{}
	functions := map[string]bool{"": true}
	for _, tree := range trees {
		for n := range tree.All() {
			functions[transform.BareFunction(n)] = true
			if n.IsWord() {
				tags[n.Label] = true
			} else {
				phrases[n.Label] = true
			}
		}
	}
	switch all := len(tags) + len(phrases) + len(functions); {
	case len(phrases) == 0:
		return nil, errors.New("no tree has a phrase to learn from")
	case all > symbols.MaxLabels:
		const tooMany = "%d different tags, phrase labels and functions; the limit is %d"
		return nil, fmt.Errorf(tooMany, all, symbols.MaxLabels)
	}
	sorted := func(set map[string]bool) numbering { return number(slices.Sorted(maps.Keys(set))) }
	l := &labels{tags: sorted(tags), phrases: sorted(phrases), functions: sorted(functions)}
	l.root = l.phrases.ids[symbols.CommonestRoot(trees)]
	l.collectChains(trees)
	return l, nil
}

// collectChains lists each phrase alone, and then the longer chains from the commonest down.
// Each chain costs time at every span, so a rare one is kept only if it fills padding.
func (l *labels) collectChains(trees []*corpus.Tree) {
	type tally struct {
		chain []int
		count int
	}
	tallies := map[string]tally{}
	spans := 0
	for _, tree := range trees {
		eachChain(tree, func(_, _ int, names []string) {
			spans++
			if len(names) > 1 {
				key := strings.Join(names, " ")
				tallies[key] = tally{chain: l.numbered(names), count: tallies[key].count + 1}
			}
		})
	}
	for id := range l.phrases.names {
		l.chains = append(l.chains, []int{id})
	}
	const rare = 5000 // a chain is rare if it has fewer than one span in so many
	commonestFirst := func(a, b tally) int { return cmp.Or(b.count-a.count, slices.Compare(a.chain, b.chain)) }
	for _, t := range slices.SortedFunc(maps.Values(tallies), commonestFirst) {
		hasPadding := len(l.chains) < kernel.Pad(len(l.chains))
		if !hasPadding && t.count*rare < spans {
			break
		}
		l.chains = append(l.chains, t.chain)
	}
}

func (l *labels) numbered(names []string) (chain []int) {
	for _, name := range names {
		chain = append(chain, l.phrases.ids[name])
	}
	return chain
}

// chain returns the number of a chain. One that was too rare to keep is shortened from the bottom.
func (l *labels) chain(names []string) int {
	chain := l.numbered(names)
	for ; len(chain) > 1; chain = chain[:len(chain)-1] {
		if i := slices.IndexFunc(l.chains, func(c []int) bool { return slices.Equal(c, chain) }); i >= 0 {
			return i
		}
	}
	return chain[0]
}

// eachChain visits each span that has a phrase below the root. It gives the labels of the span's
// phrases from the top down, without repeats.
func eachChain(root *corpus.Tree, visit func(start, end int, labels []string)) {
	var walk func(t *corpus.Tree, start int) int
	walk = func(t *corpus.Tree, start int) int {
		var chain []string
		for ; !t.IsWord(); t = t.Children[0] {
			if t != root && !slices.Contains(chain, t.Label) {
				chain = append(chain, t.Label)
			}
			if len(t.Children) > 1 {
				break
			}
		}
		end := start
		if t.IsWord() {
			end++
		}
		for _, c := range t.Children {
			end = walk(c, end)
		}
		if chain != nil {
			visit(start, end, chain)
		}
		return end
	}
	walk(root, 0)
}
