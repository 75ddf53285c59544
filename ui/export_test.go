package ui

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

func (u *user) exportTo(path string) *user {
	return u.press("x enter ctrl+u").write(path).press("enter")
}

// holds fails unless a file has this content once every export under way has ended.
func (u *user) holds(path, want string) {
	u.t.Helper()
	u.app.writing.Wait()
	if got := testenv.Read(u.t, path); got != want {
		u.t.Errorf("%s has %q", path, got)
	}
}

func TestAnExportAsksBeforeItReplacesAForeignTreebank(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	dir := testenv.Folder(t, map[string]string{"x.mrg": dog})
	path := filepath.Join(dir, "x.mrg")
	for _, refusal := range []string{"enter", "esc"} {
		u.exportTo(dir).see("exists", "▸ cancel", "1 treebank with sentences that this corpus lacks")
		u.press(refusal).refuse("exists").holds(path, dog)
	}
	u.exportTo(dir).see("exists").press("down enter").see("Exported").holds(path, cat)
}

func TestAnExportOffersToReplaceAnEarlierOne(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog))
	dir := t.TempDir()
	u.exportTo(dir).see("Exported").press("enter t ADJ enter")
	u.exportTo(dir).see("▸ replace 1 file of the same name").press("enter")
	if u.app.isIdle() {
		t.Error("a reload could begin during the export")
	}
	u.see("Exported").holds(filepath.Join(dir, "x.mrg"), strings.Replace(cat, "DET", "ADJ", 1)+dog)
}

func TestATreebankThatAppearsAfterTheQuestionIsNotReplaced(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	dir := testenv.Folder(t, map[string]string{"x.mrg": cat})
	path := filepath.Join(dir, "x.mrg")
	u.exportTo(dir).see("▸ replace")
	testenv.Write(t, path, dog)
	u.press("enter").notSee("Exporting…").refuse("Exported").holds(path, dog)
}

func TestARefusedExportComesBackToItsPrompt(t *testing.T) {
	u := start(t, withoutModels(t, cat)).press("enter t ADJ enter")
	u.exportTo("").see("The export needs a path")
	u.write(filepath.Dir(u.corpusPath())).press("enter").see("Export to", "source file").holds(u.corpusPath(), cat)
}

func TestAnExportSaysWhatItLeavesOut(t *testing.T) {
	u, _ := withConflictAndOrphan(t)
	u.exportTo(t.TempDir()).see("Exported", "not applied")
}

func TestAPathKeepsItsCaseAtTheStartOfAMessage(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	t.Chdir(filepath.Dir(u.corpusPath()))
	u.exportTo(".").see("x.mrg is a source file")
}
