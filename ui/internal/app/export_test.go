package app

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

func TestAnExportAsksBeforeItReplacesAForeignTreebank(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	dir := testenv.Folder(t, map[string]string{"x.mrg": dog})
	path := filepath.Join(dir, "x.mrg")
	for _, decline := range []func() *user{u.confirm, u.cancel} {
		u.exportTo(dir).expect("exists", "▸ cancel", "1 treebank with sentences that this corpus lacks")
		decline().expectNo("exists").expectFile(path, dog)
	}
	u.exportTo(dir).expect("exists").choose("replace").expect("Exported").expectFile(path, cat)
}

func TestAnExportOffersToReplaceAnEarlierOne(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog))
	dir := t.TempDir()
	u.exportTo(dir).expect("Exported").open().retag("ADJ")
	u.exportTo(dir).expect("▸ replace 1 file of the same name").confirm()
	if u.app.isIdle() {
		t.Error("a reload could begin during the export")
	}
	u.expect("Exported").expectFile(filepath.Join(dir, "x.mrg"), strings.Replace(cat, "DET", "ADJ", 1)+dog)
}

func TestATreebankThatAppearsAfterTheQuestionIsNotReplaced(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	dir := testenv.Folder(t, map[string]string{"x.mrg": cat})
	path := filepath.Join(dir, "x.mrg")
	u.exportTo(dir).expect("▸ replace")
	testenv.Write(t, path, dog)
	u.confirm().expectGone("Exporting…").expectNo("Exported").expectFile(path, dog)
}

func TestARefusedExportComesBackToItsPrompt(t *testing.T) {
	u := start(t, withoutModels(t, cat)).open().retag("ADJ")
	u.exportTo("").expect("The export needs a path")
	u.answer(filepath.Dir(u.corpusPath())).expect("Export to", "source file").expectFile(u.corpusPath(), cat)
}

func TestAnExportSaysWhatItLeavesOut(t *testing.T) {
	u, _ := withConflictAndOrphan(t)
	u.exportTo(t.TempDir()).expect("Exported", "not applied")
}

func TestAPathKeepsItsCaseAtTheStartOfAMessage(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	t.Chdir(filepath.Dir(u.corpusPath()))
	u.exportTo(".").expect("x.mrg is a source file")
}

func TestTheTableShowsAChangeThatBracketsCannot(t *testing.T) {
	const source = "<SENT>\n<NP>\n  <w cat=\"N\" lemma=\"roi\">roi</w>\n</NP>\n</SENT>\n"
	path := filepath.Join(t.TempDir(), "changes.tsv")
	u := start(t, withCorpus(t, source)).open()
	u.do("features").answer("lemma=reine subcat= mph=").expect("Saved")
	u.do("export").choose("table").answer(path).expect("Exported")
	firstRow := strings.Split(testenv.Read(t, path), "\n")[1]
	cells := strings.Split(firstRow, "\t")
	before, after := cells[7], cells[8]
	showsLemmas := strings.Contains(before, `lemma=""roi""`) && strings.Contains(after, `lemma=""reine""`)
	if !showsLemmas || strings.Contains(after, "NP") {
		t.Errorf("from %s to %s", before, after)
	}
}
