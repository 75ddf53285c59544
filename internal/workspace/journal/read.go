package journal

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	jsonv2 "github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
)

// FileName is the journal's name in a workspace.
const FileName = "journal.jsonl"

// version is that of the format.
const version = 2

// A header says that the lines after it may need this version.
type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

const formatName = "ftbtui journal"

// A Journal is the file of a workspace's corrections.
type Journal struct {
	// Records are those that were read, in order. Git may have repeated some.
	Records []*Record
	// Warnings says what could not be read. Skipped counts the invalid lines, except an unfinished last one.
	Warnings []string
	Skipped  int

	file
}

// Read reads a journal, or that of a workspace, which may have none yet. It writes nothing.
func Read(path string) (*Journal, error) {
	if info, err := os.Stat(path); err != nil || info.IsDir() {
		path = filepath.Join(path, FileName)
	}
	j := &Journal{file: file{path: path}}
	in, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return j, nil
	}
	if err != nil {
		return nil, err
	}
	defer in.Close()
	j.known, err = in.Stat()
	if err != nil {
		return nil, err
	}
	data := bytes.NewBuffer(make([]byte, 0, j.known.Size()+bytes.MinRead))
	if _, err := io.Copy(data, in); err != nil {
		return nil, err
	}
	if err := j.parse(data.Bytes()); err != nil {
		return nil, err
	}
	return j, nil
}

// A line is a header or a record.
type line struct {
	header
	Record
}

// lenient accepts all that encoding/json does, since journals of version 1 were read with that.
// The newer decoder is used for speed: encoding/json would scan a sentence's source six times.
var lenient = jsonv2.JoinOptions(jsontext.AllowInvalidUTF8(true), jsontext.AllowDuplicateNames(true))

func (j *Journal) parse(data []byte) error {
	if bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff")) {
		return fmt.Errorf("%s:1: the journal has been saved as UTF-16; convert it back to UTF-8", j.path)
	}
	texts := splitLines(bytes.TrimPrefix(data, []byte("\ufeff")))
	lines := make([]line, len(texts))
	errs := make([]error, len(texts))
	parallel.Each(len(texts), func(i int) { errs[i] = jsonv2.Unmarshal(texts[i], &lines[i], lenient) })
	for i := range lines {
		l := &lines[i]
		text := bytes.TrimSpace(texts[i])
		switch {
		case l.Format == formatName && l.Version > version:
			return fmt.Errorf("%s:%d: journal version %d needs a newer ftbtui", j.path, i+1, l.Version)
		case len(text) == 0, bytes.HasSuffix(text, []byte(cutMark)):
		case errs[i] == nil && l.Format == formatName:
			j.hasHeader = j.hasHeader || l.Version == version
		case errs[i] == nil && l.isValid():
			j.Records = append(j.Records, &l.Record)
		case isGitMarker(text):
			j.warn(i+1, "git left a conflict marker here, and both sides were read; delete the markers")
		case i == len(lines)-1:
			j.warn(i+1, "the last record was cut short; all the whole ones were recovered")
		default:
			j.warn(i+1, "this is not a valid record, and was skipped: "+whyInvalid(errs[i]))
			j.Skipped++
		}
	}
	return nil
}

// whyInvalid explains the error from decoding a line, or the lack of one.
func whyInvalid(err error) string {
	if _, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		return "it is not JSON"
	}
	if wrong, ok := errors.AsType[*jsonv2.SemanticError](err); ok && wrong.JSONPointer != "" {
		return "the value of " + strconv.Quote(wrong.JSONPointer.LastToken()) + " is wrong"
	}
	return "it lacks a field, or is of no known kind"
}

func isGitMarker(text []byte) bool {
	markers := []string{"<<<<<<<", "|||||||", "=======", ">>>>>>>"}
	return slices.ContainsFunc(markers, func(marker string) bool { return bytes.HasPrefix(text, []byte(marker)) })
}

// splitLines cuts at LF, CRLF or CR, none of which occurs inside a record. The
// last line is what follows the last ending, and so is empty in a whole file.
func splitLines(data []byte) [][]byte {
	var lines [][]byte
	for text := range bytes.Lines(data) {
		if ended, ok := bytes.CutSuffix(text, []byte("\n")); ok {
			text = bytes.TrimSuffix(ended, []byte("\r"))
		}
		lines = append(lines, bytes.Split(text, []byte("\r"))...)
	}
	if bytes.HasSuffix(data, []byte("\n")) {
		lines = append(lines, nil)
	}
	return lines
}

func (j *Journal) warn(line int, message string) {
	j.Warnings = append(j.Warnings, fmt.Sprintf("%s:%d: %s", j.path, line, message))
}

// IsJournal reports whether a file starts as a journal does.
func IsJournal(path string) bool {
	in, err := os.Open(path)
	if err != nil {
		return false
	}
	defer in.Close()
	start, _ := io.ReadAll(io.LimitReader(in, 64)) // what cannot be read is no journal
	return bytes.Contains(start, []byte(`"`+formatName+`"`))
}
