package batch

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/ftbtui/ftbtui/internal/eval/experiment"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/cache"
	"github.com/ftbtui/ftbtui/parser"
)

// ExperimentOptions are the settings of Experiment. Without Test or Folds, the
// corpus is split as in the thesis.
type ExperimentOptions struct {
	Test   []string
	Folds  int
	Kinds  []parser.Kind
	Thesis bool
	Output string
}

// Experiment runs the thesis's study, prints its tables, and writes all its
// results to a folder.
func Experiment(ctx context.Context, out io.Writer, from Source, opts ExperimentOptions, warn func(string)) error {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	warnDiscarded(w, "left out of the experiment", warn)
	discarded := countDiscarded(w)
	var split experiment.Split
	switch {
	case len(opts.Test) > 0:
		// A named workspace holds the corrections of the training corpus alone.
		test := Source{Paths: opts.Test, Profile: from.Profile, Thesis: from.Thesis, Corrected: from.Corrected}
		var held *workspace.Workspace
		held, err = test.open(ctx, warn)
		if err != nil {
			return err
		}
		if held.Profile.Name != w.Profile.Name {
			return fmt.Errorf("the training corpus is annotated as %s and the test corpus as %s; convert one, or give --profile", w.Profile.Name, held.Profile.Name)
		}
		warnDiscarded(held, "left out of the test set", warn)
		discarded += countDiscarded(held)
		split, err = experiment.GivenSplit(w.Fit(), held.Fit())
	case opts.Folds > 0:
		split, err = experiment.Folds(w.Fit(), opts.Folds)
	default:
		split, err = experiment.ThesisSplit(w.Fit())
	}
	if err != nil {
		return err
	}
	// Better to learn of a bad folder now than after the work.
	if err := os.MkdirAll(opts.Output, 0o777); err != nil { //nolint:gosec // the umask applies
		return err
	}
	for _, name := range experiment.Files {
		if err := w.CheckOutput(ctx, filepath.Join(opts.Output, name)); err != nil {
			return err
		}
	}
	cache.Prune()
	results, err := experiment.Run(ctx, split, experiment.Options{
		Profile: w.Profile, ProfileName: from.Profile, Kinds: opts.Kinds, Thesis: opts.Thesis, Progress: warn,
	})
	if ctx.Err() != nil {
		warn("interrupted; the same command resumes from here")
		return ctx.Err()
	}
	if err != nil {
		return err
	}
	results.Split.Discarded = discarded
	if err := results.Write(opts.Output); err != nil {
		return err
	}
	warn("wrote the tables, the JSON and the plot to " + opts.Output)
	_, err = io.WriteString(out, results.Markdown())
	return err
}

func countDiscarded(w *workspace.Workspace) int { return len(w.Entries()) - len(w.Fit()) }
