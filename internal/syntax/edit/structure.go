package edit

import (
	"errors"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

var errRoot = errors.New("the root holds the whole sentence, and cannot move")

// CanWrap returns the error that Wrap would, without changing the tree.
func CanWrap(root *corpus.Tree, words span.Span) error {
	for n, s := range span.Of(root) {
		if s.Crosses(words) {
			return errors.New("these words are not a run of sisters: the phrase would cross a " + n.Label)
		}
	}
	if root.IsWord() {
		return errRoot
	}
	return nil
}

// Wrap puts a new phrase over a run of sisters, and returns it.
func (e Editor) Wrap(root *corpus.Tree, words span.Span, label string) (*corpus.Tree, error) {
	if err := CanWrap(root, words); err != nil {
		return nil, err
	}
	return e.impose(root, words, label), nil
}

// impose puts a new phrase over some words, as span.Impose does, and returns it. A noun
// phrase also takes in the empty determiner of a contraction just before it.
func (e Editor) impose(root *corpus.Tree, words span.Span, label string) *corpus.Tree {
	phrase := &corpus.Tree{Label: label}
	span.Impose(root, phrase, words)
	if label != e.Profile.Contractions.NounPhrase {
		return phrase
	}
	parent := Parent(root, phrase)
	at := slices.Index(parent.Children, phrase)
	from := at
	for from > 0 && e.Profile.IsEmptyDeterminer(parent.Children[from-1]) {
		from--
	}
	phrase.Children = slices.Insert(phrase.Children, 0, parent.Children[from:at]...)
	parent.Children = slices.Delete(parent.Children, from, at)
	return phrase
}

// Remove replaces a phrase with its children, or deletes a word.
func (e Editor) Remove(root, node *corpus.Tree) error {
	switch {
	case node == root:
		return errors.New("the root cannot be removed")
	case !node.IsWord():
		Dissolve(root, node)
	case len(root.Words()) == 1:
		return errors.New("a sentence needs a word")
	default:
		e.replaceForm(root, node, "")
	}
	return nil
}

// Split cuts a tree before a word, and returns the second half. A phrase across
// the cut is in both.
func Split(root *corpus.Tree, word int) (*corpus.Tree, error) {
	words := root.Words()
	if word <= 0 || word >= len(words) {
		return nil, errors.New("each sentence needs a word: go to the first word of the second")
	}
	second := root.Clone()
	cut := slices.Index(leaves(root), words[word])
	for _, leaf := range leaves(root)[cut:] {
		Delete(root, leaf)
	}
	for _, leaf := range leaves(second)[:cut] {
		Delete(second, leaf)
	}
	return second, nil
}
