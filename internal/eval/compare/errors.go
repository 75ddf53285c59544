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
	Text  string
	Words Span
	// Nodes are those of both trees that differ because of it. The first stands for it.
	Nodes []*Node
}

func (c *Column) diagnose(ref *Column, diff *score.Diff, p *profile.Profile) {
	d := diagnose.New(diff, p)
	for _, found := range d.Errors {
		e := &Error{Kind: found.Kind, Text: d.Explain(found, ref.Name), Words: found.Words}
		// The smallest is the nearest on screen to the words in question.
		for _, nodes := range [][]*Node{c.nodesOf(found.Test), ref.nodesOf(found.Gold)} {
			slices.SortStableFunc(nodes, func(a, b *Node) int { return (a.End - a.Start) - (b.End - b.Start) })
			e.Nodes = append(e.Nodes, nodes...)
		}
		// A phrase that two errors break stands for only one of them, where there is a choice.
		taken := func(n *Node) bool { return n.Verdict == score.Agrees || c.standsFor(n) != nil }
		if i := slices.IndexFunc(e.Nodes, func(n *Node) bool { return !taken(n) }); i > 0 {
			e.Nodes[0], e.Nodes[i] = e.Nodes[i], e.Nodes[0]
		}
		c.Errors = append(c.Errors, e)
	}
}

func (c *Column) standsFor(n *Node) *Error {
	if i := slices.IndexFunc(c.Errors, func(e *Error) bool { return e.Nodes[0] == n }); i >= 0 {
		return c.Errors[i]
	}
	return nil
}

// ErrorsAt lists the errors that a node stands for or, if none, those that it differs by.
func (c *Comparison) ErrorsAt(n *Node) (errors []*Error) {
	for _, isAt := range []func(*Error) bool{func(e *Error) bool { return e.Nodes[0] == n }, func(e *Error) bool { return slices.Contains(e.Nodes, n) }} {
		for _, col := range c.Columns {
			for _, e := range col.Errors {
				if n.Verdict != score.Agrees && isAt(e) && !slices.ContainsFunc(errors, e.same) {
					errors = append(errors, e)
				}
			}
		}
		if len(errors) > 0 {
			break
		}
	}
	return errors
}

func (e *Error) same(o *Error) bool { return e.Text == o.Text && e.Words == o.Words }

// ExplainError says what an error is, and which columns make it.
func (c *Comparison) ExplainError(e *Error) string {
	var names []string
	for _, col := range c.Columns {
		if slices.ContainsFunc(col.Errors, e.same) {
			names = append(names, col.Name)
		}
	}
	return strings.Join(names, ", ") + ": " + e.Text
}

// Differences lists a node for each error, from the top of the screen down. One
// that two parses make is listed once. Marks of punctuation are not scored and
// have no errors, but their tags may differ too.
func (c *Comparison) Differences() (nodes []*Node) {
	var listed []*Error
	for _, col := range c.Columns[min(1, len(c.Columns)):] {
		for _, e := range col.Errors {
			if !slices.ContainsFunc(listed, e.same) {
				listed, nodes = append(listed, e), append(nodes, e.Nodes[0])
			}
		}
		for _, n := range col.Words {
			if n.Verdict != score.Agrees && c.ErrorsAt(n) == nil {
				nodes = append(nodes, n)
			}
		}
	}
	slices.SortStableFunc(nodes, ScreenOrder)
	return slices.Compact(nodes)
}
