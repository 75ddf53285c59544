// Package editing turns what the user does to a sentence into a correction: a change to
// its tree, its words or its source text, a split or a join.
package editing

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/usage"
	"github.com/ftbtui/ftbtui/internal/workspace/corrections"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// An Editor edits the sentences of a corpus.
type Editor struct {
	Table *entry.Table
	Store *corrections.Store
	// Profile is that of the corpus. ProfileOf returns that of a file in another scheme, or nil.
	Profile   *profile.Profile
	ProfileOf func(*corpus.File) *profile.Profile
	// Usage returns the corpus's counts, which rank the proposals.
	Usage func() *usage.Usage
	// Tokenize cuts typed text into words.
	Tokenize func(sentence string) []string
}

// An Edit is a sentence being changed: a clone of its tree, with the operations on it.
type Edit struct {
	edit.Editor
	Tree *corpus.Tree

	entry  *entry.Entry
	clones map[*corpus.Tree]*corpus.Tree
	pinned []*corpus.Tree
}

// Edit begins to change a sentence. Nothing is saved before Save.
func (ed *Editor) Edit(e *entry.Entry) *Edit {
	x := &Edit{Editor: ed.Operations(e.Sentence), entry: e}
	x.Tree, x.clones = edit.Clone(e.Tree)
	return x
}

// Operations returns those on trees, fitted to a sentence's scheme and format.
func (ed *Editor) Operations(s *corpus.Sentence) edit.Editor {
	return edit.Editor{Usage: ed.Usage(), Profile: cmp.Or(ed.ProfileOf(s.File), ed.Profile), Format: s.File.Format}
}

// Node returns the clone of a node of the sentence's tree.
func (x *Edit) Node(original *corpus.Tree) *corpus.Tree { return x.clones[original] }

// Pin has the parsers keep a node of the clone, as it is when the edit is saved.
func (x *Edit) Pin(node *corpus.Tree) { x.pinned = append(x.pinned, node) }

// addPins adds to some pins those of the pinned nodes that are still in the tree.
func (x *Edit) addPins(pins []pin.Pin) []pin.Pin {
	spans := span.Of(x.Tree)
	for _, node := range x.pinned {
		words, isInTree := spans[node]
		switch {
		case !isInTree:
		case node.IsWord():
			pins = pin.Add(pins, pin.New(pin.Tag, words, node.Label))
		case node != x.Tree && node.Label != "" && words.Start < words.End:
			pins = pin.Add(pins, pin.New(pin.Bracket, words, node.Label))
		}
	}
	return pins
}

// Save makes an edit a correction.
func (ed *Editor) Save(x *Edit, what string) (corrections.Outcome, error) {
	next, err := x.entry.Edited(x.Tree)
	if err != nil {
		return corrections.Outcome{}, err
	}
	next.Pins = x.addPins(next.Pins)
	if entry.HasBrokenMarkup(x.entry.Sentence) && !entry.HasBrokenMarkup(next.Sentence) {
		what += ", and mend the markup as shown"
	}
	return ed.SaveState(x.entry, next, what)
}

// SaveState gives a sentence another text, pins, mark or note.
func (ed *Editor) SaveState(e *entry.Entry, next entry.State, what string) (corrections.Outcome, error) {
	if e.Equal(next) {
		return corrections.Outcome{}, errors.New("nothing has changed")
	}
	return ed.Store.Save(what, corrections.Change{Old: []*entry.Entry{e}, Now: []entry.State{next}})
}

// Retag gives a word a tag, and pins it for the parsers.
func (ed *Editor) Retag(index, word int, tag string) (corrections.Outcome, error) {
	x := ed.Edit(ed.Table.Entry(index))
	node := x.Tree.Words()[word]
	x.Pin(node)
	if node.Label == tag {
		return ed.Save(x, fmt.Sprintf("pin %s as %s", text.Quote(node.Word), tag))
	}
	what := fmt.Sprintf("retag %s %s → %s", text.Quote(node.Word), cmp.Or(node.Label, "untagged"), tag)
	x.Retag(node, tag)
	return ed.Save(x, what)
}

// Preview returns a sentence as it would be with another source text, unparsed.
func (ed *Editor) Preview(e *entry.Entry, source string) (*entry.Entry, error) {
	sentence, err := e.WithSource(source)
	if err != nil {
		return nil, err
	}
	next := e.State
	next.Sentence = sentence
	next.Pins = pin.Carry(e.Pins, e.Tree, sentence.Tree)
	return ed.Table.Variant(e, next), nil
}
