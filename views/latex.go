package views

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/ftbtui/ftbtui/internal/base/text"
)

// latexTemplate takes the declarations of rare characters, and the figures.
const latexTemplate = `%% Each forest environment can be pasted into a document that uses the package
%% forest and, under pdfLaTeX, the font encoding T1.
\documentclass[multi=sentence,border=8pt]{standalone}
\usepackage{iftex,lmodern,forest}
\newenvironment{sentence}{\begin{tabular}{@{}l@{}}}{\end{tabular}}
\ifPDFTeX
  \usepackage[T1]{fontenc}
%s\else
  \usepackage{fontspec}
\fi
\begin{document}
%s\end{document}
`

// forestOpening asks for square branches: in a flat tree, slanting ones merge.
const forestOpening = `\begin{forest}
  for tree={parent anchor=south, child anchor=north, inner sep=2pt, l=0pt, l sep=10pt,
    edge path'={(!u.parent anchor) -- ++(0,-4pt) -| (.child anchor)}},
  where n children=0{tier=word, font=\itshape}{}`

func latexDocument(figures []Figure) string {
	var body latexWriter
	for _, figure := range figures {
		body.WriteString(`\begin{sentence}` + "\n")
		body.figure(figure.Title, newSentence(figure.Scene))
		body.WriteString(`\end{sentence}` + "\n")
	}
	return fmt.Sprintf(latexTemplate, declareRareCharacters(body.String()), body.String())
}

// declareRareCharacters returns a declaration for each character of body beyond Latin-1.
// If pdfLaTeX lacks the character, it then prints its number instead of stopping.
func declareRareCharacters(body string) string {
	const declaration = `  \ifcsname u8:\detokenize{%c}\endcsname\else\DeclareUnicodeCharacter{%04[1]X}{[%[1]U]}\fi`
	rare := slices.DeleteFunc([]rune(body), func(r rune) bool { return r <= unicode.MaxLatin1 })
	slices.Sort(rare)
	var b strings.Builder
	for _, r := range slices.Compact(rare) {
		fmt.Fprintf(&b, declaration+"\n", r)
	}
	return b.String()
}

// A latexWriter writes each figure as a table of one column.
type latexWriter struct{ strings.Builder }

func (w *latexWriter) row(content string) { w.WriteString(content + ` \\` + "\n") }

func (w *latexWriter) figure(title string, s *sentence) {
	w.row(latexBold(title))
	if len(s.words) == 0 {
		w.row(noWords)
		return
	}
	for _, col := range s.columns {
		if len(s.columns) > 1 || col.caption() != "" {
			w.row(latexBold(col.Name) + " " + escapeLaTeX(col.caption()))
		}
		if col.root != nil {
			w.WriteString(forestOpening)
			w.node(s, col.root, "  ")
			w.WriteString("\n" + `\end{forest} \\[1ex]` + "\n")
		}
	}
	for _, entry := range s.legend() {
		w.row(fmt.Sprintf(`\textcolor{%s}{%s} %s`, entry.latex.colour, entry.latex.sign, escapeLaTeX(entry.meaning)))
	}
}

func (w *latexWriter) node(s *sentence, n *node, indent string) {
	look := n.shownVerdict().look().latex
	fmt.Fprintf(w, "\n%s[{%s%s}", indent, look.sign, escapeLaTeX(s.unmarkedLabel(n)))
	if n.shownVerdict() != Agrees {
		fmt.Fprintf(w, `, text=%s, font=\bfseries`, look.colour)
	}
	if n.isWord() {
		fmt.Fprintf(w, " [{%s}]", escapeLaTeX(s.words[n.words.Start]))
	}
	for _, child := range n.children {
		w.node(s, child, indent+"  ")
	}
	w.WriteString("]")
}

func latexBold(s string) string { return `\textbf{` + escapeLaTeX(s) + `}` }

func escapeLaTeX(s string) string { return latexEscaper.Replace(text.Printable(s)) }

var latexEscaper = strings.NewReplacer(
	// These are LaTeX's syntax.
	`\`, `\textbackslash{}`,
	`{`, `\{`,
	`}`, `\}`,
	`%`, `\%`,
	`&`, `\&`,
	`_`, `\_`,
	`#`, `\#`,
	`$`, `\$`,
	`^`, `\textasciicircum{}`,
	`~`, `\textasciitilde{}`,
	// These would join in a ligature, which in LuaLaTeX only a box prevents.
	`--`, `-\mbox{-}`,
	`''`, `'\mbox{'}`,
	`,,`, `{,}\mbox{,}`,
	`<<`, `\textless\mbox{\textless}`,
	`>>`, `\textgreater\mbox{\textgreater}`,
	// These are forest's syntax.
	`[`, `{[}`,
	`]`, `{]}`,
	`,`, `{,}`,
	`=`, `{=}`,
	// These would print as another character.
	`<`, `\textless{}`,
	`>`, `\textgreater{}`,
	`|`, `\textbar{}`,
	`"`, `\textquotedbl{}`,
	"`", `\textasciigrave{}`,
)
