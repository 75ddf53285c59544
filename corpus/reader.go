package corpus

import (
	"errors"
	"fmt"
	"sync"

	"github.com/ftbtui/ftbtui/corpus/internal/brackets"
	"github.com/ftbtui/ftbtui/corpus/internal/format"
)

// ParseTree reads one bracketed tree, with or without a wrapper around it.
// Any damage is an error.
func ParseTree(brackets string) (*Tree, error) {
	s := &Sentence{File: bracketFile(brackets), Line: 1, Source: brackets}
	if err := readOne(s); err != nil {
		return nil, err
	}
	for _, p := range s.Problems {
		if p.Kind.Discards() {
			return nil, errors.New(p.Message)
		}
	}
	return s.Tree, nil
}

// bracketFile returns a stand-in for the file of a bracketed tree that has none.
func bracketFile(tree string) *File {
	return &File{Path: "tree", newline: "\n", syntax: brackets.Format.SyntaxOf(tree)}
}

// A reader reads the sentences of one file. The file's format builds each tree in
// memory that is reused, and the reader then copies it to a Tree.
type reader struct {
	parse   format.Parser
	builder *format.Builder
	copier  treeCopier
}

// builders lets small files and edited sentences reuse each other's memory.
var builders = sync.Pool{New: func() any { return new(format.Builder) }}

// newReader returns a reader for the sentences of f. The caller must release it.
func newReader(f *File) *reader {
	return &reader{parse: f.syntax.NewParser(), builder: builders.Get().(*format.Builder)}
}

func (r *reader) release() { builders.Put(r.builder) }

// read sets the tree and the problems of s from its source, and returns the number that the source gives it.
func (r *reader) read(s *Sentence) (number string, err error) {
	parsed, err := r.builder.Read(r.parse, s.source())
	if err != nil {
		return "", fmt.Errorf("%s:%d: %w", s.File.Path, s.Line, err)
	}
	s.Tree, s.Problems = r.copier.copySentence(parsed)
	return parsed.Number, nil
}

// readOne sets the tree and the problems of a single sentence.
func readOne(s *Sentence) error {
	r := newReader(s.File)
	defer r.release()
	_, err := r.read(s)
	return err
}
