package workspace_test

import (
	"os"
	"path/filepath"
	"slices"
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
	dir := testenv.Folder(t, map[string]string{"a/x.mrg": wstest.Cat + wstest.Farm, "a/y.mrg": wstest.Cat, "b/x.mrg": wstest.Cat})
	w := wstest.Open(t, wstest.At(filepath.Join(dir, "a")))
	wstest.Saved(t)(w.Editor.Retag(0, 1, "NPP"))
	testenv.Must(t, w.Close())
	return dir
}

func TestCorrectionsAreFoundAgain(t *testing.T) {
	dir := corrected(t)
	for path, name := range map[string]string{"a": "x.mrg", "a/x.mrg": "x.mrg", ".": "a/x.mrg"} {
		w := wstest.Open(t, workspace.Options{Paths: []string{filepath.Join(dir, path)}, ReadOnly: true})
		if got := wstest.Exported(t, w, name); got != wstest.CatAsNPP+wstest.Farm || w.Progress().Corrected != 1 || len(w.Sentences.Entry(0).Pins) != 1 {
			t.Errorf("opening %s: %d corrected\n%s", path, w.Progress().Corrected, got)
		}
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
	if _, err := w.History.Undo(); err == nil || wstest.Exported(t, w, "x.mrg") != wstest.Cat+wstest.Farm || w.Sentences.Entry(0).Status != entry.Clean {
		t.Errorf("undoing all: %v", err)
	}
	testenv.Must(t, w.Close())
	w = wstest.Open(t, opts)
	wstest.Saved(t)(w.History.Redo())
	if wstest.Exported(t, w, "x.mrg") != wstest.CatAsNPP+wstest.Farm {
		t.Error("redo after a restart")
	}
}

func TestAReadOnlyCorpusFolderIsNeverWritten(t *testing.T) {
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"x": wstest.Cat})
	testenv.Must(t, os.Chmod(dir, 0o500))                       //nolint:gosec // a folder must be searchable
	t.Cleanup(func() { testenv.Must(t, os.Chmod(dir, 0o700)) }) //nolint:gosec // and then removable
	wstest.Saved(t)(wstest.Open(t, wstest.At(dir)).Editor.Retag(0, 1, "NPP"))
	if files, _ := os.ReadDir(dir); len(files) != 1 || testenv.Read(t, filepath.Join(dir, "x")) != wstest.Cat {
		t.Errorf("the folder holds %v", files)
	}
}

func TestRetrainingLearnsTheCorrections(t *testing.T) {
	opts := wstest.Repeated(t)
	w := wstest.Open(t, opts)
	w.Start(t.Context())
	wstest.ParseAll(t, w)
	for i := 2; i < w.Sentences.Len(); i++ {
		wstest.Saved(t)(w.Editor.Retag(i, 2, "VS"))
	}
	verb := func() string {
		wstest.ParseAll(t, w)
		return w.Sentences.Entry(0).Parses[0].Tree(w.Sentences.Entry(0).Input().Tokens).Words()[2].Label
	}
	tags := []string{verb()}
	testenv.Must(t, w.Retrain())
	tags = append(tags, verb())
	testenv.Must(t, w.Leave(location.Position{}))
	testenv.Must(t, w.Close())
	w = wstest.Open(t, opts)
	w.Start(t.Context())
	tags = append(tags, verb())
	if !slices.Equal(tags, []string{"V", "VS", "VS"}) || w.Sentences.Entry(0).Parses[0].Seen {
		t.Errorf("before, after, and after a restart: %v", tags)
	}
}
