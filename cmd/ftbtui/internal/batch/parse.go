package batch

import (
	"context"
	"fmt"
	"io"
	"math"
	"os"
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/parallel"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/syntax/convert"
	"github.com/ftbtui/ftbtui/parser"
)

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

// parseJSON is a line of parse --json.
type parseJSON struct {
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
	line := parseJSON{Tree: tree, Fallback: r.Fallback}
	if r.Beliefs != nil {
		for _, b := range belief.Set(r.Beliefs).In(r.Tree) {
			b.Probability = math.Round(1e4*b.Probability) / 1e4
			line.Confidence = append(line.Confidence, confidence(b))
		}
	}
	return jsonLines(out).Encode(line)
}

// An output is an input with its parse.
type output struct {
	input
	parser.Result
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
	parse := func(in input) output { return opts.parse(ctx, m, in) }
	knownTags := append(m.Tags(), "")
	for o := range parallel.MapInOrder(ctx, inputs(ctx, m, stdin, opts, warn), opts.Jobs, parse) {
		if o.err != nil {
			return o.err
		}
		for _, t := range o.tokens {
			if !slices.Contains(knownTags, t.Tag) {
				knownTags = append(knownTags, t.Tag) // one warning for each tag
				warn(fmt.Sprintf("%s: the model has no tag %s; it is kept as given", o.place, t.Tag))
			}
		}
		if o.Fallback != "" {
			warn(o.place + ": fallback: " + o.Fallback)
		}
		if err := opts.write(out, o.Result); err != nil {
			return err
		}
	}
	return ctx.Err()
}

func (opts ParseOptions) parse(ctx context.Context, m *parser.Model, in input) output {
	if opts.Tags == "own" || opts.Tags == "" && opts.Input != "tagged" {
		for i := range in.tokens {
			in.tokens[i].Tag = ""
		}
	}
	o := output{input: in}
	if in.err == nil && len(in.tokens) > 0 {
		o.Result, o.err = m.Parse(ctx, in.tokens)
	}
	return o
}

func (opts ParseOptions) write(out io.Writer, r parser.Result) error {
	line := "" // a blank line of text stays blank
	if r.Tree != nil || opts.Input == "trees" {
		line = convert.Wrapped(r.Tree)
	}
	if opts.JSON {
		return writeParseJSON(out, line, r)
	}
	_, err := io.WriteString(out, line+"\n")
	return err
}

func loadModel(path string) (*parser.Model, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	m, err := parser.Load(f)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return m, nil
}
