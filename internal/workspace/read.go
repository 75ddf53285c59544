package workspace

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/scheme/tokenize"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
	"github.com/ftbtui/ftbtui/internal/workspace/sample"
)

// A trainingCorpus is another corpus, for the models to learn.
type trainingCorpus struct {
	sentences []*corpus.Sentence
	paths     []string
}

// trainingSentences returns nil if there is no training corpus.
func (w *Workspace) trainingSentences() []*corpus.Sentence {
	if w.training == nil {
		return nil
	}
	return w.training.sentences
}

func pathsOf(c *corpus.Corpus) (paths []string) {
	for _, f := range c.Files {
		paths = append(paths, f.Path)
	}
	return paths
}

// read reads the training corpus, the corpus, the models and the files of parses.
func (w *Workspace) read(ctx context.Context) error {
	if err := w.readTraining(ctx); err != nil {
		return err
	}
	err := w.readTreebank(ctx)
	if errors.Is(err, corpus.ErrNotTreebank) && w.canParseAsText(ctx) {
		err = w.readText(ctx)
	} else if errors.Is(err, corpus.ErrNotTreebank) && !w.opts.Uncorrected {
		err = fmt.Errorf("%w; to parse plain text, give --train or --model", err)
	}
	if err != nil {
		return err
	}
	w.Parsers.SetCorpus(parsing.Corpus{Sentences: w.Corpus.Sentences(), Profile: w.Profile, Usage: w.Usage})
	for _, f := range w.opts.Parses {
		if err := w.Parsers.AddParseFile(ctx, f.Name, f.Path); err != nil {
			return err
		}
	}
	if len(w.Corpus.Skipped) > 0 {
		w.notices.inform(describeSkipped(w.Corpus.Skipped))
	}
	return nil
}

func (w *Workspace) readTraining(ctx context.Context) error {
	if len(w.opts.Train) == 0 {
		return nil
	}
	opts := Options{Paths: w.opts.Train, Profile: w.opts.Profile, Thesis: w.opts.Thesis, Uncorrected: true}
	other, err := Open(ctx, opts)
	if err != nil {
		return err
	}
	w.training = &trainingCorpus{sentences: other.Usable(), paths: pathsOf(other.Corpus)}
	return nil
}

func (w *Workspace) readTreebank(ctx context.Context) (err error) {
	if w.IsSample() {
		w.Corpus, err = sample.Corpus()
	} else {
		w.Corpus, err = corpus.Open(ctx, w.opts.Paths...)
	}
	if err != nil {
		return err
	}
	w.Profile, err = profile.Choose(w.opts.Profile, w.Corpus.Sentences())
	if err != nil {
		return err
	}
	w.Parsers, err = parsing.New(w.parsingOptions())
	return err
}

// canParseAsText reports whether there is a model from elsewhere, and none of the paths is a treebank.
func (w *Workspace) canParseAsText(ctx context.Context) bool {
	hasModel := w.training != nil && len(w.opts.Kinds) > 0 || len(w.opts.ModelFiles) > 0
	isTreebank := func(path string) bool {
		_, err := corpus.Open(ctx, path)
		return err == nil
	}
	return hasModel && !slices.ContainsFunc(w.opts.Paths, isTreebank)
}

// readText parses plain text. Until that has trees, the profile is that of the training corpus.
func (w *Workspace) readText(ctx context.Context) (err error) {
	w.Profile, err = profile.Choose(w.opts.Profile, w.trainingSentences())
	if err != nil {
		return err
	}
	opts := w.parsingOptions()
	opts.IsText = true
	w.Parsers, err = parsing.New(opts)
	if err != nil {
		return err
	}
	w.text, err = w.Parsers.ReadTexts(ctx, w.opts.Paths, w.opts.report)
	if err != nil {
		return err
	}
	w.Corpus = w.text.Corpus
	w.Profile, err = profile.Choose(w.opts.Profile, w.Corpus.Sentences())
	return err
}

func (w *Workspace) parsingOptions() parsing.Options {
	return parsing.Options{
		Kinds:       w.opts.Kinds,
		Training:    w.trainingSentences(),
		ModelFiles:  w.opts.ModelFiles,
		ProfileName: w.opts.Profile,
		Profile:     w.Profile,
		Changed:     w.signal,
		Warn:        w.notices.warn,
		OnTraining:  w.opts.Learning,
	}
}

// describeSkipped names the first of the files in a corpus's folders that are not treebanks.
func describeSkipped(paths []string) string {
	const most = 5
	var names []string
	for _, path := range paths[:min(most, len(paths))] {
		names = append(names, filepath.Base(path))
	}
	if len(paths) > most {
		names = append(names, "…")
	}
	return "skipped " + text.Count(len(paths), "file") + " without trees: " + strings.Join(names, ", ")
}

// countUsage counts the training corpus too for a text, whose own trees are only parses.
func (w *Workspace) countUsage() *usage.Usage {
	if w.IsText() {
		return usage.Count(slices.Concat(w.trainingSentences(), w.Corpus.Sentences()))
	}
	return usage.Count(w.Corpus.Sentences())
}

// tokenizer returns what cuts typed text as the models' training corpus is cut. It learns that at its first call.
func (w *Workspace) tokenizer() func(sentence string) []string {
	if w.IsText() {
		return w.text.Tokenize
	}
	learnt := sync.OnceValue(func() *tokenize.Tokenizer {
		sentences := w.trainingSentences()
		if sentences == nil {
			sentences = w.Corpus.Sentences()
		}
		forms := make([][]string, len(sentences))
		for i, s := range sentences {
			forms[i] = transform.Forms(s.Tree)
		}
		return tokenize.New(w.Profile.Tokenizer, tokenize.Learn(w.Profile.Tokenizer, forms))
	})
	return func(sentence string) []string { return learnt().Tokenize(sentence) }
}
