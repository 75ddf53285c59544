package machine

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// An annotator has a clone of the corpus, a workspace, and a workbench that is open on them.
type annotator struct {
	name string
	opts workspace.Options
	ws   *workspace.Workspace
	// onDisk is the version in the clone, and opened the one that the workbench has read.
	onDisk, opened *version
	// exported is the version that the annotator last wrote.
	exported *version
	// pulled counts, by kind, the sentences that others had changed when the annotator opened them.
	// pulledWords counts those of them whose words had changed.
	pulled, pulledWords map[int]int
	// exportedFacts has the facts that were on screen at one of the annotator's exports in place.
	exportedFacts map[fact]bool
	// exportedEdits has the edits that were not undone at such an export.
	exportedEdits map[*edit]bool
	knowledge

	// shown and facts are what is on screen.
	shown []shown
	facts map[fact]bool
	// views has the screens around each edit made since the last pull or merge.
	views map[*edit]screens
	// confirmed is the journal as it was before the export under way.
	confirmed string
}

// screens are the views before and after an edit, which undo and redo must restore.
type screens struct{ before, after string }

func (a *annotator) forgetViews() { a.views = map[*edit]screens{} }

// step does one thing at random, and checks the outcome.
func (w *world) step(r *run) {
	// An action is listed as often as it should be drawn. Any change here changes every seed's sequence.
	actions := []func(*run, *annotator){
		w.retag, w.retag, w.setFunction, w.wrap, w.respell, w.addWord, w.mark, w.note, w.pin,
		w.split, w.join, w.batch, w.revert, w.undo, w.undo, w.redo, w.restart,
		w.pull, w.pull, w.exportInPlace, w.exportInPlace, w.merge, w.mergeInGit, w.resolve, w.resolve, w.resolve,
	}
	if r.oneTimeIn(8) {
		w.changeUpstream(r)
		return
	}
	a := w.annotators[r.below(2)]
	actions[r.below(len(actions))](r, a)
	w.check(r, a)
	if testing.Verbose() {
		r.say(a.name, "sees\n"+a.describe())
	}
}

func (w *world) close() (err error) {
	for _, a := range w.annotators {
		if a != nil && a.ws != nil {
			err = errors.Join(err, a.ws.Close())
		}
	}
	return err
}

// begin makes a small corpus, and two annotators who have it open.
func (w *world) begin(r *run, dir string) {
	*w = world{
		isMade:        map[fact]bool{},
		wordOf:        map[string]*word{},
		edits:         map[string]*edit{},
		workByKind:    map[int][]touch{},
		together:      map[*word][]*word{},
		movedByChoice: map[string]bool{},
		copies:        map[int]int{},
		shuffles:      map[int]int{},
		rewrites:      map[int]int{},
	}
	var files []file
	for i := range 1 + r.below(2) {
		f := file{name: fmt.Sprint("f", i, ".mrg")}
		for range 2 + r.below(3) {
			f.sentences = append(f.sentences, w.anySentence(r))
		}
		files = append(files, f)
	}
	w.latest = new(version).next(files)
	r.say(w.latest.String())
	for i, name := range []string{"anne", "bob"} {
		a := &annotator{
			name:          name,
			onDisk:        w.latest,
			pulled:        map[int]int{},
			pulledWords:   map[int]int{},
			exportedFacts: map[fact]bool{},
			exportedEdits: map[*edit]bool{},
			knowledge:     knowledge{doubtful: map[*edit]bool{}},
		}
		a.opts = workspace.Options{
			Paths:   []string{filepath.Join(dir, name, "corpus")},
			Dir:     filepath.Join(dir, name, "workspace"),
			Profile: "ftb28",
		}
		w.latest.write(r, a.opts.Paths[0], &version{})
		w.annotators[i] = a
		w.reopen(r, a)
	}
}

func (w *world) other(a *annotator) *annotator {
	return w.annotators[1-slices.Index(w.annotators[:], a)]
}

func (w *world) reopen(r *run, a *annotator) {
	if a.ws != nil {
		r.must(a.ws.Close())
	}
	ws, err := workspace.Open(r.ctx, a.opts)
	r.must(err)
	if a.opened != nil && a.onDisk != a.exported {
		countChanges(a.opened, a.onDisk, a.pulled, a.pulledWords)
	}
	if a.opened != a.onDisk {
		a.forgetViews()
	}
	a.ws = ws
	a.opened = a.onDisk
	w.check(r, a)
}

// restart must change nothing, unless the files have changed.
func (w *world) restart(r *run, a *annotator) {
	before := a.view()
	conflicts := len(a.ws.History.Conflicts())
	isCurrent := a.opened == a.onDisk
	hadLost := a.countTrueConflicts() < conflicts
	w.reopen(r, a)
	// The last edit may have told two files apart.
	hasFoundLost := hadLost && len(a.ws.History.Conflicts()) < conflicts
	hasChanged := a.view() != before && !hasFoundLost
	if isCurrent && (hasChanged || a.countTrueConflicts() > conflicts) {
		r.fail(fmt.Sprintf("before the restart:\n%s\nafter it:\n%s", before, a.describe()))
	}
}

// lastRecord returns the journal's latest edit, merge, undo or redo.
func (a *annotator) lastRecord(r *run) *journal.Record {
	j, err := journal.Read(a.opts.Dir)
	r.must(err)
	for _, record := range slices.Backward(j.Records) {
		if slices.Contains([]journal.Op{journal.OpEdit, journal.OpMerge, journal.OpUndo, journal.OpRedo}, record.Op) {
			return record
		}
	}
	return &journal.Record{}
}

func (w *world) edit(r *run, a *annotator, save func() (corrections.Outcome, error)) {
	if w.tryEdit(r, a, save) == nil {
		r.fail(fmt.Sprintf("the edit was refused:\n%s", a.describe()))
	}
}

// tryEdit saves an edit, and adds it to the model. It returns nil if the edit is refused.
func (w *world) tryEdit(r *run, a *annotator, save func() (corrections.Outcome, error)) *edit {
	return w.trySave(r, a, false, save)
}

// tryResolve is like tryEdit, for an edit that ends one conflict and may leave the screen as it is.
func (w *world) tryResolve(r *run, a *annotator, c *corrections.Conflict, side int) *edit {
	return w.trySave(r, a, true, func() (corrections.Outcome, error) { return a.ws.History.Resolve(c, side) })
}

// trySave learns which facts an edit makes and removes by comparing the screens before and after it.
func (w *world) trySave(r *run, a *annotator, isResolution bool, save func() (corrections.Outcome, error)) *edit {
	before := a.view()
	factsBefore := a.facts
	conflicts := len(a.ws.History.Conflicts())
	o, err := save()
	if err != nil {
		r.say(a.name, "is refused:", err.Error())
		return nil
	}
	r.say(fmt.Sprintf("%s: %s, in entry %d", a.name, o.What, o.Index))
	a.readScreen(r)
	if isResolution {
		conflicts--
	}
	e := &edit{endsConflict: len(a.ws.History.Conflicts()) < conflicts}
	facts := w.facts(r, a)
	for f := range facts {
		if !factsBefore[f] && !w.isMade[f] {
			e.made = append(e.made, f)
			w.isMade[f] = f.isUnique()
		}
	}
	for f := range factsBefore {
		if !facts[f] {
			e.removed = append(e.removed, f)
		}
	}
	if a.view() == before && !isResolution {
		r.fail(fmt.Sprintf("the edit does not show:\n%s", a.describe()))
	}
	w.edits[a.lastRecord(r).ID] = e
	a.events = append(a.events, &event{edit: e, by: a})
	a.views[e] = screens{before, a.view()}
	a.facts = facts
	return e
}

func (w *world) undo(r *run, a *annotator) { w.undoOrRedo(r, a, a.ws.History.Undo, true) }
func (w *world) redo(r *run, a *annotator) { w.undoOrRedo(r, a, a.ws.History.Redo, false) }

// undoOrRedo must restore the earlier screen exactly, unless there has been a pull or a merge since.
func (w *world) undoOrRedo(r *run, a *annotator, do func() (corrections.Outcome, error), isUndo bool) {
	o, err := do()
	if err != nil {
		r.skip()
	}
	r.say(fmt.Sprintf("%s: undo %v: %s", a.name, isUndo, o.What))
	e := w.edits[a.lastRecord(r).Of]
	a.events = append(a.events, &event{e, a, isUndo})
	for _, brought := range e.brought {
		a.doubtful[brought.edit] = true
	}
	views, isKnown := a.views[e]
	want := views.after
	if isUndo {
		want = views.before
	}
	if isKnown && !isSameScreen(a.view(), want, e) {
		r.fail(fmt.Sprintf("it should be:\n%s\nbut is:\n%s", want, a.describe()))
	}
	if !isKnown {
		a.forgetViews()
		for _, f := range slices.Concat(e.made, e.removed) {
			w.touch(a.name+" undoing", "", f.word)
		}
	}
}

var pinList = regexp.MustCompile(`(?m)\[.*\]$`)

// isSameScreen compares two views. After the undo of a merge it ignores pins: what the other journal
// said of the files is not undone, and may show that a correction in the file, with its pin, was one's own.
func isSameScreen(got, want string, e *edit) bool {
	if e.isMerge {
		return pinList.ReplaceAllString(got, "") == pinList.ReplaceAllString(want, "")
	}
	return got == want
}

// countTrueConflicts counts the conflicts over sentences that the files have. What is offered for
// a lost sentence depends on its neighbours, and may be different after an export.
func (a *annotator) countTrueConflicts() (n int) {
	for _, c := range a.ws.History.Conflicts() {
		if !c.IsOffer() && !c.IsOrphan {
			n++
		}
	}
	return n
}
