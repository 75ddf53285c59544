package workspace

import (
	"cmp"
	"hash/fnv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/audit/check"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
)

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

// A State is a sentence with its corrections, and all that the user has said of it.
type State history.State

// An Entry is a sentence at one moment.
type Entry struct {
	State
	// Index names the entry for as long as the workspace is open.
	Index int
	// Original is the sentence of the source file in whose place it stands.
	Original *corpus.Sentence
	// Gone is set once a join or an undo has taken it out of the corpus.
	Gone     bool
	Status   Status
	Findings []check.Finding // worst first
	Length   int
	// Parses has one for each column, or nil while it is not known.
	Parses []*Parse
	// Searchable is the words as text.Searchable gives them.
	Searchable string

	place, piece int // the original's number, and which of its pieces this is
	fold         int
}

// Compare orders entries as the corpus does.
func (e *Entry) Compare(other *Entry) int { return cmp.Or(e.place-other.place, e.piece-other.piece) }

// newEntry makes the entry of a state, to stand where like does.
func (w *Workspace) newEntry(like *Entry, s State) *Entry {
	forms := transform.Forms(s.Tree)
	s.Pins = pin.Usable(s.Pins, len(forms))
	e := &Entry{
		State: s, Index: like.Index, place: like.place, piece: like.piece, Original: w.originals[like.place],
		Length: len(forms), Parses: make([]*Parse, len(w.columns)), Searchable: text.Searchable(forms...),
	}
	e.Findings = w.checker.Check(e.Sentence, e.Original)
	// A corrected sentence stays with the models that did not see its original.
	e.fold = foldOf(e.Searchable)
	if e.Sentence != e.Original {
		e.fold = foldOf(text.Searchable(transform.Forms(e.Original.Tree)...))
	}
	switch {
	case check.Discards(e.Findings) || e.Mark == journal.Discarded:
		e.Status = Discarded
	case e.Mark == journal.Flagged:
		e.Status = Flagged
	case len(e.Findings) > 0 && e.Findings[0].Kind.IsError():
		e.Status = Error
	case e.Mark == journal.Reviewed:
		e.Status = Reviewed
	case e.IsCorrected():
		e.Status = Corrected
	case len(e.Findings) > 0:
		e.Status = Warning
	default:
		e.Status = Clean
	}
	return e
}

// folds is the number of models of each kind. Each is trained without one fold,
// and parses that fold.
const folds = 5

// foldOf goes by a sentence's words, so that its copies share its fold.
func foldOf(searchable string) int {
	h := fnv.New32a()
	h.Write([]byte(searchable))
	return int(h.Sum32() >> 8 % folds)
}

// IsCorrected reports whether an export would change the sentence.
func (e *Entry) IsCorrected() bool { return e.Sentence != e.Original && e.Source != e.Original.Source }

// Lost stands on screen for a word that has no form.
const Lost = "∅"

// Words returns the forms of the sentence's words, with Lost where there is none.
func (s State) Words() []string {
	forms := transform.Forms(s.Tree)
	for i, f := range forms {
		forms[i] = cmp.Or(f, Lost)
	}
	return forms
}

// Text returns the words with a space between them.
func (s State) Text() string { return strings.Join(s.Words(), " ") }
