package journal

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
)

// file is the journal on disk.
type file struct {
	path string

	mu sync.Mutex
	// known is the file as this program last read or wrote it, or nil if there was none.
	known fs.FileInfo
	// outdated is set if another program wrote to the file before this one last did, which known cannot show.
	outdated bool
	// hasHeader is set if the file has a header of the present version.
	hasHeader bool
}

// Path returns where the journal is, or will be.
func (f *file) Path() string { return f.path }

// Changed reports whether another program has written to the journal since it was
// read. It may be called from any goroutine.
func (f *file) Changed() bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.outdated || !atomicfile.Unchanged(f.path, f.known)
}

// Append writes records, and returns once they are on disk. If it returns an error from
// the write, the records are not in the file, and do not come back after a restart.
//
// The file is opened anew each time, since git may have replaced it. Any number of
// programs may append: an export in place does so beside an open workbench.
func (f *file) Append(records ...*Record) (err error) {
	var lines []byte
	for _, r := range records {
		encoded, err := encodeLine(r)
		if err != nil {
			return err
		}
		lines = append(lines, encoded...)
	}
	lock, err := lockToAppend(filepath.Dir(f.path))
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, lock.Unlock()) }()
	f.mu.Lock()
	defer f.mu.Unlock()
	if !atomicfile.Unchanged(f.path, f.known) {
		f.outdated = true
	}
	return f.write(lines)
}

// syncFile is a variable so that a test can see it called.
var syncFile = (*os.File).Sync

// write appends some lines, all or none.
func (f *file) write(lines []byte) error {
	out, err := os.OpenFile(f.path, os.O_RDWR|os.O_CREATE, 0o666) //nolint:gosec // the umask applies
	if err != nil {
		return err
	}
	defer out.Close() // the data is synced by then
	info, err := out.Stat()
	if err != nil {
		return err
	}
	data, err := f.preamble(out, info.Size())
	if err != nil {
		return err
	}
	_, err = out.WriteAt(append(data, lines...), info.Size())
	if err == nil {
		err = syncFile(out)
	}
	if err != nil {
		_ = out.Truncate(info.Size()) // the first error says more
		return err
	}
	if info.Size() == 0 {
		atomicfile.SyncDir(filepath.Dir(f.path))
		shareLikeFolder(f.path)
	}
	f.hasHeader = true
	f.known, _ = out.Stat() // without it, the journal is read again
	return nil
}

// cutMark ends a line that a crash left unfinished. The fragment stays for
// whoever wants it, and is not reported again.
const cutMark = " [cut]"

// preamble returns what must be written before new records: the end of an
// unfinished line, and a header if the file has none of the present version.
func (f *file) preamble(out *os.File, size int64) ([]byte, error) {
	ending, err := f.missingEnding(out, size)
	needsHeader := !f.hasHeader || size == 0
	if err != nil || !needsHeader {
		return ending, err
	}
	head, err := encodeLine(header{formatName, version})
	return append(ending, head...), err
}

// missingEnding returns what ends the file's last line: nothing if it is ended, a newline
// if it is a whole record, and otherwise cutMark too.
func (f *file) missingEnding(out *os.File, size int64) ([]byte, error) {
	if size == 0 {
		return nil, nil
	}
	last := make([]byte, 1)
	if _, err := out.ReadAt(last, size-1); err != nil || last[0] == '\n' {
		return nil, err
	}
	data, err := os.ReadFile(f.path)
	if err != nil {
		return nil, err
	}
	unended := data[bytes.LastIndexAny(data, "\r\n")+1:]
	if len(unended) == 0 || json.Valid(unended) {
		return []byte("\n"), nil
	}
	return []byte(cutMark + "\n"), nil
}

// encodeLine returns a value as a line of JSON. It does not escape < and >, so that XML stays readable.
func encodeLine[T header | *Record | storedChange | string](v T) ([]byte, error) {
	var b bytes.Buffer
	e := json.NewEncoder(&b)
	e.SetEscapeHTML(false)
	err := e.Encode(v)
	return b.Bytes(), err
}
