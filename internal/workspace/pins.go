package workspace

import (
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace/history"
	"github.com/ftbtui/ftbtui/internal/workspace/journal"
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

func inputOf(words []*corpus.Tree, pins []journal.Pin) Input {
	in := Input{Tokens: make([]parser.Token, len(words))}
	for i, w := range words {
		if in.Tokens[i].Word = w.Word; w.Word == "" {
			in.Tokens[i].Tag = w.Label
		}
	}
	for _, p := range pins {
		if p.Kind == journal.Tag {
			in.Tokens[p.Start].Tag = p.Label
		} else {
			in.Constraints = append(in.Constraints, constraint(p))
		}
	}
	return in
}

func constraint(p journal.Pin) parser.Constraint {
	return parser.Constraint{Start: p.Start, End: p.End, Label: p.Label, Forbidden: p.Kind == journal.Forbidden}
}

// SpanOf returns the words under a pin.
func SpanOf(p journal.Pin) span.Span { return span.Span{Start: p.Start, End: p.End} }

// NewPin returns a pin over some words.
func NewPin(kind journal.PinKind, s span.Span, label string) journal.Pin {
	return journal.Pin{Kind: kind, Start: s.Start, End: s.End, Label: label}
}

// WithPin returns pins with one more, and without those that it contradicts.
func WithPin(pins []journal.Pin, p journal.Pin) []journal.Pin {
	pins = slices.DeleteFunc(slices.Clone(pins), func(old journal.Pin) bool {
		if old.Kind == journal.Tag || p.Kind == journal.Tag {
			return old.Kind == p.Kind && old.Start == p.Start
		}
		return old == p || constraint(old).Conflicts(constraint(p))
	})
	pins = append(pins, p)
	slices.SortStableFunc(pins, history.ComparePins)
	return pins
}

// obeys reports whether a tree satisfies a pin.
func obeys(tree *corpus.Tree, p journal.Pin) bool {
	if p.Kind == journal.Tag {
		return tree.Words()[p.Start].Label == p.Label
	}
	return (span.Find(tree, SpanOf(p), p.Label) != nil) == (p.Kind == journal.Bracket)
}

// usablePins leaves out those beyond the words, and the earlier of two that contradict
// each other, as two people's may.
func usablePins(pins []journal.Pin, words int) (usable []journal.Pin) {
	for _, p := range pins {
		if p.Start >= 0 && p.Start < p.End && p.End <= words {
			usable = WithPin(usable, p)
		}
	}
	return usable
}

// keptPins carries pins over to an edited tree. One that the old tree obeyed and
// the new one does not has been overruled.
func keptPins(s State, tree *corpus.Tree) (pins []journal.Pin) {
	oldWords, newWords := transform.Forms(s.Tree), transform.Forms(tree)
	for _, p := range s.Pins {
		for _, moved := range history.MovePins([]journal.Pin{p}, oldWords, newWords) {
			if obeys(tree, moved) || !obeys(s.Tree, p) {
				pins = append(pins, moved)
			}
		}
	}
	return pins
}

// shiftedPins moves pins by some words, and keeps those that are then among the first words.
func shiftedPins(pins []journal.Pin, by, words int) []journal.Pin {
	shifted := slices.Clone(pins)
	for i := range shifted {
		shifted[i].Start += by
		shifted[i].End += by
	}
	return usablePins(shifted, words)
}
