// Package entry has the sentences of an open corpus as they are now, each with its
// findings, its status and its parses.
//
// An entry is immutable. An edit or a parse replaces it in the Table, so any goroutine may read one.
package entry

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/eval/parsed"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

// An Entry is a sentence at one moment.
type Entry struct {
	State
	// Index names the entry for as long as the workspace is open.
	Index int
	// Position says which sentence of the files it stands for, and which piece of that after a split.
	history.Position
	// Original is that sentence of the files.
	Original *corpus.Sentence
	// Gone is set once a join or an undo has taken it out of the corpus.
	Gone     bool
	Status   Status
	Findings []check.Finding // worst first
	// Length counts its words.
	Length int
	// Fold says which of a column's models parses it. That model is trained without it.
	Fold int
	// Parses has one for each column, or nil while it is not known.
	Parses []*parsed.Parse
	// Searchable is the words as text.Searchable gives them.
	Searchable string
}

// Compare orders entries as the corpus does.
func (e *Entry) Compare(other *Entry) int { return cmp.Or(e.Place-other.Place, e.Piece-other.Piece) }

// IsCorrected reports whether an export would change the sentence.
func (e *Entry) IsCorrected() bool { return e.Sentence != e.Original && e.Source != e.Original.Source }

// Folds is the number of models of each kind. Each is trained without one fold, and parses that fold.
const Folds = 5

// FoldOf gives the fold of some words, as text.Searchable gives them. Copies of a sentence thus share a fold.
func FoldOf(searchable string) int {
	h := fnv.New32a()
	h.Write([]byte(searchable))
	return int(h.Sum32() >> 8 % Folds)
}

// A Status sums up a sentence. Where several apply, it is the first.
type Status uint8

// The statuses.
const (
	Discarded Status = iota
	Flagged
	Error
	Reviewed
	Corrected
	Warning
	Clean
)

// StatusNames names the statuses, in their order.
var StatusNames = []string{"discarded", "flagged", "error", "reviewed", "corrected", "warning", "clean"}

func (s Status) String() string { return StatusNames[s] }

func statusOf(e *Entry) Status {
	switch {
	case check.Discards(e.Findings) || e.Mark == journal.Discarded:
		return Discarded
	case e.Mark == journal.Flagged:
		return Flagged
	case len(e.Findings) > 0 && e.Findings[0].Kind.IsError():
		return Error
	case e.Mark == journal.Reviewed:
		return Reviewed
	case e.IsCorrected():
		return Corrected
	case len(e.Findings) > 0:
		return Warning
	}
	return Clean
}

// A State is a sentence with its corrections, and all that the user has said of it: pins, mark and note.
type State history.State

// StatesOf converts the states that the history gives.
func StatesOf(stored []history.State) []State {
	states := make([]State, len(stored))
	for i, s := range stored {
		states[i] = State(s)
	}
	return states
}

// Equal reports whether two states have the same text, pins, mark and note.
func (s State) Equal(other State) bool { return history.State(s).Equal(history.State(other)) }

// Edited returns the state with an edited clone of its tree, and with the pins that still hold.
func (s State) Edited(tree *corpus.Tree) (State, error) {
	sentence, err := s.WithTree(tree)
	if err != nil {
		return State{}, fmt.Errorf("not saved: %w", err)
	}
	s.Pins = pin.Carry(s.Pins, s.Tree, tree)
	s.Sentence = sentence
	return s, nil
}

// HasBrokenMarkup reports whether the reader had to guess at a sentence's structure.
func HasBrokenMarkup(s *corpus.Sentence) bool {
	return slices.ContainsFunc(s.Problems, func(p corpus.Problem) bool {
		return p.Kind == corpus.Malformed || p.Kind == corpus.FloatingText
	})
}

// MissingForm stands on screen for a word that has no form.
const MissingForm = "∅"

// Words returns the forms of the sentence's words, with MissingForm where there is none.
func (s State) Words() []string {
	forms := transform.Forms(s.Tree)
	for i, form := range forms {
		forms[i] = cmp.Or(form, MissingForm)
	}
	return forms
}

// Text returns the words with a space between them.
func (s State) Text() string { return strings.Join(s.Words(), " ") }
