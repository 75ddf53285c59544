// Package suspect finds the likely errors of gold trees.
//
// It tries the small fixes that a tree allows, and has each kind of [Evidence] say
// how much likelier the tree is with the fix than without. [Choose] then favours
// the types of error that recur, and keeps each tree's best fix. No evidence may have learnt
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
	Propose() []span.Bracket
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

	errorType errorType
}

// Reason says in one line what to fix and why.
func (s Suspect) Reason() string { return s.What + ": " + strings.Join(s.Why, "; ") }

// A Corpus holds the counts by which a treebank's trees are compared with one another.
// It is safe for concurrent use.
type Corpus struct {
	trees   int
	profile *profile.Profile
	usual   usualChoices
	nuclei  map[key]bool
	counts  counts
}

// NewCorpus counts the trees.
func NewCorpus(trees []*corpus.Tree, p *profile.Profile) *Corpus {
	c := &Corpus{
		trees:   len(trees),
		profile: p,
		usual:   countUsualChoices(trees),
		nuclei:  nucleiOf(trees),
		counts:  counts{},
	}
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

// The models are slow, and seldom rescue a fix that the corpus's own counts rank low. So they
// judge only the best few fixes, and only those whose score so far is above a minimum.
const (
	shortlistLength   = 4
	minShortlistScore = -1
)

// Examine returns the best fixes of one of the corpus's trees, for [Choose]. The
// models are the evidence from outside the corpus's counts.
func (c *Corpus) Examine(tree *corpus.Tree, models ...Evidence) (candidates []Suspect) {
	gold := newGoldTree(tree, c.profile)
	counted := c.countedEvidence(gold)

	// A Confidence is as quick to ask as the counts, so it helps to choose the shortlist.
	quick := slices.Clone(counted)
	var slow []Evidence
	for _, m := range models {
		if _, ok := m.(*Confidence); ok {
			quick = append(quick, m)
		} else {
			slow = append(slow, m)
		}
	}

	changes := c.shortlist(gold, quick, models)
	for _, change := range changes {
		change.weigh(slow)
	}
	for _, change := range bestFirst(changes) {
		if change.score <= 0 {
			break
		}
		why := reasons(change, slices.Concat(counted, models))
		if len(why) == 0 {
			continue
		}
		candidates = append(candidates, Suspect{
			Score:     change.score,
			Words:     change.Fix[0].words,
			Fix:       change.Fix,
			What:      gold.describe(change),
			Why:       why,
			errorType: gold.errorTypeOf(change),
		})
	}
	return candidates
}

// countedEvidence returns the evidence from the other trees of the corpus, if there are any.
func (c *Corpus) countedEvidence(gold *goldTree) []Evidence {
	if c.trees <= 1 {
		return nil
	}
	others := heldOutCounts{all: c.counts, own: counts{}}
	c.count(gold.Tree, others.own)
	return []Evidence{newRules(gold, others), newVariation(gold, others)}
}

// shortlist returns the changes that the quick evidence ranks highest, and one more for each
// model that proposes brackets of its own.
func (c *Corpus) shortlist(gold *goldTree, quick, models []Evidence) []*Change {
	// best returns the n best changes that are not in except. Each change holds a whole tree, so
	// the others are dropped as it goes.
	best := func(n int, fixes []Fix, except []*Change) (kept []*Change) {
		for _, fix := range fixes {
			change := gold.try(fix, c.usual)
			if change == nil || slices.ContainsFunc(except, change.sameBrackets) {
				continue
			}
			change.weigh(quick)
			if change.score > minShortlistScore {
				kept = bestFirst(append(kept, change))
				kept = kept[:min(n, len(kept))]
			}
		}
		return kept
	}
	changes := best(shortlistLength, c.usual.fixes(gold), nil)
	for _, m := range models {
		if proposer, ok := m.(Proposer); ok {
			proposed := c.usual.fixesTowards(gold, proposer.Propose())
			changes = append(changes, best(1, proposed, changes)...)
		}
	}
	return changes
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

// reasons collects the reasons of the evidence that favours a change, in order. The counts come
// before the models, because a reader can check them.
func reasons(c *Change, evidence []Evidence) (why []string) {
	for _, e := range evidence {
		if e.Weigh(c) > 0 {
			why = append(why, e.Reasons(c)...)
		}
	}
	return why
}

// bounded is close to x while x is small, and never exceeds limit. A very wide margin only
// shows that the tree is unusual, and many correct trees are.
func bounded(x, limit float64) float64 { return limit * math.Tanh(x/limit) }
