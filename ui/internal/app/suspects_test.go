package app

import (
	"strings"
	"testing"
)

func TestSuspectsAreRankedOpenedAndFixed(t *testing.T) {
	const (
		pattern     = "(SENT (NP (DET le) (NC %)) (VN (V dort)))\n"
		mistagged   = "(SENT (NP (P le) (NC chat)) (VN (V dort)))\n"
		mislabelled = "(SENT (AP (DET le) (NC chien)) (VN (V dort)))\n"
	)
	clean := trees(pattern, strings.Fields("chat chien loup rat lion coq bouc veau cerf daim chat chien")...)
	u := start(t, withCorpus(t, clean+mistagged+mislabelled))
	u.do("suspects").expect("2 of 14 sentences", "relabel « le chien » AP → NP", "retag « le » P → DET")
	if !u.shows("▸ x-13") {
		u.press("down")
	}
	u.expect("elsewhere « le » is DET 13 times, and P never")
	u.confirm().expect("Suspect: retag « le »")
	if at := u.app.compare.Cursor().Tree; at.Label != "P" {
		t.Errorf("the cursor is on %s", at)
	}
	u.back().expect("Suspects")
	u.do("repair").expect("Saved in x-13: retag « le » P → DET", "✓")
	u.do("undo").expect("Undone in x-13").expectGone("✓")
	u.do("repair").expect("Saved in x-13")

	// What is fixed or reviewed leaves the next ranking.
	u.do("suspects").expect("1 of 14 sentences")
	u.do("reviewed").expect("x-14 reviewed")
	u.do("suspects").expect("No tree seems wrong")
	u.do("repair").confirm().press("down").cancel() // with no rows, only the last does anything
	u.expectExported(clean + strings.Replace(mistagged, "(P ", "(DET ", 1) + mislabelled)
}

func TestASuspectThatWasEditedIsNotFixed(t *testing.T) {
	u := start(t, withCorpus(t, strings.Repeat(agreed, 20)+strings.Replace(agreed, "(DET ", "(P ", 1)))
	u.do("suspects").expect("1 of 21 sentences")
	u.do("repair").expect("Saved in x-21")
	u.do("repair").expect("has been edited since the fix was proposed")
}
