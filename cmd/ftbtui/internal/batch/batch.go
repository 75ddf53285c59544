// Package batch does the work of the commands that need no terminal. Results go
// to a writer; progress and warnings go to a function.
package batch

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/convert"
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

// Train trains a model and writes it to a file.
func Train(ctx context.Context, from Source, opts parser.TrainOptions, output string, warn func(string)) error {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	if err := w.CheckOutput(ctx, output); err != nil {
		return err
	}
	// Better to learn of a bad path now than after minutes of training.
	if info, err := os.Stat(filepath.Dir(output)); err != nil || !info.IsDir() {
		return fmt.Errorf("cannot write %s: there is no folder %s", output, filepath.Dir(output))
	}
	warnDiscarded(w, "left out of training", warn)
	fit := w.Fit()
	opts.Profile, opts.Progress = from.Profile, newMeter("training "+string(opts.Kind), warn).reach
	m, err := parser.Train(ctx, fit, opts)
	if ctx.Err() != nil {
		warn("interrupted; " + output + " was not written")
		return ctx.Err()
	}
	if err != nil {
		return err
	}
	if err := atomicfile.Write(output, m.Save); err != nil {
		return err
	}
	warn(fmt.Sprintf("trained %s on %s, and wrote %s", m.Kind(), text.Count(len(fit), "sentence"), output))
	return nil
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

// Convert writes a corpus in another format, and says what was lost.
func Convert(ctx context.Context, out io.Writer, from Source, opts convert.Options, skipDiscarded bool, warn func(string)) error {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	sentences, fate := sentencesOf(w), "written as far as they could be read"
	if skipDiscarded || from.Thesis {
		sentences, fate = w.Fit(), "left out"
	}
	warnDiscarded(w, fate, warn)
	for _, f := range w.Corpus.Files {
		if len(f.Problems) > 0 {
			warn(fmt.Sprintf("%s:%d: %s; such text is left out, in %s", f.Path, f.Problems[0].Line, f.Problems[0].Message, text.Count(len(f.Problems), "place")))
		}
	}
	losses, err := convert.Write(out, sentences, w.Profile, opts)
	for _, loss := range losses {
		warn(loss)
	}
	return err
}
