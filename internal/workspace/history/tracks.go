package history

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
)

// bindTracks finds the open file of each track: by its path, and then by its content.
func (h *History) bindTracks() {
	byPath := map[string]*file{}
	for _, f := range h.files {
		byPath[f.RealPath] = f
	}
	for _, t := range h.tracks {
		h.bindByPath(t, byPath)
	}
	// Another file may have taken the name, as when two are swapped.
	for _, t := range h.tracks {
		if t.file != nil && t.likeness(t.file) < half {
			t.file = cmp.Or(h.fileThatWas(t.latest), t.file)
		}
		if t.isElsewhere && t.latest.isLocal {
			h.bindIfReplaced(t)
		}
	}
	for _, t := range h.tracks {
		if t.file != nil {
			t.file.tracks = append(t.file.tracks, t)
		}
	}
	// Each file that is found is one fewer to confuse with the others.
	for h.bindByContent() {
		continue
	}
	h.noteCopies()
}

// bindByPath also tries the earlier paths of someone else's file, since they may have
// renamed it and this copy not.
func (h *History) bindByPath(t *track, byPath map[string]*file) {
	t.file, t.isElsewhere = h.fileAtPath(t.latest, byPath)
	tried := map[string]bool{t.latest.Path: true}
	for _, v := range slices.Backward(t.baselines) {
		if t.file != nil || t.latest.isLocal {
			return
		}
		if !tried[v.Path] {
			tried[v.Path] = true
			if f, _ := h.fileAtPath(v, byPath); f != nil && likeness(v, f) >= half {
				t.file, t.isElsewhere = f, false
			}
		}
	}
}

// bindIfReplaced finds a file that was put aside for a new one, when only the old one is open.
func (h *History) bindIfReplaced(t *track) {
	f := h.fileThatWas(t.latest)
	if f == nil {
		return
	}
	there, err := corpus.Open(context.Background(), t.latest.Path)
	if err == nil && t.likeness(&file{content: newContent(File{File: there.Files[0]}, 0)}) < half {
		t.file, t.isElsewhere = f, false
	}
}

// bindByContent reports whether it found any file.
func (h *History) bindByContent() (found bool) {
	unbound := slices.DeleteFunc(slices.Clone(h.tracks), func(t *track) bool { return t.file != nil || t.isElsewhere })
	// One's own files come first, since their earlier names help with other people's.
	for _, t := range unbound {
		t.candidates = h.filesWithContent(t)
	}
	if isOwn := func(t *track) bool { return t.latest.isLocal && len(t.candidates) == 1 }; slices.ContainsFunc(unbound, isOwn) {
		unbound = slices.DeleteFunc(unbound, func(t *track) bool { return !isOwn(t) })
	}
	for _, t := range unbound {
		if len(t.candidates) == 1 && !slices.ContainsFunc(unbound, t.yieldsTo) {
			t.file, found = t.candidates[0], true
			t.file.tracks = append(t.file.tracks, t)
		}
	}
	return found
}

// yieldsTo reports whether another file of the same author has as good a claim to a track's
// only candidate. Both can have it if it has nearly all their sentences, as when they are joined.
func (t *track) yieldsTo(other *track) bool {
	if other == t || !other.hasAuthorOf(t) || !slices.Equal(other.candidates, t.candidates) {
		return false
	}
	f := t.candidates[0]
	hasRoom := float64(len(f.Sentences)) >= nearlyAll*float64(len(t.latest.entries)+len(other.latest.entries))
	hasBoth := hasRoom && t.likeness(f) >= nearlyAll
	return !hasBoth && t.likeness(f) <= other.likeness(f)
}

func (t *track) hasAuthorOf(other *track) bool {
	return t.latest.workspace == other.latest.workspace && t.latest.isLocal == other.latest.isLocal
}

// fileThatWas returns the only open file that has nearly all a baseline's sentences and
// little else, or nil. Nothing less outweighs a path.
func (h *History) fileThatWas(v *baseline) *file {
	files := slices.DeleteFunc(slices.Clone(h.files), func(f *file) bool {
		hasBeenCalledSo := func(b *baseline) bool { return b.File == v.File }
		wasAlwaysAnother := func(t *track) bool {
			return t.file == f && t.likeness(f) >= half && !slices.ContainsFunc(t.baselines, hasBeenCalledSo)
		}
		return !isNearlySame(v, f) || h.wasAnother(f, v) || slices.ContainsFunc(h.tracks, wasAlwaysAnother)
	})
	if len(files) != 1 {
		return nil
	}
	return files[0]
}

// fileAtPath returns the open file that is where a baseline was. Without one, it
// reports whether that file exists, and is just not open.
func (h *History) fileAtPath(v *baseline, byPath map[string]*file) (f *file, isElsewhere bool) {
	if v.isLocal {
		f = byPath[v.Path]
		return f, f == nil && (exists(v.Path) || !filepath.IsAbs(v.Path))
	}
	// In another clone of a repository, the file lies in the same way from the workspace.
	if relative, err := filepath.Rel(v.workspace, v.Path); err == nil {
		here := filepath.Join(h.opts.Workspace, relative)
		if here != v.Path && exists(here) {
			return byPath[here], byPath[here] == nil
		}
	}
	if f = byPath[v.Path]; f != nil {
		return f, false
	}
	named := slices.DeleteFunc(slices.Clone(h.files), func(f *file) bool { return !f.mayBeCalled(v.File) })
	if best := withLongestSharedEnding(named, v.Path); len(best) == 1 && !h.isBesideOpenFiles(v.File, best[0]) {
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

// isBesideOpenFiles reports whether a name leads to a file that is not open, from a
// folder of the corpus or one just above. It is false if the name fits the whole path of except.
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

// sharedEnding counts the names that end both paths. One of them may come from another system.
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

// highest returns the values that have the highest score, in their order.
func highest[T comparable, S cmp.Ordered](values []T, score func(T) S) (best []T) {
	var top S
	for _, v := range values {
		switch s := score(v); {
		case best == nil || s > top:
			best, top = []T{v}, s
		case s == top:
			best = append(best, v)
		}
	}
	return best
}

// preferring returns the files that pass a test or, if none does, all.
func preferring(files []*file, test func(*file) bool) []*file {
	if !slices.ContainsFunc(files, test) {
		return files
	}
	return slices.DeleteFunc(files, func(f *file) bool { return !test(f) })
}

// hasBeenCalled reports whether a baseline of the file has a name.
func (f *file) hasBeenCalled(name string) bool {
	hasName := func(v *baseline) bool { return v.File == name }
	return slices.ContainsFunc(f.tracks, func(t *track) bool { return slices.ContainsFunc(t.baselines, hasName) })
}

// half is the likeness from which a file is taken for a version of another. If the file is
// known to have been another, it needs nearlyAll.
const (
	half      = 0.5
	nearlyAll = 0.9
)

// likeness is the share of a baseline's sentences whose words a file has.
func likeness(v *baseline, f *file) float64 {
	if v.hasTexts(f.texts()) || len(v.entries) == 0 {
		return 1
	}
	var old []uint64
	for _, e := range v.entries {
		old = append(old, e.Words)
	}
	return float64(overlap(old, f.wordHashes())) / float64(len(old))
}

// likeness is that of the track's version that is most like a file, among the first and the last few.
func (t *track) likeness(f *file) float64 {
	const few = 8
	best := likeness(t.latest, f)
	for i, v := range t.baselines {
		if best < 1 && (i == 0 || i >= len(t.baselines)-few) {
			best = max(best, likeness(v, f))
		}
	}
	return best
}

// overlap counts the hashes that two lists share, each as often as both have it.
func overlap(a, b []uint64) (n int) {
	counts := make(map[uint64]int32, len(a))
	for _, hash := range a {
		counts[hash]++
	}
	for _, hash := range b {
		if counts[hash] > 0 {
			counts[hash]--
			n++
		}
	}
	return n
}

// filesWithContent finds a file that was renamed, moved or compressed. It returns
// several if nothing tells them apart.
func (h *History) filesWithContent(of *track) []*file {
	v := of.latest
	scores := map[*file]float64{}
	enough := half
	if v.isLocal && h.isAnotherMissing() {
		enough = nearlyAll
	}
	var candidates []*file
	for _, f := range h.files {
		// Someone who had both files at once knew them to be two.
		if slices.ContainsFunc(f.tracks, of.hasAuthorOf) || v.isLocal && h.wasAnother(f, v) {
			continue
		}
		scores[f] = of.likeness(f)
		// The same name makes up for much change.
		hasName := scores[f] > 0 && sharedEnding(f.RealPath, v.Path) > 0
		isLikely := scores[f] >= enough || hasName
		if h.wasBeside(f, v) {
			isLikely = isNearlySame(v, f) || v.isLocal && scores[f] >= nearlyAll && h.growthOf(f) >= len(v.entries)
		}
		if isLikely || f.hasBeenCalled(v.File) {
			candidates = append(candidates, f)
		}
	}
	candidates = preferring(candidates, func(f *file) bool { return f.hasBeenCalled(v.File) })
	candidates = preferring(candidates, func(f *file) bool { return !h.wasBeside(f, v) })
	candidates = preferring(candidates, func(f *file) bool { return scores[f] >= half })
	// Copies may be equally like it, or nearly so. Their paths tell them apart better.
	candidates = withLongestSharedEnding(candidates, v.Path)
	candidates = preferring(candidates, func(f *file) bool { return isNearlySame(v, f) })
	candidates = preferring(candidates, func(f *file) bool { return v.hasTexts(f.texts()) })
	// The halves of a file are no rivals. Their sentences are followed one by one.
	if len(candidates) == 2 && overlap(candidates[0].wordHashes(), candidates[1].wordHashes()) == 0 && scores[candidates[0]] >= half {
		return nil
	}
	return candidates
}

// isNearlySame reports whether a file has nearly all a baseline's sentences, and little else.
func isNearlySame(v *baseline, f *file) bool {
	sizes := float64(len(v.entries)) / float64(len(f.Sentences))
	return likeness(v, f)*min(1, sizes) >= nearlyAll
}

// wasBeside reports whether the author of a baseline has had a file of this name open as well.
func (h *History) wasBeside(f *file, v *baseline) bool {
	if v.isLocal {
		return h.inventory[f.RealPath] != ""
	}
	for path := range h.foreignInventory {
		if path != v.Path && sharedEnding(path, f.RealPath) > strings.Count(f.Name, "/") {
			return true
		}
	}
	return false
}

// growthOf counts the sentences that a file has gained since it was last listed.
func (h *History) growthOf(f *file) int {
	count, _, _ := strings.Cut(h.inventory[f.RealPath], ":")
	before, _ := strconv.Atoi(count) // none, if the list is damaged
	return len(f.Sentences) - before
}

// isAnotherMissing reports whether a file without corrections has gone too, and is not
// open under a new name as it was. Any new file may then be that one.
func (h *History) isAnotherMissing() bool {
	accounted := map[string]bool{}
	for _, v := range h.baselineByID {
		accounted[v.Path] = true
	}
	for _, f := range h.files {
		accounted[f.digest()] = true
	}
	for path, digest := range h.inventory {
		if !accounted[path] && !accounted[digest] && !exists(path) {
			return true
		}
	}
	return false
}

// wasAnother reports whether a file, exactly as it is, was open beside that of a baseline.
func (h *History) wasAnother(f *file, v *baseline) bool {
	digest := f.digest()
	if h.inventory[f.RealPath] == digest {
		return true
	}
	for path, other := range h.inventory {
		if other == digest && path != v.Path && !v.hasTexts(f.texts()) {
			return true
		}
	}
	return false
}

// whyNoFile explains a track that has none.
func (t *track) whyNoFile(name string) string {
	if len(t.candidates) < 2 {
		return name + " is gone"
	}
	return fmt.Sprintf("%s could be either %s or %s; open only the right one", name, t.candidates[0].Name, t.candidates[1].Name)
}

// noteCopies warns of an open file that is a copy of one that has corrections.
func (h *History) noteCopies() {
	for _, t := range h.tracks {
		if !t.isElsewhere || !t.latest.isLocal {
			continue
		}
		for _, f := range h.files {
			isCopy := len(f.tracks) == 0 && path.Base(f.Name) == path.Base(t.latest.File) && t.likeness(f) >= half
			if isCopy && h.inventory[f.RealPath] == "" {
				h.notes = append(h.notes, f.Name+" is a copy of "+t.latest.Path+
					", whose corrections stay with that file; merge takes them into another workspace")
			}
		}
	}
}
