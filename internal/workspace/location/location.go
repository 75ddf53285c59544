// Package location finds the folder that holds a corpus's corrections, locks it, and keeps the
// two small files beside its journal: the manifest and the workbench's position.
//
// The user may name the folder. Otherwise it is a default workspace, one of many under the
// user's data folder, and is found by its manifest.
package location

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/home"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A Location says where the corrections are kept.
type Location struct {
	// Dirs are the workspace folders that have corrections of the corpus. The first is written to.
	Dirs []string
	// Home is the real path of the folder that was named, or of the one that holds all
	// the default workspaces.
	Home string
	// Abandoned are the workspaces of copies of the corpus that have been deleted. Each copy
	// was corrected on its own, so the user decides whether to merge them.
	Abandoned []Abandoned

	// files are those of the corpus, if its workspaces are default ones.
	files []openFile
}

// An Abandoned is a workspace, and a file of it that is gone.
type Abandoned struct{ Dir, Path string }

// Find returns the folder that is named or, if dir is empty, the default workspaces of some
// files. Each folder of a corpus may have had one of its own, and those are all opened together.
func Find(dir string, files []history.File, isSample bool) (Location, error) {
	if dir != "" {
		return Location{Dirs: []string{dir}, Home: RealPath(dir)}, nil
	}
	root, err := home.Workspaces()
	if err != nil {
		return Location{}, fmt.Errorf("nowhere to keep corrections (%w); use --workspace", err)
	}
	l := Location{Home: RealPath(root)}
	if isSample {
		l.Dirs = []string{filepath.Join(root, "sample")}
		return l, nil
	}
	for _, f := range files {
		l.files = append(l.files, describeFile(f))
	}
	folder := filepath.Dir(l.files[0].Path)
	own := filepath.Join(root, strings.Trim(filepath.Base(folder), `./\`)+"-"+journal.Hash(folder)[:8])
	for i, c := range l.choose(listWorkspaces(root), own) {
		if i == 0 || c.hasJournal() {
			l.Dirs = append(l.Dirs, c.dir)
		}
	}
	if l.Dirs == nil {
		l.Dirs = []string{own}
	}
	return l, nil
}

// Files lists the journals and the manifests, which need not exist.
func (l Location) Files() (paths []string) {
	for _, dir := range l.Dirs {
		paths = append(paths, filepath.Join(dir, journal.FileName), filepath.Join(dir, manifestName))
	}
	return paths
}

// A candidate is a default workspace.
type candidate struct {
	dir         string
	manifest    manifest
	journalSize int64
	// serves counts the files of the corpus that it is for.
	serves int
}

func (c candidate) hasJournal() bool { return c.journalSize > 0 }

func listWorkspaces(root string) (all []candidate) {
	entries, _ := os.ReadDir(root) // there may be no workspace yet
	for _, e := range entries {
		c := candidate{dir: filepath.Join(root, e.Name())}
		c.manifest = readManifest(c.dir)
		if info, err := os.Stat(filepath.Join(c.dir, journal.FileName)); err == nil {
			c.journalSize = info.Size()
		}
		all = append(all, c)
	}
	return all
}

// choose returns the candidates that serve the corpus or have the name own, the best first.
// It also fills Abandoned.
func (l *Location) choose(all []candidate, own string) []candidate {
	// A file that already has corrections where it is cannot have come from somewhere else.
	uncorrected := slices.Clone(l.files)
	neverOpened := slices.Clone(l.files)
	for _, c := range all {
		neverOpened = c.manifest.unlisted(neverOpened)
		if c.hasJournal() {
			uncorrected = c.manifest.unlisted(uncorrected)
		}
	}
	for i := range all {
		c := &all[i]
		c.serves = c.manifest.countInFolders(l.files)
		if !c.hasJournal() {
			continue
		}
		c.serves += len(c.manifest.movedTo(uncorrected))
		if c.serves == 0 {
			c.serves = c.manifest.countPutAside(neverOpened)
		}
		if c.serves == 0 {
			l.noteIfAbandoned(*c)
		}
	}
	all = slices.DeleteFunc(all, func(c candidate) bool { return c.serves == 0 && c.dir != own })
	slices.SortStableFunc(all, func(a, b candidate) int {
		withJournalFirst := cmp.Compare(min(b.journalSize, 1), min(a.journalSize, 1))
		return cmp.Or(withJournalFirst, b.serves-a.serves, cmp.Compare(b.journalSize, a.journalSize))
	})
	return all
}

func (l *Location) noteIfAbandoned(c candidate) {
	for _, listed := range c.manifest.Files {
		isCopy := func(f openFile) bool { return f.Mark == listed.Mark }
		if slices.ContainsFunc(l.files, isCopy) && IsGone(listed.Path) {
			l.Abandoned = append(l.Abandoned, Abandoned{Dir: c.dir, Path: listed.Path})
			return
		}
	}
}

// RealPath makes a path absolute, and resolves its links.
func RealPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	// What does not exist yet will have this real path once it does.
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(RealPath(parent), filepath.Base(path))
	}
	return path
}

// IsGone reports whether a path is known to lead to no file.
func IsGone(path string) bool {
	_, err := os.Stat(path)
	return errors.Is(err, fs.ErrNotExist)
}
