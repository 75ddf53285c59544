package history

import (
	"fmt"
	"maps"
	"slices"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// pendingRecords are what the journal must be told before an edit can refer to the files:
// their current versions, and all that was worked out about them.
type pendingRecords struct {
	baselines map[*file]*journal.Record
	// records has those, the list of files, and the edits of version 1 as patches.
	records []*journal.Record
}

// baselineID returns the ID of a file's current version.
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
		hasHistory := len(f.tracks) > 0 || len(f.newAliases) > 0 || f.isMigrating
		if f.isRecorded || !isEdited[f] && !hasHistory {
			continue
		}
		if byFile == nil {
			byFile = h.patchesByFile()
		}
		h.ensureKeys(f)
		holds := func(p *patch) bool { return p.held }
		record := h.baselineRecord(journal.OpBaseline, f, f.current, byFile[f], holds)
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
	for _, g := range h.allGroups() {
		f := h.fileOf(g)
		byFile[f] = append(byFile[f], g.patches...)
	}
	return byFile
}

// isAsRecorded reports whether a new baseline would say nothing new.
func (f *file) isAsRecorded(next *journal.Baseline) bool {
	v := f.nearest
	isSameVersion := v != nil && v.isLocal && v.Path == f.RealPath && v.hasTexts(f.texts())
	endsElsewhere := func(t *track) bool { return t.latest != v && !t.latest.isRebuilt }
	hasNews := len(next.Holds)+len(next.Drops)+len(next.Reverts)+len(next.Aliases) > 0
	return isSameVersion && !hasNews && !slices.ContainsFunc(f.tracks, endsElsewhere)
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
		state := notHeld
		if p.group().evaluation.isRevertedInFile(p) {
			state = wasReverted
		} else if holds(p) {
			state = isHeld
		}
		switch state {
		case before[p]:
			// The parent says so already.
		case isHeld:
			stored.Holds = append(stored.Holds, p.ref)
		case notHeld:
			stored.Drops = append(stored.Drops, p.ref)
		case wasReverted:
			stored.Reverts = append(stored.Reverts, p.ref)
		}
	}
	r := journal.NewRecord(op)
	r.Workspace = h.opts.Workspace
	r.Baseline = stored
	return r
}

// runs encodes the entries for the journal. Those that the parent has are given by their positions there.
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

// append writes to the journal, all at once, the records to import, the pending ones and some others.
func (h *History) append(pending *pendingRecords, records ...*journal.Record) error {
	fresh := slices.Concat(pending.records, records)
	if all := slices.Concat(h.toImport, fresh); len(all) > 0 {
		if err := h.opts.Journals[0].Append(all...); err != nil {
			return fmt.Errorf("not saved: %w", err)
		}
	}
	h.records = append(h.records, fresh...)
	h.toImport = nil
	h.migrating = nil
	h.isInventoried = true
	for _, r := range pending.records {
		maps.Copy(h.inventory, r.Files)
	}
	for f, r := range pending.baselines {
		v := f.current
		v.Baseline = *r.Baseline
		v.isLocal = true
		for _, ref := range v.Holds {
			h.everHeld[ref] = true
		}
		f.nearest, f.nearestLocal = v, v
		f.newAliases = nil
		f.isRecorded = true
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
