package history

import (
	"fmt"
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A pendingRecords is what the journal must be told before an edit can refer to the files:
// their present versions, and all that was worked out about them.
type pendingRecords struct {
	baselines map[*file]*journal.Record
	// records has those, the list of files, and the edits of version 1 as patches.
	records []*journal.Record
}

// baselineID returns the ID of a file's present version.
func (r *pendingRecords) baselineID(f *file) string {
	if r.baselines[f] != nil {
		return f.current.id
	}
	return f.nearest.id
}

// unrecorded prepares the records for the files that have a history, and for some
// that are about to get one.
func (h *History) unrecorded(edited []*file) *pendingRecords {
	r := &pendingRecords{baselines: map[*file]*journal.Record{}}
	isEdited := map[*file]bool{}
	for _, f := range edited {
		isEdited[f] = true
	}
	var byFile map[*file][]*patch
	for _, f := range h.files {
		if f.isRecorded || !isEdited[f] && len(f.tracks)+len(f.newAliases) == 0 && !f.isMigrating {
			continue
		}
		if byFile == nil {
			byFile = h.patchesByFile()
		}
		h.ensureKeys(f)
		record := h.baselineRecord(journal.OpBaseline, f, f.current, byFile[f], func(p *patch) bool { return p.held })
		record.ID = f.current.id
		f.isRecorded = f.isAsRecorded(record.Baseline)
		if !f.isRecorded {
			r.baselines[f] = record
			r.records = append(r.records, record)
		}
	}
	if list := h.inventoryRecord(); list != nil {
		r.records = append(r.records, list)
	}
	r.records = append(r.records, h.migrationRecords(r)...)
	return r
}

func (h *History) patchesByFile() map[*file][]*patch {
	byFile := map[*file][]*patch{}
	for _, p := range h.allGroups() {
		f := h.fileOf(p)
		byFile[f] = append(byFile[f], p.patches...)
	}
	return byFile
}

// isAsRecorded reports whether a new baseline would say nothing new.
func (f *file) isAsRecorded(next *journal.Baseline) bool {
	v := f.nearest
	isBehind := func(t *track) bool { return t.latest != v && !t.latest.isRebuilt }
	return v != nil && v.isLocal && v.Path == f.RealPath && v.hasTexts(f.texts()) &&
		!slices.ContainsFunc(f.tracks, isBehind) &&
		len(next.Holds)+len(next.Drops)+len(next.Reverts)+len(next.Aliases) == 0
}

// baselineRecord describes a version of a file by how it differs from its parent.
func (h *History) baselineRecord(
	op journal.Op, f *file, v *baseline, patches []*patch, holds func(*patch) bool,
) *journal.Record {
	stored := &journal.Baseline{File: f.Name, Path: f.RealPath, Sentences: v.runs(), Aliases: f.newAliases}
	if v.parent != nil {
		stored.Parent = v.parent.id
	}
	for _, t := range f.tracks {
		if first := t.baselines[0]; t != v.track && !first.isRebuilt && op == journal.OpBaseline {
			stored.Also = append(stored.Also, first.id)
		}
	}
	before := h.holdingsOf(v.parent)
	for _, p := range patches {
		now, list := notHeld, &stored.Drops
		if p.group().evaluation.isRevertedInFile(p) {
			now, list = wasReverted, &stored.Reverts
		} else if holds(p) {
			now, list = isHeld, &stored.Holds
		}
		if now != before[p] {
			*list = append(*list, p.ref)
		}
	}
	r := journal.NewRecord(op)
	r.Workspace, r.Baseline = h.opts.Workspace, stored
	return r
}

// runs lists the entries, those that the parent has by their positions there.
func (v *baseline) runs() (runs journal.Runs) {
	inParent := map[*entry]int{}
	if v.parent != nil {
		for i, e := range v.parent.entries {
			inParent[e] = i
		}
	}
	for _, e := range v.entries {
		from, isOld := inParent[e]
		last := len(runs) - 1
		switch {
		case isOld && last >= 0 && runs[last].Count > 0 && runs[last].From+runs[last].Count == from:
			runs[last].Count++
		case isOld:
			runs = append(runs, journal.Run{From: from, Count: 1})
		case e.sentence.origin == v.id:
			runs = append(runs, journal.Run{Fingerprint: e.Fingerprint})
		default:
			runs = append(runs, journal.Run{Fingerprint: e.Fingerprint, Key: e.sentence.key()})
		}
	}
	return runs
}

// inventoryRecord lists the open files that are new or have changed, or returns nil.
// Should a file go missing, these are then known not to be that file under another name.
func (h *History) inventoryRecord() *journal.Record {
	if h.isInventoried || len(h.files) == 1 {
		return nil
	}
	r := journal.NewRecord(journal.OpFiles)
	r.Workspace, r.Files = h.opts.Workspace, map[string]string{}
	for _, f := range h.files {
		mayBeMissing := func(t *track) bool { return t.file == nil && slices.Contains(t.candidates, f) }
		if digest := f.digest(); h.inventory[f.RealPath] != digest && !slices.ContainsFunc(h.tracks, mayBeMissing) {
			r.Files[f.RealPath] = digest
		}
	}
	if len(r.Files) == 0 {
		return nil
	}
	return r
}

// append writes a pendingRecords and then some records, all at once.
func (h *History) append(pending *pendingRecords, records ...*journal.Record) error {
	fresh := slices.Concat(pending.records, records)
	if all := slices.Concat(h.toImport, fresh); len(all) > 0 {
		if err := h.opts.Journals[0].Append(all...); err != nil {
			return fmt.Errorf("not saved: %w", err)
		}
	}
	h.records = append(h.records, fresh...)
	h.toImport, h.migrating, h.isInventoried = nil, nil, true
	for _, r := range pending.records {
		maps.Copy(h.inventory, r.Files)
	}
	for f, r := range pending.baselines {
		v := f.current
		v.Baseline, v.isLocal = *r.Baseline, true
		for _, ref := range v.Holds {
			h.everHeld[ref] = true
		}
		f.nearest, f.nearestLocal, f.newAliases, f.isRecorded = v, v, nil, true
	}
	return nil
}

// Remember records the files that have been renamed or moved, and takes in the other
// journals. Without it, that is done at the first edit.
func (h *History) Remember() error {
	hasMoved := func(t *track) bool { return t.file != nil && t.latest.isLocal && t.latest.Path != t.file.RealPath }
	if len(h.opts.Journals) == 1 && !slices.ContainsFunc(h.tracks, hasMoved) {
		return nil
	}
	return h.append(h.unrecorded(nil))
}

// Prepare hashes the files, which the first edit would otherwise wait for. Unlike the
// other methods, it may run on any goroutine.
func (h *History) Prepare() {
	for _, c := range h.contents {
		c.texts()
		if len(h.contents) == 1 {
			c.fingerprints()
		}
	}
}
