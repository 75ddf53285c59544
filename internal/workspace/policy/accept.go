package policy

import (
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
)

// Accept takes the models' side of the difference at a node, which may be in any tree of the
// comparison, and pins what it takes. If several models differ there in different ways, the
// column preferred is tried first.
func Accept(c *compare.Comparison, at *compare.Node, preferred *compare.Column) Change {
	n := modelsSide(c, at, preferred)
	gold := c.Columns[0]
	return func(x *editing.Edit, _ *corpus.Tree) (Done, error) {
		var taken *corpus.Tree
		switch n.Verdict {
		case score.Missing:
			return Done{What: "remove the bracket " + Describe(n.Tree)}, x.Remove(x.Tree, x.Node(n.Tree))
		case score.Mistagged:
			taken = x.Tree.Words()[n.Start]
			x.Retag(taken, n.Tree.Label)
		case score.Relabelled:
			taken = x.Node(n.Against[0].Tree)
			taken.Label = n.Tree.Label
		default:
			var replaced *corpus.Tree
			if old := gold.WithAnotherEdge(n); old != nil {
				replaced = x.Node(old.Tree)
			}
			taken = x.AcceptBracket(x.Tree, n.Span(), n.Tree.Label, replaced)
		}
		if taken != nil && taken.Function == "" {
			taken.Function = n.Tree.Function
		}
		x.Pin(taken)
		return Done{What: fmt.Sprintf("accept %s from %s", Describe(n.Tree), n.Column.Name), Focus: taken}, nil
	}
}

// modelsSide returns the node of a parse to accept for the difference at n. If the models
// simply lack a gold bracket, it returns that gold bracket, whose verdict is Missing.
func modelsSide(c *compare.Comparison, n *compare.Node, preferred *compare.Column) *compare.Node {
	isGold := n.Column.Index == 0
	if isGold && n.Verdict != score.Missing {
		hasSameVerdict := func(other *compare.Node) bool { return other.Verdict == n.Verdict }
		return n.Against[slices.IndexFunc(n.Against, hasSameVerdict)]
	}
	if n.Verdict != score.Missing {
		return n
	}
	// A model may have the bracket with one edge elsewhere. Moving that edge, rather than
	// removing the bracket, keeps its function.
	for _, col := range append([]*compare.Column{preferred}, c.Columns[1:]...) {
		if moved := col.WithAnotherEdge(n); moved != nil && col.Lacks(n) {
			return moved
		}
	}
	return n
}

// AcceptTree replaces the structure and the tags of the gold tree with those of a parse.
func AcceptTree(parse *compare.Column) Change {
	return func(x *editing.Edit, _ *corpus.Tree) (Done, error) {
		x.AcceptTree(x.Tree, parse.Tree)
		return Done{What: "accept the tree of " + parse.Name}, nil
	}
}
