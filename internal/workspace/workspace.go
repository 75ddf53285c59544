// Package workspace opens a corpus with its corrections and its parsers. The screens and the
// batch commands both work through it, so they cannot disagree.
//
// It only puts the parts together. Each is a field of Workspace, and a package below this one.
// What they hand out is immutable. Any goroutine may read entries and parse; one at a time may edit.
package workspace

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/cache"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
)

// A Workspace is an open corpus.
type Workspace struct {
	Name    string
	Corpus  *corpus.Corpus
	Profile *profile.Profile
	// Usage counts the corpus at its first call.
	Usage func() *usage.Usage

	// Sentences are the entries as they are now.
	Sentences *entry.Table
	// Editor changes them.
	Editor *editing.Editor
	// History has the corrections, with undo, merging and conflicts. It is nil if the corpus is Uncorrected.
	History *corrections.Store
	// Parsers are the columns.
	Parsers *parsing.Parsers
	// Fixes proposes corrections.
	Fixes *fixes.Finder
	// Exports writes files.
	Exports *export.Exporter

	opts Options
	// training is what Options.Train names, or nil, and text is set if the corpus is plain text.
	training *trainingCorpus
	text     *parsing.Text

	place   location.Location
	locks   *location.Locks
	unlock  func() error
	history *history.History
	watcher watcher
	// retrainedAfter is how many edits the journal had when the models were last retrained.
	retrainedAfter atomic.Int64

	changed chan struct{}
	notices notices
}

// IsSample reports whether the corpus is the built-in one.
func (w *Workspace) IsSample() bool { return len(w.opts.Paths) == 0 }

// IsText reports whether the corpus is plain text, whose first trees are parses.
func (w *Workspace) IsText() bool { return w.text != nil }

// Usable returns the sentences that are fit to train on: those that are not discarded. It is never nil.
func (w *Workspace) Usable() []*corpus.Sentence {
	usable := []*corpus.Sentence{}
	for _, e := range w.Sentences.Entries() {
		if e.Status != entry.Discarded {
			usable = append(usable, e.Sentence)
		}
	}
	return usable
}

// Start begins to train and to parse in the background, until Close.
func (w *Workspace) Start(ctx context.Context) { w.Parsers.Start(ctx, w.warmUp) }

// warmUp does ahead of time what the first edit would otherwise wait for.
func (w *Workspace) warmUp() {
	w.Usage()
	w.signal()
	if w.History != nil && w.History.ReadOnly() == nil {
		w.history.Prepare()
	}
	w.Editor.Tokenize("")
	cache.Prune()
}

// ParseAll starts the background work, unless that has begun, and waits until every column
// has parsed every sentence. The workspace must then be closed.
func (w *Workspace) ParseAll(ctx context.Context, progress func(done, total int)) error {
	if !w.Parsers.IsStarted() {
		w.Parsers.Prefer(-1, nil)
		w.Start(ctx)
	}
	return w.Parsers.Wait(ctx, progress)
}

// Close stops the background work, and frees the workspace for another instance.
func (w *Workspace) Close() error {
	w.Parsers.Stop()
	w.signal()
	return w.unlock()
}

// Changed receives when the background work has done something since the last receive.
func (w *Workspace) Changed() <-chan struct{} { return w.changed }

func (w *Workspace) signal() {
	select {
	case w.changed <- struct{}{}:
	default:
	}
}

// Retrain trains the models again on the corpus as it is now, in the background.
// They do not follow each edit, which would outdate every parse.
func (w *Workspace) Retrain() error {
	switch {
	case !w.Parsers.CanRetrain():
		return errors.New("these models come from files; to retrain, open the corpus with --train or --models")
	case len(w.History.Corrections()) == 0 && w.retrainedAfter.Load() == 0:
		return errors.New("nothing has been corrected yet")
	}
	w.retrainAfter(w.history.Steps())
	return nil
}

// retrainAfter has the models learn the corpus as the journal's first edits left it.
// Beside a training corpus, they learn only what was corrected or reviewed.
func (w *Workspace) retrainAfter(edits int) {
	w.retrainedAfter.Store(int64(edits))
	edited := w.history.After(edits)
	var entries []*entry.Entry
	for place, unedited := range w.Sentences.Unedited() {
		states, hasHistory := edited[place]
		if !hasHistory {
			entries = append(entries, unedited)
		}
		for _, state := range entry.StatesOf(states) {
			entries = append(entries, w.Sentences.Variant(unedited, state))
		}
	}
	if w.training != nil {
		isUnchecked := func(e *entry.Entry) bool { return !e.IsCorrected() && e.Mark != journal.Reviewed }
		entries = slices.DeleteFunc(entries, isUnchecked)
	}
	w.Parsers.Retrain(entries)
}

// LeftAt returns where the workbench was last left.
func (w *Workspace) LeftAt() location.Position { return w.place.ReadPosition() }

// Leave saves where the workbench is, unless the workspace is another instance's.
func (w *Workspace) Leave(p location.Position) error {
	if w.History.ReadOnly() != nil {
		return nil
	}
	p.Retrained = int(w.retrainedAfter.Load())
	return w.place.WritePosition(p)
}
