package share

import (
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

// hostile has texts that mean something to HTML, fmt or a terminal.
var hostile = []string{
	`</text><script>`, `&amp;"'`, `]]>`, "\x1b[2J", "a\x00\n\nb", "\xff\ufffe\u202e", `%s`, `東Ж😀`, `Œ«é»’…`,
}

// everyVerdict has a parse with each kind of difference, and a model without a parse.
func everyVerdict(t *testing.T) Figure {
	t.Helper()
	gold, err := corpus.ParseTree(
		"(SENT (NP-SUJ (DET Le) (NC chat)) (VN (V voit)) (NP (DET la) (NC ferme)) (AdP (ADV ici)))")
	testenv.Must(t, err)
	parse, err := corpus.ParseTree(
		"(SENT (NP (DET Le) (AP (NC chat))) (VN (V voit) (DET la)) (V ferme) (PP (ADV ici)))")
	testenv.Must(t, err)
	scheme := profile.Detect([]*corpus.Sentence{{Tree: gold}})
	comparison := compare.New(scheme, transform.Forms(gold), true, []compare.Input{
		{Name: "gold", Tree: gold},
		{Name: "ours", Tree: parse, Seen: true},
		{Name: "theirs", Note: "gave up"},
	})
	return Figure{Title: "x-1", Comparison: comparison, Functions: true}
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

func TestEveryFormatHasTheVerdictsAndTheirLegend(t *testing.T) {
	for format, marks := range map[Format][]string{
		Text:  {"✗VN", "+AP", "-NP", "~PP", "≠V", "✗ crosses", "seen!"},
		SVG:   {">×VN<", ">+AP<", ">−NP<", ">~PP<", ">≠V<", "1 crossing bracket, trained on this sentence"},
		LaTeX: {`[{$\times$VN}`, `[{$+$AP}`, `[{$-$NP}`, `[{$\sim$PP}`, `[{$\neq$V}`, "trained on this sentence"},
	} {
		document := written(t, format, everyVerdict(t))
		contains(t, document, marks...)
		contains(t, document, "x-1", "NP-SUJ", "ferme", "gave up")
		contains(t, document, "crosses a gold bracket", "is not in gold", "has another tag")
	}
}

func TestSVGExplainsEachDifference(t *testing.T) {
	tooltip := "<title>ours: AP « chat » is extra; gold has no such phrase.</title>"
	contains(t, written(t, SVG, everyVerdict(t)), tooltip)
}

func TestATreeAloneHasNoVerdicts(t *testing.T) {
	f := everyVerdict(t)
	for _, format := range Formats {
		document := written(t, format, f.Only(f.Columns[1]))
		contains(t, document, "parsed by ours", "AP")
		if strings.Contains(document, "gold") || strings.ContainsAny(document, "×✗≠$") {
			t.Errorf("verdicts in:\n%s", document)
		}
	}
}

func TestTheFigureOfASentenceHasItsIDAndItsTree(t *testing.T) {
	testenv.Isolate(t)
	ws, err := workspace.Open(t.Context(), workspace.Options{Uncorrected: true})
	testenv.Must(t, err)
	defer ws.Close()
	entry := ws.Sentences.Entry(0)
	f := FigureOf(ws, entry, false)
	if f.Title != entry.ID || f.Columns[0].Root.Tree != entry.Tree {
		t.Errorf("got %s, with the tree %v", f.Title, f.Columns[0].Tree)
	}
}

func TestTheFormatOfAFile(t *testing.T) {
	for path, want := range map[string]Format{"a.svg": SVG, "a.TEX": LaTeX, "a.txt": Text, "a.png": Text, "": Text} {
		if got := FormatOf(path); got != want {
			t.Errorf("%q: got %s, want %s", path, got, want)
		}
	}
}
