package compare

import (
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/eval/diagnose"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/scheme/profile"
)

// An Error is one cause of the differences between a column and the reference.
type Error struct {
	diagnose.Kind
	// Text says what it is, in a sentence.
	Text string
	// Words are those that it is about.
	Words Span
	// Nodes are those of both trees that differ because of it. The first is its main node,
	// to which the cursor goes.
	Nodes []*Node
}

func (e *Error) hasMainNode(n *Node) bool { return e.Nodes[0] == n }

func (e *Error) hasNode(n *Node) bool { return slices.Contains(e.Nodes, n) }

// isDuplicate reports whether a reader could not tell two errors apart, as when two parses
// make the same one. Such errors are shown once.
func (e *Error) isDuplicate(other *Error) bool { return e.Text == other.Text && e.Words == other.Words }

// findErrors sets the Errors of c.
func (c *Column) findErrors(reference *Column, diff *score.Diff, p *profile.Profile) {
	diagnosis := diagnose.New(diff, p)
	for _, found := range diagnosis.Errors {
		// The shortest phrase is drawn nearest to the words in question, so it comes first.
		nodes := slices.Concat(shortestFirst(c.nodesOf(found.Test)), shortestFirst(reference.nodesOf(found.Gold)))
		if i := slices.IndexFunc(nodes, c.canBeMainNode); i > 0 {
			nodes[0], nodes[i] = nodes[i], nodes[0]
		}
		c.Errors = append(c.Errors, &Error{
			Kind:  found.Kind,
			Text:  diagnosis.Explain(found, reference.Name),
			Words: found.Words,
			Nodes: nodes,
		})
	}
}

func shortestFirst(nodes []*Node) []*Node {
	slices.SortStableFunc(nodes, func(a, b *Node) int { return a.length() - b.length() })
	return nodes
}

// canBeMainNode reports whether n is marked as different, and is not yet the main node of an error of c.
func (c *Column) canBeMainNode(n *Node) bool {
	isTaken := slices.ContainsFunc(c.Errors, func(e *Error) bool { return e.hasMainNode(n) })
	return n.Verdict != score.Agrees && !isTaken
}

// ErrorsAt returns the errors whose main node is n or, if there are none, those that make n differ.
func (c *Comparison) ErrorsAt(n *Node) []*Error {
	if n.Verdict == score.Agrees {
		return nil
	}
	if errors := c.distinctErrors(func(e *Error) bool { return e.hasMainNode(n) }); errors != nil {
		return errors
	}
	return c.distinctErrors(func(e *Error) bool { return e.hasNode(n) })
}

// distinctErrors returns the wanted errors of all columns, without duplicates.
func (c *Comparison) distinctErrors(isWanted func(*Error) bool) []*Error {
	var errors []*Error
	for _, col := range c.Columns {
		for _, e := range col.Errors {
			if isWanted(e) && !slices.ContainsFunc(errors, e.isDuplicate) {
				errors = append(errors, e)
			}
		}
	}
	return errors
}

// ExplainError says which columns make an error, and what it is.
func (c *Comparison) ExplainError(e *Error) string {
	var names []string
	for _, col := range c.Columns {
		if slices.ContainsFunc(col.Errors, e.isDuplicate) {
			names = append(names, col.Name)
		}
	}
	return strings.Join(names, ", ") + ": " + e.Text
}

// Differences returns the main node of each error, in ScreenOrder. An error that two parses
// make is listed once. Mistagged punctuation is listed too, though it is not scored and so
// has no error.
func (c *Comparison) Differences() []*Node {
	var nodes []*Node
	for _, e := range c.distinctErrors(func(*Error) bool { return true }) {
		nodes = append(nodes, e.Nodes[0])
	}
	for _, col := range c.Columns {
		for _, word := range col.Words {
			if col.Index > 0 && word.Verdict != score.Agrees && c.ErrorsAt(word) == nil {
				nodes = append(nodes, word)
			}
		}
	}
	slices.SortStableFunc(nodes, ScreenOrder)
	return slices.Compact(nodes)
}
