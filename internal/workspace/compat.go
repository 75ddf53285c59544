package workspace

import (
	"context"
	"io"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
	"github.com/ftbtui/ftbtui/parser"
)

// These forward to the parts, until their callers use those directly.

//go:fix inline
type Entry = entry.Entry

//go:fix inline
type State = entry.State

//go:fix inline
type Status = entry.Status

//go:fix inline
type Input = entry.Input

//go:fix inline
type Parse = parsed.Parse

//go:fix inline
type Edit = editing.Edit

//go:fix inline
type Draft = editing.Draft

//go:fix inline
type Outcome = corrections.Outcome

//go:fix inline
type Conflict = corrections.Conflict

//go:fix inline
type Correction = corrections.Correction

//go:fix inline
type Repair = fixes.Repair

//go:fix inline
type Batch = fixes.Batch

//go:fix inline
type Suspect = fixes.Suspect

//go:fix inline
type SuspectProgress = fixes.SuspectProgress

//go:fix inline
type Export = export.Plan

//go:fix inline
type ExportKind = export.Kind

//go:fix inline
type Replaced = export.Replaced

//go:fix inline
type TreebankError = export.TreebankError

//go:fix inline
type Position = location.Position

//go:fix inline
type Learning = parsing.Training

//go:fix inline
type Why = parsing.Why

//go:fix inline
type Witnesses = parsing.Witnesses

//go:fix inline
const Discarded = entry.Discarded

//go:fix inline
const Flagged = entry.Flagged

//go:fix inline
const Error = entry.Error

//go:fix inline
const Reviewed = entry.Reviewed

//go:fix inline
const Corrected = entry.Corrected

//go:fix inline
const Warning = entry.Warning

//go:fix inline
const Clean = entry.Clean

//go:fix inline
const Lost = entry.MissingForm

//go:fix inline
const WholeCorpus = export.WholeCorpus

//go:fix inline
const CorrectedSentences = export.CorrectedSentences

//go:fix inline
const ChangeTable = export.ChangeTable

//go:fix inline
const UnifiedDiff = export.UnifiedDiff

var StatusNames = entry.StatusNames

var Describe = entry.Describe

var DescribeCorrection = corrections.Describe

var RuledOut = parsing.RuledOut

var ErrNotReady = fixes.ErrNotReady

var ErrNoRepair = fixes.ErrNoRepair

//go:fix inline
func (w *Workspace) HasBeliefs(column int) bool { return w.Parsers.Abilities(column).Probabilities }

//go:fix inline
func (w *Workspace) RelabelAll(ctx context.Context, entries []*Entry, find func(*corpus.Tree) []*corpus.Tree, label string, isTag bool, done *atomic.Int64) (Batch, error) {
	return w.Fixes.RelabelAll(ctx, entries, fixes.Relabelling{Find: find, Label: label, IsTag: isTag}, done)
}
func (w *Workspace) Suspects(ctx context.Context, p *SuspectProgress) ([]Suspect, error) {
	if !w.Parsers.IsStarted() {
		w.Start(ctx)
	}
	return w.Fixes.Suspects(ctx, p)
}

//go:fix inline
func (w *Workspace) Len() int { return w.Sentences.Len() }

//go:fix inline
func (w *Workspace) Entry(index int) *Entry { return w.Sentences.Entry(index) }

//go:fix inline
func (w *Workspace) Entries() []*Entry { return w.Sentences.Entries() }

//go:fix inline
func (w *Workspace) Edit(e *entry.Entry) *Edit { return w.Editor.Edit(e) }

//go:fix inline
func (w *Workspace) Save(x *Edit, what string) (corrections.Outcome, error) {
	return w.Editor.Save(x, what)
}

//go:fix inline
func (w *Workspace) SaveState(e *entry.Entry, next entry.State, what string) (corrections.Outcome, error) {
	return w.Editor.SaveState(e, next, what)
}

//go:fix inline
func (w *Workspace) Retag(index, word int, tag string) (corrections.Outcome, error) {
	return w.Editor.Retag(index, word, tag)
}

//go:fix inline
func (w *Workspace) RankTags(words []*corpus.Tree, word int, proposed []string) []string {
	return w.Editor.RankTags(words, word, proposed)
}

//go:fix inline
func (w *Workspace) RankPhrases(children []*corpus.Tree, proposed []string) []string {
	return w.Editor.RankPhrases(children, proposed)
}

//go:fix inline
func (w *Workspace) Preview(e *entry.Entry, source string) (*entry.Entry, error) {
	return w.Editor.Preview(e, source)
}

//go:fix inline
func (w *Workspace) Split(e *entry.Entry, word int) (corrections.Outcome, error) {
	return w.Editor.Split(e, word)
}

//go:fix inline
func (w *Workspace) Join(e *entry.Entry) (corrections.Outcome, error) { return w.Editor.Join(e) }

//go:fix inline
func (w *Workspace) NewDraft(sentence string, earlier *Draft) *Draft {
	return w.Editor.NewDraft(sentence, earlier)
}

//go:fix inline
func (w *Workspace) EditDraft(e *entry.Entry, sentence string) (*Draft, error) {
	return w.Editor.EditDraft(e, sentence)
}

//go:fix inline
func (w *Workspace) ReadOnly() error { return w.History.ReadOnly() }

//go:fix inline
func (w *Workspace) JournalPath() string { return w.History.JournalPath() }

//go:fix inline
func (w *Workspace) SkippedLines() (n int) { return w.History.SkippedLines() }

//go:fix inline
func (w *Workspace) Undo() (Outcome, error) { return w.History.Undo() }

//go:fix inline
func (w *Workspace) Redo() (Outcome, error) { return w.History.Redo() }

//go:fix inline
func (w *Workspace) UndoSize() int { return w.History.UndoSize() }

//go:fix inline
func (w *Workspace) RedoSize() int { return w.History.RedoSize() }

//go:fix inline
func (w *Workspace) Saving() float64 { return w.History.Saving() }

//go:fix inline
func (w *Workspace) Conflicts() []*Conflict { return w.History.Conflicts() }

//go:fix inline
func (w *Workspace) Unapplied() string { return w.History.Unapplied() }

//go:fix inline
func (w *Workspace) Sides(c *Conflict) [2][]entry.State { return w.History.Sides(c) }

//go:fix inline
func (w *Workspace) Resolve(c *Conflict, side int) (Outcome, error) {
	return w.History.Resolve(c, side)
}

//go:fix inline
func (w *Workspace) Merge(path string) (Outcome, error) { return w.History.Merge(path) }

//go:fix inline
func (w *Workspace) Corrections() []Correction { return w.History.Corrections() }

//go:fix inline
func (w *Workspace) Versions(c Correction) (before, after []entry.State) {
	return w.History.Versions(c)
}

//go:fix inline
func (w *Workspace) Index(c Correction) int { return w.History.Index(c) }

//go:fix inline
func (w *Workspace) Revert(c Correction) (Outcome, error) { return w.History.Revert(c) }

//go:fix inline
func (w *Workspace) Columns() []string { return w.Parsers.Columns() }

//go:fix inline
func (w *Workspace) Prefer(focus int, others []int) { w.Parsers.Prefer(focus, others) }

//go:fix inline
func (w *Workspace) DraftColumns(d *Draft) (n int) { return w.Parsers.DraftColumns(d) }

//go:fix inline
func (w *Workspace) ParseDraft(ctx context.Context, d *Draft) ([]*parsed.Parse, error) {
	return w.Parsers.ParseDraft(ctx, d)
}

//go:fix inline
func (w *Workspace) Why(ctx context.Context, e *entry.Entry, column int) (Why, error) {
	return w.Parsers.Why(ctx, e, column)
}

//go:fix inline
func (w *Workspace) Witnesses(ctx context.Context, e *entry.Entry, column int, event parser.Event) (Witnesses, error) {
	return w.Parsers.Witnesses(ctx, e, column, event)
}

//go:fix inline
func (w *Workspace) Repair(e *entry.Entry, finding check.Finding) (Repair, error) {
	return w.Fixes.Repair(e, finding)
}

//go:fix inline
func (w *Workspace) RepairAll(ctx context.Context, like check.Finding, done *atomic.Int64) (Batch, error) {
	return w.Fixes.RepairAll(ctx, like, done)
}

//go:fix inline
func (w *Workspace) SaveRepairs(what string, repairs ...Repair) (corrections.Outcome, error) {
	return w.Fixes.SaveRepairs(what, repairs...)
}

//go:fix inline
func (w *Workspace) Tallies() []fixes.Tally { return w.Fixes.Tallies() }

//go:fix inline
func (w *Workspace) IsCurrent(s Suspect) bool { return w.Fixes.IsCurrent(s) }

//go:fix inline
func (w *Workspace) SuspectRepair(s Suspect) (Repair, error) { return w.Fixes.SuspectRepair(s) }

//go:fix inline
func (w *Workspace) PlanExport(kind export.Kind, path string) (*export.Plan, error) {
	return w.Exports.Plan(kind, path)
}

//go:fix inline
func (w *Workspace) PlanFile(ctx context.Context, path, what string, write func(io.Writer) error) (*export.Plan, error) {
	return w.Exports.PlanFile(ctx, path, what, write)
}

//go:fix inline
func (w *Workspace) ExportPath(kind export.Kind) string { return w.Exports.SuggestPath(kind) }

//go:fix inline
func (w *Workspace) CheckOutput(ctx context.Context, path string) error {
	return w.Exports.CheckOutput(ctx, path)
}

//go:fix inline
func (w *Workspace) ExportInPlace() (summary string, err error) { return w.Exports.InPlace() }
