package workspace

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/home"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A location says where the corrections are kept.
type location struct {
	// dirs are the workspace folders that have corrections of the corpus. The first is written to.
	dirs []string
	// home is the real path of the folder that was named, or of the one that holds all
	// the default workspaces.
	home string
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		path = abs
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	// What does not exist yet will have this real path once it does.
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(absolute(parent), filepath.Base(path))
	}
	return path
}

// locate finds the corpus's corrections. Each folder of it may have had a default
// workspace of its own, and those are all opened together.
func (w *Workspace) locate() (location, error) {
	if w.opts.Dir != "" {
		return location{[]string{w.opts.Dir}, absolute(w.opts.Dir)}, nil
	}
	root, err := home.Workspaces()
	if err != nil {
		return location{}, fmt.Errorf("nowhere to keep corrections (%w); use --workspace", err)
	}
	at := location{home: absolute(root)}
	if w.IsSample() {
		at.dirs = []string{filepath.Join(root, "sample")}
		return at, nil
	}
	w.known = w.knownFiles()
	folder := filepath.Dir(w.known[0].Path)
	own := filepath.Join(root, strings.Trim(filepath.Base(folder), `./\`)+"-"+journal.Hash(folder)[:8])
	for i, c := range w.candidates(root, own) {
		if i == 0 || c.journalSize > 0 {
			at.dirs = append(at.dirs, c.dir)
		}
	}
	if at.dirs == nil {
		at.dirs = []string{own}
	}
	return at, nil
}

// A candidate is a default workspace.
type candidate struct {
	dir         string
	manifest    manifest
	journalSize int64
	serves      int // how many of the corpus's files
}

// noteAbandoned remembers the workspace of a copy of this corpus that has been deleted.
// Each copy was corrected on its own, so the user decides whether to merge them.
func (w *Workspace) noteAbandoned(c candidate) {
	for _, k := range c.manifest.Files {
		isCopy := func(f openFile) bool { return f.Mark == k.Mark }
		if slices.ContainsFunc(w.known, isCopy) && isGone(k.Path) {
			w.abandoned = append(w.abandoned, abandoned{c.dir, k.Path})
			return
		}
	}
}

// An abandoned is a workspace, and a file of it that is gone.
type abandoned struct{ dir, path string }

// reportAbandoned gives a notice of each that has not been merged.
func (w *Workspace) reportAbandoned() {
	for _, a := range w.abandoned {
		if j, err := journal.Read(a.dir); err == nil && w.history.Lacks(j) {
			w.notify(true, "a copy of this corpus, "+a.path+
				", is gone and had corrections of its own; to take them, merge "+a.dir)
		}
	}
}

// candidates returns those that serve the corpus, the best first.
func (w *Workspace) candidates(root, own string) []candidate {
	var all []candidate
	entries, _ := os.ReadDir(root) // there may be no workspace yet
	for _, e := range entries {
		c := candidate{dir: filepath.Join(root, e.Name())}
		c.manifest = readManifest(c.dir)
		if info, err := os.Stat(filepath.Join(c.dir, journal.FileName)); err == nil {
			c.journalSize = info.Size()
		}
		all = append(all, c)
	}
	// Only a file that has no corrections as it is can have come from somewhere else.
	newcomers, neverOpened := slices.Clone(w.known), slices.Clone(w.known)
	for _, c := range all {
		neverOpened = c.manifest.unknown(neverOpened)
		if c.journalSize > 0 {
			newcomers = c.manifest.unknown(newcomers)
		}
	}
	for i, c := range all {
		all[i].serves = c.manifest.countInFolders(w.known)
		if c.journalSize == 0 {
			continue
		}
		all[i].serves += len(c.manifest.movedTo(newcomers))
		if all[i].serves == 0 {
			all[i].serves = c.manifest.countPutAside(neverOpened)
		}
		if all[i].serves == 0 {
			w.noteAbandoned(c)
		}
	}
	all = slices.DeleteFunc(all, func(c candidate) bool { return c.serves == 0 && c.dir != own })
	slices.SortStableFunc(all, func(a, b candidate) int {
		return cmp.Or(
			cmp.Compare(min(b.journalSize, 1), min(a.journalSize, 1)),
			b.serves-a.serves,
			cmp.Compare(b.journalSize, a.journalSize),
		)
	})
	return all
}
