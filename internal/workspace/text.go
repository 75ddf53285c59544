package workspace

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/scheme/tokenize"
	"github.com/ftbtui/ftbtui/internal/syntax/convert"
	"github.com/ftbtui/ftbtui/parser"
)

// IsText reports whether the corpus is plain text, whose first trees are parses.
func (w *Workspace) IsText() bool { return w.texts != nil }

// readTexts makes a treebank of plain-text files with the first column's model.
func (w *Workspace) readTexts(ctx context.Context) error {
	var sentences [][]string
	for _, path := range w.opts.Paths {
		found, err := readSentences(path)
		if err != nil {
			return err
		}
		sentences = append(sentences, found)
	}
	w.opts.report("Preparing the model…")
	sl := w.columns[0].slot(0)
	if sl.loaded == nil {
		m, err := w.fetch(ctx, sl)
		if err != nil {
			return err
		}
		sl.loaded = m // the column will not load it a second time
	}
	if sl.loaded.RaisesCoordination() {
		return fmt.Errorf("the model %s raises coordination, so its parses cannot start a treebank", w.columns[0].name)
	}
	w.Corpus, w.textModel = &corpus.Corpus{}, sl.loaded
	for i, path := range w.opts.Paths {
		trees, err := w.parseText(ctx, sl, filepath.Base(path), sentences[i])
		if err != nil {
			return err
		}
		name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) + ".mrg"
		f, err := corpus.Read(name, strings.NewReader(trees))
		if err != nil {
			return err
		}
		f.Path = path
		if len(f.Sentences) != len(sentences[i]) || slices.ContainsFunc(w.Corpus.Files, func(o *corpus.File) bool { return o.Name == name }) {
			return fmt.Errorf("%s cannot become a treebank called %s; give it a name of its own", path, name)
		}
		w.Corpus.Files, w.texts = append(w.Corpus.Files, f), append(w.texts, sentences[i]...)
	}
	return nil
}

func readSentences(path string) ([]string, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	var lines []string
	for line, err := range charset.Lines(f) {
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		lines = append(lines, line)
	}
	sentences := tokenize.Sentences(lines)
	if len(sentences) == 0 {
		return nil, errors.New(path + " has no sentence")
	}
	return sentences, nil
}

// parseText returns a tree a line, from the cache where it can.
func (w *Workspace) parseText(ctx context.Context, sl *slot, name string, sentences []string) (string, error) {
	lines, cached := make([]string, len(sentences)), sl.key().Parses()
	var done atomic.Int64
	parallel.Each(len(sentences), func(i int) {
		in := Input{Tokens: sl.loaded.Tokenize(sentences[i])}
		p := decodeParse(cached[inputName(in)])
		if p == nil && ctx.Err() == nil {
			p = w.parse(ctx, sl, in)
			if p.HasTree() {
				w.reportCache(sl.key().StoreParse(inputName(in), p.encode()))
			}
		}
		lines[i] = convert.Wrapped(p.Tree(in.Tokens)) + "\n"
		w.opts.report(fmt.Sprintf("Parsing %s: %d of %d sentences", name, done.Add(1), len(sentences)))
	})
	return strings.Join(lines, ""), ctx.Err()
}

// modelTokenizer cuts text as a trained model does.
type modelTokenizer struct{ *parser.Model }

func (m modelTokenizer) Tokenize(sentence string) (forms []string) {
	for _, t := range m.Model.Tokenize(sentence) {
		forms = append(forms, t.Word)
	}
	return forms
}
