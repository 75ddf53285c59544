//go:build unix

package journal_test

import (
	"strings"
	"syscall"
	"testing"

	"github.com/ftbtui/ftbtui/internal/journal"
	"github.com/ftbtui/ftbtui/internal/testenv"
)

// A limit on the size of files stands in for a disk that fills up during a write.
func TestAFullDiskSavesNothingAndSaysSo(t *testing.T) {
	dir := t.TempDir()
	j := open(t, dir)
	add(t, j, "a")
	before := testenv.Read(t, j.Path())

	var limit syscall.Rlimit
	testenv.Must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	testenv.Must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 22, Max: limit.Max}))
	_, err := j.Add("edit", []journal.Change{{Now: []journal.State{{Source: journal.Source(strings.Repeat("b", 1<<22))}}}})
	testenv.Must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))

	if err == nil || len(j.Edits) != 1 || testenv.Read(t, j.Path()) != before {
		t.Errorf("got %v and %d edits", err, len(j.Edits))
	}
	add(t, j, "c")
	if got, warnings := standing(t, dir); got != "ac" || warnings != nil {
		t.Errorf("once there is room: %q, %v", got, warnings)
	}
}
