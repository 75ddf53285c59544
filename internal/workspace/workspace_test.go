package workspace_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/parser"
)

const (
	first  = "( (SENT (NP-SUJ (DET Le) (NC chat)) (VN (V dort)) (PONCT .)))\n"
	second = "( (SENT (NP-SUJ (DET La) (NC ferme)) (VN (V ferme)) (PONCT .)))\n"
	mended = "( (SENT (NP-SUJ (DET Le) (NPP chat)) (VN (V dort)) (PONCT .)))\n"
)

func open(t *testing.T, opts workspace.Options) *workspace.Workspace {
	t.Helper()
	w, err := workspace.Open(t.Context(), opts)
	testenv.Must(t, err)
	t.Cleanup(func() { testenv.Must(t, w.Close()) })
	return w
}

func at(paths ...string) workspace.Options { return workspace.Options{Paths: paths} }

func did(t *testing.T) func(workspace.Outcome, error) {
	return func(_ workspace.Outcome, err error) {
		t.Helper()
		testenv.Must(t, err)
	}
}

func export(t *testing.T, w *workspace.Workspace, kind workspace.ExportKind, path string) {
	t.Helper()
	x, err := w.PlanExport(kind, path)
	testenv.Must(t, err)
	_, err = x.Write(t.Context(), false)
	testenv.Must(t, err)
}

func exported(t *testing.T, w *workspace.Workspace, name string) string {
	t.Helper()
	dir := t.TempDir()
	export(t, w, workspace.WholeCorpus, dir)
	return testenv.Read(t, filepath.Join(dir, name))
}

// corrected returns a folder whose file a/x.mrg has had its first sentence retagged.
func corrected(t *testing.T) string {
	t.Helper()
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"a/x.mrg": first + second, "a/y.mrg": first, "b/x.mrg": first})
	w := open(t, at(filepath.Join(dir, "a")))
	did(t)(w.Retag(0, 1, "NPP"))
	testenv.Must(t, w.Close())
	return dir
}

func TestCorrectionsAreFoundAgain(t *testing.T) {
	dir := corrected(t)
	for path, name := range map[string]string{"a": "x.mrg", "a/x.mrg": "x.mrg", ".": "a/x.mrg"} {
		w := open(t, workspace.Options{Paths: []string{filepath.Join(dir, path)}, ReadOnly: true})
		if got := exported(t, w, name); got != mended+second || w.Progress().Corrected != 1 || len(w.Entry(0).Pins) != 1 {
			t.Errorf("opening %s: %d corrected\n%s", path, w.Progress().Corrected, got)
		}
	}
	if got := exported(t, open(t, at(filepath.Join(dir, "b"))), "x.mrg"); got != first {
		t.Errorf("another corpus was corrected: %s", got)
	}
	moved := filepath.Join(t.TempDir(), "moved")
	testenv.Must(t, os.Rename(filepath.Join(dir, "a"), moved))
	if got := exported(t, open(t, at(moved)), "x.mrg"); got != mended+second {
		t.Errorf("after a move: %s", got)
	}
}

func TestUndoAndRedoOutliveARestart(t *testing.T) {
	opts := at(filepath.Join(corrected(t), "a"))
	w := open(t, opts)
	did(t)(w.Retag(1, 1, "ADJ"))
	did(t)(w.Undo())
	did(t)(w.Undo())
	if _, err := w.Undo(); err == nil || exported(t, w, "x.mrg") != first+second || w.Entry(0).Status != workspace.Clean {
		t.Errorf("undoing all: %v", err)
	}
	testenv.Must(t, w.Close())
	w = open(t, opts)
	did(t)(w.Redo())
	if exported(t, w, "x.mrg") != mended+second {
		t.Error("redo after a restart")
	}
}

func TestAnEditThatIsNotSavedIsNotShown(t *testing.T) {
	opts := at(filepath.Join(corrected(t), "a"))
	open(t, opts)
	w := open(t, opts)
	if _, err := w.Retag(1, 1, "ADJ"); err == nil || w.Entry(1).IsCorrected() || !w.Entry(0).IsCorrected() {
		t.Errorf("a second instance: %v", err)
	}
}

func TestEditingWords(t *testing.T) {
	testenv.Isolate(t)
	adjective := "( (SENT (NP (DET un) (ADJ petit) (NC pomme_de_terre)) (NP (NPP M.Untel))))\n"
	w := open(t, at(testenv.Folder(t, map[string]string{"x.mrg": first + adjective})))
	for typed, want := range map[string]string{
		"Le chien dort .":          "(SENT (NP-SUJ (DET Le) (NC chien)) (VN (V dort)) (PONCT .))",
		"Le petit chat dort .":     "(SENT (NP-SUJ (DET Le) (ADJ petit) (NC chat)) (VN (V dort)) (PONCT .))",
		"Le petit chats dort .":    "(SENT (NP-SUJ (DET Le) (ADJ petit) (NC chats)) (VN (V dort)) (PONCT .))",
		"Le chat .":                "(SENT (NP-SUJ (DET Le) (NC chat)) (PONCT .))",
		"L'âne dort.":              "(SENT (NP-SUJ (DET L') (NC âne)) (VN (V dort)) (PONCT .))",
		"Le pomme de terre dort .": "(SENT (NP-SUJ (DET Le) (NC pomme_de_terre)) (VN (V dort)) (PONCT .))",
	} {
		d, err := w.EditDraft(w.Entry(0), typed)
		testenv.Must(t, err)
		did(t)(w.Save(d.Edit, d.What))
		if w.Entry(0).Tree.String() != want {
			t.Errorf("%s: got %s", typed, w.Entry(0).Tree)
		}
		did(t)(w.Undo())
	}
	if d, err := w.EditDraft(w.Entry(1), w.Entry(1).Text()); err != nil || d.What != "" {
		t.Errorf("untouched text was tokenised again: %+v, %v", d, err)
	}
	if _, err := w.EditDraft(w.Entry(0), " "); err == nil {
		t.Error("a sentence without words was accepted")
	}
}

func TestReplacingAContraction(t *testing.T) {
	testenv.Isolate(t)
	w := open(t, workspace.Options{})
	for _, step := range [][2]string{
		{"de la Loire", "(PP (P de) (NP (D la) (N Loire)))"},
		{"du Doubs", "(PP (P du) (NP (D) (N Doubs)))"},
	} {
		d, err := w.EditDraft(w.Entry(2), "Vendanges précoces dans la vallée "+step[0])
		testenv.Must(t, err)
		did(t)(w.Save(d.Edit, d.What))
		e := w.Entry(2)
		if last := e.Tree.Words()[e.Length-1]; !strings.Contains(e.Tree.String(), step[1]) || e.Status != workspace.Corrected || last.Lemma != last.Word {
			t.Errorf("%s: %s", e.Status, e.Source)
		}
	}
}

func TestEditsMendDiscardedSentences(t *testing.T) {
	testenv.Isolate(t)
	const le = `<w cat="D" ee="D-def-ms" lemma="le" mph="ms" subcat="def">le</w>`
	const source = "<text><SENT>" + le + "</SENT>\n<SENT><w>le</w><w cat=\"N\" ee=\"N\"/></SENT></text>"
	w := open(t, at(testenv.Folder(t, map[string]string{"x.xml": source})))
	did(t)(w.Retag(1, 0, "D"))
	if e := w.Entry(1); e.Status != workspace.Discarded || e.Text() != "le ∅" {
		t.Fatalf("%s: %s", e.Status, e.Text())
	}
	d, err := w.EditDraft(w.Entry(1), "le chat")
	testenv.Must(t, err)
	did(t)(w.Save(d.Edit, d.What))
	if got := exported(t, w, "x.xml"); w.Entry(1).Status != workspace.Corrected || !strings.Contains(got, "<SENT>"+le+`<w cat="N" ee="N">chat</w>`) {
		t.Errorf("%s: %s", w.Entry(1).Status, got)
	}
}

func waitForParses(t *testing.T, w *workspace.Workspace) workspace.Progress {
	t.Helper()
	for {
		if p := w.Progress(); p.Parsed == p.ToParse {
			return p
		}
		select {
		case <-w.Changed():
		case <-time.After(time.Minute):
			t.Fatal("the parses never came")
		}
	}
}

// repeated is a corpus in which every sentence stands twice, in two spellings.
func repeated(t *testing.T) workspace.Options {
	t.Helper()
	testenv.Isolate(t)
	var b strings.Builder
	for noun := range strings.FieldsSeq("chat chien port pré roi mur lac vin blé sel nid car") {
		b.WriteString(strings.Replace(first, "chat", noun, 1) + strings.Replace(first, "chat", strings.ToUpper(noun), 1))
	}
	return workspace.Options{Paths: []string{testenv.Folder(t, map[string]string{"x.mrg": b.String()})}, Kinds: []parser.Kind{parser.Model2}}
}

func TestNoModelParsesWhatItSaw(t *testing.T) {
	opts := repeated(t)
	for _, seen := range []bool{false, true} {
		w := open(t, opts)
		w.Start(t.Context())
		waitForParses(t, w)
		for _, e := range w.Entries() {
			if p := e.Parses[0]; p.Seen != seen || p.F1() != 100 {
				t.Errorf("%s: %+v", e.ID, p)
			}
		}
		opts.Train = opts.Paths
	}
}

func TestARetaggedWordIsReparsedWithItsTag(t *testing.T) {
	w := open(t, repeated(t))
	w.Start(t.Context())
	did(t)(w.Retag(3, 1, "V"))
	waitForParses(t, w)
	tag := func() string { return w.Entry(3).Parses[0].Tree(w.Entry(3).Input().Tokens).Words()[1].Label }
	if tag() != "V" {
		t.Errorf("fixed, the tag is %s", tag())
	}
	unpinned := w.Entry(3).State
	unpinned.Pins = nil
	did(t)(w.SaveState(w.Entry(3), unpinned, "unpin"))
	waitForParses(t, w)
	if tag() != "NC" || w.Entry(3).Parses[0].Tagging() == 100 {
		t.Errorf("released, the tag is %s", tag())
	}
}

func TestTheCacheIsUsedAndRebuilt(t *testing.T) {
	opts := repeated(t)
	run := func() workspace.Progress {
		w := open(t, opts)
		w.Prefer(-1, nil)
		w.Start(t.Context())
		p := waitForParses(t, w)
		testenv.Must(t, w.Close())
		return p
	}
	cached := func(pattern string) []string {
		files, err := filepath.Glob(filepath.Join(os.Getenv("FTBTUI_HOME"), "cache", pattern))
		testenv.Must(t, err)
		return files
	}
	want, models := run(), cached("*.model")
	model := testenv.Read(t, models[0])
	testenv.Must(t, os.Remove(models[0]))
	if got := run(); got.Scores[0] != want.Scores[0] || len(cached("*.model")) != len(models)-1 {
		t.Errorf("with cached parses, a model was trained, or the scores are %+v", got.Scores)
	}
	for _, path := range cached("*") {
		testenv.Write(t, path, strings.ReplaceAll(testenv.Read(t, path), "NP", "PP"))
	}
	if got := run(); got.Scores[0] != want.Scores[0] || testenv.Read(t, models[0]) != model {
		t.Errorf("with a damaged cache, the scores are %+v", got.Scores)
	}
}

func TestOneSentenceHasNoModel(t *testing.T) {
	testenv.Isolate(t)
	w := open(t, workspace.Options{Paths: []string{testenv.Folder(t, map[string]string{"x": first})}, Kinds: parser.Kinds()})
	w.Start(t.Context())
	if p := waitForParses(t, w); p.Scores[0].Failed != 1 || !strings.Contains(w.Entry(0).Parses[0].Note, "--train") {
		t.Errorf("got %+v", w.Entry(0).Parses[0])
	}
}
