package batch

import (
	"context"
	"errors"
	"io"

	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// ExportOptions are the settings of Export.
type ExportOptions struct {
	Kind workspace.ExportKind
	// Output is a folder or a file. Without one, a table or a diff goes to the writer.
	Output  string
	InPlace bool
}

// Export writes a corpus's corrections.
func Export(ctx context.Context, out io.Writer, from Source, opts ExportOptions, warn func(string)) error {
	from.Corrected = true
	w, err := from.open(ctx, warn)
	if err != nil {
		return err
	}
	var x *workspace.Export
	if opts.InPlace {
		x, err = w.PlanInPlace()
	} else {
		x, err = w.PlanExport(opts.Kind, opts.Output)
	}
	if err != nil {
		return err
	}
	if opts.Output == "" && !opts.InPlace {
		return x.Stream(out)
	}
	summary, err := x.Write()
	if err == nil {
		warn(summary)
	}
	return err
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
	o, err := w.Merge(journal)
	if err != nil {
		return err
	}
	for _, n := range w.Notices() {
		warn(n.Text)
	}
	warn(o.What)
	for _, c := range w.Conflicts() {
		const width = 100
		names, versions := [2]string{c.Sides[0].Name, c.Sides[1].Name}, [2][]string{}
		for i, side := range c.Sides {
			versions[i] = workspace.Describe(side.States)
		}
		canvas := draw.NewCanvas(width, 3+len(versions[0])+len(versions[1]))
		canvas.Put(0, 0, c.ID+": "+c.Why, draw.Plain)
		rows := draw.SideBySide(canvas.Sub(0, 1, width, canvas.H), names, versions, 0)
		if _, err := io.WriteString(out, canvas.Sub(0, 0, width, rows+3).Render(nil)+"\n"); err != nil {
			return err
		}
	}
	if len(w.Conflicts()) > 0 {
		return errors.New("your version stands where there is a conflict; to choose, merge in the workbench")
	}
	return nil
}
