package corpus

import (
	"path"
	"path/filepath"
	"strconv"
	"strings"
)

// makeNamesUnique prefixes equal file names with their folders until they differ.
// It ignores case, as some file systems do.
func makeNamesUnique(files []*File) {
	for changed := true; changed; {
		changed = false
		count := map[string]int{}
		for _, f := range files {
			count[strings.ToLower(f.Name)]++
		}
		for _, f := range files {
			if count[strings.ToLower(f.Name)] > 1 && f.addFolderToName() {
				changed = true
			}
		}
	}
}

// addFolderToName puts one more folder of the file's path before its name. It returns false if none is left.
func (f *File) addFolderToName() bool {
	abs, err := filepath.Abs(f.Path)
	if err != nil {
		return false
	}
	elements := strings.Split(filepath.ToSlash(abs), "/")[1:]
	inName := strings.Count(f.Name, "/") + 1
	if inName >= len(elements) {
		return false
	}
	f.Name = path.Join(elements[len(elements)-inName-1:]...)
	return true
}

// makeIDsUnique adds ~2, ~3 and so on to the sentence ids that have already been used.
func makeIDsUnique(files []*File) {
	uses := map[string]int{}
	for _, f := range files {
		for _, s := range f.Sentences {
			base := s.ID
			for uses[s.ID] > 0 {
				uses[base]++
				s.ID = base + "~" + strconv.Itoa(uses[base])
			}
			uses[s.ID] = 1
		}
	}
}
