// Package views draws trees as the workbench does, as plain text.
package views

import (
	"image"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/draw"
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

const unlimited = 1 << 12

// Compare draws a gold tree beside parses of the same words, one word a row. It
// marks the brackets that cross (✗), are extra (+), missing (-) or relabelled
// (~), and the words that are mistagged (≠).
func Compare(gold *corpus.Tree, parses []Parse, opts Options) string {
	width := opts.Width
	if width <= 0 {
		width = unlimited
	}
	rows := trees(gold, parses, opts).Rows(width)
	c := draw.NewCanvas(width, 1+rows.Len())
	rows.Draw(c, 0)
	return c.Render(nil)
}

// TopDown draws a tree with its root at the top and its words on the last line.
func TopDown(tree *corpus.Tree, opts Options) string {
	layout := trees(tree, nil, opts).TopDown(0)
	width := layout.Size.X
	if opts.Width > 0 {
		width = min(width, opts.Width)
	}
	c := draw.NewCanvas(width, layout.Size.Y-1)
	layout.Draw(c, image.Pt(0, 1)) // below the heading
	return c.Render(nil)
}

func trees(gold *corpus.Tree, parses []Parse, opts Options) draw.Trees {
	inputs := []compare.Input{{Name: "gold", Tree: gold}}
	for _, p := range parses {
		inputs = append(inputs, compare.Input{Name: p.Name, Tree: p.Tree})
		if p.Tree == nil || len(p.Tree.Words()) != len(gold.Words()) {
			inputs[len(inputs)-1].Note = "no parse of these words"
		}
	}
	scheme := profile.Detect([]*corpus.Sentence{{Tree: gold}})
	return draw.Trees{Comparison: compare.New(scheme, transform.Forms(gold), true, inputs), Functions: opts.Functions}
}
