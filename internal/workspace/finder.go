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
	*Workspace
	starts map[*corpus.File]int
	byName map[string][]*corpus.File
	hashed map[*corpus.File]map[string][]int
}

var (
	errNotOpen = errors.New("the file is not open")
	errChanged = errors.New("the sentence has changed")
)

// identity is the hash by which a journal knows the sentence at a place.
func (w *Workspace) identity(place int) string {
	if w.IsText() {
		return journal.Hash(w.texts[place])
	}
	return journal.Hash(w.originals[place].Source)
}

func (w *Workspace) newFinder() *finder {
	f := &finder{w, map[*corpus.File]int{}, map[string][]*corpus.File{}, map[*corpus.File]map[string][]int{}}
	start := 0
	for _, file := range w.Corpus.Files {
		f.starts[file], start = start, start+len(file.Sentences)
		f.byName[path.Base(file.Name)] = append(f.byName[path.Base(file.Name)], file)
	}
	return f
}

func (f *finder) place(c *journal.Change) (int, error) {
	found := f.withHash(c.File, c.Original)
	if place := f.withID(found, c.Sentence); place >= 0 {
		return place, nil
	}
	switch {
	case len(f.files(c.File)) == 0:
		return 0, errNotOpen
	case len(found) == 1 && !f.isExported(c): // sentences were added or removed above it
		return found[0], nil
	}
	return 0, errChanged
}

// isExported reports whether the file already holds what a change left, as it
// does once an export has taken its place. The sentence with the old source is
// then a twin that was never corrected.
func (f *finder) isExported(c *journal.Change) bool {
	return len(c.Now) > 0 && !slices.ContainsFunc(c.Now, func(s journal.State) bool {
		return len(f.withHash(c.File, journal.Hash(string(s.Source)))) == 0
	})
}

func (f *finder) withHash(name, hash string) (places []int) {
	for _, file := range f.files(name) {
		if f.hashed[file] == nil {
			f.hashed[file] = map[string][]int{}
			for i := range file.Sentences {
				h := f.identity(f.starts[file] + i)
				f.hashed[file][h] = append(f.hashed[file][h], f.starts[file]+i)
			}
		}
		places = append(places, f.hashed[file][hash]...)
	}
	return places
}

// withID returns the one of the places that has an id, or -1.
func (f *finder) withID(places []int, id string) int {
	// The ~2 of an id depends on what else is open.
	base := func(id string) string { id, _, _ = strings.Cut(id, "~"); return id }
	for _, same := range []func(string) bool{
		func(other string) bool { return other == id },
		func(other string) bool { return base(other) == base(id) },
	} {
		if k := slices.IndexFunc(places, func(i int) bool { return same(f.originals[i].ID) }); k >= 0 {
			return places[k]
		}
	}
	return -1
}

// namesake returns the place of the sentence that now has a change's id, or -1.
func (f *finder) namesake(c *journal.Change) int {
	var places []int
	for _, file := range f.files(c.File) {
		for i := range file.Sentences {
			places = append(places, f.starts[file]+i)
		}
	}
	return f.withID(places, c.Sentence)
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
