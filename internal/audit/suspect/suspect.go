// Package suspect finds the likely errors of gold trees.
//
// It tries the small fixes that a tree allows, and has each kind of [Evidence] say
// how much likelier the tree is with the fix than without. [Choose] then favours
// the slips that recur, and keeps each tree's best fix. No evidence may have learnt
// from the tree that it judges.
package suspect

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// Evidence judges the fixes of one sentence.
type Evidence interface {
	// Weigh returns the log of the odds for a change, shrunk by how far this evidence
	// can be trusted. It is 0 if it has nothing to say.
	Weigh(c *Change) float64
	// Reasons say, each as a clause, why it favours a change. There may be none.
	Reasons(c *Change) []string
}

// A Proposer is evidence that has tags and phrases of its own to suggest.
type Proposer interface {
	Evidence
	Propose() []Bracket
}

// A Suspect is a likely error of a tree.
type Suspect struct {
	// Score grows with the evidence, and is above 0.
	Score float64
	// Words are those that the fix is about.
	Words span.Span
	Fix   Fix
	// What describes the fix, and Why gives the evidence for it.
	What string
	Why  []string

	slip slip
}

// Reason says in one line what to fix and why.
func (s Suspect) Reason() string { return s.What + ": " + strings.Join(s.Why, "; ") }

// A Corpus holds what a treebank's trees say of one another. It is safe for concurrent use.
type Corpus struct {
	trees   int
	profile *profile.Profile
	habits  habits
	nuclei  map[key]bool
	counts  counts
}

// NewCorpus counts the trees.
func NewCorpus(trees []*corpus.Tree, p *profile.Profile) *Corpus {
	c := &Corpus{profile: p, habits: habitsOf(trees), nuclei: nucleiOf(trees), counts: counts{}, trees: len(trees)}
	for _, t := range trees {
		c.count(t, c.counts)
	}
	return c
}

func (c *Corpus) count(tree *corpus.Tree, into counts) {
	countRules(tree, into)
	countTags(tree, into)
	countVariation(tree, c.nuclei, into)
}

// The models are slow, and seldom save a fix that the corpus's own counts rank low.
// They are asked about the shortlist of best fixes, and none that is hopeless.
const shortlist, hopeless = 4, -1

// Examine returns the best fixes of one of the corpus's trees, for [Choose]. The
// models are the evidence from outside the corpus's counts.
func (c *Corpus) Examine(tree *corpus.Tree, models ...Evidence) (candidates []Suspect) {
	rest := others{all: c.counts, own: counts{}}
	c.count(tree, rest.own)
	gold := newGold(tree, c.profile)
	var counted []Evidence
	if c.trees > 1 {
		counted = []Evidence{newRules(gold, rest), newVariation(gold, rest)}
	}
	// A confidence is as quick to ask as the counts, and so has a say in the shortlist.
	quick, slow := slices.Clone(counted), []Evidence(nil)
	for _, m := range models {
		if _, ok := m.(*Confidence); ok {
			quick = append(quick, m)
		} else {
			slow = append(slow, m)
		}
	}

	// Each change holds a tree, so only the best so far are kept.
	best := func(n int, fixes []Fix, except []*Change) (kept []*Change) {
		for _, f := range fixes {
			if x := gold.try(f, c.habits); x != nil && !slices.ContainsFunc(except, x.same) {
				x.weigh(quick)
				if x.score > hopeless {
					kept = bestFirst(append(kept, x))
					kept = kept[:min(n, len(kept))]
				}
			}
		}
		return kept
	}
	changes := best(shortlist, c.habits.fixes(gold), nil)
	for _, m := range models {
		if p, ok := m.(Proposer); ok {
			changes = append(changes, best(1, c.habits.towards(gold, p.Propose()), changes)...)
		}
	}
	for _, x := range changes {
		x.weigh(slow)
	}
	for _, x := range bestFirst(changes) {
		if x.score <= 0 {
			break
		}
		if why := reasons(x, slices.Concat(counted, models)); len(why) > 0 {
			candidates = append(candidates, Suspect{x.score, x.Fix[0].words, x.Fix, gold.describe(x), why, gold.slipOf(x)})
		}
	}
	return candidates
}

func (c *Change) weigh(evidence []Evidence) {
	for _, e := range evidence {
		c.score += e.Weigh(c)
	}
}

func bestFirst(changes []*Change) []*Change {
	slices.SortStableFunc(changes, func(a, b *Change) int { return cmp.Compare(b.score, a.score) })
	return changes
}

// reasons keeps the order of the evidence, in which what a reader can check comes first.
func reasons(c *Change, evidence []Evidence) (why []string) {
	for _, e := range evidence {
		if e.Weigh(c) > 0 {
			why = append(why, e.Reasons(c)...)
		}
	}
	return why
}

// bounded is x while that is small, and never passes limit. Past some point, a wider
// margin only says that the tree is unusual, as many right ones are.
func bounded(x, limit float64) float64 { return limit * math.Tanh(x/limit) }
