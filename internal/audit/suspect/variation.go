package suspect

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// variation is the evidence of variation n-grams (Dickinson and Meurers, as used by
// Schluter 2011, §2.4): the same words, the nucleus, annotated otherwise in other
// trees. It counts for more the more of their neighbours are the same too.
type variation struct {
	gold   *gold
	others others
	forms  forms
}

// The neighbours of a nucleus that must be the same, and the weight of each case.
var neighbours = [...]struct {
	left, right int
	weight      float64
}{{0, 0, 0.08}, {1, 0, 0.07}, {0, 1, 0.07}, {1, 1, 0.12}}

// forms are the keys of a sentence's words, with one for each of its edges.
type forms []key

func formsOf(tree *corpus.Tree) forms {
	f := forms{0}
	for _, w := range tree.Words() {
		f = append(f, nucleusTable.with(strings.ToLower(w.Word)))
	}
	return append(f, 0)
}

func (f forms) nucleus(s span.Span) key {
	k := nucleusTable
	for _, word := range f[s.Start+1 : s.End+1] {
		k = k.and(word)
	}
	return k
}

// contexts has a key for each of neighbours.
func (f forms) contexts(nucleus key, s span.Span) (keys [len(neighbours)]key) {
	for i, n := range neighbours {
		keys[i] = nucleus.and(key(i)).and(f[s.Start] * key(n.left)).and(f[s.End+1] * key(n.right))
	}
	return keys
}

// nucleiOf returns the runs of words that are a phrase somewhere and that occur
// more than once. No other can vary.
func nucleiOf(trees []*corpus.Tree) map[key]bool {
	seen := map[key]int{}
	for _, t := range trees {
		f := formsOf(t)
		for _, b := range Brackets(t) {
			seen[f.nucleus(b.Span)] = 0
		}
	}
	nuclei := map[key]bool{}
	for _, t := range trees {
		formsOf(t).eachRun(func(k key, _ span.Span) {
			if n, ok := seen[k]; ok {
				seen[k]++
				if n == 1 {
					nuclei[k] = true
				}
			}
		})
	}
	return nuclei
}

// longestNucleus keeps the count of runs linear in the length of a sentence.
const longestNucleus = 40

func (f forms) eachRun(visit func(nucleus key, s span.Span)) {
	words := len(f) - 2
	for start := range words {
		k := nucleusTable
		for end := start + 1; end <= min(words, start+longestNucleus); end++ {
			k = k.and(f[end])
			visit(k, span.Span{Start: start, End: end})
		}
	}
}

// An annotation is all that a tree says of one run of words: its tag if it is one
// word, and the phrases over exactly it, from the lowest. It may be empty.
func annotation(brackets []Bracket, s span.Span) string {
	var labels []string
	for _, b := range brackets {
		if b.Span == s {
			labels = append(labels, b.Label)
		}
	}
	return strings.Join(labels, " under ")
}

func countVariation(tree *corpus.Tree, nuclei map[key]bool, into counts) {
	f, brackets := formsOf(tree), Brackets(tree)
	f.eachRun(func(k key, s span.Span) {
		if nuclei[k] {
			said := annotation(brackets, s)
			for _, context := range f.contexts(k, s) {
				into[context.with(said)]++
			}
		}
	})
}

func newVariation(g *gold, o others) variation { return variation{g, o, formsOf(g.Tree)} }

// A vote compares two annotations of a run, by the other trees that have it in one context.
type vote struct {
	words      span.Span
	context    int
	old, now   string
	against, n int
}

func (v vote) weight() float64 {
	const unseen = 0.3
	return neighbours[v.context].weight * math.Log((float64(v.n)+unseen)/(float64(v.against)+unseen))
}

func (v variation) votes(c *Change) (votes []vote, runs int) {
	var done []span.Span
	var after []Bracket
	for _, b := range slices.Concat(c.Lost, c.Gained) {
		if slices.Contains(done, b.Span) {
			continue
		}
		done = append(done, b.Span)
		if after == nil {
			after = Brackets(c.Tree)
		}
		old, now := annotation(v.gold.brackets, b.Span), annotation(after, b.Span)
		for i, k := range v.forms.contexts(v.forms.nucleus(b.Span), b.Span) {
			if against, n := v.others.count(k.with(old)), v.others.count(k.with(now)); against+n > 0 {
				votes = append(votes, vote{b.Span, i, old, now, against, n})
			}
		}
	}
	return votes, len(done)
}

// Weigh takes the mean over the runs, since the brackets of one move vary together.
func (v variation) Weigh(c *Change) (sum float64) {
	votes, runs := v.votes(c)
	for _, vote := range votes {
		sum += vote.weight()
	}
	return sum / float64(runs)
}

// Reasons gives the vote with most context. A word's tags alone are the lexicon's to tell.
func (v variation) Reasons(c *Change) []string {
	votes, _ := v.votes(c)
	votes = slices.DeleteFunc(votes, func(x vote) bool { return x.n <= x.against || x.context == 0 && c.Fix[0].op == retag })
	if len(votes) == 0 {
		return nil
	}
	best := slices.MaxFunc(votes, func(a, b vote) int {
		return cmp.Or(a.context-b.context, cmp.Compare(a.weight(), b.weight()), len(a.now)-len(b.now))
	})
	n := neighbours[best.context]
	where := "elsewhere"
	if around := (span.Span{Start: max(0, best.words.Start-n.left), End: min(len(v.gold.words), best.words.End+n.right)}); around != best.words {
		where += " in " + v.gold.quote(around) + ","
	}
	return []string{fmt.Sprintf("%s %s is %s %s, and %s %s", where, v.gold.quote(best.words),
		cmp.Or(best.now, "no phrase"), times(best.n), cmp.Or(best.old, "no phrase"), times(best.against))}
}
