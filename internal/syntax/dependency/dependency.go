// Package dependency derives the dependencies between words from a constituency tree and
// the head rules of a profile. Scoring and the CoNLL-U writer share the derivation, and
// differ in how they name the relations.
package dependency

import (
	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// NoHead is the Head of the word that heads the sentence.
const NoHead = -1

// An Arc ties a word to its head. Words are counted from 0.
type Arc struct {
	Dependent int
	Head      int // or NoHead
	Relation  Relation
}

// A Relation is the label of an arc.
type Relation string

// A Labeller names the relations of arcs.
type Labeller struct {
	// Root is the relation of the word that heads the sentence.
	Root Relation
	// Attach returns the relation between two children of a phrase, given by their indices:
	// the head child, and a child that depends on it.
	Attach func(phrase *corpus.Tree, head, dependent int) Relation
}

// Extract returns one arc for each leaf of a tree, in order. A leaf depends on the head word
// of the lowest phrase that it does not itself head. Every leaf counts as a word, so the
// caller first prunes those that should not, such as empty elements.
func Extract(tree *corpus.Tree, p *profile.Profile, labeller Labeller) []Arc {
	e := extractor{profile: p, labeller: labeller}
	e.visit(tree)
	return e.arcs
}

type extractor struct {
	profile  *profile.Profile
	labeller Labeller
	arcs     []Arc
}

// visit adds the arcs of the words under a node, and returns the position of its head word.
func (e *extractor) visit(node *corpus.Tree) int {
	if len(node.Children) == 0 {
		word := len(e.arcs)
		e.arcs = append(e.arcs, Arc{Dependent: word, Head: NoHead, Relation: e.labeller.Root})
		return word
	}
	headWords := make([]int, len(node.Children))
	for i, child := range node.Children {
		headWords[i] = e.visit(child)
	}
	head := e.profile.Head(node)
	for i, word := range headWords {
		if i != head {
			e.arcs[word].Head = headWords[head]
			e.arcs[word].Relation = e.labeller.Attach(node, head, i)
		}
	}
	return headWords[head]
}
