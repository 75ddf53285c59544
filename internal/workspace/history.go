package workspace

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// openHistory finds the journals, and works out their corrections.
func (w *Workspace) openHistory() (err error) {
	w.location, err = w.locate()
	if err != nil {
		return err
	}
	if w.opts.ReadOnly {
		if _, err := os.Stat(w.dirs[0]); err != nil && w.opts.Dir != "" {
			return fmt.Errorf("there is no workspace at %s", w.opts.Dir)
		}
		w.readOnly = errors.New("it was opened for reading")
	} else {
		w.readOnly = w.locks.take(w.dirs)
	}
	opts := history.Options{Files: w.historyFiles(), Workspace: w.home}
	for _, dir := range w.dirs {
		j, err := journal.Read(dir)
		if err != nil {
			return err
		}
		w.journals = append(w.journals, j)
		opts.Journals = append(opts.Journals, history.Journal{Journal: j, Served: readManifest(dir).servedByVersion1()})
	}
	w.history = history.Open(opts)
	return nil
}

// showHistory applies the corrections to the entries, and says what is amiss.
func (w *Workspace) showHistory() {
	if w.readOnly != nil && !w.opts.ReadOnly {
		w.notify(true, "read-only: "+w.readOnly.Error())
	}
	for _, j := range w.journals {
		w.warnAbout(j)
	}
	if w.readOnly == nil {
		if err := errors.Join(w.history.Remember(), w.register()); err != nil {
			w.notify(true, err.Error())
		}
	}
	w.show(w.history.Places())
	for _, note := range w.history.Notes() {
		w.notify(true, note)
	}
	w.reportConflicts()
	w.reportAbandoned()
}

func (w *Workspace) warnAbout(j *journal.Journal) {
	const most = 10
	for _, warning := range j.Warnings[:min(most, len(j.Warnings))] {
		w.notify(true, warning)
	}
	if n := len(j.Warnings) - most; n > 0 {
		w.notify(true, j.Path()+": "+text.Count(n, "more line")+" could not be read")
	}
}

func (w *Workspace) historyFiles() []history.File {
	var files []history.File
	texts := w.texts
	for _, f := range w.Corpus.Files {
		file := history.File{File: f, RealPath: absolute(f.Path)}
		if w.IsSample() {
			file.RealPath = filepath.Join("sample", f.Name)
		}
		if w.IsText() {
			file.Texts, texts = texts[:len(f.Sentences)], texts[len(f.Sentences):]
		}
		files = append(files, file)
	}
	return files
}

// ReadOnly says why edits cannot be saved, or returns nil.
func (w *Workspace) ReadOnly() error { return w.readOnly }

// JournalPath returns the file that holds the corrections.
func (w *Workspace) JournalPath() string { return w.journals[0].Path() }

// SkippedLines counts the lines of the journal that could not be read.
func (w *Workspace) SkippedLines() (n int) {
	for _, j := range w.journals {
		n += j.Skipped
	}
	return n
}

// An Outcome says what an edit did.
type Outcome struct {
	What string
	// Index is the sentence, or -1 if there were several.
	Index int
	// AddsConflict is set if there are more conflicts than before.
	AddsConflict bool
}

// record runs an operation of the history, and only then shows its result.
func (w *Workspace) record(operation func() (history.Result, error)) (Outcome, error) {
	if w.readOnly != nil {
		return Outcome{}, fmt.Errorf("not saved: the workspace is read-only: %w", w.readOnly)
	}
	w.toShow.Store(0)
	r, err := operation()
	if err != nil {
		return Outcome{}, err
	}
	o := Outcome{What: r.What, Index: -1}
	conflicts := len(w.Conflicts())
	changed := w.show(r.Places)
	o.AddsConflict = len(w.Conflicts()) > conflicts
	if r.IsLocal && len(changed) > 0 {
		o.Index = changed[0]
	} else if r.IsLocal && len(r.Places) > 0 {
		o.Index = append(w.layout.Load().indices(r.Places[0]), -1)[0]
	}
	return o, nil
}

// commit saves revisions as one undo step.
func (w *Workspace) commit(what string, revisions ...history.Revision) (Outcome, error) {
	return w.record(func() (history.Result, error) { return w.history.Commit(what, revisions) })
}

// revise returns the revision that puts some states where some entries stand. It is
// an error if one of those has been edited since it was handed out.
func (w *Workspace) revise(old []*Entry, now ...State) (history.Revision, error) {
	var r history.Revision
	for _, e := range old {
		if current := w.Entry(e.Index); current.Gone || !sameState(current.State, e.State) {
			return r, fmt.Errorf("not saved: %s has been edited meanwhile", e.ID)
		}
		r.Old = append(r.Old, history.Position{Place: e.place, Piece: e.piece})
	}
	for _, s := range now {
		r.Now = append(r.Now, history.State(s))
	}
	return r, nil
}

// replace saves one revision.
func (w *Workspace) replace(what string, old []*Entry, now ...State) (Outcome, error) {
	r, err := w.revise(old, now...)
	if err != nil {
		return Outcome{}, err
	}
	return w.commit(what, r)
}

func sameState(a, b State) bool { return history.State(a).Equal(history.State(b)) }

func statesOf(stored []history.State) []State {
	states := make([]State, len(stored))
	for i, s := range stored {
		states[i] = State(s)
	}
	return states
}

// Undo takes back the latest edit of the files that are open.
func (w *Workspace) Undo() (Outcome, error) { return w.record(w.history.Undo) }

// Redo restores the edit that was undone last.
func (w *Workspace) Redo() (Outcome, error) { return w.record(w.history.Redo) }

// UndoSize says roughly how many sentences Undo would work on.
func (w *Workspace) UndoSize() int { return w.history.UndoSize() }

// RedoSize says the same of Redo.
func (w *Workspace) RedoSize() int { return w.history.RedoSize() }

// Saving says how far the edit under way has come, from 0 to 1. Any goroutine may ask.
func (w *Workspace) Saving() float64 {
	total := w.toShow.Load()
	if total == 0 {
		return 0
	}
	return min(1, float64(w.shown.Load())/float64(total))
}
