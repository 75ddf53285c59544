package parser

import (
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Constraint is a phrase that a parse must have, or must not.
type Constraint struct {
	// Start and End are the span: the tokens from Start up to, and without, End.
	Start, End int
	Label      string
	Forbidden  bool
}

func (c Constraint) span() span.Span { return span.Span{Start: c.Start, End: c.End} }

// Conflicts reports whether no tree can satisfy both c and o.
func (c Constraint) Conflicts(o Constraint) bool {
	if c.Forbidden != o.Forbidden {
		return c.span() == o.span() && c.Label == o.Label
	}
	return !c.Forbidden && c.span().Crosses(o.span())
}

func (m *Model) validate(constraints []Constraint, tokens int) error {
	for i, c := range constraints {
		switch {
		case c.Start < 0 || c.End > tokens || c.Start >= c.End || c.Label == "":
			return fmt.Errorf("the constraint %+v is not a labelled span of the %d tokens", c, tokens)
		case c.Forbidden && c.End-c.Start == tokens && c.Label == m.engine.Root():
			return fmt.Errorf("the root %s cannot be forbidden", c.Label)
		case slices.ContainsFunc(constraints[:i], c.Conflicts):
			return fmt.Errorf("the constraint %+v contradicts another", c)
		}
	}
	return nil
}

// enforce changes a tree that the decoder could not make obey the constraints,
// and reports whether it had to.
func enforce(root *corpus.Tree, constraints []Constraint) (changed bool) {
	for _, c := range constraints {
		switch found := span.Find(root, c.span(), c.Label) != nil; {
		case c.Forbidden && found:
			spans := span.Of(root)
			span.Dissolve(root, func(n *corpus.Tree) bool { return spans[n] == c.span() && n.Label == c.Label })
		case !c.Forbidden && !found:
			span.Impose(root, &corpus.Tree{Label: c.Label}, c.span())
		default:
			continue
		}
		changed = true
	}
	return changed
}

// within returns the constraints on the first n tokens, and those on the rest,
// counted from there.
func within(constraints []Constraint, n int) (first, rest []Constraint) {
	for _, c := range constraints {
		switch {
		case c.Forbidden && c.Start == 0 && c.End == n: // it may be the piece's own root
		case c.End <= n:
			first = append(first, c)
		case c.Start >= n:
			c.Start, c.End = c.Start-n, c.End-n
			rest = append(rest, c)
		}
	}
	return first, rest
}
