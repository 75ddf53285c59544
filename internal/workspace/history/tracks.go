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
	// Each file that is bound is one candidate fewer for the other tracks.
	for h.bindByContent() {
		continue
	}
	h.noteCopies()
}

// bindIfReplaced deals with a file that was renamed, while an unrelated file took its path,
// when only the renamed one is open. For example, x.mrg became old.mrg, and there is a new x.mrg.
func (h *History) bindIfReplaced(t *track) {
	f := h.onlyFileMatching(t.latest)
	if f == nil {
		return
	}
	there, err := corpus.Open(context.Background(), t.latest.Path)
	if err != nil {
		return
	}
	atOldPath := &file{content: newContent(File{File: there.Files[0]}, 0)}
	if t.similarity(atOldPath) < minSimilarity {
		t.file = f
		t.isUnopened = false
	}
}

// bindByContent binds each remaining track that has only one candidate. It reports whether it bound any.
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
			found = true
			t.file = t.candidates[0]
			t.file.tracks = append(t.file.tracks, t)
		}
	}
	return found
}

// isBlockedBy reports whether another track of the same author fits t's only candidate at least
// as well. It does not block t if the file has nearly all the sentences of both, as when
// two files were concatenated.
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

// onlyFileMatching returns the one open file that has nearly all a baseline's sentences, in
// order, and little else. It returns nil if there are none or several. Only so close a match
// may overrule a path.
func (h *History) onlyFileMatching(v *baseline) *file {
	files := slices.DeleteFunc(slices.Clone(h.files), func(f *file) bool {
		hasBeenCalledSo := func(b *baseline) bool { return b.File == v.File }
		belongsToOtherTrack := func(t *track) bool {
			return t.file == f && t.similarity(f) >= minSimilarity && !slices.ContainsFunc(t.baselines, hasBeenCalledSo)
		}
		if !isNearlySame(v, f) || !keepsOrder(v, f) {
			return true
		}
		return h.isKnownAsOtherFile(f, v) || slices.ContainsFunc(h.tracks, belongsToOtherTrack)
	})
	if len(files) != 1 {
		return nil
	}
	return files[0]
}

// whyNoFile tells the user why a track has no file.
func (t *track) whyNoFile(name string) string {
	if len(t.candidates) < 2 {
		return name + " is gone"
	}
	first, second := t.candidates[0].Name, t.candidates[1].Name
	return fmt.Sprintf("%s could be either %s or %s; open only the right one", name, first, second)
}

// noteCopies warns of an open file that is a copy of one that has corrections.
func (h *History) noteCopies() {
	for _, t := range h.tracks {
		if !t.isUnopened || !t.latest.isLocal {
			continue
		}
		for _, f := range h.files {
			hasSameName := path.Base(f.Name) == path.Base(t.latest.File)
			isCopy := len(f.tracks) == 0 && hasSameName && t.similarity(f) >= minSimilarity
			if isCopy && h.inventory[f.RealPath] == "" {
				h.notes = append(h.notes, f.Name+" is a copy of "+t.latest.Path+
					", whose corrections stay with that file; merge takes them into another workspace")
			}
		}
	}
}
