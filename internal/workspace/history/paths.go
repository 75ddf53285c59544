package history

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// bindByPath looks for a track's file where it last was. For someone else's track it also
// tries the earlier paths, since they may have renamed a file that has its old name here.
func (h *History) bindByPath(t *track, byPath map[string]*file) {
	t.file, t.isUnopened = h.fileAtPath(t.latest, byPath)
	if t.file != nil || t.latest.isLocal {
		return
	}
	tried := map[string]bool{t.latest.Path: true}
	for _, v := range slices.Backward(t.baselines) {
		if tried[v.Path] {
			continue
		}
		tried[v.Path] = true
		f, _ := h.fileAtPath(v, byPath)
		if f != nil && similarity(v, f) >= minSimilarity {
			t.file = f
			t.isUnopened = false
			return
		}
	}
}

// fileAtPath returns the open file that is where a baseline was. Without one, it
// reports whether that file exists, and is just not open.
func (h *History) fileAtPath(v *baseline, byPath map[string]*file) (f *file, isUnopened bool) {
	if v.isLocal {
		f = byPath[v.Path]
		return f, f == nil && (exists(v.Path) || !filepath.IsAbs(v.Path))
	}
	// In another clone of a repository, the file has the same path relative to the workspace.
	if relative, err := filepath.Rel(v.workspace, v.Path); err == nil {
		here := filepath.Join(h.opts.Workspace, relative)
		if here != v.Path && exists(here) {
			return byPath[here], byPath[here] == nil
		}
	}
	if f := byPath[v.Path]; f != nil {
		return f, false
	}
	named := slices.DeleteFunc(slices.Clone(h.files), func(f *file) bool { return !f.mayBeCalled(v.File) })
	best := withLongestSharedEnding(named, v.Path)
	if len(best) == 1 && !h.isBesideOpenFiles(v.File, best[0]) {
		return best[0], false
	}
	return nil, h.isBesideOpenFiles(v.File, nil)
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// mayBeCalled reports whether a name in a corpus can mean this file: a/x.mrg is x.mrg
// when only the folder a is open, but is never b/x.mrg.
func (f *file) mayBeCalled(name string) bool {
	return strings.HasSuffix("/"+f.Name, "/"+name) || strings.HasSuffix("/"+name, "/"+f.Name)
}

// isBesideOpenFiles reports whether a file of some name exists near the open files, and is not
// open itself. It tries the name from each folder of the corpus, and from those just above.
// It is false if the path of except, which may be nil, ends with the whole name.
func (h *History) isBesideOpenFiles(name string, except *file) bool {
	if except != nil && strings.HasSuffix(filepath.ToSlash(except.RealPath), "/"+name) {
		return false
	}
	tried := map[string]bool{}
	for _, f := range h.files {
		dir := f.RealPath
		for range strings.Count(f.Name, "/") + strings.Count(name, "/") + 1 {
			dir = filepath.Dir(dir)
			candidate := filepath.Join(dir, filepath.FromSlash(name))
			isOpen := func(f *file) bool { return f.RealPath == candidate }
			if !tried[dir] && filepath.IsAbs(dir) && exists(candidate) && !slices.ContainsFunc(h.files, isOpen) {
				return true
			}
			tried[dir] = true
		}
	}
	return false
}

// withLongestSharedEnding returns the files whose path ends most like another.
func withLongestSharedEnding(files []*file, other string) []*file {
	return highest(files, func(f *file) int { return sharedEnding(f.RealPath, other) })
}

// sharedEnding counts the elements with which both paths end: 2 for a/b/x.mrg and c/b/x.mrg.gz.
// Either path may come from another operating system.
func sharedEnding(a, b string) (n int) {
	split := func(p string) []string {
		return strings.FieldsFunc(strings.TrimSuffix(p, ".gz"), func(r rune) bool { return r == '/' || r == '\\' })
	}
	x, y := split(a), split(b)
	for n < min(len(x), len(y)) && x[len(x)-1-n] == y[len(y)-1-n] {
		n++
	}
	return n
}
