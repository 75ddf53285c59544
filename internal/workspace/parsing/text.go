package parsing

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
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/parser"
)

// A Text is a treebank that was made by parsing plain text.
type Text struct {
	Corpus *corpus.Corpus
	// Sentences has the text of each sentence, through all the files.
	Sentences []string
	model     *parser.Model
}

// Tokenize cuts a sentence into words, as the text's own were cut.
func (t *Text) Tokenize(sentence string) (forms []string) {
	for _, token := range t.model.Tokenize(sentence) {
		forms = append(forms, token.Word)
	}
	return forms
}

// ReadTexts makes a treebank of plain-text files with the first column's model. It tells
// report how that is going, from any goroutine.
func (p *Parsers) ReadTexts(ctx context.Context, paths []string, report func(string)) (*Text, error) {
	var byFile [][]string
	for _, path := range paths {
		sentences, err := readSentences(path)
		if err != nil {
			return nil, err
		}
		byFile = append(byFile, sentences)
	}
	report("Preparing the model…")
	s, err := p.textSlot(ctx)
	if err != nil {
		return nil, err
	}
	t := &Text{Corpus: &corpus.Corpus{}, Sentences: slices.Concat(byFile...), model: s.permanent}
	for i, path := range paths {
		base := filepath.Base(path)
		trees, err := p.parseText(ctx, s, byFile[i], func(done int64) {
			report(fmt.Sprintf("Parsing %s: %d of %d sentences", base, done, len(byFile[i])))
		})
		if err != nil {
			return nil, err
		}
		name := strings.TrimSuffix(base, filepath.Ext(path)) + ".mrg"
		file, err := corpus.Read(name, strings.NewReader(trees))
		if err != nil {
			return nil, err
		}
		isNameTaken := slices.ContainsFunc(t.Corpus.Files, func(other *corpus.File) bool { return other.Name == name })
		if isNameTaken || len(file.Sentences) != len(byFile[i]) {
			return nil, fmt.Errorf("%s cannot become a treebank called %s; give it a name of its own", path, name)
		}
		file.Path = path
		t.Corpus.Files = append(t.Corpus.Files, file)
	}
	return t, nil
}

// textSlot returns the first column's slot, with its model in memory for good.
func (p *Parsers) textSlot(ctx context.Context) (*slot, error) {
	s := p.columns[0].slot(0)
	if s.permanent == nil {
		model, err := p.fetch(ctx, s)
		if err != nil {
			return nil, err
		}
		s.permanent = model
	}
	if s.permanent.RaisesCoordination() {
		name := p.columns[0].name
		return nil, fmt.Errorf("the model %s raises coordination, so its parses cannot start a treebank", name)
	}
	return s, nil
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
func (p *Parsers) parseText(ctx context.Context, s *slot, sentences []string, progress func(int64)) (string, error) {
	lines := make([]string, len(sentences))
	cached := readCache(s)
	var done atomic.Int64
	parallel.Each(len(sentences), func(i int) {
		in := entry.Input{Tokens: s.permanent.Tokenize(sentences[i])}
		parse := cached.find(inputName(in))
		if parse == nil && ctx.Err() == nil {
			parse = p.parseAndCache(ctx, s, in)
		}
		lines[i] = convert.Wrapped(parse.Tree(in.Tokens)) + "\n"
		progress(done.Add(1))
	})
	return strings.Join(lines, ""), ctx.Err()
}
