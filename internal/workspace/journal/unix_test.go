//go:build unix

package journal_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A limit on the size of files stands in for a disk that fills up during a write.
func TestAFullDiskSavesNothingAndSaysSo(t *testing.T) {
	dir := t.TempDir()
	j := read(t, dir)
	add(t, j, "a")
	before := testenv.Read(t, j.Path())

	var limit syscall.Rlimit
	testenv.Must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	testenv.Must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 22, Max: limit.Max}))
	err := j.Append(edit("old", strings.Repeat("b", 1<<22)))
	testenv.Must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))

	if err == nil || testenv.Read(t, j.Path()) != before {
		t.Errorf("got %v", err)
	}
	add(t, j, "c")
	if got, warnings := sources(t, dir); got != "ac" || warnings != nil {
		t.Errorf("once there is room: %q, %v", got, warnings)
	}
}

func TestASharedWorkspaceIsWritableByOthers(t *testing.T) {
	defer syscall.Umask(syscall.Umask(0o022))
	for folder, want := range map[fs.FileMode]fs.FileMode{
		0o755: 0o644, 0o775: 0o664, 0o777: 0o666, 0o777 | fs.ModeSticky: 0o644,
	} {
		dir := testenv.Folder(t, map[string]string{".lock": ""}) // as the first release left it, with mode 0600
		testenv.Must(t, os.Chmod(dir, folder))
		lock, err := journal.TryLock(dir)
		testenv.Must(t, err)
		add(t, read(t, dir), "a")
		testenv.Must(t, lock.Unlock())
		for name, want := range map[string]fs.FileMode{".lock": 0o666, ".append": 0o666, journal.FileName: want} {
			info, err := os.Stat(filepath.Join(dir, name))
			testenv.Must(t, err)
			if info.Mode() != want {
				t.Errorf("in a folder of mode %v, %s has %v", folder, name, info.Mode())
			}
		}
	}
}
