package app

import (
	"fmt"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

// beginLongEdit starts an edit that changes nothing, and lasts until end is called.
func (u *user) beginLongEdit() (end func()) {
	finish := make(chan struct{})
	end = sync.OnceFunc(func() { close(finish) })
	u.t.Cleanup(end)
	run := func() (corrections.Outcome, error) {
		<-finish
		return corrections.Outcome{What: "nothing", Index: -1}, nil
	}
	u.app.Save("Saving", screen.ManySentences, run, screen.Report(u.app, "Saved"))
	u.send(nil)
	return end
}

// previewRepairs opens a corpus of a number of damaged sentences, and previews their repair.
func previewRepairs(t *testing.T, count int) *user {
	t.Helper()
	u := start(t, withCorpus(t, strings.Repeat(damaged, count)))
	return u.do("repair-all").expect(fmt.Sprint(count, " sentences will change"))
}

func TestALargeEditShowsItsProgress(t *testing.T) {
	u := previewRepairs(t, screen.ManySentences)
	u.confirm().expectNow("Saving 200 sentences… ")
	u.expect("Saved: repair missing-tag in 200 sentences", "200 corrected").expectNo("Saving")
	u.do("undo").expectNow("Undoing… ")
	u.expect("Undone: repair missing-tag", "200 discarded").expectNo("Undoing")
	u.do("redo").expectNow("Redoing… ")
	u.expect("Redone: repair missing-tag", "200 corrected").expectNo("Redoing")
}

func TestASmallerEditIsSavedAtOnce(t *testing.T) {
	previewRepairs(t, screen.ManySentences-1).confirm().expectNow("Saved: repair missing-tag in 199 sentences")
}

func TestKeysTypedDuringALargeEditComeAfterItInOrder(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog+bird))
	end := u.beginLongEdit()
	u.do("next-row", "reviewed", "next-row").note("later").expect("Saving… 0%", "▸x-1").expectNo("1 reviewed")
	end()
	u.expect("Saved in x-3: note « later »", "1 reviewed")
	u.filter("is:reviewed").expect("1 found", "▸x-2")
}

func TestAHeldKeyMayStartAnotherLargeEdit(t *testing.T) {
	u := previewRepairs(t, screen.ManySentences).confirm().do("undo", "redo", "undo", "next-row", "flag")
	u.expect("Saved in x-2: mark it flagged").expectNo("corrected")
}

func TestClicksDuringALargeEditAreIgnored(t *testing.T) {
	u := start(t, withoutModels(t, cat+dog))
	end := u.beginLongEdit()
	u.clickOn("x-2").expectNo("▸x-2")
	end()
	u.expect("Saved: nothing", "▸x-1")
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
	u := start(t, withoutModels(t, cat))
	u.do("merge").answer(filepath.Join(t.TempDir(), "absent")).expectNow("Merging… ")
	u.expect("Merge the journal", "absent").expectNo("Merging…")
}
