package share

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// A Figure is the trees of one sentence: one alone, or several compared with the first.
type Figure struct {
	Title string
	*compare.Comparison
	// Functions writes NP-SUJ instead of NP.
	Functions bool
}

// FigureOf sets a sentence's tree beside the parses that it has so far.
func FigureOf(ws *workspace.Workspace, e *workspace.Entry, functions bool) Figure {
	inputs, tokens := []compare.Input{{Name: "gold", Tree: e.Tree}}, e.Input().Tokens
	if ws.IsText() {
		inputs[0].Name = "yours"
	}
	for i, name := range ws.Columns() {
		in := compare.Input{Name: name, Note: "not parsed yet"}
		if p := e.Parses[i]; p != nil {
			in.Tree, in.Note, in.Seen, in.Raised = p.Tree(tokens), p.Note, p.Seen, p.Raised
		}
		inputs = append(inputs, in)
	}
	return Figure{Title: e.ID, Comparison: compare.New(ws.Profile, e.Words(), true, inputs), Functions: functions}
}

// Only returns the figure of one of the trees, without marks.
func (f Figure) Only(col *compare.Column) Figure {
	if col.Index > 0 || !f.Gold {
		f.Title += ", parsed by " + col.Name
	}
	f.Comparison = compare.New(nil, f.Words, f.Gold && col.Index == 0, []compare.Input{col.Input}) // one tree is not scored
	return f
}

// noWords stands for the trees of a sentence that was too damaged to have any.
const noWords = "This sentence has no word."

func (f Figure) label(n *compare.Node) string {
	label := cmp.Or(n.Tree.Label, "?")
	if f.Functions && n.Tree.Function != "" {
		label += "-" + n.Tree.Function
	}
	return label
}

// verdict is the mark that a node gets. As on screen, the reference's tags get none.
func verdict(n *compare.Node) score.Verdict {
	if n.IsWord() && n.Column.Index == 0 {
		return score.Agrees
	}
	return n.Verdict
}

// remarks follow a tree's name: its score, and what a reader must know to trust that.
func (f Figure) remarks(col *compare.Column) string {
	if col.Root == nil {
		return cmp.Or(col.Note, "no parse of these words")
	}
	var remarks []string
	if f.Gold && col.Index > 0 {
		remarks = append(remarks, fmt.Sprintf("F1 %.1f", col.Counts.F1()))
		if n := col.Counts.Crossing; n > 0 {
			remarks = append(remarks, text.Count(n, "crossing bracket"))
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

// A key is an entry of a legend.
type key struct {
	verdict score.Verdict
	meaning string
}

// legend explains the marks that the figure has, the worst first.
func (f Figure) legend() (keys []key) {
	for v := score.Crossing; v > score.Agrees; v-- {
		marked := func(col *compare.Column) bool {
			return slices.ContainsFunc(col.Nodes, func(n *compare.Node) bool { return verdict(n) == v })
		}
		if slices.ContainsFunc(f.Columns, marked) {
			keys = append(keys, key{v, strings.ReplaceAll(draw.Marks[v].Meaning, "gold", f.Columns[0].Name)})
		}
	}
	return keys
}
