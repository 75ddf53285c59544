package workspace

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
	"github.com/ftbtui/ftbtui/internal/base/text"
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
// may check and write it while editing goes on.
type Export struct {
	workspace *Workspace
	files     []exportFile
	summary   string
	// known is set for an export of treebanks. It has the sources of the journal's sentences.
	known []string
}

type exportFile struct {
	path  string
	write func(io.Writer) error
}

// PlanExport prepares an export to a folder or a file.
func (w *Workspace) PlanExport(kind ExportKind, path string) (*Export, error) {
	corrections, count := w.exportable(kind == CorrectedSentences)
	x := &Export{workspace: w}
	exported := text.Count(count, "corrected sentence") + " of " + w.Name
	switch kind {
	case ChangeTable:
		rows := w.changeTable()
		x.files = []exportFile{{path, func(out io.Writer) error { return writeTable(out, rows) }}}
		exported = text.Count(len(rows)-1, "change") + " of " + w.Name
	case UnifiedDiff:
		if w.IsText() {
			return nil, errors.New("a text has no treebank for a diff to apply to")
		}
		x.files = []exportFile{{path, func(out io.Writer) error { return writeDiff(out, w.Corpus.Files, corrections) }}}
	default:
		x.known = append(w.history.Sources(), "")
		isCorrected := func(s *corpus.Sentence) bool { return len(corrections[s]) > 0 }
		for _, f := range w.Corpus.Files {
			if kind == WholeCorpus || slices.ContainsFunc(f.Sentences, isCorrected) {
				write := func(out io.Writer) error { return f.Write(out, corrections) }
				x.files = append(x.files, exportFile{filepath.Join(path, filepath.FromSlash(f.Name)), write})
			}
		}
	}
	if kind == WholeCorpus {
		exported = text.Count(len(x.files), "file") + " of " + w.Name + " with " +
			text.Count(count, "corrected sentence")
	}
	x.summary = w.withUnapplied("exported " + exported + " to " + path)
	return x, nil
}

// withUnapplied adds to the summary of an export what it leaves out.
func (w *Workspace) withUnapplied(summary string) string {
	if left := w.Unapplied(); left != "" {
		return summary + "; not applied: " + left
	}
	return summary
}

// PlanFile prepares to write what is no treebank, such as a drawing. It refuses a bad
// path at once, since what is to be written may take long to make.
func (w *Workspace) PlanFile(ctx context.Context, path, what string, write func(io.Writer) error) (*Export, error) {
	if err := w.CheckOutput(ctx, path); err != nil {
		return nil, err
	}
	return &Export{workspace: w, files: []exportFile{{path, write}}, summary: "wrote " + what + " to " + path}, nil
}

// exportable returns the corrections, and counts the sentences that they give. If
// alone is set, they also remove every other sentence.
func (w *Workspace) exportable(alone bool) (corrections corpus.Corrections, count int) {
	corrections = corpus.Corrections{}
	for place, original := range w.originals {
		now := []*corpus.Sentence{}
		if states := w.statesAt(place); len(states) != 1 || states[0].Source != original.Source {
			for _, s := range states {
				now = append(now, s.Sentence)
			}
			corrections[original], count = now, count+len(now)
		}
		if alone {
			corrections[original] = now
		}
	}
	return corrections, count
}

// Replaced is what writing an export would replace.
type Replaced struct {
	Files int
	// Treebanks are those among them that hold something that the export does not come
	// from. Only an export of treebanks may replace them, and only if the user says so.
	Treebanks []string
}

// Check passes each file of the export to the guard.
func (x *Export) Check(ctx context.Context) (r Replaced, err error) {
	known := sync.OnceValue(x.knownSources)
	for _, f := range x.files {
		if _, err := os.Stat(f.path); err != nil {
			continue
		}
		r.Files++
		old, err := x.workspace.checkOutput(ctx, f.path)
		if treebank := (*TreebankError)(nil); !errors.As(err, &treebank) || x.known == nil {
			if err != nil {
				return r, err
			}
			continue
		}
		isUnknown := func(s *corpus.Sentence) bool { return !known()[s.Source] }
		if !hasReceipt(f.path) && (old == nil || slices.ContainsFunc(old.Sentences(), isUnknown)) {
			r.Treebanks = append(r.Treebanks, f.path)
		}
	}
	return r, nil
}

// knownSources has every sentence that the corpus or its journal can give again.
func (x *Export) knownSources() map[string]bool {
	known := map[string]bool{}
	for _, source := range x.known {
		known[source] = true
	}
	for _, s := range x.workspace.originals {
		known[s.Source] = true
	}
	for _, e := range x.workspace.Entries() {
		known[e.Source] = true
	}
	return known
}

// Write writes each file whole or not at all, and says what it did. It replaces
// the Treebanks that Check finds only if that is allowed.
func (x *Export) Write(ctx context.Context, mayReplaceTreebanks bool) (string, error) {
	replaced, err := x.Check(ctx)
	if err != nil {
		return "", err
	}
	if len(replaced.Treebanks) > 0 && !mayReplaceTreebanks {
		return "", fmt.Errorf("%s is a treebank with trees that this corpus lacks; export --force replaces it",
			replaced.Treebanks[0])
	}
	for _, f := range x.files {
		if err := atomicfile.Write(f.path, f.write); err != nil {
			return "", err
		}
		if x.known != nil {
			keepReceipt(f.path)
		}
	}
	return x.summary, nil
}

// Stream writes the export's files to out instead, one after the other.
func (x *Export) Stream(out io.Writer) error {
	for _, f := range x.files {
		if err := f.write(out); err != nil {
			return err
		}
	}
	return nil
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
