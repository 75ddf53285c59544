package workspace_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

// corrected returns a folder whose file a/x.mrg has had its first sentence retagged.
func corrected(t *testing.T) string {
	t.Helper()
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{
		"a/x.mrg": wstest.Cat + wstest.Farm,
		"a/y.mrg": wstest.Cat,
		"b/x.mrg": wstest.Cat,
	})
	w := wstest.Open(t, wstest.At(filepath.Join(dir, "a")))
	wstest.Saved(t)(w.Editor.Retag(0, 1, "NPP"))
	testenv.Must(t, w.Close())
	return dir
}

func TestCorrectionsAreFoundAgain(t *testing.T) {
	dir := corrected(t)
	for path, name := range map[string]string{"a": "x.mrg", "a/x.mrg": "x.mrg", ".": "a/x.mrg"} {
		w := wstest.Open(t, workspace.Options{Paths: []string{filepath.Join(dir, path)}, ReadOnly: true})
		wstest.Equal(t, "the export of "+path, wstest.Exported(t, w, name), wstest.CatAsNPP+wstest.Farm)
		wstest.Equal(t, "corrected sentences in "+path, w.Progress().Corrected, 1)
		wstest.Equal(t, "pins in "+path, len(w.Sentences.Entry(0).Pins), 1)
	}
	if got := wstest.Exported(t, wstest.Open(t, wstest.At(filepath.Join(dir, "b"))), "x.mrg"); got != wstest.Cat {
		t.Errorf("another corpus was corrected: %s", got)
	}
	moved := filepath.Join(t.TempDir(), "moved")
	testenv.Must(t, os.Rename(filepath.Join(dir, "a"), moved))
	if got := wstest.Exported(t, wstest.Open(t, wstest.At(moved)), "x.mrg"); got != wstest.CatAsNPP+wstest.Farm {
		t.Errorf("after a move: %s", got)
	}
}

func TestUndoAndRedoOutliveARestart(t *testing.T) {
	opts := wstest.At(filepath.Join(corrected(t), "a"))
	w := wstest.Open(t, opts)
	wstest.Saved(t)(w.Editor.Retag(1, 1, "ADJ"))
	wstest.Saved(t)(w.History.Undo())
	wstest.Saved(t)(w.History.Undo())
	if _, err := w.History.Undo(); err == nil {
		t.Error("more was undone than was done")
	}
	wstest.Equal(t, "the export with all undone", wstest.Exported(t, w, "x.mrg"), wstest.Cat+wstest.Farm)
	wstest.Equal(t, "the status with all undone", w.Sentences.Entry(0).Status, entry.Clean)
	testenv.Must(t, w.Close())
	w = wstest.Open(t, opts)
	wstest.Saved(t)(w.History.Redo())
	wstest.Equal(t, "the export after a redo", wstest.Exported(t, w, "x.mrg"), wstest.CatAsNPP+wstest.Farm)
}

func TestAReadOnlyCorpusFolderIsNeverWritten(t *testing.T) {
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"x": wstest.Cat})
	testenv.Must(t, os.Chmod(dir, 0o500))                       //nolint:gosec // a folder must be searchable
	t.Cleanup(func() { testenv.Must(t, os.Chmod(dir, 0o700)) }) //nolint:gosec // and then removable
	wstest.Saved(t)(wstest.Open(t, wstest.At(dir)).Editor.Retag(0, 1, "NPP"))
	files, err := os.ReadDir(dir)
	testenv.Must(t, err)
	wstest.Equal(t, "files in the folder", len(files), 1)
	wstest.Equal(t, "the corpus", testenv.Read(t, filepath.Join(dir, "x")), wstest.Cat)
}

func TestRetrainingLearnsTheCorrections(t *testing.T) {
	opts := wstest.Repeated(t)
	w := wstest.Open(t, opts)
	w.Start(t.Context())
	wstest.ParseAll(t, w)
	for i := 2; i < w.Sentences.Len(); i++ {
		wstest.Saved(t)(w.Editor.Retag(i, 2, "VS"))
	}
	verbTag := func() string { return wstest.ParsedTag(t, w, 0, 2) }
	wstest.Equal(t, "the tag before retraining", verbTag(), "V")
	testenv.Must(t, w.Retrain())
	wstest.Equal(t, "the tag after retraining", verbTag(), "VS")
	testenv.Must(t, w.Leave(location.Position{}))
	testenv.Must(t, w.Close())
	w = wstest.Open(t, opts)
	w.Start(t.Context())
	wstest.Equal(t, "the tag after a restart", verbTag(), "VS")
	if w.Sentences.Entry(0).Parses[0].Seen {
		t.Error("the model was trained on the sentence that it parses")
	}
}
