package compare

import (
	"cmp"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/eval/belief"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
)

// A Span is a run of words.
type Span = span.Span

// A Node is a word or a phrase of one column. Empty elements have no nodes.
type Node struct {
	Tree     *corpus.Tree
	Column   *Column
	Parent   *Node
	Children []*Node
	// Start and End are the span of words, punctuation included.
	Start, End int
	// Verdict says how it differs from the reference. A node of the reference has the worst
	// of its verdicts against the other columns.
	Verdict score.Verdict
	// Against lists the nodes of other columns that this one conflicts with, nearest first.
	Against []*Node

	differsIn []string // for a node of the reference, the names of the columns that differ from it
}

// Span returns the words under n.
func (n *Node) Span() Span { return Span{Start: n.Start, End: n.End} }

// IsWord reports whether n is a word.
func (n *Node) IsWord() bool { return len(n.Children) == 0 }

// Confidence returns the probability that n's own model gives it, and whether the model gives any.
func (n *Node) Confidence() (p float64, known bool) {
	beliefs := n.Column.Beliefs
	return beliefs.Of(n.Span(), n.Tree.Label, n.IsWord()), beliefs != nil
}

// IsDoubtful reports whether n's own model is unsure of it.
func (n *Node) IsDoubtful() bool {
	p, known := n.Confidence()
	return known && p < belief.Sure
}

// Worst returns the worst verdict of n and its descendants.
func (n *Node) Worst() score.Verdict {
	worst := n.Verdict
	for _, child := range n.Children {
		worst = max(worst, child.Worst())
	}
	return worst
}

// addDifference records how another column differs from n, which is a node of the reference.
func (n *Node) addDifference(other *Column, verdict score.Verdict, against []*Node) {
	if verdict == score.Agrees {
		return
	}
	n.Verdict = max(n.Verdict, verdict)
	n.Against = append(n.Against, against...)
	n.differsIn = append(n.differsIn, other.Name)
}

// ScreenOrder orders nodes by their first word, then by column, then from the root down.
func ScreenOrder(a, b *Node) int {
	return cmp.Or(a.Start-b.Start, a.Column.Index-b.Column.Index, a.depth()-b.depth())
}

func (n *Node) depth() int {
	depth := 0
	for above := n.Parent; above != nil; above = above.Parent {
		depth++
	}
	return depth
}

func (n *Node) length() int { return n.End - n.Start }

// distance says how unlike two nodes are: 2 for each word between their starts or their ends,
// and 1 for another label. It is 0 if they have the same span and label.
func (n *Node) distance(other *Node) int {
	distance := 2 * (abs(n.Start-other.Start) + abs(n.End-other.End))
	if n.Tree.Label != other.Tree.Label {
		distance++
	}
	return distance
}

func abs(x int) int { return max(x, -x) }
