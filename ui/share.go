package ui

import (
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/search/query"
	"github.com/ftbtui/ftbtui/internal/share"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func shareActions() []action {
	return []action{
		{on: everywhere, name: "share", keys: "ctrl+s", help: "save the comparison or a tree as SVG, LaTeX or text", run: openShare, needs: when(hasTree)},
	}
}

func hasTree(a *app) string {
	if _, tree := shownFigure(a); tree == nil {
		return "There is no tree to save."
	}
	return ""
}

// shownFigure returns the sentence in front, and the tree that the cursor is in, if any.
func shownFigure(a *app) (share.Figure, *compare.Column) {
	c := &a.compare
	f := share.Figure{Title: "new-sentence", Comparison: c.Comparison, Functions: c.Functions}
	switch {
	case a.screen == onList && a.sentence() != nil:
		f = share.FigureOf(a.ws, a.sentence(), c.Functions)
		if f.Columns[0].Root != nil {
			return f, f.Columns[0]
		}
	case a.screen == onCompare && c.Cursor != nil:
		if c.index >= 0 {
			f.Title = a.ws.Entry(c.index).ID
		}
		return f, c.Cursor.Column
	}
	return f, nil
}

var formatUses = map[share.Format]string{share.SVG: "as a picture", share.LaTeX: "for the package forest", share.Text: "as plain text"}

func openShare(a *app) {
	formats := []share.Format{share.SVG, share.LaTeX, share.Text}
	f, tree := shownFigure(a)
	e := a.sentence()
	var choices []draw.Choice
	if len(f.Columns) > 1 {
		for _, format := range formats {
			choices = append(choices, draw.Choice{Name: string(format), Detail: "the comparison, " + formatUses[format]})
		}
	}
	comparisons := len(choices)
	for _, format := range formats {
		choices = append(choices, draw.Choice{Name: string(format) + "-tree", Detail: tree.Name + " alone, " + formatUses[format]})
	}
	a.overlay = newPicker("Save "+f.Title, choices, func(a *app, i int) {
		format, name := formats[i%len(formats)], f.Title
		if i >= comparisons {
			name += "-" + tree.Name
		}
		askPath(a, "the drawing", name+format.Extension(), capitalise(choices[i].Detail)+".", func(a *app) (func(io.Writer) error, error) {
			figure, ready := f.Only(tree), true
			if i < comparisons {
				figure, ready = latestFigure(a, f, e)
			}
			if !ready {
				return nil, errors.New("not every model has parsed the sentence yet; try again in a moment")
			}
			return func(w io.Writer) error { return format.Write(w, figure) }, nil
		})
	})
}

// latestFigure gives f, which is of e or of a draft, the parses that have arrived
// since, and reports whether it has them all.
func latestFigure(a *app, f share.Figure, e *workspace.Entry) (share.Figure, bool) {
	if c := &a.compare; a.screen == onCompare && c.draft != nil {
		f.Comparison = c.Comparison
		return f, !c.parsing.running()
	}
	e = a.ws.Entry(e.Index)
	return share.FigureOf(a.ws, e, f.Functions), !slices.Contains(e.Parses, nil)
}

func saveReport(a *app, an *analysis.Analysis, first, second int) {
	ws, filter := a.ws, a.list.filter
	if _, err := query.Parse(filter, ws.Columns(), ws.Profile); err != nil {
		filter = "" // the analysis ignored it
	}
	stem, _, _ := strings.Cut(ws.Name, ".")
	askPath(a, "the report", stem+"-report.html", "Every table as it is now, in one HTML page.", func(*app) (func(io.Writer) error, error) {
		return func(w io.Writer) error { return share.NewReport(ws, an, filter, first, second).Write(w) }, nil
	})
}

// askPath asks where to save. Once that is known, content gives what writes the
// file, which runs in the background.
func askPath(a *app, what, name, about string, content func(*app) (func(io.Writer) error, error)) {
	// Ids and the names of columns may hold anything. The folder is outside the corpus.
	name = strings.NewReplacer("/", "_", `\`, "_", ":", "_").Replace(name)
	suggestion := filepath.Join(filepath.Dir(a.ws.ExportPath(workspace.WholeCorpus)), name)
	p := &prompt{title: "Save " + what + " to", about: about, field: newField("> ", suggestion, "")}
	a.overlay = p
	p.accept = func(a *app, path string) error {
		path = typedPath(path)
		if path == "" {
			return errors.New(what + " needs a path")
		}
		write, err := content(a)
		if err != nil {
			return err
		}
		x, err := a.ws.PlanFile(a.ctx, path, what, write)
		if err == nil {
			confirmExport(a, x, path, p)
		}
		return err
	}
}
