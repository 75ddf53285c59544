package workspace

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
)

// Open reads the corpus and applies its corrections. Nothing is trained or parsed before
// Start, except for a plain text.
func Open(ctx context.Context, opts Options) (*Workspace, error) {
	return open(ctx, opts, &location.Locks{})
}

func open(ctx context.Context, opts Options, locks *location.Locks) (*Workspace, error) {
	w := &Workspace{Name: Name(opts.Paths), opts: opts, locks: locks, changed: make(chan struct{}, 1)}
	began := time.Now()
	var isCounted atomic.Bool
	w.Usage = sync.OnceValue(func() *usage.Usage {
		defer isCounted.Store(true)
		return w.countUsage()
	})
	if err := w.read(ctx); err != nil {
		return nil, err
	}
	w.Editor = &editing.Editor{Profile: w.Profile, Usage: w.Usage, Tokenize: w.tokenizer()}
	w.Fixes = &fixes.Finder{Editor: w.Editor, Parsers: w.Parsers, IsUsageCounted: isCounted.Load}
	w.unlock = locks.Join()
	if opts.Uncorrected {
		w.check()
	} else if err := w.checkAndCorrect(began); err != nil {
		return nil, errors.Join(err, w.unlock())
	}
	w.Exports = &export.Exporter{
		Name:    w.Name,
		Corpus:  w.Corpus,
		Paths:   opts.Paths,
		IsText:  w.IsText(),
		Inputs:  w.inputs(),
		Table:   w.Sentences,
		Store:   w.History,
		History: w.history,
	}
	return w, nil
}

// check makes the entries of the sentences as they were read.
func (w *Workspace) check() {
	opts := check.Options{Profile: w.Profile, Imposed: w.opts.Profile != "", Thesis: w.opts.Thesis}
	checker := check.New(w.Corpus, opts)
	for _, note := range checker.Notes {
		w.notices.inform(note)
	}
	w.Sentences = entry.NewTable(w.Corpus.Sentences(), checker, w.Profile, len(w.Parsers.Columns()))
	w.Parsers.SetTable(w.Sentences)
	w.Editor.Table = w.Sentences
	w.Editor.ProfileOf = checker.ProfileOf
	if !w.opts.Thesis {
		return
	}
	discardedByRule := 0
	for _, e := range w.Sentences.Unedited() {
		if e.Status == entry.Discarded && !e.Discarded() {
			discardedByRule++
		}
	}
	w.notices.warn(check.ThesisCost(discardedByRule, w.Sentences.Len()))
}

// checkAndCorrect makes the entries, and applies the corrections to them. The files were read from a time on.
func (w *Workspace) checkAndCorrect(readingBegan time.Time) error {
	if !w.IsSample() {
		w.watcher.watchFiles(w.Corpus.Files, readingBegan)
	}
	// Neither keeps all the cores busy on its own.
	var checking parallel.Group
	checking.Go(w.check)
	store, err := w.openHistory()
	checking.Wait()
	if err != nil {
		return err
	}
	if store.ReadOnly != nil && !w.opts.ReadOnly {
		w.notices.warn("read-only: " + store.ReadOnly.Error())
	}
	for _, j := range store.Journals {
		corrections.WarnOfDamage(j, w.notices.warn)
	}
	if store.ReadOnly == nil {
		if err := errors.Join(w.history.Remember(), w.place.Register()); err != nil {
			w.notices.warn(err.Error())
		}
	}
	store.Table = w.Sentences
	w.History = corrections.New(store)
	w.Editor.Store = w.History
	w.watcher.journals = store.Journals
	w.warnOfAbandoned()
	if edits := w.LeftAt().Retrained; edits > 0 {
		w.retrainAfter(min(edits, w.history.Steps()))
	}
	return nil
}

// openHistory finds the journals, and works out their corrections. It returns the options
// for a store, without the table.
func (w *Workspace) openHistory() (store corrections.Options, err error) {
	files := w.historyFiles()
	w.place, err = location.Find(w.opts.Dir, files, w.IsSample())
	if err != nil {
		return store, err
	}
	if w.opts.ReadOnly {
		if _, err := os.Stat(w.place.Dirs[0]); err != nil && w.opts.Dir != "" {
			return store, fmt.Errorf("there is no workspace at %s", w.opts.Dir)
		}
		store.ReadOnly = errors.New("it was opened for reading")
	} else {
		store.ReadOnly = w.locks.Take(w.place.Dirs)
	}
	opts := history.Options{Files: files, Workspace: w.place.Home}
	for _, dir := range w.place.Dirs {
		j, err := journal.Read(dir)
		if err != nil {
			return store, err
		}
		store.Journals = append(store.Journals, j)
		opts.Journals = append(opts.Journals, history.Journal{Journal: j, Served: location.ServedByVersion1(dir)})
	}
	w.history = history.Open(opts)
	store.History = w.history
	store.Changed = w.Parsers.Enqueue
	store.Warn = w.notices.warn
	return store, nil
}

func (w *Workspace) historyFiles() (files []history.File) {
	first := 0 // of the file's sentences, in the corpus
	for _, f := range w.Corpus.Files {
		file := history.File{File: f, RealPath: location.RealPath(f.Path)}
		if w.IsSample() {
			file.RealPath = filepath.Join("sample", f.Name)
		}
		if w.IsText() {
			file.Texts = w.text.Sentences[first : first+len(f.Sentences)]
		}
		files = append(files, file)
		first += len(f.Sentences)
	}
	return files
}

// warnOfAbandoned tells of the corrections of a deleted copy of the corpus, unless they have been merged.
func (w *Workspace) warnOfAbandoned() {
	for _, a := range w.place.Abandoned {
		if j, err := journal.Read(a.Dir); err == nil && w.history.Lacks(j) {
			w.notices.warn("a copy of this corpus, " + a.Path +
				", is gone and had corrections of its own; to take them, merge " + a.Dir)
		}
	}
}

// inputs lists the files that the workspace has read.
func (w *Workspace) inputs() []string {
	paths := slices.Concat(w.opts.ModelFiles, []string{w.opts.Profile}, w.place.Files())
	for _, f := range w.opts.Parses {
		paths = append(paths, f.Path)
	}
	if w.training != nil {
		paths = append(paths, w.training.paths...)
	}
	if !w.IsSample() {
		paths = append(paths, pathsOf(w.Corpus)...)
	}
	return paths
}
