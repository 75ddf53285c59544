// Package export writes a corpus with its corrections, or the corrections alone. It also
// guards every file that a command or a screen writes, so that no treebank is replaced by mistake.
package export

import (
	"context"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
)

// An Exporter exports one corpus.
type Exporter struct {
	Name   string
	Corpus *corpus.Corpus
	// Paths are the files and folders that were opened. The sample has none.
	Paths []string
	// IsText is set if the corpus was made of plain text, and so has no treebank files.
	IsText bool
	// Inputs are all the files that were read, which are never replaced.
	Inputs []string

	Table *entry.Table
	// Without these, only CheckOutput and PlanFile may be used.
	Store   *corrections.Store
	History *history.History
}

// A Kind says what an export holds.
type Kind string

// The kinds of export. The first two are folders, and the last two single files.
const (
	WholeCorpus        Kind = "corpus"
	CorrectedSentences Kind = "corrected"
	ChangeTable        Kind = "table"
	UnifiedDiff        Kind = "diff"
)

// Plan prepares an export to a folder or a file.
func (x *Exporter) Plan(kind Kind, path string) (*Plan, error) {
	changes, count := x.changedSentences()
	corrected := text.Count(count, "corrected sentence")
	plan := &Plan{exporter: x}
	what := corrected + " of " + x.Name
	switch kind {
	case ChangeTable:
		rows := changeTable(x.Store)
		plan.add(path, func(out io.Writer) error { return writeTable(out, rows) })
		what = text.Count(len(rows)-1, "change") + " of " + x.Name
	case UnifiedDiff:
		if x.IsText {
			return nil, errors.New("a text has no treebank for a diff to apply to")
		}
		plan.add(path, func(out io.Writer) error { return writeDiff(out, x.Corpus.Files, changes) })
	case WholeCorpus:
		x.planTreebanks(plan, path, x.Corpus.Files, changes)
		what = text.Count(len(plan.files), "file") + " of " + x.Name + " with " + corrected
	default:
		x.planCorrectedSentences(plan, path, changes)
	}
	plan.summary = x.withUnapplied("exported " + what + " to " + path)
	return plan, nil
}

func (x *Exporter) planTreebanks(plan *Plan, dir string, files []*corpus.File, changes corpus.Corrections) {
	plan.isTreebanks = true
	plan.journalSources = x.History.Sources()
	for _, f := range files {
		path := filepath.Join(dir, filepath.FromSlash(f.Name))
		plan.add(path, func(out io.Writer) error { return f.Write(out, changes) })
	}
}

// planCorrectedSentences leaves out all the other sentences, and the files that are then empty.
func (x *Exporter) planCorrectedSentences(plan *Plan, dir string, changes corpus.Corrections) {
	for _, e := range x.Table.Unedited() {
		if changes[e.Original] == nil {
			changes[e.Original] = []*corpus.Sentence{}
		}
	}
	files := x.filesWith(func(s *corpus.Sentence) bool { return len(changes[s]) > 0 })
	x.planTreebanks(plan, dir, files, changes)
}

// filesWith returns the files that have a sentence that passes a test.
func (x *Exporter) filesWith(test func(*corpus.Sentence) bool) []*corpus.File {
	lacksOne := func(f *corpus.File) bool { return !slices.ContainsFunc(f.Sentences, test) }
	return slices.DeleteFunc(slices.Clone(x.Corpus.Files), lacksOne)
}

// changedSentences returns what replaces each sentence of the files that has changed, and counts the replacements.
func (x *Exporter) changedSentences() (changes corpus.Corrections, count int) {
	changes = corpus.Corrections{}
	for place, unedited := range x.Table.Unedited() {
		entries := x.Table.At(place)
		if len(entries) == 1 && entries[0].Source == unedited.Source {
			continue
		}
		replacements := []*corpus.Sentence{}
		for _, e := range entries {
			replacements = append(replacements, e.Sentence)
		}
		changes[unedited.Original] = replacements
		count += len(replacements)
	}
	return changes, count
}

// withUnapplied adds to the summary of an export what it leaves out.
func (x *Exporter) withUnapplied(summary string) string {
	if unapplied := x.Store.Unapplied(); unapplied != "" {
		return summary + "; not applied: " + unapplied
	}
	return summary
}

// PlanFile prepares to write what is no treebank, such as a drawing. It refuses a bad
// path at once, since what is to be written may take long to make.
func (x *Exporter) PlanFile(ctx context.Context, path, what string, write func(io.Writer) error) (*Plan, error) {
	if err := x.CheckOutput(ctx, path); err != nil {
		return nil, err
	}
	plan := &Plan{exporter: x, summary: "wrote " + what + " to " + path}
	plan.add(path, write)
	return plan, nil
}

var suffixes = map[Kind]string{
	WholeCorpus:        "-corrected",
	CorrectedSentences: "-corrections",
	ChangeTable:        "-changes.tsv",
	UnifiedDiff:        ".patch",
}

// SuggestPath says where to export. That is outside the corpus, which would otherwise
// open twice over the next time.
func (x *Exporter) SuggestPath(kind Kind) string {
	stem, _, _ := strings.Cut(x.Name, ".")
	name := stem + suffixes[kind]
	for _, path := range x.Paths {
		path = location.RealPath(path)
		relative, err := filepath.Rel(path, location.RealPath("."))
		if err == nil && filepath.IsLocal(relative) {
			return filepath.Join(filepath.Dir(path), name) // the working directory is in the corpus
		}
	}
	return name
}
