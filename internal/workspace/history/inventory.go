package history

import (
	"strconv"
	"strings"
)

// wasOpenAlongside reports whether the author of a baseline has had a file of this name open as well.
func (h *History) wasOpenAlongside(f *file, v *baseline) bool {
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

// isUncorrectedFileMissing reports whether a file without corrections has gone too, and is not
// open under a new name as it was. Any new file may then be that one.
func (h *History) isUncorrectedFileMissing() bool {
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

// isKnownAsOtherFile reports whether a file, exactly as it is, was open beside that of a baseline.
func (h *History) isKnownAsOtherFile(f *file, v *baseline) bool {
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
