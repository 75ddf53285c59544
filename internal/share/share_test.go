package share

import (
	"encoding/xml"
	"errors"
	"io"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

var hostile = []string{
	`</text><script>`, `&amp;"'`, `]]>`, "\x1b[2J", "a\x00\n\nb", "\xff\ufffe\u202e", `[a,b=c]`, `]`, `[`, `%&_#$^~`,
	`\input{x}`, `}{`, `\`, `^^5c`, `---`, "!`<<|,,''>>", `%s`, `東Ж😀`, `Œ«é»’…`,
}

func figure(title string, inputs ...compare.Input) Figure {
	gold := inputs[0].Tree
	return Figure{Title: title, Comparison: compare.New(profile.Detect([]*corpus.Sentence{{Tree: gold}}), transform.Forms(gold), true, inputs), Functions: true}
}

// everyMark has a parse with each kind of difference, and a model without a parse.
func everyMark(t *testing.T) Figure {
	t.Helper()
	gold, err := corpus.ParseTree("(SENT (NP-SUJ (DET Le) (NC chat)) (VN (V voit)) (NP (DET la) (NC ferme)) (AdP (ADV ici)))")
	testenv.Must(t, err)
	parse, err := corpus.ParseTree("(SENT (NP (DET Le) (AP (NC chat))) (VN (V voit) (DET la)) (V ferme) (PP (ADV ici)))")
	testenv.Must(t, err)
	return figure("x-1", compare.Input{Name: "gold", Tree: gold}, compare.Input{Name: "ours", Tree: parse, Seen: true}, compare.Input{Name: "theirs", Note: "gave up"})
}

// hostileFigure has s as its title, and as a word, tag, label, function, name and note.
func hostileFigure(s string) Figure {
	word := func(tag string) *corpus.Tree { return &corpus.Tree{Label: tag, Word: s} }
	gold := &corpus.Tree{Label: "SENT", Children: []*corpus.Tree{{Label: s, Function: s, Children: []*corpus.Tree{word(s)}}, word("V")}}
	parse := &corpus.Tree{Label: s, Children: []*corpus.Tree{word("NC"), word(s)}}
	return figure(s, compare.Input{Name: s, Tree: gold}, compare.Input{Name: s, Tree: parse, Note: s})
}

func written(t *testing.T, format Format, figures ...Figure) string {
	t.Helper()
	var b strings.Builder
	testenv.Must(t, format.Write(&b, figures...))
	return b.String()
}

func contains(t *testing.T, document string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(document, part) {
			t.Errorf("no %q in:\n%s", part, document)
		}
	}
}

func isPrintable(document string) bool {
	document = strings.ReplaceAll(document, "\n", "")
	return text.Printable(document) == document && !strings.ContainsFunc(document, unicode.IsControl)
}

func TestEveryFormatHasTheMarksAndTheirLegend(t *testing.T) {
	for format, marks := range map[Format][]string{
		Text:  {"✗VN", "+AP", "-NP", "~PP", "≠V", "✗ crosses", "seen!"},
		SVG:   {">×VN<", ">+AP<", ">−NP<", ">~PP<", ">≠V<", "1 crossing bracket, trained on this sentence"},
		LaTeX: {`[{$\times$VN}`, `[{$+$AP}`, `[{$-$NP}`, `[{$\sim$PP}`, `[{$\neq$V}`, "trained on this sentence"},
	} {
		document := written(t, format, everyMark(t))
		contains(t, document, marks...)
		contains(t, document, "x-1", "NP-SUJ", "ferme", "gave up", "crosses a gold bracket", "is not in gold", "has another tag")
	}
}

func TestATreeAloneHasNoMarks(t *testing.T) {
	f := everyMark(t)
	for _, format := range Formats {
		document := written(t, format, f.Only(f.Columns[1]))
		contains(t, document, "parsed by ours", "AP")
		if strings.Contains(document, "gold") || strings.ContainsAny(document, "×✗≠$") {
			t.Errorf("marks in:\n%s", document)
		}
	}
}

func TestASentenceWithoutWords(t *testing.T) {
	for _, format := range Formats {
		contains(t, written(t, format, figure("x-1", compare.Input{Name: "gold", Tree: &corpus.Tree{Empty: true}})), noWords)
	}
}

func TestNoControlCharacterGetsOut(t *testing.T) {
	for _, format := range Formats {
		for _, s := range hostile {
			if document := written(t, format, hostileFigure(s)); !isPrintable(document) {
				t.Errorf("%s of %q: %q", format, s, document)
			}
		}
	}
}

func TestSVGGivesItsWordsBack(t *testing.T) {
	for _, s := range hostile {
		var texts []string
		for d := xml.NewDecoder(strings.NewReader(written(t, SVG, hostileFigure(s)))); ; {
			token, err := d.Token()
			if errors.Is(err, io.EOF) {
				break
			}
			testenv.Must(t, err)
			switch token := token.(type) {
			case xml.CharData:
				texts = append(texts, string(token))
			case xml.StartElement:
				if !slices.Contains(strings.Fields("svg title rect g text tspan path"), token.Name.Local) {
					t.Errorf("%q made an element %s", s, token.Name.Local)
				}
			}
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
		contains(t, written(t, LaTeX, hostileFigure(s)), " [{"+want+"}]]")
	}
}

func TestLaTeXCompiles(t *testing.T) {
	if exec.Command("kpsewhich", "forest.sty", "standalone.cls", "lmodern.sty").Run() != nil {
		t.Skip("needs pdflatex, with forest, standalone and lmodern")
	}
	figures := []Figure{everyMark(t)}
	for _, s := range hostile {
		figures = append(figures, hostileFigure(s))
	}
	cmd := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "x.tex")
	cmd.Dir = t.TempDir()
	testenv.Write(t, filepath.Join(cmd.Dir, "x.tex"), written(t, LaTeX, figures...))
	if log, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v:\n%s", err, log)
	}
}

// A label that keeps within its words meets no other label, and no branch.
func TestLabelsStayWithinTheirWords(t *testing.T) {
	testenv.Isolate(t)
	ws, err := workspace.Open(t.Context(), workspace.Options{Uncorrected: true})
	testenv.Must(t, err)
	figures := []Figure{everyMark(t), hostileFigure("WWWWWWWW")}
	for _, e := range ws.Entries() {
		figures = append(figures, FigureOf(ws, e, true))
	}
	for _, f := range figures {
		l := newLayout(f)
		f.upwards(func(n *compare.Node) {
			if half := textWidth(f.markedLabel(n)) / 2; l.x[n]-half < l.edges[n.Start] || l.x[n]+half > l.edges[n.End] {
				t.Errorf("%s: %s sticks out", f.Title, f.label(n))
			}
		})
	}
}
