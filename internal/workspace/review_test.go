package workspace_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/parser"
)

// own opens a corpus in a workspace of its own.
func own(t *testing.T, dir string) *workspace.Workspace {
	t.Helper()
	testenv.Isolate(t)
	return open(t, workspace.Options{Paths: []string{dir}, Dir: t.TempDir()})
}

func annotate(t *testing.T, w *workspace.Workspace, i int, mark journal.Mark, note string) {
	t.Helper()
	s := w.Entry(i).State
	s.Mark, s.Note = mark, note
	did(t)(w.SaveState(w.Entry(i), s, "annotate"))
}

func TestRevertingKeepsLaterEdits(t *testing.T) {
	w := own(t, testenv.Folder(t, map[string]string{"x": first}))
	did(t)(w.Retag(0, 1, "NPP"))
	did(t)(w.Retag(0, 2, "VS"))
	did(t)(w.Retag(0, 2, "VPP"))
	annotate(t, w, 0, journal.Flagged, "")
	if _, err := w.Revert(w.Corrections()[1]); err == nil {
		t.Error("an edit that a later one overwrote was reverted")
	}
	did(t)(w.Revert(w.Corrections()[0]))
	if got := exported(t, w, "x"); got != strings.Replace(first, "(V ", "(VPP ", 1) || w.Entry(0).Mark != journal.Flagged || len(w.Entry(0).Pins) != 1 {
		t.Errorf("got %s %+v", got, w.Entry(0).State)
	}
}

func TestSplittingAndJoining(t *testing.T) {
	const one = "  <SENT nb=\"7\">\n    <w cat=\"I\">oh</w>\n    <w cat=\"I\" x=\"y\">ah</w>\n  </SENT>\n"
	const two = "  <SENT nb=\"7\">\n    <w cat=\"I\">oh</w>\n  </SENT>\n  <SENT nb=\"7bis\">\n    <w cat=\"I\" x=\"y\">ah</w>\n  </SENT>\n"
	wrap := func(s string) string { return "<text>\n" + s + "</text>\n" }
	w := own(t, testenv.Folder(t, map[string]string{"x": wrap(one)}))
	did(t)(w.Split(w.Entry(0), 1))
	if got := exported(t, w, "x"); got != wrap(two) || w.Entries()[1].ID != "x-7bis" {
		t.Errorf("split: %s", got)
	}
	w = own(t, testenv.Folder(t, map[string]string{"x": wrap(two)}))
	did(t)(w.Join(w.Entry(0)))
	if got := exported(t, w, "x"); got != wrap(one) || w.Len() != 1 {
		t.Errorf("joined: %s", got)
	}
	did(t)(w.Revert(w.Corrections()[0]))
	if exported(t, w, "x") != wrap(two) {
		t.Error("reverting a join did not give both sentences back")
	}
}

func TestMerging(t *testing.T) {
	dir := testenv.Folder(t, map[string]string{"x": first + second + first + second})
	mine, theirs := own(t, dir), own(t, dir)
	did(t)(theirs.Retag(0, 1, "NPP"))
	annotate(t, mine, 0, journal.Reviewed, "")
	did(t)(theirs.Retag(1, 1, "ADJ"))
	did(t)(mine.Retag(1, 1, "NPP"))
	did(t)(mine.Retag(2, 1, "NPP"))

	did(t)(mine.Merge(theirs.JournalPath()))
	conflicts := mine.Conflicts()
	if got := exported(t, mine, "x"); got != mended+strings.Replace(second, "NC", "NPP", 1)+mended+second || len(conflicts) != 1 || mine.Entry(0).Mark == "" {
		t.Fatalf("got %s with %d conflicts", got, len(conflicts))
	}
	did(t)(mine.Resolve(conflicts[0], 1))
	did(t)(theirs.Retag(1, 1, "ET"))
	did(t)(mine.Merge(filepath.Dir(theirs.JournalPath())))
	if tag := mine.Entry(1).Tree.Words()[1].Label; tag != "ET" || len(mine.Conflicts()) > 0 {
		t.Errorf("merging again: %s, %d conflicts", tag, len(mine.Conflicts()))
	}
}

func TestJournalsMergedByGitShowTheirConflicts(t *testing.T) {
	dir := testenv.Folder(t, map[string]string{"x": first + second})
	mine, theirs := own(t, dir), own(t, dir)
	did(t)(mine.Retag(0, 1, "NPP"))
	did(t)(theirs.Retag(0, 1, "ADJ"))
	did(t)(theirs.Retag(1, 1, "ADJ"))
	opts := workspace.Options{Paths: []string{dir}}
	opts.Dir = testenv.Folder(t, map[string]string{journal.FileName: testenv.Read(t, mine.JournalPath()) + testenv.Read(t, theirs.JournalPath())})
	w := open(t, opts)
	if len(w.Conflicts()) != 1 || !w.Entry(1).IsCorrected() {
		t.Fatalf("%d conflicts", len(w.Conflicts()))
	}
	did(t)(w.Resolve(w.Conflicts()[0], 1))
	testenv.Must(t, w.Close())
	w = open(t, opts)
	if len(w.Conflicts()) > 0 || !strings.HasPrefix(exported(t, w, "x"), mended) {
		t.Error("the choice did not last")
	}
}

func TestAReadOnlyCorpusFolderIsNeverWritten(t *testing.T) {
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"x": first})
	testenv.Must(t, os.Chmod(dir, 0o500))                       //nolint:gosec // a folder must be searchable
	t.Cleanup(func() { testenv.Must(t, os.Chmod(dir, 0o700)) }) //nolint:gosec // and then removable
	did(t)(open(t, at(dir)).Retag(0, 1, "NPP"))
	if files, _ := os.ReadDir(dir); len(files) != 1 || testenv.Read(t, filepath.Join(dir, "x")) != first {
		t.Errorf("the folder holds %v", files)
	}
}

func TestOtherExports(t *testing.T) {
	latin1 := testenv.Read(t, "../../corpus/testdata/quirks-latin1.xml")
	dir, out := testenv.Folder(t, map[string]string{"a b/q.xml": latin1, "x": first + second, "y": second}), t.TempDir()
	w := own(t, dir)
	did(t)(w.Retag(1, 5, "N"))
	did(t)(w.Retag(6, 1, "NPP"))
	annotate(t, w, 6, "", "=1+1")

	export(t, w, workspace.CorrectedSentences, out)
	if files, _ := os.ReadDir(out); len(files) != 2 || testenv.Read(t, out+"/x") != mended || strings.Count(testenv.Read(t, out+"/a b/q.xml"), "<SENT") != 1 {
		t.Errorf("corrected sentences: %v", files)
	}
	export(t, w, workspace.ChangeTable, out+"/t")
	rows := strings.Split(testenv.Read(t, out+"/t"), "\n")
	if cells := strings.Split(rows[3], "\t"); len(rows) != 5 || cells[2] != "x-1" || cells[5] != "'=1+1" || !strings.Contains(rows[2], "(NC chat)") {
		t.Errorf("table: %q", rows)
	}

	export(t, w, workspace.UnifiedDiff, out+"/d")
	if removed := strings.Count(testenv.Read(t, out+"/d"), "\n-") - 2; removed != 2 {
		t.Errorf("the diff removes %d lines", removed)
	}
	if _, err := exec.LookPath("patch"); err != nil {
		t.Skip("there is no patch to apply the diff with")
	}
	testenv.Must(t, exec.Command("patch", "-p1", "-d", dir, "-i", out+"/d").Run())
	for _, name := range []string{"a b/q.xml", "x", "y"} {
		if testenv.Read(t, filepath.Join(dir, name)) != exported(t, w, name) {
			t.Errorf("%s, once patched, is not the export", name)
		}
	}
}

func TestATextBecomesATreebank(t *testing.T) {
	testenv.Isolate(t)
	dir := testenv.Folder(t, map[string]string{"train": first + second, "new.txt": "La ferme dort. Le chat\nferme.\n"})
	opts := at(filepath.Join(dir, "new.txt"))
	if _, err := workspace.Open(t.Context(), opts); err == nil || !strings.Contains(err.Error(), "--train") {
		t.Errorf("without a model: %v", err)
	}
	opts.Train, opts.Kinds = []string{filepath.Join(dir, "train")}, []parser.Kind{parser.Model2}
	w := open(t, opts)
	did(t)(w.Retag(1, 1, "NPP"))
	testenv.Must(t, w.Close())

	opts.Kinds = []parser.Kind{parser.Bigram}
	const want = "( (SENT (NP (DET La) (NC ferme)) (VN (V dort)) (PONCT .)))\n( (SENT (NP (DET Le) (NPP chat)) (VN (V ferme)) (PONCT .)))\n"
	if got := exported(t, open(t, opts), "new.mrg"); got != want {
		t.Errorf("got %s", got)
	}
}

func TestRetrainingLearnsTheCorrections(t *testing.T) {
	opts := repeated(t)
	w := open(t, opts)
	w.Start(t.Context())
	waitForParses(t, w)
	for i := 2; i < w.Len(); i++ {
		did(t)(w.Retag(i, 2, "VS"))
	}
	verb := func() string {
		waitForParses(t, w)
		return w.Entry(0).Parses[0].Tree(w.Entry(0).Input().Tokens).Words()[2].Label
	}
	tags := []string{verb()}
	testenv.Must(t, w.Retrain())
	tags = append(tags, verb())
	testenv.Must(t, w.Leave(workspace.Position{}))
	testenv.Must(t, w.Close())
	w = open(t, opts)
	w.Start(t.Context())
	tags = append(tags, verb())
	if !slices.Equal(tags, []string{"V", "VS", "VS"}) || w.Entry(0).Parses[0].Seen {
		t.Errorf("before, after, and after a restart: %v", tags)
	}
}
