package views

import (
	"fmt"
	"image"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// A Parse is a tree with the name of its parser.
type Parse struct {
	Name string
	Tree *corpus.Tree
}

// Options are the settings of a drawing.
type Options struct {
	// Width is the most columns that a line may take; 0 sets no limit. Compare
	// tightens its branches, then leaves out all parses but the first, to fit.
	// What is still too wide is cut.
	Width int
	// Functions writes NP-SUJ instead of NP.
	Functions bool
}

// Compare draws a gold tree beside parses of the same words, one word a row. It
// marks the brackets that cross (✗), are extra (+), missing (-) or relabelled
// (~), and the words that are mistagged (≠).
func Compare(gold *corpus.Tree, parses []Parse, opts Options) string {
	inputs := []compare.Input{{Name: "gold", Tree: gold}}
	for _, parse := range parses {
		inputs = append(inputs, compare.Input{Name: parse.Name, Tree: parse.Tree})
	}
	scheme := profile.Detect([]*corpus.Sentence{{Tree: gold}})
	comparison := compare.New(scheme, transform.Forms(gold), true, inputs)

	scene := Scene{Functions: opts.Functions}
	for _, col := range comparison.Columns {
		scene.Columns = append(scene.Columns, scoredColumn(col))
	}
	return plainRows(scene.Rows(opts.Width))
}

// scoredColumn returns a column with its verdicts as marks, and its scores as its heading.
func scoredColumn(col *compare.Column) Column {
	scored := Column{Name: col.Name, Tree: col.Tree, Marks: map[*corpus.Tree]Mark{}}
	for _, n := range col.Nodes {
		scored.Marks[n.Tree] = Mark{Verdict: Verdict(n.Verdict)}
	}
	switch {
	case col.Index == 0:
	case col.Root != nil:
		scores := " F1 " + compare.FormatF1(col.Counts)
		if crossings := col.Counts.Crossing; crossings > 0 {
			scores += fmt.Sprintf(" %s%d", Crossing.look().text.Text, crossings)
		}
		scored.Heading = Line{{Text: scores}}
	default:
		scored.Note = noParse
	}
	return scored
}

// TopDown draws a tree with its root at the top and its words on the last line.
func TopDown(tree *corpus.Tree, opts Options) string {
	layout := Scene{Columns: []Column{{Tree: tree}}, Functions: opts.Functions}.TopDown(0)
	width := layout.Size().X
	if opts.Width > 0 {
		width = min(width, opts.Width)
	}
	return plainTopDown(layout, width)
}

// plainRows returns the whole of a layout in rows.
func plainRows(l *Layout) string { return l.plainText(image.Point{}, l.Size().X, l.Size().Y) }

// plainTopDown returns a top-down layout of one tree, without its heading.
func plainTopDown(l *Layout, width int) string {
	return l.plainText(image.Pt(0, headingHeight), width, l.Size().Y-headingHeight)
}
