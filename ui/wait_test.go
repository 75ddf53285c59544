package ui

import (
	"context"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/parser"
)

const (
	// endless takes years to fail on a long sentence.
	endless = "__=a .. (__=b .. (__=c .. (__=d .. (__ .. =a))))"
	// endlessToMark matches at once, at the root, and takes as long to fail at the other nodes.
	endlessToMark = "__=a [< NC | .. (__=b .. (__=c .. (__=d .. (__ .. =a))))]"
)

func withLongSentence(t *testing.T) Options {
	t.Helper()
	testenv.Isolate(t)
	long := "(SENT" + strings.Repeat(" (NC mot)", 200) + ")\n"
	dir := testenv.Folder(t, map[string]string{"x.mrg": long + agreed})
	return Options{Paths: []string{filepath.Join(dir, "x.mrg")}, Kinds: []parser.Kind{}}
}

func TestEscCancelsAnEndlessFilter(t *testing.T) {
	u := start(t, withLongSentence(t)).filter(endless).see("Working… esc cancels")
	u.press("j enter").press("esc").notSee("__=a").notSee("Working")
	u.see("▸x-1").press("j").see("▸x-2")
}

func TestAnEndlessFilterDoesNotBlockTheNextStart(t *testing.T) {
	opts := withLongSentence(t)
	start(t, opts).filter(endless).stop()
	start(t, opts).see("__=a", "searching…").press("esc").notSee("__=a").press("j").see("▸x-2")
}

func TestEndlessMarksBlockNoScreen(t *testing.T) {
	u := start(t, withLongSentence(t)).filter("tree:" + endlessToMark).see("2 found")
	u.press("enter").see("1 mot NC").press("esc").see("2 found")
	u.press("t").see("Working… esc cancels").press("esc").notSee("Working").see("2 found")
}

func TestKeysTypedDuringAWaitComeAfterItInOrder(t *testing.T) {
	u := start(t, withLongSentence(t))
	finish := make(chan struct{})
	u.app.await(func(context.Context) result {
		<-finish
		return openFilter
	}, nil)
	u.write("dort").press("enter enter j").see("Working…")
	close(finish)
	u.see("▸2 roi")
}

func TestMatchesThatComeLateAreMarked(t *testing.T) {
	u := start(t, small(t)).filter("NP < NC").press("enter").parsed()
	c, m := &u.app.compare, &u.app.matches
	c.Matches = nil
	clear(m.nodes)
	m.findLater(u.app, c.entry.Tree)
	u.send(nil).until("the marks", func() bool { return len(c.Matches) == 2 })
}

func TestKeysHeldForAFilterAreDroppedWhenTheWorkbenchEnds(t *testing.T) {
	u := start(t, withLongSentence(t)).filter(endless).press("j")
	held := u.app.waiting.keys
	u.stop()
	u.app.stopWaiting()
	u.app.key(held[0])
	if u.app.list.cursor != 0 {
		t.Error("a key acts on the rows of the filter before")
	}
}
