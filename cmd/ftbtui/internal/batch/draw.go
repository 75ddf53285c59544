package batch

import (
	"context"
	"errors"
	"io"

	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/share"
)

// DrawOptions are the settings of Draw.
type DrawOptions struct {
	Choice
	Format    share.Format
	Functions bool
	// Output is a file. Without one, the drawing goes to the writer.
	Output string
}

// Draw draws some sentences' trees, each beside its parses if the source has any.
func Draw(ctx context.Context, out io.Writer, from Source, opts DrawOptions, warn func(string)) (err error) {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, w.Close()) }()
	// The output is planned first, so that a bad path is refused before the long wait.
	var figures []share.Figure
	write := func(out io.Writer) error { return opts.Format.Write(out, figures...) }
	export, err := w.Exports.PlanFile(ctx, opts.Output, "the drawing", write)
	if err != nil {
		return err
	}
	entries, err := opts.parsed(ctx, w, warn)
	if err != nil {
		return err
	}
	for _, e := range entries {
		figures = append(figures, share.FigureOf(w, e, opts.Functions))
		if e.Status == entry.Discarded {
			warn(e.ID + " is discarded, and drawn as far as it could be read")
		}
	}
	return deliver(ctx, export, out, opts.Output, false, warn)
}
