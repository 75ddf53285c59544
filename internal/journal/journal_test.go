package journal_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/journal"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

func open(t *testing.T, dir string) *journal.Journal {
	t.Helper()
	j, err := journal.Open(dir)
	testenv.Must(t, err)
	t.Cleanup(func() { testenv.Must(t, j.Close()) })
	return j
}

func add(t *testing.T, j *journal.Journal, source string) *journal.Edit {
	t.Helper()
	e, err := j.Add("edit", []journal.Change{{File: "f", Sentence: "f-1", Now: []journal.State{{Source: journal.Source(source)}}}})
	testenv.Must(t, err)
	return e
}

// standing lists the sources of the edits that are not undone, as read from disk.
func standing(t *testing.T, dir string) (sources string, warnings []string) {
	t.Helper()
	j, err := journal.Read(dir)
	testenv.Must(t, err)
	for _, e := range j.Edits {
		if !e.Undone {
			sources += string(e.Changes[0].Now[0].Source)
		}
	}
	return sources, j.Warnings
}

func TestHistorySurvivesReopening(t *testing.T) {
	dir := t.TempDir()
	j := open(t, dir)
	add(t, j, "<a>\r\n")
	b, c := add(t, j, "caf\xe9"), add(t, j, "c")
	testenv.Must(t, j.Undo(c))
	testenv.Must(t, j.Undo(b))
	testenv.Must(t, j.Redo(b))
	testenv.Must(t, j.Close())
	if got, warnings := standing(t, dir); got != "<a>\r\ncaf\xe9" || warnings != nil {
		t.Errorf("got %q, %v", got, warnings)
	}
	j = open(t, dir)
	if redo := j.Redoable(); len(redo) != 1 || redo[0].Changes[0].Now[0].Source != "c" {
		t.Errorf("redoable: %v", redo)
	}
	if add(t, j, "d"); len(j.Redoable()) != 0 {
		t.Error("a new edit left something to redo")
	}
}

func TestACutAtAnyByteLosesNoWholeRecord(t *testing.T) {
	j := open(t, t.TempDir())
	add(t, j, "a")
	add(t, j, "é")
	whole := testenv.Read(t, j.Path())
	for cut := range len(whole) {
		dir := testenv.Folder(t, map[string]string{journal.FileName: whole[:cut]})
		want := []string{"", "", "a", "aé"}[strings.Count(whole[:cut+1], "\n")]
		torn := cut > 0 && whole[cut] != '\n' && whole[cut-1] != '\n'
		if got, warnings := standing(t, dir); got != want || torn != (len(warnings) == 1) {
			t.Fatalf("cut at %d: got %q, %v", cut, got, warnings)
		}
		add(t, open(t, dir), "z")
		if got, warnings := standing(t, dir); got != want+"z" || warnings != nil {
			t.Fatalf("cut at %d, then added to: got %q, %v", cut, got, warnings)
		}
	}
}

func TestDamageAndVersions(t *testing.T) {
	lines := strings.SplitAfter(testenv.Read(t, "testdata/v1/journal.jsonl"), "\n")
	dir := testenv.Folder(t, map[string]string{journal.FileName: lines[0] + "<<<<<<< HEAD\n" + lines[1] + lines[1]})
	if got, warnings := standing(t, dir); strings.Count(got, "SENT") != 1 || !strings.Contains(fmt.Sprint(warnings), "journal.jsonl:2:") {
		t.Errorf("got %q, %v", got, warnings)
	}
	dir = testenv.Folder(t, map[string]string{journal.FileName: `{"format":"ftbtui journal","version":99}` + "\n"})
	if _, err := journal.Open(dir); err == nil || !strings.Contains(err.Error(), "needs a newer ftbtui") {
		t.Errorf("got %v", err)
	}
}

func TestAnEditWithoutItsSentencesIsNoRecord(t *testing.T) {
	dir := testenv.Folder(t, map[string]string{journal.FileName: `{"id":"a","op":"edit","changes":[{"file":"f"}]}` + "\n"})
	if got, warnings := standing(t, dir); got != "" || len(warnings) != 1 {
		t.Errorf("got %q, %v", got, warnings)
	}
}

func TestASecondWriterIsRefused(t *testing.T) {
	dir := t.TempDir()
	open(t, dir)
	if _, err := open(t, dir).Add("edit", []journal.Change{{}}); err == nil || !strings.Contains(err.Error(), "another ftbtui") {
		t.Errorf("got %v", err)
	}
}

func TestAFailedWriteIsNoEdit(t *testing.T) {
	dir := t.TempDir()
	j := open(t, dir)
	testenv.Must(t, os.Mkdir(filepath.Join(dir, journal.FileName), 0o750))
	if _, err := j.Add("edit", []journal.Change{{}}); err == nil || len(j.Edits) > 0 {
		t.Errorf("got %v and %d edits", err, len(j.Edits))
	}
}
