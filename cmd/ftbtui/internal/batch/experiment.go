package batch

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/ftbtui/ftbtui/internal/eval/cache"
	"github.com/ftbtui/ftbtui/internal/eval/experiment"
	"github.com/ftbtui/ftbtui/internal/workspace"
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
		var test *workspace.Workspace
		test, err = openTestSet(ctx, opts.Test, from, w.Profile.Name, warn)
		if err != nil {
			return err
		}
		discarded += countDiscarded(test)
		split, err = experiment.GivenSplit(w.Usable(), test.Usable())
	case opts.Folds > 0:
		split, err = experiment.Folds(w.Usable(), opts.Folds)
	default:
		split, err = experiment.ThesisSplit(w.Usable())
	}
	if err != nil {
		return err
	}
	if err := prepareResultsFolder(ctx, w, opts.Output); err != nil {
		return err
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

// openTestSet reads the test corpus with the settings of the training corpus, whose
// annotation scheme it must share.
func openTestSet(
	ctx context.Context, paths []string, training Source, scheme string, warn func(string),
) (*workspace.Workspace, error) {
	// A named workspace holds the corrections of the training corpus alone.
	from := Source{Paths: paths, Profile: training.Profile, Thesis: training.Thesis, Corrected: training.Corrected}
	test, err := from.open(ctx, warn)
	if err != nil {
		return nil, err
	}
	if test.Profile.Name != scheme {
		const format = "the training corpus is annotated as %s and the test corpus as %s; " +
			"convert one, or give --profile"
		return nil, fmt.Errorf(format, scheme, test.Profile.Name)
	}
	warnDiscarded(test, "left out of the test set", warn)
	return test, nil
}

// prepareResultsFolder makes the folder, so that a bad one is refused before the long work.
func prepareResultsFolder(ctx context.Context, w *workspace.Workspace, dir string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil { //nolint:gosec // the umask applies
		return err
	}
	for _, name := range experiment.Files {
		if err := w.Exports.CheckOutput(ctx, filepath.Join(dir, name)); err != nil {
			return err
		}
	}
	return nil
}

func countDiscarded(w *workspace.Workspace) int { return len(w.Sentences.Entries()) - len(w.Usable()) }
