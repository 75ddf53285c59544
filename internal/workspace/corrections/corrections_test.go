package corrections_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

func TestRevertingKeepsLaterEdits(t *testing.T) {
	w := wstest.OpenFile(t, wstest.Cat)
	wstest.Saved(t)(w.Editor.Retag(0, 1, "NPP"))
	wstest.Saved(t)(w.Editor.Retag(0, 2, "VS"))
	wstest.Saved(t)(w.Editor.Retag(0, 2, "VPP"))
	wstest.Annotate(t, w, 0, journal.Flagged, "")
	if _, err := w.History.Revert(w.History.Corrections()[1]); err == nil {
		t.Error("an edit that a later one overwrote was reverted")
	}
	wstest.Saved(t)(w.History.Revert(w.History.Corrections()[0]))
	wstest.Equal(t, "the export", wstest.Exported(t, w, "x"), strings.Replace(wstest.Cat, "(V ", "(VPP ", 1))
	wstest.Equal(t, "the mark", w.Sentences.Entry(0).Mark, journal.Flagged)
	wstest.Equal(t, "pins", len(w.Sentences.Entry(0).Pins), 1)
}

func TestMerging(t *testing.T) {
	dir := testenv.Folder(t, map[string]string{"x": wstest.Cat + wstest.Farm + wstest.Cat + wstest.Farm})
	mine, theirs := wstest.OpenApart(t, dir), wstest.OpenApart(t, dir)
	wstest.Saved(t)(theirs.Editor.Retag(0, 1, "NPP"))
	wstest.Annotate(t, mine, 0, journal.Reviewed, "")
	wstest.Saved(t)(theirs.Editor.Retag(1, 1, "ADJ"))
	wstest.Saved(t)(mine.Editor.Retag(1, 1, "NPP"))
	wstest.Saved(t)(mine.Editor.Retag(2, 1, "NPP"))

	wstest.Saved(t)(mine.History.Merge(theirs.History.JournalPath()))
	conflicts := mine.History.Conflicts()
	farmAsNPP := strings.Replace(wstest.Farm, "NC", "NPP", 1)
	wstest.Equal(t, "the export", wstest.Exported(t, mine, "x"), wstest.CatAsNPP+farmAsNPP+wstest.CatAsNPP+wstest.Farm)
	if mine.Sentences.Entry(0).Mark == "" {
		t.Error("the merge lost my mark")
	}
	if len(conflicts) != 1 {
		t.Fatalf("got %d conflicts, want 1", len(conflicts))
	}
	wstest.Saved(t)(mine.History.Resolve(conflicts[0], 1))
	wstest.Saved(t)(theirs.Editor.Retag(1, 1, "ET"))
	wstest.Saved(t)(mine.History.Merge(filepath.Dir(theirs.History.JournalPath())))
	wstest.Equal(t, "the tag after a second merge", mine.Sentences.Entry(1).Tree.Words()[1].Label, "ET")
	wstest.Equal(t, "conflicts after a second merge", len(mine.History.Conflicts()), 0)
}

func TestJournalsMergedByGitShowTheirConflicts(t *testing.T) {
	dir := testenv.Folder(t, map[string]string{"x": wstest.Cat + wstest.Farm})
	mine, theirs := wstest.OpenApart(t, dir), wstest.OpenApart(t, dir)
	wstest.Saved(t)(mine.Editor.Retag(0, 1, "NPP"))
	wstest.Saved(t)(theirs.Editor.Retag(0, 1, "ADJ"))
	wstest.Saved(t)(theirs.Editor.Retag(1, 1, "ADJ"))
	opts := workspace.Options{Paths: []string{dir}}
	union := testenv.Read(t, mine.History.JournalPath()) + testenv.Read(t, theirs.History.JournalPath())
	opts.Dir = testenv.Folder(t, map[string]string{journal.FileName: union})
	w := wstest.Open(t, opts)
	if !w.Sentences.Entry(1).IsCorrected() {
		t.Error("their undisputed edit is not applied")
	}
	if n := len(w.History.Conflicts()); n != 1 {
		t.Fatalf("got %d conflicts, want 1", n)
	}
	wstest.Saved(t)(w.History.Resolve(w.History.Conflicts()[0], 1))
	testenv.Must(t, w.Close())
	w = wstest.Open(t, opts)
	wstest.Equal(t, "conflicts after a restart", len(w.History.Conflicts()), 0)
	if got := wstest.Exported(t, w, "x"); !strings.HasPrefix(got, wstest.CatAsNPP) {
		t.Errorf("the choice did not last: %s", got)
	}
}

func TestAnEditThatIsNotSavedIsNotShown(t *testing.T) {
	testenv.Isolate(t)
	opts := wstest.At(testenv.Folder(t, map[string]string{"x": wstest.Cat + wstest.Farm}))
	wstest.Saved(t)(wstest.Open(t, opts).Editor.Retag(0, 1, "NPP"))
	w := wstest.Open(t, opts)
	if _, err := w.Editor.Retag(1, 1, "ADJ"); err == nil {
		t.Error("a second instance saved an edit")
	}
	wstest.Equal(t, "the refused edit is shown", w.Sentences.Entry(1).IsCorrected(), false)
	wstest.Equal(t, "the first instance's edit is shown", w.Sentences.Entry(0).IsCorrected(), true)
}

func TestAStaleEditDoesNotOverwriteANewerOne(t *testing.T) {
	w := wstest.OpenFile(t, wstest.Cat+wstest.Farm)
	stale := w.Editor.Edit(w.Sentences.Entry(0))
	stale.Tree.Words()[2].Label = "VS"
	wstest.Saved(t)(w.Editor.Retag(0, 1, "NPP"))
	if _, err := w.Editor.Save(stale, "retag"); err == nil {
		t.Error("it is saved")
	}
	if got := wstest.Exported(t, w, "x"); got != wstest.CatAsNPP+wstest.Farm {
		t.Errorf("got %s", got)
	}
}

func TestAnEditOfASentenceThatWasJoinedAwayIsRefused(t *testing.T) {
	w := wstest.OpenFile(t, wstest.Cat+wstest.Farm)
	stale := w.Editor.Edit(w.Sentences.Entry(1))
	stale.Tree.Words()[2].Label = "VS"
	wstest.Saved(t)(w.Editor.Join(w.Sentences.Entry(0)))
	if _, err := w.Editor.Save(stale, "retag"); err == nil {
		t.Error("it is saved")
	}
}

func TestOfTwoPeoplesPinsTheOneThatTheTreeSatisfiesIsKept(t *testing.T) {
	dir := testenv.Folder(t, map[string]string{"x": wstest.Cat})
	retagger, pinner := wstest.OpenApart(t, dir), wstest.OpenApart(t, dir)
	wstest.Saved(t)(retagger.Editor.Retag(0, 1, "NPP"))
	wstest.Saved(t)(pinner.Editor.Retag(0, 1, "NC")) // the tag that it has, so only a pin

	wstest.Saved(t)(retagger.History.Merge(pinner.History.JournalPath()))
	wstest.Saved(t)(pinner.History.Merge(retagger.History.JournalPath()))
	for _, w := range []*workspace.Workspace{retagger, pinner} {
		if pins := w.Sentences.Entry(0).Pins; len(pins) != 1 || pins[0].Label != "NPP" {
			t.Errorf("the pins are %v", pins)
		}
	}
}
