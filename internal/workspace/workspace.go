// Package workspace joins a corpus, its corrections, the models and their
// parses. The screens and the batch commands both work through it, so they
// cannot disagree.
//
// What it hands out is immutable. Any goroutine may read entries and parse; one
// at a time may edit.
package workspace

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/scheme/tokenize"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/sample"
	"github.com/ftbtui/ftbtui/parser"
)

// Options say what to open.
type Options struct {
	// Paths are the corpus's files and folders. Without any, it is the sample.
	Paths []string
	// Dir is where the corrections are kept. By default it is found from the corpus.
	Dir string
	// Profile is a name or a file. By default it is detected.
	Profile string
	// Kinds are trained on Train or, without it, on folds of the corpus.
	Kinds []parser.Kind
	Train []string
	// ModelFiles are models already trained.
	ModelFiles []string
	// Parses are the output of other parsers.
	Parses []ParseFile
	// ReadOnly leaves the workspace to whoever else has it open.
	ReadOnly bool
	// Uncorrected reads the files as they are, and opens no workspace.
	Uncorrected bool
	// Thesis discards every sentence with an empty word, as Arun (2004) did.
	Thesis bool
	// Report, if set, is told how a slow opening is going, from any goroutine.
	Report func(string)
	// Learning, if set, is told each percent of a long training, from any goroutine.
	Learning func(Learning)
}

func (o Options) report(progress string) {
	if o.Report != nil {
		o.Report(progress)
	}
}

// A Workspace is an open corpus.
type Workspace struct {
	Name    string
	Corpus  *corpus.Corpus
	Profile *profile.Profile
	// Usage counts the corpus at its first call.
	Usage func() *usage.Usage

	opts          Options
	originals     []*corpus.Sentence
	training      []*corpus.Sentence // from Options.Train
	trainingFiles []*corpus.File
	texts         []string // the sentences of a plain text, by place
	textModel     *parser.Model
	layout        atomic.Pointer[layout]
	checker       *check.Checker
	unedited      []*Entry    // as they were read
	counted       atomic.Bool // Usage will not wait
	tokenizer     func() tokenizer
	changed       chan struct{}

	location
	known     []openFile // for the manifests of default workspaces
	locks     *locks
	readOnly  error
	journals  []*journal.Journal
	history   *history.History
	conflicts atomic.Pointer[[]*Conflict]
	onDisk    map[string]fs.FileInfo // the files as they were read
	abandoned []abandoned
	missing   []string     // the files that have gone since the first reading, and may come back
	retrained atomic.Int64 // see Position
	// These count the places of the edit under way.
	shown, toShow atomic.Int64

	columns []*column
	parsing scheduler

	mu      sync.Mutex
	notices []Notice
}

// A Notice is something the user should know of the workspace as a whole.
type Notice struct {
	Text    string
	Warning bool
}

// Open reads the corpus and applies its corrections. Nothing is trained or
// parsed before Start.
func Open(ctx context.Context, opts Options) (*Workspace, error) { return open(ctx, opts, &locks{}) }

func open(ctx context.Context, opts Options, shared *locks) (*Workspace, error) {
	w := &Workspace{opts: opts, Name: Name(opts.Paths), locks: shared, changed: make(chan struct{}, 1)}
	began := time.Now()
	// Reading a file of parses already needs it.
	w.Usage = sync.OnceValue(func() *usage.Usage {
		defer w.counted.Store(true)
		if w.IsText() {
			return usage.Count(slices.Concat(w.training, w.originals))
		}
		return usage.Count(w.originals)
	})
	if err := w.read(ctx); err != nil {
		return nil, err
	}
	w.tokenizer = sync.OnceValue(w.learnTokenizer)
	if opts.Uncorrected {
		w.check()
		return w, nil
	}
	w.noteFiles(began)
	w.locks.join(w)
	// Neither keeps all the cores busy on its own.
	var checking parallel.Group
	checking.Go(w.check)
	err := w.openHistory()
	checking.Wait()
	if err != nil {
		return nil, errors.Join(err, w.locks.leave(w))
	}
	w.showHistory()
	if n := w.LeftAt().Retrained; n > 0 {
		w.trainAfter(min(n, w.history.Steps()))
	}
	return w, nil
}

// check makes the entries of the sentences as they were read.
func (w *Workspace) check() {
	w.checker = check.New(w.Corpus, check.Options{Profile: w.Profile, Imposed: w.opts.Profile != "", Thesis: w.opts.Thesis})
	for _, note := range w.checker.Notes {
		w.notify(false, note)
	}
	l := newLayout(len(w.originals))
	w.layout.Store(l)
	w.unedited = make([]*Entry, len(w.originals))
	var lost atomic.Int64
	parallel.Each(len(w.originals), func(i int) {
		e := w.newEntry(&Entry{Index: i, place: i}, State{Sentence: w.originals[i]})
		w.unedited[i] = e
		if e.Status == Discarded && !e.Discarded() {
			lost.Add(1)
		}
		l.cells[i].Store(e)
	})
	if w.opts.Thesis {
		w.notify(true, check.ThesisCost(int(lost.Load()), len(w.originals)))
	}
}

// Name is a short name for the corpus at these paths.
func Name(paths []string) string {
	if len(paths) == 0 {
		return "sample"
	}
	name := text.Clean(filepath.Base(absolute(paths[0])))
	if len(paths) > 1 {
		name += fmt.Sprintf("+%d", len(paths)-1)
	}
	return name
}

// IsSample reports whether the corpus is the built-in one.
func (w *Workspace) IsSample() bool { return len(w.opts.Paths) == 0 }

// read reads the training corpus, the models and the corpus, in that order: a
// plain text needs the first two to become a corpus.
func (w *Workspace) read(ctx context.Context) (err error) {
	if len(w.opts.Train) > 0 {
		other, err := Open(ctx, Options{Paths: w.opts.Train, Profile: w.opts.Profile, Thesis: w.opts.Thesis, Uncorrected: true})
		if err != nil {
			return err
		}
		w.training, w.trainingFiles = other.Fit(), other.Corpus.Files
	}
	if w.IsSample() {
		w.Corpus, err = sample.Corpus()
	} else {
		w.Corpus, err = corpus.Open(ctx, w.opts.Paths...)
	}
	// Text needs a model from elsewhere, and no file of it may be a treebank.
	isText := errors.Is(err, corpus.ErrNotTreebank) && (w.training != nil && len(w.opts.Kinds) > 0 || len(w.opts.ModelFiles) > 0) &&
		!slices.ContainsFunc(w.opts.Paths, func(p string) bool { _, err := corpus.Open(ctx, p); return err == nil })
	switch {
	case isText:
		w.Profile, err = profile.Choose(w.opts.Profile, w.training)
	case errors.Is(err, corpus.ErrNotTreebank) && !w.opts.Uncorrected:
		err = fmt.Errorf("%w; to parse plain text, give --train or --model", err)
	case err == nil:
		w.Profile, err = profile.Choose(w.opts.Profile, w.Corpus.Sentences())
	}
	if err != nil {
		return err
	}
	if err := w.openColumns(isText); err != nil {
		return err
	}
	if isText {
		if err := w.readTexts(ctx); err != nil {
			return err
		}
		w.Profile, err = profile.Choose(w.opts.Profile, w.Corpus.Sentences())
		if err != nil {
			return err
		}
	}
	w.originals = w.Corpus.Sentences()
	for _, f := range w.opts.Parses {
		if err := w.openParses(ctx, f); err != nil {
			return err
		}
	}
	if note := skipped(w.Corpus); note != "" {
		w.notify(false, note)
	}
	return nil
}

// skipped names the files of a corpus's folders that are not treebanks, or returns "".
func skipped(c *corpus.Corpus) string {
	const most = 5
	if len(c.Skipped) == 0 {
		return ""
	}
	var names []string
	for _, path := range c.Skipped[:min(most, len(c.Skipped))] {
		names = append(names, filepath.Base(path))
	}
	if len(c.Skipped) > most {
		names = append(names, "…")
	}
	return "skipped " + text.Count(len(c.Skipped), "file") + " without trees: " + strings.Join(names, ", ")
}

type tokenizer interface{ Tokenize(string) []string }

func (w *Workspace) learnTokenizer() tokenizer {
	if w.IsText() {
		return modelTokenizer{w.textModel}
	}
	sentences := w.originals
	if w.training != nil {
		sentences = w.training
	}
	forms := make([][]string, len(sentences))
	for i, s := range sentences {
		forms[i] = transform.Forms(s.Tree)
	}
	return tokenize.New(w.Profile.Tokenizer, tokenize.Learn(w.Profile.Tokenizer, forms))
}

// Close stops the background work, and frees the workspace for another instance.
func (w *Workspace) Close() error {
	w.parsing.stop()
	w.signal()
	return w.locks.leave(w)
}

// Fit returns the sentences that are not discarded. It is never nil.
func (w *Workspace) Fit() []*corpus.Sentence {
	fit := []*corpus.Sentence{}
	for _, e := range w.Entries() {
		if e.Status != Discarded {
			fit = append(fit, e.Sentence)
		}
	}
	return fit
}

// Changed receives when the background work has done something since the last receive.
func (w *Workspace) Changed() <-chan struct{} { return w.changed }

func (w *Workspace) signal() {
	select {
	case w.changed <- struct{}{}:
	default:
	}
}

// Notices returns all the notices so far, oldest first.
func (w *Workspace) Notices() []Notice {
	w.mu.Lock()
	defer w.mu.Unlock()
	return slices.Clone(w.notices)
}

func (w *Workspace) notify(warning bool, message string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if n := (Notice{text.Printable(message), warning}); !slices.Contains(w.notices, n) {
		w.notices = append(w.notices, n)
	}
}
