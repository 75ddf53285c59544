package check

import (
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A Finding is one thing wrong in a sentence.
type Finding struct {
	Kind Kind
	// Discards is set if the sentence is unfit to train on.
	Discards bool
	Line     int
	Message  string
	// Node is the node at fault, or nil. It may be a part of a compound.
	Node *corpus.Tree
	// Value is the label or feature at fault, where the kind has one. Findings of
	// one kind and value are alike.
	Value string
	// Unclosed is, for Malformed XML, the opening tag of an element that is never closed: "<NP>".
	Unclosed string
}

// findingOf turns a reader's problem into a finding.
func findingOf(p corpus.Problem) Finding {
	f := Finding{Kind: Kind(p.Kind), Discards: p.Kind.Discards(), Line: p.Line, Message: p.Message, Node: p.Node}
	if p.Unclosed != "" {
		f.Unclosed = "<" + p.Unclosed + ">"
	}
	return f
}

// Discards reports whether any of the findings makes its sentence unfit to train on.
func Discards(findings []Finding) bool {
	return slices.ContainsFunc(findings, func(f Finding) bool { return f.Discards })
}

// ThesisCost says what the thesis's rule costs a corpus, given how many of its
// sentences are discarded for that alone.
func ThesisCost(lost, all int) string {
	return fmt.Sprintf("the thesis's rule discards %s more, of %d (%.1f%%), for the empty word of a contraction",
		text.Count(lost, "sentence"), all, 100*float64(lost)/float64(max(1, all)))
}
