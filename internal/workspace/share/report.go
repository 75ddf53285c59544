package share

import (
	_ "embed" // for the template
	"fmt"
	"html/template"
	"io"
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/analysis"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A Report is an analysis as one HTML page, which loads nothing and has no script.
type Report struct {
	Corpus, Filter string
	Sentences      int
	// Caveats are what a reader must know to trust the figures.
	Caveats []string
	Tables  []analysis.Table
}

// NewReport sets two of the analysis's columns head to head. The filter is that
// which chose its sentences.
func NewReport(ws *workspace.Workspace, a *analysis.Analysis, filter string, first, second int) Report {
	r := Report{Corpus: ws.Name, Filter: filter, Sentences: len(a.Sentences), Tables: a.Tables(first, second)}
	if ws.IsSample() || ws.IsText() {
		r.Caveats = append(r.Caveats, "These trees are model-labelled, and no gold standard.")
	}
	warn := func(before, after string, applies func(*analysis.Sentence) bool) {
		if n := len(a.Sentences) - len(slices.DeleteFunc(slices.Clone(a.Sentences), applies)); n > 0 {
			r.Caveats = append(r.Caveats, before+" "+text.Count(n, "sentence")+after)
		}
	}
	warn("The trees are those of the corpus with", " corrected.", func(e *analysis.Sentence) bool { return e.IsCorrected })
	warn("Pins constrain the parses of", ", which flatters the models.", func(e *analysis.Sentence) bool { return e.IsPinned })
	warn("The figures are incomplete: parsing had", " to go.", func(e *analysis.Sentence) bool { return slices.Contains(e.Parses, nil) })
	for k, name := range a.Columns {
		warn(name+" was trained on", " of these, which flatters it.", func(e *analysis.Sentence) bool { return e.Parses[k] != nil && e.Parses[k].Seen })
		warn(name+" has no tree for", ", which its scores leave out.", func(e *analysis.Sentence) bool { return e.Parses[k] != nil && e.Parses[k].Absent })
		if slices.ContainsFunc(a.Sentences, func(e *analysis.Sentence) bool { return e.Parses[k] != nil && e.Parses[k].Raised }) {
			r.Caveats = append(r.Caveats, name+" writes no COORD, and is scored without that bracket.")
		}
	}
	return r
}

//go:embed report.html
var reportHTML string

// shownRows is how much of a table shows before the rest is unfolded.
const shownRows = 30

var reportTemplate = template.Must(template.New("report").Funcs(template.FuncMap{
	"show":    text.Printable, // the template escapes markup, but lets control characters through
	"count":   text.Count,
	"percent": func(share float64) string { return fmt.Sprintf("%.1f", 100*share) },
	"folded":  func(t analysis.Table) int { return max(0, len(t.Rows)-shownRows) },
	"isShown": func(row int) bool { return row < shownRows },
	"hasBars": func(t analysis.Table, column int) bool {
		return slices.ContainsFunc(t.Rows, func(r analysis.Row) bool { return r.Cells[column].Share > 0 })
	},
}).Parse(reportHTML))

// Write writes the page.
func (r Report) Write(w io.Writer) error { return reportTemplate.Execute(w, r) }
