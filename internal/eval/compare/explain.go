package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/score"
)

// Explain says in a sentence what a node is, or how it differs.
func (c *Comparison) Explain(n *Node) string {
	switch {
	case n.Verdict == score.Agrees:
		return n.Column.Name + ": " + c.describe(n) + features(n)
	case n.Column.Index == 0:
		return n.Column.Name + ": " + c.explainInReference(n)
	}
	return c.columnsSharing(n) + ": " + c.explainInParse(n)
}

func (c *Comparison) explainInReference(n *Node) string {
	switch {
	case n.IsWord():
		return fmt.Sprintf("%s%s; %s.", c.describe(n), features(n), listLabels(n.Against))
	case n.Verdict == score.Relabelled:
		return fmt.Sprintf("%s; %s.", c.describe(n), listLabels(n.Against))
	}
	return fmt.Sprintf("%s is missing from %s.", c.describe(n), strings.Join(n.differsIn, " and "))
}

func (c *Comparison) explainInParse(n *Node) string {
	reference := c.Columns[0].Name
	switch n.Verdict {
	case score.Crossing:
		crossed := c.describe(n.Against[0])
		if more := len(n.Against) - 1; more > 0 {
			crossed += fmt.Sprintf(" and %d more", more)
		}
		return fmt.Sprintf("%s crosses %s %s.", c.describe(n), reference, crossed)
	case score.Extra:
		return fmt.Sprintf("%s is extra; %s has no such phrase.", c.describe(n), reference)
	default:
		return fmt.Sprintf("%s; %s.", c.describe(n), listLabels(n.Against))
	}
}

// minAlternative is the least probability at which Odds mentions another label.
const minAlternative = 0.05

// Odds says, for each model that gives probabilities, how likely it finds a node of any column,
// and the likeliest other label for the same words: "(neural: NP 70%, AP 25%)".
func (c *Comparison) Odds(n *Node) string {
	var parts []string
	for _, col := range c.Columns {
		if col.Beliefs != nil {
			parts = append(parts, fmt.Sprintf("(%s: %s)", col.Name, odds(col.Beliefs, n)))
		}
	}
	return strings.Join(parts, " ")
}

func odds(beliefs belief.Set, n *Node) string {
	own := n.Tree.Label + " " + belief.Percent(beliefs.Of(n.Span(), n.Tree.Label, n.IsWord()))
	for _, other := range beliefs.At(n.Span(), n.IsWord()) {
		if other.Label != n.Tree.Label && other.Probability >= minAlternative {
			return own + ", " + other.Label + " " + belief.Percent(other.Probability)
		}
	}
	return own
}

// columnsSharing names the parses that have a node with the span, the label and the verdict of n.
func (c *Comparison) columnsSharing(n *Node) string {
	isSame := func(other *Node) bool { return other.Verdict == n.Verdict && n.distance(other) == 0 }
	var names []string
	for _, col := range c.Columns[1:] {
		if slices.ContainsFunc(col.Nodes, isSame) {
			names = append(names, col.Name)
		}
	}
	return strings.Join(names, ", ")
}

// listLabels says what label each node has: "gold has NP, pcfg has AP".
func listLabels(nodes []*Node) string {
	var parts []string
	for _, n := range nodes {
		parts = append(parts, n.Column.Name+" has "+cmp.Or(n.Tree.Label, "no tag"))
	}
	return strings.Join(parts, ", ")
}

// describe returns a node's label and its words: "NP-SUJ « Le chat »".
func (c *Comparison) describe(n *Node) string {
	label := cmp.Or(n.Tree.Label, "unlabelled")
	if n.Tree.Function != "" {
		label += "-" + n.Tree.Function
	}
	return label + " " + c.Quote(n.Span())
}

// Quote shows some of the words in a message.
func (c *Comparison) Quote(s Span) string { return text.QuoteWords(c.Words[s.Start:s.End]) }

// features returns the lemma, subcategory and morphology that a word has, each after a comma.
func features(n *Node) string {
	list := ""
	if n.Tree.Lemma != "" {
		list += ", lemma " + n.Tree.Lemma
	}
	if n.Tree.Subcat != "" {
		list += ", " + n.Tree.Subcat
	}
	if n.Tree.Morph != "" {
		list += ", " + n.Tree.Morph
	}
	return list
}
