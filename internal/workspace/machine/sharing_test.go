package machine

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/workspace"
)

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

// exportInPlace pulls, exports from a second program, and pushes. The screen must stay the same,
// even if that program is killed halfway.
func (w *world) exportInPlace(r *run, a *annotator) {
	if a.onDisk != w.latest || a.opened != w.latest {
		w.latest.write(r, a.opts.Paths[0], a.onDisk)
		a.onDisk = w.latest
		w.reopen(r, a)
	}
	before := a.view()
	described := a.describe()
	conflicts := len(a.ws.History.Conflicts())
	views := a.views
	hadLost := a.countTrueConflicts() < conflicts

	r.say(a.name, "pulls and exports in place")
	a.runExport(r)
	next := w.latest.next(a.filesOnScreen(w.latest))
	if r.oneTimeIn(6) {
		r.say(fmt.Sprintf("%s is killed before the files are replaced", a.name))
		w.latest.write(r, a.opts.Paths[0], next)
		a.rewriteJournal(r, slices.DeleteFunc(a.journalLines(r), a.isNewConfirmation))
	} else {
		w.push(a, next)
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
		(len(a.ws.History.Conflicts()) < conflicts || slices.ContainsFunc(a.opened.words(), w.isConfusable))
	hasChanged := a.view() != before && !mayFindLost
	if hasChanged || a.countTrueConflicts() > conflicts {
		r.fail(fmt.Sprintf("before the export:\n%s\nafter it:\n%s", described, a.describe()))
	}
}

// runExport exports as the command does, beside the open workbench.
func (a *annotator) runExport(r *run) {
	opts := a.opts
	opts.ReadOnly = true
	command, err := workspace.Open(r.ctx, opts)
	r.must(err)
	_, err = command.Exports.InPlace()
	r.must(errors.Join(err, command.Close()))
}

// filesOnScreen returns the files of a version, with the sentences that the annotator sees.
func (a *annotator) filesOnScreen(v *version) []file {
	files := v.cloneFiles()
	for i := range files {
		files[i].sentences = nil
		for _, s := range a.shown {
			if s.File.Name == files[i].name {
				files[i].sentences = append(files[i].sentences, sentence{s.Source, s.known()})
			}
		}
	}
	return files
}

// push publishes what an annotator has exported.
func (w *world) push(a *annotator, next *version) {
	for f := range a.facts {
		a.exportedFacts[f] = true
	}
	for e, activity := range a.activities() {
		a.exportedEdits[e] = a.exportedEdits[e] || activity != undone
	}
	w.publish(next)
	a.onDisk, a.exported = next, next
}

// isNewConfirmation reports whether a line of the journal confirms the export under way.
func (a *annotator) isNewConfirmation(line string) bool {
	return strings.Contains(line, `"op":"exported"`) && !strings.Contains(a.confirmed, line) &&
		!strings.Contains(line, `"op":"merge"`)
}

func (a *annotator) journalLines(r *run) []string {
	data, err := os.ReadFile(a.ws.History.JournalPath())
	if !errors.Is(err, os.ErrNotExist) {
		r.must(err)
	}
	return slices.Collect(strings.Lines(string(data)))
}

func (a *annotator) rewriteJournal(r *run, lines []string) {
	replaceFile(r, a.ws.History.JournalPath(), []byte(strings.Join(lines, "")))
}

func (w *world) merge(r *run, a *annotator) {
	if a.opened != a.onDisk {
		w.reopen(r, a)
	}
	other := w.other(a)
	last := a.lastRecord(r).ID
	before := a.view()
	conflicts := len(a.ws.History.Conflicts())
	o, err := a.ws.History.Merge(other.opts.Dir)
	if err != nil {
		r.skip()
	}
	r.say(fmt.Sprintf("%s: %s", a.name, o.What))
	e := &edit{isMerge: true, brought: a.learn(&other.knowledge)}
	if id := a.lastRecord(r).ID; id != last {
		w.edits[id] = e
		a.events = append(a.events, &event{edit: e, by: a})
		a.forgetViews()
		// What their journal tells of the files is not undone. It may end a conflict, complete an
		// undo, or cast doubt on which copy of a sentence is which.
		hasUndone := slices.ContainsFunc(a.events, func(e *event) bool { return e.isUndo })
		if conflicts == 0 && !hasUndone && w.shufflesOfCopies() == 0 {
			a.views[e] = screens{before, a.view()}
		}
	}
}

// mergeInGit merges the journals as git does, with either one's new lines first.
func (w *world) mergeInGit(r *run, a *annotator) {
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
	a.forgetViews()
	w.reopen(r, a)
}
