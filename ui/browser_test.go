package ui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

// withConflictAndOrphan retags a word in each of two sentences. Then the file gives the
// first word another tag, and loses the second sentence.
func withConflictAndOrphan(t *testing.T) (*user, Options) {
	t.Helper()
	opts := withoutModels(t, cat+bird+dog+fish)
	u := start(t, opts).press("enter j t NPP enter J J j t NPP enter").see("Saved in x-3").press("esc g")
	u.rewrite(strings.Replace(cat, "NC", "ADJ", 1) + bird + fish)
	return u.see("Not applied: 1 conflict and 1 orphan; V shows why."), opts
}

func (u *user) seeInTitle(text string) *user {
	u.t.Helper()
	return u.until(text+" in the title bar", func() bool {
		title, _, _ := strings.Cut(u.app.View(), "\n")
		return strings.Contains(title, text)
	})
}

func TestTheTitleBarCountsWhatIsNotApplied(t *testing.T) {
	u, opts := withConflictAndOrphan(t)
	u.seeInTitle("1 conflict and 1 orphan").press("enter").seeInTitle("1 conflict and 1 orphan").stop()
	path := u.app.ws.JournalPath()
	testenv.Write(t, path, testenv.Read(t, path)+"not a record\n")
	start(t, opts).seeInTitle("1 conflict and 1 orphan  1 unread journal line").see("Not applied: 1 conflict and 1 orphan")
}

func TestWarningsTakeThePlaceOfProgressInANarrowTitleBar(t *testing.T) {
	u, _ := withConflictAndOrphan(t)
	u.app.progress.Parsed, u.app.progress.ToParse = 1, 2
	u.seeInTitle("parsing 50%  1 conflict and 1 orphan")
	u.send(tea.WindowSizeMsg{Width: 44, Height: 24}).refuse("parsing").seeInTitle("1 conflict and 1 orphan")
}

func TestAConflictIsShownSideBySide(t *testing.T) {
	for key, want := range map[string]string{"1": "(ADJ chat)", "2": "(NPP chat)"} {
		t.Run(key, func(t *testing.T) {
			u, _ := withConflictAndOrphan(t)
			u.press("V").see("▸x-1 retag « chat » NC → NPP",
				"Conflict: the source has changed since it was corrected. Le chat mange .")
			u.see("1 the file now 2 your correction", "- ADJ chat + NPP chat")
			u.press(key).see("Saved in x-1").refuse("1 conflict").press("esc")
			if got := u.exported(); !strings.Contains(got, want) {
				t.Errorf("got %s", got)
			}
		})
	}
}

func TestAnOrphanIsReadAndGivenUp(t *testing.T) {
	u, _ := withConflictAndOrphan(t)
	u.press("V j").see("▸was x-3", "Orphan: it is no longer in x.mrg. Un chien aboie .",
		"- NC chien + NPP chien", "1 give it up")
	u.press("2").refuse("Saved").press("1").see("give up: retag « chien »").refuse("orphan")
	u.press("u").see("Undone: give up", "was x-3").seeInTitle("1 conflict and 1 orphan")
}

func TestGivingUpTheLastOrphanClosesTheList(t *testing.T) {
	u, _ := withConflictAndOrphan(t)
	u.press("V 1 1").see("3 sentences", "enter open").refuse("orphan").press("V").see("There is no conflict")
	u.press("u").see("Undone: give up", "Not applied: 1 orphan;").seeInTitle("1 orphan")
}

func TestConflictsFitTheSmallestWindow(t *testing.T) {
	u, _ := withConflictAndOrphan(t)
	u.press("V").send(tea.WindowSizeMsg{Width: minWidth, Height: minHeight}).see("Conflict:", "1 the file now")
	u.press("J").see("NP")
}
