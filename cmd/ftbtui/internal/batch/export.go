package batch

import (
	"context"
	"io"

	"github.com/ftbtui/ftbtui/internal/workspace/export"
)

// ExportOptions are the settings of Export.
type ExportOptions struct {
	Kind export.Kind
	// Output is a folder or a file. Without one, a table or a diff goes to the writer.
	Output  string
	InPlace bool
	// Force lets a folder's treebanks be replaced, whatever they hold.
	Force bool
}

// Export writes a corpus's corrections.
func Export(ctx context.Context, out io.Writer, from Source, opts ExportOptions, warn func(string)) error {
	from.Corrected = true
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	if opts.InPlace {
		summary, err := w.Exports.InPlace()
		if err == nil {
			warn(summary)
		}
		return err
	}
	plan, err := w.Exports.Plan(opts.Kind, opts.Output)
	if err != nil {
		return err
	}
	unapplied := w.History.Unapplied()
	if opts.Output == "" && unapplied != "" {
		warn("not applied: " + unapplied)
	}
	return deliver(ctx, plan, out, opts.Output, opts.Force, warn)
}

// deliver writes an export to its path or, if it has none, to out.
func deliver(
	ctx context.Context, plan *export.Plan, out io.Writer, path string, force bool, warn func(string),
) error {
	if path == "" {
		return plan.Stream(out)
	}
	summary, err := plan.Write(ctx, force)
	if err == nil {
		warn(summary)
	}
	return err
}
