package views_test

import (
	"encoding/xml"
	"errors"
	"io"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/views"
)

// awkwardTexts have characters that mean something to XML, LaTeX, fmt or a terminal.
var awkwardTexts = []string{
	`</text><script>`, `&amp;"'`, `]]>`, "\x1b[2J", "a\x00\n\nb", "\xff\ufffe\u202e", `[a,b=c]`, `]`, `[`,
	`%&_#$^~`, `\input{x}`, `}{`, `\`, `^^5c`, `---`, "!`<<|,,''>>", `%s`, `東Ж😀`, `Œ«é»’…`,
}

// figureWith has s wherever a figure can have text.
func figureWith(s string) views.Figure {
	word := &corpus.Tree{Label: s, Word: s}
	phrase := &corpus.Tree{Label: s, Function: s, Children: []*corpus.Tree{word}}
	column := views.Column{
		Name:    s,
		Tree:    phrase,
		Heading: views.Line{{Text: s}},
		Caption: s,
		Marks:   map[*corpus.Tree]views.Mark{phrase: {Verdict: views.Extra, Explanation: s}},
	}
	columns := []views.Column{column, {Name: s, Note: s}}
	return views.Figure{Title: s, Scene: views.Scene{Columns: columns, Functions: true}}
}

func written(t *testing.T, format views.Format, figures ...views.Figure) string {
	t.Helper()
	var b strings.Builder
	testenv.Must(t, views.Write(&b, format, figures...))
	return b.String()
}

func contains(t *testing.T, document, part string) {
	t.Helper()
	if !strings.Contains(document, part) {
		t.Errorf("no %q in:\n%s", part, document)
	}
}

func TestAnUnknownFormatIsRefused(t *testing.T) {
	var b strings.Builder
	if err := views.Write(&b, "png", figureWith("x")); err == nil || b.Len() > 0 {
		t.Errorf("wrote %q, with the error %v", b.String(), err)
	}
}

func TestATreeTooWideForAPageIsWrittenInRows(t *testing.T) {
	long := tree("(NP" + strings.Repeat(" (NC mot)", 30) + ")")
	figure := views.Figure{Scene: views.Scene{Columns: []views.Column{{Tree: long}}}}
	contains(t, written(t, views.Text, figure), "30 mot")
}

func TestNoControlCharacterGetsOut(t *testing.T) {
	for _, format := range []views.Format{views.Text, views.SVG, views.LaTeX} {
		for _, s := range awkwardTexts {
			document := strings.ReplaceAll(written(t, format, figureWith(s)), "\n", "")
			if text.Printable(document) != document {
				t.Errorf("%s of %q: %q", format, s, document)
			}
		}
	}
}

// readXML returns the names of a document's elements, and the texts in them.
func readXML(t *testing.T, document string) (elements, texts []string) {
	t.Helper()
	decoder := xml.NewDecoder(strings.NewReader(document))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return elements, texts
		}
		testenv.Must(t, err)
		switch token := token.(type) {
		case xml.StartElement:
			elements = append(elements, token.Name.Local)
		case xml.CharData:
			texts = append(texts, string(token))
		}
	}
}

func TestSVGEscapes(t *testing.T) {
	wantElements, _ := readXML(t, written(t, views.SVG, figureWith("x")))
	for _, s := range awkwardTexts {
		elements, texts := readXML(t, written(t, views.SVG, figureWith(s)))
		if !slices.Equal(elements, wantElements) {
			t.Errorf("%q made the elements %v", s, elements)
		}
		if !slices.Contains(texts, text.Printable(s)) {
			t.Errorf("no %q among %q", s, texts)
		}
	}
}

func TestLaTeXEscapes(t *testing.T) {
	for s, want := range map[string]string{
		`[a,b=c]`:   `{[}a{,}b{=}c{]}`,
		`%&_#$^~`:   `\%\&\_\#\$\textasciicircum{}\textasciitilde{}`,
		`\input{x}`: `\textbackslash{}input\{x\}`,
		`a---b`:     `a-\mbox{-}-b`,
		`l'été`:     `l'été`,
	} {
		contains(t, written(t, views.LaTeX, figureWith(s)), " [{"+want+"}]]")
	}
}

func TestLaTeXCompiles(t *testing.T) {
	if exec.Command("kpsewhich", "forest.sty", "standalone.cls", "lmodern.sty").Run() != nil {
		t.Skip("needs pdflatex, with forest, standalone and lmodern")
	}
	figures := []views.Figure{{Scene: everyVerdict()}}
	for _, s := range awkwardTexts {
		figures = append(figures, figureWith(s))
	}
	cmd := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "x.tex")
	cmd.Dir = t.TempDir()
	testenv.Write(t, filepath.Join(cmd.Dir, "x.tex"), written(t, views.LaTeX, figures...))
	if log, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v:\n%s", err, log)
	}
}
