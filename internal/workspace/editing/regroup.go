package editing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
)

// Split makes two sentences of one, the second starting at a word. The mark and the note
// stay with the first.
func (ed *Editor) Split(e *entry.Entry, word int) (corrections.Outcome, error) {
	head := e.Tree.Clone()
	tail, err := edit.Split(head, word)
	if err != nil {
		return corrections.Outcome{}, err
	}
	first, err := entry.State{Sentence: e.Sentence, Mark: e.Mark, Note: e.Note}.Edited(head)
	if err != nil {
		return corrections.Outcome{}, err
	}
	first.Pins = pin.Shift(e.Pins, 0, word)
	second := entry.State{Pins: pin.Shift(e.Pins, -word, e.Length-word)}
	second.Sentence, err = ed.newPiece(e, tail)
	if err != nil {
		return corrections.Outcome{}, fmt.Errorf("not saved: %w", err)
	}
	what := "split the sentence before " + text.Quote(e.Words()[word])
	return ed.Store.Save(what, corrections.Change{Old: []*entry.Entry{e}, Now: []entry.State{first, second}})
}

// newPiece returns the sentence for a tree that is split off an entry, with ids of its own.
func (ed *Editor) newPiece(of *entry.Entry, tree *corpus.Tree) (*corpus.Sentence, error) {
	piece, err := of.WithTree(tree)
	if err != nil {
		return nil, err
	}
	oldSuffix := history.PieceSuffix(of.Original, of.Piece)
	freeSuffix := history.PieceSuffix(of.Original, len(ed.Table.At(of.Place)))
	return piece.WithIDSuffix(oldSuffix, freeSuffix)
}

// Join makes one sentence of an entry and the next.
func (ed *Editor) Join(e *entry.Entry) (corrections.Outcome, error) {
	all := ed.Table.Entries()
	i := slices.IndexFunc(all, func(other *entry.Entry) bool { return other.Index == e.Index })
	if i < 0 || i+1 == len(all) || all[i+1].File != e.File {
		return corrections.Outcome{}, errors.New("this is the last sentence of its file")
	}
	next := all[i+1]
	sentence, err := e.Joined(next.Sentence)
	if err != nil {
		return corrections.Outcome{}, err
	}
	joined := entry.State{
		Sentence: sentence,
		Pins:     slices.Concat(e.Pins, pin.Shift(next.Pins, e.Length, e.Length+next.Length)),
		Mark:     cmp.Or(e.Mark, next.Mark),
		Note:     history.JoinNotes(e.Note, next.Note),
	}
	what := "join " + next.ID + " to " + e.ID
	return ed.Store.Save(what, corrections.Change{Old: []*entry.Entry{e, next}, Now: []entry.State{joined}})
}
