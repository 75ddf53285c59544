package history

import (
	"slices"
	"strconv"

	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// A log is the records of a journal, sorted by kind and without their repeats.
type log struct {
	// edits has every edit and merge in order, those inside merges included.
	edits  []*edit
	byID   map[string]*edit
	steps  []*edit // those that the user can undo
	redo   []*edit // undone since the last new step, latest last
	events []event
	// fileRecords are the records about files. They hold even if their merge is undone.
	fileRecords    []fileRecord
	seenFileRecord map[string]bool

	patches []*patch // in order
	byRef   map[string]*patch
	// edited has the sentences that the patches name.
	edited []*sentence
}

// An edit is an edit or a merge.
type edit struct {
	*journal.Record
	// stored has the records that hold its patches. One of version 1 may be migrated in parts.
	stored  []*journal.Record
	patches []*patch
	// position is its index in edits, and step that in steps of itself or its first merge.
	position, step int
	// isStep is set if it is in the journal itself, and merges are those that brought it.
	isStep bool
	merges []*edit
	undone bool
}

// An event is a record that may change what is undone, and the merge that it came in, or nil.
type event struct {
	*journal.Record
	merge *edit
}

// A fileRecord is a record about files.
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
	switch isMigration := isVersion1(e.Record) && !isVersion1(r); {
	case isMigration:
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
		case e == nil, seen[ev.ID], ev.merge != nil && ev.merge.undone:
		default:
			seen[ev.ID] = ev.ID != ""
			e.undone = ev.Op == journal.OpUndo
			l.redo = slices.DeleteFunc(l.redo, func(other *edit) bool { return other == e })
			if e.undone && ev.merge == nil {
				l.redo = append(l.redo, e)
			}
		}
	}
}

// stands reports whether an edit counts: neither it nor all its merges are undone.
func (e *edit) isActive() bool { return !e.undone && e.isReachable() }

func (e *edit) isReachable() bool { return e.isStep || slices.ContainsFunc(e.merges, (*edit).isActive) }

// activeRecords returns the records without the merges around them, and leaves out
// the edits and undos of the merges that are undone.
func (l *log) activeRecords(records []*journal.Record) (active []*journal.Record) {
	for _, r := range records {
		if r.Op != journal.OpMerge {
			of, e := l.byID[r.Of], l.byID[r.ID]
			undoesMerge := of != nil && of.Op == journal.OpMerge
			migratesUndoneMerge := e != nil && !e.isReachable()
			if !undoesMerge && !migratesUndoneMerge {
				active = append(active, r)
			}
			continue
		}
		for _, inner := range r.Records {
			if !l.byID[r.ID].undone ||
				inner.Op != journal.OpEdit && inner.Op != journal.OpUndo && inner.Op != journal.OpRedo {
				active = append(active, inner)
			}
		}
	}
	return active
}

// missingRecords returns those of theirs that are not among ours.
func missingRecords(ours, theirs []*journal.Record) (missing []*journal.Record) {
	// The parts of a migrated edit share its ID.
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
