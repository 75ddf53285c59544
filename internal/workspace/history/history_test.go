package history_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

var (
	catAsName = retagged(cat, "NC", "NPP")
	dogAsName = retagged(dog, "NC", "NPP")
)

func TestACommitSurvivesARestart(t *testing.T) {
	a := newAnnotator(t, cat, dog)
	a.retag(1, "NC", "NPP")
	a.expect(cat, dogAsName)
	a.open("a.mrg")
	a.expect(cat, dogAsName)
}

func TestUndoAndRedo(t *testing.T) {
	a := newAnnotator(t, cat, dog)
	a.retag(0, "NC", "NPP")
	a.retag(1, "NC", "NPP")
	a.must(a.Undo())
	a.expect(catAsName, dog)
	a.open("a.mrg")
	a.must(a.Redo())
	a.expect(catAsName, dogAsName)

	a.must(a.Undo())
	a.retag(0, "V", "VS")
	if _, err := a.Redo(); err == nil {
		t.Error("an edit was redone after a new one")
	}
}

func TestUndoAndRedoSkipAFileThatIsNotOpen(t *testing.T) {
	a := newAnnotator(t, cat)
	a.write("b.mrg", dog)
	a.open("a.mrg", "b.mrg")
	a.retag(0, "NC", "NPP")
	a.retag(1, "NC", "NPP")

	a.open("a.mrg")
	a.must(a.Undo())
	a.expect(cat)
	if _, err := a.Undo(); err == nil {
		t.Error("the edit of b.mrg was undone")
	}
	a.open("b.mrg")
	if _, err := a.Redo(); err == nil {
		t.Error("the edit of a.mrg was redone")
	}
	a.open("a.mrg", "b.mrg")
	a.expect(cat, dogAsName)
}

func TestAJoinIsUndoneAsAWhole(t *testing.T) {
	const joined = "( (SENT (NP (DET Le) (NC chat)) (VN (V dort)) (NP (DET Un) (NC chien)) (VN (V aboie))))"
	a := newAnnotator(t, cat, dog, bird)
	a.replace([]int{0, 1}, joined)
	a.open("a.mrg")
	a.expect(joined, bird)
	a.must(a.Undo())
	a.expect(cat, dog, bird)
}

func TestRevertKeepsALaterCorrection(t *testing.T) {
	a := newAnnotator(t, cat)
	a.retag(0, "NC", "NPP")
	a.retag(0, "V", "VS")
	a.must(a.Revert(a.Corrections()[0]))
	a.expect(retagged(cat, "V", "VS"))
}

func TestACorrectionFollowsItsSentencePastAnInsertedOne(t *testing.T) {
	a := newAnnotator(t, cat, dog)
	a.retag(1, "NC", "NPP")
	a.write("a.mrg", bird, cat, dog)
	a.open("a.mrg")
	a.expect(bird, cat, dogAsName)
}

func TestACorrectionFollowsARenamedFile(t *testing.T) {
	a := newAnnotator(t, cat, dog)
	a.retag(1, "NC", "NPP")
	testenv.Must(t, os.Rename(filepath.Join(a.dir, "a.mrg"), filepath.Join(a.dir, "renamed.mrg")))
	a.write("other.mrg", bird)
	a.open("other.mrg", "renamed.mrg")
	a.expect(bird, cat, dogAsName)
}

func TestAMergeCombinesChangesToDifferentWords(t *testing.T) {
	anne := newAnnotator(t, cat, dog)
	anne.retag(0, "NC", "NPP")
	bob := newAnnotator(t, cat, dog)
	bob.retag(0, "V", "VS")
	bob.retag(1, "NC", "NPP")

	anne.must(anne.Merge(bob.journal(), "bob"))
	anne.expect(retagged(catAsName, "V", "VS"), dogAsName)
	anne.must(anne.Undo())
	anne.expect(catAsName, dog)
}

func TestEitherSideOfAConflictCanBeKept(t *testing.T) {
	ours, theirs := catAsName, retagged(cat, "NC", "ADJ")
	for _, test := range []struct {
		name      string
		takeOther bool
		want      string
	}{
		{"ours", false, ours},
		{"theirs", true, theirs},
	} {
		t.Run(test.name, func(t *testing.T) {
			anne := newAnnotator(t, cat)
			anne.replace([]int{0}, ours)
			bob := newAnnotator(t, cat)
			bob.replace([]int{0}, theirs)
			anne.must(anne.Merge(bob.journal(), "bob"))

			anne.must(anne.Resolve(anne.expectConflict(ours, theirs), test.takeOther))
			anne.expect(test.want)
			anne.open("a.mrg")
			anne.expect(test.want)
			anne.must(anne.Undo())
			anne.expectConflict(ours, theirs)
		})
	}
}

func TestTheCorrectionOfADeletedSentenceIsAnOrphan(t *testing.T) {
	a := newAnnotator(t, cat, dog, bird)
	a.retag(1, "NC", "NPP")
	a.write("a.mrg", cat, bird)
	a.open("a.mrg")

	c := a.expectConflict(dog, dogAsName)
	if !c.IsOrphan {
		t.Errorf("not an orphan: %s", c.Why)
	}
	_, err := a.Resolve(c, true)
	if err == nil || !strings.Contains(err.Error(), "no sentence to put this correction on") {
		t.Errorf("applying an orphan gave %v", err)
	}
	a.must(a.Resolve(c, false))
	a.expect(cat, bird)
}

func TestAnExportedCorrectionCanBeUndone(t *testing.T) {
	a := newAnnotator(t, cat, dog)
	a.retag(0, "NC", "NPP")
	done, err := a.BeginExport(a.files)
	testenv.Must(t, err)
	a.write("a.mrg", a.sources()...)
	testenv.Must(t, done(a.files[0]))

	a.open("a.mrg")
	a.expect(catAsName, dog)
	a.must(a.Undo())
	a.expect(cat, dog)
}

func TestAnExportThatIsCutShortLosesNothing(t *testing.T) {
	a := newAnnotator(t, cat, dog)
	a.retag(0, "NC", "NPP")
	_, err := a.BeginExport(a.files)
	testenv.Must(t, err)
	a.open("a.mrg")
	a.expect(catAsName, dog)
}
