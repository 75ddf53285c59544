package ui

import (
	"strings"
	"testing"
)

func TestSuspectsAreRankedOpenedAndFixed(t *testing.T) {
	const right = "(SENT (NP (DET le) (NC %)) (VN (V dort)))\n"
	clean := trees(right, "chat", "chien", "loup", "rat", "lion", "coq", "bouc", "veau", "cerf", "daim", "chat", "chien")
	mistagged := "(SENT (NP (P le) (NC chat)) (VN (V dort)))\n"
	mislabelled := "(SENT (AP (DET le) (NC chien)) (VN (V dort)))\n"
	u := start(t, withCorpus(t, clean+mistagged+mislabelled)).press("w").see("2 of 14 sentences", "relabel « le chien » AP → NP", "retag « le » P → DET")
	if u.app.suspects.rows[0].Entry.ID != "x-13" {
		u.press("j")
	}
	u.see("elsewhere « le » is DET 13 times, and P never").press("enter").see("Suspect: retag « le »")
	if at := u.app.compare.Cursor.Tree; at.Label != "P" {
		t.Errorf("the cursor is on %s", at)
	}
	u.press("esc").see("Suspects").press("r").see("Saved in x-13: retag « le » P → DET", "✓")
	u.press("u").see("Undone in x-13").notSee("✓").press("r").see("Saved in x-13")

	// What is fixed or reviewed leaves the next ranking.
	u.press("w").see("1 of 14 sentences").press("y").see("x-14 reviewed").press("w").see("No tree seems wrong").press("r enter j esc")
	if got := u.exported(); got != clean+strings.Replace(mistagged, "(P ", "(DET ", 1)+mislabelled {
		t.Error(got)
	}
}

func TestASuspectThatWasEditedIsNotFixed(t *testing.T) {
	u := start(t, withCorpus(t, strings.Repeat(agreed, 20)+strings.Replace(agreed, "(DET ", "(P ", 1)))
	u.press("w").see("1 of 21 sentences").press("r").see("Saved in x-21").press("r").see("has been edited since the fix was proposed")
}
