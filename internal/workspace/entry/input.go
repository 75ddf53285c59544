package entry

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/parser"
)

// An Input is what the parsers get. It cannot hold a gold tree.
type Input struct {
	Tokens      []parser.Token
	Constraints []parser.Constraint
}

// Input returns the sentence's words with its pins.
func (s State) Input() Input { return NewInput(s.Tree.Words(), s.Pins) }

// NewInput returns some words with their pins. Of the gold tags it has only those of
// words that have lost their form.
func NewInput(words []*corpus.Tree, pins []pin.Pin) Input {
	in := Input{Tokens: make([]parser.Token, len(words))}
	for i, word := range words {
		in.Tokens[i].Word = word.Word
		if word.Word == "" {
			in.Tokens[i].Tag = word.Label
		}
	}
	for _, p := range pins {
		if p.Kind == pin.Tag {
			in.Tokens[p.Start].Tag = p.Label
			continue
		}
		constraint := parser.Constraint{Start: p.Start, End: p.End, Label: p.Label, Forbidden: p.Kind == pin.Forbidden}
		in.Constraints = append(in.Constraints, constraint)
	}
	return in
}

// Equal reports whether a parser would give the same answer to both inputs.
func (in Input) Equal(other Input) bool {
	return slices.Equal(in.Tokens, other.Tokens) && slices.Equal(in.Constraints, other.Constraints)
}
