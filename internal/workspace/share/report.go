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

// A Report is an analysis as one HTML page. The page has no script, and loads no other file.
type Report struct {
	Corpus, Filter string
	Sentences      int
	// Caveats are what a reader must know to trust the figures.
	Caveats []string
	Tables  []analysis.Table
}

// NewReport returns the report of an analysis, with the columns first and second head to head.
// filter is the one that chose the analysis's sentences.
func NewReport(ws *workspace.Workspace, a *analysis.Analysis, filter string, first, second int) Report {
	var notes caveats
	if ws.IsSample() || ws.IsText() {
		notes = append(notes, "These trees are model-labelled, and no gold standard.")
	}
	notes.addForSentences(a.Sentences)
	for column, name := range a.Columns {
		notes.addForColumn(a.Sentences, column, name)
	}
	return Report{
		Corpus:    ws.Name,
		Filter:    filter,
		Sentences: len(a.Sentences),
		Caveats:   notes,
		Tables:    a.Tables(first, second),
	}
}

// caveats collects the Caveats of a report.
type caveats []string

// addForSentences adds the caveats that concern every column.
func (c *caveats) addForSentences(sentences []*analysis.Sentence) {
	var corrected, pinned, unfinished int
	for _, sentence := range sentences {
		if sentence.IsCorrected {
			corrected++
		}
		if sentence.IsPinned {
			pinned++
		}
		if slices.Contains(sentence.Parses, nil) {
			unfinished++
		}
	}
	c.addCount("The trees are those of the corpus with ", corrected, " corrected.")
	c.addCount("Pins constrain the parses of ", pinned, ", which flatters the models.")
	c.addCount("The figures are incomplete: parsing had ", unfinished, " to go.")
}

// addForColumn adds the caveats about the parses of one column.
func (c *caveats) addForColumn(sentences []*analysis.Sentence, column int, name string) {
	var seen, absent int
	raisesCoordination := false
	for _, sentence := range sentences {
		parse := sentence.Parses[column]
		if parse == nil {
			continue
		}
		if parse.Seen {
			seen++
		}
		if parse.Absent {
			absent++
		}
		if parse.Raised {
			raisesCoordination = true
		}
	}
	c.addCount(name+" was trained on ", seen, " of these, which flatters it.")
	c.addCount(name+" has no tree for ", absent, ", which its scores leave out.")
	if raisesCoordination {
		*c = append(*c, name+" writes no COORD, and is scored without that bracket.")
	}
}

// addCount adds a caveat around a number of sentences, unless that number is 0.
func (c *caveats) addCount(before string, sentences int, after string) {
	if sentences > 0 {
		*c = append(*c, before+text.Count(sentences, "sentence")+after)
	}
}

//go:embed report.html
var reportHTML string

// shownRows is how many rows of a table are visible until the reader unfolds the rest.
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
