package history

import (
	"slices"
)

// filesWithContent finds the file of a track after it was renamed, moved or compressed.
// It returns several if nothing tells them apart.
func (h *History) filesWithContent(t *track) []*file {
	scores := h.scoreFiles(t)
	candidates := h.plausibleFiles(t.latest, scores)
	candidates = h.bestFiles(t.latest, candidates, scores)
	if areHalves(candidates, scores) {
		return nil // followSentencesAcrossFiles finds their sentences one by one
	}
	return candidates
}

// scoreFiles returns the similarity of each open file to a track. It leaves out the files
// that are known to be others, because the track's author had both at once.
func (h *History) scoreFiles(t *track) map[*file]float64 {
	scores := map[*file]float64{}
	for _, f := range h.files {
		isOtherFile := slices.ContainsFunc(f.tracks, t.hasSameAuthor) ||
			t.latest.isLocal && h.isKnownAsOtherFile(f, t.latest)
		if !isOtherFile {
			scores[f] = t.similarity(f)
		}
	}
	return scores
}

// plausibleFiles returns the scored files that resemble a baseline, or have had its name.
func (h *History) plausibleFiles(v *baseline, scores map[*file]float64) (files []*file) {
	threshold := minSimilarity
	if v.isLocal && h.isUncorrectedFileMissing() {
		threshold = highSimilarity // a new file may as well be that other one
	}
	for _, f := range h.files {
		score, isScored := scores[f]
		if isScored && (h.resembles(f, v, score, threshold) || f.hasBeenCalled(v.File)) {
			files = append(files, f)
		}
	}
	return files
}

// resembles reports whether a file with some score is enough like a baseline to be a version of it.
func (h *History) resembles(f *file, v *baseline, score, threshold float64) bool {
	if h.wasOpenAlongside(f, v) {
		// It was another file then, so v's must have been written over it, or appended to it.
		wasAppended := v.isLocal && score >= highSimilarity && h.growthOf(f) >= len(v.entries)
		return isNearlySame(v, f) || wasAppended
	}
	// With the same name, one sentence in common is enough.
	hasSameName := sharedEnding(f.RealPath, v.Path) > 0
	return score >= threshold || hasSameName && score > 0
}

// bestFiles narrows down the candidates by one criterion after another, the strongest first.
func (h *History) bestFiles(v *baseline, files []*file, scores map[*file]float64) []*file {
	files = preferring(files, func(f *file) bool { return f.hasBeenCalled(v.File) })
	files = preferring(files, func(f *file) bool { return !h.wasOpenAlongside(f, v) })
	files = preferring(files, func(f *file) bool { return scores[f] >= minSimilarity })
	// Copies of a file have nearly the same score. Their paths tell them apart better.
	files = withLongestSharedEnding(files, v.Path)
	files = preferring(files, func(f *file) bool { return isNearlySame(v, f) })
	return preferring(files, func(f *file) bool { return v.hasTexts(f.texts()) })
}

// areHalves reports whether the candidates are the two parts of a file that was cut, and not rivals.
func areHalves(files []*file, scores map[*file]float64) bool {
	if len(files) != 2 {
		return false
	}
	areDisjoint := overlap(files[0].wordHashes(), files[1].wordHashes()) == 0
	return areDisjoint && scores[files[0]] >= minSimilarity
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
