package machine

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// An annotator has a clone of the corpus, a workspace, and a workbench that is open on them.
type annotator struct {
	name string
	opts workspace.Options
	ws   *workspace.Workspace
	// onDisk is the version in the clone, and opened the one that the workbench has read.
	onDisk, opened *version
	// exported is the version that the annotator last wrote. Of the others, pulled counts the
	// sentences that came changed, by kind, and pulledWords those that came with other words.
	exported            *version
	pulled, pulledWords map[int]int
	// exportedFacts has those that were on screen at one of the annotator's exports in place.
	exportedFacts map[fact]bool
	// exportedEdits has those that the annotator did not hold to be undone at such an export.
	exportedEdits map[*edit]bool
	knowledge

	shown []shown
	facts map[fact]bool
	// views has what was on screen before and after each edit, since the last news from outside.
	views map[*edit][2]string
	// confirmed is the journal as it was before the export under way.
	confirmed string
}

// step does one thing at random, and checks the outcome.
func (w *world) step(r *run) {
	actions := []func(*run, *annotator){
		w.retag, w.retag, w.setFunction, w.wrap, w.respell, w.addWord, w.mark, w.note, w.pin,
		w.split, w.join, w.batch, w.revert, w.undo, w.undo, w.redo, w.restart,
		w.pull, w.pull, w.exportInPlace, w.exportInPlace, w.merge, w.union, w.resolve, w.resolve, w.resolve,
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

func (w *world) begin(r *run, dir string) {
	*w = world{
		isMade: map[fact]bool{}, placeOf: map[string]*word{}, edits: map[string]*edit{}, touches: map[int][]touch{},
		together: map[*word][]*word{}, transplanted: map[string]bool{},
		copies: map[int]int{}, shuffles: map[int]int{}, rewrites: map[int]int{},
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
			name: name, onDisk: w.latest, pulled: map[int]int{}, pulledWords: map[int]int{},
			exportedFacts: map[fact]bool{}, exportedEdits: map[*edit]bool{},
			knowledge: knowledge{doubtful: map[*edit]bool{}},
		}
		a.opts = workspace.Options{
			Paths: []string{filepath.Join(dir, name, "corpus")}, Dir: filepath.Join(dir, name, "workspace"), Profile: "ftb28",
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
		a.views = map[*edit][2]string{}
	}
	a.ws, a.opened = ws, a.onDisk
	w.check(r, a)
}

// restart must change nothing, unless the files have changed.
func (w *world) restart(r *run, a *annotator) {
	before, conflicts, isCurrent := a.view(), len(a.ws.Conflicts()), a.opened == a.onDisk
	hadLost := a.disputes() < conflicts
	w.reopen(r, a)
	// The last edit may have told two files apart.
	hasFoundLost := hadLost && len(a.ws.Conflicts()) < conflicts
	if isCurrent && (a.view() != before && !hasFoundLost || a.disputes() > conflicts) {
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

func (w *world) edit(r *run, a *annotator, save func() (workspace.Outcome, error)) {
	if w.tryEdit(r, a, save) == nil {
		r.fail(fmt.Sprintf("the edit was refused:\n%s", a.describe()))
	}
}

// tryEdit returns nil if the edit is refused. What it changes on screen are its facts.
func (w *world) tryEdit(r *run, a *annotator, save func() (workspace.Outcome, error)) *edit {
	before, factsBefore, conflicts := a.view(), a.facts, len(a.ws.Conflicts())
	o, err := save()
	if err != nil {
		r.say(a.name, "is refused:", err.Error())
		return nil
	}
	r.say(fmt.Sprintf("%s: %s, in entry %d", a.name, o.What, o.Index))
	a.look(r)
	isChoice := strings.HasPrefix(o.What, "resolve") || strings.HasPrefix(o.What, "give up")
	if isChoice {
		conflicts--
	}
	e := &edit{endsConflict: len(a.ws.Conflicts()) < conflicts}
	facts := w.facts(r, a)
	for f := range facts {
		if !factsBefore[f] && !w.isMade[f] {
			e.made = append(e.made, f)
			w.isMade[f] = label.MatchString(f.name)
		}
	}
	for f := range factsBefore {
		if !facts[f] {
			e.removed = append(e.removed, f)
		}
	}
	if a.view() == before && !isChoice {
		r.fail(fmt.Sprintf("the edit does not show:\n%s", a.describe()))
	}
	w.edits[a.lastRecord(r).ID] = e
	a.events = append(a.events, &event{edit: e, by: a})
	a.views[e] = [2]string{before, a.view()}
	a.facts = facts
	return e
}

func (w *world) undo(r *run, a *annotator) { w.revisit(r, a, a.ws.Undo, true) }
func (w *world) redo(r *run, a *annotator) { w.revisit(r, a, a.ws.Redo, false) }

// revisit must give the earlier screen exactly, unless news has come from outside since.
func (w *world) revisit(r *run, a *annotator, do func() (workspace.Outcome, error), isUndo bool) {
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
	if want := views[map[bool]int{true: 0, false: 1}[isUndo]]; isKnown && !isAlike(a.view(), want, e) {
		r.fail(fmt.Sprintf("it should be:\n%s\nbut is:\n%s", want, a.describe()))
	}
	if !isKnown {
		a.views = map[*edit][2]string{}
		for _, f := range slices.Concat(e.made, e.removed) {
			w.touch(a.name+" undoing", "", f.word)
		}
	}
}

var pinList = regexp.MustCompile(`(?m)\[.*\]$`)

// isAlike ignores pins after a merge. What another journal tells of the files is not undone,
// and may show that a correction that the file has, with its pin, was one's own.
func isAlike(got, want string, e *edit) bool {
	if e.isMerge {
		return pinList.ReplaceAllString(got, "") == pinList.ReplaceAllString(want, "")
	}
	return got == want
}

// pull updates the clone. The workbench notices, but the annotator may edit before it reloads.
func (w *world) pull(r *run, a *annotator) {
	if a.onDisk == w.latest {
		r.skip() // the clone is up to date
	}
	w.latest.write(r, a.opts.Paths[0], a.onDisk)
	a.onDisk = w.latest
	r.say(a.name, "pulls")
	if !r.oneTimeIn(5) {
		w.reopen(r, a)
	}
}

// publish makes a version the repository's.
func (w *world) publish(next *version) {
	countChanges(w.latest, next, w.rewrites, map[int]int{})
	w.latest = next
}

// exportInPlace pulls, exports from a second program, and pushes.
func (w *world) exportInPlace(r *run, a *annotator) {
	if a.onDisk != w.latest || a.opened != w.latest {
		w.latest.write(r, a.opts.Paths[0], a.onDisk)
		a.onDisk = w.latest
		w.reopen(r, a)
	}
	before, described, conflicts, views := a.view(), a.describe(), len(a.ws.Conflicts()), a.views
	hadLost := a.disputes() < conflicts
	r.say(a.name, "pulls and exports in place")
	opts := a.opts
	opts.ReadOnly = true
	command, err := workspace.Open(r.ctx, opts)
	r.must(err)
	_, err = command.ExportInPlace()
	r.must(errors.Join(err, command.Close()))
	files := w.latest.cloneFiles()
	for i := range files {
		files[i].sentences = nil
		for _, s := range a.shown {
			if s.File.Name == files[i].name {
				files[i].sentences = append(files[i].sentences, sentence{s.Source, s.known()})
			}
		}
	}
	next := w.latest.next(files)
	if r.oneTimeIn(6) {
		r.say(fmt.Sprintf("%s is killed before the files are replaced", a.name))
		w.latest.write(r, a.opts.Paths[0], next)
		a.rewriteJournal(r, slices.DeleteFunc(a.journalLines(r), a.isNewConfirmation))
	} else {
		for f := range a.facts {
			a.exportedFacts[f] = true
		}
		for e, standing := range a.standings() {
			a.exportedEdits[e] = a.exportedEdits[e] || standing != undone
		}
		w.publish(next)
		a.onDisk, a.exported = next, next
	}
	a.confirmed = strings.Join(a.journalLines(r), "")
	w.reopen(r, a)
	a.views = views
	for e := range views {
		if e.endsConflict {
			clear(views)
		}
	}
	// An export may give a copy the very text that a lost correction is looking for.
	mayFindLost := hadLost &&
		(len(a.ws.Conflicts()) < conflicts || slices.ContainsFunc(a.opened.words(), w.isConfusable))
	if a.view() != before && !mayFindLost || a.disputes() > conflicts {
		r.fail(fmt.Sprintf("before the export:\n%s\nafter it:\n%s", described, a.describe()))
	}
}

func (a *annotator) isNewConfirmation(line string) bool {
	return strings.Contains(line, `"op":"exported"`) && !strings.Contains(a.confirmed, line) &&
		!strings.Contains(line, `"op":"merge"`)
}

func (a *annotator) journalLines(r *run) []string {
	data, err := os.ReadFile(a.ws.JournalPath())
	if !errors.Is(err, os.ErrNotExist) {
		r.must(err)
	}
	return slices.Collect(strings.Lines(string(data)))
}

func (a *annotator) rewriteJournal(r *run, lines []string) {
	replaceFile(r, a.ws.JournalPath(), []byte(strings.Join(lines, "")))
}

func (w *world) merge(r *run, a *annotator) {
	if a.opened != a.onDisk {
		w.reopen(r, a)
	}
	other, last, before, conflicts := w.other(a), a.lastRecord(r).ID, a.view(), len(a.ws.Conflicts())
	o, err := a.ws.Merge(other.opts.Dir)
	if err != nil {
		r.skip()
	}
	r.say(fmt.Sprintf("%s: %s", a.name, o.What))
	e := &edit{isMerge: true, brought: a.learn(&other.knowledge)}
	if id := a.lastRecord(r).ID; id != last {
		w.edits[id] = e
		a.events = append(a.events, &event{edit: e, by: a})
		a.views = map[*edit][2]string{}
		// What their journal tells of the files is not undone. It may end a conflict, complete an
		// undo, or cast doubt on which copy of a sentence is which.
		hasUndone := slices.ContainsFunc(a.events, func(e *event) bool { return e.isUndo })
		if conflicts == 0 && !hasUndone && w.shufflesOfCopies() == 0 {
			a.views[e] = [2]string{before, a.view()}
		}
	}
}

// union merges the journals as git does, with either one's new lines first.
func (w *world) union(r *run, a *annotator) {
	other := w.other(a)
	ours, theirs := a.journalLines(r), other.journalLines(r)
	common := 0
	for common < min(len(ours), len(theirs)) && ours[common] == theirs[common] {
		common++
	}
	if r.oneTimeIn(2) {
		ours, theirs = theirs, ours
	}
	r.say(a.name, "merges in git")
	a.rewriteJournal(r, slices.Concat(ours, theirs[common:]))
	a.confirmed = strings.Join(a.journalLines(r), "")
	a.learn(&other.knowledge)
	a.views = map[*edit][2]string{}
	w.reopen(r, a)
}

// disputes counts the conflicts over sentences that the files have. What is offered for
// a lost sentence depends on its neighbours, and may be different after an export.
func (a *annotator) disputes() (n int) {
	for _, c := range a.ws.Conflicts() {
		if !c.IsOffer() && !c.IsOrphan {
			n++
		}
	}
	return n
}
