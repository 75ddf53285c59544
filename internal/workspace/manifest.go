package workspace

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/atomicfile"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A manifest lists the files that a default workspace has served, so that the
// corpus finds it again when it is opened in part, from above, or after a move.
type manifest struct {
	Version int         `json:"version"`
	Files   []knownFile `json:"files"`
}

const (
	manifestName    = "corpus.json"
	manifestVersion = 2
)

type knownFile struct {
	Path string `json:"path"`
	// Mark is a hash of the file's name and of its first and last sentences.
	Mark string `json:"mark"`
	// Sample has hashes of the words of a few sentences, with spaces between. It finds a file
	// that has changed as well as moved. Version 1 has none.
	Sample string `json:"sample,omitempty"`
}

// An openFile is a file of the corpus, as a manifest would list it.
type openFile struct {
	knownFile
	// all returns the hashes of all its sentences, like those of Sample.
	all func() map[string]bool
}

const sampleSize = 8

func (w *Workspace) knownFiles() []openFile {
	var files []openFile
	for _, f := range w.historyFiles() {
		files = append(files, describeFile(f))
	}
	return files
}

func describeFile(f history.File) openFile {
	last := len(f.Sentences) - 1
	ends := filepath.Base(f.Path) + journal.Hash(f.Identity(0)) + journal.Hash(f.Identity(last))
	var sample []string
	for k := range min(sampleSize, last+1) {
		sample = append(sample, sampleHash(f, k*(last+1)/min(sampleSize, last+1)))
	}
	all := sync.OnceValue(func() map[string]bool {
		hashes := map[string]bool{}
		for i := range f.Sentences {
			hashes[sampleHash(f, i)] = true
		}
		return hashes
	})
	return openFile{knownFile{f.RealPath, journal.Hash(ends), strings.Join(sample, " ")}, all}
}

func sampleHash(f history.File, i int) string {
	if f.Texts != nil {
		return journal.Hash(f.Texts[i])[:12]
	}
	return journal.Hash(strings.Join(transform.Forms(f.Sentences[i].Tree), " "))[:12]
}

// readManifest returns an empty manifest for one that cannot be read. The
// workspace is then still found by its name.
func readManifest(dir string) (m manifest) {
	data, err := os.ReadFile(filepath.Join(dir, manifestName))
	if err != nil || json.Unmarshal(data, &m) != nil {
		return manifest{}
	}
	return m
}

func (m manifest) servedByVersion1() (paths []string) {
	for _, k := range m.Files {
		if k.Sample == "" {
			paths = append(paths, k.Path)
		}
	}
	return paths
}

// unknown returns the files that the manifest does not list as they are.
func (m manifest) unknown(files []openFile) []openFile {
	listed := map[knownFile]bool{}
	for _, k := range m.Files {
		listed[k] = true
	}
	return slices.DeleteFunc(files, func(f openFile) bool { return listed[f.knownFile] })
}

// countInFolders counts the files that are in a folder that the manifest knows.
func (m manifest) countInFolders(files []openFile) (n int) {
	folders := map[string]bool{}
	for _, k := range m.Files {
		folders[filepath.Dir(k.Path)] = true
	}
	for _, f := range files {
		if folders[filepath.Dir(f.Path)] {
			n++
		}
	}
	return n
}

// movedTo returns the entries whose file is gone, and seems to be one of some others now.
func (m manifest) movedTo(files []openFile) (moved []knownFile) {
	// Version 1 kept the old entry of a file that had moved, before the new one.
	latest := map[string]string{}
	for _, k := range m.Files {
		latest[k.Mark] = k.Path
	}
	for _, k := range m.Files {
		if len(files) == 0 || !isGone(k.Path) || k.Sample == "" && !isGone(latest[k.Mark]) {
			continue
		}
		if slices.ContainsFunc(files, k.isLike) {
			moved = append(moved, k)
		}
	}
	return moved
}

// countPutAside counts the entries whose file seems to be one of some others now, while
// another file has its path. It reads that file, so it is only for a first opening.
func (m manifest) countPutAside(files []openFile) (n int) {
	for _, k := range m.Files {
		if k.Sample == "" || !slices.ContainsFunc(files, func(f openFile) bool { return f.Mark == k.Mark }) {
			continue
		}
		there, err := corpus.Open(context.Background(), k.Path)
		if err == nil && !k.isLike(describeFile(history.File{File: there.Files[0]})) {
			n++
		}
	}
	return n
}

func isGone(path string) bool {
	_, err := os.Stat(path)
	return errors.Is(err, fs.ErrNotExist)
}

func (k knownFile) isLike(f openFile) bool {
	if k.Mark == f.Mark || k.Sample == "" {
		return k.Mark == f.Mark
	}
	sample := strings.Fields(k.Sample)
	missing := slices.DeleteFunc(slices.Clone(sample), func(hash string) bool { return f.all()[hash] })
	return 2*len(missing) <= len(sample)
}

// register lists the corpus's files in the manifests of its default workspaces. Each also
// gets the files of the others, so that they are opened together from now on.
func (w *Workspace) register() error {
	if w.known == nil {
		return nil
	}
	manifests := make([]manifest, len(w.dirs))
	newcomers := slices.Clone(w.known)
	for i, dir := range w.dirs {
		manifests[i] = readManifest(dir)
		newcomers = manifests[i].unknown(newcomers)
	}
	byPath := map[string]knownFile{}
	for _, m := range manifests {
		moved := m.movedTo(newcomers)
		for _, k := range m.Files {
			if k.Sample != "" && !slices.Contains(moved, k) {
				byPath[k.Path] = k
			}
		}
	}
	for _, f := range w.known {
		byPath[f.Path] = f.knownFile
	}
	var err error
	for i, old := range manifests {
		moved := old.movedTo(newcomers)
		next := manifest{Version: manifestVersion}
		next.Files = slices.DeleteFunc(slices.Clone(old.Files), func(k knownFile) bool {
			return k.Sample != "" || slices.Contains(moved, k)
		})
		for _, path := range slices.Sorted(maps.Keys(byPath)) {
			next.Files = append(next.Files, byPath[path])
		}
		if !slices.Equal(next.Files, old.Files) {
			err = errors.Join(err, next.write(w.dirs[i]))
		}
	}
	return err
}

func (m manifest) write(dir string) error {
	return atomicfile.Write(filepath.Join(dir, manifestName), func(out io.Writer) error {
		e := json.NewEncoder(out)
		e.SetIndent("", "  ")
		return e.Encode(m)
	})
}
