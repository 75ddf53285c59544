package workspace

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/atomicfile"
	"github.com/ftbtui/ftbtui/internal/journal"
	"github.com/ftbtui/ftbtui/internal/text"
)

// An ExportKind says what an export holds.
type ExportKind string

// The kinds of export. The first two are folders, and the last two single files.
const (
	WholeCorpus        ExportKind = "corpus"
	CorrectedSentences ExportKind = "corrected"
	ChangeTable        ExportKind = "table"
	UnifiedDiff        ExportKind = "diff"
)

// An Export is files ready to be written. It is a snapshot, so another goroutine
// may write it while editing goes on.
type Export struct {
	files   []exportFile
	summary string
}

type exportFile struct {
	path  string
	write func(io.Writer) error
}

// PlanExport prepares an export to a folder or a file. It replaces no source.
func (w *Workspace) PlanExport(kind ExportKind, path string) (*Export, error) {
	corrections, count := w.exportable(kind == CorrectedSentences)
	x := &Export{summary: fmt.Sprintf("exported %s of %s to %s", text.Count(count, "corrected sentence"), w.Name, path)}
	switch kind {
	case ChangeTable:
		rows := w.changeTable()
		x.files = []exportFile{{path, func(out io.Writer) error { return writeTable(out, rows) }}}
		x.summary = fmt.Sprintf("exported %s of %s to %s", text.Count(len(rows)-1, "change"), w.Name, path)
	case UnifiedDiff:
		if w.IsText() {
			return nil, errors.New("a text has no treebank for a diff to apply to")
		}
		x.files = []exportFile{{path, func(out io.Writer) error { return writeDiff(out, w.Corpus.Files, corrections) }}}
	default:
		for _, f := range w.Corpus.Files {
			if kind == WholeCorpus || slices.ContainsFunc(f.Sentences, func(s *corpus.Sentence) bool { return len(corrections[s]) > 0 }) {
				x.files = append(x.files, exportFile{filepath.Join(path, filepath.FromSlash(f.Name)), func(out io.Writer) error { return f.Write(out, corrections) }})
			}
		}
	}
	if kind == WholeCorpus {
		x.summary = fmt.Sprintf("exported %s of %s with %s to %s", text.Count(len(x.files), "file"), w.Name, text.Count(count, "corrected sentence"), path)
	}
	for _, f := range x.files {
		if w.isSource(f.path) {
			return nil, fmt.Errorf("%s is a source file, and is never replaced unless you ask for that; export elsewhere", f.path)
		}
	}
	return x, nil
}

// PlanFile prepares to write what is no treebank, such as a drawing. It replaces
// no source, and no other treebank: "-o train.mrg dev.mrg" is one forgotten word away.
func (w *Workspace) PlanFile(ctx context.Context, path, what string, write func(io.Writer) error) (*Export, error) {
	if w.isSource(path) {
		return nil, fmt.Errorf("%s is a source file, and is never replaced", path)
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s is a folder", path)
	} else if err == nil && info.Mode().IsRegular() {
		if _, err := corpus.Open(ctx, path); err == nil {
			return nil, fmt.Errorf("%s is a treebank, and is never replaced", path)
		}
	}
	return &Export{files: []exportFile{{path, write}}, summary: "wrote " + what + " to " + path}, ctx.Err()
}

// PlanInPlace prepares to write the corrections into the source files.
func (w *Workspace) PlanInPlace() (*Export, error) {
	if w.IsSample() || w.IsText() {
		return nil, errors.New("this corpus has no treebank files to replace")
	}
	corrections, count := w.exportable(false)
	x := &Export{}
	for _, f := range w.Corpus.Files {
		if slices.ContainsFunc(f.Sentences, func(s *corpus.Sentence) bool { return corrections[s] != nil }) {
			x.files = append(x.files, exportFile{f.Path, func(out io.Writer) error { return f.Write(out, corrections) }})
		}
	}
	x.summary = fmt.Sprintf("wrote %s into %s of %s", text.Count(count, "corrected sentence"), text.Count(len(x.files), "source file"), w.Name)
	return x, nil
}

// exportable returns the corrections, and counts the sentences that they give. If
// alone is set, they also remove every other sentence.
func (w *Workspace) exportable(alone bool) (corrections corpus.Corrections, count int) {
	corrections = corpus.Corrections{}
	for place, original := range w.originals {
		now := []*corpus.Sentence{}
		if len(w.steps[place]) > 0 {
			states := w.statesAt(place)
			if len(states) != 1 || states[0].Source != original.Source {
				for _, s := range states {
					now = append(now, s.Sentence)
				}
				corrections[original], count = now, count+len(now)
			}
		}
		if alone {
			corrections[original] = now
		}
	}
	return corrections, count
}

// Replaces counts the files that writing would replace.
func (x *Export) Replaces() (n int) {
	for _, f := range x.files {
		if _, err := os.Stat(f.path); err == nil {
			n++
		}
	}
	return n
}

// Write writes each file whole or not at all, and says what it did.
func (x *Export) Write() (string, error) {
	for _, f := range x.files {
		if err := atomicfile.Write(f.path, f.write); err != nil {
			return "", err
		}
	}
	return x.summary, nil
}

// Stream writes an export that is a single file to out instead.
func (x *Export) Stream(out io.Writer) error { return x.files[0].write(out) }

func (w *Workspace) changeTable() [][]string {
	rows := [][]string{{"time", "file", "sentence", "change", "mark", "note", "text", "before", "after"}}
	join := func(states []State, field func(State) string) string {
		var parts []string
		for _, s := range states {
			parts = append(parts, field(s))
		}
		return strings.TrimSpace(strings.Join(parts, " "))
	}
	tree, source := func(s State) string { return s.Tree.String() }, func(s State) string { return s.Source }
	for _, c := range w.Corrections() {
		before, after := w.Versions(c)
		was, now := join(before, tree), join(after, tree)
		if oldSource, newSource := join(before, source), join(after, source); was == now && oldSource != newSource {
			was, now = changedLines(oldSource, newSource) // brackets do not show a lemma, for one
		}
		rows = append(rows, []string{
			c.Time.Format(time.RFC3339), c.Original.File.Name, c.Original.ID, c.What,
			join(after, func(s State) string { return string(s.Mark) }), join(after, func(s State) string { return s.Note }),
			join(after, State.Text), was, now,
		})
	}
	return rows
}

// changedLines returns the lines in which two texts differ, each side's on one line.
func changedLines(before, after string) (was, now string) {
	a, b := strings.Split(before, "\n"), strings.Split(after, "\n")
	for _, h := range text.Diff(a, b) {
		was, now = was+" "+strings.Join(a[h.A:h.B], " "), now+" "+strings.Join(b[h.C:h.D], " ")
	}
	return strings.Join(strings.Fields(was), " "), strings.Join(strings.Fields(now), " ")
}

// writeTable starts with a byte-order mark, without which spreadsheets misread
// accents, and puts an apostrophe before a cell that they would take for a formula.
func writeTable(out io.Writer, rows [][]string) error {
	if _, err := io.WriteString(out, "\ufeff"); err != nil {
		return err
	}
	for _, row := range rows {
		for i, cell := range row {
			if row[i] = text.Printable(cell); strings.IndexAny(strings.TrimLeft(cell, ` "`), "=+-@") == 0 {
				row[i] = "'" + row[i]
			}
		}
	}
	table := csv.NewWriter(out)
	table.Comma = '\t'
	return table.WriteAll(rows)
}

// writeDiff compares the files' own bytes, so that patch needs no encoding.
func writeDiff(out io.Writer, files []*corpus.File, corrections corpus.Corrections) error {
	for _, f := range files {
		var before, after bytes.Buffer
		if err := errors.Join(f.Write(&before, nil), f.Write(&after, corrections)); err != nil {
			return err
		}
		if bytes.Equal(before.Bytes(), after.Bytes()) {
			continue
		}
		if bytes.IndexByte(before.Bytes(), 0) >= 0 {
			return fmt.Errorf("%s is gzipped or in UTF-16, which a diff cannot hold; export the corpus instead", f.Name)
		}
		name := f.Name
		if strings.Contains(name, " ") {
			name += "\t" // which is how patch finds the end of such a name
		}
		if _, err := out.Write(diff.Diff("a/"+name, before.Bytes(), "b/"+name, after.Bytes())); err != nil {
			return err
		}
	}
	return nil
}

// isSource reports whether path is, under any name, a file that was read.
func (w *Workspace) isSource(path string) bool {
	target, err := os.Stat(path)
	same := func(path string) bool {
		source, err := os.Stat(path)
		return err == nil && os.SameFile(source, target)
	}
	read := slices.Concat(w.opts.ModelFiles, []string{filepath.Join(w.dir, journal.FileName)})
	for _, f := range w.opts.Parses {
		read = append(read, f.Path)
	}
	for _, f := range w.trainingFiles {
		read = append(read, f.Path)
	}
	for _, f := range w.Corpus.Files {
		if !w.IsSample() {
			read = append(read, f.Path)
		}
	}
	return err == nil && slices.ContainsFunc(read, same)
}

// ExportPath suggests where to export. It is outside the corpus, which would
// otherwise open twice over the next time.
func (w *Workspace) ExportPath(kind ExportKind) string {
	stem, _, _ := strings.Cut(w.Name, ".")
	name := stem + map[ExportKind]string{WholeCorpus: "-corrected", CorrectedSentences: "-corrections", ChangeTable: "-changes.tsv", UnifiedDiff: ".patch"}[kind]
	for _, p := range w.opts.Paths {
		if rel, err := filepath.Rel(absolute(p), absolute(".")); err == nil && filepath.IsLocal(rel) {
			return filepath.Join(filepath.Dir(absolute(p)), name)
		}
	}
	return name
}
