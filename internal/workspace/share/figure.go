package share

import (
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/tty"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/views"
)

// A Figure is the trees of one sentence: one alone, or several compared with the first.
type Figure struct {
	Title string
	*compare.Comparison
	// Functions writes NP-SUJ instead of NP.
	Functions bool
}

// FigureOf compares a sentence's tree with the parses that it has so far.
func FigureOf(ws *workspace.Workspace, e *entry.Entry, functions bool) Figure {
	reference := compare.Input{Name: "gold", Tree: e.Tree}
	if ws.IsText() {
		reference.Name = "yours"
	}
	inputs := []compare.Input{reference}
	tokens := e.Input().Tokens
	for i, name := range ws.Parsers.Columns() {
		input := compare.Input{Name: name, Note: "not parsed yet"}
		if p := e.Parses[i]; p != nil {
			input = compare.Input{Name: name, Tree: p.Tree(tokens), Note: p.Note, Seen: p.Seen, Raised: p.Raised}
		}
		inputs = append(inputs, input)
	}
	comparison := compare.New(ws.Profile, e.Words(), true, inputs)
	return Figure{Title: e.ID, Comparison: comparison, Functions: functions}
}

// Only returns the figure of one of the trees, without verdicts.
func (f Figure) Only(col *compare.Column) Figure {
	isGold := f.Gold && col.Index == 0
	if !isGold {
		f.Title += ", parsed by " + col.Name
	}
	// A single tree is not scored, so it needs no profile.
	f.Comparison = compare.New(nil, f.Words, isGold, []compare.Input{col.Input})
	return f
}

// scene returns what the Compare screen would show, with the captions and the tooltips of a document.
func (f Figure) scene(format Format) views.Scene {
	scene := tty.Trees{Comparison: f.Comparison, Functions: f.Functions}.Scene()
	for i, col := range f.Columns {
		column := &scene.Columns[i]
		column.Caption = f.caption(col)
		if format != SVG {
			continue // no other format has tooltips
		}
		for tree, mark := range column.Marks {
			mark.Explanation = f.Explain(col.NodeOf(tree))
			column.Marks[tree] = mark
		}
	}
	return scene
}

// caption returns a tree's score, and what a reader must know to trust it.
func (f Figure) caption(col *compare.Column) string {
	var remarks []string
	if f.Gold && col.Index > 0 {
		remarks = append(remarks, fmt.Sprintf("F1 %.1f", col.Counts.F1()))
		if crossings := col.Counts.Crossing; crossings > 0 {
			remarks = append(remarks, text.Count(crossings, "crossing bracket"))
		}
	}
	if col.Seen {
		remarks = append(remarks, "trained on this sentence")
	}
	if col.Note != "" {
		remarks = append(remarks, "fallback: "+col.Note)
	}
	return strings.Join(remarks, ", ")
}
