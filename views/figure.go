package views

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// A Figure is a scene with a title, for a document.
type Figure struct {
	Title string
	// Scene has the trees. SVG and LaTeX ignore its folds, its cursor and its selection.
	Scene Scene
}

// A Format is a kind of document.
type Format string

// The formats.
const (
	// Text is plain text. A single tree is drawn top-down if it fits in 100 cells, and
	// anything else in rows.
	Text Format = "text"
	// SVG is one picture, with the figures one below another.
	SVG Format = "svg"
	// LaTeX is a whole document that uses the package forest, with a page for each figure.
	LaTeX Format = "latex"
)

// Write writes figures as one document, in UTF-8. Each has a legend of the verdicts in it.
func Write(w io.Writer, format Format, figures ...Figure) error {
	var document string
	switch format {
	case Text:
		document = textDocument(figures)
	case SVG:
		document = svgDocument(figures)
	case LaTeX:
		document = latexDocument(figures)
	default:
		return fmt.Errorf("unknown format %q", format)
	}
	_, err := io.WriteString(w, document)
	return err
}

// These stand in the place of trees that cannot be drawn.
const (
	noWords = "This sentence has no word."
	noParse = "no parse of these words"
)

// caption returns what follows a column's name in SVG and LaTeX.
func (col *column) caption() string {
	if col.root == nil {
		return cmp.Or(col.Note, noParse)
	}
	return col.Caption
}

// A legendEntry explains the sign of a verdict.
type legendEntry struct {
	look
	meaning string
}

// legend returns an entry for each verdict that is drawn, the worst first.
func (s *sentence) legend() []legendEntry {
	var entries []legendEntry
	for verdict := Crossing; verdict > Agrees; verdict-- {
		if s.showsVerdict(verdict) {
			entries = append(entries, legendEntry{verdict.look(), verdict.Meaning(s.columns[0].Name)})
		}
	}
	return entries
}

func (s *sentence) showsVerdict(verdict Verdict) bool {
	hasVerdict := func(n *node) bool { return n.shownVerdict() == verdict }
	for _, col := range s.columns {
		if slices.ContainsFunc(col.nodes, hasVerdict) {
			return true
		}
	}
	return false
}

func textDocument(figures []Figure) string {
	var b strings.Builder
	for i, figure := range figures {
		if i > 0 {
			b.WriteString("\n")
		}
		s := newSentence(figure.Scene)
		fmt.Fprintf(&b, "%s\n%s\n", text.Printable(figure.Title), textTrees(s, figure.Scene.Folds))
		for j, entry := range s.legend() {
			if j == 0 {
				b.WriteString("\n")
			}
			fmt.Fprintf(&b, "%s %s\n", entry.text.Text, text.Printable(entry.meaning))
		}
	}
	return b.String()
}

// maxTopDownWidth is the most that a top-down tree may take in text: a wrapped line would ruin it.
const maxTopDownWidth = 100

func textTrees(s *sentence, folds []Range) string {
	if len(s.words) == 0 {
		return noWords
	}
	if len(s.columns) == 1 && s.columns[0].root != nil {
		layout := &Layout{s, newTopDown(s, 0)}
		if width := layout.Size().X; width <= maxTopDownWidth {
			return plainTopDown(layout, width)
		}
	}
	return plainRows(&Layout{s, newRows(s, folds, 0)})
}
