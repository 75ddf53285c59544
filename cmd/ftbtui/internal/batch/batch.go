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
	Thesis    bool
	// Kinds, Train and ModelFiles give the model that parses a plain text.
	Kinds             []parser.Kind
	Train, ModelFiles []string
	Parses            []workspace.ParseFile
}

func (s Source) options() workspace.Options {
	return workspace.Options{
		Paths: s.Paths, Dir: s.Workspace, Profile: s.Profile, Thesis: s.Thesis, Kinds: s.Kinds, Train: s.Train, ModelFiles: s.ModelFiles, Parses: s.Parses,
		ReadOnly: true, Uncorrected: !s.Corrected && s.Workspace == "",
	}
}

// open reads the corpus as the workbench does, and passes on its notices. There
// is nothing to close: no lock is taken, and no work started.
func (s Source) open(ctx context.Context, warn func(string)) (*workspace.Workspace, error) {
	opts := s.options()
	opts.Learning = func(l workspace.Learning) {
		if l.Percent == 1 || l.Percent%25 == 0 {
			warn(l.String())
		}
	}
	w, err := workspace.Open(ctx, opts)
	if err != nil {
		return nil, err
	}
	for _, n := range w.Notices() {
		warn(n.Text)
	}
	return w, nil
}

func jsonLines(out io.Writer) *json.Encoder {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder
}

func sentencesOf(w *workspace.Workspace) []*corpus.Sentence {
	var sentences []*corpus.Sentence
	for _, e := range w.Entries() {
		sentences = append(sentences, e.Sentence)
	}
	return sentences
}

// warnDiscarded gives the reasons of the first discarded sentences, and says what
// becomes of them all.
func warnDiscarded(w *workspace.Workspace, fate string, warn func(string)) {
	const most = 10
	n := 0
	for _, e := range w.Entries() {
		if e.Status == workspace.Discarded {
			n++
			if n <= most && check.Discards(e.Findings) {
				warn(findingLine(e, e.Findings[0]))
			}
		}
	}
	if n > 0 {
		warn(text.Count(n, "discarded sentence") + ", " + fate)
	}
}
