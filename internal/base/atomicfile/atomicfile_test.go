package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/ftbtui/ftbtui/internal/testenv"
)

var errDiskFull = errors.New("disk full")

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func oldFile(t *testing.T) string {
	return filepath.Join(testenv.Folder(t, map[string]string{"file": "old"}), "file")
}

// expectOnly checks the content of a file, and that no temporary file is left beside it.
func expectOnly(t *testing.T, path, want string) {
	t.Helper()
	if got := testenv.Read(t, path); got != want {
		t.Errorf("the file holds %q, want %q", got, want)
	}
	files, err := os.ReadDir(filepath.Dir(path))
	testenv.Must(t, err)
	if len(files) != 1 {
		t.Errorf("the folder holds %v", files)
	}
}

func replaceSync(t *testing.T, sync func(*os.File) error) {
	original := syncFile
	syncFile = sync
	t.Cleanup(func() { syncFile = original })
}

func TestWriteCreatesFolders(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a", "b", "file")
	testenv.Must(t, Write(path, writeNew))
	expectOnly(t, path, "new")
}

func TestTheNewContentIsSyncedBeforeTheRename(t *testing.T) {
	path := oldFile(t)
	var synced, visible string
	replaceSync(t, func(f *os.File) error {
		synced = testenv.Read(t, f.Name())
		visible = testenv.Read(t, path)
		return nil
	})
	testenv.Must(t, Write(path, writeNew))
	if synced != "new" || visible != "old" {
		t.Errorf("synced %q while the file held %q, want new and old", synced, visible)
	}
	expectOnly(t, path, "new")
}

func TestAFailedSyncKeepsTheOldContent(t *testing.T) {
	path := oldFile(t)
	replaceSync(t, func(f *os.File) error { return &os.PathError{Op: "sync", Path: f.Name(), Err: errDiskFull} })
	err := Write(path, writeNew)
	if want := "cannot write " + path + ": disk full"; err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
	expectOnly(t, path, "old")
}

func TestAFailedWriteKeepsTheOldContent(t *testing.T) {
	path := oldFile(t)
	err := Write(path, func(w io.Writer) error { return errors.Join(writeNew(w), errDiskFull) })
	if !errors.Is(err, errDiskFull) {
		t.Errorf("got %v", err)
	}
	expectOnly(t, path, "old")
}

func TestWriteFollowsALinkAndKeepsPermissions(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("links need privileges")
	}
	path := oldFile(t)
	link := filepath.Join(t.TempDir(), "link")
	testenv.Must(t, os.Symlink(path, link))
	testenv.Must(t, Write(link, writeNew))
	expectOnly(t, path, "new")
	info, err := os.Stat(path)
	testenv.Must(t, err)
	if info.Mode().Perm() != 0o600 {
		t.Errorf("the mode is %v", info.Mode())
	}
}

func TestUnchanged(t *testing.T) {
	path := oldFile(t)
	earlier, err := os.Stat(path)
	testenv.Must(t, err)
	if !Unchanged(path, earlier) || !Unchanged(path+".absent", nil) {
		t.Error("a file that was left alone has changed")
	}
	if Unchanged(path, nil) || Unchanged(path+".absent", earlier) {
		t.Error("a file that appeared or vanished is unchanged")
	}
	testenv.Write(t, path, "longer")
	if Unchanged(path, earlier) {
		t.Error("a rewritten file is unchanged")
	}
}
