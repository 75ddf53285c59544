package format

import "slices"

// A Problem is something wrong in the text of a sentence.
type Problem struct {
	Kind    ProblemKind
	Line    int
	Message string
	Node    *Node // nil if no node is at fault
	// Unclosed is the name of the XML element that has no closing tag, if that is the problem.
	Unclosed string
}

// A ProblemKind classifies a [Problem]. Its values are those of corpus.ProblemKind.
type ProblemKind string

// The problems for which a sentence is discarded.
const (
	MissingTag    ProblemKind = "missing-tag"
	MissingWord   ProblemKind = "missing-word"
	FloatingText  ProblemKind = "floating-text"
	Malformed     ProblemKind = "malformed"
	EmptySentence ProblemKind = "empty-sentence"
	Discontinuous ProblemKind = "discontinuous"
)

// Lesser problems.
const (
	StrayText     ProblemKind = "stray-text"
	BadCharacter  ProblemKind = "bad-character"
	SplitCompound ProblemKind = "split-compound"
	EmptyPhrase   ProblemKind = "empty-phrase"
)

// Discards reports whether a problem of this kind makes a tree unfit to train on.
func (k ProblemKind) Discards() bool {
	return k != StrayText && k != BadCharacter && k != SplitCompound && k != EmptyPhrase
}

// Problems lists the problems of one sentence.
type Problems []Problem

// Has reports whether one of the problems is of this kind.
func (ps Problems) Has(kind ProblemKind) bool {
	return slices.ContainsFunc(ps, func(p Problem) bool { return p.Kind == kind })
}

// Discard reports whether one of the problems makes the tree unfit to train on.
func (ps Problems) Discard() bool {
	return slices.ContainsFunc(ps, func(p Problem) bool { return p.Kind.Discards() })
}

// A Fault is an error of syntax at an offset in a sentence's text. A format reports it as [Malformed].
type Fault struct {
	At    int
	Cause string
	// Unclosed becomes that of the [Problem].
	Unclosed string
}
