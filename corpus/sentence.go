package corpus

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Sentence is one tree of a file, with the text that it was read from.
type Sentence struct {
	// ID is the file's name up to its first dot, a hyphen, and the sentence's
	// number: its nb, or else its position from 1. Where that would repeat in a
	// corpus, ~2, ~3 and so on are added.
	ID   string
	File *File
	// Line is where the sentence starts in its file, from 1.
	Line int
	// Source is the sentence as it stands in the file, decoded to UTF-8.
	Source string
	// Tree is never nil. For a damaged sentence it is a best guess.
	Tree     *Tree
	Problems []Problem

	start, end int // of the original source in the file's text
}

// A Problem is something wrong that was met in reading.
type Problem struct {
	Kind    ProblemKind
	Line    int
	Message string
	// Node is the node at fault, if there is one.
	Node *Tree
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

	discontinuous ProblemKind = "discontinuous"
)

// Lesser problems.
const (
	strayText     ProblemKind = "stray-text"
	badCharacter  ProblemKind = "bad-character"
	splitCompound ProblemKind = "split-compound"
	emptyPhrase   ProblemKind = "empty-phrase"
)

// Discards reports whether a problem of this kind makes a tree unfit to train on.
func (k ProblemKind) Discards() bool {
	return k != strayText && k != badCharacter && k != splitCompound && k != emptyPhrase
}

// Discarded reports whether the sentence is too damaged to train on.
func (s *Sentence) Discarded() bool {
	return slices.ContainsFunc(s.Problems, func(p Problem) bool { return p.Kind.Discards() })
}

// LineOf returns the line of the file on which a node of s.Tree starts.
func (s *Sentence) LineOf(node *Tree) int {
	return s.lineAt(int(node.at) - 1)
}

func (s *Sentence) lineAt(offset int) int {
	return s.Line + strings.Count(s.Source[:min(max(offset, 0), len(s.Source))], s.File.lineEnd())
}

// WithSource returns the sentence that s becomes if its source is replaced. The
// text must be one sentence in the format of the file, and may be damaged.
func (s *Sentence) WithSource(source string) (*Sentence, error) {
	source = strings.Trim(source, " \t\r\n")
	f := s.File
	if f.Format != Brackets && strings.ContainsFunc(source, func(r rune) bool { return !f.encoding.Holds(r) }) {
		source = withReferences(source, f.encoding)
	}
	pieces := slices.Collect(f.syntax.split(source))
	if len(pieces) != 1 || pieces[0] != (piece{end: len(source)}) {
		return nil, fmt.Errorf("%s: the text must be one sentence and nothing else", s.ID)
	}
	if i := strings.IndexFunc(source, func(r rune) bool { return !f.encoding.Holds(r) }); i >= 0 {
		return nil, fmt.Errorf("%s is in %s, which has no %q; convert the file to UTF-8", f.Name, f.Encoding, []rune(source[i:])[0])
	}
	next := &Sentence{ID: s.ID, File: f, Line: s.Line, Source: source, start: s.start, end: s.end}
	if _, err := newReader(f).read(next); err != nil {
		return nil, err
	}
	return next, nil
}

// WithTree returns the sentence that s becomes if its tree is replaced. The
// nodes of tree that were cloned from s.Tree keep their layout and whatever
// else the source says of them. Broken markup is written as it was understood.
// It is an error if the file's format cannot hold the tree.
func (s *Sentence) WithTree(tree *Tree) (*Sentence, error) {
	if tree == nil {
		return nil, errors.New("no tree")
	}
	source, err := s.File.syntax.rewrite(s, tree)
	if err != nil {
		return nil, err
	}
	next, err := s.WithSource(source)
	if err != nil {
		return nil, err
	}
	if lost := firstDifference(tree, next.Tree); lost != "" {
		return nil, fmt.Errorf("%s cannot hold this %s", s.File.Name, lost)
	}
	return next, nil
}

// firstDifference names the first thing that got says otherwise than want.
func firstDifference(want, got *Tree) string {
	switch {
	case len(want.Children) != len(got.Children) || want.Empty != got.Empty:
		return "tree"
	case len(want.Parts) != len(got.Parts):
		return "compound"
	case want.Label != got.Label:
		return "label: " + want.Label
	case want.Function != got.Function:
		return "function: " + want.Function
	case want.Word != got.Word:
		return "word: " + want.Word
	case want.Lemma != got.Lemma:
		return "lemma"
	case want.Subcat != got.Subcat || want.Morph != got.Morph:
		return "morphology"
	}
	under := slices.Concat(got.Children, got.Parts)
	for i, w := range slices.Concat(want.Children, want.Parts) {
		if lost := firstDifference(w, under[i]); lost != "" {
			return lost
		}
	}
	return ""
}
