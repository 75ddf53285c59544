// Package pin has the constraints that a user puts on the parsers: a tag that a word must
// have, and a phrase that a parse must have or must not.
package pin

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// A Pin constrains the parsers over the words from Start, counted from 0, up to End.
// Journals store it, so its JSON form must not change.
type Pin struct {
	Kind  Kind   `json:"kind"`
	Start int    `json:"start"`
	End   int    `json:"end"`
	Label string `json:"label"`
}

// A Kind says what a pin demands.
type Kind string

// The kinds of pin.
const (
	Tag       Kind = "tag"
	Bracket   Kind = "bracket"
	Forbidden Kind = "forbidden"
)

// New returns a pin over some words.
func New(kind Kind, words span.Span, label string) Pin {
	return Pin{Kind: kind, Start: words.Start, End: words.End, Label: label}
}

// Span returns the words under the pin.
func (p Pin) Span() span.Span { return span.Span{Start: p.Start, End: p.End} }

// Conflicts reports whether no tree can satisfy both pins.
func (p Pin) Conflicts(other Pin) bool {
	switch {
	case p.Kind == Tag || other.Kind == Tag:
		return p.Kind == other.Kind && p.Start == other.Start && p.Label != other.Label
	case p.Kind != other.Kind:
		return p.Span() == other.Span() && p.Label == other.Label
	}
	return p.Kind == Bracket && p.Span().Crosses(other.Span())
}

// IsSatisfiedBy reports whether a tree has the tag or the phrase, or lacks a forbidden one.
func (p Pin) IsSatisfiedBy(tree *corpus.Tree) bool {
	if p.Kind == Tag {
		return tree.Words()[p.Start].Label == p.Label
	}
	hasPhrase := span.Find(tree, p.Span(), p.Label) != nil
	return hasPhrase == (p.Kind == Bracket)
}

// Compare orders pins by their first word, the longer first.
func Compare(a, b Pin) int {
	if a.Start != b.Start {
		return a.Start - b.Start
	}
	return b.End - a.End
}

// Add returns the pins with one more, and without those that it contradicts.
func Add(pins []Pin, p Pin) []Pin {
	isReplaced := func(old Pin) bool { return old == p || old.Conflicts(p) }
	pins = slices.DeleteFunc(slices.Clone(pins), isReplaced)
	pins = append(pins, p)
	slices.SortStableFunc(pins, Compare)
	return pins
}

// Usable returns the pins that fit in a sentence with the given number of words. Of two
// that contradict each other, as those of two annotators may, it keeps the later.
func Usable(pins []Pin, words int) (usable []Pin) {
	for _, p := range pins {
		if p.fits(words) {
			usable = Add(usable, p)
		}
	}
	return usable
}

// Reconcile returns the pins that are Usable on a tree. Of two that contradict each other, it
// keeps the one that the tree satisfies, if it satisfies either.
func Reconcile(pins []Pin, tree *corpus.Tree) []Pin {
	if len(pins) == 0 {
		return nil
	}
	words := len(tree.Words())
	usable := Usable(pins, words)
	for _, p := range pins {
		wasDropped := p.fits(words) && !slices.Contains(usable, p)
		if wasDropped && p.IsSatisfiedBy(tree) {
			usable = Add(usable, p)
		}
	}
	return usable
}

// fits reports whether the pin lies within a sentence of so many words.
func (p Pin) fits(words int) bool { return p.Start >= 0 && p.Start < p.End && p.End <= words }

// Shift adds an offset to the positions of pins, and returns those that are then Usable.
func Shift(pins []Pin, by, words int) []Pin {
	shifted := slices.Clone(pins)
	for i := range shifted {
		shifted[i].Start += by
		shifted[i].End += by
	}
	return Usable(shifted, words)
}

// Move updates the positions of pins after a change of words. It drops a pin whose first or
// last word is gone.
func Move(pins []Pin, oldWords, newWords []string) (moved []Pin) {
	kept := text.Survivors(oldWords, newWords)
	for _, p := range pins {
		start, hasFirst := kept[p.Start]
		last, hasLast := kept[p.End-1]
		if hasFirst && hasLast {
			p.Start, p.End = start, last+1
			moved = append(moved, p)
		}
	}
	return moved
}

// Carry takes pins over to an edited tree. It drops those that the edit has overruled:
// the old tree satisfied them, and the new one does not.
func Carry(pins []Pin, old, edited *corpus.Tree) (carried []Pin) {
	oldWords, newWords := transform.Forms(old), transform.Forms(edited)
	for _, p := range pins {
		for _, moved := range Move([]Pin{p}, oldWords, newWords) {
			if moved.IsSatisfiedBy(edited) || !p.IsSatisfiedBy(old) {
				carried = append(carried, moved)
			}
		}
	}
	return carried
}
