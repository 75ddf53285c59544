package history

import (
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A log is the records of a journal, sorted by kind and without their repeats.
type log struct {
	// edits has every edit and merge in order, those inside merges included.
	edits []*edit
	byID  map[string]*edit
	// steps are the edits and merges that the user can undo: those that are not inside a merge.
	steps []*edit
	// redo has the steps that were undone since the last new one, latest last.
	redo   []*edit
	events []event
	// fileRecords remain true even if the merge that brought them is undone.
	fileRecords    []fileRecord
	seenFileRecord map[string]bool

	patches []*patch // in order
	byRef   map[string]*patch
	// edited has the sentences that the patches name.
	edited []*sentence
}

// An edit is a record of an edit or a merge, with what the other records say of it.
type edit struct {
	*journal.Record
	// stored has the records that hold its patches. There may be several for an edit of
	// version 1, if it was migrated in parts.
	stored  []*journal.Record
	patches []*patch
	// position is its index in the log's edits.
	position int
	// step is its index in the log's steps or, if a merge brought it first, that merge's.
	step int
	// isStep is set if it is in the journal itself, and not only inside a merge.
	isStep bool
	// merges are those that brought it.
	merges []*edit
	undone bool
}

// An event is a record that matters to undo and redo: one of those, or a new step,
// after which there is nothing to redo.
type event struct {
	*journal.Record
	merge *edit // the one that brought it, or nil
}

// A fileRecord is a baseline, an export, the confirmation of an export, or a list of files.
type fileRecord struct {
	*journal.Record
	merged bool
}

func readLog(records []*journal.Record) *log {
	l := &log{byID: map[string]*edit{}, seenFileRecord: map[string]bool{}, byRef: map[string]*patch{}}
	for _, r := range records {
		l.add(r, nil)
	}
	l.replayUndos()
	return l
}

// add sorts one record into the log. merge is the one that brought it, or nil.
func (l *log) add(r *journal.Record, merge *edit) {
	switch r.Op {
	case journal.OpEdit, journal.OpMerge:
		l.addEdit(r, merge)
	case journal.OpUndo, journal.OpRedo:
		l.events = append(l.events, event{r, merge})
	default:
		if !l.seenFileRecord[r.ID] {
			l.seenFileRecord[r.ID] = true
			l.fileRecords = append(l.fileRecords, fileRecord{r, merge != nil})
		}
	}
}

func (l *log) addEdit(r *journal.Record, merge *edit) {
	e, known := l.byID[r.ID]
	if !known {
		e = &edit{Record: r, position: len(l.edits), step: len(l.steps)}
		l.edits = append(l.edits, e)
		l.byID[r.ID] = e
	}
	if len(r.Patches) > 0 {
		e.stored = append(e.stored, r)
	}
	isMigration := isVersion1(e.Record) && !isVersion1(r)
	switch {
	case isMigration:
		// It repeats an edit of version 1 as patches, and is no new step.
	case merge != nil:
		if !known {
			e.step = merge.step
		}
		e.merges = append(e.merges, merge)
	case !e.isStep:
		e.isStep = true
		l.steps = append(l.steps, e)
		l.events = append(l.events, event{r, nil})
		for _, inner := range r.Records {
			l.add(inner, e)
		}
	}
}

func isVersion1(r *journal.Record) bool { return len(r.Changes) > 0 }

// replayUndos works out which edits are undone. Merges come first, since undoing
// one also takes back the undos that it brought.
func (l *log) replayUndos() {
	for _, e := range l.edits {
		e.undone = false
	}
	for _, ev := range l.events {
		if e := l.byID[ev.Of]; e != nil && e.Op == journal.OpMerge {
			e.undone = ev.Op == journal.OpUndo
		}
	}
	l.redo = nil
	seen := map[string]bool{}
	for _, ev := range l.events {
		e := l.byID[ev.Of]
		switch {
		case ev.Op == journal.OpEdit, ev.Op == journal.OpMerge:
			l.redo = nil
		case e == nil, seen[ev.ID]:
			// The edit is unknown, or git has repeated the record.
		case ev.merge != nil && ev.merge.undone:
			// It went with its merge.
		default:
			seen[ev.ID] = ev.ID != "" // records without an ID cannot be told apart
			e.undone = ev.Op == journal.OpUndo
			l.redo = slices.DeleteFunc(l.redo, func(other *edit) bool { return other == e })
			if e.undone && ev.merge == nil {
				l.redo = append(l.redo, e)
			}
		}
	}
}

// isActive reports whether an edit counts: it is reachable, and not undone.
func (e *edit) isActive() bool { return !e.undone && e.isReachable() }

// isReachable reports whether an edit is in the journal itself, or in an active merge.
func (e *edit) isReachable() bool { return e.isStep || slices.ContainsFunc(e.merges, (*edit).isActive) }

// activeRecords returns the records without the merges around them, and leaves out
// the edits and undos of the merges that are undone.
func (l *log) activeRecords(records []*journal.Record) (active []*journal.Record) {
	for _, r := range records {
		if r.Op != journal.OpMerge {
			target := l.byID[r.Of]
			e := l.byID[r.ID]
			undoesMerge := target != nil && target.Op == journal.OpMerge
			migratesUndoneMerge := e != nil && !e.isReachable()
			if !undoesMerge && !migratesUndoneMerge {
				active = append(active, r)
			}
			continue
		}
		for _, inner := range r.Records {
			isFileRecord := inner.Op != journal.OpEdit && inner.Op != journal.OpUndo && inner.Op != journal.OpRedo
			if isFileRecord || !l.byID[r.ID].undone {
				active = append(active, inner)
			}
		}
	}
	return active
}

// missingRecords returns those of theirs that are not among ours.
func missingRecords(ours, theirs []*journal.Record) (missing []*journal.Record) {
	// The parts of a migrated edit share its ID, so their patches must tell them apart.
	name := func(r *journal.Record) string {
		if len(r.Patches) == 0 {
			return r.ID
		}
		return reference(r.ID, r.Patches[0].N) + "+" + strconv.Itoa(len(r.Patches))
	}
	have := map[string]bool{}
	for _, r := range ours {
		have[name(r)] = true
	}
	for _, r := range theirs {
		if !have[name(r)] {
			have[name(r)] = true
			missing = append(missing, r)
		}
	}
	return missing
}
