package corpus

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"strconv"
	"strings"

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

	text       string
	syntax     syntax
	encoding   charset.Encoding
	newline    string
	compressed []byte // the file as it is on disk, if it is gzipped
}

// Read reads one treebank file, which may be gzipped. The name gives the
// sentences their ids, and appears in errors.
func Read(name string, r io.Reader) (*File, error) {
	f, err := readFile(name, r, 0, true)
	if err == nil {
		numberRepeats([]*File{f})
	}
	return f, err
}

// readFile is more easily convinced that a file is a treebank if the user named it.
func readFile(name string, r io.Reader, size int64, named bool) (*File, error) {
	f := &File{Path: name, Name: filepath.Base(name)}
	err := f.load(r, size, named)
	if bad := (*charset.Error)(nil); errors.As(err, &bad) {
		return nil, fmt.Errorf("%s:%d: %s", name, bad.Line, bad.Cause)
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

func (f *File) readSentences() error {
	stem, _, _ := strings.Cut(text.Clean(path.Base(f.Name)), ".")
	r := newReader(f)
	line, counted := 1, 0
	for p := range f.syntax.split(f.text) {
		line += strings.Count(f.text[counted:p.start], f.lineEnd())
		counted = p.start
		source := f.text[p.start:p.end]
		if p.stray {
			f.Problems = append(f.Problems, Problem{
				Kind: strayText, Line: line,
				Message: "text outside any sentence: " + text.Quote(strings.Join(text.Fields(source), " ")),
			})
			continue
		}
		s := &Sentence{File: f, Line: line, Source: source, start: p.start, end: p.end}
		number, err := r.read(s)
		if err != nil {
			return err
		}
		f.Sentences = append(f.Sentences, s)
		s.ID = stem + "-" + cmp.Or(number, strconv.Itoa(len(f.Sentences)))
	}
	return nil
}

// lineEnd is the byte by which lines are counted.
func (f *File) lineEnd() string { return f.newline[len(f.newline)-1:] }

// Corrections gives, for sentences as they were read, what is to stand in their
// place: a corrected sentence, several if it was split, or none.
type Corrections map[*Sentence][]*Sentence

// Write writes the file in its own format and encoding, with the corrections,
// which may be nil. Every other byte is as it was read.
func (f *File) Write(w io.Writer, corrections Corrections) error {
	if f.syntax == nil {
		return errors.New("the file was not made by Open or Read")
	}
	text := f.corrected(corrections)
	if text == f.text && f.compressed != nil {
		_, err := w.Write(f.compressed)
		return err
	}
	data, err := f.encoding.Encode(text)
	if err != nil {
		return fmt.Errorf("%s: %w", f.Name, err)
	}
	if f.compressed == nil {
		_, err = w.Write(data)
		return err
	}
	z := gzip.NewWriter(w)
	_, err = io.Copy(z, bytes.NewReader(data))
	return errors.Join(err, z.Close())
}

func (f *File) corrected(corrections Corrections) string {
	var b strings.Builder
	b.Grow(len(f.text))
	done := 0
	for _, s := range f.Sentences {
		now, changed := corrections[s]
		if !changed {
			continue
		}
		before := f.text[done:s.start]
		margin := before[len(strings.TrimRight(before, " \t")):]
		done = s.end
		// A sentence that goes takes its own lines with it.
		if after := strings.TrimLeft(f.text[done:], " \t"); len(now) == 0 && strings.HasPrefix(after, f.newline) {
			before = strings.TrimSuffix(before, margin)
			if before == "" || strings.HasSuffix(before, f.newline) {
				done = len(f.text) - len(after) + len(f.newline)
			}
		}
		b.WriteString(before)
		for i, piece := range now {
			if i > 0 {
				b.WriteString(f.newline + margin)
			}
			b.WriteString(piece.Source)
		}
	}
	b.WriteString(f.text[done:])
	return b.String()
}
