package app

import (
	"strings"
	"testing"
)

func TestFindingsAreCountedFilteredAndRepaired(t *testing.T) {
	const twoFindings = "(SENT (NP-suj (DET Le) (nc chien)) (VN (V dort)))\n"
	u := start(t, withCorpus(t, agreed+damaged+twoFindings)).expect("1 discarded", "1 in error")
	u.do("findings")
	u.expect("missing-tag a word without a tag 1 error", "bad-function a function outside the scheme 1 warning")
	u.choose("func").expect("1 found", "r change the function suj to SUJ")
	u.open().expect("next (2/2)")
	u.do("next-finding").expect("invalid-tag, line 3", "r tag « chien » NC")
	u.do("repair").expect("Saved in x-3", "bad-function")
	u.do("repair").expect("x-3 corrected")
	u.do("repair").expect("Nothing was found wrong")
	u.expectExported(agreed + damaged + strings.NewReplacer("suj", "SUJ", "nc", "NC").Replace(twoFindings))
}

func TestRepairingAllAfterAPreview(t *testing.T) {
	const skip = "space"
	u := start(t, withCorpus(t, strings.Repeat(damaged, 3)))
	u.do("repair-all").expect("3 sentences will change", "+ (SENT (NP (DET Le) (NC port)) (V dort)")
	u.cancel().expect("3 discarded")
	u.do("repair-all").expect("will change").press(skip).expect("2 sentences will change")
	u.confirm().expect("Saved: repair missing-tag in 2 sentences", "1 discarded", "2 corrected")
	u.do("undo").expect("3 discarded")
}

// goToInSource moves the cursor of the source editor to a line and a column, both counted from 0.
func (u *user) goToInSource(line, column int) *user {
	return u.press("pgup").pressTimes(line, "down").press("home").pressTimes(column, "right")
}

func (u *user) saveSource() *user { return u.press("ctrl+s") }

func TestMendingTheSource(t *testing.T) {
	const broken = "(SENT\t(NP (DET Le) (NC roi))\r\n\tVN (V dort))\r\n\t(PONCT .))\r\n"
	u := start(t, withCorpus(t, broken+agreed)).open().do("edit-source").expect("malformed")
	u.goToInSource(1, 8).write("(").expect("No error. 4 words: Le roi dort .")
	u.cancel().expect("Esc again")
	u.saveSource().expect("x-1 corrected")
	u.expectExported(strings.Replace(broken, "VN", "(VN", 1) + agreed)
}

func TestDamagingTheSourceTakesASecondKey(t *testing.T) {
	u := start(t, withCorpus(t, agreed)).open().do("edit-source")
	u.goToInSource(0, len("(SENT ")).write("(").saveSource().expect("ctrl+s again")
	if u.app.ws.Sentences.Entry(0).IsCorrected() {
		t.Error("it was saved at once")
	}
	u.saveSource().expect("x-1 discarded")
}

func TestTheThesisRuleShowsItsCost(t *testing.T) {
	opts := sample(t)
	opts.Paths = []string{"../../../corpus/testdata/quirks-latin1.xml"}
	opts.Thesis = true
	u := start(t, opts).expect("3 discarded", "discards 3 sentences more")
	u.open().expect("which the thesis took", "model2 F1")
}

func TestControlCharactersNeverReachTheScreen(t *testing.T) {
	u := start(t, withCorpus(t, "(SENT (N\x1bP (NC a\x1b]0;x\x07) \u009b2J))\n"))
	for _, action := range []string{
		"next-row", "open", "view", "view", "edit-source", "edit-words", "findings", "repair-all",
	} {
		if shown := u.do(action).app.View(); strings.ContainsAny(shown, "\x1b\x07\u009b") {
			t.Errorf("after %s: %q", action, shown)
		}
		if u.app.overlay != nil {
			u.cancel()
		}
	}
}
