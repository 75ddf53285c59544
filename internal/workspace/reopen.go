package workspace

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
	"github.com/ftbtui/ftbtui/internal/workspace/location"
)

// A watcher remembers the files as they were read.
type watcher struct {
	// asRead has each file of the corpus, by its path. It has nil for one that changed while it was being read.
	asRead map[string]fs.FileInfo
	// missing are the files that have gone since the workspace was first opened, and may come back.
	missing  []string
	journals []*journal.Journal
}

func (w *watcher) watchFiles(files []*corpus.File, readingBegan time.Time) {
	w.asRead = map[string]fs.FileInfo{}
	for _, f := range files {
		info, err := os.Stat(f.Path)
		if err != nil || !info.Mode().IsRegular() {
			continue // a pipe cannot be read again
		}
		if written := info.ModTime(); written.After(readingBegan) && written.Before(time.Now()) {
			info = nil
		}
		w.asRead[f.Path] = info
	}
}

// Outdated names a file of the corpus, or the journal, that another program has changed
// since it was read. It returns "" if there is none. Any goroutine may ask.
//
// An outdated workspace can still be edited safely, since each edit records the version
// that it was made on.
func (w *Workspace) Outdated() string {
	for _, f := range w.Corpus.Files {
		info, isWatched := w.watcher.asRead[f.Path]
		if isWatched && (info == nil || !atomicfile.Unchanged(f.Path, info)) {
			return f.Name
		}
	}
	for _, path := range w.watcher.missing {
		if !location.IsGone(path) {
			return filepath.Base(path)
		}
	}
	for _, j := range w.watcher.journals {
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
	for _, path := range slices.Concat(w.watcher.missing, slices.Sorted(maps.Keys(w.watcher.asRead))) {
		if _, isOpen := next.watcher.asRead[path]; !isOpen && location.IsGone(path) {
			next.watcher.missing = append(next.watcher.missing, path)
		}
	}
	return next, nil
}
