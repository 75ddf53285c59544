// Package atomicfile writes a file whole or not at all.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// syncFile is a variable so that a test can see when it is called, and make it fail.
var syncFile = (*os.File).Sync

// Write creates or replaces the file at path, and the folders above it. The old
// content stays until the new is on disk.
func Write(path string, write func(io.Writer) error) error {
	if err := replace(path, write); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, withoutPath(err))
	}
	return nil
}

// withoutPath drops the file name from an error: that of the temporary file would
// confuse the user.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}

// replace writes a temporary file beside path, syncs it, and renames it to path. It
// follows a symbolic link, and keeps the permissions of the old file.
func replace(path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		return writeInPlace(path, write)
	}
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o777); err != nil { //nolint:gosec // the umask applies
		return err
	}
	temp := filepath.Join(dir, ".ftbtui-"+rand.Text())
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666) //nolint:gosec // the umask applies
	if err != nil {
		return err
	}
	defer os.Remove(temp) // gone already, unless the write failed
	if old != nil {
		_ = f.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	err = write(f)
	if err == nil {
		err = syncFile(f)
	}
	closeErr := f.Close()
	if err == nil {
		err = closeErr
	}
	if err != nil {
		return err
	}
	if err := os.Rename(temp, path); err != nil {
		return err
	}
	SyncDir(dir)
	return nil
}

// writeInPlace writes to a device or a pipe, which a rename would destroy.
func writeInPlace(path string, write func(io.Writer) error) error {
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return errors.Join(write(f), f.Close())
}

// SyncDir makes a new name in dir survive a power cut, where the system allows.
func SyncDir(dir string) {
	if d, err := os.Open(dir); err == nil {
		_ = d.Sync() // Windows and some network file systems cannot
		_ = d.Close()
	}
}

// Unchanged reports whether the file at path is as os.Stat described it earlier.
// A nil description means that there was no file.
func Unchanged(path string, earlier fs.FileInfo) bool {
	now, err := os.Stat(path)
	if err != nil || earlier == nil {
		return err != nil && earlier == nil
	}
	return os.SameFile(now, earlier) && now.Size() == earlier.Size() && now.ModTime().Equal(earlier.ModTime())
}
