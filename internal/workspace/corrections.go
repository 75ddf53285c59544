package workspace

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/journal"
	"github.com/ftbtui/ftbtui/internal/text"
)

// A Correction is what one standing edit did to one sentence.
type Correction struct {
	What     string
	Time     time.Time
	Original *corpus.Sentence

	step
	place int
}

// Corrections lists them all, oldest first.
func (w *Workspace) Corrections() (all []Correction) {
	for _, edit := range w.journal.Edits {
		for _, place := range w.touched[edit] {
			if i := slices.IndexFunc(w.steps[place], func(s step) bool { return s.edit == edit }); !edit.Undone {
				all = append(all, Correction{edit.What, edit.Time, w.originals[place], w.steps[place][i], place})
			}
		}
	}
	return all
}

// Versions returns what stood in a correction's place before it and after it.
func (w *Workspace) Versions(c Correction) (before, after []State) {
	steps := w.standing(c.place)
	// What cannot be read was reported when the journal was opened.
	before, _ = w.load(c.place, last(steps[:max(0, slices.Index(steps, c.step))]))
	after, _ = w.load(c.place, c.change.Now)
	return before, after
}

// Index returns the sentence that now stands where a correction was made, or the
// one that it was joined to.
func (w *Workspace) Index(c Correction) int {
	for place := c.place; ; place-- {
		if indices := w.layout.Load().indices(place); len(indices) > 0 || place == 0 {
			return append(indices, place)[0]
		}
	}
}

// Revert takes back one correction, and keeps those made since. It is an edit
// like any other.
func (w *Workspace) Revert(c Correction) (Outcome, error) {
	r := revisions{}
	for _, other := range w.Corrections() {
		// A join is one change to two sentences.
		joined := other.edit == c.edit && slices.ContainsFunc(c.edit.Changes, func(ch journal.Change) bool { return len(ch.Now) == 0 })
		if other.step != c.step && !joined {
			continue
		}
		before, after := w.Versions(other)
		now := w.statesAt(other.place)
		states, ok := mergeStates(after, now, before, mergeSources)
		if !ok {
			return Outcome{}, errors.New("a later edit changed the same thing: revert that one first")
		}
		if !slices.EqualFunc(states, now, sameState) {
			r[other.place] = states
		}
	}
	if len(r) == 0 {
		return Outcome{}, errors.New("this has been reverted already")
	}
	return w.commit("revert: "+c.What, r)
}

var sourceToken = regexp.MustCompile(`(?s)[\pL\pN_]+|\s+|.`)

// mergeSources combines two changes to a text, if they touch different places and
// the result is no more damaged than either.
func mergeSources(base, ours, theirs State) (*corpus.Sentence, bool) {
	cut := func(s State) []string {
		if strings.Count(base.Source, "\n") > 40 { // too long to compare word by word
			return strings.SplitAfter(s.Source, "\n")
		}
		return sourceToken.FindAllString(s.Source, -1)
	}
	tokens, ok := text.Merge(cut(base), cut(ours), cut(theirs))
	if !ok {
		return nil, false
	}
	s, err := ours.WithSource(strings.Join(tokens, ""))
	return s, err == nil && len(s.Problems) <= len(ours.Problems)+len(theirs.Problems)
}
