package machine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	treeedit "github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/fixes"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// pick chooses a sentence, and one of its words that has an identity.
func (a *annotator) pick(r *run) (s shown, at int) {
	s = a.shown[r.below(len(a.shown))]
	return s, slices.Index(s.words, oneOf(r, s.known()))
}

func aspect(what string, of *word) string { return fmt.Sprintf("%s %p", what, of) }

// changeTree saves a change to the tree of a sentence.
func (w *world) changeTree(r *run, a *annotator, s shown, what string, change func(tree *corpus.Tree)) {
	x := a.ws.Editor.Edit(s.Entry)
	change(x.Tree)
	w.edit(r, a, func() (corrections.Outcome, error) { return a.ws.Editor.Save(x, what) })
}

func (w *world) retag(r *run, a *annotator) {
	s, at := a.pick(r)
	w.touch(a.name, aspect("tag", s.words[at]), s.words[at])
	tag := w.newLabel("T", s.words[at])
	w.edit(r, a, func() (corrections.Outcome, error) { return a.ws.Editor.Retag(s.Index, at, tag) })
}

func (w *world) setFunction(r *run, a *annotator) {
	s, at := a.pick(r)
	w.touch(a.name, aspect("function", s.words[at]), s.words[at])
	function := w.newLabel("F", s.words[at])
	w.changeTree(r, a, s, "function "+function, func(tree *corpus.Tree) { tree.Words()[at].Function = function })
}

func (w *world) wrap(r *run, a *annotator) {
	s, at := a.pick(r)
	w.touch(a.name, "brackets", s.words[at])
	name := w.newLabel("X", s.words[at])
	w.changeTree(r, a, s, "wrap "+name, func(tree *corpus.Tree) {
		_, err := treeedit.Editor{Profile: profile.Fine()}.Wrap(tree, span.Span{Start: at, End: at + 1}, name)
		r.must(err)
	})
}

func (w *world) respell(r *run, a *annotator) {
	s, at := a.pick(r)
	w.touch(a.name, "", s.known()...)
	form := s.words[at].form + "~" + w.newLabel("S", s.words[at])
	w.changeTree(r, a, s, "respell "+form, func(tree *corpus.Tree) { tree.Words()[at].Word = form })
}

// addWord puts a word after another or, if there is an added one there, deletes that.
func (w *world) addWord(r *run, a *annotator) {
	s, at := a.pick(r)
	w.touch(a.name, "", s.known()...)
	w.changeTree(r, a, s, "add or delete a word", func(tree *corpus.Tree) {
		leaves := tree.Words()
		if at+1 < len(leaves) && s.words[at+1] == nil {
			treeedit.Delete(tree, leaves[at+1])
			return
		}
		parent := treeedit.Parent(tree, leaves[at])
		added := &corpus.Tree{Label: "ADV", Word: "+" + w.newLabel("W", s.words[at])}
		parent.Children = slices.Insert(parent.Children, slices.Index(parent.Children, leaves[at])+1, added)
	})
}

func (w *world) saveState(r *run, a *annotator, s shown, next entry.State, what string) {
	w.edit(r, a, func() (corrections.Outcome, error) { return a.ws.Editor.SaveState(s.Entry, next, what) })
}

func (w *world) mark(r *run, a *annotator) {
	s, _ := a.pick(r)
	w.touch(a.name, "mark", s.known()...)
	next := s.State
	next.Mark = oneOf(r, []journal.Mark{journal.Reviewed, journal.Flagged, journal.Discarded})
	if next.Mark == s.Mark {
		next.Mark = ""
	} else {
		w.marks = append(w.marks, fact{string(next.Mark), s.known()[0]})
	}
	w.saveState(r, a, s, next, "mark "+string(next.Mark))
}

func (w *world) note(r *run, a *annotator) {
	s, _ := a.pick(r)
	w.touch(a.name, "note", s.known()...)
	next := s.State
	next.Note = w.newLabel("N", s.known()[0])
	w.saveState(r, a, s, next, "note "+next.Note)
}

func (w *world) pin(r *run, a *annotator) {
	s, at := a.pick(r)
	w.touch(a.name, "pin "+a.name, s.words[at])
	added := pin.Pin{Kind: pin.Forbidden, Start: at, End: at + 1, Label: w.newLabel("P", s.words[at])}
	next := s.State
	next.Pins = pin.Add(next.Pins, added)
	w.saveState(r, a, s, next, "pin "+added.Label)
}

func (w *world) split(r *run, a *annotator) {
	s, at := a.pick(r)
	if s.words[at] == s.known()[0] {
		r.skip() // each piece needs a word
	}
	w.touch(a.name, "", s.known()...)
	w.edit(r, a, func() (corrections.Outcome, error) { return a.ws.Editor.Split(s.Entry, at) })
}

func (w *world) join(r *run, a *annotator) {
	i := r.below(len(a.shown))
	if i+1 == len(a.shown) || a.shown[i].File != a.shown[i+1].File {
		r.skip() // it is the last of its file
	}
	words := slices.Concat(a.shown[i].known(), a.shown[i+1].known())
	w.touch(a.name, "", words...)
	w.putTogether(words)
	w.edit(r, a, func() (corrections.Outcome, error) { return a.ws.Editor.Join(a.shown[i].Entry) })
}

// batch retags the first word of several sentences, as one edit.
func (w *world) batch(r *run, a *annotator) {
	var repairs []fixes.Repair
	for _, s := range a.shown {
		if len(repairs) > 0 && r.oneTimeIn(2) {
			continue
		}
		first := s.known()[0]
		w.touch(a.name, aspect("tag", first), first)
		tree := s.Tree.Clone()
		tree.Words()[slices.Index(s.words, first)].Label = w.newLabel("T", first)
		changed, err := s.WithTree(tree)
		r.must(err)
		after, err := a.ws.Editor.Preview(s.Entry, changed.Source)
		r.must(err)
		repairs = append(repairs, fixes.Repair{Before: s.Entry, After: after, What: "relabel"})
	}
	w.edit(r, a, func() (corrections.Outcome, error) { return a.ws.Fixes.SaveRepairs("relabel", repairs...) })
}

func (w *world) revert(r *run, a *annotator) {
	all := a.ws.History.Corrections()
	if len(all) == 0 {
		r.skip() // nothing is corrected
	}
	c := all[r.below(len(all))]
	before, after := a.ws.History.Versions(c)
	w.touchKinds(a.name, kindsIn(describeStates(before)+describeStates(after)))
	e := w.tryEdit(r, a, func() (corrections.Outcome, error) { return a.ws.History.Revert(c) })
	// A label is knowingly taken back, even if it stays on screen on a copy of its sentence.
	for _, name := range label.FindAllString(describeStates(after), -1) {
		if e != nil && w.isConfusable(w.wordOf[name]) && !strings.Contains(describeStates(before), name) {
			e.removed = append(e.removed, fact{name, w.wordOf[name]})
		}
	}
}

func (w *world) touchKinds(by string, kinds []int) {
	for _, kind := range kinds {
		w.touch(by, "", &word{kind: kind})
	}
}

func (w *world) resolve(r *run, a *annotator) {
	all := a.ws.History.Conflicts()
	if len(all) == 0 {
		r.skip() // there is no conflict
	}
	c := all[r.below(len(all))]
	sides := a.ws.History.Sides(c)
	side := r.below(2)
	// Joining sentences that are apart reorders words, and the model knows words by their order.
	reorders := len(sides[0]) > 1 && !slices.Equal(kindsIn(sourcesOf(sides[0])), kindsIn(sourcesOf(sides[1])))
	if c.IsOrphan || reorders || !a.hasInARow(sides[0]) {
		side = 0
	}
	left, right := describeStates(sides[0]), describeStates(sides[1])
	w.touchKinds(a.name, kindsIn(left+right))
	if side == 1 && c.IsOffer() {
		for _, name := range label.FindAllString(right, -1) {
			w.movedByChoice[name] = true
		}
		for _, s := range sides[1] {
			w.movedByChoice[string(s.Mark)] = true
		}
	}
	r.say(fmt.Sprintf("%s keeps side %d of\n  %s\n  %s", a.name, side, left, right))
	required := w.required(a)
	e := w.tryResolve(r, a, c, side)
	switch {
	case e == nil && side == 0:
		r.fail(fmt.Sprintf("the standing version cannot be kept:\n%s", a.describe()))
	case e == nil:
		return
	case side == 1 && len(all) == 1 && !strings.Contains(a.sources(), sourcesOf(sides[1])):
		r.fail(fmt.Sprintf("the choice does not stand:\n%s", a.describe()))
	}
	// The version that has lost is given up with all its past.
	for other := range a.activities() {
		for _, f := range other.made {
			isPast := !slices.Contains(required, f) && slices.Contains(kindsIn(left+right), f.word.kind)
			mayBeGone := !a.facts[f] || w.isConfusable(f.word)
			if mayBeGone && (isPast || isReported(f, right+left)) {
				e.removed = append(e.removed, f)
			}
		}
	}
}

// hasInARow reports whether some sentences are on screen, one after the other.
func (a *annotator) hasInARow(states []entry.State) bool {
	last := -1
	for _, state := range states {
		i := slices.IndexFunc(a.shown, func(s shown) bool { return s.Sentence == state.Sentence })
		if i >= 0 && last >= 0 && i != last+1 {
			return false
		}
		last = i
	}
	return strings.Contains(a.sources(), sourcesOf(states))
}

func (a *annotator) sources() string {
	var states []entry.State
	for _, s := range a.shown {
		states = append(states, s.State)
	}
	return sourcesOf(states)
}

func sourcesOf(states []entry.State) (sources string) {
	for _, s := range states {
		sources += s.Source + "\n"
	}
	return sources
}
