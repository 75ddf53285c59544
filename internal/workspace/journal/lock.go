package journal

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"

	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
)

// A Lock is the right to edit a workspace, which one program has at a time.
type Lock struct{ file *flock.Flock }

// TryLock takes the right to edit a workspace. It fails if another program has it.
func TryLock(dir string) (*Lock, error) {
	file, err := lockFile(dir, ".lock")
	if err != nil {
		return nil, err
	}
	locked, err := file.TryLock()
	if err != nil {
		return nil, err
	}
	if !locked {
		return nil, errors.New("another ftbtui has this workspace open")
	}
	shareLock(file.Path())
	return &Lock{file}, nil
}

// Unlock gives up the right. It may be called again.
func (l *Lock) Unlock() error { return l.file.Unlock() }

// lockToAppend waits until no other program is in the middle of a write.
func lockToAppend(dir string) (*flock.Flock, error) {
	file, err := lockFile(dir, ".append")
	if err != nil {
		return nil, err
	}
	if err := file.Lock(); err != nil {
		return nil, err
	}
	shareLock(file.Path())
	return file, nil
}

func lockFile(dir, name string) (*flock.Flock, error) {
	if _, err := os.Stat(dir); err != nil {
		if err := os.MkdirAll(dir, 0o777); err != nil { //nolint:gosec // the umask applies
			return nil, err
		}
		atomicfile.SyncDir(filepath.Dir(dir))
	}
	return flock.New(filepath.Join(dir, name)), nil
}

// shareLock lets other users take a lock in their turn. The file is empty, so
// the permissions of its folder are protection enough.
func shareLock(path string) { addPermissions(path, 0o666) }

// shareLikeFolder lets those who may write in a file's folder write to the file.
// They could replace it anyway, unless the folder is sticky as /tmp is.
func shareLikeFolder(path string) {
	folder, err := os.Stat(filepath.Dir(path))
	if err != nil || folder.Mode()&fs.ModeSticky != 0 {
		return
	}
	writers := folder.Mode().Perm() & 0o022
	addPermissions(path, writers|writers<<1) // to write, and to read
}

func addPermissions(path string, bits fs.FileMode) {
	info, err := os.Lstat(path)
	if err == nil && info.Mode().IsRegular() && info.Mode()&bits != bits {
		_ = os.Chmod(path, info.Mode().Perm()|bits) // only the owner can, and not on every file system
	}
}
