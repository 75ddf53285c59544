package history

import (
	"cmp"
	"context"
	"fmt"
	"path"
	"slices"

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
		if t.file != nil && t.similarity(t.file) < minSimilarity {
			t.file = cmp.Or(h.onlyFileMatching(t.latest), t.file)
		}
		if t.isUnopened && t.latest.isLocal {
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

// bindIfReplaced finds a file that was put aside for a new one, when only the old one is open.
func (h *History) bindIfReplaced(t *track) {
	f := h.onlyFileMatching(t.latest)
	if f == nil {
		return
	}
	there, err := corpus.Open(context.Background(), t.latest.Path)
	if err == nil && t.similarity(&file{content: newContent(File{File: there.Files[0]}, 0)}) < minSimilarity {
		t.file, t.isUnopened = f, false
	}
}

// bindByContent reports whether it found any file.
func (h *History) bindByContent() (found bool) {
	unbound := slices.DeleteFunc(slices.Clone(h.tracks), func(t *track) bool { return t.file != nil || t.isUnopened })
	for _, t := range unbound {
		t.candidates = h.filesWithContent(t)
	}
	// One's own files come first, since their earlier names help with other people's.
	isOwn := func(t *track) bool { return t.latest.isLocal && len(t.candidates) == 1 }
	if slices.ContainsFunc(unbound, isOwn) {
		unbound = slices.DeleteFunc(unbound, func(t *track) bool { return !isOwn(t) })
	}
	for _, t := range unbound {
		if len(t.candidates) == 1 && !slices.ContainsFunc(unbound, t.isBlockedBy) {
			t.file, found = t.candidates[0], true
			t.file.tracks = append(t.file.tracks, t)
		}
	}
	return found
}

// isBlockedBy reports whether another file of the same author has as good a claim to a track's
// only candidate. Both can have it if it has nearly all their sentences, as when they are joined.
func (t *track) isBlockedBy(other *track) bool {
	if other == t || !other.hasSameAuthor(t) || !slices.Equal(other.candidates, t.candidates) {
		return false
	}
	f := t.candidates[0]
	hasRoom := float64(len(f.Sentences)) >= highSimilarity*float64(len(t.latest.entries)+len(other.latest.entries))
	hasBoth := hasRoom && t.similarity(f) >= highSimilarity
	return !hasBoth && t.similarity(f) <= other.similarity(f)
}

func (t *track) hasSameAuthor(other *track) bool {
	return t.latest.workspace == other.latest.workspace && t.latest.isLocal == other.latest.isLocal
}

// onlyFileMatching returns the only open file that has nearly all a baseline's sentences and
// little else, or nil. Nothing less outweighs a path.
func (h *History) onlyFileMatching(v *baseline) *file {
	files := slices.DeleteFunc(slices.Clone(h.files), func(f *file) bool {
		hasBeenCalledSo := func(b *baseline) bool { return b.File == v.File }
		wasAlwaysAnother := func(t *track) bool {
			return t.file == f && t.similarity(f) >= minSimilarity && !slices.ContainsFunc(t.baselines, hasBeenCalledSo)
		}
		return !isNearlySame(v, f) || !keepsOrder(v, f) ||
			h.isKnownAsOtherFile(f, v) || slices.ContainsFunc(h.tracks, wasAlwaysAnother)
	})
	if len(files) != 1 {
		return nil
	}
	return files[0]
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

// filesWithContent finds a file that was renamed, moved or compressed. It returns
// several if nothing tells them apart.
func (h *History) filesWithContent(of *track) []*file {
	v := of.latest
	scores := map[*file]float64{}
	enough := minSimilarity
	if v.isLocal && h.isUncorrectedFileMissing() {
		enough = highSimilarity
	}
	var candidates []*file
	for _, f := range h.files {
		// Someone who had both files at once knew them to be two.
		if slices.ContainsFunc(f.tracks, of.hasSameAuthor) || v.isLocal && h.isKnownAsOtherFile(f, v) {
			continue
		}
		scores[f] = of.similarity(f)
		// The same name makes up for much change.
		hasName := scores[f] > 0 && sharedEnding(f.RealPath, v.Path) > 0
		isLikely := scores[f] >= enough || hasName
		if h.wasOpenAlongside(f, v) {
			isLikely = isNearlySame(v, f) || v.isLocal && scores[f] >= highSimilarity && h.growthOf(f) >= len(v.entries)
		}
		if isLikely || f.hasBeenCalled(v.File) {
			candidates = append(candidates, f)
		}
	}
	candidates = preferring(candidates, func(f *file) bool { return f.hasBeenCalled(v.File) })
	candidates = preferring(candidates, func(f *file) bool { return !h.wasOpenAlongside(f, v) })
	candidates = preferring(candidates, func(f *file) bool { return scores[f] >= minSimilarity })
	// Copies may be equally like it, or nearly so. Their paths tell them apart better.
	candidates = withLongestSharedEnding(candidates, v.Path)
	candidates = preferring(candidates, func(f *file) bool { return isNearlySame(v, f) })
	candidates = preferring(candidates, func(f *file) bool { return v.hasTexts(f.texts()) })
	// The halves of a file are no rivals. Their sentences are followed one by one.
	if len(candidates) == 2 && overlap(candidates[0].wordHashes(), candidates[1].wordHashes()) == 0 &&
		scores[candidates[0]] >= minSimilarity {
		return nil
	}
	return candidates
}

// whyNoFile explains a track that has none.
func (t *track) whyNoFile(name string) string {
	if len(t.candidates) < 2 {
		return name + " is gone"
	}
	return fmt.Sprintf("%s could be either %s or %s; open only the right one", name, t.candidates[0].Name,
		t.candidates[1].Name)
}

// noteCopies warns of an open file that is a copy of one that has corrections.
func (h *History) noteCopies() {
	for _, t := range h.tracks {
		if !t.isUnopened || !t.latest.isLocal {
			continue
		}
		for _, f := range h.files {
			isCopy := len(f.tracks) == 0 && path.Base(f.Name) == path.Base(t.latest.File) && t.similarity(f) >= minSimilarity
			if isCopy && h.inventory[f.RealPath] == "" {
				h.notes = append(h.notes, f.Name+" is a copy of "+t.latest.Path+
					", whose corrections stay with that file; merge takes them into another workspace")
			}
		}
	}
}
