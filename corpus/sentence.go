package corpus

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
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

// Discarded reports whether the sentence is too damaged to train on.
func (s *Sentence) Discarded() bool {
	return slices.ContainsFunc(s.Problems, func(p Problem) bool { return p.Kind.Discards() })
}

// LineOf returns the line of the file on which a node of s.Tree starts.
func (s *Sentence) LineOf(node *Tree) int {
	return s.source().LineAt(node.key.Offset())
}

// source returns the sentence as the formats see it.
func (s *Sentence) source() format.Source {
	return format.Source{
		Text:      s.Source,
		ID:        s.ID,
		Line:      s.Line,
		Preceding: s.File.text[:s.start],
		Newline:   s.File.newline,
		Encoding:  s.File.encoding,
	}
}
