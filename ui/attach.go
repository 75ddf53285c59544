package ui

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ftbtui/ftbtui/corpus"
	"github.com/ftbtui/ftbtui/internal/base/text"
	"github.com/ftbtui/ftbtui/internal/draw"
	"github.com/ftbtui/ftbtui/internal/eval/compare"
	"github.com/ftbtui/ftbtui/internal/syntax/edit"
	"github.com/ftbtui/ftbtui/internal/syntax/span"
	"github.com/ftbtui/ftbtui/internal/syntax/transform"
	"github.com/ftbtui/ftbtui/internal/workspace"
)

// move applies m to n, and returns the words that had to go with it to keep their
// order, unless they are only punctuation.
func move(x *workspace.Edit, n *corpus.Tree, m edit.Move) ([]string, error) {
	parents := map[*corpus.Tree]*corpus.Tree{}
	for parent := range x.Tree.All() {
		for _, child := range parent.Children {
			parents[child] = parent
		}
	}
	if err := x.Apply(x.Tree, n, m); err != nil {
		return nil, err
	}
	parent := edit.Parent(x.Tree, n)
	along := &corpus.Tree{Empty: true}
	along.Children = slices.DeleteFunc(slices.Clone(parent.Children), func(sister *corpus.Tree) bool { return sister == n || parents[sister] == parent })
	if !slices.ContainsFunc(along.Words(), func(w *corpus.Tree) bool { return !x.Profile.IsPunctuation(w.Label) }) {
		return nil, nil
	}
	return transform.Forms(along), nil
}

// attach makes a move. It pins the phrases that have gained and lost the node, so
// that the models attach it alike.
func attach(m edit.Move) change {
	return func(x *workspace.Edit, n *corpus.Tree) (string, *corpus.Tree, error) {
		old := edit.Parent(x.Tree, n)
		along, err := move(x, n, m)
		if err != nil {
			return "", nil, err
		}
		parent := edit.Parent(x.Tree, n)
		x.Pin(parent)
		if m.Up > 0 {
			x.Pin(old)
		} else if sister := parent.Children[clamp(slices.Index(parent.Children, n)+m.Step, len(parent.Children))]; !sister.IsWord() {
			x.Pin(sister) // or it could go lower still
		}
		what := "attach " + describe(n)
		if along != nil {
			what += ", and " + text.QuoteWords(along) + " with it,"
		}
		what += " to " + describe(parent)
		if n.Function != "" && x.Usage.TakesNoFunction(parent.Label, n.Label) {
			what, n.Function = what+", without its function "+n.Function, ""
		}
		return what, n, nil
	}
}

func raise(a *app) { a.change(attach(edit.Move{Up: 1})) }

func lower(a *app) {
	if a.tryChange(attach(edit.Move{Down: 1, Step: -1})) != nil {
		a.change(attach(edit.Move{Down: 1, Step: 1}))
	}
}

// A site is somewhere that a node can be attached.
type site struct {
	move   edit.Move
	choice draw.Choice
	models int // how many attach it there
	along  int // how many other words would move
	usual  int // how often the corpus has such a child there
}

func (a *app) siteOf(node *compare.Node, m edit.Move) (site, bool) {
	x := a.ws.Edit(a.compare.entry)
	n := x.Node(node.Tree)
	along, err := move(x, n, m)
	if err != nil {
		return site{}, false
	}
	parent := edit.Parent(x.Tree, n)
	at := span.Of(x.Tree)[parent]
	var models []string
	for _, col := range a.compare.Columns[1:] {
		if slices.ContainsFunc(col.Nodes, func(twin *compare.Node) bool {
			p := twin.Parent
			return p != nil && twin.Start == node.Start && twin.Tree.Label == n.Label && p.Tree.Label == parent.Label && p.Start == at.Start
		}) {
			models = append(models, col.Name)
		}
	}
	others := slices.DeleteFunc(parent.Words(), func(w *corpus.Tree) bool { return slices.Contains(n.Words(), w) })
	detail := parent.Label + " " + text.QuoteWords(transform.Forms(&corpus.Tree{Children: others}))
	notes := models
	if along != nil {
		notes = append([]string{"moves " + text.Count(len(along), "more word")}, models...)
	}
	return site{m, draw.Choice{Detail: detail, Note: strings.Join(notes, ", ")}, len(models), len(along), x.Usage.Under(parent.Label, n.Label)}, true
}

func openMoves(a *app) {
	node := a.compare.goldNode()
	a.compare.moveTo(node)
	var sites []site
	for _, unit := range []edit.Move{{Up: 1}, {Down: 1, Step: -1}, {Down: 1, Step: 1}} {
		for m := unit; ; m.Up, m.Down = m.Up+unit.Up, m.Down+unit.Down {
			s, ok := a.siteOf(node, m)
			if !ok {
				break
			}
			sites = append(sites, s)
		}
	}
	if len(sites) == 0 {
		a.warn("There is no other place for it that keeps the order of the words.")
		return
	}
	slices.SortStableFunc(sites, func(x, y site) int { return cmp.Or(y.models-x.models, x.along-y.along, y.usual-x.usual) })
	choices := make([]draw.Choice, len(sites))
	for i, s := range sites {
		choices[i] = draw.Choice{Name: strconv.Itoa(i+1) + "  " + s.choice.Detail, Note: s.choice.Note}
	}
	p := newPicker("Attach "+describe(node.Tree)+" to", choices, func(a *app, i int) { a.change(attach(sites[i].move)) })
	p.numbered, p.field.Placeholder = true, "press a number"
	a.overlay = p
}
