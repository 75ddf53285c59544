package parser

import (
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Constraint is a phrase that a parse must have, or must not.
type Constraint struct {
	// Start and End are the span: the tokens from Start up to, and without, End.
	Start, End int
	Label      string
	Forbidden  bool
}

// pin converts a constraint to the type that everything behind the public interface uses.
func (c Constraint) pin() pin.Pin {
	kind := pin.Bracket
	if c.Forbidden {
		kind = pin.Forbidden
	}
	return pin.Pin{Kind: kind, Start: c.Start, End: c.End, Label: c.Label}
}

// Conflicts reports whether no tree can satisfy both c and o.
func (c Constraint) Conflicts(o Constraint) bool { return c.pin().Conflicts(o.pin()) }

// pinsOf converts the constraints on a sentence of so many tokens. It fails if no tree could
// satisfy them.
func (m *Model) pinsOf(constraints []Constraint, tokens int) ([]pin.Pin, error) {
	var pins []pin.Pin
	for _, c := range constraints {
		p := c.pin()
		switch {
		case c.Start < 0 || c.End > tokens || c.Start >= c.End || c.Label == "":
			return nil, fmt.Errorf("the constraint %+v is not a labelled span of the %d tokens", c, tokens)
		case c.Forbidden && c.End-c.Start == tokens && c.Label == m.engine.Root():
			return nil, fmt.Errorf("the root %s cannot be forbidden", c.Label)
		case slices.ContainsFunc(pins, p.Conflicts):
			return nil, fmt.Errorf("the constraint %+v contradicts another", c)
		}
		pins = append(pins, p)
	}
	return pins, nil
}

// enforce edits a tree so that it satisfies the pins that the decoder could not.
// It reports whether there were any.
func enforce(root *corpus.Tree, pins []pin.Pin) (changed bool) {
	for _, p := range pins {
		if p.IsSatisfiedBy(root) {
			continue
		}
		changed = true
		if p.Kind == pin.Forbidden {
			spans := span.Of(root)
			span.Dissolve(root, func(n *corpus.Tree) bool { return spans[n] == p.Span() && n.Label == p.Label })
		} else {
			span.Impose(root, &corpus.Tree{Label: p.Label}, p.Span())
		}
	}
	return changed
}
