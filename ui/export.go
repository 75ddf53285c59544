package ui

import (
	"errors"

	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/text"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func openExport(a *app) {
	choices := []draw.Choice{
		{Name: string(workspace.WholeCorpus), Detail: "every file, in its own format, with the corrections"},
		{Name: string(workspace.CorrectedSentences), Detail: "only the " + text.Count(a.progress.Corrected, "corrected sentence")},
		{Name: string(workspace.ChangeTable), Detail: "a row for each change, for a spreadsheet"},
		{Name: string(workspace.UnifiedDiff), Detail: "a unified diff, for patch -p1"},
	}
	a.overlay = newPicker("Export", choices, func(a *app, i int) {
		kind := workspace.ExportKind(choices[i].Name)
		a.overlay = &prompt{
			title: "Export to", about: capitalise(choices[i].Detail) + ". The source files are not changed.",
			field:  newField("> ", a.ws.ExportPath(kind), ""),
			accept: func(a *app, path string) error { return export(a, kind, typedPath(path)) },
		}
	})
}

func export(a *app, kind workspace.ExportKind, path string) error {
	if path == "" {
		return errors.New("the export needs a path")
	}
	x, err := a.ws.PlanExport(kind, path)
	if err != nil {
		return err
	}
	confirmExport(a, x, path)
	return nil
}

// confirmExport writes at once, unless that would replace a file.
func confirmExport(a *app, x *workspace.Export, path string) {
	if x.Replaces() == 0 {
		writeExport(a, x)
		return
	}
	choices := []draw.Choice{{Name: "replace", Detail: text.Count(x.Replaces(), "file") + " of the same name"}, {Name: "cancel"}}
	a.overlay = newPicker(draw.TruncateLeft(path, 40)+" exists", choices, func(a *app, i int) {
		if i == 0 {
			writeExport(a, x)
		}
	})
}

func writeExport(a *app, x *workspace.Export) {
	a.say("Exporting…")
	done := make(chan result, 1)
	a.writing.Go(func() {
		summary, err := x.Write()
		done <- func(a *app) {
			if a.say(capitalise(summary)); err != nil {
				a.fail(err)
			}
		}
	})
	a.spawn(func() result { return <-done })
}
