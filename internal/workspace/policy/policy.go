// Package policy holds the annotator's corrections to a gold tree, and the policy that goes
// with each: which model's bracket to accept, which phrases to pin so that the models follow,
// how to rank the labels and attachments on offer, and how to describe the change in the
// journal. The operations on the trees themselves are in package edit.
package policy

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
)

// A Change edits x.Tree, which is a clone of a gold tree. node is the clone of the node that
// the user is on, or nil if the gold tree lacks that node.
type Change func(x *editing.Edit, node *corpus.Tree) (Done, error)

// Done describes a change that was made.
type Done struct {
	// What is its description in the journal, such as "delete « le »".
	What string
	// Focus is the node of the edited tree that the user should be shown, or nil.
	Focus *corpus.Tree
}

// ErrTreesChanged is returned if the user's node is not the one for which a change was chosen.
var ErrTreesChanged = errors.New("the trees have changed; try again")

// Describe names a node by its label and its words.
func Describe(n *corpus.Tree) string { return n.Label + " " + text.QuoteWords(transform.Forms(n)) }

// Remove deletes a word, or removes the bracket of a phrase and keeps its children.
func Remove(x *editing.Edit, node *corpus.Tree) (Done, error) {
	what := "remove the bracket " + Describe(node)
	if node.IsWord() {
		what = "delete " + text.Quote(node.Word)
	}
	return Done{What: what}, x.Remove(x.Tree, node)
}

// MoveEdges moves the start and the end of a phrase by a number of words each, and pins it.
func MoveEdges(startBy, endBy int) Change {
	return func(x *editing.Edit, phrase *corpus.Tree) (Done, error) {
		words := span.Of(x.Tree)[phrase]
		words.Start += startBy
		words.End += endBy
		if err := edit.Resize(x.Tree, phrase, words); err != nil {
			return Done{}, err
		}
		x.Pin(phrase)
		return Done{What: "move an edge, to " + Describe(phrase), Focus: phrase}, nil
	}
}

// Relabel gives another label to the phrase over some words, and pins it.
func Relabel(c *compare.Comparison, words span.Span, label string) Change {
	return func(x *editing.Edit, phrase *corpus.Tree) (Done, error) {
		if phrase == nil || phrase.IsWord() {
			return Done{}, ErrTreesChanged
		}
		what := fmt.Sprintf("relabel %s %s → %s", c.Quote(words), phrase.Label, label)
		phrase.Label = label
		x.Pin(phrase)
		return Done{What: what, Focus: phrase}, nil
	}
}

// Wrap puts a new phrase around some words, and pins it.
func Wrap(c *compare.Comparison, words span.Span, label string) Change {
	return func(x *editing.Edit, _ *corpus.Tree) (Done, error) {
		phrase, err := x.Wrap(x.Tree, words, label)
		if err != nil {
			return Done{}, err
		}
		x.Pin(phrase)
		return Done{What: "wrap " + c.Quote(words) + " in " + label, Focus: phrase}, nil
	}
}

// FunctionName returns a function as it is shown. The empty function is "none".
func FunctionName(function string) string { return cmp.Or(function, "none") }

// SetFunction changes the function of the node over some words. An empty one removes it.
func SetFunction(c *compare.Comparison, words span.Span, function string) Change {
	return func(_ *editing.Edit, node *corpus.Tree) (Done, error) {
		from, to := FunctionName(node.Function), FunctionName(function)
		node.Function = function
		what := fmt.Sprintf("change the function of %s %s → %s", c.Quote(words), from, to)
		return Done{What: what, Focus: node}, nil
	}
}
