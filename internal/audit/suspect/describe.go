package suspect

import (
	"fmt"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
)

func (g *goldTree) quote(s span.Span) string {
	return text.QuoteWords(transform.Forms(&corpus.Tree{Children: g.words[s.Start:s.End]}))
}

// describe says what a change does. Only its first step quotes the words.
func (g *goldTree) describe(c *Change) string {
	var parts []string
	for i, s := range c.Fix {
		var words, overWords string
		if i == 0 {
			words = " " + g.quote(s.words)
			overWords = " over" + words
		}
		label := g.nodes[s.node].Label
		switch s.op {
		case retag:
			parts = append(parts, fmt.Sprintf("retag%s %s → %s", words, label, s.label))
		case relabel:
			parts = append(parts, fmt.Sprintf("relabel%s %s → %s", words, label, s.label))
		case wrap:
			parts = append(parts, "add "+s.label+overWords)
		case dissolve:
			parts = append(parts, "remove "+label+overWords)
		case move:
			from := g.parent(s.node).Label
			parts = append(parts, fmt.Sprintf("move %s%s from %s to %s", label, words, from, g.describeNewParent(c)))
		}
	}
	return strings.Join(parts, ", ")
}

// describeNewParent names the new parent of a node that has moved, with its head word.
func (g *goldTree) describeNewParent(c *Change) string {
	parent := edit.Parent(c.Tree, c.node)
	head := g.profile.HeadWord(parent)
	if parent == c.Tree || !head.IsWord() {
		return parent.Label
	}
	return "the " + parent.Label + " of " + text.Quote(head.Word)
}

// times writes a count of occurrences.
func times(n int) string {
	switch n {
	case 0:
		return "never"
	case 1:
		return "once"
	case 2:
		return "twice"
	}
	return fmt.Sprintf("%d times", n)
}
