package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/charset"
	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/scheme/tokenize"
	"github.com/ftbtui/ftbtui/internal/syntax/convert"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

// Inputs lists the forms of input that Parse reads.
var Inputs = []string{"text", "tokens", "tagged", "trees"}

// ParseOptions are the settings of Parse.
type ParseOptions struct {
	Model string
	File  string // "" or "-" for standard input
	Input string
	// Tags is "own", "supplied", or "" to keep those of tagged input only.
	Tags string
	Beam float64 // 0 for the model's own
	Jobs int
	JSON bool
}

// parseLine holds the fields of a line of JSON.
type parseLine struct {
	Tree       string       `json:"tree"`
	Fallback   string       `json:"fallback,omitempty"`
	Confidence []confidence `json:"confidence,omitempty"`
}

type confidence struct {
	Start       int     `json:"start"`
	End         int     `json:"end"`
	Label       string  `json:"label"`
	IsTag       bool    `json:"tag"`
	Probability float64 `json:"probability"`
}

func writeParseJSON(out io.Writer, tree string, r parser.Result) error {
	line := parseLine{Tree: tree, Fallback: r.Fallback}
	if r.Beliefs != nil {
		for _, b := range belief.Set(r.Beliefs).In(r.Tree) {
			b.Probability = math.Round(1e4*b.Probability) / 1e4
			line.Confidence = append(line.Confidence, confidence(b))
		}
	}
	return jsonLines(out).Encode(line)
}

// An input is a sentence to parse, or the error that ends the stream.
type input struct {
	place  string // file and line
	tokens []parser.Token
	err    error
}

// Parse writes a tree for each sentence, in order, as soon as it has it.
func Parse(ctx context.Context, stdin io.Reader, out io.Writer, opts ParseOptions, warn func(string)) error {
	m, err := loadModel(opts.Model)
	if err == nil && opts.Beam != 0 {
		m, err = m.WithBeam(opts.Beam)
	}
	if err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	type output struct {
		input
		parser.Result
	}
	ownTags := opts.Tags == "own" || opts.Tags == "" && opts.Input != "tagged"
	parse := func(in input) output {
		for i := 0; ownTags && i < len(in.tokens); i++ {
			in.tokens[i].Tag = ""
		}
		o := output{input: in}
		if in.err == nil && len(in.tokens) > 0 {
			o.Result, o.err = m.Parse(ctx, in.tokens)
		}
		return o
	}
	known := append(m.Tags(), "")
	for o := range parallel.MapInOrder(ctx, inputs(ctx, m, stdin, opts, warn), opts.Jobs, parse) {
		if o.err != nil {
			return o.err
		}
		for _, t := range o.tokens {
			if !slices.Contains(known, t.Tag) {
				known = append(known, t.Tag)
				warn(fmt.Sprintf("%s: the model has no tag %s; it is kept as given", o.place, t.Tag))
			}
		}
		if o.Fallback != "" {
			warn(o.place + ": fallback: " + o.Fallback)
		}
		line := ""
		if o.Tree != nil || opts.Input == "trees" {
			line = convert.Wrapped(o.Tree)
		}
		if opts.JSON {
			err = writeParseJSON(out, line, o.Result)
		} else {
			_, err = io.WriteString(out, line+"\n")
		}
		if err != nil {
			return err
		}
	}
	return ctx.Err()
}

func inputs(ctx context.Context, m *parser.Model, stdin io.Reader, opts ParseOptions, warn func(string)) iter.Seq[input] {
	name, piped := opts.File, opts.File == "" || opts.File == "-"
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
		if bad := (*charset.Error)(nil); errors.As(err, &bad) {
			err = errors.New(bad.Cause)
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

var treebankStart = regexp.MustCompile(`^\s*(\(\s*\w*\s*\([A-Z]+\S* \([A-Z]|\((SENT|S) \([A-Z]|<\?xml |<SENT[ >])`)

func tokensOf(m *parser.Model, line, form string) ([]parser.Token, error) {
	line = ansi.Strip(line) // the colours of grep, say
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
