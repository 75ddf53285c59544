//go:build unix

package e2e

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

// These tests play what annotators do to a corpus, on the real binary.

func TestTwoPeopleChangeOneTree(t *testing.T) {
	d := newDesk(t)
	d.open("--workspace A corpus").setFirstFunction("SUJ").quit()
	d.open("--workspace B corpus").retagRow(1, "ADJ").quit()
	d.says(d.run("merge --workspace A B corpus"), "merge 1 sentence from B\n")
	text, _ := d.export("--workspace A corpus", "a.mrg")
	d.says(text, "(NP-SUJ (ADJ Le) (NC roi))")
}

func TestGitMergesAJoinAndAMark(t *testing.T) {
	d := newDesk(t)
	d.open("--workspace A corpus").joinFirst().quit()
	d.open("--workspace B corpus").goTo(2).press(markReviewed).see("Saved").quit()
	_, theirs, _ := strings.Cut(d.read("B/journal.jsonl"), "\n")
	testenv.Write(t, filepath.Join(d.dir, "U/journal.jsonl"), d.read("A/journal.jsonl")+theirs)
	text, said := d.export("--workspace U corpus", "a.mrg")
	d.hasEachOnce(text, fourNouns)
	d.says(said, "not applied: 1 conflict")
	w := d.open("--workspace U corpus").see("1 conflict")
	w.press(showConflicts).see(`\+ mark: reviewed`)
	w.press(takeRight).see("1 reviewed").quit()
	text, _ = d.export("--workspace U corpus", "a.mrg")
	d.hasEachOnce(text, fourNouns)
}

func TestAJoinedSentenceChangesUpstream(t *testing.T) {
	d := newDesk(t)
	d.open("corpus").joinFirst().quit()
	changed := strings.Replace(d.read("corpus/a.mrg"), "(NC mur)", "(NPP mur)", 1)
	testenv.Write(t, filepath.Join(d.dir, "corpus/a.mrg"), changed)
	text, said := d.export("corpus", "a.mrg")
	d.says(text, changed)
	d.says(said, "not applied: 1 conflict")
}

func TestACorrectedSentenceIsDeletedUpstream(t *testing.T) {
	d := newDesk(t)
	d.open("corpus").retagRow(2, "ADJ").quit()
	d.write("corpus/a.mrg", "roi lac vin")
	w := d.open("corpus")
	w.see("1 orphan").press(showConflicts).see("it is no longer in a.mrg", `\+ ADJ Le`, "mur")
	w.press(takeRight) // which an orphan does not offer
	w.press(closeConflicts).see("enter open").quit()
	text, said := d.export("corpus", "a.mrg")
	d.says(text, d.read("corpus/a.mrg"))
	d.says(said, "not applied: 1 orphan")
	d.says(d.run("export --as table corpus"), "not applied: retag")
}

func TestTwoFoldersHoldCopies(t *testing.T) {
	d := newDesk(t)
	d.write("corpus/anne/a.mrg", fourNouns)
	d.move("corpus/a.mrg", "corpus/bob/a.mrg")
	d.open("corpus/bob").retagRow(2, "ADJ").quit()
	d.run("export --in-place corpus")
	d.isRetaggedAt(d.read("corpus/anne/a.mrg"))
	d.isRetaggedAt(d.read("corpus/bob/a.mrg"), 2)
}

func TestAFileIsRenamed(t *testing.T) {
	d := newDesk(t)
	d.open("corpus").retagRow(2, "ADJ").quit()
	d.move("corpus/a.mrg", "corpus/z.mrg")
	text, _ := d.export("corpus", "z.mrg")
	d.isRetaggedAt(text, 2)
}

func TestSubfoldersAreEditedThenOpenedTogether(t *testing.T) {
	d := newDesk(t)
	d.move("corpus/a.mrg", "corpus/x/a.mrg")
	d.move("corpus/b.mrg", "corpus/y/b.mrg")
	d.open("corpus/x").retagRow(1, "ADJ").quit()
	d.open("corpus/y").retagRow(2, "ADJ").quit()
	text, _ := d.export("corpus", "x/a.mrg")
	d.isRetaggedAt(text, 1)
	d.isRetaggedAt(d.read("out/y/b.mrg"), 2)
}

func TestMarksOutliveAnExportInPlace(t *testing.T) {
	d := newDesk(t)
	w := d.open("corpus").retagRow(3, "ADJ")
	w.press(discard).press(writeNote + "à revoir" + enter).see("Saved .*note")
	w.splitFirst().quit()
	d.run("export --in-place corpus")
	kept := d.run("convert --corrected --skip-discarded --to tokens corpus")
	if strings.Contains(kept, "lac") || !strings.Contains(kept, "mur") {
		t.Errorf("the discard has moved or gone:\n%s", kept)
	}
	d.says(d.run("export --as table corpus"), "a-4\tnote « à revoir »")
}

func TestIdenticalSentencesAfterAnExportInPlace(t *testing.T) {
	d := newDesk(t)
	d.write("corpus/a.mrg", "roi mur mur")
	d.open("corpus").retagRow(3, "ADJ").splitFirst().quit()
	d.run("export --in-place corpus")
	text, _ := d.export("corpus", "a.mrg")
	d.isRetaggedAt(text, 4)
}

func TestTwoExportsInPlace(t *testing.T) {
	d := newDesk(t)
	d.open("corpus").retagRow(3, "ADJ").quit()
	d.run("export --in-place corpus")
	d.open("corpus").retagRow(3, "ADV").splitFirst().quit()
	d.run("export --in-place corpus")
	text, said := d.export("corpus", "a.mrg")
	d.says(text, "(ADV Le) (NC lac)")
	if strings.Contains(said, "not applied") {
		t.Error(said)
	}
}

func TestUndoAfterAnExportInPlace(t *testing.T) {
	for name, waitsForReload := range map[string]bool{"at once": false, "after the reload": true} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			w := d.open("corpus").retagRow(2, "ADJ")
			d.says(d.run("export --in-place corpus"), "wrote 1 corrected sentence")
			if waitsForReload {
				w.see("a.mrg has changed, and was read again")
			}
			w.press(undo).quit()
			text, _ := d.export("corpus", "a.mrg")
			d.isRetaggedAt(d.read("corpus/a.mrg"), 2)
			d.isRetaggedAt(text)
		})
	}
}

func TestTheOutputNamesATreebank(t *testing.T) {
	d := newDesk(t)
	before := d.read("corpus/b.mrg")
	for _, command := range []string{"export --as diff", "export --as table --force", "draw", "report", "train"} {
		d.says(d.run(command+" -o corpus/b.mrg corpus/a.mrg"), "corpus/b.mrg is a treebank, and is never replaced")
		d.says(d.read("corpus/b.mrg"), before)
	}
}
