// Package batch does the work of the commands that need no terminal. Results go
// to a writer; progress and warnings go to a function.
package batch

import (
	"context"
	"encoding/json"
	"io"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/parsing"
	"github.com/ftbtui/ftbtui/parser"
)

// A Source says which corpus to read, and how.
type Source struct {
	Paths   []string
	Profile string
	// Corrected applies the corrections: those in Workspace, or else those that
	// the workbench would find.
	Corrected bool
	Workspace string
	// Thesis discards the sentences that Arun (2004) did, as well as the damaged ones.
	Thesis bool
	// Kinds, Train, ModelFiles and Parses give the columns of parses. The first model
	// also gives a plain text its trees.
	Kinds             []parser.Kind
	Train, ModelFiles []string
	Parses            []workspace.ParseFile
}

func (s Source) options() workspace.Options {
	return workspace.Options{
		Paths:       s.Paths,
		Dir:         s.Workspace,
		Profile:     s.Profile,
		Thesis:      s.Thesis,
		Kinds:       s.Kinds,
		Train:       s.Train,
		ModelFiles:  s.ModelFiles,
		Parses:      s.Parses,
		ReadOnly:    true,
		Uncorrected: !s.Corrected && s.Workspace == "",
	}
}

// open reads the corpus as the workbench does, and passes on its notices. There
// is nothing to close: no lock is taken, and no work started.
func (s Source) open(ctx context.Context, warn func(string)) (*workspace.Workspace, error) {
	opts := s.options()
	opts.Learning = func(l parsing.Training) {
		if l.Percent == 1 || l.Percent%25 == 0 {
			warn(l.String())
		}
	}
	w, err := workspace.Open(ctx, opts)
	if err != nil {
		return nil, err
	}
	warnNotices(w, warn)
	return w, nil
}

func warnNotices(w *workspace.Workspace, warn func(string)) {
	for _, n := range w.Notices() {
		warn(n.Text)
	}
}

func jsonLines(out io.Writer) *json.Encoder {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder
}

func sentencesOf(w *workspace.Workspace) []*corpus.Sentence {
	var sentences []*corpus.Sentence
	for _, e := range w.Sentences.Entries() {
		sentences = append(sentences, e.Sentence)
	}
	return sentences
}

// maxWarnings is how many sentences get a warning each. The rest are only counted.
const maxWarnings = 10

// warnDiscarded says why the first few discarded sentences are, and then how many there
// are in all. fate says what the command does with them.
func warnDiscarded(w *workspace.Workspace, fate string, warn func(string)) {
	n := 0
	for _, e := range w.Sentences.Entries() {
		if e.Status == entry.Discarded {
			n++
			if n <= maxWarnings && check.Discards(e.Findings) {
				warn(findingLine(e, e.Findings[0]))
			}
		}
	}
	if n > 0 {
		warn(text.Count(n, "discarded sentence") + ", " + fate)
	}
}
