package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/share"
	"github.com/ftbtui/ftbtui/internal/workspace"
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
	var figures []share.Figure
	x, err := w.PlanFile(ctx, opts.Output, "the drawing", func(out io.Writer) error { return opts.Format.Write(out, figures...) })
	if err != nil {
		return err
	}
	entries, err := opts.parsed(ctx, w, warn)
	if err != nil {
		return err
	}
	for _, e := range entries {
		figures = append(figures, share.FigureOf(w, e, opts.Functions))
		if e.Status == workspace.Discarded {
			warn(e.ID + " is discarded, and drawn as far as it could be read")
		}
	}
	return deliver(ctx, x, out, opts.Output, false, warn)
}

// ReportOptions are the settings of Report.
type ReportOptions struct {
	Filter string
	// Pair names the two columns that go head to head. By default they are the first two.
	Pair []string
	// Output is a file. Without one, the page goes to the writer.
	Output string
}

// Report writes the analysis of a corpus's parses as an HTML page.
func Report(ctx context.Context, out io.Writer, from Source, opts ReportOptions, warn func(string)) (err error) {
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, w.Close()) }()
	pair := [2]int{0, 1}
	for i, name := range opts.Pair {
		pair[i] = slices.Index(w.Columns(), name)
		if pair[i] < 0 {
			return fmt.Errorf("--pair %s: not one of %s%s", name, strings.Join(w.Columns(), ", "), text.Suggest(name, w.Columns()))
		}
	}
	// A bad path is refused before the long wait, and not after it.
	var report share.Report
	x, err := w.PlanFile(ctx, opts.Output, "the report", func(out io.Writer) error { return report.Write(out) }) //nolint:gocritic // report is set later
	if err != nil {
		return err
	}
	warnDiscarded(w, "left out of the report", warn)
	entries, err := Choice{Filter: opts.Filter}.parsed(ctx, w, warn)
	if err != nil {
		return err
	}
	report = share.NewReport(w, analysis.New(w, entries), opts.Filter, pair[0], pair[1])
	return deliver(ctx, x, out, opts.Output, false, warn)
}

func deliver(
	ctx context.Context, x *workspace.Export, out io.Writer, path string, force bool, warn func(string),
) error {
	if path == "" {
		return x.Stream(out)
	}
	summary, err := x.Write(ctx, force)
	if err == nil {
		warn(summary)
	}
	return err
}
