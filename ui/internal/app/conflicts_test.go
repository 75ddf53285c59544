package app

import (
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// The keys of the list of conflicts.
const keepLeft, takeRight, giveUp = "1", "2", "1"

// withConflictAndOrphan retags a word in each of two sentences. Then the file gives the first
// word another tag, and loses the second sentence.
func withConflictAndOrphan(t *testing.T) (*user, workspace.Options) {
	t.Helper()
	opts := withoutModels(t, cat+bird+dog+fish)
	u := start(t, opts)
	u.openRow(1).onWord("chat").retag("NPP").back()
	u.openRow(3).onWord("chien").retag("NPP").expect("Saved in x-3").back().do("first-row")
	u.replaceCorpus(strings.Replace(cat, "NC", "ADJ", 1) + bird + fish)
	return u.expect("Not applied: 1 conflict and 1 orphan; V shows why."), opts
}

func TestTheTitleBarCountsWhatIsNotApplied(t *testing.T) {
	u, opts := withConflictAndOrphan(t)
	u.expectInTitle("1 conflict and 1 orphan")
	u.open().expectInTitle("1 conflict and 1 orphan").quit()
	path := u.app.ws.History.JournalPath()
	testenv.Write(t, path, testenv.Read(t, path)+"not a record\n")
	u = start(t, opts).expectInTitle("1 conflict and 1 orphan  1 unread journal line")
	u.expect("Not applied: 1 conflict and 1 orphan")
}

func TestWarningsTakeThePlaceOfProgressInANarrowTitleBar(t *testing.T) {
	u, _ := withConflictAndOrphan(t)
	u.app.progress.Parsed, u.app.progress.ToParse = 1, 2
	u.expectInTitle("parsing 50%  1 conflict and 1 orphan")
	u.resize(44, 24).expectNo("parsing").expectInTitle("1 conflict and 1 orphan")
}

func TestAConflictIsShownSideBySide(t *testing.T) {
	for key, want := range map[string]string{keepLeft: "(ADJ chat)", takeRight: "(NPP chat)"} {
		t.Run(key, func(t *testing.T) {
			u, _ := withConflictAndOrphan(t)
			u.do("conflicts").expect("▸x-1 retag « chat » NC → NPP")
			u.expect("Conflict: the source has changed since it was corrected. Le chat mange .")
			u.expect("1 the file now 2 your correction", "- ADJ chat + NPP chat")
			u.press(key).expect("Saved in x-1").expectNo("1 conflict").cancel()
			if got := u.exported(); !strings.Contains(got, want) {
				t.Errorf("got %s", got)
			}
		})
	}
}

func TestAnOrphanIsReadAndGivenUp(t *testing.T) {
	u, _ := withConflictAndOrphan(t)
	u.do("conflicts").press("down").expect("▸was x-3", "Orphan: it is no longer in x.mrg. Un chien aboie .")
	u.expect("- NC chien + NPP chien", "1 give it up")
	u.press(takeRight).expectNo("Saved")
	u.press(giveUp).expect("give up: retag « chien »").expectNo("orphan")
	u.do("undo").expect("Undone: give up", "was x-3").expectInTitle("1 conflict and 1 orphan")
}

func TestGivingUpTheLastOrphanClosesTheList(t *testing.T) {
	u, _ := withConflictAndOrphan(t)
	u.do("conflicts").press(keepLeft, giveUp).expect("3 sentences", "enter open").expectNo("orphan")
	u.do("conflicts").expect("There is no conflict")
	u.do("undo").expect("Undone: give up", "Not applied: 1 orphan;").expectInTitle("1 orphan")
}

func TestConflictsFitTheSmallestWindow(t *testing.T) {
	const scrollDown = "J"
	u, _ := withConflictAndOrphan(t)
	u.do("conflicts").resize(minWidth, minHeight).expect("Conflict:", "1 the file now")
	u.press(scrollDown).expect("NP")
}
