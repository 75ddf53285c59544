package history

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// The inventory lists the files that were open together, with or without corrections. When a
// corrected file goes missing, it tells which of the open files are not that one under a new name.

// wasOpenAlongside reports whether the author of a baseline also had a file with f's name open.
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

// isUncorrectedFileMissing reports whether a file of the inventory that has no baseline
// is gone: it is not at its path, and no open file has its content.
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

// isKnownAsOtherFile reports whether the inventory has f's exact content for a file other than v's.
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

// inventoryRecord lists the open files that are new or have changed, or returns nil.
// Should a file go missing, these are then known not to be that file under another name.
func (h *History) inventoryRecord() *journal.Record {
	if h.isInventoried || len(h.files) == 1 {
		return nil
	}
	r := journal.NewRecord(journal.OpFiles)
	r.Workspace = h.opts.Workspace
	r.Files = map[string]string{}
	for _, f := range h.files {
		mayBeMissing := func(t *track) bool { return t.file == nil && slices.Contains(t.candidates, f) }
		digest := f.digest()
		if h.inventory[f.RealPath] != digest && !slices.ContainsFunc(h.tracks, mayBeMissing) {
			r.Files[f.RealPath] = digest
		}
	}
	if len(r.Files) == 0 {
		return nil
	}
	return r
}
