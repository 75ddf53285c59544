package score

import (
	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

// Functions counts the functions of the words, and of the brackets that both trees
// have, so that a wrong bracket is not counted again (Schluter 2011, §4.5). Gold and
// Test count the nodes that have one, and Matched those that have the same.
func (d *Diff) Functions() (c Counts) {
	count := func(gold, test *corpus.Tree) {
		g, t := transform.BareFunction(gold), transform.BareFunction(test)
		c.Gold += one(g != "")
		c.Test += one(t != "")
		c.Matched += one(g != "" && g == t)
	}
	for i, w := range d.TestWords {
		count(d.GoldWords[i], w)
	}
	paired := make([]bool, len(d.Gold))
	for _, t := range d.Test {
		for i, g := range d.Gold {
			if t.Verdict == Agrees && !paired[i] && g.Span == t.Span && g.Node.Label == t.Node.Label {
				count(g.Node, t.Node)
				paired[i] = true
				break
			}
		}
	}
	return c
}
