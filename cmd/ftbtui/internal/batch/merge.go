package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// Merge takes in another journal's corrections, and shows those that conflict.
func Merge(ctx context.Context, out io.Writer, from Source, journal string, warn func(string)) (err error) {
	opts := from.options()
	opts.ReadOnly = false
	opts.Uncorrected = false
	w, err := workspace.Open(ctx, opts)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, w.Close()) }()
	if err := w.History.ReadOnly(); err != nil {
		return fmt.Errorf("not merged: the workspace is read-only: %w; a workbench that has it open can merge", err)
	}
	outcome, err := w.History.Merge(journal)
	if err != nil {
		return err
	}
	warnNotices(w, warn)
	warn(outcome.What)
	for _, c := range w.History.Conflicts() {
		if _, err := io.WriteString(out, drawConflict(w, c)+"\n"); err != nil {
			return err
		}
	}
	if slices.ContainsFunc(w.History.Conflicts(), func(c *corrections.Conflict) bool { return !c.IsOrphan }) {
		return errors.New("the left version stands in each conflict; to choose, open the workbench")
	}
	return nil
}

func drawConflict(w *workspace.Workspace, c *corrections.Conflict) string {
	const width = 100
	var versions [2][]string
	for i, states := range w.History.Sides(c) {
		versions[i] = entry.Describe(states)
	}
	canvas := tty.NewCanvas(width, 3+len(versions[0])+len(versions[1]))
	canvas.Put(0, 0, c.ID+": "+c.Why, tty.Plain)
	rows := tty.SideBySide(canvas.Sub(0, 1, width, canvas.H), c.Names, versions, 0)
	return canvas.Sub(0, 0, width, rows+3).Render(nil)
}
