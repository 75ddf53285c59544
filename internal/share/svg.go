package share

import (
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// svgMarks has signs that every font has, and they tell the verdicts apart in grey.
var svgMarks = [...]struct{ sign, colour string }{
	score.Agrees:     {"", "#1f4e79"},
	score.Crossing:   {"×", "#c81e1e"},
	score.Extra:      {"+", "#b45f06"},
	score.Missing:    {"−", "#1a7f37"},
	score.Relabelled: {"~", "#7b2cbf"},
	score.Mistagged:  {"≠", "#b5177a"},
}

const (
	margin      = 16
	lineHeight  = 20
	levelHeight = 34

	ink, faintInk, branchInk = "#1c1c1c", "#5f6368", "#9aa0a6"
)

// A picture is an SVG that grows downwards. It has attributes and no style sheet,
// which not every editor reads.
type picture struct {
	strings.Builder
	width, y int
}

func svgDocument(figures []Figure) string {
	var p picture
	var titles []string
	for i, f := range figures {
		titles = append(titles, f.Title)
		if i > 0 {
			p.y += 2 * lineHeight
		}
		p.figure(f)
	}
	return fmt.Sprintf(`<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d" font-family="Helvetica, Arial, sans-serif" font-size="%d">
<title>%s</title>
<rect width="%[1]d" height="%[2]d" fill="#fff"/>
<g transform="translate(%[5]d %[5]d)">
%s</g>
</svg>
`, p.width+2*margin, p.y+2*margin, fontSize, escapeXML(strings.Join(titles, ", ")), margin, p.String())
}

func escapeXML(s string) string { return text.EscapeXML(text.Printable(s)) }

func (f Figure) markedLabel(n *compare.Node) string { return svgMarks[verdict(n)].sign + f.label(n) }

func (p *picture) figure(f Figure) {
	p.caption(f.Title, ink, "")
	if len(f.Words) == 0 {
		p.caption("", ink, noWords)
		return
	}
	l := newLayout(f)
	p.width = max(p.width, l.width())
	for _, col := range f.Columns {
		if len(f.Columns) > 1 {
			p.rule(l.width())
			p.caption(col.Name, ink, f.remarks(col))
		} else if remarks := f.remarks(col); remarks != "" {
			p.caption("", ink, remarks)
		}
		if col.Root != nil {
			p.tree(f, l, col)
		}
	}
	for i, k := range f.legend() {
		if i == 0 {
			p.rule(l.width())
		}
		p.caption(svgMarks[k.verdict].sign, svgMarks[k.verdict].colour, k.meaning)
	}
}

// caption adds a line that starts in bold, and goes on faintly.
func (p *picture) caption(start, colour, rest string) {
	fmt.Fprintf(p, `<text y="%d" fill="%s"><tspan font-weight="bold" fill="%s">%s</tspan> %s</text>`+"\n", p.y+fontSize, faintInk, colour, escapeXML(start), escapeXML(rest))
	p.width, p.y = max(p.width, textWidth(start+" "+rest)), p.y+lineHeight
}

func (p *picture) rule(width int) {
	fmt.Fprintf(p, `<path d="M0 %d.5h%d" stroke="#e3e5e8"/>`+"\n", p.y+lineHeight/4, width)
	p.y += lineHeight / 2
}

// tree has square branches: in a flat tree, slanting ones would run through labels.
func (p *picture) tree(f Figure, l layout, col *compare.Column) {
	tags := p.y + fontSize + l.level[col.Root]*levelHeight
	baseline := func(n *compare.Node) int { return tags - l.level[n]*levelHeight }
	for _, n := range col.Nodes {
		x, y := l.x[n], baseline(n)
		colour, stroke, weight, tip := svgMarks[verdict(n)].colour, fmt.Sprintf(`stroke="%s"`, branchInk), "", ""
		if verdict(n) != score.Agrees {
			stroke, weight, tip = fmt.Sprintf(`stroke="%s" stroke-width="2"`, colour), ` font-weight="bold"`, "<title>"+escapeXML(f.Explain(n))+"</title>"
		} else if n.IsWord() {
			colour = faintInk
		}
		fmt.Fprintf(p, `<text x="%d" y="%d" text-anchor="middle" fill="%s"%s>%s%s</text>`+"\n", x, y, colour, weight, escapeXML(f.markedLabel(n)), tip)
		if n.IsWord() {
			fmt.Fprintf(p, `<text x="%d" y="%d" text-anchor="middle" fill="%s" font-style="italic">%s</text>`+"\n", x, y+lineHeight, ink, escapeXML(f.Words[n.Start]))
			continue
		}
		bar := y + 12
		fmt.Fprintf(p, `<path d="M%d %dV%dH%dH%d`, x, y+5, bar, l.x[n.Children[0]], l.x[n.Children[len(n.Children)-1]])
		for _, child := range n.Children {
			fmt.Fprintf(p, "M%d %dV%d", l.x[child], bar, baseline(child)-fontSize-1)
		}
		fmt.Fprintf(p, `" fill="none" stroke-linecap="square" shape-rendering="crispEdges" %s/>`+"\n", stroke)
	}
	p.y = tags + lineHeight + lineHeight/2
}
