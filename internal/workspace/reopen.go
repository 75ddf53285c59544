package workspace

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
)

// noteFiles remembers the corpus's files as they are, for Outdated. One that was
// written while the corpus was being read counts as changed.
func (w *Workspace) noteFiles(readingBegan time.Time) {
	w.onDisk = map[string]fs.FileInfo{}
	for _, f := range w.Corpus.Files {
		info, err := os.Stat(f.Path)
		if w.IsSample() || err != nil || !info.Mode().IsRegular() {
			continue // a pipe cannot be read again
		}
		if written := info.ModTime(); written.After(readingBegan) && written.Before(time.Now()) {
			info = nil
		}
		w.onDisk[f.Path] = info
	}
}

// Outdated names a file of the corpus, or the journal, that another program has changed
// since it was read. It returns "" if there is none. Any goroutine may ask.
//
// An outdated workspace can still be edited safely, since each edit records the version
// that it was made on.
func (w *Workspace) Outdated() string {
	for _, f := range w.Corpus.Files {
		if info, watched := w.onDisk[f.Path]; watched && (info == nil || !atomicfile.Unchanged(f.Path, info)) {
			return f.Name
		}
	}
	for _, path := range w.missing {
		if !isGone(path) {
			return filepath.Base(path)
		}
	}
	for _, j := range w.journals {
		if j.Changed() {
			return filepath.Base(j.Path())
		}
	}
	return ""
}

// Reopen reads everything again, as a new workspace that shares this one's right to
// edit. Both must be closed. Any goroutine may call it.
func (w *Workspace) Reopen(ctx context.Context) (*Workspace, error) {
	next, err := open(ctx, w.opts, w.locks)
	if err != nil {
		return nil, err
	}
	next.missing = slices.Concat(w.missing, slices.Sorted(maps.Keys(w.onDisk)))
	next.missing = slices.DeleteFunc(next.missing, func(path string) bool {
		_, isOpen := next.onDisk[path]
		return isOpen || !isGone(path)
	})
	return next, nil
}
