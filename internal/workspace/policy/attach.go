package policy

import (
	"cmp"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace"
	"github.com/ftbtui/ftbtui/internal/workspace/editing"
	"github.com/ftbtui/ftbtui/internal/workspace/entry"
)

// The shortest moves: out of the node's parent, and into the phrase on either side of the node.
var (
	Higher     = edit.Move{Up: 1}
	LowerLeft  = edit.Move{Down: 1, Step: -1}
	LowerRight = edit.Move{Down: 1, Step: 1}
)

// Attach moves a node to another parent. It pins the phrases that gain and lose the node, so
// that the models attach it in the same place.
func Attach(m edit.Move) Change {
	return func(x *editing.Edit, node *corpus.Tree) (Done, error) {
		oldParent := edit.Parent(x.Tree, node)
		carried, err := move(x, node, m)
		if err != nil {
			return Done{}, err
		}
		parent := edit.Parent(x.Tree, node)
		x.Pin(parent)
		if m.Up > 0 {
			x.Pin(oldParent)
		} else if sister := sisterAt(parent, node, m.Step); !sister.IsWord() {
			x.Pin(sister) // otherwise a model could attach the node lower still, inside it
		}

		what := "attach " + Describe(node)
		if carried != nil {
			what += ", and " + text.QuoteWords(carried) + " with it,"
		}
		what += " to " + Describe(parent)
		if node.Function != "" && x.Usage.TakesNoFunction(parent.Label, node.Label) {
			what += ", without its function " + node.Function
			node.Function = ""
		}
		return Done{What: what, Focus: node}, nil
	}
}

// sisterAt returns the child of parent that is step places from node, or node if there is none.
func sisterAt(parent, node *corpus.Tree, step int) *corpus.Tree {
	i := slices.Index(parent.Children, node) + step
	return parent.Children[max(0, min(i, len(parent.Children)-1))]
}

// move applies m to node. Other nodes may have to move with it, to keep the order of the words.
// It returns their words, or nil if they are only punctuation.
func move(x *editing.Edit, node *corpus.Tree, m edit.Move) (carried []string, err error) {
	oldParents := map[*corpus.Tree]*corpus.Tree{}
	for parent := range x.Tree.All() {
		for _, child := range parent.Children {
			oldParents[child] = parent
		}
	}
	if err := x.Apply(x.Tree, node, m); err != nil {
		return nil, err
	}
	parent := edit.Parent(x.Tree, node)
	others := &corpus.Tree{Empty: true} // so that it is not taken for a word if it gets no child
	for _, sister := range parent.Children {
		if sister != node && oldParents[sister] != parent {
			others.Children = append(others.Children, sister)
		}
	}
	for _, word := range others.Words() {
		if !x.Profile.IsPunctuation(word.Label) {
			return transform.Forms(others), nil
		}
	}
	return nil, nil
}

// A Site is a phrase that a node can be attached to.
type Site struct {
	// Move is what to give Attach.
	Move edit.Move
	// Phrase describes the new parent, by its label and its words other than the node's.
	Phrase string
	// Models names the models that attach the node there.
	Models []string
	// Carried is the number of other words that would have to move too.
	Carried int

	frequency int // how often the corpus has such a node under such a phrase
}

// Sites lists where a node of e's gold tree can be attached without changing the order of the
// words. The sites that more models agree with come first, then those that move fewer other
// words, then those that are more frequent in the corpus.
func Sites(ws *workspace.Workspace, e *entry.Entry, c *compare.Comparison, node *compare.Node) []Site {
	var sites []Site
	for _, step := range []edit.Move{Higher, LowerLeft, LowerRight} {
		// Repeat the step until it is impossible.
		m := step
		for {
			site, ok := trySite(ws.Editor.Edit(e), c, node, m)
			if !ok {
				break
			}
			sites = append(sites, site)
			m.Up += step.Up
			m.Down += step.Down
		}
	}
	slices.SortStableFunc(sites, func(a, b Site) int {
		return cmp.Or(len(b.Models)-len(a.Models), a.Carried-b.Carried, b.frequency-a.frequency)
	})
	return sites
}

// trySite makes a move in an edit that is never saved, and describes where it leads.
func trySite(x *editing.Edit, c *compare.Comparison, node *compare.Node, m edit.Move) (Site, bool) {
	moved := x.Node(node.Tree)
	carried, err := move(x, moved, m)
	if err != nil {
		return Site{}, false
	}
	parent := edit.Parent(x.Tree, moved)
	ownWords := moved.Words()
	otherWords := slices.DeleteFunc(parent.Words(), func(w *corpus.Tree) bool { return slices.Contains(ownWords, w) })
	site := Site{
		Move:      m,
		Phrase:    Describe(&corpus.Tree{Label: parent.Label, Children: otherWords}),
		Carried:   len(carried),
		frequency: x.Usage.Under(parent.Label, moved.Label),
	}

	// A model agrees if it has both phrases, judging by their labels and their first words.
	parentStart := span.Of(x.Tree)[parent].Start
	isAttachedThere := func(n *compare.Node) bool {
		isSameNode := n.Start == node.Start && n.Tree.Label == moved.Label
		return isSameNode && n.Parent != nil && n.Parent.Start == parentStart && n.Parent.Tree.Label == parent.Label
	}
	for _, col := range c.Columns[1:] {
		if slices.ContainsFunc(col.Nodes, isAttachedThere) {
			site.Models = append(site.Models, col.Name)
		}
	}
	return site, true
}
