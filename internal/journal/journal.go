package journal

import (
	"crypto/rand"
	"slices"
	"strings"
	"time"
)

// An Edit is one step of the history.
type Edit struct {
	What    string
	Time    time.Time
	Changes []Change
	Undone  bool

	id string
}

// A Journal is the history of a workspace. It is not safe for concurrent use.
type Journal struct {
	// Edits lists every edit, oldest first, those undone included.
	Edits []*Edit
	// Warnings says what could not be read.
	Warnings []string

	byID map[string]*Edit
	redo []*Edit // undone since the last edit, latest last
	file
}

// Add writes an edit, and returns once it is on disk.
func (j *Journal) Add(what string, changes []Change) (*Edit, error) {
	if err := j.commit(record{Op: opEdit, What: what, Changes: changes}); err != nil {
		return nil, err
	}
	return j.Edits[len(j.Edits)-1], nil
}

// Undo records that an edit no longer holds.
func (j *Journal) Undo(e *Edit) error { return j.commit(record{Op: opUndo, Of: e.id}) }

// Redo records that an edit holds again.
func (j *Journal) Redo(e *Edit) error { return j.commit(record{Op: opRedo, Of: e.id}) }

// Redoable lists the edits undone since the last new one, latest last.
func (j *Journal) Redoable() []*Edit { return j.redo }

func (j *Journal) commit(r record) error {
	r.ID, r.Time = strings.ToLower(rand.Text()[:16]), time.Now().UTC().Truncate(time.Second)
	line, err := encodeLine(r)
	if err != nil {
		return err
	}
	if err := j.append(line); err != nil {
		return err
	}
	j.replay(r)
	return nil
}

// replay applies a record to the history, and reports whether it made sense.
func (j *Journal) replay(r record) bool {
	e := j.byID[r.Of]
	switch {
	case r.Op == opEdit && r.ID != "" && len(r.Changes) > 0 && !slices.ContainsFunc(r.Changes, func(c Change) bool { return c.Now == nil }):
		// A line may be there twice after a merge in git.
		if j.byID[r.ID] == nil {
			e = &Edit{What: r.What, Time: r.Time, Changes: r.Changes, id: r.ID}
			j.Edits, j.byID[r.ID], j.redo = append(j.Edits, e), e, nil
		}
	case e != nil && (r.Op == opUndo || r.Op == opRedo):
		j.redo = slices.DeleteFunc(j.redo, func(other *Edit) bool { return other == e })
		if e.Undone = r.Op == opUndo; e.Undone {
			j.redo = append(j.redo, e)
		}
	default:
		return false
	}
	return true
}
