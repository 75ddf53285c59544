package score

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/dependency"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// Dependencies returns the arc of each scored word, by the profile's head rules. Positions
// count the scored words only. A failed parse has no arcs.
func (d *Diff) Dependencies() (gold, test []dependency.Arc) {
	gold = d.dependencies(d.gold, d.GoldWords)
	if d.TestWords != nil {
		test = d.dependencies(d.test, d.TestWords)
	}
	return gold, test
}

func (d *Diff) dependencies(tree *corpus.Tree, words []*corpus.Tree) []dependency.Arc {
	// Punctuation is removed first, by its gold tag, so that it heads nothing even if a
	// parser gave it another tag.
	isScored := map[*corpus.Tree]bool{}
	for i, word := range words {
		isScored[word] = !d.profile.IsPunctuation(d.GoldWords[i].Label)
	}
	tree = transform.Prune(tree, func(leaf *corpus.Tree) bool { return !isScored[leaf] })
	if tree == nil {
		return nil
	}
	isUnscored := func(_, phrase *corpus.Tree) bool { return slices.Contains(d.profile.Unscored, phrase.Label) }
	tree = transform.Splice(tree, isUnscored)
	return dependency.Extract(tree, d.profile, dependency.ByConfiguration)
}

// Attachments are the dependency tallies of one sentence, or the sum of many.
type Attachments struct {
	Words    int
	Attached int // words with the gold head
	Labelled int // words with the gold head and relation
}

// Attachments counts the dependencies that the parse has right.
func (d *Diff) Attachments() Attachments {
	gold, test := d.Dependencies()
	a := Attachments{Words: len(gold)}
	for i, arc := range test {
		if arc.Head == gold[i].Head {
			a.Attached++
		}
		if arc == gold[i] {
			a.Labelled++
		}
	}
	return a
}

// Add adds o to a.
func (a *Attachments) Add(o Attachments) {
	a.Words += o.Words
	a.Attached += o.Attached
	a.Labelled += o.Labelled
}

// DependencyAccuracy is the percentage of scored words that have their gold head
// (Arun and Keller 2005, §6.2), and of those that have their gold relation too.
type DependencyAccuracy struct {
	Unlabelled Figure `json:"unlabelled"`
	Labelled   Figure `json:"labelled"`
}

// Accuracy gives the tallies as percentages.
func (a Attachments) Accuracy() DependencyAccuracy {
	return DependencyAccuracy{
		Unlabelled: Figure(percent(a.Attached, a.Words)),
		Labelled:   Figure(percent(a.Labelled, a.Words)),
	}
}
