package app

import (
	"os"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// expectReloadPutOff waits until a change has been noticed twice, and fails if it was read meanwhile.
func (u *user) expectReloadPutOff() *user {
	u.t.Helper()
	ws := u.app.ws
	for range 2 {
		u.app.reloader.changedFile = ""
		u.until("a check of the files", func() bool { return u.app.reloader.changedFile != "" || u.app.ws != ws })
	}
	if u.app.ws != ws {
		u.t.Fatalf("the corpus was read again:\n%s", u.app.View())
	}
	return u.expect("changed on disk")
}

// duringReload changes the corpus, and takes some steps after it has been read again but before
// the workbench hears of that.
func (u *user) duringReload(content string, steps func()) *user {
	u.t.Helper()
	u.replaceCorpus(content).expect("changed on disk")
	u.app.writing.Wait()
	steps()
	return u.until("the end of the reload", func() bool { return u.app.incoming.Load() == nil })
}

func TestAReloadStaysOnTheSentence(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog)).openRow(2).onWord("chien").expect("x-2", "▸2 chien")
	u.replaceCorpus(bird + fish + cat + dog)
	u.expect("x.mrg has changed, and was read again.", "x-4 clean 4/4", "▸2 chien").expectNo("changed on disk")
	u.retag("NPP").expect("Saved in x-4: retag « chien »")
	u.back().replaceCorpus(fish+cat+dog).expect("3 sentences", "▸x-3", "1 corrected")
}

func TestAReloadStaysOnThePhrase(t *testing.T) {
	u := start(t, withoutModels(t, dog)).open().onPhrase("NP", "Un").expect("NP « Un chien »")
	u.replaceCorpus(cat + dog).expect("was read again")
	u.do("remove").expect("Saved in x-2")
	u.expectExported(cat + "(SENT (DET Un) (NC chien) (VN (V aboie)) (PONCT .))\n")
}

func TestAReloadKeepsTheFilter(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog+agreed)).filter("le").expect("2 found").do("next-row").expect("▸x-3")
	u.replaceCorpus(bird+cat+dog+agreed).expect("was read again", "2 found", "▸x-4")
}

func TestAReloadTellsCopiesOfASentenceApart(t *testing.T) {
	u := start(t, withoutModels(t, dog+cat+dog+bird)).openRow(3).expect("3/4")
	u.replaceCorpus(fish+dog+cat+dog+bird).expect("was read again", "x-4", "4/5")
	// With one copy more, nothing says which of them the user was on.
	u.replaceCorpus(dog+fish+dog+cat+dog+bird).expect("was not found again", "6 sentences")
}

func TestAReloadSaysThatTheSentenceIsLost(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog+bird)).openRow(2).expect("chien")
	u.replaceCorpus(cat+fish+bird).expect("The sentence that you were on was not found again.", "3 sentences", "▸x-2")
	u.do("last-row").replaceCorpus(cat+dog).expect("was not found again", "2 sentences", "▸x-2")
}

func TestAReadOnlyWorkbenchFollowsTheJournal(t *testing.T) {
	opts := withoutModels(t, cat+dog)
	writer := start(t, opts).do("reviewed").expect("1 reviewed")
	reader := start(t, opts).expect("read-only", "1 reviewed")
	writer.do("next-row", "reviewed").expect("2 reviewed")
	reader.expect("journal.jsonl has changed, and was read again", "2 reviewed", "read-only")
}

func TestAReloadWaitsForTheUser(t *testing.T) {
	for name, c := range map[string]struct {
		begin func(u *user)
		shown string
	}{
		"a prompt":       {func(u *user) { u.do("note").write("later") }, "> later"},
		"a new sentence": {func(u *user) { u.do("new-sentence").write("Bonjour").confirm() }, "New sentence"},
		"a selection":    {func(u *user) { u.open().selectWords("Le", "chat") }, "▸2 chat"},
		"the analysis":   {func(u *user) { u.do("analysis") }, "Analysis"},
	} {
		t.Run(name, func(t *testing.T) {
			u := start(t, withCorpus(t, cat))
			c.begin(u)
			u.expect(c.shown).replaceCorpus(dog + cat).expectReloadPutOff().expect(c.shown)
			u.cancel().until("the reload", func() bool { return u.app.ws.Sentences.Len() == 2 })
		})
	}
}

func TestAReloadWaitsForWorkUnderWay(t *testing.T) {
	// Each begins something, and returns what ends it.
	for name, begin := range map[string]func(u *user) (end func()){
		"a long edit":   (*user).beginLongEdit,
		"a slow search": func(u *user) func() { return u.beginWait(nil) },
		"an export": func(u *user) func() {
			u.app.exports++
			return func() { u.app.exports-- }
		},
		"the external editor": func(u *user) func() {
			u.app.runEditor("sentence.mrg", func(error) {}) // only Bubble Tea would start it
			return func() { u.app.editor.file.Store(nil) }
		},
		"a figure's sentences": func(u *user) func() {
			u.app.sentences.Narrow(screen.Subset{About: "a figure", Sentences: []int{0}, Back: func() {}})
			return func() { u.do("clear-filter") }
		},
	} {
		t.Run(name, func(t *testing.T) {
			u := start(t, withoutModels(t, cat))
			end := begin(u)
			u.replaceCorpus(dog + cat).expectReloadPutOff()
			end()
			u.expect("was read again", "2 sentences")
		})
	}
}

func TestAPromptOpenedDuringAReloadIsKept(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	u.duringReload(dog+cat, func() { u.do("note").write("later") }).expectNo("2 sentences")
	u.confirm().expect("2 sentences", "▸x-2")
	u.filter("note:later").expect("1 found", "▸x-2")
}

func TestAnEditSavedDuringAReloadIsKept(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	u.duringReload(dog+cat, func() { u.do("reviewed") }).expect("2 sentences").expectNow("1 reviewed")
}

func TestWorkForTheOldCorpusIsThrownAway(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	u.app.Spawn(func() screen.Result { return func() { u.app.Say("Too late.") } })
	late := u.app.takeCommands()
	u.replaceCorpus(dog + cat).expect("was read again")
	u.send(late()).expectNo("Too late.")
}

func TestEditsAreSavedWhileTheCorpusCannotBeRead(t *testing.T) {
	u := start(t, withoutModels(t, cat)).replaceCorpus("no treebank\n")
	u.expect("x.mrg has changed, and cannot be read again. Your edits are still saved.", "changed on disk")
	u.open().retag("ADJ").expect("Saved in x-1")
	// The same failure is not reported again.
	u.app.reloaded(u.app.ws.Reopen(t.Context()))
	u.expectNo("cannot be read")
	u.replaceCorpus(dog+cat).expect("was read again", "x-2 corrected", "Le ADJ")
}

func TestAFileThatGoesAwayTwiceIsReportedTwice(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	path := u.corpusPath()
	testenv.Must(t, os.Rename(path, path+".away"))
	u.expect("cannot be read again")
	testenv.Must(t, os.Rename(path+".away", path))
	u.expectGone("changed on disk").do("next-row").expectNo("cannot be read again")
	testenv.Must(t, os.Rename(path, path+".away"))
	u.expect("cannot be read again")
}

func TestAReloadLeavesAnOpenSentenceWithoutWordsOpen(t *testing.T) {
	const empty = "(SENT)\n"
	u := start(t, withoutModels(t, cat+empty)).openRow(2).expect("has no word")
	u.replaceCorpus(cat+cat+empty).expect("was read again", "x-3", "has no word")
}
