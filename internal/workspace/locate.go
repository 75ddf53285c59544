package workspace

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/atomicfile"
	"github.com/ftbtui/ftbtui/internal/home"
	"github.com/ftbtui/ftbtui/internal/journal"
)

// A manifest lists the files that a default workspace has served, so that the
// corpus finds it again when it is opened in part, from above, or after a move.
type manifest struct {
	Version int         `json:"version"`
	Files   []knownFile `json:"files"`
}

type knownFile struct {
	Path string `json:"path"`
	// Mark is a hash of the file's name and of its first and last sentences.
	Mark string `json:"mark"`
}

const manifestName = "corpus.json"

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		path = abs
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

func (w *Workspace) knownFiles() []knownFile {
	var files []knownFile
	first := 0
	for _, f := range w.Corpus.Files {
		ends := filepath.Base(f.Path) + w.identity(first) + w.identity(first+len(f.Sentences)-1)
		files, first = append(files, knownFile{absolute(f.Path), journal.Hash(ends)}), first+len(f.Sentences)
	}
	return files
}

// readManifest returns an empty manifest for one that cannot be read. The
// workspace is then still found by its name.
func readManifest(dir string) (m manifest) {
	if data, err := os.ReadFile(filepath.Join(dir, manifestName)); err != nil || json.Unmarshal(data, &m) != nil {
		return manifest{}
	}
	return m
}

// serves counts the files that are in a folder the manifest knows, or that were
// moved from one.
func (m manifest) serves(files []knownFile) (n int) {
	folders, marks := map[string]bool{}, map[string][]string{}
	for _, k := range m.Files {
		folders[filepath.Dir(k.Path)], marks[k.Mark] = true, append(marks[k.Mark], k.Path)
	}
	gone := func(path string) bool {
		_, err := os.Stat(path)
		return errors.Is(err, fs.ErrNotExist)
	}
	for _, f := range files {
		if folders[filepath.Dir(f.Path)] || len(marks[f.Mark]) > 0 && gone(marks[f.Mark][len(marks[f.Mark])-1]) {
			n++
		}
	}
	return n
}

// locate returns the folder of the corpus's corrections.
func (w *Workspace) locate() (string, error) {
	if w.opts.Dir != "" {
		return w.opts.Dir, nil
	}
	root, err := home.Workspaces()
	if err != nil {
		return "", fmt.Errorf("nowhere to keep corrections (%w); use --workspace", err)
	}
	if w.IsSample() {
		return filepath.Join(root, "sample"), nil
	}
	files := w.knownFiles()
	folder := filepath.Dir(files[0].Path)
	own := filepath.Join(root, strings.Trim(filepath.Base(folder), `./\`)+"-"+journal.Hash(folder)[:8])
	type candidate struct {
		dir     string
		journal int64 // its size
		serves  int
	}
	var found []candidate
	entries, _ := os.ReadDir(root) // there may be no workspace yet
	for _, e := range entries {
		c := candidate{dir: filepath.Join(root, e.Name())}
		if c.serves = readManifest(c.dir).serves(files); c.serves > 0 || c.dir == own {
			if info, err := os.Stat(filepath.Join(c.dir, journal.FileName)); err == nil {
				c.journal = info.Size()
			}
			found = append(found, c)
		}
	}
	if len(found) == 0 {
		return own, nil
	}
	slices.SortStableFunc(found, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(min(b.journal, 1), min(a.journal, 1)), b.serves-a.serves, cmp.Compare(b.journal, a.journal))
	})
	for _, other := range found[1:] {
		if other.journal > 0 {
			w.notify(true, "some of these files have corrections in another workspace, which is not open: --workspace "+other.dir)
		}
	}
	return found[0].dir, nil
}

// register adds the corpus's files to the manifest of a default workspace.
func (w *Workspace) register() error {
	if w.opts.Dir != "" || w.IsSample() {
		return nil
	}
	m := readManifest(w.dir)
	known := len(m.Files)
	for _, f := range w.knownFiles() {
		if !slices.Contains(m.Files, f) {
			m.Files = append(m.Files, f)
		}
	}
	if len(m.Files) == known {
		return nil
	}
	m.Version = 1
	return atomicfile.Write(filepath.Join(w.dir, manifestName), func(out io.Writer) error {
		e := json.NewEncoder(out)
		e.SetIndent("", "  ")
		return e.Encode(m)
	})
}
