package ui

import (
	"context"
	"os"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

const (
	cat  = "(SENT (NP (DET Le) (NC chat)) (VN (V mange)) (PONCT .))\n"
	dog  = "(SENT (NP (DET Un) (NC chien)) (VN (V aboie)) (PONCT .))\n"
	bird = "(SENT (NP (DET Cet) (NC oiseau)) (VN (V chante)) (PONCT .))\n"
	fish = "(SENT (NP (DET Ce) (NC poisson)) (VN (V nage)) (PONCT .))\n"
)

// withoutModels is for tests in which no parse should arrive to change the screen.
func withoutModels(t *testing.T, content string) Options {
	t.Helper()
	opts := withCorpus(t, content)
	opts.Train, opts.Kinds = nil, []parser.Kind{}
	return opts
}

func (u *user) corpusPath() string { return u.app.ws.Corpus.Files[0].Path }

// rewrite replaces the corpus in one step, as another program would.
func (u *user) rewrite(content string) *user {
	u.t.Helper()
	path := u.corpusPath()
	testenv.Write(u.t, path+".new", content)
	testenv.Must(u.t, os.Rename(path+".new", path))
	return u
}

// refuse fails if the screen shows text now.
func (u *user) refuse(text string) *user {
	u.t.Helper()
	if u.shows(text) {
		u.t.Fatalf("the screen shows %q:\n%s", text, u.app.View())
	}
	return u
}

// putsOffReload waits until a change has been noticed twice, and fails if it was read meanwhile.
func (u *user) putsOffReload() *user {
	u.t.Helper()
	ws := u.app.ws
	for range 2 {
		u.app.reloader.outdated = ""
		u.until("a look at the files", func() bool { return u.app.reloader.outdated != "" || u.app.ws != ws })
	}
	if u.app.ws != ws {
		u.t.Fatalf("the corpus was read again:\n%s", u.app.View())
	}
	return u.see("changed on disk")
}

// duringReload changes the corpus, and does something after it has been read again
// but before the workbench hears of that.
func (u *user) duringReload(content string, do func()) *user {
	u.t.Helper()
	u.rewrite(content).see("changed on disk")
	u.app.writing.Wait()
	do()
	return u.until("the end of the reload", func() bool { return u.app.incoming.Load() == nil })
}

func TestAReloadStaysOnTheSentence(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog)).press("j enter j").see("x-2", "▸2 chien")
	u.rewrite(bird+fish+cat+dog).see("x.mrg has changed, and was read again.", "x-4 clean 4/4", "▸2 chien")
	u.refuse("changed on disk").press("t NPP enter").see("Saved in x-4: retag « chien »")
	u.press("esc").rewrite(fish+cat+dog).see("3 sentences", "▸x-3", "1 corrected")
}

func TestAReloadStaysOnThePhrase(t *testing.T) {
	u := start(t, withoutModels(t, dog)).press("enter h").see("NP « Un chien »")
	u.rewrite(cat + dog).see("was read again").press("d").see("Saved in x-2")
	if got, want := u.exported(), cat+"(SENT (DET Un) (NC chien) (VN (V aboie)) (PONCT .))\n"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestAReloadKeepsTheFilter(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog+agreed)).filter("le").see("2 found").press("j").see("▸x-3")
	u.rewrite(bird+cat+dog+agreed).see("was read again", "2 found", "▸x-4")
}

func TestAReloadTellsCopiesOfASentenceApart(t *testing.T) {
	u := start(t, withoutModels(t, dog+cat+dog+bird)).press("j j enter").see("3/4")
	u.rewrite(fish+dog+cat+dog+bird).see("was read again", "x-4", "4/5")
	// With one copy more, nothing says which of them the user was on.
	u.rewrite(dog+fish+dog+cat+dog+bird).see("was not found again", "6 sentences")
}

func TestAReloadSaysThatTheSentenceIsLost(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog+bird)).press("j enter").see("chien")
	u.rewrite(cat+fish+bird).see("The sentence that you were on was not found again.", "3 sentences", "▸x-2")
	u.press("G").rewrite(cat+dog).see("was not found again", "2 sentences", "▸x-2")
}

func TestAReadOnlyWorkbenchFollowsTheJournal(t *testing.T) {
	opts := withoutModels(t, cat+dog)
	writer := start(t, opts).press("y").see("1 reviewed")
	reader := start(t, opts).see("read-only", "1 reviewed")
	writer.press("j y").see("2 reviewed")
	reader.see("journal.jsonl has changed, and was read again", "2 reviewed", "read-only")
}

func TestAReloadWaitsForTheUser(t *testing.T) {
	for name, c := range map[string]struct{ begin, shown, end string }{
		"a prompt":       {"o later", "> later", "enter"},
		"a new sentence": {"i Bonjour enter", "New sentence", "esc"},
		"a selection":    {"enter s j", "▸2 chat", "esc"},
		"the analysis":   {"a", "Analysis", "esc"},
	} {
		t.Run(name, func(t *testing.T) {
			u := start(t, withCorpus(t, cat)).press(c.begin).see(c.shown)
			u.rewrite(dog + cat).putsOffReload().see(c.shown)
			u.press(c.end).until("the reload", func() bool { return u.app.ws.Len() == 2 })
		})
	}
}

func TestAReloadWaitsForWorkUnderWay(t *testing.T) {
	// Each begins something, and returns what ends it.
	for name, begin := range map[string]func(u *user) (end func()){
		"a long edit": (*user).beginLongEdit,
		"a slow search": func(u *user) func() {
			finish := make(chan struct{})
			u.app.await(func(context.Context) result {
				<-finish
				return nil
			}, nil)
			return func() { close(finish) }
		},
		"an export": func(u *user) func() {
			u.app.exports++
			return func() { u.app.exports-- }
		},
		"the external editor": func(u *user) func() {
			newEditorProcess(u.app, "sentence.mrg")
			return func() { u.app.editor.file.Store(nil) }
		},
		"a figure's sentences": func(u *user) func() {
			u.app.list.choose(u.app, newSelection("a figure", []int{0}, func(*app) {}))
			return func() { u.press("esc") }
		},
	} {
		t.Run(name, func(t *testing.T) {
			u := start(t, withoutModels(t, cat))
			end := begin(u)
			u.rewrite(dog + cat).putsOffReload()
			end()
			u.see("was read again", "2 sentences")
		})
	}
}

func TestAPromptOpenedDuringAReloadIsKept(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	u.duringReload(dog+cat, func() { u.press("o later") }).refuse("2 sentences")
	u.press("enter").see("2 sentences", "▸x-2").filter("note:later").see("1 found", "▸x-2")
}

func TestAnEditSavedDuringAReloadIsKept(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	u.duringReload(dog+cat, func() { u.press("y") }).see("2 sentences")
	if !u.shows("1 reviewed") {
		t.Errorf("the mark is missing:\n%s", u.app.View())
	}
}

func TestWorkForTheOldCorpusIsThrownAway(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	u.app.spawn(func() result { return func(a *app) { a.say("Too late.") } })
	late := u.app.started()
	u.rewrite(dog + cat).see("was read again").send(late()).refuse("Too late.")
}

func TestEditsAreSavedWhileTheCorpusCannotBeRead(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	u.rewrite("no treebank\n").see("x.mrg has changed, and cannot be read again. Your edits are still saved.",
		"changed on disk")
	u.press("enter t ADJ enter").see("Saved in x-1")
	// The same failure is not reported again.
	u.app.reloaded(u.app.ws.Reopen(t.Context()))
	u.refuse("cannot be read")
	u.rewrite(dog+cat).see("was read again", "x-2 corrected", "Le ADJ")
}

func TestAFileThatGoesAwayTwiceIsReportedTwice(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	path := u.corpusPath()
	testenv.Must(t, os.Rename(path, path+".away"))
	u.see("cannot be read again")
	testenv.Must(t, os.Rename(path+".away", path))
	u.notSee("changed on disk").press("j").refuse("cannot be read again")
	testenv.Must(t, os.Rename(path, path+".away"))
	u.see("cannot be read again")
}

func TestAReloadLeavesAnOpenSentenceWithoutWordsOpen(t *testing.T) {
	const empty = "(SENT)\n"
	u := start(t, withoutModels(t, cat+empty)).press("j enter").see("has no word")
	u.rewrite(strings.Repeat(cat, 2)+empty).see("was read again", "x-3", "has no word")
}
