package ui

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

func withCorpus(t *testing.T, content string) Options {
	t.Helper()
	opts := small(t)
	testenv.Write(t, opts.Paths[0], content)
	return opts
}

func (u *user) exported() string {
	dir := u.t.TempDir()
	u.press("x enter ctrl+u").write(dir).press("enter").see("Exported")
	return testenv.Read(u.t, filepath.Join(dir, "x.mrg"))
}

func TestFindingsAreCountedFilteredAndRepaired(t *testing.T) {
	const two = "(SENT (NP-suj (DET Le) (nc chien)) (VN (V dort)))\n"
	u := start(t, withCorpus(t, agreed+damaged+two)).see("1 discarded", "1 in error")
	u.press("F").see("missing-tag a word without a tag 1 error", "bad-function a function outside the scheme 1 warning")
	u.write("func").press("enter").see("1 found", "r change the function suj to SUJ")
	u.press("enter").see("next (2/2)").press("p").see("invalid-tag, line 3", "r tag « chien » NC").press("r").see("Saved in x-3", "bad-function")
	u.press("r").see("x-3 corrected").press("r").see("Nothing was found wrong")
	if got := u.exported(); got != agreed+damaged+strings.NewReplacer("suj", "SUJ", "nc", "NC").Replace(two) {
		t.Errorf("got %s", got)
	}
}

func TestRepairingAllAfterAPreview(t *testing.T) {
	u := start(t, withCorpus(t, strings.Repeat(damaged, 3))).press("R").see("3 sentences will change", "+ (SENT (NP (DET Le) (NC port)) (V dort)")
	u.press("esc").see("3 discarded").press("R").see("will change").write(" ").see("2 sentences will change")
	u.press("enter").see("Saved: repair missing-tag in 2 sentences", "1 discarded", "2 corrected").press("u").see("3 discarded")
}

func TestMendingTheSource(t *testing.T) {
	const broken = "(SENT\t(NP (DET Le) (NC roi))\r\n\tVN (V dort))\r\n\t(PONCT .))\r\n"
	u := start(t, withCorpus(t, broken+agreed)).press("enter E").see("malformed").press("up up down")
	u.press("home").press(strings.Repeat("right ", 8)).write("(").see("No error. 4 words: Le roi dort .")
	u.press("esc").see("Esc again").press("ctrl+s").see("x-1 corrected")
	if got := u.exported(); got != strings.Replace(broken, "VN", "(VN", 1)+agreed {
		t.Errorf("got %q", got)
	}
}

func TestDamagingTheSourceTakesASecondKey(t *testing.T) {
	u := start(t, withCorpus(t, agreed)).press("enter E").press(strings.Repeat("right ", 6)).write("(").press("ctrl+s").see("ctrl+s again")
	if u.app.ws.Entry(0).IsCorrected() {
		t.Error("it was saved at once")
	}
	u.press("ctrl+s").see("x-1 discarded")
}

func TestTheThesisRuleShowsItsCost(t *testing.T) {
	testenv.Isolate(t)
	u := start(t, Options{Paths: []string{"../corpus/testdata/quirks-latin1.xml"}, DiscardAsThesis: true})
	u.see("3 discarded", "discards 3 sentences more").press("enter").see("which the thesis took", "model2 F1")
}

func TestControlCharactersNeverReachTheScreen(t *testing.T) {
	u := start(t, withCorpus(t, "(SENT (N\x1bP (NC a\x1b]0;x\x07) \u009b2J))\n"))
	for key := range strings.FieldsSeq("j enter v v E esc e esc F esc R") {
		if screen := u.press(key).app.View(); strings.ContainsAny(screen, "\x1b\x07\u009b") {
			t.Errorf("after %s: %q", key, screen)
		}
	}
}
