package workspace_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/wstest"
)

// trees returns a sentence for each noun. One in capitals is tagged NPP, and the others NC.
func trees(nouns string) string {
	var b strings.Builder
	for noun := range strings.FieldsSeq(nouns) {
		tag := "NC"
		if noun == strings.ToUpper(noun) {
			tag = "NPP"
		}
		fmt.Fprintf(&b, "( (SENT (NP (DET Le) (%s %s)) (VN (V dort)) (PONCT .)))\n", tag, strings.ToLower(noun))
	}
	return b.String()
}

// summary lists what a workspace shows, as trees takes it, with the name before each file
// and what is not applied at the end. A slash stands inside a joined sentence.
func summary(w *workspace.Workspace) string {
	var parts []string
	file := ""
	for _, e := range w.Sentences.Entries() {
		if e.File.Name != file {
			file = e.File.Name
			parts = append(parts, file+":")
		}
		var nouns []string
		for _, word := range e.Tree.Words() {
			switch word.Label {
			case "NC":
				nouns = append(nouns, word.Word)
			case "NPP":
				nouns = append(nouns, strings.ToUpper(word.Word))
			}
		}
		sentence := strings.Join(nouns, "/")
		if sentence == "" {
			sentence = "_"
		}
		if e.Mark != "" || e.Note != "" {
			sentence += "[" + string(e.Mark) + e.Note + "]"
		}
		parts = append(parts, sentence)
	}
	if left := w.History.Unapplied(); left != "" {
		parts = append(parts, "("+left+")")
	}
	return strings.Join(parts, " ")
}

func shows(t *testing.T, w *workspace.Workspace, want string) {
	t.Helper()
	if got := summary(w); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

// A folder holds a corpus, and runs what a user would do to its files.
type folder struct {
	t   *testing.T
	dir string
}

func newFolder(t *testing.T, nounsByFile map[string]string) folder {
	t.Helper()
	testenv.Isolate(t)
	f := folder{t, t.TempDir()}
	for name, nouns := range nounsByFile {
		f.write(name, nouns)
	}
	return f
}

func (f folder) path(name string) string  { return filepath.Join(f.dir, name) }
func (f folder) write(name, nouns string) { testenv.Write(f.t, f.path(name), trees(nouns)) }
func (f folder) remove(name string)       { testenv.Must(f.t, os.RemoveAll(f.path(name))) }

func (f folder) move(from, to string) {
	testenv.Must(f.t, os.MkdirAll(filepath.Dir(f.path(to)), 0o750))
	testenv.Must(f.t, os.Rename(f.path(from), f.path(to)))
}

func (f folder) compress(name string) {
	var zipped bytes.Buffer
	z := gzip.NewWriter(&zipped)
	_, err := z.Write([]byte(testenv.Read(f.t, f.path(name))))
	testenv.Must(f.t, err)
	testenv.Must(f.t, z.Close())
	testenv.Write(f.t, f.path(name+".gz"), zipped.String())
	f.remove(name)
}

// options opens a path of the folder, in the default workspace or else in a named one.
func (f folder) options(path string, workspaceName ...string) workspace.Options {
	opts := wstest.At(f.path(path))
	for _, name := range workspaceName {
		opts.Dir = f.path(name)
	}
	return opts
}

// edit works in a workspace, and closes it.
func (f folder) edit(opts workspace.Options, work func(w *workspace.Workspace)) {
	f.t.Helper()
	w := wstest.Open(f.t, opts)
	work(w)
	testenv.Must(f.t, w.Close())
}

// capitalise retags the nouns of some entries.
func (f folder) capitalise(opts workspace.Options, indices ...int) {
	f.t.Helper()
	f.edit(opts, func(w *workspace.Workspace) {
		for _, i := range indices {
			wstest.Saved(f.t)(w.Editor.Retag(i, 1, "NPP"))
		}
	})
}

func (f folder) shows(opts workspace.Options, want string) {
	f.t.Helper()
	f.edit(opts, func(w *workspace.Workspace) {
		f.t.Helper()
		shows(f.t, w, want)
	})
}

func TestCorrectionsFollowTheirFile(t *testing.T) {
	const other = "b.mrg: sel nid"
	for name, c := range map[string]struct {
		change     func(f folder)
		open, want string
	}{
		"renamed":    {func(f folder) { f.move("c/a.mrg", "c/z.mrg") }, "c", other + " z.mrg: roi MUR lac VIN"},
		"compressed": {func(f folder) { f.compress("c/a.mrg") }, "c", "a.mrg.gz: roi MUR lac VIN " + other},
		"moved":      {func(f folder) { f.move("c", "d/e") }, "d/e", "a.mrg: roi MUR lac VIN " + other},
		"moved, renamed and extended": {func(f folder) {
			f.remove("c/a.mrg")
			f.write("d/z.mrg", "blé roi mur lac vin car pré sol ver")
		}, "d", "z.mrg: blé roi MUR lac VIN car pré sol ver"},
		"swapped": {func(f folder) {
			f.move("c/a.mrg", "c/t")
			f.move("c/b.mrg", "c/a.mrg")
			f.move("c/t", "c/b.mrg")
		}, "c", "a.mrg: sel nid b.mrg: roi MUR lac VIN"},
		"put aside for a new one": {func(f folder) {
			f.move("c/a.mrg", "c/old.mrg")
			f.write("c/a.mrg", "car pré")
		}, "c", "a.mrg: car pré " + other + " old.mrg: roi MUR lac VIN"},
		"cut in two": {func(f folder) {
			f.write("c/a.mrg", "roi mur")
			f.write("c/a2.mrg", "lac vin")
		}, "c", "a.mrg: roi MUR a2.mrg: lac VIN " + other},
		"appended to another": {func(f folder) {
			f.remove("c/a.mrg")
			f.write("c/b.mrg", "sel nid roi mur lac vin")
		}, "c", other + " roi MUR lac VIN"},
		"copied": {func(f folder) {
			f.write("c/copy.mrg", "roi mur lac vin")
		}, "c", "a.mrg: roi MUR lac VIN " + other + " copy.mrg: roi mur lac vin"},
		"not opened": {func(folder) {}, "c/b.mrg", other},
		"deleted":    {func(f folder) { f.remove("c/a.mrg") }, "c", other + " (2 orphans)"},
		"replaced": {func(f folder) {
			testenv.Write(f.t, f.path("c/a.mrg"), "(SENT (NC x))")
		}, "c", "a.mrg: x " + other + " (2 orphans)"},
		"turned into two copies": {func(f folder) {
			f.move("c/a.mrg", "c/x.mrg")
			f.write("c/y.mrg", "roi mur lac vin")
		}, "c", other + " x.mrg: roi mur lac vin y.mrg: roi mur lac vin (2 orphans)"},
	} {
		for _, named := range [][]string{nil, {"w"}} {
			t.Run(fmt.Sprint(name, named), func(t *testing.T) {
				f := newFolder(t, map[string]string{"c/a.mrg": "roi mur lac vin", "c/b.mrg": "sel nid"})
				f.capitalise(f.options("c", named...), 1, 3)
				c.change(f)
				f.shows(f.options(c.open, named...), c.want)
				f.shows(f.options(c.open, named...), c.want) // what the first opening recorded changes nothing
			})
		}
	}
}

func TestACopyDoesNotInheritFromADeletedFile(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur", "c/copy.mrg": "roi mur"})
	f.capitalise(f.options("c"), 1)
	f.remove("c/a.mrg")
	f.shows(f.options("c"), "copy.mrg: roi mur (1 orphan)")
}

func TestACopyInTheSameWorkspaceStaysApartAndSaysSo(t *testing.T) {
	f := newFolder(t, map[string]string{"anne/a.mrg": "roi mur", "bob/a.mrg": "roi mur"})
	f.capitalise(f.options("bob", "w"), 1)
	f.edit(f.options("anne", "w"), func(w *workspace.Workspace) {
		shows(t, w, "a.mrg: roi mur")
		if !strings.Contains(fmt.Sprint(w.Notices()), "a.mrg is a copy of") {
			t.Errorf("the notices are %v", w.Notices())
		}
	})
	f.edit(f.options("anne", "w2"), func(w *workspace.Workspace) {
		wstest.Saved(t)(w.History.Merge(f.path("w")))
		shows(t, w, "a.mrg: roi MUR")
	})
}

func TestACopyOfAMovedCorpusIsAnotherCorpus(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur"})
	f.capitalise(f.options("c"), 1)
	f.move("c", "moved")
	f.shows(f.options("moved"), "a.mrg: roi MUR")
	f.write("copy/a.mrg", "roi mur")
	f.shows(f.options("copy"), "a.mrg: roi mur")
}

func TestAClonedWorkspaceServesItsOwnClone(t *testing.T) {
	f := newFolder(t, map[string]string{"one/c/anne/a.mrg": "roi mur", "one/c/bob/a.mrg": "roi mur"})
	f.capitalise(f.options("one/c/bob", "one/w"), 1)
	testenv.Must(t, os.CopyFS(f.path("two"), os.DirFS(f.path("one"))))
	f.shows(f.options("two/c", "two/w"), "anne/a.mrg: roi mur bob/a.mrg: roi MUR")
	f.shows(f.options("two/c/anne", "two/w"), "a.mrg: roi mur")
}

func TestAFolderTakesInItsSubfolders(t *testing.T) {
	f := newFolder(t, map[string]string{"c/x/a.mrg": "roi mur", "c/y/a.mrg": "roi mur"})
	f.capitalise(f.options("c/x"), 0)
	f.capitalise(f.options("c/y"), 1)
	f.edit(f.options("c"), func(w *workspace.Workspace) {
		shows(t, w, "x/a.mrg: ROI mur y/a.mrg: roi MUR")
		wstest.Annotate(t, w, 0, journal.Flagged, "")
		wstest.Annotate(t, w, 2, journal.Reviewed, "")
		if n := strings.Count(testenv.Read(t, w.History.JournalPath()), `"op":"edit"`); n != 4 {
			t.Errorf("the journal to back up has %d of the 4 edits", n)
		}
	})
	f.shows(f.options("c/x"), "a.mrg: ROI[flagged] mur")
	f.edit(f.options("c/y"), func(w *workspace.Workspace) {
		wstest.Saved(t)(w.History.Undo())
		wstest.Saved(t)(w.History.Undo()) // and not the flag, whose file is not open
	})
	f.shows(f.options("c"), "x/a.mrg: ROI[flagged] mur y/a.mrg: roi mur")
}

func TestCorrectionsFollowTheirSentence(t *testing.T) {
	for now, want := range map[string]string{
		"sel roi mur mur lac": "sel roi mur MUR lac",
		"roi mur sel mur lac": "roi mur sel MUR lac",
		"lac roi mur mur":     "lac roi mur MUR",
		"roi mur MUR lac":     "roi mur MUR lac",
		"roi MUR mur lac":     "roi MUR MUR lac",
		"roi mur lac":         "roi mur lac (1 conflict)",
		"roi mur mur mur lac": "roi mur mur mur lac (1 conflict)",
		"roi lac":             "roi lac (1 orphan)",
	} {
		f := newFolder(t, map[string]string{"x": "roi mur mur lac"})
		f.capitalise(f.options("x"), 2)
		f.write("x", now)
		f.shows(f.options("x"), "x: "+want)
	}
}

func TestOtherWordsAreNeverTakenForTheSameSentence(t *testing.T) {
	for side, want := range []string{"x: roi sel lac", "x: roi SEL[flagged] lac"} {
		f := newFolder(t, map[string]string{"x": "roi mur lac"})
		f.edit(f.options("x"), func(w *workspace.Workspace) {
			wstest.Saved(t)(w.Editor.Retag(1, 1, "NPP"))
			wstest.Annotate(t, w, 1, journal.Flagged, "")
		})
		f.write("x", "roi sel lac")
		f.edit(f.options("x"), func(w *workspace.Workspace) {
			shows(t, w, "x: roi sel lac (1 conflict)")
			wstest.Saved(t)(w.History.Resolve(w.History.Conflicts()[0], side))
		})
		f.shows(f.options("x"), want)
	}
}

func TestAnOrphanComesBackWithItsSentenceUnlessGivenUp(t *testing.T) {
	f := newFolder(t, map[string]string{"x": "roi mur lac vin"})
	f.capitalise(f.options("x"), 1, 3)
	f.write("x", "roi lac")
	f.edit(f.options("x"), func(w *workspace.Workspace) {
		if _, err := w.History.Resolve(w.History.Conflicts()[0], 1); err == nil {
			t.Error("an orphan was applied")
		}
		wstest.Saved(t)(w.History.Resolve(w.History.Conflicts()[0], 0))
		shows(t, w, "x: roi lac (1 orphan)")
	})
	f.write("x", "roi mur lac vin")
	f.shows(f.options("x"), "x: roi mur lac VIN")
}

func TestLineEndingsMayChange(t *testing.T) {
	f := newFolder(t, nil)
	source := strings.ReplaceAll(trees("roi mur"), " (VN", "\n (VN")
	testenv.Write(t, f.path("x"), source)
	f.capitalise(f.options("x"), 1)
	windows := strings.NewReplacer("\n", "\r\n").Replace
	testenv.Write(t, f.path("x"), windows(source))
	got := wstest.Exported(t, wstest.Open(t, f.options("x")), "x")
	if want := windows(strings.Replace(source, "NC mur", "NPP mur", 1)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestADamagedBaselineLosesNoCorrection(t *testing.T) {
	f := newFolder(t, map[string]string{"x": "roi mur lac"})
	opts := f.options("x", "w")
	f.capitalise(opts, 1)
	path := f.path("w/" + journal.FileName)
	testenv.Write(t, path, strings.Replace(testenv.Read(t, path), `"op":"baseline"`, "damage", 1))
	f.capitalise(opts, 2)
	f.edit(opts, func(w *workspace.Workspace) {
		shows(t, w, "x: roi MUR LAC")
		if w.History.SkippedLines() != 1 {
			t.Errorf("%d lines are counted as skipped", w.History.SkippedLines())
		}
	})
}

func TestACopyTakesOverWhenTheOriginalIsDeleted(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur lac", "copy/a.mrg": "roi mur lac"})
	f.capitalise(f.options("c"), 1)
	f.shows(f.options("copy"), "a.mrg: roi mur lac")
	f.remove("c")
	f.shows(f.options("copy"), "a.mrg: roi MUR lac")
}

func TestACorrectedCopyIsToldOfTheDeletedOriginal(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur lac", "copy/a.mrg": "roi mur lac"})
	f.capitalise(f.options("c"), 1)
	f.capitalise(f.options("copy"), 2)
	f.remove("c")
	f.edit(f.options("copy"), func(w *workspace.Workspace) {
		shows(t, w, "a.mrg: roi mur LAC")
		_, dir, found := strings.Cut(fmt.Sprint(w.Notices()), "merge ")
		if !found {
			t.Fatalf("got notices %v", w.Notices())
		}
		wstest.Saved(t)(w.History.Merge(strings.TrimSuffix(dir, " true}]")))
	})
	w := wstest.Open(t, f.options("copy"))
	shows(t, w, "a.mrg: roi MUR LAC")
	if len(w.Notices()) > 0 {
		t.Errorf("after the merge, got notices %v", w.Notices())
	}
}

func TestWhatWasPutAsideIsOpenedAlone(t *testing.T) {
	for _, c := range []struct{ from, to, want string }{
		{"c/a.mrg", "c/old.mrg", "old.mrg: roi MUR lac"},
		{"c", "old", "a.mrg: roi MUR lac"},
	} {
		f := newFolder(t, map[string]string{"c/a.mrg": "roi mur lac"})
		f.capitalise(f.options("c"), 1)
		f.move(c.from, c.to)
		f.write("c/a.mrg", "car pré")
		f.shows(f.options(c.to), c.want)
		f.shows(f.options(c.to), c.want)
	}
}

func TestAFileIsReplacedByItsHalves(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur lac vin"})
	f.capitalise(f.options("c"), 1, 3)
	f.remove("c/a.mrg")
	f.write("c/p1.mrg", "roi mur")
	f.write("c/p2.mrg", "lac vin")
	f.shows(f.options("c"), "p1.mrg: roi MUR p2.mrg: lac VIN")
	f.capitalise(f.options("c/p1.mrg"), 0)
	f.shows(f.options("c/p2.mrg"), "p2.mrg: lac VIN")
	f.shows(f.options("c"), "p1.mrg: ROI MUR p2.mrg: lac VIN")
}

func TestAFileThatComesBackIsNoticed(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur", "c/b.mrg": "sel nid"})
	w := wstest.Open(t, f.options("c"))
	f.move("c/b.mrg", "away")
	next, err := w.Reopen(t.Context())
	testenv.Must(t, err)
	wstest.Equal(t, "the outdated file while it is away", next.Outdated(), "")
	f.move("away", "c/b.mrg")
	wstest.Equal(t, "the outdated file once it is back", next.Outdated(), "b.mrg")
	testenv.Must(t, next.Close())
}

func TestANewFileMayBeAnotherThatHasGoneToo(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur lac vin", "c/b.mrg": "roi mur sel nid"})
	f.capitalise(f.options("c"), 3)
	f.remove("c/a.mrg")
	f.remove("c/b.mrg")
	f.write("c/z.mrg", "roi mur sel nid vin")
	f.shows(f.options("c"), "z.mrg: roi mur sel nid vin (1 orphan)")
}

func TestACorrectionStaysWithTheCopiesInItsOwnFile(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "sel nid blé roi mur"})
	f.capitalise(f.options("c"), 3)
	f.write("c/a.mrg", "sel nid blé roi roi")
	f.write("c/new.mrg", "roi mur")
	f.shows(f.options("c"), "a.mrg: sel nid blé roi roi new.mrg: roi mur (1 conflict)")
}

func TestARetagBetweenAJoinAndASplitIsNotTakenForExported(t *testing.T) {
	f := newFolder(t, map[string]string{"c/a.mrg": "roi mur"})
	f.edit(f.options("c"), func(w *workspace.Workspace) {
		wstest.Saved(t)(w.Editor.Join(w.Sentences.Entry(0)))
		wstest.Saved(t)(w.Editor.Retag(0, 1, "NPP"))
		wstest.Saved(t)(w.Editor.Split(w.Sentences.Entry(0), 4))
	})
	f.write("c/a.mrg", "roi mur mur")
	w := wstest.Open(t, f.options("c"))
	if got := summary(w); !strings.Contains(got, "ROI") && len(w.History.Conflicts()) == 0 {
		t.Errorf("the retag is neither applied nor reported: %s", got)
	}
}
