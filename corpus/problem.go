package corpus

import "github.com/ftbtui/ftbtui/corpus/internal/format"

// A Problem is something wrong that was met in reading.
type Problem struct {
	Kind    ProblemKind
	Line    int
	Message string
	// Node is the node at fault, if there is one.
	Node *Tree
	// Unclosed is the name of the XML element that has no closing tag, if that is the problem.
	Unclosed string
}

// A ProblemKind classifies a [Problem]. Later releases may add kinds.
type ProblemKind string

// The problems for which a sentence is discarded.
const (
	MissingTag    ProblemKind = "missing-tag"
	MissingWord   ProblemKind = "missing-word"
	FloatingText  ProblemKind = "floating-text"
	Malformed     ProblemKind = "malformed"
	EmptySentence ProblemKind = "empty-sentence"
)

// Discards reports whether a problem of this kind makes a tree unfit to train on.
func (k ProblemKind) Discards() bool { return format.ProblemKind(k).Discards() }
