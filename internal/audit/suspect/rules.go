package suspect

import (
	"fmt"
	"math"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
)

// rules is the evidence of rare rules: a grammar of the other trees, which falls
// back from a whole rule to its children one by one, so that a long rule is not
// suspect for its length alone.
type rules struct {
	gold    *gold
	others  others
	lexicon lexicon
	known   map[key]float64 // the log probability of each rule met so far
	before  float64
}

// The weights here and in the other evidence were fitted together: see docs/suspects.md.
const rulesWeight, rulesLimit, lexiconWeight = 0.4, 7, 0.3

func newRules(g *gold, o others) *rules {
	r := &rules{gold: g, others: o, lexicon: lexicon{g, o}, known: map[key]float64{}}
	r.before = r.score(g.Tree)
	return r
}

// eachRule visits the phrases, with the label of their parent.
func eachRule(t *corpus.Tree, parent string, visit func(parent string, phrase *corpus.Tree)) {
	if len(t.Children) > 0 {
		visit(parent, t)
	}
	for _, c := range t.Children {
		eachRule(c, t.Label, visit)
	}
}

func ruleKey(phrase *corpus.Tree) key {
	k := ruleTable.with(phrase.Label)
	for _, c := range phrase.Children {
		k = k.with(c.Label)
	}
	return k
}

const ruleEnd = ")"

// eachChild visits the children's labels and then the rule's end, each with its contexts.
func eachChild(parent string, phrase *corpus.Tree, visit func(label string, contexts [4]key)) {
	own, last, before := childTable.with(phrase.Label), "(", "("
	for i := range len(phrase.Children) + 1 {
		label := ruleEnd
		if i < len(phrase.Children) {
			label = phrase.Children[i].Label
		}
		one := own.and(1).with(last)
		two := one.and(2).with(before)
		visit(label, [...]key{own, one, two, two.and(3).with(parent)})
		last, before = label, last
	}
}

func countRules(tree *corpus.Tree, into counts) {
	eachRule(tree, "", func(parent string, phrase *corpus.Tree) {
		into[ruleKey(phrase)]++
		eachChild(parent, phrase, func(label string, contexts [4]key) { into.add(label, contexts[:]...) })
	})
}

func (r *rules) logProbability(parent string, phrase *corpus.Tree) float64 {
	k := ruleKey(phrase).and(0).with(parent)
	sum, ok := r.known[k]
	if !ok {
		eachChild(parent, phrase, func(label string, contexts [4]key) {
			sum += math.Log(r.others.estimate(label, 0.02, 12, contexts[:]...))
		})
		r.known[k] = sum
	}
	return sum
}

func (r *rules) score(tree *corpus.Tree) (sum float64) {
	eachRule(tree, "", func(parent string, phrase *corpus.Tree) { sum += r.logProbability(parent, phrase) })
	return sum
}

func (r *rules) Weigh(c *Change) float64 {
	return rulesWeight * bounded(r.score(c.Tree)-r.before+lexiconWeight*r.lexicon.gain(c), rulesLimit)
}

func (r *rules) Reasons(c *Change) []string {
	why := r.lexicon.reasons(c)
	if r.score(c.Tree) > r.before {
		why = append(why, r.rarest(c))
	}
	return why
}

// rarest names the least likely of the rules that the fix takes away.
func (r *rules) rarest(c *Change) string {
	const commoner = "the fix gives commoner rules"
	kept := map[key]int{}
	eachRule(c.Tree, "", func(_ string, phrase *corpus.Tree) { kept[ruleKey(phrase)]++ })
	eachRule(r.gold.Tree, "", func(_ string, phrase *corpus.Tree) { kept[ruleKey(phrase)]-- })
	var rarest *corpus.Tree
	least := math.Inf(1)
	eachRule(r.gold.Tree, "", func(parent string, phrase *corpus.Tree) {
		if p := r.logProbability(parent, phrase) / float64(len(phrase.Children)+1); kept[ruleKey(phrase)] < 0 && p < least {
			rarest, least = phrase, p
		}
	})
	if rarest == nil {
		return commoner
	}
	labels := []string{rarest.Label, "→"}
	for _, child := range rarest.Children {
		labels = append(labels, child.Label)
	}
	rule, n := strings.Join(labels, " "), r.others.count(ruleKey(rarest))
	if n == 0 {
		return "no other tree has " + rule
	}
	if all := r.others.count(childTable.with(rarest.Label).with(ruleEnd)); 100*n <= all {
		return fmt.Sprintf("%s is rare: %d of %d other %ss", rule, n, all, rarest.Label)
	}
	return commoner
}

func times(n int) string {
	switch n {
	case 0:
		return "never"
	case 1:
		return "once"
	case 2:
		return "twice"
	}
	return fmt.Sprintf("%d times", n)
}
