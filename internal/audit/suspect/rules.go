package suspect

import (
	"fmt"
	"math"

	"github.com/ftbtui/ftbtui/corpus"
)

// rules is the evidence of rare rules: it scores a tree with a grammar of the other trees.
// The grammar generates a rule's children one by one, so that a long rule is not suspect
// merely because it was never seen whole.
type rules struct {
	gold      *goldTree
	others    heldOutCounts
	lexicon   lexicon
	known     map[key]float64 // the log probability of each rule met so far
	goldScore float64
}

// The weights here and in the other evidence were fitted together: see docs/suspects.md.
const (
	rulesWeight   = 0.4
	rulesLimit    = 7
	lexiconWeight = 0.3
)

func newRules(g *goldTree, o heldOutCounts) *rules {
	r := &rules{gold: g, others: o, lexicon: lexicon{gold: g, others: o}, known: map[key]float64{}}
	r.goldScore = r.score(g.Tree)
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

// The labels that stand before a rule's first child and after its last.
const (
	ruleStart = "("
	ruleEnd   = ")"
)

// eachChild visits the labels of a phrase's children, and then ruleEnd. Each comes with four ever
// longer contexts: the phrase's label, the previous child, the child before that, and the parent.
func eachChild(parent string, phrase *corpus.Tree, visit func(label string, contexts [4]key)) {
	own := childTable.with(phrase.Label)
	previous, beforePrevious := ruleStart, ruleStart
	for i := range len(phrase.Children) + 1 {
		label := ruleEnd
		if i < len(phrase.Children) {
			label = phrase.Children[i].Label
		}
		bigram := own.and(1).with(previous)
		trigram := bigram.and(2).with(beforePrevious)
		visit(label, [...]key{own, bigram, trigram, trigram.and(3).with(parent)})
		beforePrevious = previous
		previous = label
	}
}

func countRules(tree *corpus.Tree, into counts) {
	eachRule(tree, "", func(parent string, phrase *corpus.Tree) {
		into[ruleKey(phrase)]++
		eachChild(parent, phrase, func(label string, contexts [4]key) { into.add(label, contexts[:]...) })
	})
}

// logProbability returns log P(children | label, parent) for a phrase.
func (r *rules) logProbability(parent string, phrase *corpus.Tree) float64 {
	const (
		unseen   = 0.02
		strength = 12
	)
	k := ruleKey(phrase).and(0).with(parent)
	sum, ok := r.known[k]
	if !ok {
		eachChild(parent, phrase, func(label string, contexts [4]key) {
			sum += math.Log(r.others.estimate(label, unseen, strength, contexts[:]...))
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
	return rulesWeight * bounded(r.score(c.Tree)-r.goldScore+lexiconWeight*r.lexicon.gain(c), rulesLimit)
}

func (r *rules) Reasons(c *Change) []string {
	why := r.lexicon.reasons(c)
	if r.score(c.Tree) > r.goldScore {
		why = append(why, r.describeRarest(c))
	}
	return why
}

// rarestRemoved returns the gold phrase with the least likely of the rules that a change
// removes, or nil. Rules are compared by their log probability for each child.
func (r *rules) rarestRemoved(c *Change) (rarest *corpus.Tree) {
	removed := map[key]int{}
	eachRule(r.gold.Tree, "", func(_ string, phrase *corpus.Tree) { removed[ruleKey(phrase)]++ })
	eachRule(c.Tree, "", func(_ string, phrase *corpus.Tree) { removed[ruleKey(phrase)]-- })
	least := math.Inf(1)
	eachRule(r.gold.Tree, "", func(parent string, phrase *corpus.Tree) {
		perChild := r.logProbability(parent, phrase) / float64(len(phrase.Children)+1)
		if removed[ruleKey(phrase)] > 0 && perChild < least {
			rarest = phrase
			least = perChild
		}
	})
	return rarest
}

// describeRarest names the least likely rule that a change removes, if that rule is rare.
func (r *rules) describeRarest(c *Change) string {
	const commoner = "the fix gives commoner rules"
	rarest := r.rarestRemoved(c)
	if rarest == nil {
		return commoner
	}
	rule := rarest.Label + " →"
	for _, child := range rarest.Children {
		rule += " " + child.Label
	}
	withRule := r.others.count(ruleKey(rarest))
	withLabel := r.others.count(childTable.with(rarest.Label).with(ruleEnd))
	switch {
	case withRule == 0:
		return "no other tree has " + rule
	case 100*withRule <= withLabel:
		return fmt.Sprintf("%s is rare: %d of %d other %ss", rule, withRule, withLabel, rarest.Label)
	}
	return commoner
}
