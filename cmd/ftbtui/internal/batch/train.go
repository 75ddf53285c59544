package batch

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/parser"
)

// Train trains a model and writes it to a file.
func Train(ctx context.Context, from Source, opts parser.TrainOptions, output string, warn func(string)) error {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	if err := w.Exports.CheckOutput(ctx, output); err != nil {
		return err
	}
	// A bad path is reported now, and not after minutes of training.
	if info, err := os.Stat(filepath.Dir(output)); err != nil || !info.IsDir() {
		return fmt.Errorf("cannot write %s: there is no folder %s", output, filepath.Dir(output))
	}
	warnDiscarded(w, "left out of training", warn)
	sentences := w.Usable()
	opts.Profile = from.Profile
	opts.Progress = newMeter("training "+string(opts.Kind), warn).report
	m, err := parser.Train(ctx, sentences, opts)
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
	warn(fmt.Sprintf("trained %s on %s, and wrote %s", m.Kind(), text.Count(len(sentences), "sentence"), output))
	return nil
}
