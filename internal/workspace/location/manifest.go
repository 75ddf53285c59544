package location

import (
	"context"
	"encoding/json"
	"errors"
	"io"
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
	Version int          `json:"version"`
	Files   []listedFile `json:"files"`
}

const (
	manifestName    = "corpus.json"
	manifestVersion = 2
)

// A listedFile is a file as a manifest knows it.
type listedFile struct {
	Path string `json:"path"`
	// Mark is a hash of the file's name and of its first and last sentences.
	Mark string `json:"mark"`
	// Sample has hashes of the words of a few sentences, with spaces between. It finds a file
	// that has changed as well as moved. Version 1 has none.
	Sample string `json:"sample,omitempty"`
}

// An openFile is a file of the corpus, as a manifest would list it.
type openFile struct {
	listedFile
	// all returns the hashes of all its sentences, like those of Sample.
	all func() map[string]bool
}

const sampleSize = 8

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
	listed := listedFile{Path: f.RealPath, Mark: journal.Hash(ends), Sample: strings.Join(sample, " ")}
	return openFile{listedFile: listed, all: all}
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

// ServedByVersion1 lists the files that a workspace was used for while its journal had version 1.
func ServedByVersion1(dir string) (paths []string) {
	for _, k := range readManifest(dir).Files {
		if k.Sample == "" {
			paths = append(paths, k.Path)
		}
	}
	return paths
}

// unlisted returns the files that the manifest does not list as they are.
func (m manifest) unlisted(files []openFile) []openFile {
	listed := map[listedFile]bool{}
	for _, k := range m.Files {
		listed[k] = true
	}
	return slices.DeleteFunc(files, func(f openFile) bool { return listed[f.listedFile] })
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
func (m manifest) movedTo(files []openFile) (moved []listedFile) {
	// Version 1 kept the old entry of a file that had moved, before the new one.
	latest := map[string]string{}
	for _, k := range m.Files {
		latest[k.Mark] = k.Path
	}
	for _, k := range m.Files {
		if len(files) == 0 || !IsGone(k.Path) || k.Sample == "" && !IsGone(latest[k.Mark]) {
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

// isLike reports whether a file has the same mark, or half the sample.
func (k listedFile) isLike(f openFile) bool {
	if k.Mark == f.Mark || k.Sample == "" {
		return k.Mark == f.Mark
	}
	sample := strings.Fields(k.Sample)
	missing := slices.DeleteFunc(slices.Clone(sample), func(hash string) bool { return f.all()[hash] })
	return 2*len(missing) <= len(sample)
}

// Register lists the corpus's files in the manifests of its default workspaces. Each also
// gets the files of the others, so that they are opened together from now on.
func (l Location) Register() error {
	if l.files == nil {
		return nil
	}
	manifests := make([]manifest, len(l.Dirs))
	unlisted := slices.Clone(l.files)
	for i, dir := range l.Dirs {
		manifests[i] = readManifest(dir)
		unlisted = manifests[i].unlisted(unlisted)
	}
	byPath := map[string]listedFile{}
	for _, m := range manifests {
		moved := m.movedTo(unlisted)
		for _, k := range m.Files {
			if k.Sample != "" && !slices.Contains(moved, k) {
				byPath[k.Path] = k
			}
		}
	}
	for _, f := range l.files {
		byPath[f.Path] = f.listedFile
	}
	var err error
	for i, old := range manifests {
		moved := old.movedTo(unlisted)
		next := manifest{Version: manifestVersion}
		next.Files = slices.DeleteFunc(slices.Clone(old.Files), func(k listedFile) bool {
			return k.Sample != "" || slices.Contains(moved, k)
		})
		for _, path := range slices.Sorted(maps.Keys(byPath)) {
			next.Files = append(next.Files, byPath[path])
		}
		if !slices.Equal(next.Files, old.Files) {
			err = errors.Join(err, next.write(l.Dirs[i]))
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
