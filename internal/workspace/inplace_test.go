package workspace_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

func (f folder) exportInPlace(opts workspace.Options) {
	f.t.Helper()
	opts.ReadOnly = true
	_, err := wstest.Open(f.t, opts).Exports.InPlace()
	testenv.Must(f.t, err)
}

// editEverything makes each kind of correction in "roi mur mur lac vin".
func editEverything(t *testing.T) func(*workspace.Workspace) {
	return func(w *workspace.Workspace) {
		wstest.Saved(t)(w.Editor.Retag(2, 1, "NPP"))
		wstest.Annotate(t, w, 2, journal.Discarded, "")
		wstest.Annotate(t, w, 4, "", "why")
		wstest.Saved(t)(w.Editor.Join(w.Sentences.Entry(3)))
		wstest.Saved(t)(w.Editor.Split(w.Sentences.Entry(0), 2))
	}
}

const (
	everythingBefore = "roi mur mur lac vin"
	everythingAfter  = "x: roi _ mur MUR[discarded] lac/vin[why]"
)

func TestAnExportInPlaceKeepsAllButTheDifference(t *testing.T) {
	f := newFolder(t, map[string]string{"x": everythingBefore})
	f.edit(f.options("x"), editEverything(t))
	f.exportInPlace(f.options("x"))
	f.edit(f.options("x"), func(w *workspace.Workspace) {
		shows(t, w, everythingAfter)
		rows := w.History.Corrections()
		wstest.Equal(t, "sentences that differ from the file", w.Progress().Corrected, 0)
		wstest.Equal(t, "pins", len(w.Sentences.Entry(3).Pins), 1)
		if len(rows) != 5 {
			t.Fatalf("the table does not have 5 rows: %v", rows)
		}
		wstest.Equal(t, "the sentence of the first row", rows[0].ID, "x-4")
		for range rows {
			wstest.Saved(t)(w.History.Undo())
		}
	})
	f.exportInPlace(f.options("x"))
	if got := testenv.Read(t, f.path("x")); got != trees(everythingBefore) {
		t.Errorf("undone and exported again:\n%s", got)
	}
	f.edit(f.options("x"), func(w *workspace.Workspace) {
		for range 5 {
			wstest.Saved(t)(w.History.Redo())
		}
		shows(t, w, everythingAfter)
	})
}

// An export appends its record, replaces the file, and appends a confirmation.
func TestAKillAnywhereInAnExportLosesNothing(t *testing.T) {
	f := newFolder(t, map[string]string{"x": everythingBefore})
	opts := f.options("x", "w")
	path := f.path("w/" + journal.FileName)
	f.edit(opts, editEverything(t))
	start := len(testenv.Read(t, path))
	f.exportInPlace(opts)
	whole := testenv.Read(t, path)
	replaced := testenv.Read(t, f.path("x"))
	recorded := strings.LastIndex(strings.TrimSpace(whole), "\n") + 1
	for cut := start; cut <= len(whole); cut++ {
		var files []string
		if cut <= recorded {
			files = append(files, trees(everythingBefore))
		}
		if cut >= recorded {
			files = append(files, replaced)
		}
		for _, file := range files {
			testenv.Write(t, path, whole[:cut])
			testenv.Write(t, f.path("x"), file)
			f.shows(opts, everythingAfter)
		}
	}
}

func TestAnExportThatWasNotRecordedIsRecognised(t *testing.T) {
	f := newFolder(t, map[string]string{"x": everythingBefore})
	f.edit(f.options("x"), func(w *workspace.Workspace) {
		editEverything(t)(w)
		testenv.Write(t, f.path("x"), trees("sel")+wstest.Exported(t, w, "x"))
	})
	f.edit(f.options("x"), func(w *workspace.Workspace) {
		shows(t, w, strings.Replace(everythingAfter, "x:", "x: sel", 1))
		wstest.Saved(t)(w.History.Undo())
		wstest.Saved(t)(w.History.Undo())
		shows(t, w, "x: sel roi mur MUR[discarded] lac vin[why]")
	})
}

func TestTheFileMovesOnAfterAnExport(t *testing.T) {
	for name, c := range map[string]struct{ file, want string }{
		"checked out again":          {trees("roi mur lac"), "ROI MUR[flagged] LAC"},
		"one correction is put back": {trees("ROI MUR lac"), "ROI MUR[flagged] lac (1 conflict)"},
		"a tag is changed again": {
			strings.Replace(trees("ROI MUR LAC"), "NPP mur", "ET mur", 1), "ROI _[flagged] LAC",
		},
		"a word is changed":       {trees("SEL MUR LAC"), "SEL MUR[flagged] LAC"},
		"a sentence is deleted":   {trees("MUR LAC"), "MUR[flagged] LAC"},
		"a marked one is deleted": {trees("ROI LAC"), "ROI LAC (1 orphan)"},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFolder(t, map[string]string{"x": "roi mur lac"})
			f.capitalise(f.options("x"), 0, 1, 2)
			f.edit(f.options("x"), func(w *workspace.Workspace) { wstest.Annotate(t, w, 1, journal.Flagged, "") })
			f.exportInPlace(f.options("x"))
			testenv.Write(t, f.path("x"), c.file)
			f.shows(f.options("x"), "x: "+c.want)
		})
	}
}

func TestAnUndoThatTheFileHasOvertakenIsAConflict(t *testing.T) {
	for side, want := range []string{"x: _", "x: roi"} {
		f := newFolder(t, map[string]string{"x": "roi"})
		f.capitalise(f.options("x"), 0)
		f.exportInPlace(f.options("x"))
		testenv.Write(t, f.path("x"), strings.Replace(trees("roi"), "NC", "ET", 1))
		f.edit(f.options("x"), func(w *workspace.Workspace) {
			outcome, err := w.History.Undo()
			testenv.Must(t, err)
			if !outcome.AddsConflict {
				t.Fatalf("the undo adds no conflict: %+v", outcome)
			}
			wstest.Saved(t)(w.History.Resolve(w.History.Conflicts()[0], side))
		})
		f.shows(f.options("x"), want)
	}
}

func TestAnExportSparesAFileThatChangedMeanwhile(t *testing.T) {
	f := newFolder(t, map[string]string{"x": "roi mur"})
	f.edit(f.options("x"), func(w *workspace.Workspace) {
		wstest.Saved(t)(w.Editor.Retag(1, 1, "NPP"))
		f.write("x", "sel roi mur")
		if _, err := w.Exports.InPlace(); err == nil {
			t.Error("the export was not refused")
		}
		wstest.Equal(t, "the file", testenv.Read(t, f.path("x")), trees("sel roi mur"))
	})
	f.shows(f.options("x"), "x: sel roi MUR")
}

func TestAWorkspaceNoticesOtherPrograms(t *testing.T) {
	f := newFolder(t, map[string]string{"x": "roi mur"})
	old := wstest.Open(t, f.options("x"))
	wstest.Saved(t)(old.Editor.Retag(1, 1, "NPP"))
	if name := old.Outdated(); name != "" {
		t.Errorf("its own edit outdates %s", name)
	}
	f.exportInPlace(f.options("x"))
	wstest.Annotate(t, old, 1, journal.Flagged, "")
	next, err := old.Reopen(t.Context())
	testenv.Must(t, err)
	testenv.Must(t, old.Close())
	defer next.Close()
	shows(t, next, "x: roi MUR[flagged]")
	wstest.Equal(t, "what outdates the old workspace", old.Outdated(), "x")
	wstest.Equal(t, "what outdates the reopened workspace", next.Outdated(), "")
	if err := next.History.ReadOnly(); err != nil {
		t.Errorf("the reopened workspace is read-only: %v", err)
	}
	if wstest.Open(t, f.options("x")).History.ReadOnly() == nil {
		t.Error("the reopened workspace does not hold the lock")
	}
}

func TestAPieceNeverTakesAnExportedPiecesNumber(t *testing.T) {
	f := newFolder(t, nil)
	testenv.Write(t, f.path("x"), `<text><SENT nb="7"><w cat="I">a</w><w cat="I">b</w><w cat="I">c</w></SENT></text>`)
	for _, word := range []int{2, 1} {
		f.edit(f.options("x"), func(w *workspace.Workspace) {
			wstest.Saved(t)(w.Editor.Split(w.Sentences.Entry(0), word))
		})
		f.exportInPlace(f.options("x"))
	}
	var ids []string
	for _, e := range wstest.Open(t, f.options("x")).Sentences.Entries() {
		ids = append(ids, e.ID)
	}
	if !slices.Equal(ids, []string{"x-7", "x-7ter", "x-7bis"}) {
		t.Errorf("got %v", ids)
	}
}
