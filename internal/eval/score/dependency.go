package score

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// A Relation is the phrase in which a word meets its head, with the children
// that hold the two (Collins 2003, §7.1). The zero value is that of the word that
// heads the sentence.
type Relation struct {
	Parent, Head, Modifier string
	Left                   bool // the modifier is before the head
}

// String writes the relation as Collins does: "SENT VN NP L".
func (r Relation) String() string {
	if r == (Relation{}) {
		return "ROOT"
	}
	side := " R"
	if r.Left {
		side = " L"
	}
	return r.Parent + " " + r.Head + " " + r.Modifier + side
}

// A Dependency ties a word to its head.
type Dependency struct {
	Head     int // an index among the scored words, or -1
	Relation Relation
}

// Dependencies returns the dependency of each scored word, by the profile's head
// rules. A failed parse has none.
func (d *Diff) Dependencies() (gold, test []Dependency) {
	gold = d.dependencies(d.gold, d.GoldWords)
	if d.TestWords != nil {
		test = d.dependencies(d.test, d.TestWords)
	}
	return gold, test
}

func (d *Diff) dependencies(tree *corpus.Tree, words []*corpus.Tree) []Dependency {
	// Punctuation goes first, so that it heads nothing, however a parser tagged it.
	scored := map[*corpus.Tree]bool{}
	for i, w := range words {
		scored[w] = !d.profile.IsPunctuation(d.GoldWords[i].Label)
	}
	tree = transform.Prune(tree, func(leaf *corpus.Tree) bool { return !scored[leaf] })
	if tree == nil {
		return nil
	}
	tree = transform.Splice(tree, func(_, phrase *corpus.Tree) bool { return slices.Contains(d.profile.Unscored, phrase.Label) })

	var found []Dependency
	var headWord func(t *corpus.Tree) int
	headWord = func(t *corpus.Tree) int {
		if t.IsWord() {
			found = append(found, Dependency{Head: -1})
			return len(found) - 1
		}
		heads := make([]int, len(t.Children))
		for i, c := range t.Children {
			heads[i] = headWord(c)
		}
		h := d.profile.Head(t)
		for i, c := range t.Children {
			if i != h {
				found[heads[i]] = Dependency{heads[h], Relation{t.Label, normalised(t.Children[h]), normalised(c), i < h}}
			}
		}
		return heads[h]
	}
	headWord(tree)
	return found
}

// normalised hides tags, so that a tagging error is not counted again.
func normalised(t *corpus.Tree) string {
	if t.IsWord() {
		return "TAG"
	}
	return t.Label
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
	for i, t := range test {
		a.Attached += one(t.Head == gold[i].Head)
		a.Labelled += one(t == gold[i])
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
	return DependencyAccuracy{Figure(percent(a.Attached, a.Words)), Figure(percent(a.Labelled, a.Words))}
}
