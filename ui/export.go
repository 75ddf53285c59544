package ui

import (
	"context"
	"errors"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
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
		p := &prompt{
			title: "Export to", about: capitalise(choices[i].Detail) + ". The source files are not changed.",
			field: newField("> ", a.ws.ExportPath(kind), ""),
		}
		p.accept = func(a *app, path string) error { return export(a, kind, typedPath(path), p) }
		a.overlay = p
	})
}

func export(a *app, kind workspace.ExportKind, path string, retry *prompt) error {
	if path == "" {
		return errors.New("the export needs a path")
	}
	x, err := a.ws.PlanExport(kind, path)
	if err != nil {
		return err
	}
	confirmExport(a, x, path, retry)
	return nil
}

// confirmExport writes at once, unless that would replace a file. Finding that out may
// mean reading a whole treebank, so it is done in the background. retry is the prompt
// to come back to if the path is refused.
func confirmExport(a *app, x *workspace.Export, path string, retry *prompt) {
	a.await(func(ctx context.Context) result {
		replaced, err := x.Check(ctx)
		return func(a *app) {
			switch {
			case err != nil:
				a.overlay, retry.problem = retry, err
			case replaced.Files == 0:
				writeExport(a, x, false)
			default:
				askToReplace(a, x, path, replaced)
			}
		}
	}, nil)
}

func askToReplace(a *app, x *workspace.Export, path string, replaced workspace.Replaced) {
	replace := draw.Choice{Name: "replace", Detail: text.Count(replaced.Files, "file") + " of the same name"}
	choices := []draw.Choice{replace, {Name: "cancel"}}
	losesWork := len(replaced.Treebanks) > 0
	if losesWork {
		replace.Detail = text.Count(len(replaced.Treebanks), "treebank") + " with sentences that this corpus lacks"
		replace.Style = draw.Bad
		choices = []draw.Choice{{Name: "cancel"}, replace}
	}
	a.overlay = newPicker(draw.TruncateLeft(path, 40)+" exists", choices, func(a *app, i int) {
		if choices[i] == replace {
			writeExport(a, x, losesWork)
		}
	})
}

func writeExport(a *app, x *workspace.Export, mayReplaceTreebanks bool) {
	a.say("Exporting…")
	a.exports++
	ctx := context.WithoutCancel(a.ctx) // quitting waits for it
	done := make(chan result, 1)
	a.writing.Go(func() {
		summary, err := x.Write(ctx, mayReplaceTreebanks)
		done <- func(a *app) {
			a.exports--
			switch {
			case err != nil:
				a.fail(err)
			case a.ws.Unapplied() != "":
				a.warn(capitalise(summary))
			default:
				a.say(capitalise(summary))
			}
		}
	})
	a.spawn(func() result { return <-done })
}
