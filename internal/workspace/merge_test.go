package workspace_test

import (
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

// twoPeople each have a clone of a corpus, and a workspace.
func twoPeople(t *testing.T, nouns string) (f folder, anne, bob workspace.Options) {
	f = newFolder(t, map[string]string{"anne/c/x": nouns, "bob/c/x": nouns})
	return f, f.options("anne/c", "anne/w"), f.options("bob/c", "bob/w")
}

func (f folder) merge(into, from workspace.Options) {
	f.t.Helper()
	f.edit(into, func(w *workspace.Workspace) {
		wstest.Saved(f.t)(w.History.Merge(from.Dir))
	})
}

func TestAConflictOutlivesARestartAndItsMergeCanBeUndone(t *testing.T) {
	f, anne, bob := twoPeople(t, "roi mur")
	f.edit(anne, func(w *workspace.Workspace) {
		wstest.Saved(t)(w.Editor.Retag(0, 1, "ET"))
	})
	f.capitalise(bob, 0, 1)
	f.merge(anne, bob)
	f.edit(anne, func(w *workspace.Workspace) {
		shows(t, w, "x: _ MUR (1 conflict)")
		wstest.Saved(t)(w.History.Undo())
		shows(t, w, "x: _ mur")
	})
	// Bob's work is not undone by what Anne thought of it.
	f.merge(bob, anne)
	f.shows(bob, "x: ROI MUR (1 conflict)")
	f.merge(anne, bob)
	f.shows(anne, "x: _ MUR (1 conflict)")
}

func TestTwoPeopleWhoEachKeepTheirOwnStillDisagree(t *testing.T) {
	f, anne, bob := twoPeople(t, "roi")
	f.edit(anne, func(w *workspace.Workspace) {
		wstest.Saved(t)(w.Editor.Retag(0, 1, "ET"))
	})
	f.capitalise(bob, 0)
	f.merge(anne, bob)
	f.merge(bob, anne)
	keepOwn := func(w *workspace.Workspace) { wstest.Saved(t)(w.History.Resolve(w.History.Conflicts()[0], 0)) }
	f.edit(anne, keepOwn)
	f.edit(bob, keepOwn)
	f.merge(bob, anne)
	f.shows(bob, "x: ROI (1 conflict)")
	f.edit(bob, keepOwn)
	f.merge(anne, bob)
	f.shows(anne, "x: ROI")
}

func TestABatchIsMergedSentenceBySentence(t *testing.T) {
	f, anne, bob := twoPeople(t, "roi mur lac")
	f.edit(anne, func(w *workspace.Workspace) {
		wstest.Saved(t)(w.Editor.Retag(1, 1, "ET"))
	})
	f.edit(bob, func(w *workspace.Workspace) {
		var repairs []fixes.Repair
		for _, e := range w.Sentences.Entries() {
			after, err := w.Editor.Preview(e, strings.Replace(e.Source, "NC", "NPP", 1))
			testenv.Must(t, err)
			repairs = append(repairs, fixes.Repair{Before: e, After: after})
		}
		wstest.Saved(t)(w.Fixes.SaveRepairs("relabel", repairs...))
	})
	f.merge(anne, bob)
	f.shows(anne, "x: ROI _ LAC (1 conflict)")
}

func TestAJoinIsResolvedAsAWhole(t *testing.T) {
	for side, want := range []string{"x: roi MUR lac", "x: roi/mur lac"} {
		f, anne, bob := twoPeople(t, "roi mur lac")
		f.capitalise(anne, 1)
		f.edit(bob, func(w *workspace.Workspace) { wstest.Saved(t)(w.Editor.Join(w.Sentences.Entry(0))) })
		f.merge(anne, bob)
		f.edit(anne, func(w *workspace.Workspace) {
			shows(t, w, "x: roi MUR lac (1 conflict)")
			wstest.Saved(t)(w.History.Resolve(w.History.Conflicts()[0], side))
		})
		f.shows(anne, want)
	}
}

func TestTheSameSplitByTwoPeopleIsOne(t *testing.T) {
	f, anne, bob := twoPeople(t, "roi mur")
	split := func(w *workspace.Workspace) { wstest.Saved(t)(w.Editor.Split(w.Sentences.Entry(0), 2)) }
	f.edit(anne, split)
	f.edit(bob, func(w *workspace.Workspace) {
		split(w)
		wstest.Annotate(t, w, w.Sentences.Entries()[1].Index, journal.Flagged, "")
	})
	f.merge(anne, bob)
	f.shows(anne, "x: roi _[flagged] mur")
}

func TestNotesConflictApartFromTrees(t *testing.T) {
	f, anne, bob := twoPeople(t, "roi")
	f.edit(anne, func(w *workspace.Workspace) { wstest.Annotate(t, w, 0, "", "mine") })
	f.capitalise(bob, 0)
	f.edit(bob, func(w *workspace.Workspace) { wstest.Annotate(t, w, 0, journal.Flagged, "theirs") })
	f.merge(anne, bob)
	f.edit(anne, func(w *workspace.Workspace) {
		shows(t, w, "x: ROI[flaggedmine] (1 conflict)")
		wstest.Saved(t)(w.History.Resolve(w.History.Conflicts()[0], 1))
		shows(t, w, "x: ROI[flaggedtheirs]")
	})
}

// Both export in place, and git merges their files and their journals.
func TestGitMergesTwoExports(t *testing.T) {
	f, anne, bob := twoPeople(t, "roi mur sel mur lac vin")
	f.edit(anne, func(w *workspace.Workspace) {
		wstest.Annotate(t, w, 1, journal.Flagged, "")
		wstest.Saved(t)(w.Editor.Split(w.Sentences.Entry(0), 2))
	})
	f.edit(bob, func(w *workspace.Workspace) {
		wstest.Saved(t)(w.Editor.Retag(3, 1, "NPP"))
		wstest.Annotate(t, w, 5, "", "why")
		wstest.Saved(t)(w.Editor.Join(w.Sentences.Entry(4)))
	})
	f.exportInPlace(anne)
	f.exportInPlace(bob)
	lines := func(name string) []string { return strings.SplitAfter(testenv.Read(t, f.path(name)), "\n") }
	file := strings.Join(append(lines("anne/c/x")[:4], lines("bob/c/x")[3:]...), "")
	union := strings.Join(append(lines("anne/w/"+journal.FileName), lines("bob/w/" + journal.FileName)[1:]...), "")
	for _, clone := range []string{"anne", "bob", "new"} {
		testenv.Write(t, f.path(clone+"/c/x"), file)
		testenv.Write(t, f.path(clone+"/w/"+journal.FileName), union)
		f.edit(f.options(clone+"/c", clone+"/w"), func(w *workspace.Workspace) {
			shows(t, w, "x: roi _ mur[flagged] sel MUR lac/vin[why]")
			wstest.Saved(t)(w.History.Undo())
			shows(t, w, "x: roi _ mur[flagged] sel MUR lac vin[why]")
		})
	}
}

func TestTheirExportCountsOnlyIfItHasArrived(t *testing.T) {
	f, anne, bob := twoPeople(t, "roi mur")
	f.write("bob/c/x", "sel nid blé roi mur")
	f.capitalise(bob, 4)
	f.exportInPlace(bob)
	// Anne has the new sentences, but not Bob's export, and his word has another tag.
	testenv.Write(t, f.path("anne/c/x"), strings.Replace(trees("sel nid blé roi mur"), "NC mur", "ET mur", 1))
	f.merge(anne, bob)
	f.shows(anne, "x: sel nid blé roi _ (1 conflict)")
}

func TestAChoiceNeverRepeatsWords(t *testing.T) {
	f, anne, bob := twoPeople(t, "roi mur")
	f.edit(anne, func(w *workspace.Workspace) {
		wstest.Saved(t)(w.Editor.Retag(0, 3, "ET"))
	})
	// Bob cuts off the full stop, and someone moves it.
	f.edit(bob, func(w *workspace.Workspace) {
		wstest.Saved(t)(w.Editor.Split(w.Sentences.Entry(0), 3))
		lines := strings.SplitAfter(wstest.Exported(t, w, "x"), "\n")
		testenv.Write(t, f.path("anne/c/x"), lines[0]+lines[2]+lines[1])
	})
	w := wstest.Open(t, anne)
	_, err := w.History.Resolve(w.History.Conflicts()[0], 1)
	wstest.Refused(t, "taking a version that repeats words", err, "lose or repeat")
}

// described lists the corrections as the table of changes names them.
func described(w *workspace.Workspace) string {
	var rows []string
	for _, c := range w.History.Corrections() {
		rows = append(rows, corrections.Describe(c))
	}
	return strings.Join(rows, "; ")
}

func TestTheTableSaysWhichSideOfAConflictIsApplied(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur"})
	f.edit(f.options("c", "hers"), func(w *workspace.Workspace) { wstest.Annotate(t, w, 0, journal.Flagged, "") })
	w := wstest.Open(t, f.options("c", "mine"))
	wstest.Annotate(t, w, 0, journal.Reviewed, "")
	wstest.Saved(t)(w.History.Merge(f.path("hers")))
	for side, want := range []string{
		"annotate; not applied: annotate; resolve a conflict: keep yours, and not: annotate",
		"annotate; annotate; resolve a conflict: keep theirs: annotate",
	} {
		if got := described(w); got != "annotate; not applied: annotate" {
			t.Errorf("before choosing: %s", got)
		}
		wstest.Saved(t)(w.History.Resolve(w.History.Conflicts()[0], side))
		if got := described(w); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
		wstest.Saved(t)(w.History.Undo())
	}
}

func TestTheTableSaysThatAnExportedSentenceIsGone(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur lac"})
	f.capitalise(f.options("c"), 1)
	f.exportInPlace(f.options("c"))
	f.write("c/a.mrg", "roi lac")
	if got := described(wstest.Open(t, f.options("c"))); !strings.HasPrefix(got, "no longer in the corpus: retag") {
		t.Errorf("got %s", got)
	}
}

func TestAChoiceThatCannotBeMadeIsRefused(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur lac"})
	f.capitalise(f.options("c"), 1)
	f.write("c/a.mrg", "roi lac")
	w := wstest.Open(t, f.options("c"))
	orphan := w.History.Conflicts()[0]
	_, err := w.History.Resolve(orphan, 1)
	wstest.Refused(t, "taking an orphan", err, "no sentence")
	wstest.Saved(t)(w.History.Resolve(orphan, 0))
	if _, err := w.History.Resolve(orphan, 0); err == nil {
		t.Error("it was given up twice")
	}
}

func TestMergingNoCorrectionsIsRefused(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur"})
	if _, err := wstest.Open(t, f.options("c")).History.Merge(f.path("c/a.mrg")); err == nil {
		t.Error("a treebank was taken for a journal")
	}
}

func TestAJoinIsNotTakenAcrossTwoFiles(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "sel nid roi mur lac"})
	f.edit(f.options("c"), func(w *workspace.Workspace) { wstest.Saved(t)(w.Editor.Join(w.Sentences.Entry(2))) })
	f.write("c/a.mrg", "sel nid roi")
	f.write("c/b.mrg", "mur lac")
	w := wstest.Open(t, f.options("c"))
	_, err := w.History.Resolve(w.History.Conflicts()[0], 1)
	wstest.Refused(t, "a join across two files", err, "different files")
}

func TestAVersionThatTheEncodingLacksIsNotTaken(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi blé"})
	f.edit(f.options("c"), func(w *workspace.Workspace) {
		wstest.Saved(t)(w.Editor.Retag(0, 1, "NŁ"))
	})
	testenv.Write(t, f.path("c/a.mrg"), strings.ReplaceAll(trees("roi blé"), "é", "\xe9"))
	w := wstest.Open(t, f.options("c"))
	_, err := w.History.Resolve(w.History.Conflicts()[0], 1)
	wstest.Refused(t, "taking a letter that the encoding lacks", err, "cannot hold")
}

func TestARetagIsNotMergedIntoAJoin(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur"})
	f.capitalise(f.options("c", "hers"), 0)
	w := wstest.Open(t, f.options("c", "mine"))
	wstest.Saved(t)(w.Editor.Join(w.Sentences.Entry(0)))
	wstest.Saved(t)(w.History.Merge(f.path("hers")))
	shows(t, w, "a.mrg: roi/mur (1 conflict)")
}
