// Package parsed holds a parser's answer for one sentence, and how it compares with the gold tree.
//
// The workbench keeps one for each sentence and each column, so the tree and the
// probabilities are packed, and unpacked when they are shown.
package parsed

import (
	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/dependency"
	"github.com/ftbtui/ftbtui/parser"
)

// An Output is all that a parser says of a sentence. It does not depend on the gold tree,
// and is what the cache stores.
type Output struct {
	// Skeleton is the tree, with its empty nodes. It is nil if there is no tree.
	Skeleton Skeleton `json:",omitempty"`
	// Arcs are the dependencies, from a parser that gives its own.
	Arcs []dependency.Arc `json:",omitempty"`
	// Derivation says how the tree was built, from a parser that combines elementary trees.
	Derivation []Step `json:",omitempty"`
	// PackedBeliefs are the probabilities of phrases and tags, from a parser that gives them.
	PackedBeliefs belief.Packed `json:",omitempty"`
	// Doubt is how many of its phrases and tags such a parser expects to be wrong.
	Doubt float64 `json:",omitzero"`

	// Note says why there is no tree, or why it is a fallback.
	Note string `json:",omitempty"`
	// Seen is set if the model was trained on the sentence.
	Seen bool `json:",omitzero"`
	// Raised is set if the model raises coordination, which its scores then ignore.
	Raised bool `json:",omitzero"`
	// Absent is set if a file of parses lacks the sentence, which is then not scored.
	Absent bool `json:",omitzero"`
}

// A Step of a derivation attaches the elementary tree of one word to that of another.
type Step struct {
	// Anchor is the word, counted from 0, and Template its elementary tree without it.
	Anchor   int
	Template string
	// Host is the word whose elementary tree it attaches to, or -1 for the root.
	Host int
	// Operation says how it attaches, such as by substitution or adjunction.
	Operation string
	// Address leads from the root of the host's elementary tree to the node, child by child.
	Address []int `json:",omitempty"`
}

// A Parse is an output with its scores. A nil *Parse is one that has not arrived yet.
type Parse struct {
	Output
	// Counts compare it with the gold tree.
	score.Counts
	// Errors are the causes of its differences from the gold tree.
	Errors []diagnose.Kind
}

// Failed returns a parse without a tree, and a note that says why.
func Failed(note string) *Parse { return &Parse{Output: Output{Note: note}} }

// HasTree reports whether the parser gave a tree.
func (p *Parse) HasTree() bool { return p != nil && len(p.Skeleton) > 0 }

// Tree builds the parse over the tokens that it was made from, or returns nil.
func (p *Parse) Tree(tokens []parser.Token) *corpus.Tree {
	if !p.HasTree() {
		return nil
	}
	return p.Skeleton.Tree(tokens)
}

// HasBeliefs reports whether the parser gave probabilities.
func (p *Parse) HasBeliefs() bool { return p != nil && len(p.PackedBeliefs) > 0 }

// Beliefs returns the probabilities, or nil.
func (p *Parse) Beliefs() belief.Set {
	if p == nil {
		return nil
	}
	return p.PackedBeliefs.Unpack()
}

// Compare scores the parse, which was made from the tokens, against a gold tree.
func (p *Parse) Compare(gold *corpus.Tree, tokens []parser.Token, scheme *profile.Profile) *score.Diff {
	tree := p.Tree(tokens)
	if tree == nil {
		tree = &corpus.Tree{Empty: true}
	}
	return score.Compare(gold, tree, scheme.RaisedIf(p.Raised))
}

// Scored returns a copy of the parse with its Counts and Errors. It returns the parse
// itself if there is nothing to score: it is nil or absent, or gold is nil.
func (p *Parse) Scored(gold *corpus.Tree, tokens []parser.Token, scheme *profile.Profile) *Parse {
	if p == nil || gold == nil || p.Absent {
		return p
	}
	diff := p.Compare(gold, tokens, scheme)
	return &Parse{Output: p.Output, Counts: diff.Counts, Errors: diagnose.New(diff, scheme).Kinds()}
}
