package export_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/export"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

func TestOtherExports(t *testing.T) {
	latin1 := testenv.Read(t, "../../../corpus/testdata/quirks-latin1.xml")
	dir := testenv.Folder(t, map[string]string{"a b/q.xml": latin1, "x": wstest.Cat + wstest.Farm, "y": wstest.Farm})
	out := t.TempDir()
	w := wstest.OpenApart(t, dir)
	wstest.Saved(t)(w.Editor.Retag(1, 5, "N"))
	wstest.Saved(t)(w.Editor.Retag(6, 1, "NPP"))
	wstest.Annotate(t, w, 6, "", "=1+1")

	wstest.Export(t, w, export.CorrectedSentences, out)
	files, err := os.ReadDir(out)
	testenv.Must(t, err)
	wstest.Equal(t, "files with corrected sentences", len(files), 2)
	wstest.Equal(t, "the corrected sentences of x", testenv.Read(t, out+"/x"), wstest.CatAsNPP)
	wstest.Equal(t, "corrected sentences of q.xml", strings.Count(testenv.Read(t, out+"/a b/q.xml"), "<SENT"), 1)

	wstest.Export(t, w, export.ChangeTable, out+"/t")
	rows := strings.Split(testenv.Read(t, out+"/t"), "\n")
	if len(rows) != 5 {
		t.Fatalf("the table does not have 5 lines: %q", rows)
	}
	wstest.Contains(t, "the row of the retag", rows[2], "(NC chat)")
	cells := strings.Split(rows[3], "\t")
	wstest.Equal(t, "the sentence of the note", cells[2], "x-1")
	wstest.Equal(t, "a note that looks like a formula", cells[5], "'=1+1")

	wstest.Export(t, w, export.UnifiedDiff, out+"/d")
	if removed := strings.Count(testenv.Read(t, out+"/d"), "\n-") - 2; removed != 2 {
		t.Errorf("the diff removes %d lines", removed)
	}
	if _, err := exec.LookPath("patch"); err != nil {
		t.Skip("there is no patch to apply the diff with")
	}
	testenv.Must(t, exec.Command("patch", "-p1", "-d", dir, "-i", out+"/d").Run())
	for _, name := range []string{"a b/q.xml", "x", "y"} {
		if testenv.Read(t, filepath.Join(dir, name)) != wstest.Exported(t, w, name) {
			t.Errorf("%s, once patched, is not the export", name)
		}
	}
}
