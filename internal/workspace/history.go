package workspace

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/journal"
)

// history ties the journal to the sentences that are open.
type history struct {
	dir     string
	journal *journal.Journal
	// steps lists the edits of each sentence, oldest first, and touched the
	// sentences of each edit.
	steps   map[int][]step
	touched map[*journal.Edit][]int
}

type step struct {
	edit   *journal.Edit
	change *journal.Change
}

func (w *Workspace) openJournal() (err error) {
	if w.dir, err = w.locate(); err != nil {
		return err
	}
	if !w.opts.ReadOnly {
		w.journal, err = journal.Open(w.dir)
	} else if _, err = os.Stat(w.dir); err != nil && w.opts.Dir != "" {
		return fmt.Errorf("there is no workspace at %s", w.dir)
	} else {
		w.journal, err = journal.Read(w.dir)
	}
	if err != nil {
		return err
	}
	for _, warning := range w.journal.Warnings {
		w.notify(true, warning)
	}
	if why := w.ReadOnly(); why == nil {
		if err := w.register(); err != nil {
			w.notify(true, err.Error())
		}
	} else if !w.opts.ReadOnly {
		w.notify(true, "read-only: "+why.Error())
	}
	w.replay()
	return nil
}

// ReadOnly says why edits cannot be saved, or returns nil.
func (w *Workspace) ReadOnly() error { return w.journal.ReadOnly() }

func (w *Workspace) replay() {
	w.steps, w.touched = map[int][]step{}, map[*journal.Edit][]int{}
	find := newFinder(w.originals)
	for _, edit := range w.journal.Edits {
		for k := range edit.Changes {
			c := &edit.Changes[k]
			switch i, err := find.sentence(c); {
			case err == nil:
				w.link(i, edit, c)
			case errors.Is(err, errChanged) && !edit.Undone:
				w.notify(true, fmt.Sprintf("conflict: %s has changed in %s since it was corrected; not applied: %s", c.Sentence, c.File, edit.What))
			}
		}
	}
	for i := range w.steps {
		w.refresh(i)
	}
}

func (w *Workspace) link(i int, edit *journal.Edit, c *journal.Change) {
	w.steps[i], w.touched[edit] = append(w.steps[i], step{edit, c}), append(w.touched[edit], i)
}

// refresh gives a sentence the state that its latest standing edit left it in.
func (w *Workspace) refresh(i int) {
	s, fixed := w.originals[i], []int(nil)
	for _, st := range slices.Backward(w.steps[i]) {
		if st.edit.Undone {
			continue
		}
		next, err := s.WithSource(likeNewlines(string(st.change.Source), s.Source))
		if err != nil {
			w.notify(true, fmt.Sprintf("not applied: %s: %v", st.edit.What, err))
			continue
		}
		s, fixed = next, st.change.Fixed
		break
	}
	w.replace(w.newEntry(i, s, fixed))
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

// A revision is a sentence as an edit leaves it.
type revision struct {
	index    int
	sentence *corpus.Sentence
	fixed    []int
}

// commit saves revisions as one undo step, and only then shows them.
func (w *Workspace) commit(what string, revisions ...revision) error {
	changes := make([]journal.Change, len(revisions))
	for k, r := range revisions {
		original := w.originals[r.index]
		changes[k] = journal.Change{
			File: original.File.Name, Sentence: original.ID, Original: journal.Hash(original.Source),
			Fixed: r.fixed, Source: journal.Source(r.sentence.Source),
		}
	}
	edit, err := w.journal.Add(what, changes)
	if err != nil {
		return fmt.Errorf("not saved: %w", err)
	}
	for k, r := range revisions {
		w.link(r.index, edit, &edit.Changes[k])
		w.replace(w.newEntry(r.index, r.sentence, r.fixed))
	}
	return nil
}

// An Outcome says what an edit did.
type Outcome struct {
	What string
	// Index is the sentence, or -1 if there were several.
	Index int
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
		sentences := w.touched[edit]
		if edit.Undone != undone || len(sentences) == 0 {
			continue
		}
		if err := record(edit); err != nil {
			return Outcome{}, fmt.Errorf("not saved: %w", err)
		}
		for _, i := range sentences {
			w.refresh(i)
		}
		if len(sentences) > 1 {
			return Outcome{edit.What, -1}, nil
		}
		return Outcome{edit.What, sentences[0]}, nil
	}
	return Outcome{}, errors.New(none)
}
