package history

import (
	"errors"
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// Merge takes in, as one undo step, the records of another journal that this one lacks.
// The result is that of git's union merge, except that one's own version is the current one in
// a conflict. name is what the user calls that journal.
func (h *History) Merge(other *journal.Journal, name string) (Result, error) {
	theirs := readLog(other.Records)
	if len(theirs.edits) == 0 {
		return Result{}, errors.New(name + " is not a journal with corrections")
	}
	r := journal.NewRecord(journal.OpMerge)
	r.Records = missingRecords(h.activeRecords(h.records), theirs.activeRecords(other.Records))
	if len(r.Records) == 0 {
		return Result{What: h.describeMerge(name, 0, r)}, nil
	}
	// The description needs the outcome, so the merge is made before it is saved.
	oldRecords := h.records
	oldToImport := h.toImport
	h.records = append(slices.Clip(oldRecords), r)
	h.toImport = append(slices.Clip(oldToImport), r)
	result := h.rebuildAndCompare("")
	r.What = h.describeMerge(name, len(result.Places), r)
	if err := h.append(h.unrecorded(nil)); err != nil {
		h.records = oldRecords
		h.toImport = oldToImport
		h.rebuild()
		return Result{}, err
	}
	result.What = r.What
	return result, nil
}

// Lacks reports whether another journal has an active edit that this one has never had.
func (h *History) Lacks(other *journal.Journal) bool {
	return slices.ContainsFunc(readLog(other.Records).edits, func(e *edit) bool {
		return e.isActive() && h.byID[e.ID] == nil
	})
}

func (h *History) describeMerge(name string, changed int, merge *journal.Record) string {
	what := fmt.Sprintf("merge %s from %s", text.Count(changed, "sentence"), name)
	if left := Summary(h.Conflicts()); left != "" {
		what += ", leaving " + left
	}
	closed := 0
	for _, r := range merge.Records {
		if e := h.byID[r.ID]; e != nil && e.isActive() && !h.isOpen(e) {
			closed++
		}
	}
	if closed > 0 {
		what += "; kept " + text.Count(closed, "edit") + " of files that are not open"
	}
	return what
}

// Summary counts conflicts and orphans in words, or returns "" if there are none.
func Summary(conflicts []*Conflict) string {
	orphans := 0
	for _, c := range conflicts {
		if c.IsOrphan {
			orphans++
		}
	}
	switch {
	case len(conflicts) == 0:
		return ""
	case orphans == 0:
		return text.Count(len(conflicts), "conflict")
	case orphans == len(conflicts):
		return text.Count(orphans, "orphan")
	}
	return text.Count(len(conflicts)-orphans, "conflict") + " and " + text.Count(orphans, "orphan")
}
