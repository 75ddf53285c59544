package share

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// latexMarks needs no definitions, so that a tree can be pasted into a paper.
var latexMarks = [...]struct{ sign, colour string }{
	score.Crossing:   {`$\times$`, "red!80!black"},
	score.Extra:      {`$+$`, "orange!75!black"},
	score.Missing:    {`$-$`, "green!50!black"},
	score.Relabelled: {`$\sim$`, "violet"},
	score.Mistagged:  {`$\neq$`, "magenta!75!black"},
}

const latexPreamble = `% Each forest environment can be pasted into a document that uses the package
% forest and, under pdfLaTeX, the font encoding T1.
\documentclass[multi=sentence,border=8pt]{standalone}
\usepackage{iftex,lmodern,forest}
\newenvironment{sentence}{\begin{tabular}{@{}l@{}}}{\end{tabular}}
\ifPDFTeX
  \usepackage[T1]{fontenc}
`

// forestOpening asks for square branches: in a flat tree, slanting ones merge.
const forestOpening = `\begin{forest}
  for tree={parent anchor=south, child anchor=north, inner sep=2pt, l=0pt, l sep=10pt,
    edge path'={(!u.parent anchor) -- ++(0,-4pt) -| (.child anchor)}},
  where n children=0{tier=word, font=\itshape}{}`

func latexDocument(figures []Figure) string {
	var body strings.Builder
	for _, f := range figures {
		latexFigure(&body, f)
	}
	return latexPreamble + standIns(body.String()) + "\\else\n  \\usepackage{fontspec}\n\\fi\n\\begin{document}\n" + body.String() + "\\end{document}\n"
}

// standIns has pdfLaTeX print the number of a character that it lacks, and not stop.
func standIns(body string) string {
	rare := slices.DeleteFunc([]rune(body), func(r rune) bool { return r <= unicode.MaxLatin1 })
	slices.Sort(rare)
	var b strings.Builder
	for _, r := range slices.Compact(rare) {
		fmt.Fprintf(&b, `  \ifcsname u8:\detokenize{%c}\endcsname\else\DeclareUnicodeCharacter{%04[1]X}{[%[1]U]}\fi`+"\n", r)
	}
	return b.String()
}

func latexFigure(b *strings.Builder, f Figure) {
	row := func(s string) { b.WriteString(s + ` \\` + "\n") }
	b.WriteString("\\begin{sentence}\n")
	defer b.WriteString("\\end{sentence}\n")
	row(`\textbf{` + escapeLaTeX(f.Title) + `}`)
	if len(f.Words) == 0 {
		row(noWords)
		return
	}
	for _, col := range f.Columns {
		if remarks := escapeLaTeX(f.remarks(col)); len(f.Columns) > 1 || remarks != "" {
			row(`\textbf{` + escapeLaTeX(col.Name) + `} ` + remarks)
		}
		if col.Root != nil {
			b.WriteString(forestOpening)
			latexNode(b, f, col.Root, "  ")
			b.WriteString("\n\\end{forest} \\\\[1ex]\n")
		}
	}
	for _, k := range f.legend() {
		row(fmt.Sprintf(`\textcolor{%s}{%s} %s`, latexMarks[k.verdict].colour, latexMarks[k.verdict].sign, escapeLaTeX(k.meaning)))
	}
}

func latexNode(b *strings.Builder, f Figure, n *compare.Node, indent string) {
	mark := latexMarks[verdict(n)]
	fmt.Fprintf(b, "\n%s[{%s%s}", indent, mark.sign, escapeLaTeX(f.label(n)))
	if mark.colour != "" {
		fmt.Fprintf(b, `, text=%s, font=\bfseries`, mark.colour)
	}
	if n.IsWord() {
		fmt.Fprintf(b, " [{%s}]", escapeLaTeX(f.Words[n.Start]))
	}
	for _, child := range n.Children {
		latexNode(b, f, child, indent+"  ")
	}
	b.WriteString("]")
}

var latexEscaper = strings.NewReplacer(
	`\`, `\textbackslash{}`, `{`, `\{`, `}`, `\}`, `%`, `\%`, `&`, `\&`, `_`, `\_`, `#`, `\#`, `$`, `\$`,
	`^`, `\textasciicircum{}`, `~`, `\textasciitilde{}`,
	// These would join in a ligature, which in LuaLaTeX only a box prevents.
	`--`, `-\mbox{-}`, `''`, `'\mbox{'}`, `,,`, `{,}\mbox{,}`, `<<`, `\textless\mbox{\textless}`, `>>`, `\textgreater\mbox{\textgreater}`,
	// These are forest's syntax.
	`[`, `{[}`, `]`, `{]}`, `,`, `{,}`, `=`, `{=}`,
	// These would print as another character.
	`<`, `\textless{}`, `>`, `\textgreater{}`, `|`, `\textbar{}`, `"`, `\textquotedbl{}`, "`", `\textasciigrave{}`,
)

func escapeLaTeX(s string) string { return latexEscaper.Replace(text.Printable(s)) }
