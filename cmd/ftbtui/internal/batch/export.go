package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// ExportOptions are the settings of Export.
type ExportOptions struct {
	Kind workspace.ExportKind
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
		summary, err := w.ExportInPlace()
		if err == nil {
			warn(summary)
		}
		return err
	}
	x, err := w.PlanExport(opts.Kind, opts.Output)
	if err != nil {
		return err
	}
	if left := w.Unapplied(); opts.Output == "" && left != "" {
		warn("not applied: " + left)
	}
	return deliver(ctx, x, out, opts.Output, opts.Force, warn)
}

// Merge takes in another journal's corrections, and shows those that conflict.
func Merge(ctx context.Context, out io.Writer, from Source, journal string, warn func(string)) (err error) {
	opts := from.options()
	opts.ReadOnly, opts.Uncorrected = false, false
	w, err := workspace.Open(ctx, opts)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, w.Close()) }()
	if err := w.ReadOnly(); err != nil {
		return fmt.Errorf("not merged: the workspace is read-only: %w; a workbench that has it open can merge", err)
	}
	o, err := w.Merge(journal)
	if err != nil {
		return err
	}
	for _, n := range w.Notices() {
		warn(n.Text)
	}
	warn(o.What)
	for _, c := range w.Conflicts() {
		if _, err := io.WriteString(out, drawConflict(w, c)+"\n"); err != nil {
			return err
		}
	}
	if slices.ContainsFunc(w.Conflicts(), func(c *workspace.Conflict) bool { return !c.IsOrphan }) {
		return errors.New("the left version stands in each conflict; to choose, open the workbench")
	}
	return nil
}

func drawConflict(w *workspace.Workspace, c *workspace.Conflict) string {
	const width = 100
	var versions [2][]string
	for i, states := range w.Sides(c) {
		versions[i] = workspace.Describe(states)
	}
	canvas := draw.NewCanvas(width, 3+len(versions[0])+len(versions[1]))
	canvas.Put(0, 0, c.ID+": "+c.Why, draw.Plain)
	rows := draw.SideBySide(canvas.Sub(0, 1, width, canvas.H), c.Names, versions, 0)
	return canvas.Sub(0, 0, width, rows+3).Render(nil)
}
