package workspace_test

import (
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

func tryExport(t *testing.T, w *workspace.Workspace, kind export.Kind, path string, force bool) error {
	t.Helper()
	x, err := w.Exports.Plan(kind, path)
	testenv.Must(t, err)
	_, err = x.Write(t.Context(), force)
	return err
}

func TestTheGuardOfOutputs(t *testing.T) {
	f := newFolder(t, map[string]string{"c/x": "roi", "other": "sel"})
	testenv.Write(t, f.path("damaged"), "\x1f\x8bnot gzip")
	testenv.Write(t, f.path("notes"), "to do")
	f.capitalise(f.options("c", "theirs"), 0)
	w := wstest.Open(t, f.options("c"))
	wstest.Saved(t)(w.Editor.Retag(0, 1, "NPP"))
	for name, want := range map[string]string{
		"c/x": "is a source file", "other": "is a treebank", "damaged": "is a treebank",
		"theirs/journal.jsonl": "is a journal", "c": "is a folder",
	} {
		err := tryExport(t, w, export.ChangeTable, f.path(name), true)
		wstest.Refused(t, "writing over "+name, err, want)
	}
	// A table or a diff is full of trees, but may be written again.
	for _, kind := range []export.Kind{export.ChangeTable, export.UnifiedDiff, export.ChangeTable} {
		testenv.Must(t, tryExport(t, w, kind, f.path("notes"), false))
	}
}

func TestAnExportReplacesOnlyWhatItCanGiveAgain(t *testing.T) {
	f := newFolder(t, map[string]string{"c/x": "roi mur", "copy/x": "roi mur", "theirs/x": "roi MUR"})
	refuses := func(dir string, force bool) bool {
		w := wstest.Open(t, workspace.Options{Paths: []string{f.path("c")}, ReadOnly: true})
		return tryExport(t, w, export.WholeCorpus, f.path(dir), force) != nil
	}
	f.capitalise(f.options("c"), 0)
	if refuses("out", false) {
		t.Error("a new folder is refused")
	}
	if refuses("copy", false) {
		t.Error("a plain copy is refused")
	}
	if !refuses("theirs", false) {
		t.Error("replacing someone's work is not refused")
	}
	wstest.Equal(t, "their file", testenv.Read(t, f.path("theirs/x")), trees("roi MUR"))
	if refuses("theirs", true) {
		t.Error("forcing does not replace another treebank")
	}
	if !refuses("c", true) {
		t.Error("forcing replaces the source")
	}
	f.write("c/x", "roi sel")
	if refuses("out", false) {
		t.Error("an earlier export is refused")
	}
	f.write("out/x", "roi nid")
	if !refuses("out", false) {
		t.Error("an export that someone has edited is replaced")
	}
}
