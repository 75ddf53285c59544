package workspace_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

// Each folder has a journal that a release wrote, the corpus x.mrg, and its export corrected.txt.
const stored = "journal/testdata"

// copyStored copies one to w, and its corpus to c/x.mrg.
func copyStored(t *testing.T, version string) (f folder, corrected string) {
	t.Helper()
	f = newFolder(t, nil)
	testenv.Must(t, os.CopyFS(f.path("w"), os.DirFS(filepath.Join(stored, version))))
	f.move("w/x.mrg", "c/x.mrg")
	return f, testenv.Read(t, f.path("w/corrected.txt"))
}

// isWhole checks the corrections of v1, which v2 has too.
func isWhole(t *testing.T, w *workspace.Workspace, name, corrected string) {
	t.Helper()
	wstest.Equal(t, "the export", wstest.Exported(t, w, name), corrected)
	if len(w.Notices()) > 0 {
		t.Errorf("got the notices %v", w.Notices())
	}
	pins := []pin.Pin{
		{Kind: pin.Bracket, End: 2, Label: "NP"},
		{Kind: pin.Tag, Start: 1, End: 2, Label: "NPP"},
		{Kind: pin.Forbidden, Start: 2, End: 3, Label: "VN"},
	}
	i := slices.IndexFunc(w.Sentences.Entries(), func(e *entry.Entry) bool { return e.Text() == "Le chat dort ." })
	e := w.Sentences.Entries()[i]
	if !slices.Equal(e.Pins, pins) {
		t.Errorf("the pins are %v, want %v", e.Pins, pins)
	}
	wstest.Equal(t, "the mark", e.Mark, journal.Reviewed)
	wstest.Equal(t, "the note", e.Note, "à revoir")
}

func TestEveryVersionOpensWhole(t *testing.T) {
	for _, version := range []string{"v1", "v2"} {
		f, corrected := copyStored(t, version)
		before := testenv.Read(t, f.path("w/"+journal.FileName))
		isWhole(t, wstest.Open(t, f.options("c", "w")), "x.mrg", corrected)
		if testenv.Read(t, f.path("w/"+journal.FileName)) != before {
			t.Errorf("opening %s has changed it", version)
		}
	}
}

func TestAVersion1PositionIsRestored(t *testing.T) {
	f, _ := copyStored(t, "v1")
	position := wstest.Open(t, f.options("c", "w")).LeftAt()
	wstest.Equal(t, "the sentence", position.Sentence, "x-3")
	wstest.Equal(t, "it is open", position.Open, true)
	wstest.Equal(t, "the filter", position.Filter, "len>0 ")
}

func TestVersion1GainsAllThatVersion2Has(t *testing.T) {
	f, corrected := copyStored(t, "v1")
	opts := f.options("c", "w")
	original := testenv.Read(t, f.path("c/x.mrg"))
	f.exportInPlace(opts)
	f.move("c/x.mrg", "c/y.mrg")
	testenv.Write(t, f.path("c/y.mrg"), trees("sel")+corrected)
	w := wstest.Open(t, opts)
	isWhole(t, w, "y.mrg", trees("sel")+corrected)
	for range w.History.Corrections() {
		wstest.Saved(t)(w.History.Undo())
	}
	if got := wstest.Exported(t, w, "y.mrg"); got != trees("sel")+original {
		t.Errorf("all undone:\n%s", got)
	}
}

func TestVersion1AfterAnExportThatItDidNotRecord(t *testing.T) {
	f, corrected := copyStored(t, "v1")
	testenv.Write(t, f.path("c/x.mrg"), corrected)
	f.edit(f.options("c", "w"), func(w *workspace.Workspace) {
		isWhole(t, w, "x.mrg", corrected)
		wstest.Annotate(t, w, 1, journal.Flagged, "")
	})
	isWhole(t, wstest.Open(t, f.options("c", "w")), "x.mrg", corrected)
}

func TestVersion1ReportsWhatItCannotPlace(t *testing.T) {
	f, _ := copyStored(t, "v1")
	retagAndDelete := strings.NewReplacer("(V dort)", "(VS dort)", "( (SENT (I bien)))\n", "")
	source := retagAndDelete.Replace(testenv.Read(t, f.path("c/x.mrg")))
	testenv.Write(t, f.path("c/x.mrg"), source)
	f.shows(f.options("c", "w"), "x.mrg: chat ferme _ _ _ (2 conflicts)")
	f.remove("c/x.mrg")
	f.write("c/y.mrg", "sel")
	f.shows(f.options("c", "w"), "y.mrg: sel (3 orphans)")
}

func TestTwoPeopleMigrateOneJournal(t *testing.T) {
	f, _ := copyStored(t, "v1")
	testenv.Must(t, os.CopyFS(f.path("w2"), os.DirFS(f.path("w"))))
	flag := func(i int) func(*workspace.Workspace) {
		return func(w *workspace.Workspace) {
			wstest.Annotate(t, w, w.Sentences.Entries()[i].Index, journal.Flagged, "")
		}
	}
	f.edit(f.options("c", "w"), flag(1))
	f.edit(f.options("c", "w2"), flag(3))
	path := f.path("w/" + journal.FileName)
	testenv.Write(t, path, testenv.Read(t, path)+testenv.Read(t, f.path("w2/"+journal.FileName)))
	f.shows(f.options("c", "w"), "x.mrg: CHAT[reviewedà revoir] ferme[flagged] _ _[flagged] _")
}

// Version 1 named a file only as x.mrg. Its corpus.json says which of two copies that was.
func TestAVersion1DefaultWorkspaceKnowsItsFile(t *testing.T) {
	f, corrected := copyStored(t, "v1")
	original := testenv.Read(t, f.path("c/x.mrg"))
	f.move("c/x.mrg", "c/bob/x.mrg")
	testenv.Write(t, f.path("c/anne/x.mrg"), original)
	folder, err := filepath.EvalSymlinks(f.path("c/bob"))
	testenv.Must(t, err)
	manifest := strings.Replace(testenv.Read(t, f.path("w/corpus.json")), "/corpus", filepath.ToSlash(folder), 1)
	testenv.Write(t, f.path("w/corpus.json"), manifest)
	testenv.Must(t, os.CopyFS(filepath.Join(os.Getenv("FTBTUI_HOME"), "workspaces", "bob"), os.DirFS(f.path("w"))))
	for range 2 {
		f.edit(f.options("c"), func(w *workspace.Workspace) {
			wstest.Equal(t, "Anne's copy", wstest.Exported(t, w, "anne/x.mrg"), original)
			wstest.Equal(t, "Bob's copy", wstest.Exported(t, w, "bob/x.mrg"), corrected)
		})
	}
	f.move("c/bob", "moved")
	isWhole(t, wstest.Open(t, f.options("moved")), "x.mrg", corrected)
}

// Version 1 did not keep what an edit replaced, so undo must pass over one that is in the file.
func TestUndoPassesOverWhatVersion1Exported(t *testing.T) {
	f, corrected := copyStored(t, "v1")
	testenv.Write(t, f.path("c/x.mrg"), corrected)
	w := wstest.Open(t, f.options("c", "w"))
	for range w.History.Corrections() {
		if _, err := w.History.Undo(); err != nil {
			break
		}
	}
	wstest.Equal(t, "the export", wstest.Exported(t, w, "x.mrg"), corrected)
	if len(w.History.Conflicts()) > 0 {
		t.Errorf("undoing leaves %s", w.History.Unapplied())
	}
}

// version1Edit returns a line of a journal of version 1 that changes sentences of x.mrg.
func version1Edit(id, what string, changes ...string) string {
	return fmt.Sprintf(`{"id":%q,"time":"2026-01-01T00:00:00Z","op":"edit","what":%q,"changes":[%s]}`+"\n",
		id, what, strings.Join(changes, ","))
}

// version1Change replaces what stands at the n-th sentence, which is about a noun.
func version1Change(t *testing.T, n int, noun string, was, now []journal.State) string {
	t.Helper()
	change, err := json.Marshal(journal.ChangeV1{
		File:     "x.mrg",
		Sentence: fmt.Sprint("x-", n),
		Original: journal.Hash(strings.TrimSpace(trees(noun))),
		Base:     journal.HashStatesV1(was),
		Now:      now,
	})
	testenv.Must(t, err)
	return string(change)
}

func TestHalfAJoinOfVersion1IsReported(t *testing.T) {
	untouched, none := []journal.State{{}}, []journal.State{}
	joined := []journal.State{{
		Source: "( (SENT (DET Le) (NC chat) (V dort) (PONCT .) (DET Le) (NC chien) (V dort) (PONCT .)))",
	}}
	join := version1Edit("a", "join x-2 to x-1",
		version1Change(t, 1, "chat", untouched, joined), version1Change(t, 2, "chien", untouched, none))
	resolve := func(change string) string { return version1Edit("b", "resolve a conflict: keep theirs", change) }
	for name, c := range map[string]struct{ edit, want string }{
		"whole":   {resolve(version1Change(t, 3, "rat", untouched, untouched)), ""},
		"lost":    {resolve(version1Change(t, 1, "chat", joined, untouched)), "left out the words of x-2"},
		"doubled": {resolve(version1Change(t, 2, "chien", none, untouched)), "put the words of x-2"},
	} {
		f := newFolder(t, map[string]string{"c/x.mrg": "chat chien rat"})
		testenv.Write(t, f.path("w/"+journal.FileName), `{"format":"ftbtui journal","version":1}`+"\n"+join+c.edit)
		notices := wstest.Open(t, f.options("c", "w")).Notices()
		if c.want == "" && len(notices) > 0 {
			t.Errorf("%s: got the notices %v, want none", name, notices)
		}
		wstest.Contains(t, "the notices of "+name, fmt.Sprint(notices), c.want)
	}
}
