package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"regexp"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/tokenize"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

// Inputs lists the forms of input that Parse reads.
var Inputs = []string{"text", "tokens", "tagged", "trees"}

// An input is a sentence to parse, or the error that ends the stream.
type input struct {
	place  string // file and line
	tokens []parser.Token
	err    error
}

// inputs yields the sentences of the file or of standard input. Lines are read as they come.
func inputs(
	ctx context.Context, m *parser.Model, stdin io.Reader, opts ParseOptions, warn func(string),
) iter.Seq[input] {
	name := opts.File
	piped := name == "" || name == "-"
	if piped {
		name = "standard input"
	}
	return func(yield func(input) bool) {
		var err error
		switch {
		case opts.Input == "trees" && piped:
			var f *corpus.File
			f, err = corpus.Read(name, stdin)
			if err == nil {
				treeInputs(f.Sentences, yield)
			}
		case opts.Input == "trees":
			var w *workspace.Workspace
			w, err = (Source{Paths: []string{name}}).open(ctx, warn)
			if err == nil {
				treeInputs(sentencesOf(w), yield)
			}
		case piped:
			lineInputs(m, name, stdin, opts.Input, yield)
		default:
			var f *os.File
			f, err = os.Open(name)
			if err == nil {
				defer f.Close()
				lineInputs(m, name, f, opts.Input, yield)
			}
		}
		if err != nil {
			yield(input{err: err})
		}
	}
}

func treeInputs(sentences []*corpus.Sentence, yield func(input) bool) {
	for _, s := range sentences {
		in := input{place: fmt.Sprintf("%s:%d", s.File.Path, s.Line)}
		for _, w := range s.Tree.Words() {
			if w.Word != "" {
				in.tokens = append(in.tokens, parser.Token{Word: w.Word, Tag: w.Label})
			}
		}
		if !yield(in) {
			return
		}
	}
}

func lineInputs(m *parser.Model, name string, r io.Reader, form string, yield func(input) bool) {
	number := 0
	for line, err := range charset.Lines(r) {
		number++
		in := input{place: fmt.Sprintf("%s:%d", name, number)}
		if bad, ok := errors.AsType[*charset.Error](err); ok {
			err = errors.New(bad.Cause) // in.place says where
		} else if err == nil {
			in.tokens, err = tokensOf(m, line, form)
		}
		if err != nil {
			in.err = fmt.Errorf("%s: %w", in.place, err)
		}
		if !yield(in) || err != nil {
			return
		}
	}
}

// treebankStart recognises the first line of a treebank, in brackets or in XML.
var treebankStart = regexp.MustCompile(`^\s*(` +
	`\(\s*\w*\s*\([A-Z]+\S* \([A-Z]|\((SENT|S) \([A-Z]|` +
	`<\?xml |<SENT[ >])`)

func tokensOf(m *parser.Model, line, form string) ([]parser.Token, error) {
	line = ansi.Strip(line) // such as the colours of grep
	if treebankStart.MatchString(line) {
		return nil, errors.New("this is a treebank, not " + form + "; use --input trees")
	}
	if form == "text" {
		return m.Tokenize(line), nil
	}
	var tokens []parser.Token
	for _, field := range text.Fields(line) {
		field = text.Clean(strings.TrimSpace(field))
		if field == "" {
			continue
		}
		t := parser.Token{Word: field}
		if form == "tagged" {
			i := strings.LastIndexByte(field, '/')
			if i <= 0 || i == len(field)-1 {
				return nil, fmt.Errorf("%s is not of the form word/TAG", text.Quote(field))
			}
			t = parser.Token{Word: field[:i], Tag: field[i+1:]}
		}
		t.Word = tokenize.Unescape(t.Word)
		tokens = append(tokens, t)
	}
	return tokens, nil
}
