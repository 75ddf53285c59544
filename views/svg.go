package views

import (
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// Sizes, in pixels.
const (
	fontSize    = 14
	wordGap     = 10
	pageMargin  = 16
	lineHeight  = 20
	levelHeight = 34
	stemDrop    = 5  // from a phrase's baseline to the top of its stem
	barDrop     = 12 // from a phrase's baseline to the bar that joins its children
)

// Colours, beside those of the verdicts.
const (
	textColour   = "#1c1c1c"
	faintColour  = "#5f6368"
	branchColour = "#9aa0a6"
	ruleColour   = "#e3e5e8"
)

// svgTemplate takes the width, the height, the font size, the title, the margin and the elements.
const svgTemplate = `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d"` +
	` font-family="Helvetica, Arial, sans-serif" font-size="%[3]d">
<title>%[4]s</title>
<rect width="%[1]d" height="%[2]d" fill="#fff"/>
<g transform="translate(%[5]d %[5]d)">
%[6]s</g>
</svg>
`

func svgDocument(figures []Figure) string {
	var w svgWriter
	var titles []string
	for i, figure := range figures {
		titles = append(titles, figure.Title)
		if i > 0 {
			w.height += 2 * lineHeight
		}
		w.figure(figure.Title, newSentence(figure.Scene))
	}
	width, height := w.width+2*pageMargin, w.height+2*pageMargin
	title := escapeXML(strings.Join(titles, ", "))
	return fmt.Sprintf(svgTemplate, width, height, fontSize, title, pageMargin, w.String())
}

// An svgWriter adds elements to the bottom of a picture. They have attributes and no style
// sheet, which not every editor reads.
type svgWriter struct {
	strings.Builder
	width, height int // so far
}

func (w *svgWriter) figure(title string, s *sentence) {
	w.caption(title, textColour, "")
	if len(s.words) == 0 {
		w.caption("", textColour, noWords)
		return
	}
	layout := newSVGLayout(s)
	w.width = max(w.width, layout.width())
	for _, col := range s.columns {
		if len(s.columns) > 1 {
			w.rule(layout.width())
			w.caption(col.Name, textColour, col.caption())
		} else if col.caption() != "" {
			w.caption("", textColour, col.caption())
		}
		if col.root != nil {
			w.tree(layout, col)
		}
	}
	for i, entry := range s.legend() {
		if i == 0 {
			w.rule(layout.width())
		}
		w.caption(entry.svg.sign, entry.svg.colour, entry.meaning)
	}
}

// caption adds a line that starts in bold and in a colour, and goes on faintly.
func (w *svgWriter) caption(bold, colour, faint string) {
	const element = `<text y="%d" fill="%s"><tspan font-weight="bold" fill="%s">%s</tspan> %s</text>` + "\n"
	fmt.Fprintf(w, element, w.height+fontSize, faintColour, colour, escapeXML(bold), escapeXML(faint))
	w.width = max(w.width, textWidth(bold+" "+faint))
	w.height += lineHeight
}

// rule adds a horizontal line.
func (w *svgWriter) rule(width int) {
	fmt.Fprintf(w, `<path d="M0 %d.5h%d" stroke="%s"/>`+"\n", w.height+lineHeight/4, width, ruleColour)
	w.height += lineHeight / 2
}

func (w *svgWriter) tree(l *svgLayout, col *column) {
	tagsY := w.height + fontSize + col.root.level*levelHeight
	for _, n := range col.nodes {
		y := tagsY - n.level*levelHeight
		w.label(l, n, y)
		if n.isWord() {
			w.word(l.words[n.words.Start], l.x[n], y+lineHeight)
		} else {
			w.branches(l, n, y)
		}
	}
	w.height = tagsY + lineHeight + lineHeight/2
}

// label adds the label of n, with its baseline at y.
func (w *svgWriter) label(l *svgLayout, n *node, y int) {
	colour := n.shownVerdict().look().svg.colour
	var weight, tooltip string
	if n.shownVerdict() != Agrees {
		weight = ` font-weight="bold"`
		if n.mark.Explanation != "" {
			tooltip = "<title>" + escapeXML(n.mark.Explanation) + "</title>"
		}
	} else if n.isWord() {
		colour = faintColour
	}
	const element = `<text x="%d" y="%d" text-anchor="middle" fill="%s"%s>%s%s</text>` + "\n"
	fmt.Fprintf(w, element, l.x[n], y, colour, weight, escapeXML(l.label(n)), tooltip)
}

func (w *svgWriter) word(word string, x, y int) {
	const element = `<text x="%d" y="%d" text-anchor="middle" fill="%s" font-style="italic">%s</text>` + "\n"
	fmt.Fprintf(w, element, x, y, textColour, escapeXML(word))
}

// branches joins a phrase, whose baseline is at y, to its children. The branches are square:
// in a flat tree, slanting ones would run through labels.
func (w *svgWriter) branches(l *svgLayout, n *node, y int) {
	barY := y + barDrop
	fmt.Fprintf(w, `<path d="M%d %dV%dH%dH%d`, l.x[n], y+stemDrop, barY, l.x[n.children[0]], l.x[n.lastChild()])
	for _, child := range n.children {
		childY := y + (n.level-child.level)*levelHeight
		fmt.Fprintf(w, "M%d %dV%d", l.x[child], barY, childY-fontSize-1)
	}
	stroke := fmt.Sprintf(`stroke="%s"`, branchColour)
	if verdict := n.shownVerdict(); verdict != Agrees {
		stroke = fmt.Sprintf(`stroke="%s" stroke-width="2"`, verdict.look().svg.colour)
	}
	fmt.Fprintf(w, `" fill="none" stroke-linecap="square" shape-rendering="crispEdges" %s/>`+"\n", stroke)
}

func escapeXML(s string) string { return text.EscapeXML(text.Printable(s)) }
