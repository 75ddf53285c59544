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
	ref := c.Columns[0].Name
	switch {
	case n.Verdict == score.Agrees:
		return n.Column.Name + ": " + c.describe(n) + features(n)
	case n.Column.Index == 0 && n.IsWord():
		return fmt.Sprintf("%s: %s%s; %s.", ref, c.describe(n), features(n), others(n.Against))
	case n.Column.Index == 0 && n.Verdict == score.Relabelled:
		return fmt.Sprintf("%s: %s; %s.", ref, c.describe(n), others(n.Against))
	case n.Column.Index == 0:
		return fmt.Sprintf("%s: %s is missing from %s.", ref, c.describe(n), strings.Join(n.lackedBy, " and "))
	case n.Verdict == score.Crossing:
		more := ""
		if len(n.Against) > 1 {
			more = fmt.Sprintf(" and %d more", len(n.Against)-1)
		}
		return fmt.Sprintf("%s: %s crosses %s %s%s.", c.sharing(n), c.describe(n), ref, c.describe(n.Against[0]), more)
	case n.Verdict == score.Extra:
		return fmt.Sprintf("%s: %s is extra; %s has no such phrase.", c.sharing(n), c.describe(n), ref)
	}
	return fmt.Sprintf("%s: %s; %s.", c.sharing(n), c.describe(n), others(n.Against))
}

// Odds says how likely the models that have beliefs find a node, of any column, and
// its likeliest rival for the same words.
func (c *Comparison) Odds(n *Node) string {
	var said []string
	for _, col := range c.Columns {
		if col.Beliefs == nil {
			continue
		}
		s := fmt.Sprintf("%s: %s %s", col.Name, n.Tree.Label, belief.Percent(col.Beliefs.Of(n.Span(), n.Tree.Label, n.IsWord())))
		for _, rival := range col.Beliefs.At(n.Span(), n.IsWord()) {
			if rival.Label != n.Tree.Label && rival.Probability >= 0.05 {
				s += ", " + rival.Label + " " + belief.Percent(rival.Probability)
				break
			}
		}
		said = append(said, "("+s+")")
	}
	return strings.Join(said, " ")
}

// sharing names the parses that have the same node as n, and differ alike.
func (c *Comparison) sharing(n *Node) string {
	var names []string
	for _, col := range c.Columns[1:] {
		if slices.ContainsFunc(col.Nodes, func(m *Node) bool { return m.Verdict == n.Verdict && n.distance(m) == 0 }) {
			names = append(names, col.Name)
		}
	}
	return strings.Join(names, ", ")
}

func others(nodes []*Node) string {
	var parts []string
	for _, n := range nodes {
		parts = append(parts, n.Column.Name+" has "+cmp.Or(n.Tree.Label, "no tag"))
	}
	return strings.Join(parts, ", ")
}

func (c *Comparison) describe(n *Node) string {
	label := cmp.Or(n.Tree.Label, "unlabelled")
	if n.Tree.Function != "" {
		label += "-" + n.Tree.Function
	}
	return label + " " + c.Quote(n.Span())
}

// Quote shows some of the words in a message.
func (c *Comparison) Quote(s Span) string { return text.QuoteWords(c.Words[s.Start:s.End]) }

func features(n *Node) string {
	var b strings.Builder
	for _, f := range [...][2]string{{"lemma ", n.Tree.Lemma}, {"", n.Tree.Subcat}, {"", n.Tree.Morph}} {
		if f[1] != "" {
			b.WriteString(", " + f[0] + f[1])
		}
	}
	return b.String()
}
