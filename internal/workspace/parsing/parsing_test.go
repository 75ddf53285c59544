package parsing_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
	"github.com/ftbtui/ftbtui/parser"
)

func TestNoModelParsesWhatItSaw(t *testing.T) {
	opts := wstest.Repeated(t)
	for _, seen := range []bool{false, true} {
		w := wstest.Open(t, opts)
		w.Start(t.Context())
		wstest.ParseAll(t, w)
		for _, e := range w.Sentences.Entries() {
			wstest.Equal(t, e.ID+" was seen in training", e.Parses[0].Seen, seen)
			wstest.Equal(t, "the F1 of "+e.ID, e.Parses[0].F1(), 100)
		}
		opts.Train = opts.Paths
	}
}

func TestARetaggedWordIsReparsedWithItsTag(t *testing.T) {
	w := wstest.Open(t, wstest.Repeated(t))
	w.Start(t.Context())
	wstest.Saved(t)(w.Editor.Retag(3, 1, "V"))
	wstest.Equal(t, "the tag while it is pinned", wstest.ParsedTag(t, w, 3, 1), "V")
	unpinned := w.Sentences.Entry(3).State
	unpinned.Pins = nil
	wstest.Saved(t)(w.Editor.SaveState(w.Sentences.Entry(3), unpinned, "unpin"))
	wstest.Equal(t, "the tag once it is unpinned", wstest.ParsedTag(t, w, 3, 1), "NC")
	if w.Sentences.Entry(3).Parses[0].Tagging() == 100 {
		t.Error("the tag is not scored against the corrected tree")
	}
}

func cachedFiles(t *testing.T, pattern string) []string {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(os.Getenv("FTBTUI_HOME"), "cache", pattern))
	testenv.Must(t, err)
	return files
}

func TestTheCacheIsUsedAndRebuilt(t *testing.T) {
	opts := wstest.Repeated(t)
	run := func() workspace.Progress {
		w := wstest.Open(t, opts)
		w.Parsers.Prefer(-1, nil)
		w.Start(t.Context())
		p := wstest.ParseAll(t, w)
		testenv.Must(t, w.Close())
		return p
	}
	want := run()
	models := cachedFiles(t, "*.model")
	model := testenv.Read(t, models[0])
	testenv.Must(t, os.Remove(models[0]))
	wstest.Equal(t, "the scores from cached parses", run().Scores[0], want.Scores[0])
	if len(cachedFiles(t, "*.model")) != len(models)-1 {
		t.Error("a model was trained although its parses were cached")
	}
	for _, path := range cachedFiles(t, "*") {
		damage := strings.NewReplacer("NP", "PP", "Skeleton", "Skeletor")
		testenv.Write(t, path, damage.Replace(testenv.Read(t, path)))
	}
	wstest.Equal(t, "the scores with a damaged cache", run().Scores[0], want.Scores[0])
	if testenv.Read(t, models[0]) != model {
		t.Error("the model was not rebuilt as it was")
	}
}

func TestOneSentenceHasNoModel(t *testing.T) {
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"x": wstest.Cat})
	w := wstest.Open(t, workspace.Options{Paths: []string{dir}, Kinds: parser.Kinds()})
	w.Start(t.Context())
	wstest.Equal(t, "failed parses", wstest.ParseAll(t, w).Scores[0].Failed, 1)
	wstest.Contains(t, "the note", w.Sentences.Entry(0).Parses[0].Note, "--train")
}

func TestGivenParsesStandBesideAModelOfAnotherCorpus(t *testing.T) {
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{
		"x.mrg": wstest.Cat + wstest.Farm,
		"x.txt": "Le chat dort.\nLa ferme ferme.\n",
	})
	trees := filepath.Join(dir, "x.mrg")
	for _, name := range []string{"x.mrg", "x.txt"} {
		w := wstest.Open(t, workspace.Options{
			Paths:  []string{filepath.Join(dir, name)},
			Kinds:  []parser.Kind{parser.Model2},
			Train:  []string{trees},
			Parses: []workspace.ParseFile{{Name: "peer", Path: trees}},
		})
		if got := w.Parsers.Columns(); !slices.Equal(got, []string{"model2", "peer"}) {
			t.Errorf("%s has the columns %v", name, got)
		}
	}
}

func TestATextBecomesATreebank(t *testing.T) {
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{
		"train":   wstest.Cat + wstest.Farm,
		"new.txt": "La ferme dort. Le chat\nferme.\n",
	})
	opts := wstest.At(filepath.Join(dir, "new.txt"))
	_, err := workspace.Open(t.Context(), opts)
	wstest.Refused(t, "opening a text without a model", err, "--train")
	opts.Train = []string{filepath.Join(dir, "train")}
	opts.Kinds = []parser.Kind{parser.Model2}
	w := wstest.Open(t, opts)
	wstest.Saved(t)(w.Editor.Retag(1, 1, "NPP"))
	testenv.Must(t, w.Close())

	opts.Kinds = []parser.Kind{parser.Bigram}
	const want = "( (SENT (NP (DET La) (NC ferme)) (VN (V dort)) (PONCT .)))\n" +
		"( (SENT (NP (DET Le) (NPP chat)) (VN (V ferme)) (PONCT .)))\n"
	if got := wstest.Exported(t, wstest.Open(t, opts), "new.mrg"); got != want {
		t.Errorf("got %s", got)
	}
}
