// Package wstest holds the helpers that the tests of the workspace's packages share.
package wstest

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/parser"
)

// Two sentences, and the first with its noun retagged.
const (
	Cat      = "( (SENT (NP-SUJ (DET Le) (NC chat)) (VN (V dort)) (PONCT .)))\n"
	Farm     = "( (SENT (NP-SUJ (DET La) (NC ferme)) (VN (V ferme)) (PONCT .)))\n"
	CatAsNPP = "( (SENT (NP-SUJ (DET Le) (NPP chat)) (VN (V dort)) (PONCT .)))\n"
)

// At returns the options that open some paths.
func At(paths ...string) workspace.Options { return workspace.Options{Paths: paths} }

// Open opens a workspace until the end of the test.
func Open(t *testing.T, opts workspace.Options) *workspace.Workspace {
	t.Helper()
	w, err := workspace.Open(t.Context(), opts)
	testenv.Must(t, err)
	t.Cleanup(func() { testenv.Must(t, w.Close()) })
	return w
}

// OpenApart opens a corpus in a workspace of its own.
func OpenApart(t *testing.T, dir string) *workspace.Workspace {
	t.Helper()
	testenv.Isolate(t)
	return Open(t, workspace.Options{Paths: []string{dir}, Dir: t.TempDir()})
}

// OpenFile opens a corpus of one file, called x.
func OpenFile(t *testing.T, content string) *workspace.Workspace {
	t.Helper()
	return OpenApart(t, testenv.Folder(t, map[string]string{"x": content}))
}

// Saved returns a function that ends the test unless an edit was saved.
func Saved(t *testing.T) func(corrections.Outcome, error) {
	return func(_ corrections.Outcome, err error) {
		t.Helper()
		testenv.Must(t, err)
	}
}

// Annotate gives a sentence a mark and a note.
func Annotate(t *testing.T, w *workspace.Workspace, index int, mark journal.Mark, note string) {
	t.Helper()
	e := w.Sentences.Entry(index)
	next := e.State
	next.Mark = mark
	next.Note = note
	Saved(t)(w.Editor.SaveState(e, next, "annotate"))
}

// Export writes an export.
func Export(t *testing.T, w *workspace.Workspace, kind export.Kind, path string) {
	t.Helper()
	plan, err := w.Exports.Plan(kind, path)
	testenv.Must(t, err)
	_, err = plan.Write(t.Context(), false)
	testenv.Must(t, err)
}

// Exported returns a file of the corpus with its corrections.
func Exported(t *testing.T, w *workspace.Workspace, name string) string {
	t.Helper()
	dir := t.TempDir()
	Export(t, w, export.WholeCorpus, dir)
	return testenv.Read(t, filepath.Join(dir, name))
}

// ParseAll waits until every column has parsed every sentence.
func ParseAll(t *testing.T, w *workspace.Workspace) workspace.Progress {
	t.Helper()
	testenv.Must(t, w.ParseAll(t.Context(), func(int, int) {}))
	return w.Progress()
}

// Repeated is a corpus for Model 2, in which every sentence stands twice, in two spellings.
func Repeated(t *testing.T) workspace.Options {
	t.Helper()
	testenv.Isolate(t)
	var trees strings.Builder
	for noun := range strings.FieldsSeq("chat chien port pré roi mur lac vin blé sel nid car") {
		trees.WriteString(strings.Replace(Cat, "chat", noun, 1))
		trees.WriteString(strings.Replace(Cat, "chat", strings.ToUpper(noun), 1))
	}
	dir := testenv.Folder(t, map[string]string{"x.mrg": trees.String()})
	return workspace.Options{Paths: []string{dir}, Kinds: []parser.Kind{parser.Model2}}
}

// ParsedTag returns the tag that the first column gives a word, once all is parsed.
func ParsedTag(t *testing.T, w *workspace.Workspace, index, word int) string {
	t.Helper()
	ParseAll(t, w)
	e := w.Sentences.Entry(index)
	return e.Parses[0].Tree(e.Input().Tokens).Words()[word].Label
}
