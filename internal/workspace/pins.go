package workspace

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/parser"
)

// An Input is what the parsers get.
type Input struct {
	Tokens      []parser.Token
	Constraints []parser.Constraint
}

func (in Input) equal(other Input) bool {
	return slices.Equal(in.Tokens, other.Tokens) && slices.Equal(in.Constraints, other.Constraints)
}

// Input returns the words with the pins. Of the gold tree it has only the tags of
// words that have lost their form.
func (s State) Input() Input { return inputOf(s.Tree.Words(), s.Pins) }

func inputOf(words []*corpus.Tree, pins []pin.Pin) Input {
	in := Input{Tokens: make([]parser.Token, len(words))}
	for i, w := range words {
		in.Tokens[i].Word = w.Word
		if w.Word == "" {
			in.Tokens[i].Tag = w.Label
		}
	}
	for _, p := range pins {
		if p.Kind == pin.Tag {
			in.Tokens[p.Start].Tag = p.Label
		} else {
			in.Constraints = append(in.Constraints, constraint(p))
		}
	}
	return in
}

func constraint(p pin.Pin) parser.Constraint {
	return parser.Constraint{Start: p.Start, End: p.End, Label: p.Label, Forbidden: p.Kind == pin.Forbidden}
}
