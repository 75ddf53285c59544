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
// Schluter 2011, §2.4). A run of words, called the nucleus, is suspect if other trees
// annotate it differently. The evidence is stronger if the neighbouring words are the same too.
type variation struct {
	gold   *goldTree
	others heldOutCounts
	forms  forms
}

// neighbours lists the contexts in which a nucleus is compared: how many words on each side
// must be the same, and the weight of the comparison.
var neighbours = [...]struct {
	left, right int
	weight      float64
}{
	{left: 0, right: 0, weight: 0.08},
	{left: 1, right: 0, weight: 0.07},
	{left: 0, right: 1, weight: 0.07},
	{left: 1, right: 1, weight: 0.12},
}

// forms are the keys of a sentence's words, with a zero before the first and after the last.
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

// contexts returns the key of a nucleus in each of the contexts that neighbours lists.
func (f forms) contexts(nucleus key, s span.Span) (keys [len(neighbours)]key) {
	before, after := f[s.Start], f[s.End+1]
	for i, n := range neighbours {
		// Multiplying by 0 leaves a neighbour out of the key.
		keys[i] = nucleus.and(key(i)).and(before * key(n.left)).and(after * key(n.right))
	}
	return keys
}

// nucleiOf returns the runs of words that are a phrase somewhere and that occur
// more than once. No other can vary.
func nucleiOf(trees []*corpus.Tree) map[key]bool {
	seen := map[key]int{}
	for _, t := range trees {
		f := formsOf(t)
		for _, b := range span.Brackets(t) {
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

// annotation returns all that a tree says of one run of words: its tag if it is one
// word, and the phrases over exactly it, from the lowest. It may be empty.
func annotation(brackets []span.Bracket, s span.Span) string {
	var labels []string
	for _, b := range brackets {
		if b.Span == s {
			labels = append(labels, b.Label)
		}
	}
	return strings.Join(labels, " under ")
}

func countVariation(tree *corpus.Tree, nuclei map[key]bool, into counts) {
	f := formsOf(tree)
	brackets := span.Brackets(tree)
	f.eachRun(func(k key, s span.Span) {
		if nuclei[k] {
			said := annotation(brackets, s)
			for _, context := range f.contexts(k, s) {
				into[context.with(said)]++
			}
		}
	})
}

func newVariation(g *goldTree, others heldOutCounts) variation {
	return variation{gold: g, others: others, forms: formsOf(g.Tree)}
}

// A vote compares the gold and the fixed annotation of a run of words, by how many other trees
// have each in one context.
type vote struct {
	words             span.Span
	context           int // an index in neighbours
	gold, fixed       string
	forGold, forFixed int
}

func (v vote) weight() float64 {
	const unseen = 0.3
	return neighbours[v.context].weight * math.Log((float64(v.forFixed)+unseen)/(float64(v.forGold)+unseen))
}

// votes returns the votes on the runs of words whose annotation a change alters, and how many
// such runs there are.
func (v variation) votes(c *Change) (votes []vote, runs int) {
	var done []span.Span
	fixedBrackets := span.Brackets(c.Tree)
	for _, b := range slices.Concat(c.Lost, c.Gained) {
		if slices.Contains(done, b.Span) {
			continue
		}
		done = append(done, b.Span)
		x := vote{words: b.Span, gold: annotation(v.gold.brackets, b.Span), fixed: annotation(fixedBrackets, b.Span)}
		for i, context := range v.forms.contexts(v.forms.nucleus(b.Span), b.Span) {
			x.context = i
			x.forGold = v.others.count(context.with(x.gold))
			x.forFixed = v.others.count(context.with(x.fixed))
			if x.forGold+x.forFixed > 0 {
				votes = append(votes, x)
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

// Reasons describes the favourable vote that has the most context.
func (v variation) Reasons(c *Change) []string {
	votes, _ := v.votes(c)
	votes = slices.DeleteFunc(votes, func(x vote) bool {
		// The lexicon already gives the tags of a word out of context as its reason.
		repeatsLexicon := x.context == 0 && c.Fix[0].op == retag
		return x.forFixed <= x.forGold || repeatsLexicon
	})
	if len(votes) == 0 {
		return nil
	}
	best := slices.MaxFunc(votes, func(a, b vote) int {
		return cmp.Or(a.context-b.context, cmp.Compare(a.weight(), b.weight()), len(a.fixed)-len(b.fixed))
	})
	return []string{v.describe(best)}
}

func (v variation) describe(x vote) string {
	n := neighbours[x.context]
	withNeighbours := span.Span{
		Start: max(0, x.words.Start-n.left),
		End:   min(len(v.gold.words), x.words.End+n.right),
	}
	where := "elsewhere"
	if withNeighbours != x.words {
		where += " in " + v.gold.quote(withNeighbours) + ","
	}
	return fmt.Sprintf("%s %s is %s %s, and %s %s", where, v.gold.quote(x.words),
		cmp.Or(x.fixed, "no phrase"), times(x.forFixed), cmp.Or(x.gold, "no phrase"), times(x.forGold))
}
