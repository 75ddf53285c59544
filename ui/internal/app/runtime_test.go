package app

import (
	"path/filepath"
	"runtime/debug"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func TestGarbageIsCollectedWhileATextOpensButNotATreebank(t *testing.T) {
	t.Setenv("GOGC", "")
	collects := func(opts workspace.Options) bool {
		defer tuneRuntime()()
		ws, err := newApp(t.Context(), opts).open()
		testenv.Must(t, err)
		testenv.Must(t, ws.Close())
		return debug.SetGCPercent(-1) > 0
	}
	opts := small(t)
	if collects(opts) {
		t.Error("the collector slows the reading of a treebank")
	}
	opts.Paths = []string{filepath.Join(t.TempDir(), "x.txt")}
	testenv.Write(t, opts.Paths[0], "Le chat dort.\n")
	if !collects(opts) {
		t.Error("the garbage of training and parsing piles up")
	}
}
