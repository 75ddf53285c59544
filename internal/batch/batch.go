// Package batch does the work of the commands that need no terminal. Results go
// to a writer; progress and warnings go to a function.
package batch

import (
	"context"
	"fmt"
	"os"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/atomicfile"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

// open reads a corpus, and tells what it passed over.
func open(ctx context.Context, warn func(string), paths ...string) ([]*corpus.Sentence, error) {
	c, err := corpus.Open(ctx, paths...)
	if err != nil {
		return nil, err
	}
	if note := workspace.Skipped(c); note != "" {
		warn(note)
	}
	return c.Sentences(), nil
}

// warnDiscarded gives the reasons of the first discarded sentences, and says what
// becomes of them all. It returns their number.
func warnDiscarded(sentences []*corpus.Sentence, fate string, warn func(string)) (n int) {
	const most = 10
	for _, s := range sentences {
		for _, p := range s.Problems {
			if !p.Kind.Discards() {
				continue
			}
			if n++; n <= most {
				warn(fmt.Sprintf("%s:%d: %s: %s: %s", s.File.Path, p.Line, s.ID, p.Kind, p.Message))
			}
			break
		}
	}
	if n > 0 {
		warn(text.Count(n, "discarded sentence") + ", " + fate)
	}
	return n
}

// Train trains a model and writes it to a file.
func Train(ctx context.Context, paths []string, output string, opts parser.TrainOptions, warn func(string)) error {
	sentences, err := open(ctx, warn, paths...)
	if err != nil {
		return err
	}
	if workspace.IsSource(output, sentences) {
		return fmt.Errorf("%s is a file of the corpus, and is never replaced", output)
	}
	discarded := warnDiscarded(sentences, "left out of training", warn)
	m, err := parser.Train(ctx, sentences, opts)
	if err != nil {
		return err
	}
	if err := atomicfile.Write(output, m.Save); err != nil {
		return err
	}
	warn(fmt.Sprintf("trained %s on %s, and wrote %s", m.Kind(), text.Count(len(sentences)-discarded, "sentence"), output))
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

// Export writes a corpus with the corrections of its workspace.
func Export(ctx context.Context, paths []string, dir, output string, warn func(string)) error {
	w, err := workspace.Open(ctx, workspace.Options{Paths: paths, Dir: dir, ReadOnly: true})
	if err != nil {
		return err
	}
	defer w.Close()
	for _, n := range w.Notices() {
		warn(n.Text)
	}
	summary, err := w.Export(output)
	if err == nil {
		warn(summary)
	}
	return err
}
