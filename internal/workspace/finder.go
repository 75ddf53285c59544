package workspace

import (
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/journal"
)

// A finder finds the sentence that a journal's change was made to. Only one with
// the very same source will do, so a change is never misapplied.
type finder struct {
	sentences []*corpus.Sentence
	starts    map[*corpus.File]int
	byName    map[string][]*corpus.File
	hashed    map[*corpus.File]map[string][]int
}

var (
	errNotOpen = errors.New("the file is not open")
	errChanged = errors.New("the sentence has changed")
)

func newFinder(sentences []*corpus.Sentence) *finder {
	f := &finder{sentences, map[*corpus.File]int{}, map[string][]*corpus.File{}, map[*corpus.File]map[string][]int{}}
	for i := 0; i < len(sentences); i += len(sentences[i].File.Sentences) {
		file := sentences[i].File
		f.starts[file] = i
		f.byName[path.Base(file.Name)] = append(f.byName[path.Base(file.Name)], file)
	}
	return f
}

func (f *finder) sentence(c *journal.Change) (int, error) {
	var found []int
	files := f.files(c.File)
	for _, file := range files {
		found = append(found, f.hashes(file)[c.Original]...)
	}
	// The ~2 of an id depends on what else is open.
	base := func(id string) string { id, _, _ = strings.Cut(id, "~"); return id }
	for _, same := range []func(id string) bool{
		func(id string) bool { return id == c.Sentence },
		func(id string) bool { return base(id) == base(c.Sentence) },
	} {
		if k := slices.IndexFunc(found, func(i int) bool { return same(f.sentences[i].ID) }); k >= 0 {
			return found[k], nil
		}
	}
	switch {
	case len(files) == 0:
		return 0, errNotOpen
	case len(found) == 1: // sentences were added or removed above it
		return found[0], nil
	}
	return 0, errChanged
}

// files returns the open files that a name may mean: a/x.mrg is x.mrg when only
// the folder a is open, but is never b/x.mrg.
func (f *finder) files(name string) []*corpus.File {
	var files []*corpus.File
	for _, file := range f.byName[path.Base(name)] {
		if file.Name == name {
			return []*corpus.File{file}
		}
		if strings.HasSuffix(file.Name, "/"+name) || strings.HasSuffix(name, "/"+file.Name) {
			files = append(files, file)
		}
	}
	return files
}

func (f *finder) hashes(file *corpus.File) map[string][]int {
	if f.hashed[file] == nil {
		f.hashed[file] = map[string][]int{}
		for i, s := range file.Sentences {
			h := journal.Hash(s.Source)
			f.hashed[file][h] = append(f.hashed[file][h], f.starts[file]+i)
		}
	}
	return f.hashed[file]
}
