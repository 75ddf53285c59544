// Package parsing gives each sentence of a corpus a parse in each column.
//
// A column is a kind of model, a model file, or another parser's output. A kind is trained
// once for each fold, so that no sentence is parsed by a model that has seen it. The work is
// done in the background, what is on screen first (scheduler.go), and models and parses are
// cached between runs.
package parsing

import (
	"context"
	"sync/atomic"
	"time"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/parser"
)

// Options say which columns there are.
type Options struct {
	// Kinds are trained on Training or, if that is nil, on folds of the corpus.
	Kinds    []parser.Kind
	Training []*corpus.Sentence
	// IsText is set for a plain text, which has no trees to train on.
	IsText bool
	// ModelFiles are models already trained.
	ModelFiles []string
	// ProfileName is the name or the file that the user gave, if any, and Profile the one in use.
	ProfileName string
	Profile     *profile.Profile

	// These are called from any goroutine.
	//
	// Changed is told when the background work has done something.
	Changed func()
	// Warn is told what the user should know.
	Warn func(message string)
	// OnTraining, if set, is told each percent of a long training.
	OnTraining func(Training)
}

// A Corpus is the sentences to parse, as their files have them.
type Corpus struct {
	Sentences []*corpus.Sentence
	Profile   *profile.Profile
	Usage     func() *usage.Usage
}

// Parsers are the columns of a workspace. Any goroutine may use them once SetTable has been called.
//
// They are set up in steps, because a plain text needs a model before it is a corpus: New,
// ReadTexts if need be, SetCorpus, AddParseFile for each file of parses, and SetTable.
type Parsers struct {
	opts    Options
	corpus  Corpus
	columns []*column
	table   *entry.Table

	scheduler scheduler
	// trainings counts the models that are in training.
	trainings   atomic.Int32
	cacheFailed atomic.Bool
}

// SetCorpus gives the sentences to parse.
func (p *Parsers) SetCorpus(c Corpus) { p.corpus = c }

// SetTable gives the entries that get the parses. They must have room for all the columns.
func (p *Parsers) SetTable(table *entry.Table) {
	p.table = table
	p.scheduler.table = table
	p.scheduler.columns = p.columns
}

// Start begins to train and to parse, until Stop. It calls warmUp in the background, once
// the cached parses are in.
func (p *Parsers) Start(ctx context.Context, warmUp func()) {
	p.scheduler.start(ctx, p.parseJob, func() {
		parallel.Background()
		p.restoreParses()
		warmUp()
	})
}

// IsStarted reports whether Start has been called.
func (p *Parsers) IsStarted() bool { return p.scheduler.cancel != nil }

// Stop ends the background work, and waits for it.
func (p *Parsers) Stop() { p.scheduler.stop() }

// Prefer has a sentence parsed first, and some others next. A focus of -1 is no sentence.
func (p *Parsers) Prefer(focus int, others []int) { p.scheduler.prefer(focus, others) }

// Enqueue has some sentences parsed, if they need it.
func (p *Parsers) Enqueue(indices []int) { p.scheduler.enqueue(indices) }

// IsTraining reports whether any model is in training.
func (p *Parsers) IsTraining() bool { return p.trainings.Load() > 0 }

// Wait returns once every column has parsed every sentence. Start must have been called.
func (p *Parsers) Wait(ctx context.Context, progress func(done, total int)) error {
	tick := time.Tick(100 * time.Millisecond)
	for {
		done, total := p.countParses()
		progress(done, total)
		if done == total {
			return nil
		}
		select {
		case <-tick:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func (p *Parsers) countParses() (done, total int) {
	for _, e := range p.table.Entries() {
		for _, parse := range e.Parses {
			total++
			if parse != nil {
				done++
			}
		}
	}
	return done, total
}
