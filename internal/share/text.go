package share

import (
	"image"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
)

const (
	// pageWidth is the most that a top-down tree may take: a wrapped line would ruin it.
	pageWidth = 100
	// unlimited is a width in which no column is left out.
	unlimited = 1 << 12
)

func textDocument(figures []Figure) string {
	pages := make([]string, len(figures))
	for i, f := range figures {
		pages[i] = text.Printable(f.Title) + "\n" + textTrees(f) + "\n"
		if keys := f.legend(); keys != nil {
			pages[i] += "\n"
			for _, k := range keys {
				pages[i] += draw.Marks[k.verdict].Text + " " + text.Printable(k.meaning) + "\n"
			}
		}
	}
	return strings.Join(pages, "\n")
}

// textTrees draws as the Compare screen does, whose canvas lets no control character in.
func textTrees(f Figure) string {
	if len(f.Words) == 0 {
		return noWords
	}
	trees := draw.Trees{Comparison: f.Comparison, Functions: f.Functions}
	if len(f.Columns) == 1 && f.Columns[0].Root != nil {
		if tree := trees.TopDown(0); tree.Size.X <= pageWidth {
			c := draw.NewCanvas(tree.Size.X, tree.Size.Y-1)
			tree.Draw(c, image.Pt(0, 1)) // below the heading
			return c.Render(nil)
		}
	}
	rows := trees.Rows(unlimited)
	c := draw.NewCanvas(unlimited, 1+rows.Len())
	rows.Draw(c, 0)
	return c.Render(nil)
}
