package journal

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"

	"github.com/ftbtui/ftbtui/internal/atomicfile"
)

// FileName is the journal's name in a workspace.
const FileName = "journal.jsonl"

// file is the journal on disk.
type file struct {
	path     string
	lock     *flock.Flock
	readOnly error // why nothing can be written, or nil
}

// Read reads a journal, or that of a workspace, which may have none. It writes nothing.
func Read(path string) (*Journal, error) {
	if info, err := os.Stat(path); err != nil || info.IsDir() {
		path = filepath.Join(path, FileName)
	}
	return load(file{path: path, readOnly: errors.New("it was opened for reading")})
}

// Open reads the journal of a workspace and takes the right to add to it. If
// that is not to be had, ReadOnly says why.
func Open(dir string) (*Journal, error) {
	f := file{path: filepath.Join(dir, FileName)}
	f.lock, f.readOnly = lock(dir)
	j, err := load(f)
	if err != nil {
		return nil, errors.Join(err, f.Close())
	}
	return j, nil
}

func lock(dir string) (*flock.Flock, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil { //nolint:gosec // the umask applies
		return nil, err
	}
	atomicfile.SyncDir(filepath.Dir(dir))
	l := flock.New(filepath.Join(dir, ".lock"))
	switch locked, err := l.TryLock(); {
	case err != nil:
		return nil, err
	case !locked:
		return nil, errors.New("another ftbtui has this workspace open")
	}
	return l, nil
}

// ReadOnly says why edits cannot be saved, or returns nil.
func (f *file) ReadOnly() error { return f.readOnly }

// Path returns where the journal is, or will be.
func (f *file) Path() string { return f.path }

// Close gives up the right to write.
func (f *file) Close() error {
	if f.lock == nil {
		return nil
	}
	f.readOnly = errors.New("it is closed")
	return f.lock.Unlock()
}

func load(f file) (*Journal, error) {
	j := &Journal{file: f, byID: map[string]*Edit{}}
	data, err := os.ReadFile(f.path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	number := 0
	for line := range bytes.Lines(bytes.TrimPrefix(data, []byte("\ufeff"))) {
		number++
		var r struct {
			header
			record
		}
		err := json.Unmarshal(line, &r)
		switch {
		case r.Format == formatName && r.Version > version:
			return nil, fmt.Errorf("%s:%d: journal version %d needs a newer ftbtui", f.path, number, r.Version)
		case len(bytes.TrimSpace(line)) == 0, bytes.HasSuffix(bytes.TrimSpace(line), []byte(cutMark)):
		case err == nil && (r.Format == formatName || j.replay(r.record)):
		case !bytes.HasSuffix(line, []byte("\n")):
			j.warn(number, "the last record was cut short; all the whole ones were recovered")
		default:
			j.warn(number, "this is not a valid record, and was skipped")
		}
	}
	return j, nil
}

func (j *Journal) warn(line int, message string) {
	j.Warnings = append(j.Warnings, fmt.Sprintf("%s:%d: %s", j.path, line, message))
}

// cutMark ends a line that a crash left unfinished. The fragment stays for
// whoever wants it, and is not reported again.
const cutMark = " [cut]"

// append writes a line and syncs it. The file is opened anew each time, since
// git may have replaced it.
func (f *file) append(line []byte) error {
	if f.readOnly != nil {
		return fmt.Errorf("the workspace is read-only: %w", f.readOnly)
	}
	out, err := os.OpenFile(f.path, os.O_RDWR|os.O_CREATE, 0o666) //nolint:gosec // the umask applies
	if err != nil {
		return err
	}
	defer out.Close() // the data is synced by then
	info, err := out.Stat()
	if err != nil {
		return err
	}
	before, err := f.preamble(out, info.Size())
	if err != nil {
		return err
	}
	if _, err = out.WriteAt(slices.Concat(before, line), info.Size()); err == nil {
		err = out.Sync()
	}
	if err != nil {
		// What is reported as not saved must not come back after a restart.
		_ = out.Truncate(info.Size())
		return err
	}
	if info.Size() == 0 {
		atomicfile.SyncDir(filepath.Dir(f.path))
	}
	return nil
}

// preamble returns what must be written before a new record: the header of a
// new file, or the end of an unfinished line.
func (f *file) preamble(out *os.File, size int64) ([]byte, error) {
	head, err := encodeLine(header{formatName, version})
	if size == 0 || err != nil {
		return head, err
	}
	last := make([]byte, 1)
	if _, err := out.ReadAt(last, size-1); err != nil || last[0] == '\n' {
		return nil, err
	}
	data, err := os.ReadFile(f.path)
	start := bytes.LastIndexByte(data, '\n') + 1
	switch {
	case err != nil || json.Valid(data[start:]):
		return []byte("\n"), err
	case start == 0:
		return append([]byte(cutMark+"\n"), head...), nil
	}
	return []byte(cutMark + "\n"), nil
}
