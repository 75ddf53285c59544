package ui

import (
	"fmt"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/workspace"
)

// beginLongEdit starts an edit that changes nothing, and lasts until end is called.
func (u *user) beginLongEdit() (end func()) {
	finish := make(chan struct{})
	end = sync.OnceFunc(func() { close(finish) })
	u.t.Cleanup(end)
	run := func() (workspace.Outcome, error) {
		<-finish
		return workspace.Outcome{What: "nothing", Index: -1}, nil
	}
	u.app.save("Saving", manySentences, run, saying("Saved"))
	u.send(nil)
	return end
}

// previewRepairs opens a corpus of so many damaged sentences, and previews their repair.
func previewRepairs(t *testing.T, sentences int) *user {
	t.Helper()
	u := start(t, withCorpus(t, strings.Repeat(damaged, sentences)))
	return u.press("R").see(fmt.Sprint(sentences, " sentences will change"))
}

// The driver hears from background work only while it waits, so the screen that
// follows a key is the one from before any such work has ended.
func TestALargeEditShowsItsProgress(t *testing.T) {
	u := previewRepairs(t, manySentences)
	for _, step := range []struct{ key, during, after, title string }{
		{"enter", "Saving 200 sentences… ", "Saved: repair missing-tag in 200 sentences", "200 corrected"},
		{"u", "Undoing… ", "Undone: repair missing-tag", "200 discarded"},
		{"U", "Redoing… ", "Redone: repair missing-tag", "200 corrected"},
	} {
		if !u.press(step.key).shows(step.during) {
			t.Fatalf("no progress after %s:\n%s", step.key, u.app.View())
		}
		u.see(step.after, step.title).refuse(step.during)
	}
}

func TestASmallerEditIsSavedAtOnce(t *testing.T) {
	u := previewRepairs(t, manySentences-1).press("enter")
	if !u.shows("Saved: repair missing-tag in 199 sentences") {
		t.Errorf("it is not saved:\n%s", u.app.View())
	}
}

func TestKeysTypedDuringALargeEditComeAfterItInOrder(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog+bird))
	end := u.beginLongEdit()
	u.press("j y j o later enter").see("Saving… 0%", "▸x-1").refuse("1 reviewed")
	end()
	u.see("Saved in x-3: note « later »", "1 reviewed").filter("is:reviewed").see("1 found", "▸x-2")
}

func TestAHeldKeyMayStartAnotherLargeEdit(t *testing.T) {
	u := previewRepairs(t, manySentences).press("enter u U u j !")
	u.see("Saved in x-2: mark it flagged").refuse("corrected")
}

func TestClicksDuringALargeEditAreIgnored(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog))
	end := u.beginLongEdit()
	u.clickOn("x-2").refuse("▸x-2")
	end()
	u.see("Saved: nothing", "▸x-1")
}

func TestCtrlCIsNotHeld(t *testing.T) {
	u := start(t, withoutModels(t, cat))
	u.beginLongEdit()
	_, cmd := u.app.Update(tea.KeyMsg{Type: tea.KeyCtrlC})
	if cmd == nil || cmd() != tea.Quit() {
		t.Error("ctrl+c does not quit")
	}
}

func TestAFailedMergeComesBackToItsPrompt(t *testing.T) {
	u := start(t, withoutModels(t, cat)).press("ctrl+o").write(filepath.Join(t.TempDir(), "absent")).press("enter")
	if !u.shows("Merging… ") {
		t.Errorf("no progress:\n%s", u.app.View())
	}
	u.see("Merge the journal", "absent").refuse("Merging…")
}
