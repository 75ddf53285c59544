package app

import (
	"context"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/ui/internal/screen"
)

const (
	// endless takes years to fail on a long sentence.
	endless = "__=a .. (__=b .. (__=c .. (__=d .. (__ .. =a))))"
	// endlessToMark matches at once, at the root, and takes as long to fail at the other nodes.
	endlessToMark = "__=a [< NC | .. (__=b .. (__=c .. (__=d .. (__ .. =a))))]"
)

func withLongSentence(t *testing.T) workspace.Options {
	t.Helper()
	return withoutModels(t, "(SENT"+strings.Repeat(" (NC mot)", 200)+")\n"+agreed)
}

// beginWait starts work that holds the keys until end is called, and then gives a result.
func (u *user) beginWait(result screen.Result) (end func()) {
	finish := make(chan struct{})
	u.app.Await(func(context.Context) screen.Result {
		<-finish
		return result
	}, nil)
	return func() { close(finish) }
}

func TestEscCancelsAnEndlessFilter(t *testing.T) {
	u := start(t, withLongSentence(t)).filter(endless).expect("Working… esc cancels")
	u.do("next-row", "open").cancel().expectGone("__=a").expectGone("Working").expect("▸x-1")
	u.do("next-row").expect("▸x-2")
}

func TestAnEndlessFilterDoesNotBlockTheNextStart(t *testing.T) {
	opts := withLongSentence(t)
	start(t, opts).filter(endless).quit()
	u := start(t, opts).expect("__=a", "searching…")
	u.cancel().expectGone("__=a").do("next-row").expect("▸x-2")
}

func TestEndlessMarksBlockNoScreen(t *testing.T) {
	u := start(t, withLongSentence(t)).filter("tree:" + endlessToMark).expect("2 found")
	u.open().expect("1 mot NC").back().expect("2 found")
	u.do("relabel-matches").expect("Working… esc cancels")
	u.cancel().expectGone("Working").expect("2 found")
}

func TestKeysTypedDuringAWaitComeAfterItInOrder(t *testing.T) {
	u := start(t, withLongSentence(t))
	end := u.beginWait(u.app.editFilter)
	u.write("dort").confirm().open().press("down").expect("Working…")
	end()
	u.expect("▸2 roi")
}

func TestKeysHeldForAFilterAreDroppedWhenTheWorkbenchEnds(t *testing.T) {
	u := start(t, withLongSentence(t)).filter(endless).do("next-row")
	held := u.app.waiting.heldKeys
	u.quit()
	u.app.stopWaiting()
	u.app.replay(held)
	if u.app.Sentence().Index != 0 {
		t.Error("a key acts on the rows of the filter before")
	}
}
