package workspace

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/journal"
)

// history ties a journal to the sentences that are open.
type history struct {
	journal *journal.Journal
	// steps lists the edits at each place, oldest first, and touched the places of
	// each edit.
	steps   map[int][]step
	touched map[*journal.Edit][]int
	// strays are the changes whose sentence is no longer as it was.
	strays []step
}

type step struct {
	edit   *journal.Edit
	change *journal.Change
}

func (w *Workspace) openJournal() (err error) {
	if w.dir, err = w.locate(); err != nil {
		return err
	}
	var j *journal.Journal
	if !w.opts.ReadOnly {
		j, err = journal.Open(w.dir)
	} else if _, err = os.Stat(w.dir); err != nil && w.opts.Dir != "" {
		return fmt.Errorf("there is no workspace at %s", w.dir)
	} else {
		j, err = journal.Read(w.dir)
	}
	if err != nil {
		return err
	}
	for _, warning := range j.Warnings {
		w.notify(true, warning)
	}
	w.history = w.link(j)
	if why := w.ReadOnly(); why == nil {
		if err := w.register(); err != nil {
			w.notify(true, err.Error())
		}
	} else if !w.opts.ReadOnly {
		w.notify(true, "read-only: "+why.Error())
	}
	for place := range w.steps {
		w.refresh(place)
	}
	w.findConflicts()
	return nil
}

// ReadOnly says why edits cannot be saved, or returns nil.
func (w *Workspace) ReadOnly() error { return w.journal.ReadOnly() }

// link finds the place of each change of a journal.
func (w *Workspace) link(j *journal.Journal) history {
	h := history{journal: j, steps: map[int][]step{}, touched: map[*journal.Edit][]int{}}
	find := w.newFinder()
	for _, edit := range j.Edits {
		places, errs := make([]int, len(edit.Changes)), make([]error, len(edit.Changes))
		for k := range edit.Changes {
			places[k], errs[k] = find.place(&edit.Changes[k])
		}
		for k := range edit.Changes {
			switch c := &edit.Changes[k]; {
			case errors.Is(errs[k], errChanged):
				h.strays = append(h.strays, step{edit, c})
				// Once an export has replaced the source, the marks and notes still hold.
				if find.isExported(c) && len(c.Now) == 1 {
					if place := find.withID(find.withHash(c.File, journal.Hash(string(c.Now[0].Source))), c.Sentence); place >= 0 {
						h.steps[place] = append(h.steps[place], step{edit, c})
					}
				}
			case errs[k] != nil:
			case len(c.Now) == 0 && errors.Join(errs...) != nil:
				// Half of a join would lose the words of this sentence.
			default:
				h.add(places[k], step{edit, c})
			}
		}
	}
	return h
}

func (h *history) add(place int, s step) {
	h.steps[place], h.touched[s.edit] = append(h.steps[place], s), append(h.touched[s.edit], place)
}

// standing lists the steps at a place that are not undone, oldest first.
func (h *history) standing(place int) []step {
	return slices.DeleteFunc(slices.Clone(h.steps[place]), func(s step) bool { return s.edit.Undone })
}

// untouched is what stands at a place before any edit.
var untouched = []journal.State{{}}

// last returns what a run of steps leaves.
func last(steps []step) []journal.State {
	if len(steps) == 0 {
		return untouched
	}
	return steps[len(steps)-1].change.Now
}

// refresh gives a place what its latest standing edit left there.
func (w *Workspace) refresh(place int) {
	for steps := w.standing(place); ; steps = steps[:len(steps)-1] {
		states, err := w.load(place, last(steps))
		if err == nil {
			w.install(place, states)
			return
		}
		w.notify(true, fmt.Sprintf("not applied: %s: %v", steps[len(steps)-1].edit.What, err))
	}
}

// load reads the sentences that a journal has for a place.
func (w *Workspace) load(place int, stored []journal.State) ([]State, error) {
	states := make([]State, len(stored))
	for i, s := range stored {
		sentence := w.originals[place]
		if s.Source != "" {
			var err error
			if sentence, err = sentence.WithSource(likeNewlines(string(s.Source), sentence.Source)); err != nil {
				return nil, err
			}
		}
		states[i] = State{sentence, s.Pins, s.Mark, s.Note}
	}
	return states, nil
}

// store is the inverse of load.
func (w *Workspace) store(place int, states []State) []journal.State {
	stored := make([]journal.State, len(states))
	for i, s := range states {
		stored[i] = journal.State{Pins: s.Pins, Mark: s.Mark, Note: s.Note}
		// A text's first trees are a model's, and another model would give others.
		if s.Source != w.originals[place].Source || w.IsText() {
			stored[i].Source = journal.Source(s.Source)
		}
	}
	return stored
}

// likeNewlines follows a file whose line endings were converted after an edit.
func likeNewlines(source, original string) string {
	switch has, wants := strings.Contains(source, "\r\n"), strings.Contains(original, "\r\n"); {
	case has == wants || !strings.Contains(original, "\n"):
		return source
	case has:
		return strings.ReplaceAll(source, "\r\n", "\n")
	}
	return strings.ReplaceAll(source, "\n", "\r\n")
}

// revisions gives what an edit leaves at each place that it changes.
type revisions map[int][]State

// revise notes that states are to stand where an entry does. Several entries of
// one place must be revised from the last to the first.
func (w *Workspace) revise(r revisions, e *Entry, states ...State) revisions {
	if r == nil {
		r = revisions{}
	}
	if r[e.place] == nil {
		r[e.place] = w.statesAt(e.place)
	}
	r[e.place] = slices.Replace(r[e.place], e.piece, e.piece+1, states...)
	return r
}

// An Outcome says what an edit did.
type Outcome struct {
	What string
	// Index is the sentence, or -1 if there were several.
	Index int
}

// commit saves revisions as one undo step, and only then shows them.
func (w *Workspace) commit(what string, r revisions) (Outcome, error) {
	places := slices.Sorted(maps.Keys(r))
	changes := make([]journal.Change, len(places))
	for k, place := range places {
		original := w.originals[place]
		changes[k] = journal.Change{
			File: original.File.Name, Sentence: original.ID, Original: w.identity(place),
			Base: journal.HashStates(last(w.standing(place))), Now: w.store(place, r[place]),
		}
	}
	edit, err := w.journal.Add(what, changes)
	if err != nil {
		return Outcome{}, fmt.Errorf("not saved: %w", err)
	}
	return w.changing(what, places, func(k, place int) {
		w.add(place, step{edit, &edit.Changes[k]})
		w.install(place, r[place])
	}), nil
}

// changing applies a change to each place, and finds the sentence that it was about.
func (w *Workspace) changing(what string, places []int, change func(k, place int)) Outcome {
	before := w.statesAt(places[0])
	for k, place := range places {
		change(k, place)
	}
	o, indices := Outcome{what, -1}, w.layout.Load().indices(places[0])
	joined := len(places) == 2 && places[1]-places[0] == 1 && len(w.statesAt(places[1])) == 0
	if len(indices) == 0 || len(places) > 1 && !joined {
		return o
	}
	o.Index = indices[0]
	for piece, i := range slices.Backward(indices) {
		if piece >= len(before) || !sameState(before[piece], w.Entry(i).State) {
			o.Index = i
		}
	}
	return o
}

func sameState(a, b State) bool {
	return a.Source == b.Source && a.Mark == b.Mark && a.Note == b.Note && slices.Equal(a.Pins, b.Pins)
}

// Undo takes back the latest edit of the files that are open.
func (w *Workspace) Undo() (Outcome, error) {
	return w.revisit(w.journal.Edits, false, w.journal.Undo, "nothing to undo")
}

// Redo restores the edit that was undone last.
func (w *Workspace) Redo() (Outcome, error) {
	return w.revisit(w.journal.Redoable(), true, w.journal.Redo, "nothing to redo")
}

func (w *Workspace) revisit(edits []*journal.Edit, undone bool, record func(*journal.Edit) error, none string) (Outcome, error) {
	for _, edit := range slices.Backward(edits) {
		if edit.Undone != undone || len(w.touched[edit]) == 0 {
			continue
		}
		if err := record(edit); err != nil {
			return Outcome{}, fmt.Errorf("not saved: %w", err)
		}
		return w.changing(edit.What, w.touched[edit], func(_, place int) { w.refresh(place) }), nil
	}
	return Outcome{}, errors.New(none)
}
