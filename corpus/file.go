package corpus

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus/internal/format"
	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A File is one treebank file.
type File struct {
	// Path is where the file was read from.
	Path string
	// Name is the shortest relative path, with slashes, that keeps the file's
	// place in its folder and tells it from the others of its corpus.
	Name      string
	Format    Format
	Encoding  string
	Sentences []*Sentence
	// Problems are those outside any sentence.
	Problems []Problem

	text       string // the whole file, decoded to UTF-8
	syntax     format.Syntax
	encoding   charset.Encoding
	newline    string // LF, CRLF or CR
	compressed []byte // the file as it is on disk, if it is gzipped
}

// Read reads one treebank file, which may be gzipped. The name gives the
// sentences their ids, and appears in errors.
func Read(name string, r io.Reader) (*File, error) {
	f, err := readFile(name, r, 0, true)
	if err != nil {
		return nil, err
	}
	makeIDsUnique([]*File{f})
	return f, nil
}

// readFile reads a file of the given size, which is 0 if it is not known. If the user
// named the file, it is accepted as a treebank on less evidence.
func readFile(name string, r io.Reader, size int64, named bool) (*File, error) {
	f := &File{Path: name, Name: filepath.Base(name)}
	err := f.load(r, size, named)
	if decodeErr, ok := errors.AsType[*charset.Error](err); ok {
		return nil, fmt.Errorf("%s:%d: %s", name, decodeErr.Line, decodeErr.Cause)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if err := f.readSentences(); err != nil {
		return nil, err
	}
	if len(f.Sentences) == 0 {
		return nil, fmt.Errorf("%s: %w: it has no sentence", name, ErrNotTreebank)
	}
	return f, nil
}

// readSentences sets f.Sentences and f.Problems from f.text.
func (f *File) readSentences() error {
	stem, _, _ := strings.Cut(text.Clean(path.Base(f.Name)), ".")
	r := newReader(f)
	defer r.release()
	line := 1
	previousStart := 0
	for piece := range f.syntax.Split(f.text) {
		line += format.CountLines(f.text[previousStart:piece.Start], f.newline)
		previousStart = piece.Start
		source := f.text[piece.Start:piece.End]
		if piece.Stray {
			f.reportStrayText(source, line)
			continue
		}
		s := &Sentence{File: f, Line: line, Source: source, start: piece.Start, end: piece.End}
		number, err := r.read(s)
		if err != nil {
			return err
		}
		f.Sentences = append(f.Sentences, s)
		s.ID = stem + "-" + cmp.Or(number, strconv.Itoa(len(f.Sentences)))
	}
	return nil
}

func (f *File) reportStrayText(stray string, line int) {
	oneLine := strings.Join(text.Fields(stray), " ")
	f.Problems = append(f.Problems, Problem{
		Kind:    ProblemKind(format.StrayText),
		Line:    line,
		Message: "text outside any sentence: " + text.Quote(oneLine),
	})
}
