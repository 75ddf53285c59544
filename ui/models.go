package ui

import (
	"fmt"
	"slices"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/eval/score"
	"github.com/ftbtui/ftbtui/internal/syntax/pin"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

func modelActions() []action {
	return []action{
		{on: onCompare, name: "accept", keys: "a", help: "accept the model's side of this difference", hint: "accept", run: accept, needs: when(onTree, inCorpus, writable, onDifference, hasParse)},
		{on: onCompare, name: "accept-tree", keys: "A", help: "accept the model's whole tree", run: acceptTree, needs: when(onTree, inCorpus, writable, hasParse)},
		{on: onCompare, name: "pin", keys: "P", help: "pin the tag, phrase or selection: the models must have it", run: pinSelection, needs: when(onTree, savable)},
		{on: onCompare, name: "forbid", keys: "X", help: "forbid the phrase to the models", run: forbid, needs: when(onTree, savable, onInnerPhrase)},
		{on: onCompare, name: "unpin", keys: "T", help: "unpin the node or, if it has no pin, the sentence", run: unpin, needs: when(onTree, savable, hasPins)},
	}
}

func onDifference(a *app) string {
	if a.compare.Cursor.Verdict == score.Agrees {
		return "The trees agree here. {next-difference} goes to a difference, and {accept-tree} accepts a whole tree."
	}
	return ""
}

// model returns the parse that the cursor is in or was in last, or nil.
func (c *compareScreen) model() *compare.Column {
	if len(c.Columns) < 2 {
		return nil
	}
	return c.Columns[clamp(max(1, c.Model), len(c.Columns))]
}

func hasParse(a *app) string {
	if col := a.compare.model(); col == nil || col.Root == nil {
		return "There is no parse to accept yet."
	} else if col.Raised {
		return col.Name + " raises coordination, so its trees are not in the corpus's scheme."
	}
	return ""
}

func onInnerPhrase(a *app) string {
	if n := a.compare.Cursor; n.IsWord() || n.Parent == nil || n.Span() == n.Column.Root.Span() && n.Tree.Label == n.Column.Root.Tree.Label {
		return "Only a phrase below the root can be forbidden."
	}
	return ""
}

func hasPins(a *app) string {
	if len(a.compare.Pins) == 0 {
		return "Nothing is pinned in this sentence."
	}
	return ""
}

func accept(a *app) {
	c := &a.compare
	n := c.Cursor
	// In the gold tree, the model's side is its other label, or its lack of the bracket.
	if n.Column.Index == 0 && n.Verdict != score.Missing {
		n = n.Against[slices.IndexFunc(n.Against, func(other *compare.Node) bool { return other.Verdict == n.Verdict })]
	}
	// A bracket that a model has with another edge is moved, so that its function stays.
	if n.Verdict == score.Missing {
		for _, col := range slices.Insert(slices.Clone(c.Columns[1:]), 0, c.model()) {
			if moved := col.WithAnotherEdge(n); moved != nil && col.Lacks(n) {
				n = moved
				break
			}
		}
	}
	gold := c.Columns[0]
	a.change(func(x *workspace.Edit, _ *corpus.Tree) (string, *corpus.Tree, error) {
		var taken *corpus.Tree
		switch n.Verdict {
		case score.Missing:
			return "remove the bracket " + describe(n.Tree), nil, x.Remove(x.Tree, x.Node(n.Tree))
		case score.Mistagged:
			taken = x.Tree.Words()[n.Start]
			x.Retag(taken, n.Tree.Label)
		case score.Relabelled:
			taken = x.Node(n.Against[0].Tree)
			taken.Label = n.Tree.Label
		default:
			var old *corpus.Tree
			if same := gold.WithAnotherEdge(n); same != nil {
				old = x.Node(same.Tree)
			}
			taken = x.AcceptBracket(x.Tree, n.Span(), n.Tree.Label, old)
		}
		if taken != nil && taken.Function == "" {
			taken.Function = n.Tree.Function
		}
		x.Pin(taken)
		return fmt.Sprintf("accept %s from %s", describe(n.Tree), n.Column.Name), taken, nil
	})
}

func acceptTree(a *app) {
	col := a.compare.model()
	a.change(func(x *workspace.Edit, _ *corpus.Tree) (string, *corpus.Tree, error) {
		x.AcceptTree(x.Tree, col.Tree)
		return "accept the tree of " + col.Name, nil, nil
	})
}

func pinSelection(a *app) {
	c := &a.compare
	if s := c.selection(); c.anchor != (compare.Span{}) {
		a.pickLabel("Pin", s, false, func(a *app, label string) { a.pin(pin.Bracket, s, label) })
	} else if c.Cursor.Tree.Label == "" {
		a.warn("This has no label to pin: {tag} gives it one.")
	} else {
		a.pin(pinKind(c.Cursor), s, c.Cursor.Tree.Label)
	}
}

func forbid(a *app) {
	a.pin(pin.Forbidden, a.compare.Cursor.Span(), a.compare.Cursor.Tree.Label)
}

func (a *app) pin(kind pin.Kind, s compare.Span, label string) {
	verb := "pin "
	if kind == pin.Forbidden {
		verb = "forbid "
	}
	a.setPins(pin.Add(a.compare.Pins, pin.New(kind, s, label)), verb+label+" "+a.compare.Quote(s))
}

func unpin(a *app) {
	c := &a.compare
	others := slices.DeleteFunc(slices.Clone(c.Pins), func(p pin.Pin) bool {
		return p.Span() == c.Cursor.Span() && (p.Kind == pin.Tag) == c.Cursor.IsWord()
	})
	if len(others) == len(c.Pins) {
		a.setPins(nil, "remove all "+text.Count(len(c.Pins), "pin"))
	} else {
		a.setPins(others, "unpin "+c.Quote(c.Cursor.Span()))
	}
}

func (a *app) setPins(pins []pin.Pin, what string) {
	c := &a.compare
	c.anchor = (compare.Span{})
	if c.index < 0 {
		c.showDraft(a, c.draft.WithPins(pins), -1)
		a.message = draw.Span{Text: "Done: " + what + ".", Style: draw.Good}
		return
	}
	next := c.entry.State
	next.Pins = pins
	o, err := a.ws.SaveState(c.entry, next, what)
	a.edited("Saved", o, err)
}
